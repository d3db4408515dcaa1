package lsp_test

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/sourcegraph/jsonrpc2"

	"elvisc/cmd/internal/lsp"
	"elvisc/cmd/internal/lsp/protocol"
)

func frame(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

func message(id, method, params string) string {
	if id != "" {
		id = `"id":` + id + ","
	}
	return frame(`{"jsonrpc":"2.0",` + id + `"method":"` + method + `","params":` + params + `}`)
}

// answersIn returns each response as id:code, where the code of a result is 0.
func answersIn(t *testing.T, output io.Reader) (answers []string) {
	t.Helper()
	for r := bufio.NewReader(output); ; {
		var m struct {
			ID     json.RawMessage
			Method string
			Error  jsonrpc2.Error
		}
		if err := (jsonrpc2.VSCodeObjectCodec{}).ReadObject(r, &m); err == io.EOF {
			return answers
		} else if err != nil {
			t.Fatal(err)
		}
		if m.Method == "" {
			answers = append(answers, fmt.Sprintf("%s:%d", m.ID, m.Error.Code))
		}
	}
}

func serve(t *testing.T, messages ...string) (answers string, status int) {
	t.Helper()
	var out bytes.Buffer
	status = lsp.Serve(strings.NewReader(strings.Join(messages, "")), &out, io.Discard)
	return strings.Join(answersIn(t, &out), " "), status
}

func TestTheLifecycleIsHeldTo(t *testing.T) {
	answers, status := serve(t, message("1", "textDocument/hover", "{}"), message("2", "initialize", "{}"), message(`"x"`, "initialize", "{}"),
		message("", "$/unknown", "{}"), message("4", "unknown", "{}"), message("5", "shutdown", "null"), message("6", "workspace/symbol", "{}"), message("", "exit", "null"))
	same(t, answers, `1:-32002 2:0 "x":-32600 4:-32601 5:0 6:-32600`)
	same(t, status, 0)
	_, status = serve(t, message("1", "initialize", "{}"))
	same(t, status, 1)
}

func TestAMalformedMessageGetsAnErrorAndTheServerGoesOn(t *testing.T) {
	for bad, want := range map[string]string{
		frame("{not json"): "null:-32700", frame(""): "null:-32700", frame("null"): "null:-32600", frame("[]"): "null:-32600",
		frame(`[{"id":1,"method":"shutdown"}]`): "null:-32600", frame(`{"id":7}`): "7:-32600", frame(`{"id":7,"method":3}`): "7:-32600",
		frame(`{"id":{},"method":"shutdown"}`): "null:-32600", frame(strings.Repeat("[", 100000)): "null:-32700",
		"Content-Length: many\r\n\r\n": "null:-32700", "Content-Length: 99999999999\r\n\r\n": "null:-32700", "Other: 1\r\n\r\n": "null:-32700",
		"Content-Length: 3\r\n\r\n" + `{"too":"long"}`: "null:-32700", "Content-Length: 3\r\n\r\n{" + strings.Repeat("x", 10000): "null:-32700",
		message("7", "initialize", `{"rootUri":5}`): "7:-32602",
	} {
		answers, _ := serve(t, bad, message("9", "initialize", "{}"))
		same(t, answers, want+" 9:0")
	}
	answers, _ := serve(t, message("1", "initialize", "{}"), message("2", "textDocument/hover", `{"position":"here"}`),
		message("3", "textDocument/hover", `{"textDocument":{"uri":"file:///no/A.java"}}`), message("", "textDocument/didChange", "7"), message("4", "workspace/symbol", "{}"))
	same(t, answers, "1:0 2:-32602 3:-32602 4:0")
}

// The server cannot write its first answer until all the input is read, so the second request is still waiting then.
func TestARequestCanBeCancelled(t *testing.T) {
	in, toServer := io.Pipe()
	fromServer, out := io.Pipe()
	go func() {
		lsp.Serve(in, out, io.Discard)
		_ = out.Close()
	}()
	for _, m := range []string{
		message("1", "initialize", "{}"), message("2", "workspace/symbol", "{}"), message("3", "workspace/symbol", "{}"),
		message("", "$/cancelRequest", `{"id":2}`), message("", "exit", "null"),
	} {
		if _, err := io.WriteString(toServer, m); err != nil {
			t.Fatal(err)
		}
	}
	same(t, strings.Join(answersIn(t, fromServer), " "), fmt.Sprintf("1:0 2:%d 3:0", protocol.CodeCancelled))
}

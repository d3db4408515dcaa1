package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"github.com/sourcegraph/jsonrpc2"
)

// patience is how long any one answer of a language server may take.
const patience = 3 * time.Minute

// An editor is the client of one language server, with one file open.
type editor struct {
	cmd      *exec.Cmd
	conn     *jsonrpc2.Conn
	uri      string
	version  int
	settings json.RawMessage

	mu          sync.Mutex
	diagnostics []diagnostic // the latest, of the open file
	lastHeard   time.Time
	published   chan struct{}
}

type diagnostic struct {
	Severity int
	Message  string
}

type object = map[string]any

// stdio joins the pipes of a server.
type stdio struct {
	io.Reader
	io.WriteCloser
}

func fileURI(path string) string {
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()
}

// startEditor starts a server on the folder root, and opens file in it with the given text.
func startEditor(cmd *exec.Cmd, settings json.RawMessage, root, file, text string) (*editor, error) {
	in, err := cmd.StdinPipe()
	if err != nil {
		return nil, err
	}
	out, err := cmd.StdoutPipe()
	if err != nil {
		return nil, err
	}
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	e := &editor{cmd: cmd, uri: fileURI(file), version: 1, settings: settings, published: make(chan struct{}, 1)}
	e.conn = jsonrpc2.NewConn(context.Background(),
		jsonrpc2.NewBufferedStream(stdio{out, in}, jsonrpc2.VSCodeObjectCodec{}), jsonrpc2.HandlerWithError(e.handle))
	var result json.RawMessage
	err = e.call("initialize", object{
		"processId": os.Getpid(), "rootUri": fileURI(root), "initializationOptions": settings,
		"capabilities": object{"textDocument": object{"publishDiagnostics": object{}, "completion": object{}}},
	}, &result)
	if err == nil {
		err = errors.Join(e.notify("initialized", object{}), e.notify("textDocument/didOpen",
			object{"textDocument": object{"uri": e.uri, "languageId": "java", "version": e.version, "text": text}}))
	}
	if err != nil {
		e.close()
		return nil, err
	}
	return e, nil
}

func (e *editor) handle(_ context.Context, _ *jsonrpc2.Conn, request *jsonrpc2.Request) (any, error) {
	e.mu.Lock()
	defer e.mu.Unlock()
	e.lastHeard = time.Now()
	var params struct {
		URI         string
		Diagnostics []diagnostic
	}
	if request.Method == "textDocument/publishDiagnostics" && request.Params != nil &&
		json.Unmarshal(*request.Params, &params) == nil && params.URI == e.uri {
		e.diagnostics = params.Diagnostics
		select {
		case e.published <- struct{}{}:
		default:
		}
	}
	return nil, nil
}

func (e *editor) call(method string, params object, result any) error {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	if err := e.conn.Call(ctx, method, params, result); err != nil {
		return fmt.Errorf("%s: %w", method, err)
	}
	return nil
}

func (e *editor) notify(method string, params object) error {
	return e.conn.Notify(context.Background(), method, params)
}

// setLine replaces a line of the open file. Lines count from 0.
func (e *editor) setLine(line int, text string) error {
	e.version++
	span := object{"start": object{"line": line, "character": 0}, "end": object{"line": line + 1, "character": 0}}
	return e.notify("textDocument/didChange", object{
		"textDocument":   object{"uri": e.uri, "version": e.version},
		"contentChanges": []object{{"range": span, "text": text + "\n"}},
	})
}

// awaitError waits for an error that mentions name. It must be the file's only one, or the server has misread the project.
func (e *editor) awaitError(name string) error {
	for timeout := time.After(patience); ; {
		var others []string
		found := false
		e.mu.Lock()
		for _, d := range e.diagnostics {
			if strings.Contains(d.Message, name) {
				found = true
			} else if d.Severity == 1 {
				others = append(others, d.Message)
			}
		}
		e.mu.Unlock()
		if found && others != nil {
			return fmt.Errorf("%d errors in sound code, such as: %s", len(others), others[0])
		} else if found {
			return nil
		}
		select {
		case <-e.published:
		case <-e.conn.DisconnectNotify():
			return errors.New("the server has ended")
		case <-timeout:
			return fmt.Errorf("no error about %s", name)
		}
	}
}

// awaitQuiet waits until the server has said nothing for some time.
func (e *editor) awaitQuiet(quiet time.Duration) {
	for rest := quiet; rest > 0; {
		time.Sleep(rest)
		e.mu.Lock()
		rest = quiet - time.Since(e.lastHeard)
		e.mu.Unlock()
	}
}

// complete asks for the completions at a place, among which must be one that begins with want.
func (e *editor) complete(line, column int, want string) error {
	var list struct{ Items []struct{ Label string } }
	err := e.call("textDocument/completion", object{
		"textDocument": object{"uri": e.uri}, "position": object{"line": line, "character": column},
	}, &list)
	for _, item := range list.Items {
		if strings.HasPrefix(item.Label, want) {
			return nil
		}
	}
	return errors.Join(err, fmt.Errorf("%s is not among %d completions", want, len(list.Items)))
}

// close ends the server, and returns its peak memory.
func (e *editor) close() int64 {
	// Linux's figure for an ended process is never below that of its parent.
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", e.cmd.Process.Pid))
	_, _ = e.conn.Close(), e.cmd.Process.Kill() // it has nothing to save
	_ = e.cmd.Wait()
	var kibibytes int64
	_, peak, _ := strings.Cut(string(status), "VmHWM:")
	if _, err := fmt.Sscan(peak, &kibibytes); err != nil {
		return peakMemory(e.cmd.ProcessState)
	}
	return kibibytes << 10
}

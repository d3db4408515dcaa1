// Package client is an editor without a screen. It runs a language server in its own
// process, talks to it through the whole protocol, and keeps the texts and the diagnostics.
package client

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"sync"
	"time"

	"github.com/sourcegraph/jsonrpc2"

	"elvisc/cmd/internal/lsp"
	"elvisc/cmd/internal/lsp/position"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/frontend/source"
)

// Patience is how long anything may take before it counts as a hang.
const Patience = time.Minute

// A Client is one connection. All but Conn is for one goroutine.
type Client struct {
	Conn         *jsonrpc2.Conn
	Capabilities protocol.ServerCapabilities

	texts    map[string][]byte // of the open documents
	versions map[string]int
	status   chan int
	answer   func(protocol.MessageParams) *protocol.MessageAction

	mu          sync.Mutex
	changed     chan struct{}
	diagnostics map[string]protocol.PublishDiagnosticsParams
	shown       []string
	logged      []string
}

// Capable returns the parameters of a client that can do everything, for a root folder.
func Capable(root string) protocol.InitializeParams {
	params := protocol.InitializeParams{RootURI: protocol.FileURI(root)}
	c := &params.Capabilities
	c.Workspace.WorkspaceEdit.DocumentChanges, c.Workspace.WorkspaceEdit.ResourceOperations = true, []string{"rename"}
	c.TextDocument.Completion.CompletionItem.SnippetSupport, c.TextDocument.DocumentSymbol.Hierarchical = true, true
	c.TextDocument.SignatureHelp.SignatureInformation.ParameterInformation.LabelOffsetSupport = true
	return params
}

type pipes struct {
	io.Reader
	io.WriteCloser
}

// Start starts a server and initializes it. answer, which may be nil, chooses among the buttons of a message.
func Start(params protocol.InitializeParams, answer func(protocol.MessageParams) *protocol.MessageAction) (*Client, error) {
	c := &Client{
		texts: map[string][]byte{}, versions: map[string]int{}, status: make(chan int, 1), answer: answer,
		changed: make(chan struct{}, 1), diagnostics: map[string]protocol.PublishDiagnosticsParams{},
	}
	fromClient, toServer := io.Pipe()
	fromServer, toClient := io.Pipe()
	go func() {
		c.status <- lsp.Serve(fromClient, toClient, os.Stderr)
		_ = errors.Join(toClient.Close(), fromClient.Close()) // closing a pipe cannot fail
	}()
	stream := jsonrpc2.NewBufferedStream(pipes{fromServer, toServer}, jsonrpc2.VSCodeObjectCodec{})
	c.Conn = jsonrpc2.NewConn(context.Background(), stream, jsonrpc2.HandlerWithError(c.handle))
	var result protocol.InitializeResult
	if err := c.Call("initialize", params, &result); err != nil {
		return nil, err
	}
	c.Capabilities = result.Capabilities
	return c, c.Notify("initialized", struct{}{})
}

func (c *Client) handle(_ context.Context, _ *jsonrpc2.Conn, request *jsonrpc2.Request) (any, error) {
	if request.Params == nil {
		return nil, nil
	}
	var params struct {
		protocol.PublishDiagnosticsParams
		protocol.MessageParams
	}
	if err := json.Unmarshal(*request.Params, &params); err != nil {
		return nil, err
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	var chosen *protocol.MessageAction
	switch request.Method {
	case "textDocument/publishDiagnostics":
		path, _ := params.URI.Path()
		c.diagnostics[path] = params.PublishDiagnosticsParams
	case "window/showMessage":
		c.shown = append(c.shown, params.Message)
	case "window/logMessage":
		c.logged = append(c.logged, params.Message)
	case "window/showMessageRequest":
		if c.answer != nil {
			chosen = c.answer(params.MessageParams)
		}
	}
	select {
	case c.changed <- struct{}{}:
	default:
	}
	return chosen, nil
}

// Call makes a request.
func (c *Client) Call(method string, params, result any) error {
	ctx, cancel := context.WithTimeout(context.Background(), Patience)
	defer cancel()
	return c.Conn.Call(ctx, method, params, result)
}

// Notify sends a notification.
func (c *Client) Notify(method string, params any) error {
	return c.Conn.Notify(context.Background(), method, params)
}

// Stop ends the server as the protocol says, and returns an error unless its status is 0.
func (c *Client) Stop() error {
	err := errors.Join(c.Call("shutdown", nil, nil), c.Notify("exit", nil))
	if status := <-c.status; status != 0 {
		return errors.Join(err, fmt.Errorf("the server's status is %d", status))
	}
	return err
}

// Messages returns what the server has shown, and what it has logged.
func (c *Client) Messages() (shown, logged []string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	return slices.Clone(c.shown), slices.Clone(c.logged)
}

// Await waits until a condition on the diagnostics or messages holds.
func (c *Client) Await(holds func() bool) error {
	for timeout := time.After(Patience); !holds(); {
		select {
		case <-c.changed:
		case <-timeout:
			return errors.New("the server has not sent what was expected")
		}
	}
	return nil
}

// Published returns the latest diagnostics of a file.
func (c *Client) Published(path string) protocol.PublishDiagnosticsParams {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.diagnostics[path]
}

// Diagnostics waits for those of the present text of an open document.
func (c *Client) Diagnostics(path string) ([]protocol.Diagnostic, error) {
	err := c.Await(func() bool {
		version := c.Published(path).Version
		return version != nil && *version == c.versions[path]
	})
	return c.Published(path).Diagnostics, err
}

// Document returns the name of a file, with its version if it is open.
func (c *Client) Document(path string) protocol.Document {
	d := protocol.Document{URI: protocol.FileURI(path)}
	if _, isOpen := c.texts[path]; isOpen {
		d.Version = new(c.versions[path])
	}
	return d
}

// Text returns the text of a file, from its document if it is open. One that cannot be read is empty.
func (c *Client) Text(path string) []byte {
	text, isOpen := c.texts[path]
	if !isOpen {
		text, _ = os.ReadFile(path)
	}
	return text
}

// Map returns the map of a file's positions.
func (c *Client) Map(path string) *position.Map {
	return position.Of(c.Text(path), position.Encoding(c.Capabilities.PositionEncoding))
}

// At returns the parameters of a request about an offset.
func (c *Client) At(path string, offset int) protocol.PositionParams {
	return protocol.PositionParams{TextDocument: c.Document(path), Position: c.Map(path).Position(source.Pos(offset))}
}

// Open opens a file, unless it is open.
func (c *Client) Open(path string) error {
	if _, isOpen := c.texts[path]; isOpen {
		return nil
	}
	return c.Put(path, c.Text(path))
}

// Put opens a document with a text, or replaces the whole of its text.
func (c *Client) Put(path string, text []byte) error {
	_, isOpen := c.texts[path]
	c.texts[path] = bytes.Clone(text)
	if c.versions[path]++; isOpen {
		return c.Notify("textDocument/didChange", protocol.DidChangeParams{TextDocument: c.Document(path), ContentChanges: []protocol.Change{{Text: string(text)}}})
	}
	opened := protocol.OpenedDocument{URI: protocol.FileURI(path), LanguageID: "java", Version: c.versions[path], Text: string(text)}
	return c.Notify("textDocument/didOpen", protocol.DidOpenParams{TextDocument: opened})
}

// Replace changes a part of an open document.
func (c *Client) Replace(path string, start, end int, text string) error {
	change := protocol.Change{Range: new(c.Map(path).Range(source.Pos(start), source.Pos(end))), Text: text}
	c.texts[path] = slices.Concat(c.texts[path][:start], []byte(text), c.texts[path][end:])
	c.versions[path]++
	return c.Notify("textDocument/didChange", protocol.DidChangeParams{TextDocument: c.Document(path), ContentChanges: []protocol.Change{change}})
}

// Close closes a document without saving it.
func (c *Client) Close(path string) error {
	delete(c.texts, path)
	return c.Notify("textDocument/didClose", protocol.DocumentParams{TextDocument: c.Document(path)})
}

// Edited returns the text of a file with edits made. It is an error if they overlap.
func (c *Client) Edited(path string, edits []protocol.TextEdit) ([]byte, error) {
	m, text := c.Map(path), c.Text(path)
	edits = slices.Clone(edits)
	slices.SortStableFunc(edits, func(a, b protocol.TextEdit) int { return int(m.Offset(a.Range.Start) - m.Offset(b.Range.Start)) })
	var result []byte
	var done source.Pos
	for _, e := range edits {
		start, end := m.Offsets(e.Range)
		if start < done {
			return nil, fmt.Errorf("the edits of %s overlap at %v", path, e.Range.Start)
		}
		result, done = append(append(result, text[done:start]...), e.NewText...), end
	}
	return append(result, text[done:]...), nil
}

package lsp_test

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"elvisc/cmd/internal/fixture"
	"elvisc/cmd/internal/lab/editing/client"
	"elvisc/cmd/internal/lsp/protocol"
)

// caret marks the place of a request in a text.
const caret = "‸"

// An editor is a client whose faults fail a test. Its paths are from the root.
type editor struct {
	*client.Client
	t    *testing.T
	root string
}

// folder writes files, each a path and a text, and gives the test a cache folder of its own.
func folder(t *testing.T, files ...string) string {
	t.Helper()
	for _, variable := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(variable, t.TempDir())
	}
	root := t.TempDir()
	for pair := range slices.Chunk(files, 2) {
		fixture.Write(t, root, pair[0], pair[1])
	}
	return root
}

func edit(t *testing.T, files ...string) *editor {
	t.Helper()
	return connect(t, client.Capable(folder(t, files...)), nil)
}

func connect(t *testing.T, params protocol.InitializeParams, answer func(protocol.MessageParams) *protocol.MessageAction) *editor {
	t.Helper()
	c, err := client.Start(params, answer)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := c.Stop(); err != nil {
			t.Error(err)
		}
		if _, logged := c.Messages(); len(logged) > 0 {
			t.Errorf("the server has logged %q", logged)
		}
	})
	root, _ := params.RootURI.Path()
	return &editor{c, t, root}
}

func (e *editor) must(err error) {
	e.t.Helper()
	if err != nil {
		e.t.Fatal(err)
	}
}

func (e *editor) path(file string) string {
	if filepath.IsAbs(file) {
		return file
	}
	return filepath.Join(e.root, file)
}

// put gives a document a text, and returns the place of the caret in that.
func (e *editor) put(file, text string) protocol.PositionParams {
	e.t.Helper()
	e.must(e.Put(e.path(file), []byte(strings.Replace(text, caret, "", 1))))
	return e.At(e.path(file), strings.Index(text, caret))
}

// find opens a file, and returns the place of the caret in the first occurrence of some text.
func (e *editor) find(file, text string) protocol.PositionParams {
	e.t.Helper()
	e.must(e.Open(e.path(file)))
	at := bytes.Index(e.Text(e.path(file)), []byte(strings.Replace(text, caret, "", 1)))
	if at < 0 {
		e.t.Fatalf("%s has no %q", file, text)
	}
	return e.At(e.path(file), at+max(strings.Index(text, caret), 0))
}

func ask[R any](e *editor, method string, params any) (result R) {
	e.t.Helper()
	e.must(e.Call("textDocument/"+method, params, &result))
	return result
}

func codesOf(diagnostics []protocol.Diagnostic) string {
	var codes []string
	for _, d := range diagnostics {
		codes = append(codes, d.Code)
	}
	return strings.Join(codes, " ")
}

// codes returns those of the diagnostics of an open document's present text.
func (e *editor) codes(file string) string {
	e.t.Helper()
	diagnostics, err := e.Diagnostics(e.path(file))
	e.must(err)
	return codesOf(diagnostics)
}

// awaitCodes waits until a file, open or not, has just these diagnostics.
func (e *editor) awaitCodes(file, want string) {
	e.t.Helper()
	got := func() string { return codesOf(e.Published(e.path(file)).Diagnostics) }
	if e.Await(func() bool { return got() == want }) != nil {
		e.t.Fatalf("%s has %q, want %q", file, got(), want)
	}
}

func (e *editor) spelling(path string, r protocol.Range) string {
	start, end := e.Map(path).Offsets(r)
	return string(e.Text(path)[start:end])
}

// places writes locations as File.java:line:text.
func (e *editor) places(locations []protocol.Location) string {
	var all []string
	for _, l := range locations {
		path, _ := l.URI.Path()
		all = append(all, fmt.Sprintf("%s:%d:%s", filepath.Base(path), l.Range.Start.Line+1, e.spelling(path, l.Range)))
	}
	return strings.Join(all, " ")
}

// edited returns the text of a file with edits made.
func (e *editor) edited(file string, edits ...protocol.TextEdit) string {
	e.t.Helper()
	text, err := e.Edited(e.path(file), edits)
	e.must(err)
	return string(text)
}

func same[T comparable](t *testing.T, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("got\n%v\nwant\n%v", got, want)
	}
}

func contains(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is not in\n%s", part, text)
		}
	}
}

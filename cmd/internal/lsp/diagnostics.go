package lsp

import (
	"reflect"
	"time"

	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/frontend/diag"
)

// How long diagnostics wait after an edit.
const (
	// requestPause lets a request that comes with the edit, as for completion, go first.
	requestPause = 2 * time.Millisecond
	// typingPause is for the files that are not open, since the next edit would outdate them again.
	typingPause = 200 * time.Millisecond
)

// A publisher remembers what the client has been told.
type publisher struct {
	published map[string]published // by path, for the files that have diagnostics
	lastEdit  time.Time
	// isBusy: a declaration or library has changed since the server was last idle.
	isBusy bool
}

type published struct {
	uri         protocol.URI
	diagnostics []protocol.Diagnostic
}

func (p *publisher) edited() { p.lastEdit = time.Now() }

// diagnose does one step of finding diagnostics: for an open file at once, and then
// for a few of the others. It returns how long to wait before the next step.
func (s *server) diagnose() time.Duration {
	if wait := requestPause - time.Since(s.publisher.lastEdit); wait > 0 {
		return wait
	}
	reports, err := s.model.DiagnoseOpen()
	if reports == nil && err == nil {
		if wait := typingPause - time.Since(s.publisher.lastEdit); wait > 0 {
			return wait
		}
		reports, err = s.model.DiagnoseClosed()
		s.publisher.isBusy = s.publisher.isBusy || reports != nil
	}
	if err != nil {
		s.log(diag.ServerFault.With("diagnostics", err.Error()))
		s.projects.wake()
	}
	for _, report := range reports {
		s.publish(report)
	}
	if reports != nil || err != nil {
		return 0
	}
	if s.publisher.isBusy && s.client.Workspace.SemanticTokens.RefreshSupport {
		s.request("workspace/semanticTokens/refresh", nil)
	}
	s.publisher.isBusy = false
	s.model.Warm()
	return forever
}

// publish sends the diagnostics of an open file, and those of another if they have changed.
func (s *server) publish(r model.Report) {
	before := s.publisher.published[r.Path]
	if r.Document.Version == nil && reflect.DeepEqual(before.diagnostics, r.Diagnostics) {
		return
	}
	none := []protocol.Diagnostic{}
	if before.uri != "" && before.uri != r.Document.URI { // a client may take two spellings of a path for two files
		s.notify("textDocument/publishDiagnostics", protocol.PublishDiagnosticsParams{URI: before.uri, Diagnostics: none})
	}
	if s.publisher.published[r.Path] = (published{r.Document.URI, r.Diagnostics}); r.Diagnostics == nil {
		delete(s.publisher.published, r.Path)
	}
	s.notify("textDocument/publishDiagnostics",
		protocol.PublishDiagnosticsParams{URI: r.Document.URI, Version: r.Document.Version, Diagnostics: append(none, r.Diagnostics...)})
}

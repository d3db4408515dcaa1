package lsp

import (
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"github.com/sourcegraph/jsonrpc2"

	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/position"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/frontend/diag"
)

// pathOf returns the path under which the model has a document. One that is
// no file, as an unsaved buffer or an old revision, gets a folder of its own that does not exist.
func pathOf(uri protocol.URI) string {
	if path, ok := uri.Path(); ok {
		return path
	}
	base := "Unsaved.java"
	if u, err := url.Parse(string(uri)); err == nil && strings.HasSuffix(u.Path, ".java") {
		base = filepath.Base(u.Path)
	}
	return filepath.Join(os.DevNull, url.QueryEscape(string(uri)), base)
}

func (s *server) didOpen(params protocol.DidOpenParams) error {
	d := params.TextDocument
	path := pathOf(d.URI)
	if d.URI == "" || !strings.HasSuffix(path, ".java") {
		return nil
	}
	if _, err := os.Stat(path); err == nil && s.model.File(path) == nil && !s.model.Library.Holds(path) {
		s.surveyNow() // it is new, and may begin a source folder
	}
	s.model.Edit(path, protocol.Document{URI: d.URI, Version: &d.Version}, []byte(d.Text))
	return nil
}

func (s *server) didChange(params protocol.DidChangeParams) error {
	f := s.model.File(pathOf(params.TextDocument.URI))
	if f == nil || f.Document == nil {
		return unknownDocument(params.TextDocument)
	}
	text := f.OpenText()
	for _, change := range params.ContentChanges {
		if change.Range == nil {
			text = []byte(change.Text)
		} else {
			text = position.Of(text, s.model.Encoding).Replace(*change.Range, change.Text)
		}
	}
	s.model.Edit(f.Path, params.TextDocument, text)
	s.publisher.edited()
	return nil
}

func (s *server) didClose(params protocol.DocumentParams) error {
	s.model.CloseDocument(pathOf(params.TextDocument.URI))
	return nil
}

func unknownDocument(d protocol.Document) error {
	return &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidParams, Message: diag.UnknownDocument.With(string(d.URI))}
}

func (s *server) file(d protocol.Document) (*model.File, error) {
	if f := s.model.File(pathOf(d.URI)); f != nil {
		return f, nil
	}
	return nil, unknownDocument(d)
}

// text returns a document, parsed.
func (s *server) text(d protocol.Document) (*model.Text, error) {
	f, err := s.file(d)
	if err != nil {
		return nil, err
	}
	return s.model.Text(f)
}

// view returns a document, checked. It is nil, with or without an error, if it cannot be.
func (s *server) view(d protocol.Document) (*model.View, error) {
	f, err := s.file(d)
	if err != nil {
		return nil, err
	}
	v, err := s.model.View(f)
	if err != nil || v.Info == nil {
		return nil, err
	}
	return v, nil
}

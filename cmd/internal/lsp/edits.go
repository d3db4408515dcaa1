package lsp

import (
	"context"
	"errors"
	"path/filepath"
	"slices"

	"elvisc/cmd/internal/lsp/actions"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/cmd/internal/lsp/rename"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// The handlers here answer with edits.

func prepareRename(_ context.Context, v *model.View, pos source.Pos) (*protocol.Range, error) {
	at, err := rename.Prepare(v, pos)
	return &at, err
}

func (s *server) rename(ctx context.Context, params protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	s.surveyNow() // since edits to an outdated text would damage its file
	v, err := s.view(params.TextDocument)
	if v == nil {
		return nil, err
	}
	result, err := rename.To(ctx, v, v.Offset(params.Position), params.NewName)
	if err != nil {
		return nil, err
	}
	can := s.client.Workspace.WorkspaceEdit
	if result.To != "" && (!can.DocumentChanges || !slices.Contains(can.ResourceOperations, "rename")) {
		return nil, errors.New(diag.RenameNeedsMove.With(filepath.Base(result.To)))
	}
	edit := &protocol.WorkspaceEdit{Changes: map[protocol.URI][]protocol.TextEdit{}}
	for _, f := range result.Files {
		if document := s.model.DocumentAt(f.Path); can.DocumentChanges {
			edit.DocumentChanges = append(edit.DocumentChanges, protocol.DocumentChange{TextDocument: &document, Edits: f.Edits})
		} else {
			edit.Changes[document.URI] = f.Edits
		}
	}
	if result.To != "" {
		move := protocol.DocumentChange{Kind: "rename", OldURI: s.model.URI(result.From), NewURI: protocol.FileURI(result.To)}
		edit.DocumentChanges = append(edit.DocumentChanges, move)
	}
	return edit, nil
}

func (s *server) codeActions(_ context.Context, params protocol.CodeActionParams) ([]protocol.CodeAction, error) {
	f, err := s.file(params.TextDocument)
	if err != nil || s.model.Library.Holds(f.Path) {
		return nil, err
	}
	v, err := s.model.View(f)
	if err != nil {
		return nil, err
	}
	return actions.For(v, params.Range, params.Context.Only), nil
}

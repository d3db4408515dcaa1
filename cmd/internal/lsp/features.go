package lsp

import (
	"context"
	"slices"

	"elvisc/cmd/internal/lsp/complete"
	"elvisc/cmd/internal/lsp/describe"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/navigate"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/cmd/internal/lsp/structure"
	"elvisc/frontend/source"
)

// The handlers here only fit the packages of the features to the protocol.

func (s *server) complete(_ context.Context, params protocol.CompletionParams) (*protocol.CompletionList, error) {
	f, err := s.file(params.TextDocument)
	if err != nil {
		return nil, err
	}
	t, err := s.model.Unparsed(f)
	if err != nil {
		return nil, err
	}
	if pos := t.Offset(params.Position); params.Context.TriggerCharacter == ":" && (pos < 2 || t.Source.Text[pos-2] != ':') {
		return nil, nil // only :: asks for a list
	}
	item := s.client.TextDocument.Completion.CompletionItem
	list, err := complete.At(s.model, t, params.Position, complete.Client{Snippets: item.SnippetSupport, LabelDetails: item.LabelDetailsSupport})
	if err != nil {
		return nil, err
	}
	s.completion.list = list
	s.completion.number++
	for i := range list.Items {
		list.Items[i].Data = &protocol.ItemData{List: s.completion.number, Index: i}
	}
	return &list.CompletionList, nil
}

func (s *server) resolveItem(_ context.Context, item protocol.CompletionItem) (protocol.CompletionItem, error) {
	if item.Data != nil && item.Data.List == s.completion.number && s.completion.list != nil {
		if text := s.completion.list.Documentation(item.Data.Index); text != "" {
			item.Documentation = &protocol.Markup{Kind: "markdown", Value: text}
		}
	}
	return item, nil
}

func (s *server) signatureHelp(_ context.Context, params protocol.PositionParams) (*protocol.SignatureHelp, error) {
	v, err := s.view(params.TextDocument)
	if v == nil {
		return nil, err
	}
	byOffsets := s.client.TextDocument.SignatureHelp.SignatureInformation.ParameterInformation.LabelOffsetSupport
	return describe.Signatures(v, v.Offset(params.Position), byOffsets), nil
}

func (s *server) hover(_ context.Context, v *model.View, pos source.Pos) (*protocol.Hover, error) {
	d, at, ok := describe.Hover(v, pos)
	switch formats := s.client.TextDocument.Hover.ContentFormat; {
	case !ok:
		return nil, nil
	case len(formats) > 0 && !slices.Contains(formats, "markdown"):
		return &protocol.Hover{Contents: protocol.Markup{Kind: "plaintext", Value: d.Plain()}, Range: at}, nil
	}
	return &protocol.Hover{Contents: protocol.Markup{Kind: "markdown", Value: d.Markdown()}, Range: at}, nil
}

func definition(_ context.Context, v *model.View, pos source.Pos) ([]protocol.Location, error) {
	return navigate.Definition(v, pos)
}

func typeDefinition(_ context.Context, v *model.View, pos source.Pos) ([]protocol.Location, error) {
	return navigate.TypeDefinition(v, pos)
}

func highlights(_ context.Context, v *model.View, pos source.Pos) ([]protocol.Highlight, error) {
	return navigate.Highlights(v, pos), nil
}

func (s *server) references(ctx context.Context, params protocol.ReferenceParams) ([]protocol.Location, error) {
	v, err := s.view(params.TextDocument)
	if v == nil {
		return nil, err
	}
	return navigate.References(ctx, v, v.Offset(params.Position), params.Context.IncludeDeclaration)
}

// documentSymbols returns a tree or a list, as the client takes it.
func (s *server) documentSymbols(_ context.Context, params protocol.DocumentParams) (any, error) {
	t, err := s.text(params.TextDocument)
	if err != nil {
		return nil, err
	}
	if s.client.TextDocument.DocumentSymbol.Hierarchical {
		return structure.Symbols(t), nil
	}
	return structure.Flatten(structure.Symbols(t), params.TextDocument.URI, ""), nil
}

func (s *server) workspaceSymbols(_ context.Context, params protocol.QueryParams) ([]protocol.SymbolInformation, error) {
	return structure.Search(s.model, params.Query)
}

func (s *server) foldingRanges(_ context.Context, params protocol.DocumentParams) ([]protocol.FoldingRange, error) {
	t, err := s.text(params.TextDocument)
	if err != nil {
		return nil, err
	}
	return structure.Folds(t), nil
}

func (s *server) allTokens(_ context.Context, params protocol.DocumentParams) (*protocol.SemanticTokens, error) {
	v, err := s.view(params.TextDocument)
	if v == nil {
		return nil, err
	}
	return new(structure.Tokens(v, 0, source.Pos(len(v.Source.Text)))), nil
}

func (s *server) tokensInRange(_ context.Context, params protocol.RangeParams) (*protocol.SemanticTokens, error) {
	v, err := s.view(params.TextDocument)
	if v == nil {
		return nil, err
	}
	start, end := v.Offsets(params.Range)
	return new(structure.Tokens(v, start, end)), nil
}

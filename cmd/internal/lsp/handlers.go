package lsp

import (
	"context"
	"encoding/json"

	"github.com/sourcegraph/jsonrpc2"

	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/navigate"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// A handler carries out one method. The result is for JSON.
type handler func(context.Context, *jsonrpc2.Request) (any, error)

func (s *server) handlers() map[string]handler {
	return map[string]handler{
		"initialize":  request(s.initialize),
		"initialized": notification(s.initialized),
		"shutdown":    notification(s.shutdown),

		"textDocument/didOpen":                notification(s.didOpen),
		"textDocument/didChange":              notification(s.didChange),
		"textDocument/didClose":               notification(s.didClose),
		"textDocument/didSave":                notification(s.diskChanged),
		"workspace/didChangeWatchedFiles":     notification(s.diskChanged),
		"workspace/didChangeWorkspaceFolders": notification(s.foldersChanged),
		"workspace/didChangeConfiguration":    notification(s.configurationChanged),

		"textDocument/completion":           request(s.complete),
		"completionItem/resolve":            request(s.resolveItem),
		"textDocument/signatureHelp":        request(s.signatureHelp),
		"textDocument/hover":                atPosition(s, s.hover),
		"textDocument/definition":           atPosition(s, definition),
		"textDocument/typeDefinition":       atPosition(s, typeDefinition),
		"textDocument/implementation":       atPosition(s, navigate.Implementations),
		"textDocument/documentHighlight":    atPosition(s, highlights),
		"textDocument/references":           request(s.references),
		"textDocument/prepareRename":        atPosition(s, prepareRename),
		"textDocument/rename":               request(s.rename),
		"textDocument/codeAction":           request(s.codeActions),
		"textDocument/documentSymbol":       request(s.documentSymbols),
		"workspace/symbol":                  request(s.workspaceSymbols),
		"textDocument/foldingRange":         request(s.foldingRanges),
		"textDocument/semanticTokens/full":  request(s.allTokens),
		"textDocument/semanticTokens/range": request(s.tokensInRange),
	}
}

// decode reads the parameters of a message, if it has any.
func decode[P any](request *jsonrpc2.Request, params *P) error {
	if request.Params == nil {
		return nil
	}
	if err := json.Unmarshal(*request.Params, params); err != nil {
		return &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidParams, Message: diag.BadParams.With(request.Method, err.Error())}
	}
	return nil
}

func request[P, R any](handle func(context.Context, P) (R, error)) handler {
	return func(ctx context.Context, request *jsonrpc2.Request) (any, error) {
		var params P
		if err := decode(request, &params); err != nil {
			return nil, err
		}
		return handle(ctx, params)
	}
}

// notification makes a handler whose result is null.
func notification[P any](handle func(P) error) handler {
	return request(func(_ context.Context, params P) (*struct{}, error) { return nil, handle(params) })
}

// atPosition makes the handler of a question about a place in a checked file. Where nothing can be checked, the result is null.
func atPosition[R any](s *server, ask func(context.Context, *model.View, source.Pos) (R, error)) handler {
	return request(func(ctx context.Context, params protocol.PositionParams) (none R, err error) {
		v, err := s.view(params.TextDocument)
		if v == nil {
			return none, err
		}
		return ask(ctx, v, v.Offset(params.Position))
	})
}

// ignored takes any parameters.
type ignored = json.RawMessage

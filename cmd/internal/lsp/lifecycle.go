package lsp

import (
	"context"
	"path/filepath"
	"slices"

	"github.com/sourcegraph/jsonrpc2"

	"elvisc/cmd/internal/driver"
	"elvisc/cmd/internal/lsp/library"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/position"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/cmd/internal/lsp/structure"
	"elvisc/cmd/internal/project"
	"elvisc/frontend/diag"
)

func (s *server) initialize(_ context.Context, params protocol.InitializeParams) (*protocol.InitializeResult, error) {
	if s.model != nil {
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidRequest, Message: diag.InitializedAlready}
	}
	s.client = params.Capabilities
	encoding := position.UTF16
	if slices.Contains(s.client.General.PositionEncodings, string(position.UTF8)) {
		encoding = position.UTF8
	}
	s.model = model.New(encoding, library.NewShelf(), s.tell)
	s.publisher.published = map[string]published{}
	s.projects.start(rootsOf(params))
	s.configure(params.InitializationOptions)
	return &protocol.InitializeResult{
		Capabilities: capabilities(encoding), ServerInfo: protocol.ServerInfo{Name: "elvisc", Version: driver.Version()},
	}, nil
}

func rootsOf(params protocol.InitializeParams) (roots []string) {
	for _, folder := range params.WorkspaceFolders {
		if path, ok := folder.URI.Path(); ok {
			roots = append(roots, path)
		}
	}
	if path, ok := params.RootURI.Path(); ok && roots == nil {
		return []string{path}
	} else if roots == nil && filepath.IsAbs(params.RootPath) {
		return []string{filepath.Clean(params.RootPath)}
	}
	return roots
}

func capabilities(encoding position.Encoding) protocol.ServerCapabilities {
	const incremental = 2
	c := protocol.ServerCapabilities{
		PositionEncoding: string(encoding), Hover: true, Definition: true, TypeDefinition: true, Implementation: true, References: true,
		DocumentHighlight: true, DocumentSymbol: true, WorkspaceSymbol: true, FoldingRange: true,
	}
	c.TextDocumentSync.OpenClose, c.TextDocumentSync.Change, c.TextDocumentSync.Save = true, incremental, true
	c.Completion.TriggerCharacters, c.Completion.ResolveProvider = []string{".", "@", ":"}, true
	c.SignatureHelp.TriggerCharacters = []string{"(", ","}
	c.Rename.PrepareProvider = true
	c.CodeAction.Kinds = []string{protocol.QuickFix, protocol.Rewrite, protocol.OrganizeImports}
	c.SemanticTokens.Legend.TokenTypes, c.SemanticTokens.Legend.TokenModifiers = structure.TokenTypes(), structure.TokenModifiers()
	c.SemanticTokens.Full, c.SemanticTokens.Range = true, true
	c.Workspace.WorkspaceFolders.Supported, c.Workspace.WorkspaceFolders.ChangeNotifications = true, true
	return c
}

// initialized opens the projects, and starts to follow them.
func (s *server) initialized(ignored) error {
	if s.projects.isFollowed {
		return nil
	}
	s.projects.isFollowed = true
	s.surveyNow()
	s.background.Go(s.follow)
	if s.client.Workspace.DidChangeWatchedFiles.DynamicRegistration {
		registration := protocol.Registration{ID: "files", Method: "workspace/didChangeWatchedFiles"}
		for _, pattern := range append(project.WatchPatterns(), "**/*.java", "**/*.jar", "**/lombok.config") {
			registration.Options.Watchers = append(registration.Options.Watchers, protocol.Watcher{GlobPattern: pattern})
		}
		s.request("client/registerCapability", protocol.RegistrationParams{Registrations: []protocol.Registration{registration}})
	}
	return nil
}

// request sends one whose answer does not matter.
func (s *server) request(method string, params any) {
	s.background.Go(func() { _ = s.conn.Call(s.ctx, method, params, nil) })
}

func (s *server) shutdown(ignored) error {
	s.isShutDown = true
	return nil
}

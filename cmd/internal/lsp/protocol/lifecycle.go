package protocol

import "encoding/json"

// The error codes that LSP adds to those of JSON-RPC.
const (
	CodeNotInitialized = -32002
	CodeCancelled      = -32800
	CodeRequestFailed  = -32803
)

// InitializeParams are those of initialize.
type InitializeParams struct {
	RootPath              string             `json:"rootPath,omitempty"`
	RootURI               URI                `json:"rootUri,omitempty"`
	WorkspaceFolders      []Folder           `json:"workspaceFolders,omitempty"`
	Capabilities          ClientCapabilities `json:"capabilities"`
	InitializationOptions json.RawMessage    `json:"initializationOptions,omitempty"`
}

// A Folder is a root of the workspace.
type Folder struct {
	URI URI `json:"uri"`
}

// FoldersParams are those of workspace/didChangeWorkspaceFolders.
type FoldersParams struct {
	Event struct {
		Added   []Folder `json:"added"`
		Removed []Folder `json:"removed"`
	} `json:"event"`
}

// ConfigurationParams are those of workspace/didChangeConfiguration.
type ConfigurationParams struct {
	Settings json.RawMessage `json:"settings"`
}

// ClientCapabilities are those that change what the server sends.
type ClientCapabilities struct {
	General struct {
		PositionEncodings []string `json:"positionEncodings,omitempty"`
	} `json:"general"`
	Window struct {
		WorkDoneProgress bool `json:"workDoneProgress"`
	} `json:"window"`
	Workspace struct {
		WorkspaceEdit struct {
			DocumentChanges    bool     `json:"documentChanges"`
			ResourceOperations []string `json:"resourceOperations,omitempty"`
		} `json:"workspaceEdit"`
		DidChangeWatchedFiles struct {
			DynamicRegistration bool `json:"dynamicRegistration"`
		} `json:"didChangeWatchedFiles"`
		SemanticTokens struct {
			RefreshSupport bool `json:"refreshSupport"`
		} `json:"semanticTokens"`
	} `json:"workspace"`
	TextDocument struct {
		Completion struct {
			CompletionItem struct {
				SnippetSupport      bool `json:"snippetSupport"`
				LabelDetailsSupport bool `json:"labelDetailsSupport"`
			} `json:"completionItem"`
		} `json:"completion"`
		SignatureHelp struct {
			SignatureInformation struct {
				ParameterInformation struct {
					LabelOffsetSupport bool `json:"labelOffsetSupport"`
				} `json:"parameterInformation"`
			} `json:"signatureInformation"`
		} `json:"signatureHelp"`
		Hover struct {
			ContentFormat []string `json:"contentFormat,omitempty"`
		} `json:"hover"`
		DocumentSymbol struct {
			Hierarchical bool `json:"hierarchicalDocumentSymbolSupport"`
		} `json:"documentSymbol"`
	} `json:"textDocument"`
}

// InitializeResult is the answer to initialize.
type InitializeResult struct {
	Capabilities ServerCapabilities `json:"capabilities"`
	ServerInfo   ServerInfo         `json:"serverInfo"`
}

// ServerInfo names the server.
type ServerInfo struct {
	Name    string `json:"name"`
	Version string `json:"version"`
}

// ServerCapabilities say what the server answers.
type ServerCapabilities struct {
	PositionEncoding string `json:"positionEncoding"`
	TextDocumentSync struct {
		OpenClose bool `json:"openClose"`
		Change    int  `json:"change"`
		Save      bool `json:"save"`
	} `json:"textDocumentSync"`
	Completion struct {
		TriggerCharacters []string `json:"triggerCharacters"`
		ResolveProvider   bool     `json:"resolveProvider"`
	} `json:"completionProvider"`
	SignatureHelp struct {
		TriggerCharacters []string `json:"triggerCharacters"`
	} `json:"signatureHelpProvider"`
	Hover             bool `json:"hoverProvider"`
	Definition        bool `json:"definitionProvider"`
	TypeDefinition    bool `json:"typeDefinitionProvider"`
	Implementation    bool `json:"implementationProvider"`
	References        bool `json:"referencesProvider"`
	DocumentHighlight bool `json:"documentHighlightProvider"`
	DocumentSymbol    bool `json:"documentSymbolProvider"`
	WorkspaceSymbol   bool `json:"workspaceSymbolProvider"`
	FoldingRange      bool `json:"foldingRangeProvider"`
	Rename            struct {
		PrepareProvider bool `json:"prepareProvider"`
	} `json:"renameProvider"`
	CodeAction struct {
		Kinds []string `json:"codeActionKinds"`
	} `json:"codeActionProvider"`
	SemanticTokens struct {
		Legend struct {
			TokenTypes     []string `json:"tokenTypes"`
			TokenModifiers []string `json:"tokenModifiers"`
		} `json:"legend"`
		Full  bool `json:"full"`
		Range bool `json:"range"`
	} `json:"semanticTokensProvider"`
	Workspace struct {
		WorkspaceFolders struct {
			Supported           bool `json:"supported"`
			ChangeNotifications bool `json:"changeNotifications"`
		} `json:"workspaceFolders"`
	} `json:"workspace"`
}

// RegistrationParams are those of client/registerCapability, for file watchers.
type RegistrationParams struct {
	Registrations []Registration `json:"registrations"`
}

// A Registration asks the client to watch files.
type Registration struct {
	ID      string `json:"id"`
	Method  string `json:"method"`
	Options struct {
		Watchers []Watcher `json:"watchers"`
	} `json:"registerOptions"`
}

// A Watcher names files to watch.
type Watcher struct {
	GlobPattern string `json:"globPattern"`
}

// ProgressParams are those of $/progress and, without a Value, of window/workDoneProgress/create.
type ProgressParams struct {
	Token string    `json:"token"`
	Value *Progress `json:"value,omitempty"`
}

// A Progress has the Kind "begin" or "end".
type Progress struct {
	Kind  string `json:"kind"`
	Title string `json:"title,omitempty"`
}

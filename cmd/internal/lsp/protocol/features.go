package protocol

import "encoding/json"

// Markup is text of the Kind "markdown" or "plaintext".
type Markup struct {
	Kind  string `json:"kind"`
	Value string `json:"value"`
}

// A Hover describes the name in a range.
type Hover struct {
	Contents Markup `json:"contents"`
	Range    Range  `json:"range"`
}

// CompletionParams are those of textDocument/completion.
type CompletionParams struct {
	PositionParams
	Context struct {
		TriggerCharacter string `json:"triggerCharacter,omitempty"`
	} `json:"context"`
}

// A CompletionList is incomplete if more typing may bring other items.
type CompletionList struct {
	IsIncomplete bool             `json:"isIncomplete"`
	Items        []CompletionItem `json:"items"`
}

// A CompletionKind chooses the icon of an item.
type CompletionKind int

// The kinds of item.
const (
	MethodItem        CompletionKind = 2
	FieldItem         CompletionKind = 5
	VariableItem      CompletionKind = 6
	ClassItem         CompletionKind = 7
	InterfaceItem     CompletionKind = 8
	ModuleItem        CompletionKind = 9
	PropertyItem      CompletionKind = 10
	EnumItem          CompletionKind = 13
	KeywordItem       CompletionKind = 14
	EnumMemberItem    CompletionKind = 20
	ConstantItem      CompletionKind = 21
	StructItem        CompletionKind = 22
	TypeParameterItem CompletionKind = 25
)

// SnippetFormat is the InsertTextFormat of a text with tab stops.
const SnippetFormat = 2

// A CompletionItem is one proposal.
type CompletionItem struct {
	Label               string         `json:"label"`
	LabelDetails        *LabelDetails  `json:"labelDetails,omitempty"`
	Kind                CompletionKind `json:"kind,omitempty"`
	Detail              string         `json:"detail,omitempty"`
	Documentation       *Markup        `json:"documentation,omitempty"`
	Deprecated          bool           `json:"deprecated,omitempty"`
	Preselect           bool           `json:"preselect,omitempty"`
	SortText            string         `json:"sortText,omitempty"`
	FilterText          string         `json:"filterText,omitempty"`
	InsertText          string         `json:"insertText,omitempty"`
	InsertTextFormat    int            `json:"insertTextFormat,omitempty"`
	TextEdit            *TextEdit      `json:"textEdit,omitempty"`
	AdditionalTextEdits []TextEdit     `json:"additionalTextEdits,omitempty"`
	Data                *ItemData      `json:"data,omitempty"`
}

// LabelDetails stand after a label.
type LabelDetails struct {
	Detail      string `json:"detail,omitempty"`
	Description string `json:"description,omitempty"`
}

// ItemData is what the server needs to find an item again: the number of its list, and its place there.
type ItemData struct {
	List  int `json:"list"`
	Index int `json:"index"`
}

// SignatureHelp lists what a call may mean.
type SignatureHelp struct {
	Signatures      []Signature `json:"signatures"`
	ActiveSignature int         `json:"activeSignature"`
	ActiveParameter int         `json:"activeParameter"`
}

// A Signature is one overload.
type Signature struct {
	Label           string      `json:"label"`
	Documentation   *Markup     `json:"documentation,omitempty"`
	Parameters      []Parameter `json:"parameters"`
	ActiveParameter int         `json:"activeParameter"`
}

// A Parameter has a part of its signature's label: as a JSON string, or as the offsets of its ends.
type Parameter struct {
	Label json.RawMessage `json:"label"`
}

// ReferenceParams are those of textDocument/references.
type ReferenceParams struct {
	PositionParams
	Context struct {
		IncludeDeclaration bool `json:"includeDeclaration"`
	} `json:"context"`
}

// The kinds of Highlight.
const (
	TextHighlight = iota + 1
	ReadHighlight
	WriteHighlight
)

// A Highlight is one mention of a symbol.
type Highlight struct {
	Range Range `json:"range"`
	Kind  int   `json:"kind"`
}

// RenameParams are those of textDocument/rename.
type RenameParams struct {
	PositionParams
	NewName string `json:"newName"`
}

// A SymbolKind chooses the icon of a symbol.
type SymbolKind int

// The kinds of symbol.
const (
	ModuleSymbol      SymbolKind = 2
	ClassSymbol       SymbolKind = 5
	MethodSymbol      SymbolKind = 6
	FieldSymbol       SymbolKind = 8
	ConstructorSymbol SymbolKind = 9
	EnumSymbol        SymbolKind = 10
	InterfaceSymbol   SymbolKind = 11
	ConstantSymbol    SymbolKind = 14
	EnumMemberSymbol  SymbolKind = 22
	StructSymbol      SymbolKind = 23
)

// A DocumentSymbol is a declaration, with those inside it.
type DocumentSymbol struct {
	Name           string           `json:"name"`
	Detail         string           `json:"detail,omitempty"`
	Kind           SymbolKind       `json:"kind"`
	Range          Range            `json:"range"`
	SelectionRange Range            `json:"selectionRange"`
	Children       []DocumentSymbol `json:"children,omitempty"`
}

// A SymbolInformation is a declaration by itself.
type SymbolInformation struct {
	Name          string     `json:"name"`
	Kind          SymbolKind `json:"kind"`
	Location      Location   `json:"location"`
	ContainerName string     `json:"containerName,omitempty"`
}

// QueryParams are those of workspace/symbol.
type QueryParams struct {
	Query string `json:"query"`
}

// A FoldingRange is lines that can be hidden behind the first.
type FoldingRange struct {
	StartLine int    `json:"startLine"`
	EndLine   int    `json:"endLine"`
	Kind      string `json:"kind,omitempty"`
}

// SemanticTokens has five numbers for each token.
type SemanticTokens struct {
	Data []int `json:"data"`
}

// CodeActionParams are those of textDocument/codeAction.
type CodeActionParams struct {
	RangeParams
	Context struct {
		Only []string `json:"only,omitempty"`
	} `json:"context"`
}

// The kinds of CodeAction.
const (
	QuickFix        = "quickfix"
	Rewrite         = "refactor.rewrite"
	OrganizeImports = "source.organizeImports"
)

// A CodeAction is an edit that the user may choose.
type CodeAction struct {
	Title       string        `json:"title"`
	Kind        string        `json:"kind"`
	Diagnostics []Diagnostic  `json:"diagnostics,omitempty"`
	IsPreferred bool          `json:"isPreferred,omitempty"`
	Edit        WorkspaceEdit `json:"edit"`
}

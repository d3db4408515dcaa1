// Package protocol has the messages of the Language Server Protocol 3.17 that the server reads
// or writes, and the stream that carries them. The fields are named as in the specification.
package protocol

// A Position is a place between two characters. Both numbers count from 0, and
// Character in the units of the encoding that client and server have agreed on.
type Position struct {
	Line      int `json:"line"`
	Character int `json:"character"`
}

// A Range is the text from Start up to, and not including, End.
type Range struct {
	Start Position `json:"start"`
	End   Position `json:"end"`
}

// A Location is a range in a document.
type Location struct {
	URI   URI   `json:"uri"`
	Range Range `json:"range"`
}

// A TextEdit replaces a range.
type TextEdit struct {
	Range   Range  `json:"range"`
	NewText string `json:"newText"`
}

// A Document names a text. Version is nil where it does not count, as for a file that is not open.
type Document struct {
	URI     URI  `json:"uri"`
	Version *int `json:"version"`
}

// DocumentParams are those of a request about a whole document.
type DocumentParams struct {
	TextDocument Document `json:"textDocument"`
}

// PositionParams are those of a request about one place.
type PositionParams struct {
	TextDocument Document `json:"textDocument"`
	Position     Position `json:"position"`
}

// RangeParams are those of a request about a part of a document.
type RangeParams struct {
	TextDocument Document `json:"textDocument"`
	Range        Range    `json:"range"`
}

// DidOpenParams are those of textDocument/didOpen.
type DidOpenParams struct {
	TextDocument OpenedDocument `json:"textDocument"`
}

// An OpenedDocument is a document with its text.
type OpenedDocument struct {
	URI        URI    `json:"uri"`
	LanguageID string `json:"languageId"`
	Version    int    `json:"version"`
	Text       string `json:"text"`
}

// DidChangeParams are those of textDocument/didChange.
type DidChangeParams struct {
	TextDocument   Document `json:"textDocument"`
	ContentChanges []Change `json:"contentChanges"`
}

// A Change replaces a range or, without one, the whole text.
type Change struct {
	Range *Range `json:"range,omitempty"`
	Text  string `json:"text"`
}

// A Severity is that of a diagnostic or, with the same numbers, the type of a message.
type Severity int

// The severities.
const (
	Error Severity = iota + 1
	Warning
	Information
)

// TagDeprecated has a client strike out the range of a diagnostic.
const TagDeprecated = 2

// A Diagnostic is a message about a range.
type Diagnostic struct {
	Range              Range     `json:"range"`
	Severity           Severity  `json:"severity"`
	Code               string    `json:"code"`
	Source             string    `json:"source"`
	Message            string    `json:"message"`
	Tags               []int     `json:"tags,omitempty"`
	RelatedInformation []Related `json:"relatedInformation,omitempty"`
}

// A Related is another place that has a part in a diagnostic.
type Related struct {
	Location Location `json:"location"`
	Message  string   `json:"message"`
}

// PublishDiagnosticsParams replace all diagnostics of a document.
type PublishDiagnosticsParams struct {
	URI         URI          `json:"uri"`
	Version     *int         `json:"version,omitempty"`
	Diagnostics []Diagnostic `json:"diagnostics"`
}

// MessageParams are those of window/showMessage, window/logMessage and window/showMessageRequest.
type MessageParams struct {
	Type    Severity        `json:"type"`
	Message string          `json:"message"`
	Actions []MessageAction `json:"actions,omitempty"`
}

// A MessageAction is a button.
type MessageAction struct {
	Title string `json:"title"`
}

// A WorkspaceEdit changes documents. It has one of its two fields.
type WorkspaceEdit struct {
	Changes         map[URI][]TextEdit `json:"changes,omitempty"`
	DocumentChanges []DocumentChange   `json:"documentChanges,omitempty"`
}

// A DocumentChange is either edits to TextDocument or, with the Kind "rename", a move of a file.
type DocumentChange struct {
	TextDocument *Document  `json:"textDocument,omitempty"`
	Edits        []TextEdit `json:"edits,omitempty"`
	Kind         string     `json:"kind,omitempty"`
	OldURI       URI        `json:"oldUri,omitempty"`
	NewURI       URI        `json:"newUri,omitempty"`
}

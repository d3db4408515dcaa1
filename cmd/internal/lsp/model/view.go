package model

import (
	"slices"
	"sort"

	"elvisc/check"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/cmd/internal/driver"
	"elvisc/cmd/internal/lsp/library"
	"elvisc/cmd/internal/lsp/position"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A Text is a parsed file.
type Text struct {
	*position.Map
	File   *File
	Source *source.File
	Tree   *syntax.File
	// HasSyntaxErrors: the tree is a guess.
	HasSyntaxErrors bool

	tokens []syntax.Span
}

// A View is a checked file. Once another is checked, its symbols may have been
// declared anew: they can still be read, but only their Keys can be compared.
type View struct {
	*Text
	Model       *Model
	Diagnostics []*diag.Diagnostic

	// These are nil if the module cannot be checked.
	Program *check.Program
	Info    *check.Info
	Units   []*typed.Unit
	Package *types.Package

	workspace *driver.Workspace
}

// IsOpen reports whether the libraries of v are still open, without which no symbol may be read.
func (v *View) IsOpen() bool { return v.File.Module.workspace == v.workspace }

// Text parses a file.
func (m *Model) Text(f *File) (*Text, error) {
	if err := f.parseWhole(); err != nil {
		return nil, err
	}
	return m.textOf(f, f.draft), nil
}

// Unparsed returns the text of a file, without a tree.
func (m *Model) Unparsed(f *File) (*Text, error) {
	if f.draft != nil {
		return m.textOf(f, f.draft), nil
	}
	if err := f.Module.open(); err != nil {
		return nil, err
	}
	file := f.read()
	return &Text{Map: position.Of(file.Text, m.Encoding), File: f, Source: file}, nil
}

// Texts parses all files of some modules. Their trees may lack the bodies of methods.
func (m *Model) Texts(modules ...*Module) ([]*Text, error) {
	var texts []*Text
	for _, module := range modules {
		if err := parse(module.Files); err != nil {
			return nil, err
		}
		for _, f := range module.Files {
			texts = append(texts, m.textOf(f, f.draft))
		}
	}
	return texts, nil
}

func (m *Model) textOf(f *File, draft *driver.Draft) *Text {
	file := draft.Tree().Source
	return &Text{Map: position.Of(file.Text, m.Encoding), File: f, Source: file, Tree: draft.Tree(), HasSyntaxErrors: draft.HasSyntaxErrors()}
}

// View checks a file.
func (m *Model) View(f *File) (*View, error) {
	if v := m.latest; v != nil && v.File == f && f.draft != nil && v.Tree == f.draft.Tree() {
		return v, nil
	}
	if err := f.parseWhole(); err != nil {
		return nil, err
	}
	module, checked := f.Module, new(driver.CheckedFile)
	err := module.ask(func() (program *check.Program, err error) {
		if !module.counts(f) {
			checked = new(driver.CheckedFile)
			program, _, err = module.workspace.Findings()
			return program, err
		}
		if checked, err = module.workspace.Check(f.Path); err != nil {
			return nil, err
		}
		return checked.Program, nil
	})
	if err != nil {
		return nil, err
	}
	v := &View{Text: m.textOf(f, f.draft), Model: m, workspace: module.workspace, Diagnostics: module.shown(f, checked.Diagnostics)}
	if checked.Info != nil {
		v.Program, v.Info, v.Units = checked.Program, checked.Info, checked.Units
		v.Package = module.packageOf(v.Tree)
	}
	m.latest = v
	return v, nil
}

// shown selects from what was found in f.
func (m *Module) shown(f *File, found []*diag.List) []*diag.Diagnostic {
	if !m.counts(f) {
		return m.graphErrors
	}
	return m.workspace.Shown(found)
}

// packageOf returns the package of a source in the latest program.
func (m *Module) packageOf(tree *syntax.File) *types.Package {
	var dotted name.Name
	if tree.Package != nil {
		dotted = name.Of(syntax.Dotted(tree.Package.Name))
	}
	return m.program.Universe.DeclarePackage(m.workspace.ModuleOf(tree.Source), dotted)
}

// ViewAt checks f as if it had another text, which is being typed at caret; see parser.ParseDraft.
func (m *Model) ViewAt(f *File, text []byte, caret source.Pos) (*View, error) {
	restore, err := m.Suppose(f, text, caret)
	if err != nil {
		return nil, err
	}
	defer restore()
	return m.View(f)
}

// Suppose gives f another text until restore is called.
func (m *Model) Suppose(f *File, text []byte, caret source.Pos) (restore func(), err error) {
	if err := f.Module.open(); err != nil {
		return nil, err
	}
	actual := f.draft
	f.draft, m.latest = f.Module.workspace.Parse(&source.File{Path: f.Path, Text: text}, caret), nil
	return func() { f.draft, m.latest = actual, nil }, nil
}

// Tokens returns the places of the tokens.
func (t *Text) Tokens() []syntax.Span {
	if t.tokens == nil {
		t.tokens = slices.DeleteFunc(parser.Tokens(t.Source), func(token syntax.Span) bool { return token.Start == token.End })
	}
	return t.tokens
}

// TokensBefore returns the tokens that start before pos.
func (t *Text) TokensBefore(pos source.Pos) []syntax.Span {
	tokens := t.Tokens()
	return tokens[:sort.Search(len(tokens), func(i int) bool { return tokens[i].Start >= pos })]
}

// TokensFrom returns the tokens that start at or after pos.
func (t *Text) TokensFrom(pos source.Pos) []syntax.Span { return t.Tokens()[len(t.TokensBefore(pos)):] }

// Spelling returns the text of a node or token.
func (t *Text) Spelling(n syntax.Node) string {
	span := n.Where()
	if span.Start < 0 || span.End < span.Start {
		return ""
	}
	return string(t.Source.Text[span.Start:span.End])
}

// Around returns the nodes that pos is in or at an end of, the outermost first. Of two that touch there, it takes the later.
func (t *Text) Around(pos source.Pos) []syntax.Node {
	var path []syntax.Node
	var next syntax.Node
	choose := func(n syntax.Node) bool {
		if len(path) > 0 && n == path[len(path)-1] {
			return true
		}
		if span := n.Where(); span.Start <= pos && pos <= span.End && (next == nil || !isHoleAt(next, pos)) {
			next = n
		}
		return false
	}
	for syntax.InspectFile(t.Tree, choose); next != nil; {
		path, next = append(path, next), nil
		syntax.Inspect(path[len(path)-1], choose)
	}
	return path
}

// isHoleAt reports whether n ends in a hole at pos. Of several in one place, a caret is at the first.
func isHoleAt(n syntax.Node, pos source.Pos) bool {
	e, ok := n.(syntax.Expr)
	return ok && syntax.IsHole(e) && e.Where().End == pos
}

// Edits converts edits to the text.
func (t *Text) Edits(edits ...diag.Edit) []protocol.TextEdit {
	converted := make([]protocol.TextEdit, len(edits))
	for i, e := range edits {
		converted[i] = protocol.TextEdit{Range: t.Range(e.Start, e.End), NewText: e.Text}
	}
	return converted
}

// Newline returns the terminator of the first line.
func (t *Text) Newline() string {
	_, end := t.Source.LineAt(0)
	switch rest := t.Source.Text[end:]; {
	case len(rest) > 1 && string(rest[:2]) == "\r\n":
		return "\r\n"
	case len(rest) > 0:
		return string(rest[:1])
	}
	return "\n"
}

// Indentation returns the blanks at the start of the line that holds pos.
func (t *Text) Indentation(pos source.Pos) string {
	start, lineEnd := t.Source.LineAt(pos)
	end := start
	for end < lineEnd && (t.Source.Text[end] == ' ' || t.Source.Text[end] == '\t') {
		end++
	}
	return string(t.Source.Text[start:end])
}

// LibraryText returns the source or outline of a class from a class file.
func (v *View) LibraryText(c *types.Class) *library.Text {
	module := v.File.Module
	home := module.workspace.JDK().Home
	if system := module.Options.System; system != "" && system != "none" {
		home = system
	}
	return v.Model.Library.Text(c, v.Program.Universe, home)
}

// TypeOfKeyword returns the type that the last node of a path stands for, if that is var, this or super. Else it is nil.
func (v *View) TypeOfKeyword(path []syntax.Node) types.Type {
	if len(path) < 2 {
		return nil
	}
	switch n := path[len(path)-1].(type) {
	case *syntax.This:
		return v.Info.TypeOf(n)
	case *syntax.Super:
		return v.Info.TypeOf(n)
	case *syntax.VarType:
		declared, _ := v.Info.NameAt(path[len(path)-2].Where().At)
		if l, ok := declared.Symbol.(*types.Local); ok {
			return l.Type
		}
	}
	return nil
}

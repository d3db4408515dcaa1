package types

import (
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// An Extent is the text of a declaration, from its first modifier to its last token (for a field, that of its declarator),
// in the file of the symbol's Place. It is zero for a symbol that is not written.
// Package doc finds the comment before it.
type Extent struct{ Start, End source.Pos }

// IsGenerated reports whether the declaration is one of Lombok's, whose extent is the @ that asks for it.
func (e Extent) IsGenerated() bool { return e.End == e.Start+1 }

// Place returns where c is declared. It has no File for a class that is not from source.
func (c *Class) Place() diag.Place { return c.Header().Declared }

// Place returns where f is declared, as Class.Place does.
func (f *Field) Place() diag.Place { return diag.Place{File: f.Owner.Place().File, Pos: f.Pos} }

// Place returns where c is declared, as Class.Place does.
func (c *Component) Place() diag.Place { return diag.Place{File: c.Owner.Place().File, Pos: c.Pos} }

// Place returns where m is declared. It has no File for a method that is not written in a source.
func (m *Method) Place() diag.Place {
	if m.Pos == 0 {
		return diag.Place{}
	}
	return diag.Place{File: m.Owner.Place().File, Pos: m.Pos}
}

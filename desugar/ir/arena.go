package ir

import (
	"elvisc/classfile"
	"elvisc/classfile/slab"
)

// An Arena allocates the trees of one top-level class after another.
type Arena struct {
	Nodes     slab.Slab[Node]
	Extras    slab.Slab[Extra]
	Vars      slab.Slab[Var]
	Params    slab.Slab[*Var]
	Methods   slab.Slab[Method]
	Fields    slab.Slab[classfile.Field]
	Sites     slab.Slab[classfile.Dynamic]
	Constants slab.Slab[classfile.Constant]
	lists     slab.Slab[*Node]
}

// List returns an empty list with room for n nodes.
func (a *Arena) List(n int) []*Node { return a.lists.Take(n)[:0] }

// Reset takes back all that was allocated.
func (a *Arena) Reset() {
	a.Nodes.Reset()
	a.Extras.Reset()
	a.Vars.Reset()
	a.Params.Reset()
	a.Methods.Reset()
	a.Fields.Reset()
	a.Sites.Reset()
	a.Constants.Reset()
	a.lists.Reset()
}

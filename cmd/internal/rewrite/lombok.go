package rewrite

import (
	"slices"

	"elvisc/check/typed"
	"elvisc/frontend/diag"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// undoLombok gives c the tree that is written, in place of one in which Lombok has added and moved code.
func (c *Class) undoLombok() {
	faults := &diag.List{File: c.Source}
	file := parser.Parse(c.Source, c.Tree.ExpandedFrom, faults)
	if faults.Errors > 0 { // in an editor
		file = parser.ParseDraft(c.Source, c.Tree.ExpandedFrom, source.NoPos)
	}
	if i := slices.IndexFunc(file.Classes, func(d *syntax.ClassDecl) bool { return d.At == c.Tree.At }); i >= 0 {
		c.Tree = file.Classes[i]
	}
	index := syntax.Counterparts{}
	syntax.Inspect(c.Tree, index.Add)
	checked := make(map[syntax.Expr]typed.Expr, len(c.checked))
	for e, x := range c.checked {
		if written, ok := index.Find(e).(syntax.Expr); ok {
			checked[written] = x
		}
	}
	c.checked = checked
}

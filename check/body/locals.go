package body

import (
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// annotateLocal resolves the annotations of a variable in code.
func (c *checker) annotateLocal(l *types.Local, v *syntax.Var, index int) {
	c.decls.Placer().Local(l, v, index)
	c.Suppress(v, l.Annotated, 0)
	c.warnInferredVariable(l, v)
	c.WarnDeprecatedInVain(l.Annotated, "variable", v.At)
}

func (c *checker) bindLocals(list []*types.Local) {
	for _, l := range list {
		c.BindLocal(l)
	}
}

// newLocal makes a variable, but does not bring it into scope.
func (c *checker) newLocal(v *syntax.Var, kind types.LocalKind, t types.Type) *types.Local {
	l := c.arena.locals.Add(types.Local{Name: v.Name, Pos: v.At, ID: c.localCount, Kind: kind, Type: t, Flags: types.Flags(v.Flags & syntax.Final)})
	c.localCount++
	c.noteLocal(v, l)
	if _, isVar := v.Type.(*syntax.VarType); isVar || v.Type == nil {
		l.Flags |= types.Inferred
	}
	if v.Varargs {
		l.Flags |= types.Varargs
	}
	if v.Init != nil {
		l.Flags |= types.HasInitializer
	}
	for s := c.Env.Scope.Find(v.Name); s != nil; s = s.Outer.Find(v.Name) {
		if s.Local != nil {
			c.Report(diag.AlreadyDefined, v.At, "variable "+v.Name.String(), c.DescribePlace()).See(diag.SeeFirst, s.Local.Pos)
			break
		}
	}
	return l
}

package rewrite

import (
	"elvisc/check"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/syntax"
)

// ClassIn returns the top-level class of a unit whose file has an Info, for an editor that rewrites one place of it.
func ClassIn(unit *typed.Unit, info *check.Info, u *types.Universe) *Class {
	c := &Class{
		Source: unit.File, Tree: unit.Class.Syntax, Decl: unit.Class, Symbol: unit.Class.Class, Universe: u,
		checked: map[syntax.Expr]typed.Expr{},
	}
	syntax.Inspect(c.Tree, func(n syntax.Node) bool {
		if e, ok := n.(syntax.Expr); ok && info.Expr(e) != nil {
			c.checked[e] = info.Expr(e)
		}
		return true
	})
	return c
}

// Operator returns the left operand of a null-safe operator, and how many tokens after that spell it. For any other node it is nil.
func Operator(n syntax.Node) (left syntax.Expr, tokens int) {
	switch n := n.(type) {
	case *syntax.Elvis:
		return n.X, 2
	case *syntax.NullAssign:
		return n.Target, 3
	case *syntax.NotNull:
		return n.X, 2
	case *syntax.SafeCast:
		return n.X, 2
	}
	if x, nullSafe := Receiver(n); nullSafe {
		if _, isIndex := n.(*syntax.Index); isIndex {
			return x, 1
		}
		return x, 2
	}
	return nil, 0
}

package model

import (
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// ArgumentsOf returns the arguments of a node for which check.Info has a Call, and whether it is one.
func ArgumentsOf(n syntax.Node) ([]syntax.Expr, bool) {
	switch n := n.(type) {
	case *syntax.Call:
		return n.Args, true
	case *syntax.New:
		return n.Args, true
	case *syntax.ConstructorCall:
		return n.Args, true
	case *syntax.EnumConstant:
		return n.Args, true
	}
	return nil, false
}

// ArgumentIndex returns how many commas between the arguments of a call stand before pos.
func (t *Text) ArgumentIndex(call syntax.Node, pos source.Pos) (index int) {
	args, _ := ArgumentsOf(call)
	for _, arg := range args {
		if next := t.TokensFrom(arg.Where().End); len(next) > 0 && next[0].End <= pos && t.Spelling(&next[0]) == "," {
			index++
		}
	}
	return index
}

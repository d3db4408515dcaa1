package ir

import (
	"slices"

	"elvisc/classfile"
)

// SameCode reports whether two methods differ only in their names, the names
// of their variables and their positions.
func SameCode(a, b *Method) bool {
	if a.Flags != b.Flags || a.Proto.Descriptor != b.Proto.Descriptor || !slices.Equal(a.Throws, b.Throws) {
		return false
	}
	c := comparison{vars: map[*Var]*Var{}, targets: map[*Node]*Node{}}
	for i, v := range a.Params {
		c.vars[v] = b.Params[i]
	}
	return c.same(a.Body, b.Body)
}

// A comparison pairs what one tree declares with what the other does.
type comparison struct {
	vars    map[*Var]*Var
	targets map[*Node]*Node
}

func (c *comparison) same(a, b *Node) bool {
	if a == nil || b == nil {
		return a == b
	}
	if a.Op != b.Op || a.Code != b.Code || a.Flags != b.Flags || a.Type != b.Type || a.Of != b.Of || a.Bits != b.Bits ||
		c.targets[a.To] != b.To || !a.Member.Equal(b.Member) || !sameExtra(a.Extra, b.Extra) {
		return false
	}
	switch a.Op {
	case Declare, Catch:
		if a.Var.Type != b.Var.Type {
			return false
		}
		c.vars[a.Var] = b.Var
	case Local:
		return c.vars[a.Var] == b.Var
	case While, DoWhile, Labeled, Switch, SwitchExpr, OrElse:
		c.targets[a] = b
	case Let:
		return slices.EqualFunc(a.List, b.List, c.same) && c.same(a.X, b.X)
	}
	return c.same(a.X, b.X) && c.same(a.Y, b.Y) && c.same(a.Z, b.Z) && slices.EqualFunc(a.List, b.List, c.same)
}

func sameExtra(a, b *Extra) bool {
	if a == nil || b == nil {
		return a == b
	}
	return a.Text == b.Text && (a.Site == b.Site || a.Site != nil && b.Site != nil && classfile.SameSite(a.Site, b.Site))
}

package emit

import (
	"elvisc/classfile"
	"elvisc/desugar/ir"
)

// guard tests the value of n.X where it lies on the stack.
func (e *Emitter) guard(n *ir.Node) {
	a := e.asm
	e.push(n.X)
	a.Dup(1, 0)
	if !a.Reachable() {
		return
	}
	actual := a.Top()
	if actual == classfile.NullType {
		actual = n.X.Type
	}
	// All the Guards of an OrElse share one exit, where the value is just an Object.
	a.Retype(1, e.table.Object)
	op := classfile.Ifnull
	if n.Of != nil {
		a.InstanceOf(n.Of)
		op = classfile.Ifeq
	}
	s := &e.scopes[e.scopeOf(n.To)]
	s.exits = classfile.Merge(s.exits, a.Jump(op))
	a.Retype(0, actual)
	e.push(n.Y)
}

func (e *Emitter) orElse(n *ir.Node, to *classfile.Type) {
	a := e.asm
	e.enter(n)
	var done *classfile.Jump
	switch x := n.X; {
	case x.Op == ir.Guard && x.To == n && x.Of == nil && x.Y.Op == ir.Guarded && n.Y != nil:
		e.push(x.X)
		a.Dup(1, 0)
		done = a.Jump(classfile.Ifnonnull)
		a.Retype(0, e.table.Object)
	case n.Y == nil:
		e.discard(x)
		done = a.Jump(classfile.Goto)
	default:
		e.pushAs(x, to)
		done = a.Jump(classfile.Goto)
	}
	a.Land(e.leave().exits)
	a.Pop(classfile.Reference)
	switch {
	case n.Y == nil:
	case n.Y.IsStatement():
		e.statement(n.Y)
	default:
		e.pushAs(n.Y, to)
	}
	a.Land(done)
}

// guardedArgument returns the index of the argument that is already on the stack, or -1.
func guardedArgument(args []*ir.Node) int {
	for i, arg := range args[:min(2, len(args))] {
		for arg.Op == ir.Cast || arg.Op == ir.Retype {
			arg = arg.X
		}
		if arg.Op == ir.Guarded {
			return i
		}
	}
	return -1
}

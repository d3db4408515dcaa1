package emit

import (
	"elvisc/classfile"
	"elvisc/classfile/asm"
	"elvisc/desugar/ir"
)

// outcomes says where a condition leads: to yes if it is true, and to no if it is false.
// The caller places next, which is one of the two, straight after the condition.
type outcomes struct {
	yes, no, next asm.Label
}

// require emits a condition that runs on if it is true, and otherwise jumps.
func (e *Emitter) require(n *ir.Node, otherwise asm.Label) {
	holds := e.asm.NewLabel()
	e.branch(n, outcomes{yes: holds, no: otherwise, next: holds})
	e.asm.Place(holds)
}

// branch emits the boolean n as jumps. The operators for which JLS 16.1 tracks definite
// assignment when true and when false become control flow, and never make a value.
func (e *Emitter) branch(n *ir.Node, to outcomes) {
	a := e.asm
	switch {
	case n.Op == ir.Const:
		e.mentionSources(n)
		if n.Bits != 0 {
			e.proceed(to.yes, to)
		} else {
			e.proceed(to.no, to)
		}
	case n.Op == ir.After && n.Y.Op == ir.Const: // a constant field of an object
		e.discard(n.X)
		e.branch(n.Y, to)
	case n.Op == ir.Not:
		e.branch(n.X, outcomes{yes: to.no, no: to.yes, next: to.next})
	case n.Op == ir.And:
		e.require(n.X, to.no)
		e.branch(n.Y, to)
	case n.Op == ir.Or:
		right := a.NewLabel()
		e.branch(n.X, outcomes{yes: to.yes, no: right, next: right})
		a.Place(right)
		e.branch(n.Y, to)
	case n.Op == ir.Choice:
		second := a.NewLabel()
		e.require(n.X, second)
		e.require(n.Y, to.no)
		a.Goto(to.yes)
		a.Place(second)
		e.branch(n.Z, to)
	case n.Op == ir.Let && n.Flags&ir.AsCondition != 0:
		e.branchAfter(n.List, n.X, to)
	case n.Op == ir.SwitchExpr:
		e.switchExpression(n, &results{outcomes: to})
	case n.Op == ir.Compare:
		e.jumpIf(e.compare(n), to)
	default:
		e.push(n)
		e.jumpIf(classfile.Ifne, to)
	}
}

// branchAfter emits the statements, and then the condition n, to which their variables are confined.
func (e *Emitter) branchAfter(statements []*ir.Node, n *ir.Node, to outcomes) {
	scope := e.asm.BeginScope()
	e.statements(statements)
	if n.Op == ir.SwitchExpr {
		e.branch(n, to) // each case has jumps of its own
	} else {
		e.require(n, to.no)
	}
	e.asm.EndScope(scope)
	e.proceed(to.yes, to)
}

// proceed goes to target, which is one of the outcomes.
func (e *Emitter) proceed(target asm.Label, to outcomes) {
	if target != to.next {
		e.asm.Goto(target)
	}
}

// jumpIf ends a condition that is true where the jump op would be taken.
func (e *Emitter) jumpIf(op classfile.Opcode, to outcomes) {
	if to.next == to.yes {
		e.asm.If(op.Opposite(), to.no)
	} else {
		e.asm.If(op, to.yes)
	}
}

// compare pushes the operands of a Compare, and returns the jump that is taken if it holds (JVMS 3.5).
func (e *Emitter) compare(n *ir.Node) classfile.Opcode {
	relation, kind := n.Code-classfile.Ifeq, n.Of.Kind.OnStack()
	e.pushAs(n.X, n.Of)
	switch {
	case n.Y.Op == ir.Null:
		return classfile.Ifnull + relation
	case kind == classfile.Int && n.Y.Op == ir.Const && n.Y.Bits == 0:
		return n.Code
	}
	e.pushAs(n.Y, n.Of)
	switch kind {
	case classfile.Int:
		return classfile.IfIcmpeq + relation
	case classfile.Reference:
		return classfile.IfAcmpeq + relation
	}
	// An ordering is false of NaN (JLS 15.20.1).
	e.asm.Compare(kind, n.Code == classfile.Iflt || n.Code == classfile.Ifle)
	return n.Code
}

// truthValue pushes the condition n as 1 or 0.
func (e *Emitter) truthValue(n *ir.Node) {
	a := e.asm
	isFalse, end := a.NewLabel(), a.NewLabel()
	e.require(n, isFalse)
	a.Int(1)
	a.Goto(end)
	a.Place(isFalse)
	a.Int(0)
	a.Place(end)
}

// choice pushes the value of a Choice (JLS 15.25), converting each operand to the type to.
func (e *Emitter) choice(n *ir.Node, to *classfile.Type) {
	a := e.asm
	second, end := a.NewLabel(), a.NewLabel()
	operand := func(x *ir.Node) {
		if a.Reachable() {
			a.Line(x.Pos)
			e.pushAs(x, to)
		}
	}
	a.Line(n.X.Pos)
	e.require(n.X, second)
	operand(n.Y)
	a.Goto(end)
	a.Place(second)
	operand(n.Z)
	a.Place(end)
}

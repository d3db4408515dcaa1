package emit

import (
	"elvisc/classfile"
	"elvisc/desugar/ir"
)

// A condition is a boolean that has been evaluated but for its last jump.
type condition struct {
	op                  classfile.Opcode // the jump that is taken if it is true
	whenTrue, whenFalse *classfile.Jump  // from where its outcome is already known
}

var always = condition{op: classfile.Goto}

func (c condition) isTrue() bool  { return c.op == classfile.Goto && c.whenFalse == nil }
func (c condition) isFalse() bool { return c.op == classfile.Never && c.whenTrue == nil }

func (c condition) negated() condition { return condition{c.op.Negate(), c.whenFalse, c.whenTrue} }

func (e *Emitter) jumpIfTrue(c condition) *classfile.Jump {
	return classfile.Merge(c.whenTrue, e.asm.Jump(c.op))
}

func (e *Emitter) jumpIfFalse(c condition) *classfile.Jump { return e.jumpIfTrue(c.negated()) }

// materialize pushes c as 1 or 0.
func (e *Emitter) materialize(c condition) {
	a := e.asm
	otherwise := e.jumpIfFalse(c)
	var done *classfile.Jump
	if !c.isFalse() {
		a.Land(c.whenTrue)
		a.Int(1)
		done = a.Jump(classfile.Goto)
	}
	if otherwise != nil {
		a.Land(otherwise)
		a.Int(0)
	}
	a.Land(done)
}

func (e *Emitter) condition(n *ir.Node) condition {
	switch n.Op {
	case ir.Const:
		e.internUses(n)
		if n.Bits == 0 {
			return always.negated()
		}
		return always
	case ir.After:
		e.discard(n.X)
		return e.condition(n.Y)
	case ir.Compare:
		return condition{op: e.compare(n)}
	case ir.Not:
		return e.condition(n.X).negated()
	case ir.And:
		return e.conjunction(e.condition(n.X), n.Y, false)
	case ir.Or:
		return e.conjunction(e.condition(n.X).negated(), n.Y, true).negated()
	case ir.Choice:
		return e.chooseCondition(n)
	case ir.SwitchExpr:
		return e.switchCondition(n)
	case ir.Let:
		if n.Flags&ir.AsCondition != 0 {
			return e.letCondition(n)
		}
	}
	e.push(n)
	return condition{op: classfile.Ifne}
}

// conjunction returns left && right, or left && !right.
func (e *Emitter) conjunction(left condition, right *ir.Node, negateRight bool) condition {
	if left.isFalse() {
		return left
	}
	failed := e.jumpIfFalse(left)
	e.asm.Land(left.whenTrue)
	c := e.condition(right)
	if negateRight {
		c = c.negated()
	}
	c.whenFalse = classfile.Merge(failed, c.whenFalse)
	return c
}

func (e *Emitter) letCondition(n *ir.Node) condition {
	e.asm.Settle()
	first := e.asm.Slots()
	e.statements(n)
	c := e.condition(n.X)
	e.asm.EndScope(first)
	c.whenTrue.LeaveScope(first)
	c.whenFalse.LeaveScope(first)
	return c
}

func (e *Emitter) chooseCondition(n *ir.Node) condition {
	a := e.asm
	test := e.condition(n.X)
	switch {
	case test.isTrue():
		a.Land(test.whenTrue)
		return e.condition(n.Y)
	case test.isFalse():
		a.Land(test.whenFalse)
		return e.condition(n.Z)
	}
	otherwise := e.jumpIfFalse(test)
	a.Land(test.whenTrue)
	first := e.condition(n.Y)
	failed := e.jumpIfFalse(first)
	a.Land(first.whenTrue)
	passed := a.Jump(classfile.Goto)
	a.Land(otherwise)
	second := e.condition(n.Z)
	return condition{second.op, classfile.Merge(passed, second.whenTrue), classfile.Merge(failed, second.whenFalse)}
}

// compare evaluates the operands of a comparison, and returns the jump that tests it.
func (e *Emitter) compare(n *ir.Node) classfile.Opcode {
	e.pushAs(n.X, n.Of)
	kind := n.Of.Kind.OnStack()
	switch {
	case kind == classfile.Int && n.Y.Op == ir.Const && n.Y.Bits == 0:
		return n.Code
	case kind == classfile.Reference && n.Y.Op == ir.Null:
		return n.Code - classfile.Ifeq + classfile.Ifnull
	}
	e.pushAs(n.Y, n.Of)
	// NaN must fail every comparison but != (JLS 15.20.1).
	floats, doubles := classfile.Fcmpl, classfile.Dcmpl
	if n.Code == classfile.Iflt || n.Code == classfile.Ifle {
		floats, doubles = classfile.Fcmpg, classfile.Dcmpg
	}
	switch kind {
	case classfile.Int:
		return n.Code - classfile.Ifeq + classfile.IfIcmpeq
	case classfile.Reference:
		return n.Code - classfile.Ifeq + classfile.IfAcmpeq
	case classfile.Long:
		e.asm.Compare(classfile.Lcmp)
	case classfile.Float:
		e.asm.Compare(floats)
	default:
		e.asm.Compare(doubles)
	}
	return n.Code
}

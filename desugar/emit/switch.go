package emit

import (
	"elvisc/classfile"
	"elvisc/desugar/ir"
)

// A result says how the Yields of a switch expression deliver its value.
type result struct {
	as *classfile.Type // nil where they branch on it instead

	whenTrue, whenFalse *classfile.Jump

	// An exception handler starts with an empty stack, so around a Try, the pending
	// operands wait in these locals, the topmost first, and the value in one more.
	operands []int
	slot     int // or -1
}

// switchOn emits a Switch, or with r a SwitchExpr.
func (e *Emitter) switchOn(n *ir.Node, r *result) {
	a := e.asm
	first, restart := a.Slots(), 0
	if n.Flags&ir.Restarts != 0 {
		restart = a.Target()
	}
	e.pushAs(n.X, classfile.IntType)
	if len(n.List) == 0 || !a.Reachable() {
		a.Pop(classfile.Int)
		return
	}
	keys := make([]int32, 0, len(n.List))
	for _, c := range n.List {
		if c.Flags&ir.IsDefault == 0 {
			keys = append(keys, int32(c.Bits))
		}
	}
	table, otherwise := a.Switch(keys), -1
	e.enter(n).result = r
	for _, c := range n.List {
		if pc := a.Resume(table.State); c.Flags&ir.IsDefault != 0 {
			otherwise = pc
		} else {
			table.Case(int32(c.Bits), pc)
		}
		e.statements(c)
	}
	if repeats := e.scopes[len(e.scopes)-1].repeats; repeats != nil {
		a.LandAt(repeats, restart)
	}
	e.landExits(first)
	if otherwise < 0 {
		otherwise = a.Resume(table.State)
	}
	a.EndSwitch(table, otherwise)
	if r != nil {
		a.At(n.Mark)
	}
	a.EndScope(first)
}

func (e *Emitter) switchExpr(n *ir.Node, as *classfile.Type) *result {
	a := e.asm
	a.Settle()
	first, r := a.Slots(), &result{as: as, slot: -1}
	if n.Flags&ir.HasTry != 0 && a.Reachable() {
		for a.Depth() > 0 {
			r.operands = append(r.operands, e.spill(a.Top()))
		}
		t := n.Type
		if t.IsPrimitive() && as != nil {
			t = as
		}
		r.slot = a.Declare(t, nil)
	}
	e.switchOn(n, r)
	a.EndScope(first)
	r.whenTrue.LeaveScope(first)
	r.whenFalse.LeaveScope(first)
	return r
}

func (e *Emitter) switchCondition(n *ir.Node) condition {
	r := e.switchExpr(n, nil)
	return condition{classfile.Goto, r.whenTrue, r.whenFalse}
}

func (e *Emitter) yield(n *ir.Node) {
	a := e.asm
	target := e.scopeOf(n.To)
	r := e.scopes[target].result
	if r.as == nil {
		c := e.condition(n.X)
		failed := e.jumpIfFalse(c)
		a.Land(c.whenTrue)
		r.whenTrue = classfile.Merge(r.whenTrue, e.yieldBranch(target, r))
		a.Land(failed)
		r.whenFalse = classfile.Merge(r.whenFalse, e.yieldBranch(target, r))
		return
	}
	e.pushAs(n.X, r.as)
	if r.slot >= 0 {
		a.Store(r.slot)
	}
	e.unwind(target)
	if a.Reachable() {
		e.restoreOperands(r)
		if r.slot >= 0 {
			a.Load(r.slot)
		}
		e.scopes[target].exits = classfile.Merge(a.Jump(classfile.Goto), e.scopes[target].exits)
	}
	e.resumeProtection(target)
}

func (e *Emitter) yieldBranch(target int, r *result) *classfile.Jump {
	e.unwind(target)
	e.restoreOperands(r)
	jump := e.asm.Jump(classfile.Goto)
	e.resumeProtection(target)
	return jump
}

func (e *Emitter) restoreOperands(r *result) {
	for i := len(r.operands) - 1; i >= 0; i-- {
		e.asm.Load(r.operands[i])
	}
}

package emit

import (
	"elvisc/classfile"
	"elvisc/desugar/ir"
)

// A scope is a node that jumps leave or go on with, or that has work to do when they pass.
type scope struct {
	node           *ir.Node
	exits, repeats *classfile.Jump
	cleanup        *cleanup // of a Try or Monitor
	result         *result  // of a SwitchExpr
}

func (e *Emitter) enter(n *ir.Node) *scope {
	e.scopes = append(e.scopes, scope{node: n})
	return &e.scopes[len(e.scopes)-1]
}

func (e *Emitter) leave() scope {
	s := e.scopes[len(e.scopes)-1]
	e.scopes = e.scopes[:len(e.scopes)-1]
	return s
}

func (e *Emitter) scopeOf(n *ir.Node) int {
	i := len(e.scopes) - 1
	for e.scopes[i].node != n {
		i--
	}
	return i
}

// landExits ends the innermost scope, whose locals start at slot first.
func (e *Emitter) landExits(first int) {
	exits := e.leave().exits
	exits.LeaveScope(first)
	e.asm.Land(exits)
}

// statements emits n.List.
func (e *Emitter) statements(n *ir.Node) {
	for _, s := range n.List {
		if n.Op == ir.Case && s.Op == ir.Declare && !e.asm.Reachable() {
			e.declare(s.Var) // a later case may assign it
		}
		e.statement(s)
	}
}

func (e *Emitter) statement(n *ir.Node) {
	a := e.asm
	if !a.Reachable() {
		return
	}
	a.At(n.Pos)
	switch n.Op {
	case ir.Block:
		e.block(n)
	case ir.Scope:
		first := a.Slots()
		e.statements(n)
		a.EndScope(first)
	case ir.Declare:
		e.declaration(n)
	case ir.Evaluate:
		e.discard(n.X)
	case ir.If:
		e.ifElse(n)
	case ir.While:
		e.while(n)
	case ir.DoWhile:
		e.doWhile(n)
	case ir.Labeled:
		e.enter(n)
		e.statement(n.Y)
		e.landExits(a.Slots())
	case ir.Switch:
		e.switchOn(n, nil)
	case ir.Break, ir.Continue:
		e.jumpOut(n)
	case ir.Yield:
		e.yield(n)
	case ir.Return:
		e.returnFrom(n)
	case ir.Throw:
		e.push(n.X)
		a.Throw()
	case ir.Monitor:
		e.monitor(n)
	case ir.Try:
		e.try(n, &cleanup{block: n.Y}, n.X)
	case ir.Watch:
		e.watched(n, e.block)
	}
}

func (e *Emitter) block(n *ir.Node) {
	a := e.asm
	first := a.Slots()
	e.statements(n)
	a.At(n.Mark)
	a.EndScope(first)
	a.SetPosition(ir.NoPos)
}

func (e *Emitter) declaration(n *ir.Node) {
	if n.Flags&ir.DebugOnly != 0 && !e.Vars {
		if n.X.Extra != nil && !classfile.FitsPool(n.X.Text) {
			e.exceeded(classfile.ErrStringSize, n.X.Pos)
		}
		return
	}
	e.declare(n.Var)
	e.checkDimensions(n.Var.Type, n.Pos)
	if n.X != nil {
		e.pushAs(n.X, n.Var.Type)
		e.asm.Store(n.Var.Slot)
	}
}

func (e *Emitter) ifElse(n *ir.Node) {
	a := e.asm
	first := a.Slots()
	c := e.condition(n.X)
	otherwise := e.jumpIfFalse(c)
	var done *classfile.Jump
	if !c.isFalse() {
		a.Land(c.whenTrue)
		e.statement(n.Y)
		done = a.Jump(classfile.Goto)
	}
	if otherwise != nil {
		a.Land(otherwise)
		if n.Z != nil {
			e.statement(n.Z)
		}
	}
	a.Land(done)
	a.EndScope(first)
}

func (e *Emitter) loopTest(n *ir.Node) condition {
	if n.X == nil {
		return always
	}
	e.asm.At(n.X.Pos)
	return e.condition(n.X)
}

func (e *Emitter) loopBody(n *ir.Node) {
	e.statement(n.Y)
	e.asm.Land(e.scopes[len(e.scopes)-1].repeats)
}

func (e *Emitter) while(n *ir.Node) {
	a := e.asm
	e.enter(n)
	start := a.Target()
	c := e.loopTest(n)
	done := e.jumpIfFalse(c)
	a.Land(c.whenTrue)
	e.loopBody(n)
	e.statements(n)
	a.LandAt(a.Jump(classfile.Goto), start)
	a.Land(done)
	e.landExits(a.Slots())
}

func (e *Emitter) doWhile(n *ir.Node) {
	a := e.asm
	e.enter(n)
	start := a.Target()
	e.loopBody(n)
	if a.Reachable() {
		c := e.loopTest(n)
		a.LandAt(e.jumpIfTrue(c), start)
		a.Land(c.whenFalse)
	}
	e.landExits(a.Slots())
}

// jumpOut emits a Break or Continue.
func (e *Emitter) jumpOut(n *ir.Node) {
	a := e.asm
	target, position := e.scopeOf(n.To), a.Position()
	e.unwind(target)
	a.SetPosition(position)
	jumps := &e.scopes[target].exits
	if n.Op == ir.Continue {
		jumps = &e.scopes[target].repeats
	}
	*jumps = classfile.Merge(a.Jump(classfile.Goto), *jumps)
	e.resumeProtection(target)
}

func (e *Emitter) returnFrom(n *ir.Node) {
	a, result := e.asm, e.method.Proto.Result
	first, position, saved := a.Slots(), a.Position(), -1
	if n.X != nil {
		e.pushAs(n.X, result)
		if e.hasFinally() {
			saved = e.spill(result)
		}
	}
	e.unwind(0)
	a.SetPosition(position)
	if saved >= 0 {
		a.Load(saved)
	}
	a.Return(result.Kind)
	e.resumeProtection(0)
	a.EndScope(first)
}

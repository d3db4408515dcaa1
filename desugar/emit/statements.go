package emit

import (
	"elvisc/classfile"
	"elvisc/classfile/asm"
	"elvisc/desugar/ir"
)

func (e *Emitter) statements(list []*ir.Node) {
	for _, n := range list {
		e.statement(n)
	}
}

// statement emits n, if it can be reached.
func (e *Emitter) statement(n *ir.Node) {
	a := e.asm
	if !a.Reachable() {
		return
	}
	a.Line(n.Pos)
	switch n.Op {
	case ir.Block:
		e.block(n)
	case ir.Scope:
		scope := a.BeginScope()
		e.statements(n.List)
		a.EndScope(scope)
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
		labeled := e.enter(n)
		e.statement(n.Y)
		e.leave()
		a.Place(labeled.end)
	case ir.Switch:
		e.switchStatement(n)
	case ir.Break:
		e.jump(n, e.enclosureOf(n.To).end)
	case ir.Continue:
		c := e.enclosureOf(n.To)
		c.isContinued = true
		e.jump(n, c.again)
	case ir.Yield:
		e.yield(n)
	case ir.Return:
		e.returnStatement(n)
	case ir.Throw:
		e.push(n.X)
		a.Throw()
	case ir.Monitor:
		e.synchronized(n)
	case ir.Try:
		e.try(n)
	case ir.Watch:
		e.watch(n, e.block)
	}
}

func (e *Emitter) block(n *ir.Node) {
	scope := e.asm.BeginScope()
	e.statements(n.List)
	e.asm.EndScopeAt(scope, n.Mark)
}

// declare brings v into scope.
func (e *Emitter) declare(v *ir.Var) { v.Local, v.Home = e.asm.Declare(&v.Var), e.method }

func (e *Emitter) declaration(n *ir.Node) {
	e.checkDimensions(n.Var.Type, n.Pos)
	if !e.Vars && n.Flags&ir.DebugOnly != 0 { // a constant needs no slot
		if n.X.Extra != nil && !classfile.FitsPool(n.X.Text) {
			e.exceeded(classfile.ErrStringSize, n.X.Pos)
		}
		e.asm.Anchor()
		return
	}
	e.declare(n.Var)
	if n.X != nil {
		e.pushAs(n.X, n.Var.Type)
		e.asm.Store(n.Var.Local)
	} else {
		e.asm.Anchor() // the scope starts here, as it would with a store
	}
}

// ifElse emits an if statement (JLS 14.9). One without else has an empty one.
func (e *Emitter) ifElse(n *ir.Node) {
	a := e.asm
	otherwise, end := a.NewLabel(), a.NewLabel()
	e.require(n.X, otherwise)
	e.statement(n.Y)
	a.Goto(end)
	a.Place(otherwise)
	if n.Z != nil {
		e.statement(n.Z)
	}
	a.Place(end)
}

// while emits a while or for statement (JLS 14.12, 14.14.1), with its test at the top.
func (e *Emitter) while(n *ir.Node) {
	a := e.asm
	head, loop := a.LoopHead(), e.enter(n)
	loop.again = a.NewLabel()
	if n.X != nil {
		a.Line(n.X.Pos)
		e.require(n.X, loop.end)
	}
	e.statement(n.Y)
	a.Place(loop.again)
	e.statements(n.List)
	e.closeLoop(loop, func() { a.Goto(head) })
}

// doWhile emits a do statement (JLS 14.13).
func (e *Emitter) doWhile(n *ir.Node) {
	a := e.asm
	head, loop := a.LoopHead(), e.enter(n)
	loop.again = a.NewLabel()
	e.statement(n.Y)
	a.Place(loop.again)
	e.closeLoop(loop, func() {
		a.Line(n.X.Pos)
		e.branch(n.X, outcomes{yes: head, no: loop.end, next: loop.end})
	})
}

// closeLoop ends a loop with the code that repeat emits, if that can be reached. An
// anchor follows, so that a break stays an instruction even where the jump back is bypassed.
func (e *Emitter) closeLoop(loop *enclosure, repeat func()) {
	if e.asm.Reachable() {
		repeat()
		e.asm.Anchor()
	}
	e.leave()
	e.asm.Place(loop.end)
}

// jump emits the Break or Continue n, which leads to target.
func (e *Emitter) jump(n *ir.Node, target asm.Label) {
	e.exit(e.enclosureOf(n.To), func() {
		e.asm.Line(n.Pos)
		e.asm.Goto(target)
	})
}

// returnStatement emits a Return. Its value waits in a variable while finally blocks run,
// since a handler in one of them would empty the stack.
func (e *Emitter) returnStatement(n *ir.Node) {
	a, result := e.asm, e.method.Proto.Result
	scope, waits := a.BeginScope(), n.X != nil && e.insideFinally()
	var saved asm.Local
	if n.X != nil {
		e.pushAs(n.X, result)
	}
	if waits {
		saved = a.Temporary(result)
		a.Store(saved)
	}
	e.exit(nil, func() {
		a.Line(n.Pos)
		if waits {
			a.Load(saved)
		}
		if n.X == nil {
			a.Return(classfile.Void)
		} else {
			a.Return(result.Kind)
		}
	})
	a.EndScope(scope)
}

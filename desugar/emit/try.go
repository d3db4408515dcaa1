package emit

import (
	"slices"

	"elvisc/classfile"
	"elvisc/desugar/ir"
)

// A cleanup is the code that runs on each way out of a Try or Monitor. It is
// copied there, and the copies are gaps in what the statement's handlers cover.
type cleanup struct {
	block   *ir.Node // the finally block, if there is one
	unlocks bool     // it exits the monitor in the local lock
	lock    int
	watch   *watch // the one around the statement
	gaps    []int  // the start and end of each; an odd length means that one is open
}

func (c *cleanup) hasCode() bool { return c.block != nil || c.unlocks }

// hasFinally reports whether a return passes a finally block, which may need the stack to itself.
func (e *Emitter) hasFinally() bool {
	return slices.ContainsFunc(e.scopes, func(s scope) bool { return s.cleanup != nil && s.cleanup.block != nil })
}

// clean emits the cleanup of the scope at index i, and opens a gap.
func (e *Emitter) clean(i int) {
	a, c := e.asm, e.scopes[i].cleanup
	if c == nil || !a.Reachable() {
		return
	}
	if c.unlocks {
		a.Load(c.lock)
		a.Monitor(classfile.Monitorexit)
	}
	c.gaps = append(c.gaps, a.PC())
	// Copies multiply with nesting, so there are no more once the method is too large.
	if c.block != nil && a.Size() <= classfile.MaxCodeSize {
		// The block stands outside the statement, and outside all within that.
		inner, innerWatch := slices.Clone(e.scopes[i:]), e.watch
		e.scopes, e.watch = e.scopes[:i], c.watch
		e.statement(c.block)
		e.scopes, e.watch = append(e.scopes, inner...), innerWatch
	}
}

// unwind emits the cleanups of the scopes from the innermost out to the one at index outermost.
func (e *Emitter) unwind(outermost int) {
	for i := len(e.scopes) - 1; i >= outermost; i-- {
		e.clean(i)
	}
}

// resumeProtection closes the gaps that unwind opened.
func (e *Emitter) resumeProtection(outermost int) {
	for i := len(e.scopes) - 1; i >= outermost; i-- {
		if c := e.scopes[i].cleanup; c != nil && len(c.gaps)%2 == 1 {
			c.gaps = append(c.gaps, e.asm.PC())
		}
	}
}

// monitor emits a synchronized statement (JVMS 3.14).
func (e *Emitter) monitor(n *ir.Node) {
	a := e.asm
	first := a.Slots()
	lock := a.Declare(e.table.Object, nil)
	e.push(n.X)
	a.Dup(1, 0)
	a.Store(lock)
	a.Monitor(classfile.Monitorenter)
	e.try(n, &cleanup{unlocks: true, lock: lock}, n.Y)
	a.EndScope(first)
}

// try emits the body, handlers and cleanup of a Try or Monitor.
func (e *Emitter) try(n *ir.Node, c *cleanup, body *ir.Node) {
	a := e.asm
	e.enter(n).cleanup, c.watch = c, e.watch
	self, first := len(e.scopes)-1, a.Slots()
	start := a.PC()
	entry := a.Save()
	e.statement(body)
	end := a.PC()
	covered := slices.Concat([]int{start}, c.gaps, []int{end})

	a.At(body.End())
	e.clean(self)
	a.At(n.End())
	var exits *classfile.Jump
	hasHandlers := start != end || c.unlocks
	if hasHandlers {
		exits = a.Jump(classfile.Goto)
	}
	e.resumeProtection(self)
	if n.Flags&ir.BodyOnly != 0 {
		c.block = nil
	}
	if start != end {
		for i, clause := range n.List {
			e.catch(clause, entry, covered)
			e.clean(self)
			if c.hasCode() || i < len(n.List)-1 || n.Flags&ir.BodyOnly != 0 {
				a.At(n.End())
				exits = classfile.Merge(exits, a.Jump(classfile.Goto))
			}
			e.resumeProtection(self)
		}
	}
	if c.hasCode() && hasHandlers {
		e.catchAll(n, entry, start)
	}
	e.leave()
	a.Land(exits)
	a.EndScope(first)
}

// catch emits a Catch for the given ranges, each a start and an end.
func (e *Emitter) catch(n *ir.Node, entry classfile.State, ranges []int) {
	a := e.asm
	target := a.BeginHandler(entry, n.Var.Type)
	for i := 0; i < len(ranges); i += 2 {
		for _, caught := range n.List {
			h := classfile.Handler{Start: ranges[i], End: ranges[i+1], Target: target, Type: caught.Of}
			a.Catch(h)
			if caught.Extra != nil && h.Start < h.End {
				for _, note := range caught.Notes {
					note.Handler = new(h)
				}
			}
		}
	}
	a.At(n.Pos)
	a.MarkLine()
	first := a.Slots()
	e.declare(n.Var)
	a.Store(n.Var.Slot)
	e.statement(n.Y)
	a.EndScope(first)
	a.At(n.Y.End())
}

// catchAll emits the handler that cleans up and throws again.
func (e *Emitter) catchAll(n *ir.Node, entry classfile.State, start int) {
	a, self := e.asm, len(e.scopes)-1
	c := e.scopes[self].cleanup
	// The cleanup's locals must not share a slot with a value that a return has saved.
	a.SkipUsedSlots()
	target := a.BeginHandler(entry, e.table.Throwable)
	if c.unlocks {
		a.At(n.End())
	} else {
		a.At(firstPosition(c.block))
	}
	a.MarkLine()
	for ; len(c.gaps) > 0; c.gaps = c.gaps[2:] {
		a.Catch(classfile.Handler{Start: start, End: c.gaps[0], Target: target})
		start = c.gaps[1]
	}
	thrown := e.spill(e.table.Throwable)
	e.clean(self)
	a.Catch(classfile.Handler{Start: start, End: c.gaps[0], Target: target})
	a.Settle()
	a.At(n.End())
	a.MarkLine()
	a.Load(thrown)
	a.Throw()
}

func firstPosition(block *ir.Node) ir.Pos {
	if len(block.List) == 0 {
		return block.Pos
	}
	return block.List[0].Pos
}

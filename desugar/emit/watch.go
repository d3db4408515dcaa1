package emit

import (
	"elvisc/classfile"
	"elvisc/desugar/ir"
)

// A watch collects the calls that a Watch covers.
type watch struct {
	handler *ir.Node
	state   classfile.State
	ranges  []int
}

// watched emits a Watch, with the function that emits its block.
func (e *Emitter) watched(n *ir.Node, block func(*ir.Node)) {
	outer := e.watch
	e.watch = &watch{handler: n.Y, state: e.asm.Save()}
	block(n.X)
	e.catchWatched()
	e.watch = outer
}

// catchWatched emits the handler for the calls collected so far.
func (e *Emitter) catchWatched() {
	w := e.watch
	if len(w.ranges) > 0 {
		skip := e.asm.Jump(classfile.Goto)
		e.catch(w.handler, w.state, w.ranges)
		e.asm.Land(skip)
		w.ranges = nil
	}
}

// invokeWatched writes the instruction of the Invoke n, which lies in a Watch.
func (e *Emitter) invokeWatched(n *ir.Node) {
	switch a := e.asm; {
	case n.Flags&ir.Watched != 0:
		start := a.PC()
		a.Invoke(n.Code, n.Member)
		e.watch.ranges = append(e.watch.ranges, start, a.PC())
	case n.Member.Name == "<init>":
		// No handler can cover code both before and after this is initialized.
		e.catchWatched()
		a.Invoke(n.Code, n.Member)
		e.watch.state = a.Save()
	default:
		a.Invoke(n.Code, n.Member)
	}
}

package asm

import (
	"cmp"
	"slices"

	"elvisc/classfile"
	"elvisc/classfile/slab"
)

// A Label names a basic block. It can be jumped to before it is placed. The zero Label names none.
type Label int32

// A block is a run of instructions, of which only the last can be a jump. Unless that
// instruction always leaves, the block runs on into the one that is placed next. It may be empty.
type block struct {
	start, end int32 // in code
	rank       int32 // its place in order

	// top, if set, is the type that the topmost operand has here, whichever path brought it.
	top *classfile.Type
	// origin is set for a handler: it is where the code that the handler protects begins.
	origin Label
	// The variables from firstEnded up to lastEnded go out of scope where the block starts.
	firstEnded, lastEnded Local
	// pos is where in the source the block starts. It counts only if the block is anchored.
	pos Pos

	reachable bool
	// anchored says that something other than a jump refers to the start of this block.
	// No jump is threaded through an anchor, and none is dropped that leaps over one.
	anchored bool
	isLoop   bool

	// The passes fill in the rest.
	targeted   bool  // a jump that is written leads here
	arrival    int32 // the last path that led here, in flow.arrivals, or 0
	stackAt    int32 // the operands on entry, in flow.saved
	stackDepth int32
}

// A cursor is where the caller is writing.
type cursor struct {
	current   Label // the block that takes instructions, or none after a jump
	reachable bool
	pos       Pos // of the next instruction
	nextSlot  int
	straight  int // how many instructions are not jumps, and so certain to be written
	hasJumps  bool
}

// NewLabel returns a label that is not yet placed.
func (a *Assembler) NewLabel() Label {
	a.blocks = append(a.blocks, block{pos: NoPos})
	return Label(len(a.blocks) - 1)
}

// NewLabelFor is NewLabel for a place where the topmost operand counts as a top, a
// supertype of whatever the paths bring.
func (a *Assembler) NewLabelFor(top *classfile.Type) Label {
	l := a.NewLabel()
	a.blocks[l].top = top
	return l
}

// Place starts the block l. The code before it runs on into it.
func (a *Assembler) Place(l Label) {
	b := &a.blocks[l]
	b.start, b.end, b.rank = int32(len(a.code)), int32(len(a.code)), int32(len(a.order))
	b.reachable = (b.reachable || a.reachable) && !a.isTooLong()
	a.order = append(a.order, l)
	a.current, a.reachable = l, b.reachable
}

// Anchor starts a block whose position the passes respect, and returns its label.
func (a *Assembler) Anchor() Label {
	l := a.NewLabel()
	a.blocks[l].anchored = true
	a.Place(l)
	return l
}

// LoopHead starts a block that later code may jump back to, and returns its label.
func (a *Assembler) LoopHead() Label {
	l := a.Anchor()
	b := &a.blocks[l]
	b.isLoop, b.targeted, b.pos = true, true, a.pos
	return l
}

// Reachable reports whether some path leads to the next instruction. Where none does,
// instructions are discarded, and the caller may as well skip them. That is also so once
// the method is too long, which keeps nested finally blocks from taking exponential time.
func (a *Assembler) Reachable() bool { return a.reachable }

func (a *Assembler) isTooLong() bool { return a.straight > classfile.MaxCodeSize }

// Line says where in the source the next instruction comes from. Those after it come from
// there too, until the next call. NoPos changes nothing, and nor does code that cannot be reached.
func (a *Assembler) Line(pos Pos) {
	if pos != NoPos && a.reachable {
		a.pos = pos
	}
}

// A Point is the place of an instruction.
type Point int32

// Here returns the place of the next instruction.
func (a *Assembler) Here() Point { return Point(len(a.code)) }

// add appends an instruction to the current block, if that can be reached.
func (a *Assembler) add(in instruction) {
	if !a.reachable {
		return
	}
	if a.current == 0 {
		a.Place(a.NewLabel())
	}
	a.code = slab.Extend(a.code)
	last := &a.code[len(a.code)-1] // filled in place, which is faster than copying in
	last.op, last.initializes, last.pops, last.delta, last.arg, last.pushes = in.op, in.initializes, in.pops, in.delta, in.arg, in.pushes
	last.pos, a.pos = a.pos, NoPos
	a.blocks[a.current].end++
	a.straight++
}

// leave ends the current block with an instruction after which control does not run on.
func (a *Assembler) leave(in instruction) {
	a.add(in)
	a.current, a.reachable = 0, false
}

// reach notes a jump to l from the current block.
func (a *Assembler) reach(l Label) {
	a.blocks[l].reachable, a.hasJumps = true, true
}

// Goto ends the block with a jump to l.
func (a *Assembler) Goto(l Label) {
	if a.reachable {
		a.reach(l)
		a.leave(instruction{op: opGoto, arg: int32(l)})
		a.straight--
	}
}

// If ends the block with the conditional jump op to l.
func (a *Assembler) If(op classfile.Opcode, l Label) {
	if !a.reachable {
		return
	}
	in := instruction{op: op, arg: int32(l), pops: 1}
	if op >= classfile.IfIcmpeq && op < classfile.Ifnull {
		in.pops = 2
	}
	a.reach(l)
	a.add(in)
	a.current = 0
}

// A Case says where a switch goes for one key.
type Case struct {
	Key   int32
	Label Label
}

// A switchTable holds the operands of a switch instruction.
type switchTable struct {
	first, last int // in graph.cases, sorted by key
	otherwise   Label
}

// Switch ends the block with a jump that depends on an int. The keys differ, and
// the labels are yet to be placed.
func (a *Assembler) Switch(cases []Case, otherwise Label) {
	if !a.reachable {
		return
	}
	first := len(a.cases)
	a.cases = append(a.cases, cases...)
	sorted := a.cases[first:]
	slices.SortFunc(sorted, func(x, y Case) int { return cmp.Compare(x.Key, y.Key) })
	target := func(l Label) {
		a.reach(l)
		a.blocks[l].anchored, a.blocks[l].targeted = true, true
	}
	for _, c := range sorted {
		target(c.Label)
	}
	target(otherwise)
	a.switches = append(a.switches, switchTable{first, len(a.cases), otherwise})
	a.leave(instruction{op: switchOpcode(sorted), arg: int32(len(a.switches) - 1), pops: 1})
}

// switchOpcode chooses the instruction for sorted cases. A table is faster, and is worth
// its holes while it has at most five entries for each key beyond the second.
func switchOpcode(cases []Case) classfile.Opcode {
	n := len(cases)
	if n > 0 && int64(cases[n-1].Key)-int64(cases[0].Key)+1 <= 5*int64(n-2) {
		return opTableswitch
	}
	return opLookupswitch
}

// hasCode reports whether b takes any room.
func (g *graph) hasCode(b *block) bool { return b.start < b.end && g.code[b.start].op != opDropped }

// last returns the instruction that ends b, or nil if b is empty.
func (g *graph) last(b *block) *instruction {
	if b.start == b.end {
		return nil
	}
	return &g.code[b.end-1]
}

// runsOn reports whether control can pass from the end of b to the block after it.
func (g *graph) runsOn(b *block) bool {
	in := g.last(b)
	return b.reachable && (in == nil || !in.leaves())
}

package classfile

import (
	"slices"

	"elvisc/classfile/slab"
)

// An Assembler turns the instructions of one method after another into Code.
// It follows the types on the operand stack and the locals that hold a value,
// and makes the stack map from them. Instructions that cannot be reached are
// dropped.
type Assembler struct {
	// Join returns a type to which both of two different reference types can
	// be assigned. It is asked where paths meet with those on the stack.
	Join func(a, b *Type) *Type
	// LineOf maps the positions given to At to lines. If it is nil, methods
	// have no LineNumberTable.
	LineOf func(pos int32) int
	// ListVars asks for a LocalVariableTable.
	ListVars bool

	pool *pool
	code []byte

	stack    []*Type // one for each slot; nil is the second half of a long or double
	assigned slotSet
	locals   []local // by slot, as far as is in scope
	maxStack int
	maxSlots int

	reachable bool
	arriving  *Jump // jumps to the next instruction
	needFrame bool  // the next instruction is a jump target
	pinned    bool  // the end of the code is referred to, and cannot move back
	wideJumps bool
	farJump   bool
	hasVars   bool  // some listed variable was assigned, if only for no instruction
	position  int32 // of the next instruction, or NoPosition

	entry    []*Type // the locals on entry, as a frame lists them
	frames   []frame
	lines    []lineEntry
	spans    []Span
	handlers []Handler

	store
}

// A store holds what lasts as long as the class is being written.
type store struct {
	codes      slab.Slab[Code]
	keptBytes  []byte
	keptFrames slab.Slab[frame]
	keptLines  slab.Slab[lineEntry]
	keptSpans  slab.Slab[Span]
	typeLists  slab.Slab[*Type]
	newObjects slab.Slab[Type]
	jumps      slab.Slab[Jump]
}

func (s *store) reset() {
	s.codes.Reset()
	s.keptBytes = s.keptBytes[:0]
	s.keptFrames.Reset()
	s.keptLines.Reset()
	s.keptSpans.Reset()
	s.typeLists.Reset()
	s.newObjects.Reset()
	s.jumps.Reset()
}

// NoPosition is the position that At ignores.
const NoPosition = -1

// Code is the finished body of a method. It is valid until the Writer that
// assembled it begins another class.
type Code struct {
	Handlers        []Handler
	TypeAnnotations []TypeAnnotation

	maxStack, maxSlots int
	bytes              []byte
	entry              []*Type
	frames             []frame
	lines              []lineEntry
	spans              []Span
	hasVars            bool
}

// A Handler is an entry of the exception table.
type Handler struct {
	Start, End, Target int
	Type               *Type // nil catches everything
}

type lineEntry struct{ pc, line uint16 }

// Begin starts a method. Its parameters, this included, are to be declared
// and marked as assigned before the call of Enter.
func (a *Assembler) Begin(wideJumps bool) {
	a.code, a.frames, a.lines = a.code[:0], a.frames[:0], a.lines[:0]
	a.spans, a.handlers = a.spans[:0], a.handlers[:0]
	a.stack, a.locals, a.assigned = a.stack[:0], a.locals[:0], slotSet{}
	a.maxStack, a.maxSlots = 0, 0
	a.reachable, a.arriving, a.needFrame, a.pinned = true, nil, false, false
	a.wideJumps, a.farJump, a.hasVars, a.position = wideJumps, false, false, NoPosition
}

// Enter marks the end of the parameters.
func (a *Assembler) Enter() { a.entry = a.frameLocals() }

// Finish ends the method. The error is a Limit.
func (a *Assembler) Finish() (*Code, error) {
	a.EndScope(0)
	switch {
	case len(a.code) > MaxCodeSize:
		return nil, ErrCodeSize
	case a.maxSlots > maxU2:
		return nil, ErrLocals
	case a.maxStack > maxU2:
		return nil, ErrStack
	case a.farJump:
		return nil, ErrFarJump
	}
	// A range that holds only a handler's first, one-byte instruction cannot throw.
	all := a.handlers
	var kept []Handler
	for _, h := range all {
		if h.Start == h.End || h.Start == h.End-1 && slices.ContainsFunc(all, func(o Handler) bool { return o.Target == h.Start }) {
			continue
		}
		kept = append(kept, h)
	}
	a.keptBytes = append(a.keptBytes, a.code...)
	code := a.codes.New()
	*code = Code{
		Handlers: kept, maxStack: a.maxStack, maxSlots: a.maxSlots, bytes: a.keptBytes[len(a.keptBytes)-len(a.code):],
		entry: a.entry, frames: a.keptFrames.Copy(a.frames), lines: a.keptLines.Copy(a.lines),
		spans: a.keptSpans.Copy(a.spans), hasVars: a.hasVars,
	}
	return code, nil
}

// Catch adds an entry to the exception table.
func (a *Assembler) Catch(h Handler) {
	if h.Type != nil {
		a.pool.class(h.Type)
	}
	a.handlers = append(a.handlers, h)
}

// Intern gives the class t its place in the pool ahead of its first use.
func (a *Assembler) Intern(t *Type) { a.pool.class(t) }

// Reachable reports whether the next instruction can be reached.
func (a *Assembler) Reachable() bool { return a.reachable || a.arriving != nil }

// Size returns the number of bytes written so far.
func (a *Assembler) Size() int { return len(a.code) }

// PC returns the offset of the next instruction, which then stays where it is.
func (a *Assembler) PC() int {
	a.Settle()
	a.MarkLine()
	a.pinned = true
	return len(a.code)
}

// At gives the next instruction the source position pos.
func (a *Assembler) At(pos int32) {
	if pos != NoPosition {
		a.position = pos
	}
}

// Position returns the position that the next instruction would get.
func (a *Assembler) Position() int32 { return a.position }

// SetPosition is At, but with NoPosition it leaves the next instruction on the line before.
func (a *Assembler) SetPosition(pos int32) { a.position = pos }

// MarkLine starts the line of the last position given, at once.
func (a *Assembler) MarkLine() {
	pos := a.position
	a.position = NoPosition
	if pos == NoPosition || !a.reachable || a.LineOf == nil {
		return
	}
	pc, line := len(a.code), a.LineOf(pos)
	if pc > maxU2 || line > maxU2 {
		return
	}
	n := len(a.lines)
	if n > 0 && int(a.lines[n-1].pc) == pc {
		n--
		a.lines = a.lines[:n]
	}
	if n == 0 || int(a.lines[n-1].line) != line {
		a.lines = append(a.lines, lineEntry{uint16(pc), uint16(line)})
	}
}

// start writes an opcode, unless it cannot be reached.
func (a *Assembler) start(op Opcode) bool {
	if a.arriving != nil {
		a.Settle()
	}
	if !a.reachable {
		return false
	}
	if a.position != NoPosition {
		a.MarkLine()
	}
	if a.needFrame {
		a.recordFrame()
	}
	a.code = append(a.code, byte(op))
	return true
}

// start2 is start for an instruction with a two-byte operand.
func (a *Assembler) start2(op Opcode, operand index) bool {
	if !a.start(op) {
		return false
	}
	a.code = append(a.code, byte(operand>>8), byte(operand))
	return true
}

func (a *Assembler) push(t *Type) {
	switch t.Kind {
	case Void:
		return
	case Reference, Int, Float:
		a.stack = append(a.stack, t)
	case Long, Double:
		a.stack = append(a.stack, t, nil)
	default:
		a.stack = append(a.stack, IntType)
	}
	a.maxStack = max(a.maxStack, len(a.stack))
}

func (a *Assembler) drop(slots int) { a.stack = a.stack[:len(a.stack)-slots] }

// Depth returns the number of slots on the operand stack.
func (a *Assembler) Depth() int { return len(a.stack) }

// Top returns the type of the value on top of the stack.
func (a *Assembler) Top() *Type {
	if t := a.stack[len(a.stack)-1]; t != nil {
		return t
	}
	return a.stack[len(a.stack)-2]
}

// Retype makes later frames give the type t to a reference on the stack, which
// lies depth slots below the top. Its value must be assignable to t.
func (a *Assembler) Retype(depth int, t *Type) {
	if a.reachable {
		a.stack[len(a.stack)-1-depth] = t
	}
}

package classfile

import (
	"cmp"
	"slices"
)

// A State is what is known of the stack and the locals at some instruction.
type State struct {
	stack    []*Type
	assigned slotSet
}

// Save returns the present state.
func (a *Assembler) Save() State { return State{a.typeLists.Copy(a.stack), a.assigned} }

// A Jump is a list, the latest first, of jumps that wait for one target. The
// empty list is nil. A list is used up by Merge, Land and LandAt.
type Jump struct {
	pc    int
	next  *Jump
	state State
}

// Merge returns the jumps of both lists.
func Merge(a, b *Jump) *Jump {
	var head *Jump
	tail := &head
	for a != nil && b != nil {
		if a.pc < b.pc {
			a, b = b, a
		}
		*tail, tail, a = a, &a.next, a.next
	}
	*tail = cmp.Or(a, b)
	return head
}

// LeaveScope says that the locals from slot first on are out of scope where
// the jumps land.
func (j *Jump) LeaveScope(first int) {
	for ; j != nil; j = j.next {
		j.state.assigned.removeFrom(first)
	}
}

// Jump writes a jump whose target is given later. Jumps that would land on a
// goto join it instead.
func (a *Assembler) Jump(op Opcode) *Jump {
	var joined *Jump
	if op == Goto {
		joined, a.arriving = a.arriving, nil
	}
	if op == Never || !a.Reachable() {
		return joined
	}
	if !a.wideJumps {
		a.start2(op, 0)
	} else {
		if op != Goto {
			a.start2(op.Negate(), 8)
		}
		a.start(gotoW)
		a.code = append(a.code, 0, 0, 0, 0)
		a.needFrame = op != Goto
	}
	a.drop(op.operands())
	a.pinned = a.wideJumps
	a.reachable = op != Goto

	pc := len(a.code) - 3
	if a.wideJumps {
		pc -= 2
	}
	j := a.jumps.New()
	j.pc, j.next, j.state = pc, joined, a.Save()
	return j
}

// Land makes the next instruction the target of j.
func (a *Assembler) Land(j *Jump) {
	if j != nil {
		a.arriving = Merge(j, a.arriving)
	}
}

// LandAt makes the instruction at pc, which Target returned, the target of j.
func (a *Assembler) LandAt(j *Jump, pc int) {
	if pc >= len(a.code) {
		a.arrive(j)
		return
	}
	for ; j != nil; j = j.next {
		pc = a.pastGoto(pc)
		a.patch(j.pc, pc)
		a.pinned = true
	}
}

// pastGoto returns where the goto at pc leads, or pc if there is none.
func (a *Assembler) pastGoto(pc int) int {
	if pc < len(a.code) && Opcode(a.code[pc]) == Goto {
		return pc + int(int16(be.Uint16(a.code[pc+1:])))
	}
	return pc
}

func (a *Assembler) patch(pc, target int) {
	switch distance := target - pc; {
	case a.wideJumps:
		be.PutUint32(a.code[pc+1:], uint32(distance))
	case distance != int(int16(distance)):
		a.farJump = true
	default:
		be.PutUint16(a.code[pc+1:], uint16(distance))
	}
}

// Settle completes the jumps that land on the next instruction, so that the
// stack and the locals are as that instruction finds them.
func (a *Assembler) Settle() {
	if j := a.arriving; j != nil {
		a.arriving = nil
		a.arrive(j)
	}
}

func (a *Assembler) arrive(j *Jump) {
	if j == nil {
		return
	}
	if !a.pinned && j.pc+3 == len(a.code) && Opcode(a.code[j.pc]) == Goto {
		a.retractGoto()
		if j = j.next; j == nil {
			return
		}
	}
	assigned := a.assigned
	for ; j != nil; j = j.next {
		a.patch(j.pc, len(a.code))
		if a.reachable {
			assigned.intersect(&j.state.assigned)
			a.joinStack(j.state.stack)
		} else {
			a.reachable = true
			assigned = j.state.assigned
			a.stack = append(a.stack[:0], j.state.stack...)
		}
	}
	a.pinned = true
	a.adopt(assigned)
	a.needFrame = true
}

// retractGoto takes back a goto that leads to the instruction after it.
func (a *Assembler) retractGoto() {
	end := len(a.code)
	for i := range a.locals {
		if a.locals[i].since == end {
			a.locals[i].since -= 3
		}
	}
	a.code = a.code[:end-3]
	a.reachable = true
}

func (a *Assembler) joinStack(other []*Type) {
	for i, t := range other {
		switch mine := a.stack[i]; {
		case mine == t || t == NullType:
		case mine == NullType:
			a.stack[i] = t
		default:
			a.stack[i] = a.Join(t, mine)
		}
	}
}

// Target returns the offset of the next instruction, to which later code may jump back.
func (a *Assembler) Target() int {
	pc := a.PC()
	a.needFrame = a.reachable
	return pc
}

// Resume returns the offset of the next instruction, which is reached from
// elsewhere, by a switch or an exception, with the state s.
func (a *Assembler) Resume(s State) int {
	pc := a.PC()
	a.reachable = true
	a.adopt(s.assigned)
	a.stack = append(a.stack[:0], s.stack...)
	a.needFrame = true
	return pc
}

// BeginHandler is Resume with nothing on the stack but an exception of type t.
func (a *Assembler) BeginHandler(s State, t *Type) int {
	pc := a.Resume(State{assigned: s.assigned})
	a.push(t)
	return pc
}

// A Switch is a tableswitch or lookupswitch whose targets are still to come.
type Switch struct {
	State State // at each of its targets

	pc, table int
	isTable   bool
	low, high int32
	cases     []switchCase
}

type switchCase struct {
	key    int32
	target int
}

// Switch pops an int and jumps on it. It chooses the instruction by the keys,
// trading size for speed. The next instruction must be reachable.
func (a *Assembler) Switch(keys []int32) *Switch {
	s := &Switch{pc: a.PC(), cases: make([]switchCase, 0, len(keys))}
	n := int64(len(keys))
	words := 2 + 2*n
	if n > 0 {
		s.low, s.high = slices.Min(keys), slices.Max(keys)
		span := int64(s.high) - int64(s.low) + 1
		if s.isTable = 4+span+3*3 <= 3+2*n+3*n; s.isTable {
			words = 3 + span
		}
	}
	if s.isTable {
		a.start(tableswitch)
	} else {
		a.start(lookupswitch)
	}
	a.drop(1)
	s.table = (len(a.code) + 3) &^ 3
	a.code = append(a.code, make([]byte, s.table-len(a.code)+4*int(words))...)
	s.State = a.Save()
	a.reachable = false
	return s
}

// Case sets the target of one key.
func (s *Switch) Case(key int32, pc int) { s.cases = append(s.cases, switchCase{key, pc}) }

// EndSwitch completes s, with otherwise as the target of every other value.
func (a *Assembler) EndSwitch(s *Switch, otherwise int) {
	put := func(word, v int) { be.PutUint32(a.code[s.table+4*word:], uint32(v)) }
	put(0, otherwise-s.pc)
	if s.isTable {
		put(1, int(s.low))
		put(2, int(s.high))
		for i := range int(s.high) - int(s.low) + 1 {
			put(3+i, otherwise-s.pc)
		}
		for _, c := range s.cases {
			put(3+int(c.key)-int(s.low), c.target-s.pc)
		}
		return
	}
	slices.SortFunc(s.cases, func(x, y switchCase) int { return cmp.Compare(x.key, y.key) })
	put(1, len(s.cases))
	for i, c := range s.cases {
		put(2+2*i, int(c.key))
		put(3+2*i, c.target-s.pc)
	}
}

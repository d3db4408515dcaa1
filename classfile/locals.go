package classfile

// A Var describes a local variable to debuggers.
type Var struct {
	Name      string // empty for one that the tables leave out
	Type      *Type
	Signature *Signature // for the LocalVariableTypeTable, or nil
	// Spans, if it is not nil, collects where the variable holds a value.
	Spans *[]Span
}

// A Span is a range of code in which a variable holds a value.
type Span struct {
	Start, Length, Slot int

	variable *Var
}

type local struct {
	typ      *Type // nil in the second slot of a long or double
	variable *Var
	since    int // the start of the open span, or -1
}

// Slots returns the number of slots in scope, which is the next free one.
func (a *Assembler) Slots() int { return len(a.locals) }

// Declare returns the slot of a new, unassigned local of type t, which v
// describes unless it is nil.
func (a *Assembler) Declare(t *Type, v *Var) int {
	a.Settle()
	slot := len(a.locals)
	a.locals = append(a.locals, local{typ: t, variable: v, since: -1})
	if t.Kind.Width() == 2 {
		a.locals = append(a.locals, local{since: -1})
	}
	a.maxSlots = max(a.maxSlots, len(a.locals))
	a.assigned.remove(slot)
	return slot
}

// SkipUsedSlots keeps later locals out of every slot used so far.
func (a *Assembler) SkipUsedSlots() {
	for len(a.locals) < a.maxSlots {
		a.locals = append(a.locals, local{since: -1})
	}
}

// EndScope ends the locals from slot first on.
func (a *Assembler) EndScope(first int) {
	all := a.locals
	if first >= len(all) {
		return
	}
	for slot := first; slot < len(all); slot++ {
		if all[slot].since >= 0 {
			a.locals = all[:first] // jumps that land now find these out of scope
			a.endSpan(&all[slot], slot)
		}
		a.assigned.remove(slot)
	}
	a.locals = all[:first]
}

// MarkAssigned says that the local in slot holds a value from here on.
func (a *Assembler) MarkAssigned(slot int) {
	if l := &a.locals[slot]; l.typ != nil {
		a.assigned.add(slot)
		if l.since < 0 {
			l.since = len(a.code)
		}
	}
}

// markUnassigned says that the local in slot holds no value from here on.
func (a *Assembler) markUnassigned(slot int) {
	a.assigned.remove(slot)
	if slot < len(a.locals) && a.locals[slot].since >= 0 {
		a.endSpan(&a.locals[slot], slot)
	}
}

func (a *Assembler) endSpan(l *local, slot int) {
	pc := a.PC()
	span := Span{Start: l.since, Length: pc - l.since, Slot: slot, variable: l.variable}
	l.since = -1
	if span.Start < 0 || l.variable == nil {
		return
	}
	listed := a.ListVars && l.variable.Name != ""
	a.hasVars = a.hasVars || listed
	if span.Length <= 0 {
		return
	}
	if listed {
		a.spans = append(a.spans, span)
	}
	if spans := l.variable.Spans; spans != nil {
		*spans = append(*spans, span)
	}
}

// adopt makes assigned the locals that hold a value.
func (a *Assembler) adopt(assigned slotSet) {
	if a.assigned.low != assigned.low || len(a.assigned.high)+len(assigned.high) > 0 {
		a.assigned.differences(&assigned, func(slot int) {
			switch {
			case slot >= len(a.locals):
			case assigned.has(slot):
				a.MarkAssigned(slot)
			default:
				a.markUnassigned(slot)
			}
		})
	}
	a.assigned = assigned
}

// access writes a load or store, in its short form where there is one.
func (a *Assembler) access(op, short Opcode, slot int) bool {
	k := Opcode(a.locals[slot].typ.Kind.OnStack())
	switch {
	case slot <= 3:
		return a.start(short + 4*k + Opcode(slot))
	case slot <= 0xFF:
		if a.start(op + k) {
			a.code = append(a.code, byte(slot))
		}
	case a.start(wide):
		a.code = append(a.code, byte(op+k), byte(slot>>8), byte(slot))
	}
	return a.reachable
}

// Load pushes the local in slot.
func (a *Assembler) Load(slot int) {
	if a.access(iload, iload0, slot) {
		a.push(a.locals[slot].typ)
	}
}

// Store pops a value into the local in slot.
func (a *Assembler) Store(slot int) {
	if a.access(istore, istore0, slot) {
		a.drop(a.locals[slot].typ.Kind.Width())
		a.MarkAssigned(slot)
	}
}

// Increment adds by to the int in slot.
func (a *Assembler) Increment(slot int, by int16) {
	if slot <= 0xFF && by == int16(int8(by)) {
		if a.start(iinc) {
			a.code = append(a.code, byte(slot), byte(by))
		}
	} else if a.start(wide) {
		a.code = append(a.code, byte(iinc), byte(slot>>8), byte(slot), byte(by>>8), byte(by))
	}
}

// Package emit selects instructions. In goes a class of lowered trees; out come
// the bytes of its class file, or the limits of the JVM that it exceeds. It
// assumes that the trees are well typed, and that every variable is assigned
// before it is read.
package emit

import (
	"errors"
	"slices"

	"elvisc/classfile"
	"elvisc/desugar/erase"
	"elvisc/desugar/ir"
)

// Options are what stays the same throughout a compilation.
type Options struct {
	Vars   bool // write the local variable tables
	Concat Concat
}

// An Excess is a limit of the JVM that is exceeded at Pos.
type Excess struct {
	Limit classfile.Limit
	Pos   ir.Pos
}

// An Emitter writes one class after another, on one goroutine.
type Emitter struct {
	Options
	table *erase.Table
	asm   *classfile.Assembler

	method   *ir.Method
	scopes   []scope // the statements around the one being emitted that jumps must know of
	watch    *watch
	excesses []Excess
}

// New returns an Emitter that writes with the table's Writer.
func New(table *erase.Table, options Options) *Emitter {
	e := &Emitter{Options: options, table: table, asm: &table.Writer.Assembler}
	e.asm.Join, e.asm.ListVars = table.Join, options.Vars
	return e
}

// Class returns the class file of c, or else what it exceeds. If lineOf is nil,
// the file has no line numbers.
func (e *Emitter) Class(c *ir.ClassFile, lineOf func(ir.Pos) int) ([]byte, []Excess) {
	e.table.Writer.Begin()
	e.asm.LineOf, e.excesses = lineOf, nil
	for _, t := range c.Uses {
		e.asm.Intern(t)
	}
	for _, m := range c.Bodies {
		e.assemble(m)
	}
	if e.excesses != nil {
		return nil, e.excesses
	}
	bytes, err := e.table.Writer.Finish(&c.Class)
	e.exceeded(err, c.Pos)
	return bytes, e.excesses
}

func (e *Emitter) exceeded(err error, pos ir.Pos) {
	if err == nil {
		return
	}
	if limit, ok := errors.AsType[classfile.Limit](err); ok && !slices.Contains(e.excesses, Excess{limit, pos}) {
		e.excesses = append(e.excesses, Excess{limit, pos})
	}
}

func (e *Emitter) checkDimensions(t *classfile.Type, pos ir.Pos) {
	if t.Elem != nil && t.Dimensions() > classfile.MaxDimensions {
		e.exceeded(classfile.ErrDimensions, pos)
	}
}

func (e *Emitter) assemble(m *ir.Method) {
	slots := m.Proto.Slots
	if m.Flags&classfile.AccStatic == 0 {
		slots++
	}
	if slots > classfile.MaxParameters {
		e.exceeded(classfile.ErrParameters, m.Pos)
		return
	}
	e.checkDimensions(m.Proto.Result, m.Pos)
	if m.Body == nil {
		return
	}
	code, err := e.body(m, false)
	if errors.Is(err, classfile.ErrFarJump) {
		code, err = e.body(m, true)
	}
	if e.exceeded(err, m.Pos); err == nil {
		m.Code = code
		if len(m.Notes) > 0 {
			placeNotes(m)
		}
	}
}

func (e *Emitter) body(m *ir.Method, wideJumps bool) (*classfile.Code, error) {
	a := e.asm
	e.method, e.scopes, e.watch = m, e.scopes[:0], nil
	resetNotes(m)
	a.Begin(wideJumps)
	if m.Self != nil {
		t := m.Self.Type
		if m.Name == "<init>" && t != e.table.Object {
			t = a.UninitializedThis(t)
		}
		a.MarkAssigned(a.Declare(t, &m.Self.Var))
	}
	for i, v := range m.Params {
		described := &v.Var
		if i < m.Captured {
			described = &classfile.Var{Name: v.Label, Type: v.Type}
		}
		e.checkDimensions(v.Type, m.Pos)
		v.Slot, v.Home = a.Declare(v.Type, described), m
		a.MarkAssigned(v.Slot)
	}
	a.Enter()

	a.At(m.Body.Pos)
	if m.Body.Op == ir.Watch {
		e.watched(m.Body, e.statements)
	} else {
		e.statements(m.Body)
	}
	if a.Reachable() {
		a.At(m.Body.End())
		if m.Proto.Result.Kind == classfile.Void {
			a.Return(classfile.Void)
		} else {
			// The language proves that no path ends here, but the verifier cannot.
			here := a.Target()
			a.LandAt(a.Jump(classfile.Goto), here)
		}
	}
	return a.Finish()
}

// declare brings v into scope.
func (e *Emitter) declare(v *ir.Var) {
	v.Slot, v.Home = e.asm.Declare(v.Type, &v.Var), e.method
}

// spill pops the value on top of the stack into a new local of type t.
func (e *Emitter) spill(t *classfile.Type) int {
	slot := e.asm.Declare(t, nil)
	e.asm.Store(slot)
	return slot
}

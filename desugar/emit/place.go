package emit

import (
	"elvisc/classfile"
	"elvisc/desugar/ir"
)

// locate pushes what identifies the place n, and returns how many slots that takes.
func (e *Emitter) locate(n *ir.Node) int {
	switch n.Op {
	case ir.Field:
		e.push(n.X)
		return 1
	case ir.Element:
		e.push(n.X)
		e.pushAs(n.Y, classfile.IntType)
		return 2
	case ir.Static:
		if n.X != nil {
			e.discard(n.X)
		}
	}
	return 0
}

// fetch pushes the value in the located place n.
func (e *Emitter) fetch(n *ir.Node) {
	switch a := e.asm; {
	case n.Op == ir.Field:
		a.Field(classfile.Getfield, n.Member)
	case n.Op == ir.Static:
		a.Field(classfile.Getstatic, n.Member)
	case n.Op == ir.Element:
		a.LoadElement(n.Type)
	case n.Var.Field != nil && n.Var.Home != e.method:
		a.Load(0)
		a.Field(classfile.Getfield, n.Var.Field)
	default:
		a.Load(n.Var.Slot)
	}
}

// store pops a value into the located place n.
func (e *Emitter) store(n *ir.Node) {
	switch n.Op {
	case ir.Field:
		e.asm.Field(classfile.Putfield, n.Member)
	case ir.Static:
		e.asm.Field(classfile.Putstatic, n.Member)
	case ir.Element:
		e.asm.StoreElement(n.Type.Kind)
	default:
		e.asm.Store(n.Var.Slot)
	}
}

// refetch locates n and pushes its value, leaving it located beneath.
func (e *Emitter) refetch(n *ir.Node) int {
	width := e.locate(n)
	if width > 0 {
		e.asm.Dup(width, 0)
	}
	e.fetch(n)
	return width
}

// assignment emits any expression that changes a place, and leaves its value if keep is set.
func (e *Emitter) assignment(n *ir.Node, keep bool) {
	a, place := e.asm, n.X
	var width int
	switch n.Op {
	case ir.Assign:
		width = e.locate(place)
		e.pushAs(n.Y, place.Type)
		if n.Y.Type == classfile.NullType {
			a.Retype(0, place.Type)
		}
	case ir.Append:
		width = e.append(n)
	case ir.Update:
		if by, ok := increment(n); ok {
			e.incrementLocal(place, by, false, keep)
			return
		}
		width = e.refetch(place)
		a.Convert(place.Type.Kind, n.Of.Kind)
		e.operate(n, n.Of)
		a.Convert(n.Of.Kind, place.Type.Kind)
	default:
		post := keep && n.Op == ir.PostStep
		if isIntLocal(place) {
			e.incrementLocal(place, int32(n.Bits), post, keep && !post)
			return
		}
		width = e.refetch(place)
		if post {
			a.Dup(place.Type.Kind.Width(), width)
			keep = false
		}
		e.step(place.Type, n.Bits)
	}
	if keep {
		a.Dup(place.Type.Kind.Width(), width)
	}
	e.store(place)
}

// step adds 1 or -1 to the value of type t on the stack.
func (e *Emitter) step(t *classfile.Type, by int64) {
	kind := t.Kind.OnStack()
	e.constant(&ir.Node{Type: classfile.IntType, Bits: 1}, classfile.Primitive(kind))
	if by > 0 {
		e.asm.Arithmetic(classfile.Iadd, kind)
	} else {
		e.asm.Arithmetic(classfile.Isub, kind)
	}
	e.asm.Convert(kind, t.Kind)
}

func isIntLocal(n *ir.Node) bool { return n.Op == ir.Local && n.Type.Kind.OnStack() == classfile.Int }

// increment returns the constant that the Update n adds to a local, if it is of that kind.
func increment(n *ir.Node) (int32, bool) {
	if !isIntLocal(n.X) || n.Y.Op != ir.Const || n.Y.Type.Kind.OnStack() != classfile.Int {
		return 0, false
	}
	if n.Code == classfile.Isub {
		return -int32(n.Y.Bits), true
	}
	return int32(n.Y.Bits), n.Code == classfile.Iadd
}

func (e *Emitter) incrementLocal(local *ir.Node, by int32, loadBefore, loadAfter bool) {
	a, slot := e.asm, local.Var.Slot
	if loadBefore {
		a.Load(slot)
	}
	if local.Type.Kind == classfile.Int && by == int32(int16(by)) {
		a.Increment(slot, int16(by))
	} else {
		op := classfile.Iadd
		if by < 0 {
			op, by = classfile.Isub, -by
		}
		a.Load(slot)
		a.Int(by)
		a.Arithmetic(op, classfile.Int)
		a.Convert(classfile.Int, local.Type.Kind)
		a.Store(slot)
	}
	if loadAfter {
		a.Load(slot)
	}
}

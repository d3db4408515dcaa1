package classfile

import (
	"math"
	"slices"
)

// Null pushes null.
func (a *Assembler) Null() {
	if a.start(aconstNull) {
		a.push(NullType)
	}
}

// Int pushes v with the shortest instruction.
func (a *Assembler) Int(v int32) {
	switch {
	case v >= -1 && v <= 5:
		a.start(iconst0 + Opcode(v))
	case v == int32(int8(v)):
		if a.start(bipush) {
			a.code = append(a.code, byte(v))
		}
	case v == int32(int16(v)):
		a.start2(sipush, index(v))
	default:
		a.Ldc(IntConst(v), IntType)
		return
	}
	if a.reachable {
		a.push(IntType)
	}
}

// Long pushes v with the shortest instruction.
func (a *Assembler) Long(v int64) {
	if v != 0 && v != 1 {
		a.Ldc(LongConst(v), LongType)
	} else if a.start(lconst0 + Opcode(v)) {
		a.push(LongType)
	}
}

// Float pushes v with the shortest instruction.
func (a *Assembler) Float(v float32) {
	if math.Float32bits(v) != 0 && v != 1 && v != 2 {
		a.Ldc(FloatConst(v), FloatType)
	} else if a.start(fconst0 + Opcode(v)) {
		a.push(FloatType)
	}
}

// Double pushes v with the shortest instruction.
func (a *Assembler) Double(v float64) {
	if math.Float64bits(v) != 0 && v != 1 {
		a.Ldc(DoubleConst(v), DoubleType)
	} else if a.start(dconst0 + Opcode(v)) {
		a.push(DoubleType)
	}
}

// Ldc pushes c, whose type is t, from the pool.
func (a *Assembler) Ldc(c Constant, t *Type) {
	switch i := a.pool.constant(&c); {
	case t.Kind.Width() == 2:
		a.start2(ldc2W, i)
	case i > 0xFF:
		a.start2(ldcW, i)
	case a.start(ldc):
		a.code = append(a.code, byte(i))
	}
	if a.reachable {
		a.push(t)
	}
}

// Pop discards a value of kind k.
func (a *Assembler) Pop(k Kind) {
	if w := k.Width(); w > 0 && a.start(pop+Opcode(w-1)) {
		a.drop(w)
	}
}

// Dup copies the top slots of the stack, one or two, to beneath the under
// slots, at most two, that lie below them.
func (a *Assembler) Dup(slots, under int) {
	if a.start(dup + Opcode(slots-1)*(dup2-dup) + Opcode(under)) {
		var top [2]*Type
		from := len(a.stack) - slots
		copy(top[:], a.stack[from:])
		a.stack = slices.Insert(a.stack, from-under, top[:slots]...)
		a.maxStack = max(a.maxStack, len(a.stack))
	}
}

// Swap exchanges the top two slots.
func (a *Assembler) Swap() {
	if a.start(swap) {
		n := len(a.stack)
		a.stack[n-1], a.stack[n-2] = a.stack[n-2], a.stack[n-1]
	}
}

// Arithmetic applies op, one of Iadd to Ixor, to operands of kind k. The
// distance of a shift is an int.
func (a *Assembler) Arithmetic(op Opcode, k Kind) {
	if !a.start(op + Opcode(k)) {
		return
	}
	switch op {
	case Ineg:
	case Ishl, Ishr, Iushr:
		a.drop(1)
	default:
		a.drop(k.Width())
	}
}

// Compare writes op, one of Lcmp to Dcmpg.
func (a *Assembler) Compare(op Opcode) {
	if a.start(op) {
		a.drop(2 * a.Top().Kind.Width())
		a.push(IntType)
	}
}

// Convert changes the primitive on top of the stack from one kind to another.
func (a *Assembler) Convert(from, to Kind) {
	if from == to {
		return
	}
	if f, t := from.OnStack(), to.OnStack(); f != t {
		column := t
		if t > f {
			column--
		}
		if a.start(i2l + Opcode(3*f+column)) {
			a.drop(f.Width())
			a.push(Primitive(t))
		}
	}
	if to != to.OnStack() {
		a.start(i2b + elementOffset(to) - Opcode(Byte))
	}
}

// elementOffset returns what to add to iaload or iastore for elements of kind k.
func elementOffset(k Kind) Opcode {
	if k == Boolean {
		return Opcode(Byte)
	}
	return Opcode(k)
}

// LoadElement replaces an array and an index by the element. Its type is
// that of the array's elements, and elem where the array is just null.
func (a *Assembler) LoadElement(elem *Type) {
	if a.start(iaload + elementOffset(elem.Kind)) {
		if array := a.stack[len(a.stack)-2]; array.Elem != nil {
			elem = array.Elem
		}
		a.drop(2)
		a.push(elem)
	}
}

// StoreElement stores a value of kind k in an array.
func (a *Assembler) StoreElement(k Kind) {
	if a.start(iastore + elementOffset(k)) {
		a.drop(2 + k.Width())
	}
}

// Length replaces an array by its length.
func (a *Assembler) Length() {
	if a.start(arraylength) {
		a.stack[len(a.stack)-1] = IntType
	}
}

var arrayCodes = [...]byte{Boolean: 4, Char: 5, Float: 6, Double: 7, Byte: 8, Short: 9, Int: 10, Long: 11}

// NewArray creates an array of type t from the given number of lengths.
func (a *Assembler) NewArray(t *Type, lengths int) {
	switch {
	case lengths > 1:
		if a.start2(multianewarray, a.pool.class(t)) {
			a.code = append(a.code, byte(lengths))
		}
	case t.Elem.Kind == Reference:
		a.start2(anewarray, a.pool.class(t.Elem))
	case a.start(newarray):
		a.code = append(a.code, arrayCodes[t.Elem.Kind])
	}
	if a.reachable {
		a.drop(lengths)
		a.push(t)
	}
}

// New pushes an uninitialized instance of t.
func (a *Assembler) New(t *Type) {
	if a.start2(opNew, a.pool.class(t)) {
		a.push(a.uninitialized(t, len(a.code)-3))
	}
}

// UninitializedThis returns the type that this has in a constructor of t
// until it calls another.
func (a *Assembler) UninitializedThis(t *Type) *Type { return a.uninitialized(t, -1) }

func (a *Assembler) uninitialized(t *Type, createdAt int) *Type {
	object := a.newObjects.New()
	object.Kind, object.becomes, object.createdAt = Reference, t, createdAt
	return object
}

// Cast checks that the reference on top of the stack is a t.
func (a *Assembler) Cast(t *Type) {
	if a.start2(checkcast, a.pool.class(t)) {
		a.stack[len(a.stack)-1] = t
	}
}

// InstanceOf replaces a reference by whether it is a t.
func (a *Assembler) InstanceOf(t *Type) {
	if a.start2(instanceof, a.pool.class(t)) {
		a.stack[len(a.stack)-1] = IntType
	}
}

// Field writes op, one of Getstatic to Putfield.
func (a *Assembler) Field(op Opcode, f *Member) {
	if !a.start2(op, a.pool.member(f)) {
		return
	}
	if op >= Getfield {
		a.drop(1)
	}
	if op == Getstatic || op == Getfield {
		a.push(f.Type)
	} else {
		a.drop(f.Type.Kind.Width())
	}
}

// Invoke writes op, one of Invokevirtual to Invokeinterface.
func (a *Assembler) Invoke(op Opcode, m *Member) {
	if !a.start2(op, a.pool.member(m)) {
		return
	}
	if op == Invokeinterface {
		a.code = append(a.code, byte(m.Proto.Slots+1), 0)
	}
	a.drop(m.Proto.Slots)
	if op != Invokestatic {
		receiver := a.Top()
		a.drop(1)
		if receiver.becomes != nil {
			a.initialize(receiver)
		}
	}
	a.push(m.Proto.Result)
}

// initialize gives every copy of a new object its class.
func (a *Assembler) initialize(object *Type) {
	for i, t := range a.stack {
		if t == object {
			a.stack[i] = object.becomes
		}
	}
	for i := range a.locals {
		if a.locals[i].typ == object {
			a.locals[i].typ = object.becomes
		}
	}
}

// InvokeDynamic calls through the call site d.
func (a *Assembler) InvokeDynamic(d *Dynamic) {
	if a.start2(invokedynamic, a.pool.dynamic(d)) {
		a.code = append(a.code, 0, 0)
		a.drop(d.Proto.Slots)
		a.push(d.Proto.Result)
	}
}

// Monitor writes Monitorenter or Monitorexit.
func (a *Assembler) Monitor(op Opcode) {
	if a.start(op) {
		a.drop(1)
	}
}

// Return leaves the method with a value of kind k, which may be Void.
func (a *Assembler) Return(k Kind) {
	op := vreturn
	if k != Void {
		op = ireturn + Opcode(k.OnStack())
	}
	if a.start(op) {
		a.drop(k.Width())
		a.reachable = false
	}
}

// Throw throws the exception on top of the stack.
func (a *Assembler) Throw() {
	if a.start(athrow) {
		a.stack = a.stack[:0]
		a.reachable = false
	}
}

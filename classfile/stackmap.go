package classfile

import "slices"

// A frame gives the types at one instruction, a long or double as one entry.
// A nil local holds no value.
type frame struct {
	pc            int
	locals, stack []*Type
}

func (a *Assembler) frameLocals() []*Type {
	var buffer [32]*Type
	types, used := buffer[:0], 0
	for slot := 0; slot < len(a.locals); slot++ {
		t := a.locals[slot].typ
		if t == nil || !a.assigned.has(slot) {
			types = append(types, nil)
			continue
		}
		if t.Kind.OnStack() == Int {
			t = IntType
		}
		types = append(types, t)
		used = len(types)
		slot += t.Kind.Width() - 1
	}
	types = types[:used]
	if n := len(a.frames); n > 0 && slices.Equal(a.frames[n-1].locals, types) {
		return a.frames[n-1].locals
	}
	return a.typeLists.Copy(types)
}

func (a *Assembler) recordFrame() {
	a.needFrame, a.pinned = false, true
	if len(a.code) > maxU2 {
		return
	}
	f := frame{pc: len(a.code), locals: a.frameLocals()}
	f.stack = slices.DeleteFunc(a.typeLists.Copy(a.stack), func(t *Type) bool { return t == nil })
	if n := len(a.frames); n > 0 && a.frames[n-1].pc == f.pc {
		a.frames = a.frames[:n-1]
	}
	a.frames = append(a.frames, f)
}

// stackMapTable writes each frame in the shortest form (JVMS 4.7.4).
func (w *Writer) stackMapTable(c *Code) {
	w.count(len(c.frames))
	previous := frame{pc: -1, locals: c.entry}
	for _, f := range c.frames {
		delta := f.pc - previous.pc - 1
		grown := len(f.locals) - len(previous.locals)
		shared := min(len(f.locals), len(previous.locals))
		related := slices.Equal(f.locals[:shared], previous.locals[:shared])
		switch {
		case related && grown == 0 && len(f.stack) <= 1 && delta < 64:
			w.u1(64*len(f.stack) + delta)
			w.frameTypes(f.stack)
		case related && grown == 0 && len(f.stack) == 1:
			w.u1(247)
			w.u2(delta)
			w.frameTypes(f.stack)
		case related && len(f.stack) == 0 && grown >= -3 && grown <= 3:
			w.u1(251 + grown)
			w.u2(delta)
			w.frameTypes(f.locals[shared:])
		default:
			w.u1(255)
			w.u2(delta)
			w.u2(len(f.locals))
			w.frameTypes(f.locals)
			w.u2(len(f.stack))
			w.frameTypes(f.stack)
		}
		previous = f
	}
}

var frameTags = [...]int{Int: 1, Float: 2, Double: 3, Long: 4}

func (w *Writer) frameTypes(types []*Type) {
	for _, t := range types {
		switch {
		case t == nil:
			w.u1(0)
		case t.Kind != Reference:
			w.u1(frameTags[t.Kind])
		case t == NullType:
			w.u1(5)
		case t.becomes == nil:
			w.u1(7)
			w.class(t)
		case t.createdAt < 0:
			w.u1(6)
		default:
			w.u1(8)
			w.u2(t.createdAt)
		}
	}
}

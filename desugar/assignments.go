package desugar

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/classfile"
	"elvisc/desugar/erase"
	"elvisc/desugar/ir"
	"elvisc/frontend/syntax"
)

// assign lowers = (JLS 15.26.1).
func (l *lowering) assign(e *typed.Assign) *ir.Node {
	p := l.place(e.Target)
	return l.write(p, e.Pos, func() *ir.Node { return l.stored(e.Value, e.Target, p) })
}

// stored converts value for the variable target, whose place is p.
func (l *lowering) stored(value, target typed.Expr, p place) *ir.Node {
	n := l.expr(value)
	if n.Type.IsPrimitive() {
		n = l.convert(n, value.Info(), l.Table.Type(target.Info().Type))
	}
	return l.convert(n, value.Info(), p.Type)
}

// compoundAssign lowers op= (JLS 15.26.2).
func (l *lowering) compoundAssign(e *typed.CompoundAssign) *ir.Node {
	p := l.place(e.Target)
	left, right := l.Table.Type(e.Left), l.Table.Type(e.Right)
	isAppend := left.Kind == classfile.Reference
	if !isAppend && p.Type.Kind == classfile.Reference || changesItself(e) {
		return l.readAndWrite(e, p)
	}
	n := l.At(e.Pos).Node(ir.Update, nil)
	n.Code, n.Of = opcodes[e.Op], left
	if !isAppend {
		n.Y = l.Arena.Nodes.Add(ir.Node{Type: right})
		return l.change(p, n, func() { n.Y = l.value(e.Value, right) })
	}
	n.Op, n.Of = ir.Append, l.Table.Type(e.Type)
	return l.asComputed(l.change(p, n, func() { n.List = l.strings(e.Value, nil) }), p, e.Type)
}

// readAndWrite lowers e, whose variable is p, as the plain assignment v = (T) (v op value).
// The operands of v are evaluated once, beforehand.
func (l *lowering) readAndWrite(e *typed.CompoundAssign, p place) *ir.Node {
	b := l.At(e.Start)
	left, right := l.Table.Type(e.Left), l.Table.Type(e.Right)
	p, stmts := l.stabilize(b, p, nil)
	n := l.write(p, e.Start, func() *ir.Node {
		if left.Kind != classfile.Reference {
			return l.recompute(p, e.Target, left, opcodes[e.Op], func() *ir.Node { return l.value(e.Value, right) })
		}
		joined := b.Node(ir.Concat, l.Table.String)
		joined.List = l.strings(e.Value, l.List(l.read(p)))
		return joined
	})
	return l.At(p.accessPos(e.Start)).Let(l.asComputed(n, p, e.Type), stmts...)
}

// asComputed gives n, which stores a box or a string in p, that value's type t
// in place of the erasure of p's.
func (l *lowering) asComputed(n *ir.Node, p place, t types.Type) *ir.Node {
	erased := l.Table.Type(t)
	if p.hidden == nil && (erased == l.Table.String || erase.Unboxed(erased) != nil) {
		n.Type = erased
	}
	return n
}

// changesItself reports whether the right side of e applies an operator to e's
// own variable. The old value must be saved before that happens (JLS 15.26.2), so iinc will not do:
//
//	int i = 1; i += i++; // 2, not 3
func changesItself(e *typed.CompoundAssign) bool {
	if _, isConst := e.Value.(*typed.Const); isConst {
		return false
	}
	found := false
	v := typed.Visitor{Expr: func(x typed.Expr) bool {
		switch x := x.(type) {
		case *typed.CompoundAssign:
			found = found || sameVariable(x.Target, e.Target)
		case *typed.IncDec:
			found = found || sameVariable(x.X, e.Target)
		case *typed.Unary:
			found = found || sameVariable(x.X, e.Target)
		}
		return !found
	}}
	v.WalkExpr(e.Value)
	return found
}

// sameVariable reports whether a and b name one local, or one field of whatever objects.
func sameVariable(a, b typed.Expr) bool {
	b = typed.Unparen(b)
	switch a := typed.Unparen(a).(type) {
	case *typed.LocalRef:
		b, ok := b.(*typed.LocalRef)
		return ok && a.Local == b.Local
	case *typed.FieldRef:
		b, ok := b.(*typed.FieldRef)
		return ok && a.Field == b.Field
	}
	return false
}

// recompute returns the new value of the variable target: its old one, converted to t, op the operand.
func (l *lowering) recompute(p place, target typed.Expr, t *classfile.Type, op classfile.Opcode, operand func() *ir.Node) *ir.Node {
	info := target.Info()
	b := l.At(info.Start)
	n := b.Arithmetic(t, l.convert(l.read(p), info, t), op, operand())
	if p.Type.IsPrimitive() {
		return n
	}
	primitive := l.Table.Type(l.Universe.Unbox(info.Type))
	return l.Narrow(b.Box(b.Unary(ir.Cast, primitive, n), l.Table.Object), p.Type)
}

// incDec lowers ++ and -- (JLS 15.14.2, 15.15.1).
func (l *lowering) incDec(e *typed.IncDec) *ir.Node {
	p := l.place(e.X)
	n := l.At(e.Pos).Node(ir.PreStep, nil)
	n.Bits, n.Code = 1, classfile.Iadd
	if e.Op == syntax.PreDec || e.Op == syntax.PostDec {
		n.Bits, n.Code = -1, classfile.Isub
	}
	if e.Op == syntax.PostInc || e.Op == syntax.PostDec {
		n.Op = ir.PostStep
	}
	if p.Type.IsPrimitive() {
		return l.change(p, n, func() {})
	}

	p, stmts := l.stabilize(l.At(e.Start), p, nil)
	b := l.At(p.accessPos(e.X.Info().Start))
	box := l.Table.Box(l.Table.Type(l.Universe.Unbox(e.X.Info().Type))).Type
	var old *ir.Var
	if n.Op == ir.PostStep {
		old = l.temporary("$old", box)
		stmts = append(stmts, l.At(p.accessPos(e.Start)).Declare(old, l.Narrow(l.read(p), box)))
	}
	update := l.write(p, e.Start, func() *ir.Node {
		promoted := classfile.Primitive(erase.Unboxed(box).Kind.OnStack())
		return l.recompute(p, e.X, promoted, n.Code, func() *ir.Node { return b.Integer(1) })
	})
	if old == nil {
		return b.Let(l.asComputed(update, p, e.Type), stmts...)
	}
	return b.Let(b.Load(old), append(stmts, b.Evaluate(update))...)
}

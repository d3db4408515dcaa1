package emit

import (
	"elvisc/classfile"
	"elvisc/desugar/ir"
)

// push evaluates n and leaves its value on the stack.
func (e *Emitter) push(n *ir.Node) { e.pushAs(n, n.Type) }

// pushAs is push with a conversion, if n is primitive, to the type to.
func (e *Emitter) pushAs(n *ir.Node, to *classfile.Type) {
	if !e.asm.Reachable() {
		return
	}
	switch n.Op {
	case ir.Const:
		e.constant(n, to)
	case ir.After:
		e.discard(n.X)
		e.pushAs(n.Y, to)
	case ir.Choice:
		e.choice(n, to)
	case ir.SwitchExpr:
		e.switchExpr(n, to)
	case ir.OrElse:
		e.orElse(n, to)
	default:
		e.evaluate(n)
		if n.Type != to && n.Type.Kind != classfile.Reference {
			e.asm.Convert(n.Type.Kind, to.Kind)
		}
	}
}

// discard evaluates n for its effects.
func (e *Emitter) discard(n *ir.Node) {
	switch n.Op {
	case ir.Assign, ir.Update, ir.PreStep, ir.PostStep, ir.Append:
		e.assignment(n, false)
	default:
		e.push(n)
		e.asm.Pop(n.Type.Kind)
	}
}

func (e *Emitter) evaluate(n *ir.Node) {
	a := e.asm
	switch n.Op {
	case ir.Local, ir.Static, ir.Field, ir.Element:
		e.locate(n)
		e.fetch(n)
	case ir.This:
		a.Load(0)
	case ir.Null:
		a.Null()
	case ir.Class:
		e.checkDimensions(n.Of, n.Pos)
		a.Ldc(classfile.ClassConst(n.Of), n.Type)
	case ir.Length:
		e.push(n.X)
		a.Length()
	case ir.Invoke:
		e.invoke(n)
	case ir.Dynamic:
		e.noteHere(n)
		e.arguments(n.List, n.Site.Proto.Params)
		a.InvokeDynamic(n.Site)
	case ir.New:
		e.create(n)
	case ir.NewArray, ir.ArrayOf:
		e.createArray(n)
	case ir.Widen:
		e.pushAs(n.X, n.Type)
	case ir.Negate:
		e.pushAs(n.X, n.Type)
		a.Arithmetic(classfile.Ineg, n.Type.Kind)
	case ir.Arithmetic:
		e.pushAs(n.X, n.Type)
		e.operate(n, n.Type)
	case ir.Compare, ir.Not, ir.And, ir.Or:
		e.materialize(e.condition(n))
	case ir.Assign, ir.Update, ir.PreStep, ir.PostStep, ir.Append:
		e.assignment(n, true)
	case ir.Cast, ir.Retype:
		e.cast(n)
	case ir.InstanceOf:
		e.push(n.X)
		e.noteHere(n)
		e.checkDimensions(n.Of, n.Pos)
		a.InstanceOf(n.Of)
	case ir.NullCheck:
		e.push(n.X)
		a.Dup(1, 0)
		a.At(n.Mark)
		a.Invoke(classfile.Invokestatic, e.table.RequireNonNull())
		a.Pop(classfile.Reference)
	case ir.Concat:
		e.concat(n)
	case ir.Let:
		a.Settle()
		first := a.Slots()
		e.statements(n)
		e.push(n.X)
		a.EndScope(first)
	case ir.Guard:
		e.guard(n)
	}
}

// internUses records in the pool the classes that a constant depends on.
func (e *Emitter) internUses(n *ir.Node) {
	for _, use := range n.List {
		e.asm.Intern(use.Of)
	}
}

func (e *Emitter) constant(n *ir.Node, to *classfile.Type) {
	e.internUses(n)
	if n.Type.Kind == classfile.Reference {
		if !classfile.FitsPool(n.Text) {
			e.exceeded(classfile.ErrStringSize, n.Pos)
		}
		e.asm.Ldc(classfile.StringConst(n.Text), n.Type)
		return
	}
	switch v := n.Value().Convert(ir.ConstantKind(to)); to.Kind {
	case classfile.Long:
		e.asm.Long(v.Int())
	case classfile.Float:
		e.asm.Float(float32(v.Float()))
	case classfile.Double:
		e.asm.Double(v.Float())
	default:
		e.asm.Int(int32(v.Int()))
	}
}

// operate applies the operator of n to the value on the stack, of type t, and n.Y.
func (e *Emitter) operate(n *ir.Node, t *classfile.Type) {
	if n.Code >= classfile.Ishl && n.Code <= classfile.Iushr {
		e.pushAs(n.Y, classfile.IntType)
	} else {
		e.pushAs(n.Y, t)
	}
	e.asm.Arithmetic(n.Code, t.Kind.OnStack())
}

func (e *Emitter) cast(n *ir.Node) {
	e.pushAs(n.X, n.Type)
	e.noteHere(n)
	if n.Op == ir.Cast && n.Type.Kind == classfile.Reference {
		e.checkDimensions(n.Type, n.Pos)
		e.asm.Cast(n.Type)
	}
}

func (e *Emitter) arguments(args []*ir.Node, params []*classfile.Type) {
	for i, arg := range args {
		e.pushAs(arg, params[i])
	}
}

func (e *Emitter) invoke(n *ir.Node) {
	a := e.asm
	e.noteHere(n)
	switch {
	case n.X == nil:
	case n.Code == classfile.Invokestatic:
		e.discard(n.X)
	default:
		e.push(n.X)
	}
	e.arguments(n.List, n.Member.Proto.Params)
	a.At(n.Mark)
	if e.watch == nil {
		a.Invoke(n.Code, n.Member)
	} else {
		e.invokeWatched(n)
	}
}

func (e *Emitter) create(n *ir.Node) {
	a := e.asm
	e.noteHere(n)
	a.New(n.Member.Owner)
	args, params := n.List, n.Member.Proto.Params
	if waiting := guardedArgument(args); waiting < 0 {
		a.Dup(1, 0)
	} else {
		// Slip the new object, and any earlier argument, beneath the guarded value.
		a.Dup(1, 1)
		a.Swap()
		for _, arg := range args[:waiting] {
			e.push(arg)
			a.Swap()
		}
		args, params = args[waiting:], params[waiting:]
	}
	e.arguments(args, params)
	a.Invoke(classfile.Invokespecial, n.Member)
}

func (e *Emitter) createArray(n *ir.Node) {
	a := e.asm
	e.checkDimensions(n.Type, n.Pos)
	e.noteHere(n)
	if n.Op == ir.NewArray {
		for _, length := range n.List {
			e.pushAs(length, classfile.IntType)
		}
		a.NewArray(n.Type, len(n.List))
		return
	}
	a.Int(int32(len(n.List)))
	a.NewArray(n.Type, 1)
	for i, element := range n.List {
		a.Dup(1, 0)
		a.Int(int32(i))
		e.pushAs(element, n.Type.Elem)
		a.StoreElement(n.Type.Elem.Kind)
	}
}

func (e *Emitter) choice(n *ir.Node, to *classfile.Type) {
	a := e.asm
	a.At(n.X.Pos)
	c := e.condition(n.X)
	otherwise := e.jumpIfFalse(c)
	var done *classfile.Jump
	if !c.isFalse() {
		a.Land(c.whenTrue)
		a.At(n.Y.Pos)
		e.pushAs(n.Y, to)
		done = a.Jump(classfile.Goto)
	}
	if otherwise != nil {
		a.Land(otherwise)
		a.At(n.Z.Pos)
		e.pushAs(n.Z, to)
	}
	a.Land(done)
}

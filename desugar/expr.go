package desugar

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/classfile"
	"elvisc/desugar/build"
	"elvisc/desugar/ir"
)

// expr lowers e. The result has the type that the JVM sees, which for a member
// of a generic class may be a supertype of the erasure of e's.
func (l *lowering) expr(e typed.Expr) *ir.Node {
	switch e := e.(type) {
	case *typed.LocalRef:
		if e.Local.Kind == types.PatternVariable {
			l.fn.patterns.Last = ir.Pos(e.Start)
		}
		return l.At(e.Start).Load(l.local(e.Local))
	case *typed.Const:
		return l.constant(e)
	case *typed.Call:
		if argument := l.withoutLombok(e, "preventNullAnalysis"); argument != typed.Expr(e) {
			return l.exact(argument)
		}
		return l.call(e)
	case *typed.This:
		return l.instance(l.At(e.Pos), e.Class)
	case *typed.FieldRef:
		return l.fieldValue(e)
	case *typed.Binary:
		return l.patterns().OwningExpr(func() *ir.Node { return l.operation(e) })
	case *typed.Paren:
		n := l.expr(e.X)
		if (n.Op == ir.Choice || n.Op == ir.SwitchExpr) && n.Type.IsPrimitive() && n.Type != classfile.BooleanType {
			n = l.At(e.Pos).Unary(ir.Widen, n.Type, n) // a conversion applies to the whole, not to each branch
		}
		n.Pos = ir.Pos(e.Pos)
		return n
	case *typed.Null:
		return l.At(e.Start).Null()
	case *typed.Index:
		return l.element(e)
	case *typed.Length:
		return l.At(e.Pos).Unary(ir.Length, classfile.IntType, l.exact(e.X))
	case *typed.ClassLit:
		return l.classLiteral(l.At(e.Pos), l.Table.Type(e.Of))
	case *typed.ConstructorCall:
		return l.constructorCall(e)
	case *typed.New:
		return l.create(e, nil)
	case *typed.NewArray:
		return l.createArray(e)
	case *typed.Unary:
		return l.prefix(e)
	case *typed.IncDec:
		return l.incDec(e)
	case *typed.Assign:
		return l.assign(e)
	case *typed.CompoundAssign:
		return l.compoundAssign(e)
	case *typed.Conditional:
		return l.patterns().OwningExpr(func() *ir.Node { return l.conditional(e) })
	case *typed.Cast:
		return l.cast(e, nil)
	case *typed.InstanceOf:
		return l.patterns().OwningExpr(func() *ir.Node { return l.typeTest(e) })
	case *typed.SwitchExpr:
		return l.switchExpr(e)
	case *typed.Lambda:
		return l.lambda(e)
	case *typed.MethodRef:
		return l.methodRef(e)
	}
	return l.nullSafeOperator(e)
}

// typeTest lowers instanceof (JLS 15.20.2).
func (l *lowering) typeTest(e *typed.InstanceOf) *ir.Node {
	x, notes := l.expr(e.X), l.notes(e.Annotations)
	if e.Pattern != nil || types.IsPrimitive(e.X.Info().Type) || types.IsPrimitive(e.To) {
		return l.patterns().InstanceOf(e, x)
	}
	return l.Annotate(l.At(e.Pos).InstanceOf(x, l.Table.Type(e.To)), notes)
}

// classLiteral lowers t.class (JLS 15.8.2), which for a primitive type or void is a field of its box.
func (l *lowering) classLiteral(b build.Builder, t *classfile.Type) *ir.Node {
	if t.Kind == classfile.Reference {
		return b.Class(t)
	}
	return b.Static(&classfile.Member{Owner: l.Table.Box(t).Type, Name: "TYPE", Type: l.Table.Class})
}

// element lowers an array access (JLS 15.10.4).
func (l *lowering) element(e *typed.Index) *ir.Node {
	array := l.arrayValue(e.X)
	return l.At(e.Pos).Binary(ir.Element, array.Type.Elem, array, l.value(e.Index, classfile.IntType))
}

// arrayValue lowers e to a node of an array type, even if it can only be null.
func (l *lowering) arrayValue(e typed.Expr) *ir.Node {
	t := l.Table.Type(types.AsArray(e.Info().Type))
	n := l.value(e, t)
	if n.Type == classfile.NullType {
		return l.Beside(n).Unary(ir.Cast, t, n)
	}
	return n
}

// createArray lowers an array creation or initialiser (JLS 15.10.2, 10.6).
func (l *lowering) createArray(e *typed.NewArray) *ir.Node {
	n := l.At(e.Pos).Node(ir.ArrayOf, l.Table.Type(e.Type))
	l.Annotate(n, l.notes(e.Annotations))
	if len(e.Dims) > 0 {
		n.Op, n.List = ir.NewArray, l.values(e.Dims, classfile.IntType)
	} else {
		n.List = l.values(e.Elems, n.Type.Elem)
	}
	return n
}

func (l *lowering) values(list []typed.Expr, to *classfile.Type) []*ir.Node {
	nodes := l.Arena.List(len(list))
	for _, e := range list {
		nodes = append(nodes, l.value(e, to))
	}
	return nodes
}

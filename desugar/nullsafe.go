package desugar

import (
	"elvisc/check/typed"
	"elvisc/classfile"
	"elvisc/desugar/ir"
)

// Each null-safe operator is an OrElse with Guards. The left operand stays on the
// stack while it is tested, and all the links of a chain share one exit:
//
//	g?.members?[0]?.name ?: "nobody"
//
//	aload g;  dup; ifnull L;  getfield members;  dup; ifnull L;  iconst_0; aaload
//	dup; ifnull L;  getfield name;  dup; ifnonnull END;  L: pop; ldc "nobody";  END:

func (l *lowering) nullSafeOperator(e typed.Expr) *ir.Node {
	if _, ok := e.(*typed.Guarded); ok {
		return l.node(ir.Guarded, l.guarded)
	}
	exit := placed(e.Info().Pos, l.node(ir.OrElse, nil))
	switch e := e.(type) {
	case *typed.NullSafe:
		l.nullSafeAccess(e, exit)
	case *typed.Elvis:
		opened := l.openBindings()
		l.elvis(e, exit)
		return l.closeBindings(opened, exit)
	case *typed.NullAssign:
		return l.nullAssign(e, exit)
	case *typed.NotNull:
		l.notNull(e, exit)
	case *typed.SafeCast:
		l.safeCast(e, exit)
	default:
		panic("desugar: an expression of an unknown kind")
	}
	return exit
}

// guard returns the node that leaves for exit if x is null, and is otherwise
// what rest makes of that value.
func (l *lowering) guard(x, exit *ir.Node, rest func(value *ir.Node) *ir.Node) *ir.Node {
	value := l.node(ir.Guarded, x.Type)
	value.Pos, value.Mark = ir.NoPos, ir.NoPos
	n := l.binary(ir.Guard, nil, x, rest(value))
	n.Type, n.To, n.Pos, n.Mark = n.Y.Type, exit, x.Pos, ir.NoPos
	return n
}

func unchanged(value *ir.Node) *ir.Node { return value }

// operand lowers the left operand of an operator that leaves for exit on null.
// If that is itself a null-safe access, its null may as well go there at once.
func (l *lowering) operand(e typed.Expr, exit *ir.Node) *ir.Node {
	link, ok := typed.Unparen(e).(*typed.NullSafe)
	if !ok {
		return l.expr(e)
	}
	return l.guard(l.operand(link.X, exit), exit, func(value *ir.Node) *ir.Node {
		outer := l.guarded
		l.guarded = value.Type
		access := l.expr(link.Access)
		l.guarded = outer
		return access
	})
}

// nullSafeAccess lowers ?. and ?[]. A primitive result can here only be dropped.
func (l *lowering) nullSafeAccess(e *typed.NullSafe, exit *ir.Node) {
	exit.X, exit.Type = l.operand(e, exit), classfile.VoidType
	if exit.X.Type.Kind == classfile.Reference {
		exit.Type, exit.Y = exit.X.Type, l.null()
	}
}

// elvis lowers x ?: y, where y may be a jump.
func (l *lowering) elvis(e *typed.Elvis, exit *ir.Node) {
	exit.Type = l.table.Type(e.Type)
	convert := func(value *ir.Node) *ir.Node { return l.convert(value, e.X.Info(), exit.Type) }
	if x := l.operand(e.X, exit); x.Type.IsPrimitive() {
		exit.X = convert(x)
	} else {
		exit.X = l.guard(x, exit, convert)
	}
	if jump, ok := e.Y.(*typed.Jump); ok {
		exit.Y = l.statement(jump.Stmt)
	} else {
		exit.Y = l.value(e.Y, exit.Type)
	}
}

// nullAssign lowers v ??= e.
func (l *lowering) nullAssign(e *typed.NullAssign, exit *ir.Node) *ir.Node {
	p, before := l.stabilize(l.place(e.Target), nil)
	exit.Type, exit.X = p.Type, l.guard(l.read(p), exit, unchanged)
	exit.Y = l.write(p, e.Pos, func() *ir.Node { return l.stored(e.Value, e.Target, p) })
	l.at(e.Start)
	return l.let(exit, before...)
}

// notNull lowers e!!.
func (l *lowering) notNull(e *typed.NotNull, exit *ir.Node) {
	exit.X = l.guard(l.operand(e.X, exit), exit, unchanged)
	exit.Type = exit.X.Type
	l.at(e.Pos)
	const longest = 200 // runes of the source that the message quotes
	text := e.Text
	if runes := []rune(text); len(runes) > longest {
		text = string(runes[:longest]) + "..."
	}
	failure := l.table.Known("java/lang/NullPointerException", "<init>", "(Ljava/lang/String;)V")
	exit.Y = l.throw(l.construct(failure, l.text(text+" is null")))
}

// safeCast lowers e as? T.
func (l *lowering) safeCast(e *typed.SafeCast, exit *ir.Node) {
	exit.Type = l.table.Type(e.To)
	exit.X = l.guard(l.operand(e.X, exit), exit, func(value *ir.Node) *ir.Node { return l.narrow(value, exit.Type) })
	exit.X.Of, exit.Y = exit.Type, l.null()
}

package desugar

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/desugar/ir"
	"elvisc/frontend/source"
)

// A place is a variable: a local, an array element, or a field, which may be
// one that only an accessor can reach.
type place struct {
	*ir.Node
	hidden *hiddenMember
	ofThis bool // it is a field of this or of an enclosing instance
}

func (l *lowering) place(e typed.Expr) place {
	if f, ok := typed.Unparen(e).(*typed.FieldRef); ok {
		l.at(f.Start)
		return l.fieldPlace(f)
	}
	return place{Node: l.expr(e)}
}

func (l *lowering) fieldPlace(e *typed.FieldRef) place {
	f := e.Field
	x, qualifier := l.receiver(e.X, e.Site, e.Simple, f.Flags, f.Owner)
	n := placed(e.Pos, l.field(x, l.table.Field(f, qualifier)))
	if f.Flags.Has(types.Static) {
		n.Op = ir.Static
	}
	p := place{Node: n}
	_, p.ofThis = e.X.(*typed.This)
	if host := l.accessorHost(f.Flags, f.Owner, e.X); host != nil {
		p.hidden = &hiddenMember{host: host, field: f, viaSuper: l.isOuterSuper(e.X)}
	}
	return p
}

func (l *lowering) fieldValue(e *typed.FieldRef) *ir.Node {
	p := l.fieldPlace(e)
	value := e.Field.Constant()
	if !value.IsValid() {
		return l.read(p)
	}
	// The receiver of a constant is still evaluated (JLS 15.11.1).
	l.at(e.Pos)
	x := p.X
	if x == nil || p.Op == ir.Static && l.isOuterSuper(e.X) {
		return l.literal(value)
	}
	if p.Op == ir.Field {
		x = placed(e.X.Info().Pos, l.callStatic(l.table.RequireNonNull(), x))
	}
	return l.binary(ir.After, p.Type, x, l.literal(value))
}

func (l *lowering) read(p place) *ir.Node {
	if p.hidden == nil {
		return p.Node
	}
	l.pos = p.Pos
	return l.callAccessor(l.fieldAccessor(p.hidden, &ir.Node{}), p.Node)
}

// change returns the Assign, Update, Append or step n with p as its place.
// It calls operands to fill in the rest of n.
func (l *lowering) change(p place, n *ir.Node, operands func()) *ir.Node {
	n.Type, n.X = p.Type, p.Node
	if p.hidden == nil {
		operands()
		return n
	}
	accessor := l.fieldAccessor(p.hidden, n)
	operands()
	l.pos = p.Pos
	switch {
	case n.Y != nil:
		return l.callAccessor(accessor, p.Node, n.Y)
	case len(n.List) > 1:
		joined := l.node(ir.Concat, l.table.String)
		joined.List = n.List
		return l.callAccessor(accessor, p.Node, joined)
	case len(n.List) == 1 && n.List[0].Type.IsPrimitive():
		valueOf := l.table.Known("java/lang/String", "valueOf", "("+printedAs(n.List[0].Type)+")Ljava/lang/String;")
		return l.callAccessor(accessor, p.Node, l.callStatic(valueOf, n.List[0]))
	}
	return l.callAccessor(accessor, p.Node, n.List...)
}

func (l *lowering) write(p place, pos source.Pos, value func() *ir.Node) *ir.Node {
	n := placed(pos, l.node(ir.Assign, nil))
	return l.change(p, n, func() { n.Y = value() })
}

// stabilize returns a place for p that can be evaluated twice, and appends the
// declarations that it needs.
func (l *lowering) stabilize(p place, stmts []*ir.Node) (place, []*ir.Node) {
	p.Node = new(*p.Node)
	for _, operand := range [...]**ir.Node{&p.X, &p.Y} {
		switch n := *operand; {
		case n == nil || p.ofThis || n.Op == ir.Const && n.List == nil:
		case n.Op == ir.Local && n.Var.IsFinal && n.Var.Field == nil:
		default:
			v := l.temporary("$place", n.Type)
			stmts = append(stmts, l.declare(v, n))
			*operand = l.load(v)
		}
	}
	return p, stmts
}

package desugar

import (
	"math"

	"elvisc/check/constant"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/classfile"
	"elvisc/desugar/ir"
	"elvisc/frontend/syntax"
)

// A constant is copied to where it is used (JLS 13.1), but the pool still names
// the class that it came from, so that build tools can see the dependence.

func (l *lowering) literal(v constant.Value) *ir.Node {
	if v.Kind == constant.String {
		return l.text(v.Text())
	}
	n := l.node(ir.Const, l.table.Type(types.OfKind(types.Kind(v.Kind))))
	if v.Kind == constant.Float || v.Kind == constant.Double {
		n.Bits = int64(math.Float64bits(v.Float()))
	} else {
		n.Bits = v.Int()
	}
	return n
}

func (l *lowering) constant(e *typed.Const) *ir.Node {
	n := l.literal(e.Value)
	if e.Source != nil {
		n.List = l.constantUses(e.Source, nil)
	}
	return n
}

// constantUses adds to uses the classes of the constants in e, a folded expression.
func (l *lowering) constantUses(e typed.Expr, uses []*ir.Node) []*ir.Node {
	switch e := e.(type) {
	case *typed.Const:
		return l.constantUses(e.Source, uses)
	case *typed.Paren:
		return l.constantUses(e.X, uses)
	case *typed.Unary:
		return l.constantUses(e.X, uses)
	case *typed.Cast:
		return l.constantUses(e.X, uses)
	case *typed.Binary:
		left, ok := e.X.(*typed.Const)
		switch {
		case !ok || e.Op != syntax.And && e.Op != syntax.Or:
			return l.constantUses(e.Y, l.constantUses(e.X, uses))
		case left.Value.Bool() == (e.Op == syntax.Or):
			return l.constantUses(e.X, uses)
		}
		l.constantUses(e.X, nil)
		return l.constantUses(e.Y, uses)
	case *typed.Conditional:
		cond := l.expr(e.Cond)
		if cond.Bits != 0 {
			uses = l.constantUses(e.Then, uses)
		} else {
			uses = l.constantUses(e.Else, uses)
		}
		l.prune(cond)
	case *typed.FieldRef:
		return l.constantFieldUse(e, uses)
	}
	return uses
}

func (l *lowering) constantFieldUse(e *typed.FieldRef, uses []*ir.Node) []*ir.Node {
	f, site := e.Field, types.ClassOf(e.Site)
	from := site
	if e.Simple && (site == nil || l.encloses(site)) {
		from = f.Owner
	}
	use := l.classNode(l.table.ClassType(from))
	if e.Simple && site != l.class.sym || l.accessorHost(f.Flags, f.Owner, nil) != nil {
		l.class.pruned = append(l.class.pruned, l.list(use))
		return uses
	}
	if !f.Flags.Has(types.Static) {
		use.X = l.this() // never evaluated, but a lambda captures it
	}
	if uses == nil {
		return l.list(use)
	}
	return append(uses, use)
}

// prune notes that the condition cond, whose outcome is known, is not emitted.
func (l *lowering) prune(cond *ir.Node) {
	if cond.Op == ir.Const && len(cond.List) > 0 {
		l.class.pruned = append(l.class.pruned, cond.List)
	}
}

// outcome returns the value of a condition, if it is known and has no effects.
func outcome(cond *ir.Node) (value, known bool) {
	if cond.Op == ir.Const {
		return cond.Bits != 0, true
	}
	if cond.Op != ir.Compare || cond.X.Op != ir.Null && cond.Y.Op != ir.Null {
		return false, false
	}
	isLiteral := func(n *ir.Node) bool { return n.Op == ir.Null || n.Op == ir.Const && n.List == nil }
	return (cond.X.Op == cond.Y.Op) == (cond.Code == classfile.Ifeq), isLiteral(cond.X) && isLiteral(cond.Y)
}

// declaresClass reports whether code that cannot run must still be lowered, for a class in it.
func declaresClass(e typed.Expr, s typed.Stmt) bool {
	found := false
	v := typed.Visitor{Stmt: func(s typed.Stmt) bool {
		_, isClass := s.(*typed.ClassDecl)
		found = found || isClass
		return !found
	}}
	v.WalkExpr(e)
	v.WalkStmt(s)
	return found
}

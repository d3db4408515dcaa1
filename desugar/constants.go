package desugar

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/classfile"
	"elvisc/desugar/ir"
	"elvisc/frontend/syntax"
)

// A constant is copied to where it is used (JLS 13.1), but the pool still names
// the class that it came from, so that build tools can see the dependence.

// constant lowers a constant expression (JLS 15.29) to its value.
func (l *lowering) constant(e *typed.Const) *ir.Node {
	n := l.At(e.Pos).Literal(e.Value)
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
	case *typed.LocalRef:
		if uses == nil {
			return []*ir.Node{} // it uses no class, but is no literal either; see outcome
		}
	}
	return uses
}

// constantFieldUse adds to uses the class through which e names a constant. Where that is
// another class and e is a simple name, or needs an accessor, it is noted for the whole class instead.
func (l *lowering) constantFieldUse(e *typed.FieldRef, uses []*ir.Node) []*ir.Node {
	b := l.At(e.Pos)
	f, site := e.Field, types.ClassOf(e.Site)
	from := site
	if e.Simple && (site == nil || l.encloses(site)) {
		from = f.Owner
	}
	use := b.Class(l.Table.ClassType(from))
	if e.Simple && site != l.class.sym || l.accessorHost(f.Flags, f.Owner, nil) != nil {
		l.class.pruned = append(l.class.pruned, l.List(use))
		return uses
	}
	if !f.Flags.Has(types.Static) {
		use.X = l.this(b) // never evaluated, but a lambda captures it
	}
	if uses == nil {
		return l.List(use)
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

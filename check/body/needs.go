package body

import (
	"slices"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// needField notes the supertypes of t that might have a field named n.
func (c *checker) needField(t types.Type, n name.Name) {
	if class, ok := t.(*types.ClassType); ok && !class.Class.HasGaps() {
		return
	}
	for _, bound := range types.ClassBounds(t) {
		c.NeedLookup(bound.Class, func(m *types.Members) bool { return m.Field(n) != nil })
	}
}

// needInvoked notes the classes of what an invocation of the type sig takes, returns, throws and infers.
func (c *checker) needInvoked(inv *invocation, sig *types.Signature) {
	if m := inv.method; m.Owner.InLibrary() {
		for _, t := range m.Signature().Params {
			c.U.Need(t)
		}
	}
	for _, t := range inv.typeArgs {
		c.U.NeedMentioned(t)
	}
	c.U.Need(sig.Result)
	c.needThrown(sig.Throws)
}

// needFunction notes the classes in the function type of a lambda or method reference.
func (c *checker) needFunction(sig *types.Signature) {
	for _, t := range sig.Params {
		c.U.NeedMentioned(t)
	}
	c.U.Need(sig.Result)
	c.needThrown(sig.Throws)
}

// needBranches notes what it takes to tell whether a conditional is a numeric one (JLS 15.25),
// and to find the class that the JVM's verifier is told that its branches have in common.
func (c *checker) needBranches(ch *choice, target types.Type) {
	_, isConditional := ch.node.(*typed.Conditional)
	if isConditional && target != nil {
		for _, branch := range ch.branches {
			if t := typeOf(branch.expr); t.Kind() == types.ClassKind {
				c.U.NeedMentioned(t)
				c.U.NeedSuperclasses(t)
			}
			if t := c.U.Unbox(typeOf(branch.expr)); types.IsReference(t) {
				break
			}
		}
	}
	if !slices.ContainsFunc(ch.branches, func(op operand) bool { return hasGaps(typeOf(op.expr)) }) {
		return
	}
	var first types.Type
	for _, branch := range ch.branches {
		t := typeOf(branch.expr)
		if isConditional { // whose operands are not cast to their own types
			t = declaredType(branch.expr)
		}
		switch t = types.Erase(c.U.Box(t)); {
		case !types.IsReference(t):
		case first == nil:
			first = t
		case c.U.IsSubtype(t, first):
		case c.U.IsSubtype(first, t):
			first = t
		default:
			c.U.NeedSupertypes(types.ElementType(first))
			c.U.NeedSupertypes(types.ElementType(t))
		}
	}
}

// declaredType returns the type of e as the declaration of its method or field gives it.
func declaredType(e typed.Expr) types.Type {
	switch e := typed.Unparen(e).(type) {
	case *typed.Call:
		return e.Method.Signature().Result
	case *typed.FieldRef:
		return e.Field.Type
	}
	return typeOf(e)
}

// hasGaps reports whether the class of t, or of its elements, is absent or has a supertype that is.
func hasGaps(t types.Type) bool {
	class := types.ClassOf(types.ElementType(t))
	return class != nil && class.HasGaps()
}

// needLabels notes what it takes to tell which values the labels of a switch cover (JLS 14.11.1.1): the supertypes
// of their classes, and what those permit that are no labels. An enum's constants count only if they must cover it.
func (c *checker) needLabels(node *typed.SwitchBlock, mustCover bool) {
	var labelled []*types.Class
	for _, arm := range node.Cases {
		for _, label := range arm.Labels {
			var class *types.Class
			if label.Pattern != nil {
				class = types.ClassOf(label.Pattern.Test().Type)
			} else if label.Enum != nil && mustCover && !node.HasDefault {
				class = label.Enum.Owner
			}
			if class != nil && class.InLibrary() && !slices.Contains(labelled, class) {
				labelled = append(labelled, class)
			}
		}
	}
	for _, class := range labelled {
		c.U.NeedSupertypes(class.Raw())
		for _, a := range class.Ancestors() {
			if a.Class.Is(types.Sealed) && !slices.Contains(labelled, a.Class) {
				c.U.NeedPermitted(a.Class)
			}
		}
	}
}

// needThrown notes what it takes to tell whether exceptions are checked, and which clause catches them (JLS 11.2).
func (c *checker) needThrown(thrown []types.Type) {
	for _, t := range thrown {
		c.U.NeedSuperclasses(t)
	}
}

// requireOperands reports a class that a binary operator needs. The superclasses of an operand tell whether it is a box.
func (c *checker) requireOperands(op syntax.Op, left, right typed.Expr, pos source.Pos) {
	x, y := typeOf(left), typeOf(right)
	if x.Kind() < types.ClassKind && y.Kind() < types.ClassKind {
		return
	}
	c.U.NeedMentioned(x)
	c.U.NeedMentioned(y)
	if op == syntax.Eq || op == syntax.NotEq {
		c.U.NeedToCast(x, y)
	} else if c.U.NeedSuperclasses(x); hasGaps(y) && declaredType(right).Kind() == types.ClassKind {
		c.U.NeedSuperclasses(y)
	}
	c.ReportNeed(pos)
}

// typeOfVar returns the type of a variable that is declared with var, and given a value of type t (JLS 14.4.1).
func (c *checker) typeOfVar(t types.Type, pos source.Pos) types.Type {
	t = c.U.Upward(t)
	if c.U.NeedMentioned(t); c.ReportNeed(pos) {
		return types.Invalid
	}
	return t
}

// needsAbsentClass reports whether an absent class might change the outcome of a search, and notes it.
func (c *checker) needsAbsentClass(s *search) bool {
	if s.name != name.Init {
		c.U.NeedSupertypes(s.site.Type) // any of them might have the most specific method
	}
	doubtful := false
	for _, arg := range s.args {
		if t := typeOf(arg.expr); arg.poly == nil && t.Kind() >= types.ClassKind {
			c.U.NeedMentioned(t)
			doubtful = doubtful || hasGaps(t)
		}
	}
	for _, m := range s.methods {
		if m.Owner.InLibrary() && (takes(m, len(s.args), strictPhase) || takes(m, len(s.args), varargsPhase)) {
			c.U.Use(m.Owner)
			doubtful = doubtful || slices.ContainsFunc(m.Signature().Params, erasesToAbsent)
		}
	}
	if doubtful && c.U.Needs.Class == nil {
		c.tryEveryMethod(s)
	}
	return c.U.Needs.Class != nil
}

func erasesToAbsent(t types.Type) bool {
	class := types.ClassOf(types.ElementType(t))
	return class != nil && class.Absent() != nil
}

// tryEveryMethod tests each method of a search for applicability, accessible or not and without
// short cuts, up to the first phase that finds one. All that it keeps is what the tests need.
func (c *checker) tryEveryMethod(s *search) {
	inv := &invocation{args: s.args, site: s.site.Type, pos: s.pos}
	for p, found := strictPhase, false; p <= varargsPhase && !found; p++ {
		for _, m := range s.methods {
			if takes(m, len(s.args), p) {
				mark := c.solver.Mark()
				found = c.attempt(inv, s, m, p, false) == nil && (s.accessible || c.canAccess(m.Flags, m.Owner, s.site)) || found
				c.solver.Undo(mark)
			}
		}
	}
}

// needToCompare notes what the choice among several applicable methods needs (JLS 15.12.2.5).
func (c *checker) needToCompare(s *search, applicable []*types.Method, p phase) {
	if len(applicable) < 2 {
		return
	}
	for _, m := range applicable {
		sig := s.signatureOf(m)
		for i := range sig.Params {
			c.U.NeedSupertypes(parameterType(sig, i, p == varargsPhase))
		}
	}
}

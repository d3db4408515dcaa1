package body

import (
	"slices"

	"elvisc/check/scope"
	"elvisc/check/types"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

// A search is the choice among the methods or constructors of one name (JLS 15.12.2).
type search struct {
	site     scope.Site
	name     name.Name
	methods  []*types.Method
	args     []operand
	typeArgs []types.Type
	pos      source.Pos // of the name
	callPos  source.Pos // of the whole, where that differs
	// diamond is the generic type to be created, if its arguments are inferred (JLS 15.9.3).
	diamond *types.ClassType
	// accessible: all the methods are known to be so.
	accessible bool
	// ambiguous is set to two of the most specific methods, if there is no single one.
	ambiguous []*types.Method
	// anyStatic and anyInstance tell what kinds of method were applicable.
	anyStatic, anyInstance bool
	overloaded             bool
	// passedOver: a method was ruled out that the JLS finds applicable; byTheJLS: none may be.
	passedOver, byTheJLS bool
}

// A phase is one of the three steps of JLS 15.12.2.
type phase uint8

const (
	strictPhase phase = iota
	loosePhase
	varargsPhase
)

// resolve returns the invocation of the most specific applicable method, or nil.
func (c *checker) resolve(s *search) *invocation {
	if c.needsAbsentClass(s) {
		return nil
	}
	if len(s.methods) > 1 && hasRawSupertype(s.site.Type) {
		s.methods = slices.Concat(s.methods, c.erasedOverloads(s)) // one may be more specific than any other that applies
	}
	c.addSpecialized(s)
	var buffer [8]*types.Method
	inv, methods := c.newInvocation(s), s.methods
	if len(s.args) > 0 && s.args[0].poly == nil {
		methods = c.Members.Shortlist(methods, typeOf(s.args[0].expr))
	}
	for p := strictPhase; p <= varargsPhase; p++ {
		candidates, count := c.candidates(buffer[:0], s, methods, p)
		s.overloaded = count > 1 || p != varargsPhase && slices.ContainsFunc(methods, isVarargs)
		applicable := candidates[:0]
		for i, m := range candidates {
			mark := c.solver.Mark()
			ok := c.attempt(inv, s, m, p, false) == nil
			s.passedOver = s.passedOver || inv.passedOver
			if static := m.Flags.Has(types.Static); ok {
				s.anyStatic, s.anyInstance = s.anyStatic || static, s.anyInstance || !static
			}
			if ok && i == len(candidates)-1 && len(applicable) == 0 && !inv.repeat {
				c.solver.Keep()
				return inv
			}
			c.solver.Undo(mark)
			if ok {
				applicable = append(applicable, m)
			}
		}
		if len(applicable) > 0 {
			return c.commit(inv, s, applicable, p)
		}
	}
	if s.passedOver && !s.byTheJLS {
		s.byTheJLS = true
		return c.resolve(s)
	}
	if erased := c.erasedOverloads(s); len(erased) > 0 {
		s.methods = slices.Concat(s.methods, erased)
		return c.resolve(s)
	}
	return c.resolveUncaptured(s)
}

// candidates appends those of methods that may be applicable in a phase. count is how many are accessible
// and have the right arity (JLS 15.12.2.1), of which it may have left out some.
func (c *checker) candidates(list []*types.Method, s *search, methods []*types.Method, p phase) (_ []*types.Method, count int) {
	sifts := len(methods) > 1 && p != varargsPhase
	for _, m := range methods {
		if takes(m, len(s.args), p) && (s.accessible || c.canAccess(m.Flags, m.Owner, s.site)) {
			if count++; !sifts || !c.plainlyRejects(s, m, p) {
				list = append(list, m)
			}
		}
	}
	return list, count
}

// resolveUncaptured is javac's last resort, which the JLS does not have: where an argument
// is a generic call whose result has wildcards, each stands for its upper bound.
func (c *checker) resolveUncaptured(s *search) *invocation {
	var calls []*invocation
	for _, arg := range s.args {
		if call, ok := arg.poly.(*invocation); ok && !call.uncaptured {
			if result, ok := call.sig.Result.(*types.ClassType); ok && result.HasWildcards() {
				call.uncaptured, calls = true, append(calls, call)
			}
		}
	}
	if calls == nil {
		return nil
	}
	inv := c.resolve(s)
	for _, call := range calls {
		call.uncaptured = inv != nil
	}
	return inv
}

// hasRawSupertype reports whether t is a raw type, or a class type that inherits from one.
func hasRawSupertype(t types.Type) bool {
	class, ok := t.(*types.ClassType)
	return ok && (class.IsRaw() || slices.ContainsFunc(class.Class.Ancestors(), (*types.ClassType).IsRaw))
}

func isVarargs(m *types.Method) bool { return m.Flags.Has(types.Varargs) }

// addSpecialized adds the methods that are overridden by erasure, where the site's type arguments give
// them a signature of their own again. javac takes those for overloads, and a subclass can tell:
//
//	class Words<T extends CharSequence> extends Bag<T> { void put(CharSequence c) {} }
//	new Words<String>().put("a"); // calls Bag's put(T), as put(Object)
func (c *checker) addSpecialized(s *search) {
	class, ok := s.site.Type.(*types.ClassType)
	if !ok || s.accessible || class.IsRaw() {
		return
	}
	for _, m := range c.Members.OverriddenByErasure(class.Class, s.name) {
		covers := func(o *types.Method) bool { return types.IsSubsignature(s.signatureOf(o), s.signatureOf(m)) }
		if !isOverlooked(m, class.Class) && !slices.ContainsFunc(s.methods, covers) {
			s.methods = append(slices.Clip(s.methods), m)
		}
	}
}

// isOverlooked reports whether javac never finds the overridden method m in class: an
// abstract method of an interface without default methods, in a concrete class.
func isOverlooked(m *types.Method, class *types.Class) bool {
	return m.Owner.Is(types.Interface) && !class.Is(types.Abstract) &&
		!slices.ContainsFunc(m.Owner.Members().Methods, func(o *types.Method) bool { return o.Flags.Has(types.Default) })
}

// erasedOverloads returns the overridden methods that are not overridden in a
// raw site, since their parameters erase differently (JLS 4.8).
func (c *checker) erasedOverloads(s *search) []*types.Method {
	class, ok := s.site.Type.(*types.ClassType)
	if !ok || s.name == name.Init || s.accessible || len(s.methods) == 0 {
		return nil
	}
	var list []*types.Method
	for _, a := range class.Class.Ancestors() {
		for _, m := range a.Class.Members().MethodsNamed(s.name) {
			covers := func(o *types.Method) bool { return o == m || types.IsSubsignature(s.signatureOf(o), s.signatureOf(m)) }
			inheritedRaw := !m.Flags.Has(types.Static) && !isOverlooked(m, class.Class) && class.Inherit(a).IsRaw()
			if inheritedRaw && !slices.ContainsFunc(s.methods, covers) && !slices.ContainsFunc(list, covers) {
				list = append(list, m)
			}
		}
	}
	return list
}

// commit applies the most specific of the applicable methods for good.
func (c *checker) commit(inv *invocation, s *search, applicable []*types.Method, p phase) *invocation {
	c.needToCompare(s, applicable, p)
	m, merged := c.mostSpecific(s, applicable, p)
	if m == nil {
		return nil
	}
	if inv.failure = c.attempt(inv, s, m, p, true); inv.failure == nil && merged != nil {
		sig := *inv.sig
		sig.Throws = merged.Instantiate(inv.typeArgs).Throws
		inv.sig = &sig
	}
	return inv
}

// resolveOrReport is resolve, with an error if there is no method.
func (c *checker) resolveOrReport(s *search) *invocation {
	inv := c.resolve(s)
	if c.ReportNeed(s.pos) {
		return nil
	}
	if inv == nil {
		c.reportNoMethod(s)
	}
	return inv
}

// resolveConstructor resolves a search among constructors. A protected one is
// for subclasses to call, not to create instances with (JLS 6.6.2.2).
func (c *checker) resolveConstructor(s *search) *invocation {
	hidden := func(m *types.Method) bool {
		return m.Flags.Has(types.Protected) && m.Owner.Package != c.Env.File.Package
	}
	all := s.methods
	if !s.site.ViaSuper && slices.ContainsFunc(all, hidden) {
		s.methods = slices.DeleteFunc(slices.Clone(all), hidden)
	}
	inv := c.resolve(s)
	if s.methods = all; c.ReportNeed(s.pos) {
		return nil
	}
	if inv == nil {
		c.reportNoMethod(s)
	}
	return inv
}

package check

import (
	"slices"

	"elvisc/check/infer"
	"elvisc/check/types"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

// A search is the choice among the methods or constructors of one name (JLS 15.12.2).
type search struct {
	site     site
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
	// missing is set to a class without which some method could not be judged.
	missing *types.Class
	// anyStatic and anyInstance tell what kinds of method were applicable.
	anyStatic, anyInstance bool
	overloaded             bool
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
	var buffer [8]*types.Method
	inv, methods := c.newInvocation(s), s.methods
	if len(s.args) > 0 && s.args[0].poly == nil {
		methods = c.members.Shortlist(methods, typeOf(s.args[0].expr))
	}
	for p := strictPhase; p <= varargsPhase; p++ {
		candidates := buffer[:0]
		for _, m := range methods {
			if takes(m, len(s.args), p) && (s.accessible || c.canAccess(m.Flags, m.Owner, s.site)) {
				candidates = append(candidates, m)
			}
		}
		s.overloaded = len(candidates) > 1 || p != varargsPhase && slices.ContainsFunc(methods, isVarargs)
		applicable := candidates[:0]
		for i, m := range candidates {
			if len(candidates) > 1 && p != varargsPhase && s.plainlyRejects(m, p) {
				continue
			}
			mark := c.solver.Mark()
			ok := c.attempt(inv, s, m, p, false)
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
	if erased := c.erasedOverloads(s); len(erased) > 0 {
		s.methods = slices.Concat(s.methods, erased)
		return c.resolve(s)
	}
	return c.resolveUncaptured(s)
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

func isVarargs(m *types.Method) bool { return m.Flags.Has(types.Varargs) }

// erasedOverloads returns the overridden methods that are not overridden in a
// raw site, since their parameters erase differently (JLS 4.8).
func (c *checker) erasedOverloads(s *search) []*types.Method {
	class, ok := s.site.typ.(*types.ClassType)
	if !ok || s.name == name.Init || s.accessible || len(s.methods) == 0 {
		return nil
	}
	var list []*types.Method
	for _, a := range class.Class.Ancestors() {
		for _, m := range a.Class.Members().MethodsNamed(s.name) {
			covers := func(o *types.Method) bool { return o == m || types.IsSubsignature(s.signatureOf(o), s.signatureOf(m)) }
			if !m.Flags.Has(types.Static) && class.Inherit(a).IsRaw() && !slices.ContainsFunc(s.methods, covers) && !slices.ContainsFunc(list, covers) {
				list = append(list, m)
			}
		}
	}
	return list
}

// commit applies the most specific of the applicable methods for good.
func (c *checker) commit(inv *invocation, s *search, applicable []*types.Method, p phase) *invocation {
	m, merged := c.mostSpecific(s, applicable, p)
	if m == nil {
		return nil
	}
	if !c.attempt(inv, s, m, p, true) {
		inv.failed = true
	} else if merged != nil {
		sig := *inv.sig
		sig.Throws = merged.Instantiate(inv.typeArgs).Throws
		inv.sig = &sig
	}
	return inv
}

// takes reports whether m can take n arguments in a phase.
func takes(m *types.Method, n int, p phase) bool {
	if p == varargsPhase {
		return m.Flags.Has(types.Varargs) && n >= m.Arity-1 && m.Arity > 0
	}
	return m.Arity == n
}

// plainlyRejects reports whether the erasure of a parameter of m rules out its argument,
// which saves inferring anything for most of a long list of overloads.
func (s *search) plainlyRejects(m *types.Method, p phase) bool {
	for i, param := range m.Signature().Params {
		if s.args[i].poly != nil {
			continue
		}
		switch arg := typeOf(s.args[i].expr).(type) {
		case *types.Basic:
			if p == strictPhase && types.IsPrimitive(arg) && types.IsReference(param) {
				return true
			}
		case *types.ClassType:
			if want := types.ClassOf(param); want != nil && !arg.Class.IsSubclassOf(want) {
				return missingLink(arg, want.Raw()) == nil
			}
		}
	}
	return false
}

// signatureOf returns the signature of a candidate as a member of the site.
func (s *search) signatureOf(m *types.Method) *types.Signature {
	if s.diamond == nil {
		return types.MethodType(s.site.typ, m)
	}
	class, declared := s.diamond.Class, m.Signature()
	sig := &types.Signature{TypeParams: class.Header().TypeParams, Params: declared.Params, Result: class.Type(), Throws: declared.Throws}
	if len(declared.TypeParams) > 0 {
		old := slices.Concat(sig.TypeParams, declared.TypeParams)
		params := make([]*types.TypeVar, len(old))
		for i, v := range old {
			params[i] = &types.TypeVar{Name: v.Name, Index: int32(i)}
		}
		rename := func(t types.Type) types.Type {
			if v, ok := t.(*types.TypeVar); ok && slices.Contains(old, v) {
				return params[slices.Index(old, v)]
			}
			return t
		}
		for i, v := range old {
			params[i].Bound = types.Replace(v.Bound, rename)
		}
		sig.TypeParams = nil
		sig = sig.Replace(rename)
		sig.TypeParams = params
	}
	if s.diamond.Outer != nil {
		sig = sig.Replace(s.diamond.Outer.Argument)
	}
	return sig
}

// attempt tells whether m is applicable (JLS 15.12.2.2 to 15.12.2.4, 18.5.1), and sets up inv for it.
func (c *checker) attempt(inv *invocation, s *search, m *types.Method, p phase, committed bool) bool {
	inv.method, inv.varargs, inv.unchecked, inv.typeArgs = m, p == varargsPhase, false, nil
	inv.member = s.signatureOf(m)
	inv.sig = inv.member
	inv.constraints = constraints{
		vars: inv.vars[:0], deferred: inv.deferred[:0], context: looseContext, unchecked: &inv.unchecked, committed: committed,
		overloaded: s.overloaded,
	}
	if p == strictPhase {
		inv.context = strictContext
	}
	if params := inv.member.TypeParams; len(params) > 0 && !c.instantiate(inv, s, params) {
		return false
	}
	for i, arg := range s.args {
		if param := parameterType(inv.sig, i, inv.varargs); !c.constrain(arg, param, &inv.constraints) {
			if s.missing == nil {
				s.missing = missingLink(typeOf(arg.expr), param)
			}
			return false
		}
	}
	return true
}

// missingLink returns a class that cannot be loaded, but that might make t a subtype of param; or nil.
func missingLink(t, param types.Type) *types.Class {
	from, ok1 := t.(*types.ClassType)
	to, ok2 := param.(*types.ClassType)
	if !ok1 || !ok2 || to.Class.Is(types.Final) {
		return nil
	}
	for _, a := range from.Class.Ancestors() {
		if a.Class.Is(types.Missing) {
			return a.Class
		}
		if a.Class.Header().Super == nil && !to.Class.Is(types.Interface) { // the interfaces follow
			break
		}
	}
	return nil
}

// instantiate puts the written type arguments, or else inference variables, into inv's signature.
func (c *checker) instantiate(inv *invocation, s *search, params []*types.TypeVar) bool {
	if inv.typeArgs = s.typeArgs; len(s.typeArgs) == 0 {
		inv.typeArgs = c.solver.Fresh(params)
		inv.vars, inv.blame = append(inv.vars, inv.typeArgs...), max(s.pos, s.callPos)
		inv.sig = inv.member.Instantiate(inv.typeArgs)
		for _, t := range inv.sig.Throws {
			if v := infer.AsVar(t); v != nil && v.Param.Class == nil {
				v.Throws = true
			}
		}
		return c.incorporate(s.pos)
	}
	if len(s.typeArgs) != len(params) {
		return c.fail(s.pos, "wrong number of type arguments")
	}
	for i, param := range params {
		for _, bound := range types.Parts(types.Subst(param.Bound, params, s.typeArgs)) {
			switch c.u.Strict(s.typeArgs[i], bound) {
			case types.Incompatible:
				return c.fail(s.pos, "explicit type argument "+s.typeArgs[i].String()+" does not conform to declared bound "+bound.String())
			case types.Unchecked:
				inv.unchecked = true
			}
		}
	}
	inv.sig = inv.member.Instantiate(s.typeArgs)
	return true
}

// parameterType returns the type that argument i is converted to.
func parameterType(sig *types.Signature, i int, varargs bool) types.Type {
	last := len(sig.Params) - 1
	if !varargs || i < last {
		return sig.Params[i]
	}
	if array, ok := sig.Params[last].(*types.Array); ok {
		return array.Elem
	}
	return types.Invalid
}

func (c *checker) resolveOrReport(s *search) *invocation {
	// A superclass that cannot be loaded may have the most specific method.
	if t, ok := s.site.typ.(*types.ClassType); ok && s.name != name.Init {
		for _, a := range t.Class.Ancestors() {
			if a.Class.Is(types.Missing) {
				c.reportMissingClass(a.Class, s.pos)
				return nil
			}
			if a == c.u.Object { // the interfaces follow
				break
			}
		}
	}
	inv := c.resolve(s)
	switch {
	case inv == nil:
		c.reportNoMethod(s)
	case s.missing != nil:
		c.reportMissingClass(s.missing, s.pos)
	}
	return inv
}

// resolveConstructor resolves a search among constructors. A protected one is
// for subclasses to call, not to create instances with (JLS 6.6.2.2).
func (c *checker) resolveConstructor(s *search) *invocation {
	hidden := func(m *types.Method) bool { return m.Flags.Has(types.Protected) && m.Owner.Package != c.env.file.pkg }
	all := s.methods
	if !s.site.viaSuper && slices.ContainsFunc(all, hidden) {
		s.methods = slices.DeleteFunc(slices.Clone(all), hidden)
	}
	inv := c.resolve(s)
	if s.methods = all; inv == nil {
		c.reportNoMethod(s)
	} else if s.missing != nil {
		c.reportMissingClass(s.missing, s.pos)
	}
	return inv
}

package body

import (
	"slices"

	"elvisc/check/scope"
	"elvisc/check/spelling"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

// findMethods finds the candidates, and reports if there is none.
func (r *methodRef) findMethods(c *checker) bool {
	if r.array != nil {
		return true
	}
	s := r.search(c, r.site, nil)
	if s.name == name.Init {
		s.methods = types.ClassOf(r.site.Type).Members().MethodsNamed(name.Init)
	} else if c.findMethods(s); !c.RequireSupertypes(r.site.Type, r.place()) {
		return false
	}
	if r.node.X != nil {
		s.methods = slices.Concat(s.methods, c.erasedOverloads(s))
	}
	for _, m := range s.methods {
		forSubclassesOnly := m.IsConstructor() && m.Flags.Has(types.Protected) && m.Owner.Package != c.Env.File.Package // JLS 6.6.2.2
		if s.accessible || c.canAccess(m.Flags, m.Owner, r.site) && !forSubclassesOnly {
			r.methods = append(r.methods, m)
		}
	}
	switch {
	case len(s.methods) == 0:
		if !c.IsIncomplete(r.site.Type) {
			d := c.Report(diag.InvalidReference, r.place(), s.kind()).Detail(diag.CannotFindSymbol.Text.With(), diag.Symbol.With("method "+s.name.String()+"()"))
			c.Suggest(d, s.name, r.written.End-source.Pos(len(s.name.String())), func(sp *spelling.Speller) { sp.ConsiderMembers(r.site.Type, true) })
		}
		return false
	case len(r.methods) == 0:
		m := s.methods[0]
		c.ReportAccess(r.place(), m.String(), m.Flags, m.Owner, r.site)
		return false
	}
	m := r.methods[0]
	sig := types.MethodType(r.site.Type, m)
	needsInference := len(sig.TypeParams) > 0 && len(r.typeArgs) == 0
	afterRawType := types.IsRaw(r.site.Type) && (r.node.X == nil || s.name == name.Init)
	isOverload := func(o *types.Method) bool {
		// Two methods of one class stay overloads, even where type arguments give them one signature.
		return o.Owner == m.Owner || !types.OverrideEquivalent(sig, types.MethodType(r.site.Type, o))
	}
	if !m.Flags.Has(types.Varargs) && !needsInference && !afterRawType && !slices.ContainsFunc(r.methods[1:], isOverload) { // JLS 15.13
		r.exact = m
	}
	return true
}

// search returns the search for a call with arguments of the types params.
func (r *methodRef) search(c *checker, in scope.Site, params []types.Type) *search {
	s := &search{site: in, name: r.written.Name, methods: r.methods, typeArgs: r.typeArgs, pos: r.place(), accessible: r.methods != nil}
	for _, t := range params {
		if types.IsProper(t) {
			t = c.U.Capture(types.Follow(t))
		}
		s.args = append(s.args, operand{expr: valueOf(t, r.written)})
	}
	if class, ok := in.Type.(*types.ClassType); ok && s.name == name.Init && class.IsRaw() && len(class.Class.Header().TypeParams) > 0 {
		s.diamond = class.Class.Type()
	}
	return s
}

// mayTake reports whether m is potentially applicable to the function's parameters (JLS 15.12.2.1).
func (r *methodRef) mayTake(m *types.Method) bool {
	n := len(r.fn.Params)
	if r.afterType() && !m.Flags.Has(types.Static) {
		n--
	}
	return n >= 0 && (takes(m, n, strictPhase) || takes(m, n, varargsPhase))
}

// bindExact relates the function's parameter types, which need not be proper, to those of the one method (JLS 18.2.1).
func (r *methodRef) bindExact(c *checker, k *constraints) *mismatch {
	params, m := r.fn.Params, r.exact
	r.unbound = r.afterType() && !m.Flags.Has(types.Static)
	if !r.mayTake(m) {
		if r.unbound && len(params) == m.Arity {
			return r.failInvalid(c, diag.NeedsObject.With(m.String()))
		}
		return r.failInvalid(c, diag.CannotTake.With(m.Describe(), types.Join(params, ",")))
	}
	if r.unbound {
		if !r.acceptsReceiver(c, params[0]) || !c.solver.Incorporate() {
			return r.failInvalid(c, diag.WrongReceiver.With(params[0].String(), m.String()))
		}
		params = params[1:]
	}
	s := r.search(c, r.site, params)
	if c.U.Use(m.Owner); len(r.methods) > 1 && allProper(params) {
		if r.inv = c.resolve(s); r.inv != nil {
			return nil
		}
	}
	if k.asJavac && !r.fitsCaptured(c, params) {
		k.passedOver = true
		return r.failInvalid(c, diag.NoneCanTake.With(r.written.Name.String(), types.Join(params, ",")))
	}
	r.inv = c.newInvocation(s)
	if why := c.attempt(r.inv, s, m, loosePhase, false); why != nil {
		return why.in(diag.InReferenceOfKind.With(s.kind()))
	}
	return nil
}

// fitsCaptured reports whether an exact reference takes params once they are captured, which hides the
// inference variables in their wildcards. The JLS captures nothing here (18.2.1), but javac does, and chooses by it:
//
//	<T> void on(Function<List<? extends T>, T> f)
//	<T> void on(Consumer<T> c)
//	on(this::sum); // int sum(List<? extends Number>) does not take the capture, so this is the Consumer
func (r *methodRef) fitsCaptured(c *checker, params []types.Type) bool {
	hide := func(t types.Type) types.Type {
		if v, ok := t.(*types.InferenceVar); ok {
			return v.Param
		}
		return t
	}
	var captured []types.Type
	for i, param := range params {
		class, ok := param.(*types.ClassType)
		if !ok || !class.HasWildcards() || !mentionsVariable(class) {
			continue
		}
		opaque := &types.ClassType{Class: class.Class, Args: slices.Clone(class.Args), Outer: class.Outer}
		for j, arg := range class.Args {
			if types.IsWildcard(arg) {
				opaque.Args[j] = types.Replace(arg, hide)
			}
		}
		if captured == nil {
			captured = slices.Clone(params)
		}
		captured[i] = opaque
	}
	if captured == nil {
		return true
	}
	mark, s := c.solver.Mark(), r.search(c, r.site, captured)
	defer c.solver.Undo(mark)
	return c.attempt(c.newInvocation(s), s, r.exact, loosePhase, false) == nil
}

// acceptsReceiver reports whether a first parameter of type t can be the receiver.
func (r *methodRef) acceptsReceiver(c *checker, t types.Type) bool {
	return types.IsReference(t) && c.U.Strict(t, r.qualifier) != types.Incompatible
}

// bindInexact finds the compile-time declaration for proper parameter types. After a type there are two searches,
// the second with the first parameter as the receiver, and only one may succeed (JLS 15.13.1):
//
//	Function<Integer, String> f = Integer::toString; // toString(int) and toString() both apply
func (r *methodRef) bindInexact(c *checker) *mismatch {
	params, _ := types.ReplaceAll(r.fn.Params, types.SettleLeaf)
	first := r.search(c, r.site, params)
	static := c.resolve(first)
	r.inv, r.unbound = static, false
	if !r.afterType() {
		if static == nil {
			return r.failSearch(c, first)
		}
		return nil
	}
	var second *search
	var unbound *invocation
	if len(params) > 0 && r.acceptsReceiver(c, params[0]) {
		in := r.site
		if types.IsRaw(in.Type) {
			if super := types.AsSuper(c.siteOf(params[0]).Type, types.ClassOf(in.Type)); super != nil {
				in.Type = c.U.Capture(super)
			}
		}
		second = r.search(c, in, params[1:])
		unbound = c.resolve(second)
	}
	hasStatic, hasInstance := first.anyStatic, second != nil && second.anyInstance
	switch {
	case hasStatic && hasInstance:
		return r.failInvalid(c, diag.SeveralFit.With(r.written.Name.String()))
	case static != nil && static.method.Flags.Has(types.Static):
		return nil
	case !hasStatic && unbound != nil && !unbound.method.Flags.Has(types.Static):
		r.inv, r.unbound = unbound, true
		return nil
	case static != nil:
		return r.failInvalid(c, diag.NeedsObject.With(static.method.String()))
	case unbound != nil:
		return r.failInvalid(c, diag.StaticWithReceiver.With(unbound.method.String()))
	case hasInstance:
		return r.failSearch(c, second)
	}
	return r.failSearch(c, first)
}

func (r *methodRef) failSearch(c *checker, s *search) *mismatch {
	if s.ambiguous != nil {
		return r.failInvalid(c, diag.SeveralFit.With(s.displayName()))
	}
	return r.failInvalid(c, diag.NoSuitableMethod.Text.With(s.kind(), s.displayName()+describeArguments(s.args)))
}

func (r *methodRef) failInvalid(c *checker, reason string) *mismatch {
	why := c.fail(r.place(), reason).in(diag.InReference)
	if r.written.Name == name.Init {
		why.within = diag.InConstructorReference
	}
	if c.Erroneous(r.fn.Params...) {
		why.report = func() {}
	}
	return why
}

package check

import (
	"slices"

	"elvisc/check/annotate"
	"elvisc/check/infer"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

const badReferenceResult = "bad return type in method reference"

// A methodRef is the poly of a method reference (JLS 15.13).
type methodRef struct {
	functionTarget
	written  *syntax.MethodRef
	node     *typed.MethodRef
	env      env
	site     site
	typeArgs []types.Type
	methods  []*types.Method // the accessible ones of its name
	exact    *types.Method   // the only one, if the reference is exact (JLS 15.13)
	array    *types.Array    // of T[]::new

	// The compile-time declaration, for the last target.
	inv     *invocation
	unbound bool
}

func (c *checker) methodRef(e *syntax.MethodRef) operand {
	r := &methodRef{written: e, node: &typed.MethodRef{ExprInfo: exprInfo(e, types.Invalid)}, env: c.env, typeArgs: c.explicitTypeArguments(e.TypeArgs)}
	var q meaning
	refTarget, argTarget := annotate.MethodRef, annotate.MethodRefTypeArgument
	if e.Name == name.Init {
		q.typ, refTarget, argTarget = c.resolveType(e.X), annotate.ConstructorRef, annotate.ConstructorRefTypeArgument
	} else {
		q = c.meaningOf(e.X, asReceiver)
	}
	ok := false
	switch {
	case q.expr != nil:
		r.node.X = q.expr
		r.site, ok = c.receiverSite(q.expr, at(e.X))
	case c.erroneous(q.typ):
	case !types.IsReference(q.typ):
		c.report(diag.ReferenceRequired, at(e.X), q.typ.String())
	default:
		r.node.Annotations = c.placer().Type(nil, refTarget, 0, e.X, q.typ)
		r.site, ok = c.siteOf(q.typ), e.Name != name.Init || c.checkConstructible(r, q.typ)
	}
	if !ok || c.erroneous(r.typeArgs...) || !r.findMethods(c) {
		return operand{expr: c.bad(e)}
	}
	r.node.Annotations = c.annotateArguments(r.node.Annotations, argTarget, e.TypeArgs, r.typeArgs)
	return operand{expr: r.node, poly: r}
}

// checkConstructible checks the type of T::new.
func (c *checker) checkConstructible(r *methodRef, t types.Type) bool {
	pos := at(r.written.X)
	class, isClass := t.(*types.ClassType)
	switch array, isArray := t.(*types.Array); {
	case isArray && !types.IsReifiable(t):
		c.report(diag.GenericArray, pos)
	case isArray:
		r.array = array
		return true
	case !isClass:
		c.report(diag.ClassRequired, pos, t.String())
	case class.Class.Is(types.Enum):
		c.report(diag.EnumInstantiated, pos)
	case class.Class.Is(types.Abstract):
		c.report(diag.AbstractInstantiated, pos, class.Class.String())
	case slices.ContainsFunc(class.Args, isWildcard):
		c.report(diag.WildcardNotAllowed, pos, t.String())
	case class.IsRaw() && len(r.typeArgs) > 0:
		c.report(diag.BadDiamond, pos, t.String()).Detail("cannot use raw constructor reference with explicit type parameters for constructor")
	default:
		r.node.X = c.implicitOuter(class.Class, false, pos)
		return true
	}
	return false
}

func (r *methodRef) place() source.Pos { return r.written.At }

// afterType reports whether the reference has the form Type::method.
func (r *methodRef) afterType() bool { return r.written.Name != name.Init && r.node.X == nil }

// findMethods finds the candidates, and reports if there is none.
func (r *methodRef) findMethods(c *checker) bool {
	if r.array != nil {
		return true
	}
	s := r.search(c, r.site, nil)
	if s.name == name.Init {
		s.methods = types.ClassOf(r.site.typ).Members().MethodsNamed(name.Init)
	} else {
		c.findMethods(s)
	}
	for _, m := range s.methods {
		if s.imported || c.canAccess(m.Flags, m.Owner, r.site) && (!m.IsConstructor() || !m.Flags.Has(types.Protected) || m.Owner.Package == c.env.file.pkg) {
			r.methods = append(r.methods, m)
		}
	}
	switch {
	case len(s.methods) == 0:
		if !c.isIncomplete(r.site.typ) {
			c.report(diag.InvalidReference, r.place(), s.kind()).Detail("cannot find symbol", "symbol: method "+s.name.String()+"()")
		}
		return false
	case len(r.methods) == 0:
		m := s.methods[0]
		c.reportAccess(r.place(), m.String(), m.Flags, m.Owner, r.site)
		return false
	}
	m := r.methods[0]
	sig := types.MethodType(r.site.typ, m)
	if !m.Flags.Has(types.Varargs) && (len(sig.TypeParams) == 0 || len(r.typeArgs) > 0) && (r.node.X != nil && s.name != name.Init || !isRaw(r.site.typ)) &&
		!slices.ContainsFunc(r.methods[1:], func(o *types.Method) bool { return !types.OverrideEquivalent(sig, types.MethodType(r.site.typ, o)) }) {
		r.exact = m
	}
	return true
}

// search returns the search for a call with arguments of the types params.
func (r *methodRef) search(c *checker, in site, params []types.Type) *search {
	s := &search{site: in, name: r.written.Name, methods: r.methods, typeArgs: r.typeArgs, pos: r.place(), imported: r.methods != nil}
	for _, t := range params {
		if types.IsProper(t) {
			t = c.u.Capture(types.Follow(t))
		}
		s.args = append(s.args, operand{expr: &typed.Guarded{ExprInfo: exprInfo(r.written, t)}})
	}
	if class, ok := in.typ.(*types.ClassType); ok && s.name == name.Init && class.IsRaw() && len(class.Class.Header().TypeParams) > 0 {
		s.diamond = class.Class.Type()
	}
	return s
}

func (r *methodRef) constrain(c *checker, target types.Type, k *constraints) bool {
	if target == nil {
		return c.failUnexpected(r.place(), "method reference")
	}
	if infer.AsVar(target) != nil {
		k.postpone(r, target)
		return true
	}
	switch {
	case !r.aimAt(c, types.Follow(target), nil, r.place()):
		return false
	case r.array != nil || r.exact != nil:
		return r.bind(c, k)
	case !slices.ContainsFunc(r.methods, r.mayTake):
		return r.failInvalid(c, "no "+r.written.Name.String()+" can take ("+types.Join(r.fn.Params, ",")+")")
	}
	k.postpone(r, target)
	return true
}

// mayTake reports whether m is potentially applicable to the function's parameters (JLS 15.12.2.1).
func (r *methodRef) mayTake(m *types.Method) bool {
	n := len(r.fn.Params)
	if r.afterType() && !m.Flags.Has(types.Static) {
		n--
	}
	return n >= 0 && (takes(m, n, strictPhase) || takes(m, n, varargsPhase))
}

func (r *methodRef) inputs(c *checker, target *types.ClassType) []types.Type {
	if r.array != nil || r.exact != nil {
		return nil
	}
	return c.functionParams(target)
}

func (r *methodRef) reduce(c *checker, target types.Type, k *constraints) bool {
	if target = types.Follow(target); target == types.Invalid {
		r.abandon(c)
		return true
	}
	return r.aimAt(c, target, nil, r.place()) && r.bind(c, k)
}

// bind finds the compile-time declaration, and makes it fit the function type (JLS 15.13.1, 15.13.2, 18.2.1).
func (r *methodRef) bind(c *checker, k *constraints) bool {
	pos := r.place()
	plain := &constraints{context: assignmentContext, unchecked: k.unchecked}
	if r.array != nil {
		if len(r.fn.Params) != 1 {
			return r.failInvalid(c, "an array constructor takes one int")
		}
		return c.constrainType(r.fn.Params[0], types.Int, plain, pos) && (r.fn.Result == types.Void || c.constrainType(r.array, r.fn.Result, plain, pos))
	}
	if r.exact != nil && !r.bindExact(c) || r.exact == nil && !r.bindInexact(c) {
		return false
	}
	inv := r.inv
	result := inv.sig.Result
	if special := c.specialSignature(inv.method, inv.site); special != nil {
		inv.sig, result = special, special.Result
	} else if inv.method.IsConstructor() && result == types.Void {
		result = inv.site
	}
	ok := true
	switch context := k.context; {
	case r.fn.Result == types.Void || inv.method.Flags.Has(types.SignaturePolymorphic) && result == types.Type(c.u.Object):
		k.vars = append(k.vars, inv.vars...)
	case len(inv.vars) > 0 && mentionsVariable(result):
		k.context = assignmentContext
		ok = inv.constrainAt(c, r.fn.Result, k, pos)
		k.context = context
	default:
		if k.vars = append(k.vars, inv.vars...); inv.unchecked {
			result = types.Erase(result)
		}
		// Unlike the JLS, javac does not capture the result: map(Optional::get) keeps its wildcards.
		ok = c.constrainType(result, r.fn.Result, plain, pos)
	}
	if !ok {
		c.mismatch.within = badReferenceResult
		return false
	}
	return allProper(r.fn.Throws) || c.constrainThrown(inv.sig.Throws, r.fn.Throws, pos)
}

func (r *methodRef) bindExact(c *checker) bool {
	params, m := r.fn.Params, r.exact
	r.unbound = r.afterType() && !m.Flags.Has(types.Static)
	if !r.mayTake(m) {
		if r.unbound && len(params) == m.Arity {
			return r.failInvalid(c, "unexpected instance method "+m.String()+" found in unbound lookup")
		}
		return r.failInvalid(c, describeMethod(m)+" cannot take ("+types.Join(params, ",")+")")
	}
	if r.unbound {
		if !r.acceptsReceiver(c, params[0]) || !c.solver.Incorporate() {
			return r.failInvalid(c, params[0].String()+" cannot be the receiver of "+m.String())
		}
		params = params[1:]
	}
	s := r.search(c, r.site, params)
	if len(r.methods) > 1 && allProper(params) {
		if r.inv = c.resolve(s); r.inv != nil {
			return true
		}
	}
	r.inv = c.newInvocation(s)
	if !c.attempt(r.inv, s, m, loosePhase, false) {
		c.mismatch.within = "invalid " + s.kind() + " reference"
		return false
	}
	return true
}

// acceptsReceiver reports whether a first parameter of type t can be the receiver.
func (r *methodRef) acceptsReceiver(c *checker, t types.Type) bool {
	want := r.site.typ
	if class, ok := want.(*types.ClassType); ok && types.Mentions(class, func(leaf types.Type) bool {
		v, isVar := leaf.(*types.TypeVar)
		return isVar && v.Captured != nil
	}) {
		want = c.u.Upward(want)
	}
	return types.IsReference(t) && c.u.Strict(t, want) != types.Incompatible
}

func (r *methodRef) bindInexact(c *checker) bool {
	params, _ := types.ReplaceAll(r.fn.Params, types.SettleLeaf)
	first := r.search(c, r.site, params)
	static := c.resolve(first)
	r.inv, r.unbound = static, false
	if !r.afterType() {
		return static != nil || r.failSearch(c, first)
	}
	var second *search
	var unbound *invocation
	if len(params) > 0 && r.acceptsReceiver(c, params[0]) {
		in := r.site
		if isRaw(in.typ) {
			if super := types.AsSuper(c.siteOf(params[0]).typ, types.ClassOf(in.typ)); super != nil {
				in.typ = c.u.Capture(super)
			}
		}
		second = r.search(c, in, params[1:])
		unbound = c.resolve(second)
	}
	hasStatic, hasInstance := first.anyStatic, second != nil && second.anyInstance
	switch {
	case hasStatic && hasInstance:
		return r.failInvalid(c, "reference to "+r.written.Name.String()+" is ambiguous")
	case static != nil && static.method.Flags.Has(types.Static):
		return true
	case !hasStatic && unbound != nil && !unbound.method.Flags.Has(types.Static):
		r.inv, r.unbound = unbound, true
		return true
	case static != nil:
		return r.failInvalid(c, "unexpected instance method "+static.method.String()+" found in unbound lookup")
	case unbound != nil:
		return r.failInvalid(c, "unexpected static method "+unbound.method.String()+" found in bound lookup")
	case hasInstance:
		return r.failSearch(c, second)
	}
	return r.failSearch(c, first)
}

func (r *methodRef) failSearch(c *checker, s *search) bool {
	if s.ambiguous != nil {
		return r.failInvalid(c, "reference to "+s.displayName()+" is ambiguous")
	}
	return r.failInvalid(c, "no suitable "+s.kind()+" found for "+s.displayName()+describeArguments(s.args))
}

func (r *methodRef) failInvalid(c *checker, why string) bool {
	c.fail(r.place(), why)
	if c.mismatch.within = "invalid method reference"; r.written.Name == name.Init {
		c.mismatch.within = "invalid constructor reference"
	}
	if c.erroneous(r.fn.Params...) {
		c.mismatch.report = func() {}
	}
	return false
}

func (r *methodRef) finish(c *checker) {
	if r.done {
		return
	}
	node := r.node
	r.settle(c, &node.ExprInfo, &node.Functional)
	if r.array != nil {
		node.Kind, node.Site = typed.ArrayRef, r.array
		return
	}
	saved, inv := c.env, r.inv
	c.env = r.env
	m := inv.method
	node.Target, node.TargetSignature, node.Varargs, node.Site = m, inv.invocationType().Replace(types.SettleLeaf), inv.varargs, inv.site
	switch {
	case m.IsConstructor():
		if node.Kind = typed.ConstructorRef; node.TargetSignature.Result != types.Void {
			node.Site = node.TargetSignature.Result
		}
	case r.unbound:
		node.Kind = typed.UnboundRef
	case node.X == nil:
		node.Kind = typed.StaticRef
		if _, applied := r.written.X.(*syntax.TypeApply); applied {
			c.report(diag.InvalidReference, at(r.written.X), "method").Detail("parameterized qualifier on static method reference")
		}
	case m.Flags.Has(types.Static):
		c.report(diag.InvalidReference, r.place(), "method").Detail("unexpected static method " + m.String() + " found in bound lookup")
	default:
		if node.Kind = typed.BoundRef; r.site.viaSuper {
			c.checkSuperCall(m, r.search(c, r.site, nil))
		}
	}
	if m.Flags.Has(types.SignaturePolymorphic) {
		r.adoptFunctionType(c)
	}
	c.warnMethodUse(m, r.place())
	c.warnReferenceResult(node, r.place())
	c.warnInvocation(inv, &typed.Invocation{Signature: node.TargetSignature, Varargs: node.Varargs}, node.Site, r.place())
	c.env = saved
}

// adoptFunctionType gives a signature-polymorphic method the type of the function (JLS 15.13.2).
func (r *methodRef) adoptFunctionType(c *checker) {
	node := r.node
	sig := *node.TargetSignature
	if sig.Params = types.EraseAll(node.Signature.Params); r.unbound {
		sig.Params = sig.Params[1:]
	}
	if sig.Result == types.Type(c.u.Object) {
		sig.Result = types.Erase(node.Signature.Result)
	}
	node.TargetSignature, node.Varargs, r.inv.varargs = &sig, false, false
}

func (r *methodRef) abandon(*checker) { r.done = true }

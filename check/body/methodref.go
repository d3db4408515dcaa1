package body

import (
	"slices"

	"elvisc/check/annotate"
	"elvisc/check/infer"
	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

const badReferenceResult = diag.InReferenceResult

// A methodRef is the poly of a method reference (JLS 15.13).
type methodRef struct {
	functionTarget
	written   *syntax.MethodRef
	node      *typed.MethodRef
	stands    place
	qualifier types.Type // as written before ::, or nil for an expression
	site      scope.Site
	typeArgs  []types.Type
	methods   []*types.Method // the accessible ones of its name
	exact     *types.Method   // the only one, if the reference is exact (JLS 15.13)
	array     *types.Array    // of T[]::new

	// The compile-time declaration, for the last target.
	inv     *invocation
	unbound bool
}

// methodRef makes the operand of a method reference: it checks what stands before the colons, and finds the methods of the name (JLS 15.13.1).
func (c *checker) methodRef(e *syntax.MethodRef) operand {
	r := &methodRef{written: e, node: &typed.MethodRef{ExprInfo: exprInfo(e, types.Invalid)}, stands: c.here(), typeArgs: c.explicitTypeArguments(e.TypeArgs)}
	var q meaning
	refTarget, argTarget := annotate.MethodRef, annotate.MethodRefTypeArgument
	if e.Name == name.Init {
		q.typ, refTarget, argTarget = c.ResolveType(e.X), annotate.ConstructorRef, annotate.ConstructorRefTypeArgument
	} else {
		q = c.meaningOf(e.X, asReceiver)
	}
	ok := false
	switch {
	case q.expr != nil:
		r.node.X = q.expr
		r.site, ok = c.receiverSite(q.expr, at(e.X))
	case c.Erroneous(q.typ):
	case !types.IsReference(q.typ):
		c.Report(diag.ReferenceRequired, at(e.X), q.typ.String())
	default:
		r.node.Annotations = c.decls.Placer().Type(nil, refTarget, 0, e.X, q.typ)
		r.qualifier = q.typ
		r.site, ok = c.siteOf(q.typ), e.Name != name.Init || c.checkConstructible(r, q.typ)
	}
	if !ok || c.Erroneous(r.typeArgs...) || !r.findMethods(c) {
		return operand{expr: c.bad(e)}
	}
	if len(r.methods) == 1 { // even if the reference is never finished
		c.NoteUse(e, r.methods[0])
	}
	r.node.TypeArgs, r.node.Annotations = r.typeArgs, c.annotateArguments(r.node.Annotations, argTarget, e.TypeArgs, r.typeArgs)
	return operand{expr: r.node, poly: r}
}

// checkConstructible checks the type of T::new.
func (c *checker) checkConstructible(r *methodRef, t types.Type) bool {
	pos := at(r.written.X)
	class, isClass := t.(*types.ClassType)
	switch array, isArray := t.(*types.Array); {
	case isArray && !types.IsReifiable(t):
		c.Report(diag.GenericArray, pos)
	case isArray:
		r.array = array
		return true
	case !isClass:
		c.Report(diag.ClassRequired, pos, t.String())
	case class.Class.Is(types.Enum):
		c.Report(diag.EnumInstantiated, pos)
	case class.Class.Is(types.Abstract):
		c.Report(diag.AbstractInstantiated, pos, class.Class.String())
	case slices.ContainsFunc(class.Args, types.IsWildcard):
		c.Report(diag.WildcardNotAllowed, pos, t.String())
	case class.IsRaw() && len(r.typeArgs) > 0:
		c.Report(diag.BadDiamond, pos, t.String()).Detail(diag.DiamondAndArguments)
	default:
		r.node.X = c.implicitOuter(class.Class, false, pos)
		return true
	}
	return false
}

func (r *methodRef) place() source.Pos { return r.written.At }

// afterType reports whether the reference has the form Type::method.
func (r *methodRef) afterType() bool { return r.written.Name != name.Init && r.node.X == nil }

// constrain adds the bounds of an exact reference, and postpones any other (JLS 15.12.2.2, 18.2.1).
func (r *methodRef) constrain(c *checker, target types.Type, k *constraints) *mismatch {
	if target == nil {
		return c.failUnexpected(r.place(), diag.MethodReference)
	}
	if infer.AsVar(target) != nil {
		k.postpone(r, target)
		return nil
	}
	if isPertinentFunction(r) {
		return r.bind(c, types.Follow(target), k)
	}
	k.postpone(r, target)
	return r.mayImplement(c, types.Follow(target))
}

// mayImplement checks that the reference is potentially compatible with target (JLS 15.12.2.1).
func (r *methodRef) mayImplement(c *checker, target types.Type) *mismatch {
	if why := r.aimAt(c, target, nil, r.place()); why != nil {
		return why
	}
	if r.array == nil && !slices.ContainsFunc(r.methods, r.mayTake) {
		return r.failInvalid(c, diag.NoneCanTake.With(r.written.Name.String(), types.Join(r.fn.Params, ",")))
	}
	return nil
}

func (r *methodRef) inputs(c *checker, target *types.ClassType) []types.Type {
	return c.functionInputs(r, target, false)
}

func (r *methodRef) reduce(c *checker, target types.Type, k *constraints) *mismatch {
	if target = types.Follow(target); types.IsInvalid(target) {
		r.abandon(c)
		return nil
	}
	return r.bind(c, target, k)
}

// bind finds the compile-time declaration, and makes it fit the function type of target (JLS 15.13.1, 15.13.2, 18.2.1).
func (r *methodRef) bind(c *checker, target types.Type, k *constraints) *mismatch {
	pos := r.place()
	why := r.aimAt(c, target, nil, pos)
	if why != nil {
		return why
	}
	r.unreported = k.unchecked == nil
	plain := &constraints{context: assignmentContext, unchecked: k.unchecked}
	if r.array != nil {
		if len(r.fn.Params) != 1 {
			return r.failInvalid(c, diag.ArrayConstructor)
		}
		if why = c.constrainType(r.fn.Params[0], types.Int, plain, pos); why != nil || r.fn.Result == types.Void {
			return why
		}
		return c.constrainType(r.array, r.fn.Result, plain, pos)
	}
	if r.exact != nil {
		why = r.bindExact(c, k)
	} else {
		why = r.bindInexact(c)
	}
	if why != nil {
		return why
	}
	inv := r.inv
	result := inv.sig.Result
	if special := c.specialSignature(inv.method, inv.site); special != nil {
		inv.sig, result = special, special.Result
	} else if inv.method.IsConstructor() && result == types.Void {
		result = inv.site
	}
	switch context := k.context; {
	case r.fn.Result == types.Void || inv.method.Flags.Has(types.SignaturePolymorphic) && result == types.Type(c.U.Object):
		k.vars.Include(inv.vars)
	case !inv.vars.IsEmpty() && mentionsVariable(result):
		k.context = assignmentContext
		why = r.constrainGenericResult(c, k)
		k.context = context
	default:
		if k.vars.Include(inv.vars); inv.unchecked {
			result = types.Erase(result)
		}
		// Unlike the JLS, javac does not capture the result: map(Optional::get) keeps its wildcards.
		why = c.constrainType(result, r.fn.Result, plain, pos)
	}
	if why != nil {
		return why.in(badReferenceResult)
	}
	if allProper(r.fn.Throws) {
		return nil
	}
	return c.constrainThrown(inv.sig.Throws, r.fn.Throws, pos)
}

// constrainGenericResult makes the result of a generic method compatible with that of the function.
// In the argument of a generic call, javac lets the wildcards of that result stand for any type:
//
//	<T> List<? super T> sinks(Object key)
//	<U> void index(Function<Object, List<String>> f)
//	index(this::sinks);
func (r *methodRef) constrainGenericResult(c *checker, k *constraints) *mismatch {
	inv, target := r.inv, r.fn.Result
	result, isClass := inv.sig.Result.(*types.ClassType)
	if !isClass || !result.HasWildcards() || k.blame == 0 {
		return inv.constrainAt(c, target, k, r.place())
	}
	mark, before := c.solver.Mark(), *k
	if inv.constrainAt(c, target, k, r.place()) == nil {
		c.solver.Keep()
		return nil
	}
	c.solver.Undo(mark)
	*k = before
	open := &types.ClassType{Class: result.Class, Args: slices.Clone(result.Args), Outer: result.Outer}
	for i, v := range c.solver.UnboundedVariables(result.Class) {
		if types.IsWildcard(open.Args[i]) {
			open.Args[i] = v
			k.vars.Add(v)
		}
	}
	k.vars.Include(inv.vars)
	return c.constrainType(open, target, k, r.place())
}

// finish fills in the node from the compile-time declaration, and reports one that does not suit the form of the reference (JLS 15.13.2).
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
	saved, inv := c.moveTo(r.stands), r.inv
	m := inv.method
	c.NoteUse(r.written, m)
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
			c.Report(diag.InvalidReference, at(r.written.X), "method").Detail(diag.StaticWithArguments)
		}
	case m.Flags.Has(types.Static):
		c.Report(diag.InvalidReference, r.place(), "method").Detail(diag.StaticThroughObject.With(m.String()))
	default:
		if node.Kind = typed.BoundRef; r.site.ViaSuper {
			c.checkSuperCall(m, r.search(c, r.site, nil))
		}
	}
	if m.Flags.Has(types.SignaturePolymorphic) {
		r.adoptFunctionType(c)
	}
	c.needInvoked(inv, node.TargetSignature)
	c.ReportNeed(r.place())
	c.WarnMethodUse(m, r.place())
	// Where the function's result was inferred, it is the call around the reference that is unchecked.
	c.warnReferenceResult(node, !r.unreported && !mentionsVariable(r.fn.Result), r.place())
	c.warnInvocation(inv, &typed.Invocation{Signature: node.TargetSignature, Varargs: node.Varargs}, node.Site, r.place())
	c.moveTo(saved)
}

// adoptFunctionType gives a signature-polymorphic method the type of the function (JLS 15.13.2).
func (r *methodRef) adoptFunctionType(c *checker) {
	node := r.node
	sig := *node.TargetSignature
	if sig.Params = types.EraseAll(node.Signature.Params); r.unbound {
		sig.Params = sig.Params[1:]
	}
	if sig.Result == types.Type(c.U.Object) {
		sig.Result = types.Erase(node.Signature.Result)
	}
	node.TargetSignature, node.Varargs, r.inv.varargs = &sig, false, false
}

func (r *methodRef) abandon(*checker) { r.done = true }

package body

import (
	"slices"

	"elvisc/check/infer"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// An invocation is an applicable method with its arguments. Where its result
// depends on the target type, it is the poly of its expression.
type invocation struct {
	constraints
	method    *types.Method
	member    *types.Signature // as a member of the site
	sig       *types.Signature // ... with typeArgs in place of its type parameters
	typeArgs  []types.Type     // written, or inference variables
	args      []operand
	site      types.Type
	pos       source.Pos
	failure   *mismatch // a lambda's body did not fit after all
	rawBounds int       // the solver's count when inv was made
	varargs   bool
	unchecked bool // an argument needed an unchecked conversion
	done      bool
	// shared: it is an argument of a generic call, whose inference finishes its own. javac then
	// overlooks unchecked conversions that show only in the end, and programs rely on that.
	shared bool
	// uncaptured: the wildcards of its result stand for their upper bounds; see resolveUncaptured.
	uncaptured bool

	expr *typed.ExprInfo // what finish fills in
	node *typed.Invocation
	then func() // runs after finish
}

// newInvocation reuses one that is finished, since most do not outlive their expression.
func (c *checker) newInvocation(s *search) *invocation {
	inv := c.spare
	if c.spare = nil; inv == nil {
		inv = c.arena.invocations.New()
	}
	*inv = invocation{args: s.args, site: s.site.Type, pos: s.pos, rawBounds: c.solver.RawBounds}
	return inv
}

// invoke makes the operand for an invocation, whose node is part of the expression e.
func (c *checker) invoke(inv *invocation, e typed.Expr, node *typed.Invocation) operand {
	inv.expr, inv.node = e.Info(), node
	node.Method, node.Signature, node.Varargs = inv.method, inv.sig, inv.varargs
	if len(inv.args) > 0 {
		node.Args = c.arena.exprs.Take(len(inv.args))
		for i, arg := range inv.args {
			node.Args[i] = arg.expr
		}
	}
	c.WarnMethodUse(inv.method, inv.pos)
	dependsOnArguments := inv.overloaded || !inv.vars.IsEmpty()
	if dependsOnArguments && c.mayHaveErrors() && slices.ContainsFunc(inv.args, isErroneous) {
		inv.abandon(c) // neither the method nor its type arguments can be trusted
		return operand{expr: e}
	}
	if inv.failure == nil && !inv.unchecked && !inv.vars.IsEmpty() && mentionsVariable(inv.sig.Result) {
		inv.expr.Type = inv.sig.Result
		return operand{expr: e, poly: inv}
	}
	if inv.failure == nil {
		inv.failure = c.solve(&inv.constraints, inv.expr.Pos)
	}
	if inv.failure != nil {
		c.reportMismatch(inv.failure)
		c.solver.Discard()
		inv.abandon(c)
		return operand{expr: e}
	}
	inv.finish(c)
	c.spare = inv
	return operand{expr: e}
}

// mayHaveErrors reports whether any type in this job can be erroneous, which saves looking for one.
func (c *checker) mayHaveErrors() bool { return c.SawError || c.Program.Failed }

func isErroneous(op operand) bool { return op.poly == nil && types.IsErroneous(typeOf(op.expr)) }

// yieldsError is isErroneous for a finished operand, or for a result of its function.
func yieldsError(op operand) bool {
	l, isLambda := op.poly.(*lambda)
	return types.IsErroneous(typeOf(op.expr)) || isLambda && slices.ContainsFunc(l.results, yieldsError)
}

// constrain adds the bounds for the target type (JLS 18.5.2.1), and hands what
// is left of the inference to the one around it.
func (inv *invocation) constrain(c *checker, target types.Type, k *constraints) *mismatch {
	return inv.constrainAt(c, target, k, inv.expr.Pos)
}

// constrainAt is constrain, with the place at which a mismatch is reported.
func (inv *invocation) constrainAt(c *checker, target types.Type, k *constraints, pos source.Pos) *mismatch {
	if k.committed {
		if why := inv.reduceReady(c, pos); why != nil {
			return why
		}
	}
	k.vars.Include(inv.vars)
	inv.shared = k.blame != 0 && target != nil
	for _, d := range inv.deferred {
		if inv.shared && c.isStuck(d) {
			d.unchecked = nil
		}
		k.deferred = append(k.deferred, d)
	}
	if target == nil {
		return nil
	}
	result := inv.sig.Result
	switch {
	case inv.unchecked:
		if !c.solver.Resolve(result) {
			return c.failInference(pos)
		}
		result = types.Erase(types.Resolved(result))
	case inv.uncaptured && target.Kind() == types.ClassKind && !types.IsProper(target):
		if !c.solver.Resolve(result) {
			return c.failInference(pos)
		}
		result = c.U.AtUpperBounds(types.Resolved(result).(*types.ClassType))
	case result.Kind() != types.InferenceKind:
	case types.IsPrimitive(target) && k.context == strictContext:
		return c.failTypes(pos, result, target)
	case inv.yieldsAsBound(target):
		// Its value is not captured for such a target, but is a bound like any other (JLS 18.5.2.1).
		return c.constrainVariable(result, target, k, pos)
	default:
		k.repeat = k.repeat || !k.committed && len(inv.deferred) > 0 && types.IsPrimitive(target)
		if v := infer.AsVar(result); v != nil && c.solver.MustResolveFirst(v, types.Follow(target)) && !c.solver.Resolve(result) {
			return c.failInference(pos)
		}
	}
	return c.constrainType(c.U.Capture(types.Follow(result)), target, k, pos)
}

// yieldsAsBound reports whether inv's result is a variable whose value has wildcards, as target has. Where an
// argument is a lower bound of it, the capture of ? extends gives what that bound would, and is taken instead.
func (inv *invocation) yieldsAsBound(target types.Type) bool {
	value, ok1 := types.Follow(inv.sig.Result).(*types.ClassType)
	class, ok2 := types.Follow(target).(*types.ClassType)
	isSuper := func(arg types.Type) bool {
		w, ok := arg.(*types.Wildcard)
		return ok && w.IsSuper
	}
	return ok1 && ok2 && value.HasWildcards() && class.HasWildcards() &&
		(slices.ContainsFunc(value.Args, isSuper) || !slices.Contains(inv.sig.Params, inv.sig.Result))
}

// reduceReady checks the lambdas whose parameter types need no inference. javac
// does so before it looks at the target type, and programs rely on that.
func (inv *invocation) reduceReady(c *checker, pos source.Pos) *mismatch {
	inv.committed = true
	for i := 0; i < len(inv.deferred); {
		if c.isStuck(inv.deferred[i]) {
			i++
		} else if why := c.reduceDeferred(&inv.constraints, i, pos); why != nil {
			return why
		}
	}
	return nil
}

// invocationType returns the signature with the inferred types (JLS 15.12.2.6).
func (inv *invocation) invocationType() *types.Signature {
	sig := inv.sig
	if inv.typeArgs != nil {
		sig = sig.Replace(types.SettleLeaf)
	}
	if inv.unchecked {
		sig = &types.Signature{Params: sig.Params, Result: types.Erase(sig.Result), Throws: types.EraseAll(sig.Throws)}
	}
	return sig
}

// finish completes the arguments, then the node, and gives the warnings of the call. Lambdas that had to wait for
// inference come last, which decides how the classes in them are numbered.
func (inv *invocation) finish(c *checker) {
	inv.done = true
	for _, stuck := range [...]bool{false, true} {
		for _, arg := range inv.args {
			if l, ok := arg.poly.(*lambda); (ok && l.stuck) == stuck {
				c.finish(arg)
			}
		}
	}
	inv.unchecked = inv.unchecked || inv.hasErasedArgument(c)
	sig := inv.invocationType()
	inv.node.Signature, inv.expr.Type = sig, c.U.Capture(sig.Result)
	c.needInvoked(inv, sig)
	inferredFromError := inv.blame != 0 && c.mayHaveErrors() && slices.ContainsFunc(inv.args, yieldsError)
	if c.ReportNeed(inv.expr.Pos) || inferredFromError {
		inv.expr.Type, c.SawError = types.Invalid, true
	}
	if inv.varargs {
		if elem := types.Erase(parameterType(sig, len(sig.Params), true)); !c.CanAccessType(elem) {
			c.Report(diag.InaccessibleVarargs, inv.pos, elem.String())
		}
	}
	if inv.metRawBound(c) {
		for i, arg := range inv.args {
			if arg.poly == nil || !inv.shared {
				c.recheck(arg, parameterType(sig, i, inv.varargs))
			}
		}
	}
	c.warnInexactVarargs(inv.node)
	c.warnInvocation(inv, inv.node, inv.site, inv.expr.Pos)
	if inv.then != nil {
		inv.then()
	}
}

// metRawBound reports whether a raw type met a parameterized bound while inv was inferred. It does
// so by unchecked conversion, and the result may then not fit where a subtype was needed:
//
//	<E> Set<E> emptyOf(Class<? extends E> kind)
//	Set<List<?>> lists = emptyOf(List.class); // Class<List> is no Class<? extends List<?>>
func (inv *invocation) metRawBound(c *checker) bool { return c.solver.RawBounds != inv.rawBounds }

// recheck checks a finished argument against the type that was inferred for it.
func (c *checker) recheck(op operand, want types.Type) {
	switch p := op.poly.(type) {
	case *methodRef:
	case *lambda:
		for _, result := range p.results {
			c.recheck(result, p.node.Signature.Result)
		}
	case *choice:
		for _, branch := range p.branches {
			c.recheck(branch, want)
		}
	default:
		// A second capture of the same wildcard is another type, which would never fit.
		if t := typeOf(op.expr); !types.HasCaptures(want) && c.U.IsSubtype(types.Erase(t), types.Erase(want)) && c.U.Loose(t, want) == types.Incompatible {
			c.reportMismatch(c.failTypes(op.expr.Info().Pos, t, want))
		}
	}
}

// hasErasedArgument reports whether an argument is a call that turned out raw only when
// its lambdas were checked, so that it needs an unchecked conversion in turn.
func (inv *invocation) hasErasedArgument(c *checker) bool {
	var isErased func(op operand, param types.Type) bool
	isErased = func(op operand, param types.Type) bool {
		switch p := op.poly.(type) {
		case *choice:
			return slices.ContainsFunc(p.branches, func(branch operand) bool { return isErased(branch, param) })
		case *invocation:
			return (p.unchecked || p.metRawBound(c)) && c.U.Loose(typeOf(op.expr), types.Resolved(param)) == types.Unchecked
		}
		return false
	}
	for i, arg := range inv.args {
		if arg.poly != nil && isErased(arg, parameterType(inv.sig, i, inv.varargs)) {
			return true
		}
	}
	return false
}

func (inv *invocation) abandon(c *checker) {
	if !inv.done {
		inv.done, inv.expr.Type = true, types.Invalid
		c.guessParameters(inv.site, []*types.Method{inv.method}, inv.args)
		c.abandon(inv.args...)
	}
}

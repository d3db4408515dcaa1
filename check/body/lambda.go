package body

import (
	"slices"

	"elvisc/check/flow"
	"elvisc/check/infer"
	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

const badLambdaResult = diag.InLambdaResult

// A lambda is the poly of a lambda expression (JLS 15.27). Its body is checked
// once, as soon as its parameter types are known: at once if they are written,
// and otherwise when inference has found them.
type lambda struct {
	guessed []types.Type // its parameter types if it is abandoned; see guessParameters

	functionTarget
	written  *syntax.Lambda
	node     *typed.Lambda
	stands   place
	explicit bool
	params   []types.Type // as written
	shape    *lambdaShape

	checked bool
	stuck   bool       // inference had to find its parameter types
	result  types.Type // of its function type, if that was proper when the body was checked
	results []operand  // otherwise, its result expressions
	held    []*scope.Class
}

// lambda makes the operand of a lambda expression, and checks its body at once if it is explicitly typed (JLS 15.27.1).
func (c *checker) lambda(e *syntax.Lambda) operand {
	node := c.arena.lambdaNodes.Add(typed.Lambda{ExprInfo: exprInfo(e, types.Invalid)})
	l := c.arena.lambdas.Add(lambda{written: e, node: node, stands: c.here(), explicit: true})
	for _, p := range e.Params {
		if _, isVar := p.Type.(*syntax.VarType); isVar || p.Type == nil {
			l.explicit = false
			break
		}
		t := c.VariableType(p.Type)
		c.written().Type(p.Type, t)
		l.params = append(l.params, t)
	}
	if l.explicit {
		l.checkBody(c, l.params, nil)
	}
	return operand{expr: l.node, poly: l}
}

func (l *lambda) place() source.Pos { return l.written.At }

// checkBody checks the body at the place of the lambda. With a nil result, the result expressions are left open.
func (l *lambda) checkBody(c *checker, params []types.Type, result types.Type) {
	saved, declared := c.moveTo(l.stands), len(c.unnumbered)
	l.checked, l.result = true, result
	c.control = control{lambda: l}
	l.node.Params = make([]*types.Local, len(params))
	for i, v := range l.written.Params {
		p := c.newLocal(v, types.Parameter, params[i])
		c.annotateLocal(p, v, i)
		c.BindLocal(p)
		l.node.Params[i] = p
	}
	if l.written.Value != nil {
		c.noteScopeOf(l.written.Value)
	}
	switch value := l.written.Value; {
	case value == nil:
		l.node.Block = c.block(l.written.Block)
	case result == types.Void:
		l.node.Value = c.complete(c.dropped(value), nil)
	case result == nil: // it may yet turn out to be void
		l.results = append(l.results, c.dropped(value))
		l.node.Value = l.results[0].expr
	default:
		l.node.Value = l.addResult(c, value)
	}
	l.held = c.holdClasses(declared)
	c.moveTo(saved)
}

// addResult checks one result expression.
func (l *lambda) addResult(c *checker, e syntax.Expr) typed.Expr {
	op := c.operand(e)
	if l.result == nil {
		l.results = append(l.results, op)
		return op.expr
	}
	outside := c.control.resultOf
	c.control.resultOf = badLambdaResult
	c.complete(op, l.result)
	c.control.resultOf = outside
	return op.expr
}

// constrain adds the bounds of a lambda that is pertinent to applicability, and postpones any other (JLS 15.12.2.2, 18.2.1).
func (l *lambda) constrain(c *checker, target types.Type, k *constraints) *mismatch {
	pos := l.place()
	if target == nil {
		return c.failUnexpected(pos, diag.Lambda)
	}
	if infer.AsVar(target) != nil {
		k.postpone(l, target)
		return nil
	}
	if !l.isPertinent() {
		k.postpone(l, target)
		return l.mayImplement(c, types.Follow(target), k)
	}
	if why := l.aim(c, types.Follow(target), k); why != nil {
		return why
	}
	if !allProper(l.fn.Throws) {
		k.postpone(lambdaThrows{l}, target)
	}
	return l.constrainResults(c, k)
}

// isPertinent reports whether the lambda is pertinent to applicability (JLS 15.12.2.2).
func (l *lambda) isPertinent() bool {
	return l.explicit && !slices.ContainsFunc(l.results, needsParameterTypes)
}

// needsParameterTypes reports whether op is or yields an implicitly typed lambda or an inexact method reference.
func needsParameterTypes(op operand) bool {
	switch p := op.poly.(type) {
	case *lambda, *methodRef:
		return !isPertinentFunction(p)
	case *choice:
		return slices.ContainsFunc(p.branches, needsParameterTypes)
	}
	return false
}

// mayImplement checks that the lambda is potentially compatible with target (JLS 15.12.2.1). It adds no bound.
func (l *lambda) mayImplement(c *checker, target types.Type, k *constraints) *mismatch {
	if why := l.aimAt(c, target, nil, l.place()); why != nil {
		return why
	}
	if len(l.fn.Params) != len(l.written.Params) {
		return c.fail(l.place(), diag.LambdaParameters)
	}
	return l.fitsShape(c, k)
}

// aim checks all that needs no types from the body (JLS 15.27.3).
func (l *lambda) aim(c *checker, target types.Type, k *constraints) *mismatch {
	pos := l.place()
	switch why := l.aimAt(c, target, l.params, pos); {
	case why != nil:
		return why
	case len(l.fn.TypeParams) > 0:
		return c.fail(pos, diag.LambdaForGeneric.With(l.ground.Class.String()))
	case len(l.fn.Params) != len(l.written.Params), l.explicit && !slices.EqualFunc(l.params, l.fn.Params, types.IsSame):
		return c.fail(pos, diag.LambdaParameters)
	}
	if why := c.incorporate(pos); why != nil {
		return why
	}
	return l.fitsShape(c, k)
}

// constrainResults makes the open result expressions compatible with the function's result.
func (l *lambda) constrainResults(c *checker, k *constraints) *mismatch {
	if l.fn.Result == types.Void {
		return nil
	}
	context := k.context
	k.context, l.unreported = assignmentContext, k.unchecked == nil
	defer func() { k.context = context }()
	for _, result := range l.results {
		if isBarePrimitive(result.expr) {
			return c.fail(result.expr.Info().Pos, diag.LambdaNullSafeResult.With(typeOf(result.expr).String()))
		}
		if why := c.constrain(result, l.fn.Result, k); why != nil {
			return why.in(badLambdaResult)
		}
	}
	return nil
}

func (l *lambda) inputs(c *checker, target *types.ClassType) []types.Type {
	return c.functionInputs(l, target, false)
}

// reduce checks the body of a postponed lambda, now that its parameter types are known, and adds the bounds of its results and exceptions.
func (l *lambda) reduce(c *checker, target types.Type, k *constraints) *mismatch {
	l.stuck = c.isStuck(deferred{arg: l, target: target})
	if target = types.Follow(target); types.IsInvalid(target) {
		l.abandon(c)
		return nil
	}
	if why := l.aim(c, target, k); why != nil {
		return why
	}
	if !l.checked {
		params, _ := types.ReplaceAll(l.fn.Params, types.SettleLeaf)
		var result types.Type
		if l.fn.Result == types.Void || k.blame == 0 && !mentionsVariable(l.fn.Result) && types.IsProper(l.fn.Result) {
			result = l.fn.Result
		}
		if l.checkBody(c, params, result); !allProper(l.resultInputs(c, l.fn.Result, true)) {
			l.stuck = true
			k.postpone(lambdaResults{l, true}, target)
			return nil
		}
	}
	if why := l.constrainResults(c, k); why != nil {
		return why
	}
	return l.constrainThrows(c)
}

// lambdaThrows is the deferred constraint on the exceptions of an explicitly typed lambda.
type lambdaThrows struct{ *lambda }

func (lambdaThrows) inputs(*checker, *types.ClassType) []types.Type { return nil }

func (l lambdaThrows) reduce(c *checker, _ types.Type, _ *constraints) *mismatch {
	return l.constrainThrows(c)
}

// constrainThrows makes the function type allow what the body throws (JLS 18.2.5).
func (l *lambda) constrainThrows(c *checker) *mismatch {
	if allProper(l.fn.Throws) {
		return nil
	}
	l.dropResults(c)
	return c.constrainThrown(flow.Thrown(c.U, l.node), l.fn.Throws, l.place())
}

// constrainThrown makes each checked exception that no proper type of allowed covers a subtype of the variables in allowed (JLS 18.2.5).
func (c *checker) constrainThrown(thrown, allowed []types.Type, pos source.Pos) *mismatch {
	for _, t := range thrown {
		if types.IsProper(t) && (c.U.IsUnchecked(types.Follow(t)) || slices.ContainsFunc(allowed, func(a types.Type) bool {
			return types.IsProper(a) && c.U.IsSubtype(t, a)
		})) {
			continue
		}
		for _, a := range allowed {
			if !types.IsProper(a) {
				c.U.IsSubtype(t, a)
			}
		}
	}
	for _, a := range allowed {
		infer.MarkThrown(a)
	}
	return c.incorporate(pos)
}

// dropResults finishes the expression of a lambda whose function returns nothing.
func (l *lambda) dropResults(c *checker) {
	if l.fn.Result == types.Void {
		for _, result := range l.results {
			c.complete(result, nil)
		}
		l.results = nil
	}
}

// finish gives the lambda its function type, and completes its results against that.
func (l *lambda) finish(c *checker) {
	if l.done {
		return
	}
	c.unnumbered = append(c.unnumbered, l.held...)
	l.dropResults(c)
	l.settle(c, &l.node.ExprInfo, &l.node.Functional)
	if !l.explicit {
		l.checkInferredParams(c)
	}
	for _, result := range l.results {
		if l.unreported {
			c.finish(result)
		} else {
			c.finishBranch(result, l.node.Signature.Result)
		}
	}
}

// checkInferredParams checks the types of an implicitly typed lambda's parameters as if they were written.
func (l *lambda) checkInferredParams(c *checker) {
	saved := c.moveTo(l.stands)
	for i, t := range l.node.Signature.Params {
		if c.CanAccessType(t) { // or else settle has reported it
			c.checkInferredAccess(t, l.place())
		}
		c.written().Inferred(t, l.written.Params[i].At)
	}
	c.moveTo(saved)
}

// abandon checks a body that no target will reach, so that its own errors are found. Its parameters have no valid types.
func (l *lambda) abandon(c *checker) {
	if l.done {
		return
	}
	l.done = true
	if !l.checked && l.guessed != nil {
		l.checkBody(c, l.guessed, types.Invalid)
	} else if !l.checked {
		l.checkBody(c, slices.Repeat([]types.Type{types.Invalid}, len(l.written.Params)), types.Invalid)
	}
	c.abandon(l.results...)
}

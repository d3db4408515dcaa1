package body

import (
	"elvisc/check/infer"
	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/source"
)

// An operand is an expression that is checked as far as it can be without a
// target type. Its node exists already; for a poly expression (JLS 15.2), finish
// fills in the rest. So each expression is checked once, however deep it sits
// and however many overloads it is tried against.
type operand struct {
	expr typed.Expr
	poly poly           // nil for a standalone expression
	held []*scope.Class // see holdClasses
}

// A poly is the open part of a poly expression.
type poly interface {
	// constrain makes the expression compatible with target, which may mention
	// inference variables, by adding bounds. A nil target means that there is
	// none. It may be called for several targets; the last call counts.
	constrain(c *checker, target types.Type, k *constraints) *mismatch
	// finish completes the node, once all variables are resolved.
	finish(c *checker)
	// abandon checks what is left of the expression after an error around it.
	abandon(c *checker)
}

// constraints are what is left to do of an inference, beside its bounds.
type constraints struct {
	vars     infer.Set
	deferred []deferred
	context  conversionContext
	// unchecked, unless nil, is set where an argument needs an unchecked conversion.
	unchecked *bool
	// committed: no bound will be taken back, so the body of a lambda may be checked.
	committed bool
	// repeat: the result may differ once committed.
	repeat bool
	// overloaded: several methods are being tried.
	overloaded bool
	// asJavac has applicability judged as javac does where it asks more than the JLS (see
	// fitsCaptured and infer.Solver.Doubtful). passedOver is set where that rules the method out.
	asJavac, passedOver bool
	// blame is the generic invocation that answers for its deferred arguments, or 0.
	blame source.Pos
}

// complete finishes an operand in an assignment context, or with a nil target, alone.
func (c *checker) complete(op operand, target types.Type) typed.Expr {
	x := c.completeOperand(op, target)
	if c.U.Needs.Class != nil {
		c.ReportNeed(x.Info().Pos)
	}
	return x
}

// completeOperand is complete, without the report of an absent class.
func (c *checker) completeOperand(op operand, target types.Type) typed.Expr {
	switch p := op.poly.(type) {
	case nil:
		c.unnumbered = append(c.unnumbered, op.held...)
		if target != nil {
			c.checkAssignable(op.expr, target)
		}
		return op.expr
	case *choice:
		c.unnumbered = append(c.unnumbered, op.held...)
		p.complete(c, target)
		return op.expr
	}
	if target != nil && c.Erroneous(target) {
		c.abandon(op)
		return op.expr
	}
	k := &constraints{committed: true, unchecked: new(bool)}
	why := op.poly.constrain(c, target, k)
	if why == nil {
		why = c.solve(k, op.expr.Info().Pos)
	}
	if why != nil {
		c.reportMismatch(why)
		c.abandon(op)
		return op.expr
	}
	call, isCall := op.poly.(*invocation)
	if !isCall || target == nil {
		c.finish(op)
		return op.expr
	}
	// Where the target brings a bound that holds only by unchecked conversion, the call is unchecked, and its result raw:
	//	List<? extends Set<Long>> sets = List.of(rawSet);
	metRaw := call.metRawBound(c)
	call.unchecked = call.unchecked || metRaw && *k.unchecked
	c.finish(op)
	if *k.unchecked || call.unchecked || metRaw && !types.HasCaptures(target) {
		c.checkAssignable(op.expr, target)
	}
	return op.expr
}

// finish completes an operand whose variables are resolved, and puts its local classes back in line.
func (c *checker) finish(op operand) {
	c.unnumbered = append(c.unnumbered, op.held...)
	if op.poly != nil {
		op.poly.finish(c)
	}
}

// abandon gives up the inference around ops, after an error that is reported.
func (c *checker) abandon(ops ...operand) {
	c.SawError = true
	c.solver.Discard()
	for _, op := range ops {
		if op.poly != nil {
			op.poly.abandon(c)
		}
	}
}

// constrain makes op compatible with target in k's context (JLS 18.2.1).
func (c *checker) constrain(op operand, target types.Type, k *constraints) *mismatch {
	if op.poly != nil {
		return op.poly.constrain(c, target, k)
	}
	if k.context == assignmentContext && c.narrows(op.expr, types.Follow(target)) {
		return nil
	}
	info := op.expr.Info()
	if k.context != assignmentContext {
		return c.constrainType(c.argumentType(info.Type, target), target, k, info.Pos)
	}
	return c.constrainType(info.Type, target, k, info.Pos)
}

// incorporate draws the consequences of the bounds that were added (JLS 18.3).
func (c *checker) incorporate(pos source.Pos) *mismatch {
	if !c.solver.Incorporate() {
		return c.failInference(pos)
	}
	return nil
}

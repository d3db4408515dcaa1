package check

import (
	"slices"

	"elvisc/check/constant"
	"elvisc/check/infer"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// An operand is an expression that is checked as far as it can be without a
// target type. Its node exists already; for a poly expression (JLS 15.2), finish
// fills in the rest. So each expression is checked once, however deep it sits
// and however many overloads it is tried against.
type operand struct {
	expr typed.Expr
	poly poly         // nil for a standalone expression
	held []*classInfo // see holdClasses
}

// A poly is the open part of a poly expression.
type poly interface {
	// constrain makes the expression compatible with target, which may mention
	// inference variables, by adding bounds. A nil target means that there is
	// none. It may be called for several targets; the last call counts.
	constrain(c *checker, target types.Type, k *constraints) bool
	// finish completes the node, once all variables are resolved.
	finish(c *checker)
	// abandon checks what is left of the expression after an error around it.
	abandon(c *checker)
}

// A conversionContext is one of the contexts of JLS 5.2 and 5.3.
type conversionContext uint8

const (
	assignmentContext conversionContext = iota
	strictContext
	looseContext
)

// constraints are what is left to do of an inference, beside its bounds.
type constraints struct {
	vars     []types.Type
	deferred []deferred
	context  conversionContext
	// unchecked is set where an argument needs an unchecked conversion.
	unchecked *bool
	// committed: no bound will be taken back, so the body of a lambda may be checked.
	committed bool
	// repeat: the result may differ once committed.
	repeat bool
	// overloaded: several methods are being tried.
	overloaded bool
	// blame is the generic invocation that answers for its deferred arguments, or 0.
	blame source.Pos
}

// A deferred is an argument that is not pertinent to applicability (JLS 15.12.2.2),
// or whose exceptions are still to be inferred.
type deferred struct {
	arg       deferrable
	target    types.Type
	unchecked *bool
	blame     source.Pos
}

// A deferrable is a lambda or a method reference.
type deferrable interface {
	// inputs returns the types that must be proper before reduce (JLS 18.5.2.2).
	inputs(c *checker, target *types.ClassType) []types.Type
	// reduce adds the bounds that were put off.
	reduce(c *checker, target types.Type, k *constraints) bool
	place() source.Pos
}

func (k *constraints) postpone(arg deferrable, target types.Type) {
	k.deferred = append(k.deferred, deferred{arg, target, k.unchecked, k.blame})
}

// complete finishes an operand in an assignment context, or with a nil target, alone.
func (c *checker) complete(op operand, target types.Type) typed.Expr {
	switch p := op.poly.(type) {
	case nil:
		c.unnamed = append(c.unnamed, op.held...)
		if target != nil {
			c.checkAssignable(op.expr, target)
		}
		return op.expr
	case *choice:
		c.unnamed = append(c.unnamed, op.held...)
		p.complete(c, target)
		return op.expr
	}
	if target != nil && c.erroneous(target) {
		c.abandon(op)
		return op.expr
	}
	k := &constraints{committed: true, unchecked: new(bool)}
	if !op.poly.constrain(c, target, k) || !c.solve(k, op.expr.Info().Pos) {
		c.reportMismatch()
		c.abandon(op)
		return op.expr
	}
	c.finish(op)
	if call, ok := op.poly.(*invocation); ok && target != nil && (*k.unchecked || call.unchecked || call.inferredRaw()) {
		c.checkAssignable(op.expr, target)
	}
	return op.expr
}

func (c *checker) finish(op operand) {
	c.unnamed = append(c.unnamed, op.held...)
	if op.poly != nil {
		op.poly.finish(c)
	}
}

func (c *checker) abandon(ops ...operand) {
	c.sawError = true
	c.solver.Discard()
	for _, op := range ops {
		if op.poly != nil {
			op.poly.abandon(c)
		}
	}
}

// checkAssignable checks a standalone expression in an assignment context (JLS 5.2).
func (c *checker) checkAssignable(x typed.Expr, target types.Type) {
	t := typeOf(x)
	if t == target && t != types.Invalid {
		return
	}
	switch c.u.Loose(t, target) {
	case types.Unchecked:
		c.warnUnchecked(diag.UncheckedConversion, x.Info().Pos, t, target)
	case types.Incompatible:
		if !c.narrows(x, target) {
			c.failTypes(typed.Unparen(x).Info().Pos, t, target)
			c.reportMismatch()
		}
	default:
		c.sawError = c.sawError || t == types.Invalid || target == types.Invalid
	}
}

// narrows reports whether x is a constant that may be narrowed, and perhaps boxed, to target.
func (c *checker) narrows(x typed.Expr, target types.Type) bool {
	if target.Kind() == types.ClassKind {
		if target = c.u.Unbox(target); target == types.Int {
			return false
		}
	}
	return types.IsIntegral(target) && constantOf(x).Fits(constant.Kind(target.Kind()))
}

// constrain makes op compatible with target in k's context (JLS 18.2.1).
func (c *checker) constrain(op operand, target types.Type, k *constraints) bool {
	if op.poly != nil {
		return op.poly.constrain(c, target, k)
	}
	if k.context == assignmentContext && c.narrows(op.expr, types.Follow(target)) {
		return true
	}
	info := op.expr.Info()
	if k.context != assignmentContext {
		return c.constrainType(c.argumentType(info.Type, target), target, k, info.Pos)
	}
	return c.constrainType(info.Type, target, k, info.Pos)
}

// argumentType returns the type that an argument of type t counts as. Like
// javac, inference sees the bound of a captured variable, so that
// Optional.of(numbers.get(0)) is an Optional<Number>.
func (c *checker) argumentType(t, target types.Type) types.Type {
	if v, ok := t.(*types.TypeVar); ok && v.Captured != nil && mentionsVariable(target) && types.Follow(target) != t {
		return c.argumentType(c.u.Capture(types.Follow(v.Bound)), target)
	}
	return t
}

// constrainType makes the type t compatible with target (JLS 18.2.2).
func (c *checker) constrainType(t, target types.Type, k *constraints, pos source.Pos) bool {
	var result types.Compatibility
	if k.context == strictContext {
		result = c.u.Strict(t, target)
	} else {
		result = c.u.Loose(t, target)
	}
	if result == types.Incompatible {
		return c.failTypes(pos, t, target)
	}
	c.solver.Unchecked = result == types.Unchecked
	ok := c.incorporate(pos)
	*k.unchecked = *k.unchecked || c.solver.Unchecked
	return ok
}

func (c *checker) incorporate(pos source.Pos) bool {
	return c.solver.Incorporate() || c.failInference(pos)
}

// solve reduces the deferred constraints and resolves all variables (JLS 18.5.2.2).
func (c *checker) solve(k *constraints, pos source.Pos) bool {
	k.committed = true
	for len(k.deferred) > 0 {
		if !c.reduceDeferred(k, c.nextDeferred(k.deferred), pos) {
			return false
		}
	}
	return c.solver.Resolve(k.vars...) || c.failInference(pos)
}

func (c *checker) reduceDeferred(k *constraints, i int, pos source.Pos) bool {
	d := k.deferred[i]
	copy(k.deferred[1:], k.deferred[:i]) // i is mostly 0
	k.deferred = k.deferred[1:]
	for inputs := c.inputsOf(d); !allProper(inputs); inputs = c.inputsOf(d) {
		if !c.solver.Resolve(inputs...) {
			return c.failInference(pos)
		}
	}
	context, unchecked, blame := k.context, k.unchecked, k.blame
	k.context, k.unchecked, k.blame = assignmentContext, d.unchecked, d.blame
	ok := d.arg.reduce(c, d.target, k)
	k.context, k.unchecked, k.blame = context, unchecked, blame
	if !ok && d.blame != 0 {
		c.mismatch.pos = d.blame
	}
	return ok
}

func allProper(list []types.Type) bool {
	return !slices.ContainsFunc(list, func(t types.Type) bool { return !types.IsProper(t) })
}

func (c *checker) inputsOf(d deferred) []types.Type {
	switch target := types.Follow(d.target).(type) {
	case *types.InferenceVar:
		return []types.Type{target}
	case *types.ClassType:
		return d.arg.inputs(c, target)
	}
	return nil
}

// outputsOf returns the types about which reducing d may tell more.
func (c *checker) outputsOf(d deferred) []types.Type {
	if target, ok := types.Follow(d.target).(*types.ClassType); ok {
		if fn := c.u.FunctionType(c.u.WithoutWildcards(target)); fn != nil {
			return append([]types.Type{fn.Result}, fn.Throws...)
		}
	}
	return nil
}

// nextDeferred chooses a constraint whose inputs no other can influence, or else the leftmost.
func (c *checker) nextDeferred(list []deferred) int {
	if len(list) == 1 {
		return 0
	}
	for i, d := range list {
		inputs := c.inputsOf(d)
		if allProper(inputs) {
			return i
		}
		var outputs []types.Type
		for j, other := range list {
			if j != i {
				outputs = append(outputs, c.outputsOf(other)...)
			}
		}
		if !c.solver.Influences(outputs, inputs) {
			return i
		}
	}
	return 0
}

// mentionsVariable reports whether a type was written with inference variables,
// even if they have values by now.
func mentionsVariable(t types.Type) bool {
	found := false
	types.Replace(t, func(leaf types.Type) types.Type {
		found = found || leaf.Kind() == types.InferenceKind
		return leaf
	})
	return found
}

// isStuck reports whether d has to wait for inference to tell its parameter types.
func (c *checker) isStuck(d deferred) bool {
	return d.target.Kind() == types.InferenceKind || slices.ContainsFunc(c.inputsOf(d), mentionsVariable)
}

// A mismatch says why a constraint failed. Its text is made only if it is reported.
type mismatch struct {
	pos      source.Pos
	from, to types.Type
	reason   string
	conflict *infer.Conflict
	within   string // the kind of expression that the failing one is the result of
	// report, if set, reports the failure in place of "incompatible types".
	report func()
}

func (c *checker) failTypes(pos source.Pos, from, to types.Type) bool {
	c.solver.Discard()
	c.mismatch = mismatch{pos: pos, from: from, to: to}
	return false
}

func (c *checker) fail(pos source.Pos, reason string) bool {
	c.solver.Discard()
	c.mismatch = mismatch{pos: pos, reason: reason}
	return false
}

func (c *checker) failInference(pos source.Pos) bool {
	conflict := c.solver.Conflict
	c.mismatch = mismatch{pos: pos, conflict: &conflict}
	return false
}

package body

import (
	"elvisc/check/types"
)

// functionInputs returns the types that must be proper before p can be made compatible with target:
// the parameter types of each implicitly typed lambda and inexact method reference that p is
// or yields (JLS 18.5.2.2). With exactToo, an exact method reference counts as well.
func (c *checker) functionInputs(p poly, target types.Type, exactToo bool) (inputs []types.Type) {
	switch p := p.(type) {
	case *lambda, *methodRef:
	case *choice:
		for _, branch := range p.branches {
			inputs = append(inputs, c.functionInputs(branch.poly, target, exactToo)...)
		}
		return inputs
	default:
		return nil
	}
	class, ok := types.Follow(target).(*types.ClassType)
	if !ok {
		return []types.Type{target}
	}
	fn := c.groundFunction(class).fn
	switch l, isLambda := p.(*lambda); {
	case fn == nil, !isLambda && !exactToo && isPertinentFunction(p):
		return nil
	case isLambda && l.explicit:
		return l.resultInputs(c, fn.Result, exactToo)
	}
	return fn.Params
}

// resultInputs returns the inputs of the functions that a checked lambda returns as a result.
func (l *lambda) resultInputs(c *checker, result types.Type, exactToo bool) (inputs []types.Type) {
	for _, op := range l.results {
		inputs = append(inputs, c.functionInputs(op.poly, result, exactToo)...)
	}
	return inputs
}

// lambdaResults is the deferred constraint on the results of an implicitly typed lambda
// that returns functions. None of its results says anything until their inputs are resolved.
type lambdaResults struct {
	*lambda
	// exactToo: an exact method reference waits for its parameter types as well. That is how
	// javac infers, and it shows:
	//
	//	<V> void bind(Function<String, Consumer<V>> f)
	//	bind(s -> s::contains); // V is Object for javac, and CharSequence by the JLS
	exactToo bool
}

func (r lambdaResults) inputs(c *checker, _ *types.ClassType) []types.Type {
	return r.resultInputs(c, r.fn.Result, r.exactToo)
}

// withViableInputs returns r, with the inputs of the JLS if those of javac would lead to an error.
func (r lambdaResults) withViableInputs(c *checker) lambdaResults {
	if inputs := r.inputs(c, nil); len(inputs) > len(r.resultInputs(c, r.fn.Result, false)) {
		mark := c.solver.Mark()
		r.exactToo = c.solver.Resolve(inputs...) && r.constrainResults(c, &constraints{unchecked: new(bool)}) == nil
		c.solver.Undo(mark)
	}
	return r
}

func (r lambdaResults) reduce(c *checker, _ types.Type, k *constraints) *mismatch {
	if why := r.constrainResults(c, k); why != nil {
		return why
	}
	return r.constrainThrows(c)
}

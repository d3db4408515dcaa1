package body

import (
	"slices"

	"elvisc/check/types"
	"elvisc/frontend/source"
)

// A deferred is an argument that is not pertinent to applicability (JLS 15.12.2.2),
// or whose exceptions are still to be inferred.
type deferred struct {
	arg       deferrable
	target    types.Type
	unchecked *bool // nil if an unchecked conversion goes unreported; see invocation.shared
	blame     source.Pos
}

// A deferrable is a lambda, a method reference, or a choice among them.
type deferrable interface {
	// inputs returns the types that must be proper before reduce (JLS 18.5.2.2).
	inputs(c *checker, target *types.ClassType) []types.Type
	// reduce adds the bounds that were put off.
	reduce(c *checker, target types.Type, k *constraints) *mismatch
	place() source.Pos
}

func (k *constraints) postpone(arg deferrable, target types.Type) {
	k.deferred = append(k.deferred, deferred{arg, target, k.unchecked, k.blame})
}

// solve reduces the deferred constraints and resolves all variables (JLS 18.5.2.2).
func (c *checker) solve(k *constraints, pos source.Pos) *mismatch {
	k.committed = true
	for len(k.deferred) > 0 {
		if why := c.reduceDeferred(k, c.nextDeferred(k.deferred), pos); why != nil {
			return why
		}
	}
	if !c.solver.Resolve(k.vars.List()...) {
		return c.failInference(pos)
	}
	return nil
}

// reduceDeferred takes constraint i off k's list, resolves its input variables, and adds its bounds (JLS 18.5.2.2).
func (c *checker) reduceDeferred(k *constraints, i int, pos source.Pos) *mismatch {
	d := k.deferred[i]
	copy(k.deferred[1:], k.deferred[:i]) // i is mostly 0
	k.deferred = k.deferred[1:]
	if results, ok := d.arg.(lambdaResults); ok {
		d.arg = results.withViableInputs(c)
	}
	for inputs := c.inputsOf(d); !allProper(inputs); inputs = c.inputsOf(d) {
		if !c.solver.Resolve(inputs...) {
			return c.failInference(pos)
		}
	}
	context, unchecked, blame := k.context, k.unchecked, k.blame
	k.context, k.unchecked, k.blame = assignmentContext, d.unchecked, d.blame
	why := d.arg.reduce(c, d.target, k)
	k.context, k.unchecked, k.blame = context, unchecked, blame
	if why != nil && d.blame != 0 {
		why.pos = d.blame
	}
	return why
}

func allProper(list []types.Type) bool {
	return !slices.ContainsFunc(list, func(t types.Type) bool { return !types.IsProper(t) })
}

// inputsOf returns the types that must be proper before d is reduced. A target that is itself a variable is the only one (JLS
// 18.5.2.2).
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
		if fn := c.groundFunction(target).fn; fn != nil {
			return append([]types.Type{fn.Result}, fn.Throws...)
		}
	}
	return nil
}

// nextDeferred chooses a constraint whose inputs are known, or else one whose inputs no other
// can influence, or else the leftmost.
func (c *checker) nextDeferred(list []deferred) int {
	if len(list) == 1 {
		return 0
	}
	if i := slices.IndexFunc(list, func(d deferred) bool { return allProper(c.inputsOf(d)) }); i >= 0 {
		return i
	}
	for i, d := range list {
		var outputs []types.Type
		for j, other := range list {
			if j != i {
				outputs = append(outputs, c.outputsOf(other)...)
			}
		}
		if !c.solver.Influences(outputs, c.inputsOf(d)) {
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

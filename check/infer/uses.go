package infer

import (
	"slices"

	"elvisc/check/types"
)

// MustResolveFirst reports whether a result v is resolved before it meets its target (JLS 18.5.2.1).
func (s *Solver) MustResolveFirst(v *Var, target types.Type) bool {
	lower := v.BoundsOf(types.LowerBound)
	if types.IsPrimitive(target) {
		return slices.ContainsFunc(append(lower, v.BoundsOf(types.UpperBound)...), func(t types.Type) bool {
			return types.IsPrimitive(s.u.Unbox(t))
		})
	}
	class, isClass := target.(*types.ClassType)
	if isClass && class.IsParameterized() && slices.ContainsFunc(lower, func(t types.Type) bool {
		super := types.AsSuper(t, class.Class)
		return super != nil && !super.IsParameterized()
	}) {
		return true
	}
	if isClass && class.HasWildcards() {
		return false
	}
	for i, t := range lower {
		if class, ok := t.(*types.ClassType); ok && class.HasWildcards() {
			return true
		}
		if types.IsProper(t) && slices.ContainsFunc(lower[:i], func(o types.Type) bool { return types.IsProper(o) && parameterizeDifferently(o, t) }) {
			return true
		}
	}
	return false
}

// parameterizeDifferently reports whether s and t have two parameterizations of one class as supertypes.
func parameterizeDifferently(s, t types.Type) bool {
	for _, bound := range types.ClassBounds(s) {
		for _, a := range bound.Class.Ancestors() {
			if !a.IsParameterized() {
				continue
			}
			if x, y := bound.Inherit(a), types.AsSuper(t, a.Class); y != nil && x.IsParameterized() && y.IsParameterized() && !types.Identical(x, y) {
				return true
			}
		}
	}
	return false
}

// FunctionalInterface returns the parameterization of target that a lambda with these
// parameter types implements (JLS 18.5.3), or nil if they do not fit.
func (s *Solver) FunctionalInterface(target *types.ClassType, params []types.Type) *types.ClassType {
	mark := s.Mark()
	defer s.Undo(mark)
	vars := s.UnboundedVariables(target.Class)
	fn := s.u.FunctionType(&types.ClassType{Class: target.Class, Args: vars, Outer: target.Outer})
	if !slices.EqualFunc(fn.Params, params, types.IsSame) || !s.Incorporate() {
		return nil
	}
	args := slices.Clone(target.Args)
	for i, v := range vars {
		if AsVar(v) == nil {
			args[i] = types.Resolved(v)
		}
	}
	return s.u.WithoutWildcards(&types.ClassType{Class: target.Class, Args: args, Outer: target.Outer})
}

// UnboundedVariables returns an inference variable for each type parameter of class, without its bounds.
func (s *Solver) UnboundedVariables(class *types.Class) []types.Type {
	var params []*types.TypeVar
	for _, p := range class.Header().TypeParams {
		params = append(params, &types.TypeVar{Name: p.Name, Index: p.Index, Bound: s.u.Object})
	}
	return s.Fresh(params)
}

// BoundAbove adds the bound v <: target for the variable v, whose value has wildcards.
// Its lower bounds meet target too, as they would if the value were one more bound (JLS 18.3.1).
func (s *Solver) BoundAbove(v, target types.Type) {
	for variable, ok := v.(*types.InferenceVar); ok; variable, ok = variable.Value.(*types.InferenceVar) {
		for _, lower := range variable.Bounds.(*Var).BoundsOf(types.LowerBound) {
			if !s.relate(lower, types.UpperBound, target) {
				break // the value fails as well, which Incorporate reports
			}
		}
	}
	want := types.Follow(target).(*types.ClassType)
	if have := types.AsSuper(v, want.Class); have != nil && len(have.Args) == len(want.Args) {
		for i, arg := range want.Args {
			outer, ok1 := arg.(*types.Wildcard)
			inner, ok2 := have.Args[i].(*types.Wildcard)
			if ok1 && ok2 && outer.IsSuper && inner.IsSuper && inner.Bound != types.Type(s.u.Object) && AsVar(outer.Bound) != nil {
				AsVar(outer.Bound).belowCapture = true
				s.risks++
			}
		}
	}
	v.(*types.InferenceVar).Bounds.AddBound(types.UpperBound, target)
}

// Doubtful reports whether vars, which the JLS can resolve, are of a kind that javac cannot.
// That decides between overloads. Two kinds are known, both without a lower bound:
//
//	<T> void a(List<? super T> sink)      a(first(sinks))  // T would be the capture of ? super X
//	<T extends Comparable<T>> void b(T t) b(id(unknown())) // a chain of three fresh type variables
func (s *Solver) Doubtful(vars []types.Type) bool {
	return slices.ContainsFunc(vars, func(t types.Type) bool {
		v := AsVar(t)
		if v == nil || slices.ContainsFunc(v.bounds, func(b bound) bool { return b.kind == types.LowerBound && b.peer == nil }) {
			return false
		}
		upper := v.BoundsOf(types.UpperBound)
		recursive := slices.ContainsFunc(upper, func(t types.Type) bool { return t.Kind() == types.ClassKind && occurs(v, t) })
		return v.belowCapture && len(upper) == 1 || recursive && v.hasPeersBelow(2)
	})
}

// hasPeersBelow reports whether a chain of n other variables is below v.
func (v *Var) hasPeersBelow(n int) bool {
	return n == 0 || slices.ContainsFunc(v.bounds, func(b bound) bool {
		return b.kind == types.LowerBound && b.peer != nil && b.live() && b.peer.hasPeersBelow(n-1)
	})
}

package check

import (
	"slices"

	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// A typeUse is a parameterized type and its syntax.
type typeUse struct {
	written *syntax.TypeApply
	typ     *types.ClassType
}

// validate checks that the type arguments are within their bounds (JLS 4.5).
func (c *checker) validate(use typeUse) {
	if i := c.outOfBounds(use.typ); i >= 0 {
		param := use.typ.Class.Header().TypeParams[i]
		c.report(diag.OutOfBounds, at(use.written.Args[i]), use.typ.Args[i].String(), param.Name.String()).
			Detail(param.Name.String() + " extends " + param.Bound.String())
	}
}

// outOfBounds returns the index of a type argument that its bound does not allow, or -1.
func (c *checker) outOfBounds(t *types.ClassType) int {
	for i, param := range t.Class.Header().TypeParams {
		if param.Bound == types.Type(c.u.Object) || types.IsErroneous(t.Args[i]) {
			continue
		}
		if !c.withinBound(t.Args[i], types.Replace(param.Bound, t.Argument)) || !c.capturable(t, i) {
			return i
		}
	}
	return -1
}

// withinBound checks a type argument against a bound, which is a wildcard where
// the declared bound is another type parameter.
func (c *checker) withinBound(arg, bound types.Type) bool {
	w, isWild := arg.(*types.Wildcard)
	if isWild && w.Bound == nil || types.IsErroneous(bound) {
		return true
	}
	if other, ok := bound.(*types.Wildcard); ok {
		switch {
		case !isWild:
			return other.IsSuper && c.u.IsSubtype(arg, other.Bound)
		case w.IsSuper:
			return other.IsSuper && c.u.IsSubtype(w.Bound, other.Bound)
		case other.Bound == nil || other.IsSuper:
			return true
		default:
			bound = other.Bound
		}
	}
	switch {
	case !isWild:
		return c.u.IsSubtype(arg, bound)
	case !w.IsSuper || w.Bound.Kind() == types.TypeVarKind:
		return c.u.Cast(bound, w.Bound) != types.Incompatible
	}
	return !slices.ContainsFunc(types.Parts(types.SkipTypeVars(bound)), func(part types.Type) bool {
		return !c.u.IsSubtype(w.Bound, types.Erase(part)) || c.u.Cast(part, w.Bound) == types.Incompatible
	})
}

// capturable reports whether the capture of type argument i has a well-formed
// upper bound: one without two unrelated classes or type variables (JLS 5.1.10).
func (c *checker) capturable(t *types.ClassType, i int) bool {
	w, ok := t.Args[i].(*types.Wildcard)
	if !ok || w.Bound == nil || w.IsSuper || isInterface(w.Bound) {
		return true
	}
	bound := t.Class.Header().TypeParams[i].Bound
	if v, ok := bound.(*types.TypeVar); ok {
		captured, _ := c.u.Capture(t).(*types.ClassType)
		bound = captured.Argument(v)
		if v, ok := bound.(*types.TypeVar); ok && v.Lower != nil && !c.u.IsSubtype(v, w.Bound) {
			bound = v.Lower
		}
	} else {
		bound = types.Erase(bound)
	}
	return isInterface(bound) || c.u.IsSubtype(w.Bound, looselyErased(bound)) || c.u.IsSubtype(bound, looselyErased(w.Bound))
}

func isInterface(t types.Type) bool {
	class, ok := t.(*types.ClassType)
	return ok && class.Class.Is(types.Interface)
}

// looselyErased erases any type but a type variable.
func looselyErased(t types.Type) types.Type {
	if t.Kind() == types.TypeVarKind {
		return t
	}
	return types.Erase(t)
}

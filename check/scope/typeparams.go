package scope

import (
	"slices"

	"elvisc/check/decl"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// ResolveBounds resolves the bounds of type parameters that are in scope (JLS 4.4).
func (r *Resolver) ResolveBounds(vars []*types.TypeVar, written []*syntax.TypeParam) {
	for i, p := range written {
		var parts []types.Type
		for j, e := range p.Bounds {
			t := r.ResolveType(e)
			if r.checkBound(e, t, parts, j) {
				parts = append(parts, t)
			}
		}
		switch {
		case len(p.Bounds) == 0:
			vars[i].Bound = r.U.Object
		case len(parts) == 1:
			vars[i].Bound = parts[0]
		case len(parts) > 1:
			vars[i].Bound = &types.Intersection{Parts: parts}
		}
		for v, ok := vars[i].Bound.(*types.TypeVar); ok; v, ok = v.Bound.(*types.TypeVar) {
			if v == vars[i] {
				r.Report(diag.CyclicInheritance, p.At, p.Name.String())
				vars[i].Bound = types.Invalid
			}
		}
	}
}

// CheckIntersections checks that the bounds of each type parameter go together (JLS 4.4).
func (r *Resolver) CheckIntersections(vars []*types.TypeVar, written []*syntax.TypeParam) {
	for i, p := range written {
		if !r.requireBound(vars[i].Bound, p.At) {
			continue
		}
		if bound, ok := vars[i].Bound.(*types.Intersection); ok {
			decl.Intersection(r.U, r.Level, r.Env.File.Package, bound.Parts, p.At, r.Diags)
		}
	}
}

// checkBound checks part number index of a bound or of an intersection type.
func (r *Resolver) checkBound(e syntax.Expr, t types.Type, earlier []types.Type, index int) bool {
	class, isClass := t.(*types.ClassType)
	switch {
	case types.IsInvalid(t):
	case !isClass && (index > 0 || t.Kind() != types.TypeVarKind):
		r.Report(diag.ClassRequired, at(e), t.String())
	case len(earlier) > 0 && earlier[0].Kind() == types.TypeVarKind:
		r.Report(diag.BoundAfterTypeVariable, at(e))
	case index > 0 && !class.Class.Is(types.Interface):
		r.Report(diag.InterfaceExpected, at(e))
	case slices.ContainsFunc(earlier, func(p types.Type) bool { return types.SameErasure(p, t) }):
		r.Report(diag.RepeatedInterface, at(e))
	default:
		return true
	}
	return false
}

// intersection resolves the type of a cast with several parts (JLS 15.16).
func (r *Resolver) intersection(e *syntax.IntersectionType) types.Type {
	var parts []types.Type
	for i, part := range e.Parts {
		t := r.ResolveType(part)
		if !r.checkBound(part, t, parts, i) || !r.requireBound(t, at(part)) {
			r.SawError = true
			return types.Invalid
		}
		parts = append(parts, t)
	}
	decl.Intersection(r.U, r.Level, r.Env.File.Package, parts, e.At, r.Diags)
	return &types.Intersection{Parts: parts}
}

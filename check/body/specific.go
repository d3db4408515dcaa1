package body

import (
	"slices"

	"elvisc/check/typed"
	"elvisc/check/types"
)

// mostSpecific chooses among applicable methods (JLS 15.12.2.5). Where several
// abstract ones merge, it also returns their common signature.
func (c *checker) mostSpecific(s *search, applicable []*types.Method, p phase) (*types.Method, *types.Signature) {
	if len(applicable) == 1 {
		return applicable[0], nil
	}
	var maximal []*types.Method
next:
	for _, m := range applicable {
		kept := maximal[:0:0]
		for _, other := range maximal {
			mine, theirs := c.moreSpecific(s, m, other, p), c.moreSpecific(s, other, m, p)
			if theirs && !mine {
				continue next
			}
			if theirs || !mine {
				kept = append(kept, other)
			}
		}
		maximal = append(kept, m)
	}
	if len(maximal) == 1 {
		return maximal[0], nil
	}
	m, merged := c.breakTie(s, maximal)
	if m == nil {
		s.ambiguous = maximal
	}
	return m, merged
}

// breakTie chooses among maximally specific methods with override-equivalent signatures.
func (c *checker) breakTie(s *search, maximal []*types.Method) (*types.Method, *types.Signature) {
	first := s.signatureOf(maximal[0])
	if slices.ContainsFunc(maximal, func(m *types.Method) bool { return !types.OverrideEquivalent(first, s.signatureOf(m)) }) {
		return nil, nil
	}
	var concrete, rest []*types.Method
	var sigs []*types.Signature
	for _, m := range maximal {
		switch {
		case slices.ContainsFunc(maximal, func(o *types.Method) bool {
			isBelow := o.Owner != m.Owner && o.Owner.IsSubclassOf(m.Owner)
			mayOverride := m.Owner.Is(types.Interface) || !o.Owner.Is(types.Interface) // an interface overrides nothing of Object
			return isBelow && mayOverride && types.IsSubsignature(o.Signature(), types.MethodType(o.Owner.Type(), m))
		}):
		case m.Flags.Has(types.Abstract | types.Default):
			rest, sigs = append(rest, m), append(sigs, s.signatureOf(m))
		default:
			concrete = append(concrete, m)
		}
	}
	if len(concrete) == 1 {
		return concrete[0], nil
	}
	if i, merged := c.U.MergeAbstract(sigs); i >= 0 && len(concrete) == 0 &&
		!slices.ContainsFunc(rest, func(m *types.Method) bool { return m != rest[i] && m.Owner == rest[i].Owner }) {
		return rest[i], merged
	}
	return nil, nil
}

// moreSpecific reports whether m1 is at least as specific as m2 (JLS 18.5.4).
func (c *checker) moreSpecific(s *search, m1, m2 *types.Method, p phase) bool {
	sig1, sig2 := s.signatureOf(m1), s.signatureOf(m2)
	mark := c.solver.Mark()
	defer c.solver.Undo(mark)
	var vars []types.Type
	if len(sig2.TypeParams) > 0 {
		vars = c.solver.Fresh(sig2.TypeParams)
		sig2 = sig2.Instantiate(vars)
	}
	rawBounds := c.solver.RawBounds
	for i := range max(len(s.args), len(sig1.Params), len(sig2.Params)) {
		t1, t2 := parameterType(sig1, i, p == varargsPhase), parameterType(sig2, i, p == varargsPhase)
		var arg poly
		if i < len(s.args) {
			arg = s.args[i].poly
		}
		if !c.moreSpecificFor(arg, t1, t2) {
			return false
		}
	}
	// Only subtyping counts here, and a raw type is no subtype of a parameterized one.
	return c.solver.Incorporate() && c.solver.Resolvable(vars...) && c.solver.RawBounds == rawBounds
}

// moreSpecificFor reports whether t1 is more specific than t2 for an argument.
func (c *checker) moreSpecificFor(arg poly, t1, t2 types.Type) bool {
	f1, ok1 := t1.(*types.ClassType)
	f2, ok2 := t2.(*types.ClassType)
	if !ok1 || !ok2 || !isPertinentFunction(arg) || !c.areUnrelatedFunctional(f1.Class, f2.Class) {
		return c.U.IsSubtypeUncaptured(t1, t2)
	}
	plain := c.U.FunctionType(c.U.WithoutWildcards(f1))
	captured := c.U.FunctionType(c.U.Capture(f1).(*types.ClassType))
	other := c.U.FunctionType(c.U.WithoutWildcards(f2))
	if len(plain.Params) != len(other.Params) || len(plain.TypeParams) != len(other.TypeParams) {
		return false
	}
	if !sameTypeParameters(plain, other) {
		return false
	}
	other = other.AdaptTo(plain)
	captured = captured.AdaptTo(plain)
	for i, param := range other.Params {
		if !c.U.IsSubtype(param, captured.Params[i]) || !types.IsSame(param, plain.Params[i]) {
			return false
		}
	}
	return c.betterResult(arg, captured.Result, other.Result)
}

// areUnrelatedFunctional reports whether a and b are functional interfaces of which neither extends the other (JLS 15.12.2.5).
func (c *checker) areUnrelatedFunctional(a, b *types.Class) bool {
	related := a.IsSubclassOf(b) || b.IsSubclassOf(a)
	return !related && c.U.FunctionOf(a).Method != nil && c.U.FunctionOf(b).Method != nil
}

// sameTypeParameters compares those of two generic function types. No inference
// variable in b may come to stand for what depends on them.
func sameTypeParameters(a, b *types.Signature) bool {
	leaks := func(s, t types.Type) bool { return !types.IsProper(t) && types.MentionsAny(s, a.TypeParams) }
	for i, v := range b.TypeParams {
		bound := types.Subst(v.Bound, b.TypeParams, types.AsTypes(a.TypeParams))
		if leaks(a.TypeParams[i].Bound, bound) || !types.IsSame(a.TypeParams[i].Bound, bound) {
			return false
		}
	}
	return !leaks(a.Result, b.Result) && slices.EqualFunc(a.Params, b.Params, func(s, t types.Type) bool { return !leaks(s, t) })
}

// isPertinentFunction reports whether arg is made of explicitly typed lambdas and exact method references.
func isPertinentFunction(arg poly) bool {
	switch arg := arg.(type) {
	case *lambda:
		return arg.isPertinent()
	case *methodRef:
		return arg.exact != nil || arg.array != nil
	case *choice:
		return !slices.ContainsFunc(arg.branches, func(b operand) bool { return !isPertinentFunction(b.poly) })
	}
	return false
}

// betterResult reports whether r1 is preferred to r2 as the result type of the function arg.
func (c *checker) betterResult(arg poly, r1, r2 types.Type) bool {
	if r2 == types.Void || r1 == types.Void {
		return r2 == types.Void
	}
	mixed := types.IsPrimitive(r1) != types.IsPrimitive(r2)
	switch arg := arg.(type) {
	case *choice:
		return !slices.ContainsFunc(arg.branches, func(b operand) bool { return !c.betterResult(b.poly, r1, r2) })
	case *methodRef:
		if mixed {
			return (arg.exact != nil && types.IsPrimitive(arg.exact.Signature().Result)) == types.IsPrimitive(r1)
		}
	case *lambda:
		if len(arg.results) == 0 {
			break
		}
		return !slices.ContainsFunc(arg.results, func(result operand) bool {
			if mixed {
				return isPrimitiveResult(result) != types.IsPrimitive(r1)
			}
			return !c.moreSpecificFor(result.poly, r1, r2)
		})
	}
	return c.U.IsSubtype(r1, r2)
}

// isPrimitiveResult reports whether a lambda's result is a standalone expression of a primitive
// type (JLS 15.12.2.5). javac does not see the type of a call, a conditional or a parenthesized
// expression that stands in parentheses, and so prefers Supplier to IntSupplier for () -> (size()).
func isPrimitiveResult(result operand) bool {
	if paren, ok := unfolded(result.expr).(*typed.Paren); ok {
		switch unfolded(paren.X).(type) {
		case *typed.Call, *typed.Conditional, *typed.Paren:
			return false
		}
	}
	return result.poly == nil && types.IsPrimitive(typeOf(result.expr))
}

// unfolded returns a constant expression as it was written, and any other as it is.
func unfolded(e typed.Expr) typed.Expr {
	if folded, ok := e.(*typed.Const); ok && folded.Source != nil {
		return folded.Source
	}
	return e
}

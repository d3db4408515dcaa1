package body

import (
	"slices"

	"elvisc/check/infer"
	"elvisc/check/types"
	"elvisc/frontend/diag"
)

// takes reports whether m can take n arguments in a phase.
func takes(m *types.Method, n int, p phase) bool {
	if p == varargsPhase {
		return m.Flags.Has(types.Varargs) && n >= m.Arity-1 && m.Arity > 0
	}
	return m.Arity == n
}

// plainlyRejects reports whether the erasure of a parameter of m rules out its argument,
// which saves inferring anything for most of a long list of overloads. The phase is not that of variable arity.
func (c *checker) plainlyRejects(s *search, m *types.Method, p phase) bool {
	for i, param := range m.Signature().Params {
		switch inner := s.args[i].poly.(type) {
		case nil:
			if c.erasureRejects(param, typeOf(s.args[i].expr), p) {
				return true
			}
		case *invocation:
			// What is below the result of a generic call must be below the parameter too.
			isVariable := inner.sig.Result.Kind() == types.InferenceKind
			if isVariable && p == strictPhase && types.IsPrimitive(param) || c.erasureRejects(param, infer.Below(inner.sig.Result), p) {
				return true
			}
		}
	}
	return false
}

// erasureRejects reports whether no type arguments could make the declared type param take a value of the type arg (JLS 5.3).
func (c *checker) erasureRejects(param, arg types.Type, p phase) bool {
	switch arg := arg.(type) {
	case *types.Basic:
		isBoxed := types.IsPrimitive(arg) && types.IsReference(param)
		return isBoxed && (p == strictPhase || !mayHold(param, types.ClassOf(c.U.Box(arg))))
	case *types.ClassType:
		return p == strictPhase && types.IsPrimitive(param) || !mayHold(param, arg.Class)
	case *types.Array:
		class, ok := param.(*types.ClassType)
		return types.IsPrimitive(param) || ok && class != c.U.Object && class != c.U.Cloneable && class != c.U.Serializable
	}
	return false
}

// mayHold reports whether some type arguments could make the declared type param a supertype of class.
func mayHold(param types.Type, class *types.Class) bool {
	switch param := param.(type) {
	case *types.ClassType:
		return class.IsSubclassOf(param.Class)
	case *types.Array:
		return false
	case *types.TypeVar:
		return param.Class != nil || mayHold(param.Bound, class) // what a class's type parameter stands for depends on the site
	case *types.Intersection:
		return !slices.ContainsFunc(param.Parts, func(part types.Type) bool { return !mayHold(part, class) })
	}
	return true
}

// signatureOf returns the signature of a candidate as a member of the site.
func (s *search) signatureOf(m *types.Method) *types.Signature {
	if s.diamond == nil {
		return types.MethodType(s.site.Type, m)
	}
	class, declared := s.diamond.Class, m.Signature()
	sig := &types.Signature{TypeParams: class.Header().TypeParams, Params: declared.Params, Result: class.Type(), Throws: declared.Throws}
	if len(declared.TypeParams) > 0 {
		old := slices.Concat(sig.TypeParams, declared.TypeParams)
		params := make([]*types.TypeVar, len(old))
		for i, v := range old {
			params[i] = &types.TypeVar{Name: v.Name, Index: int32(i)}
		}
		rename := func(t types.Type) types.Type {
			if v, ok := t.(*types.TypeVar); ok && slices.Contains(old, v) {
				return params[slices.Index(old, v)]
			}
			return t
		}
		for i, v := range old {
			params[i].Bound = types.Replace(v.Bound, rename)
		}
		sig.TypeParams = nil
		sig = sig.Replace(rename)
		sig.TypeParams = params
	}
	if s.diamond.Outer != nil {
		sig = sig.Replace(s.diamond.Outer.Argument)
	}
	return sig
}

// attempt checks that m is applicable (JLS 15.12.2.2 to 15.12.2.4, 18.5.1), and sets up inv for it.
func (c *checker) attempt(inv *invocation, s *search, m *types.Method, p phase, committed bool) *mismatch {
	inv.method, inv.varargs, inv.unchecked, inv.typeArgs = m, p == varargsPhase, false, nil
	inv.member = s.signatureOf(m)
	inv.sig = inv.member
	inv.constraints = constraints{
		vars: inv.vars.Emptied(), deferred: inv.deferred[:0], context: looseContext, unchecked: &inv.unchecked, committed: committed,
		overloaded: s.overloaded, asJavac: s.overloaded && !s.byTheJLS,
	}
	if p == strictPhase {
		inv.context = strictContext
	}
	if params := inv.member.TypeParams; len(params) > 0 {
		if why := c.instantiate(inv, s, params); why != nil {
			return why
		}
	}
	for i, arg := range s.args {
		if why := c.constrain(arg, parameterType(inv.sig, i, inv.varargs), &inv.constraints); why != nil {
			return why
		}
	}
	if committed || c.solver.IsPlain(inv.vars) {
		return nil
	}
	// Variables that cannot be resolved yet may be so once the target and the lambdas have given their bounds.
	vars := inv.vars.List()
	resolvable := c.solver.Resolvable(vars...)
	switch {
	case !resolvable && c.solver.Twins:
		return c.failInference(s.pos)
	case inv.asJavac && (!resolvable || c.solver.Doubtful(vars)):
		inv.passedOver = true
		return &mismatch{pos: s.pos, reason: diag.NoTypeArguments}
	}
	return nil
}

// instantiate puts the written type arguments, or else inference variables, into inv's signature.
func (c *checker) instantiate(inv *invocation, s *search, params []*types.TypeVar) *mismatch {
	if inv.typeArgs = s.typeArgs; len(s.typeArgs) == 0 {
		inv.typeArgs = c.solver.Fresh(params)
		inv.vars.Add(inv.typeArgs...)
		inv.blame = max(s.pos, s.callPos)
		inv.sig = inv.member.Instantiate(inv.typeArgs)
		for _, t := range inv.sig.Throws {
			if v := infer.AsVar(t); v != nil && v.Param.Class == nil {
				infer.MarkThrown(t)
			}
		}
		return c.incorporate(s.pos)
	}
	if len(s.typeArgs) != len(params) {
		return c.fail(s.pos, diag.TypeArgumentsMiscounted)
	}
	for i, param := range params {
		for _, bound := range types.Parts(types.Subst(param.Bound, params, s.typeArgs)) {
			switch c.U.Strict(s.typeArgs[i], bound) {
			case types.Incompatible:
				return c.fail(s.pos, diag.TypeArgumentOutOfBound.With(s.typeArgs[i].String(), bound.String()))
			case types.Unchecked:
				inv.unchecked = true
			}
		}
	}
	inv.sig = inv.member.Instantiate(s.typeArgs)
	return nil
}

// parameterType returns the type that argument i is converted to.
func parameterType(sig *types.Signature, i int, varargs bool) types.Type {
	last := len(sig.Params) - 1
	if !varargs || i < last {
		return sig.Params[i]
	}
	if array, ok := sig.Params[last].(*types.Array); ok {
		return array.Elem
	}
	return types.Invalid
}

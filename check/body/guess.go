package body

import (
	"slices"

	"elvisc/check/types"
)

// guessParameters gives the lambdas among the arguments of an invocation that is abandoned the parameter types that
// the first fitting one of methods suggests. It does so only in half-typed code, where the invocation is likely to be unfinished:
//
//	names.stream().collect(() -> null, (all, name) -> name.
func (c *checker) guessParameters(site types.Type, methods []*types.Method, args []operand) {
	if c.Env.File.Damaged == nil || site == nil {
		return
	}
	for i, arg := range args {
		l, ok := arg.poly.(*lambda)
		for j := 0; ok && l.guessed == nil && j < len(methods); j++ {
			if sig := types.MethodType(site, methods[j]); i < len(sig.Params) {
				l.guessed = c.parametersOf(sig.Params[i], len(l.written.Params), sig.TypeParams)
			}
		}
	}
}

// parametersOf returns the parameter types of a functional interface with so many, or nil. Those that mention one of unknown are Invalid.
func (c *checker) parametersOf(t types.Type, count int, unknown []*types.TypeVar) []types.Type {
	class, ok := t.(*types.ClassType)
	if !ok || !class.Class.Is(types.Interface) || c.U.FunctionOf(class.Class).Method == nil {
		return nil
	}
	ground := c.U.WithoutWildcards(class)
	if ground == nil {
		return nil
	}
	function := c.U.FunctionType(ground)
	if function == nil || len(function.Params) != count {
		return nil
	}
	params := slices.Clone(function.Params)
	for i, param := range params {
		if types.MentionsAny(param, unknown) {
			params[i] = types.Invalid
		}
	}
	return params
}

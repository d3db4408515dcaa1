package body

import (
	"slices"

	"elvisc/check/constant"
	"elvisc/check/declare"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// conditional checks c ? x : y (JLS 15.25).
func (c *checker) conditional(e *syntax.Conditional) operand {
	atStart := c.patternCount
	cond, bound := c.condition(e.Cond)
	outside, patterns := c.Env.Scope, c.patternCount
	c.bindLocals(bound.whenTrue)
	then := c.operand(e.Then)
	c.Env.Scope = outside
	c.bindLocals(bound.whenFalse)
	otherwise := c.operand(e.Else)
	c.Env.Scope = outside
	if c.patternCount > patterns { // JLS 6.3.1.4
		for _, sense := range [...]bool{true, false} {
			x, y := typed.PatternVariables(then.expr, sense), typed.PatternVariables(otherwise.expr, sense)
			c.checkDisjoint(x, y)
			c.checkDisjoint(bound.whenTrue, y)
			c.checkDisjoint(bound.whenFalse, x)
		}
	}

	node := c.arena.conditionals.Add(typed.Conditional{ExprInfo: exprInfo(e, types.Invalid), Cond: cond, Then: then.expr, Else: otherwise.expr})
	ch := &choice{node: node, branches: []operand{then, otherwise}, what: diag.InConditional}
	chosen, other := typed.ConstantOf(then.expr), typed.ConstantOf(otherwise.expr)
	if !typed.ConstantOf(cond).Bool() {
		chosen, other = other, chosen
	}
	isConstant := typed.ConstantOf(cond).IsValid() && chosen.IsValid() && other.IsValid()
	if c.patternCount > atStart && c.isTypedByBinding(node, e.Start, false) {
		return operand{expr: node, poly: ch}
	}
	if !c.isPrimitiveChoice(ch.branches) && (!isConstant || chosen.Kind != constant.String || other.Kind != constant.String) {
		return operand{expr: node, poly: ch}
	}
	if ch.complete(c, nil); isConstant && declare.CanBeConstant(c.U, node.Type) {
		return operand{expr: c.folded(node, declare.ConstantAs(c.U, &typed.Const{Value: chosen}, node.Type))}
	}
	return operand{expr: node}
}

// isPrimitiveChoice reports whether all branches are boolean or numeric expressions,
// which makes a conditional standalone. Like javac, it counts null as one.
func (c *checker) isPrimitiveChoice(branches []operand) bool {
	return !slices.ContainsFunc(branches, func(op operand) bool {
		if ch, ok := op.poly.(*choice); ok {
			return !c.isPrimitiveChoice(ch.branches)
		}
		t := typeOf(op.expr)
		if op.poly != nil || returnsOwnTypeParameter(op.expr) {
			return true
		}
		return t != types.Null && (t.Kind() == types.TypeVarKind || !types.IsPrimitive(c.U.Unbox(t)))
	})
}

// returnsOwnTypeParameter reports whether e calls a method such as <T> T m(). That is
// no numeric expression (JLS 15.25), for javac not even with written type arguments.
func returnsOwnTypeParameter(e typed.Expr) bool {
	call, ok := typed.Unparen(e).(*typed.Call)
	if !ok {
		return false
	}
	sig := call.Method.Signature()
	v, ok := sig.Result.(*types.TypeVar)
	return ok && slices.Contains(sig.TypeParams, v)
}

// commonType returns the type of a standalone conditional or switch expression (JLS 15.25, 15.28.1).
func (c *checker) commonType(branches []operand) types.Type {
	list := make([]types.Type, len(branches))
	for i, branch := range branches {
		if list[i] = typeOf(c.notVoid(branch.expr)); c.Erroneous(list[i]) {
			return types.Invalid
		}
	}
	if len(list) == 0 {
		return types.Invalid
	}
	if !slices.ContainsFunc(list, func(t types.Type) bool { return !types.IsSame(t, list[0]) }) {
		return list[0]
	}
	for _, t := range list {
		c.U.NeedSuperclasses(t) // it might be a box
	}
	if t := c.commonPrimitive(branches); t != nil {
		return t
	}
	for i, t := range list {
		list[i] = c.U.Box(t)
	}
	for _, candidate := range list {
		if !slices.ContainsFunc(list, func(t types.Type) bool { return c.U.Strict(t, candidate) == types.Incompatible }) {
			return candidate
		}
	}
	return c.U.Lub(list)
}

// commonPrimitive returns the type for branches that are all boolean or all numeric, or nil.
func (c *checker) commonPrimitive(branches []operand) types.Type {
	for kind := types.BooleanKind; kind <= types.DoubleKind; kind++ {
		candidate, occurs := types.OfKind(kind), kind >= types.IntKind
		fits := !slices.ContainsFunc(branches, func(op operand) bool {
			t := c.U.Unbox(typeOf(op.expr))
			occurs = occurs || t == candidate
			return !types.IsPrimitive(t) || !c.U.IsSubtype(t, candidate) && (t != types.Int || !c.narrows(op.expr, candidate))
		})
		if fits && occurs {
			return candidate
		}
	}
	return nil
}

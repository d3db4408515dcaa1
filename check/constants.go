package check

import (
	"slices"

	"elvisc/check/constant"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/syntax"
)

// canBeConstant reports whether a constant variable may have the type t (JLS 4.12.4).
func (c *checker) canBeConstant(t types.Type) bool {
	return types.IsPrimitive(t) || t == types.Type(c.u.String)
}

// looksConstant reports whether e has only the forms of a constant expression (JLS 15.29).
func looksConstant(e syntax.Expr) bool {
	switch e := e.(type) {
	case *syntax.Literal, *syntax.Ident:
		return true
	case *syntax.Select:
		return !e.NullSafe && looksConstant(e.X)
	case *syntax.Paren:
		return looksConstant(e.X)
	case *syntax.Cast:
		return looksConstant(e.X)
	case *syntax.Unary:
		return !e.Op.IsIncDec() && looksConstant(e.X)
	case *syntax.Binary:
		return looksConstant(e.Y) && looksConstant(e.X)
	case *syntax.Conditional:
		return looksConstant(e.Cond) && looksConstant(e.Then) && looksConstant(e.Else)
	}
	return false
}

// evaluateConstants gives the constant fields of a class their values.
func (c *checker) evaluateConstants(info *classInfo) {
	for _, f := range info.fields {
		if info.constants[f] != nil {
			c.fieldConstant(f)
		}
	}
}

// fieldConstant returns the value of f, computing it if need be. Two goroutines
// may both do so, with one result: a field on a cycle is no constant, wherever
// the cycle is entered. Errors are left for the check of the field's class.
func (c *checker) fieldConstant(f *types.Field) constant.Value {
	if f.ConstantKnown() || !f.Flags.Has(types.Final) || !f.Flags.Has(types.HasInitializer) || !c.canBeConstant(f.Type) ||
		c.constantsDone && !f.Owner.Is(types.LocalClass) && c.program.classes[f.Owner] != nil {
		return f.Constant()
	}
	info := c.infoOf(f.Owner)
	if info == nil || info.constants[f] == nil || slices.Contains(c.evaluating, f) {
		return constant.Value{}
	}
	saved := c.env
	c.env, c.evaluating = info.inside(), append(c.evaluating, f)
	c.env.static = f.Flags.Has(types.Static)
	var value constant.Value
	c.quietly(func() { value = c.constantAs(c.exprTo(info.constants[f], f.Type), f.Type) })
	c.env, c.evaluating = saved, c.evaluating[:len(c.evaluating)-1]
	f.SetConstant(value)
	return value
}

// constantAs returns the value of e converted to t, if e is a constant and t can hold one.
func (c *checker) constantAs(e typed.Expr, t types.Type) constant.Value {
	switch v := constantOf(e); {
	case v.Kind == constant.String && t == types.Type(c.u.String):
		return v
	case v.IsValid() && v.Kind != constant.String && types.IsPrimitive(t) && (v.Kind == constant.Boolean) == (t == types.Boolean):
		return v.Convert(constant.Kind(t.Kind()))
	}
	return constant.Value{}
}

// folded returns e as a constant if it has a value, and otherwise as it is.
func (c *checker) folded(e typed.Expr, v constant.Value) typed.Expr {
	if !v.IsValid() {
		return e
	}
	return c.arena.consts.Add(typed.Const{ExprInfo: *e.Info(), Value: v, Source: e})
}

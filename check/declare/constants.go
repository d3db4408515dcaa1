package declare

import (
	"slices"

	"elvisc/check/constant"
	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/syntax"
)

// CanBeConstant reports whether a constant variable may have the type t (JLS 4.12.4).
func CanBeConstant(u *types.Universe, t types.Type) bool {
	return types.IsPrimitive(t) || t == types.Type(u.String)
}

// LooksConstant reports whether e has only the forms of a constant expression (JLS 15.29).
func LooksConstant(e syntax.Expr) bool {
	switch e := e.(type) {
	case *syntax.Literal, *syntax.Ident:
		return true
	case *syntax.Select:
		return !e.NullSafe && LooksConstant(e.X)
	case *syntax.Paren:
		return LooksConstant(e.X)
	case *syntax.Cast:
		return LooksConstant(e.X)
	case *syntax.Unary:
		return !e.Op.IsIncDec() && LooksConstant(e.X)
	case *syntax.Binary:
		return LooksConstant(e.Y) && LooksConstant(e.X)
	case *syntax.Conditional:
		return LooksConstant(e.Cond) && LooksConstant(e.Then) && LooksConstant(e.Else)
	}
	return false
}

// evaluateConstants gives the constant fields of a class their values.
func (dr *Declarer) evaluateConstants(info *scope.Class) {
	for _, f := range info.Fields {
		if info.Constants[f] != nil {
			dr.FieldConstant(f)
		}
	}
}

// FieldConstant returns the value of f, computing it if need be. Two goroutines
// may both do so, with one result: a field on a cycle is no constant, wherever
// the cycle is entered. Errors are left for the check of the field's class.
func (dr *Declarer) FieldConstant(f *types.Field) constant.Value {
	mayBeConstant := f.Flags.Has(types.Final) && f.Flags.Has(types.HasInitializer) && CanBeConstant(dr.U, f.Type)
	if f.ConstantKnown() || !mayBeConstant {
		return f.Constant()
	}
	if dr.Program.Declared && !f.Owner.Is(types.LocalClass) && dr.Program.Classes[f.Owner] != nil {
		return f.Constant() // declaring found none, and the syntax may be gone
	}
	info := dr.SourceClass(f.Owner)
	if info == nil || info.Constants[f] == nil || slices.Contains(dr.evaluating, f) {
		return constant.Value{}
	}
	saved := dr.Env
	dr.Env, dr.evaluating = info.Inside(), append(dr.evaluating, f)
	dr.Env.Static = f.Flags.Has(types.Static)
	var value constant.Value
	dr.Quietly(func() { value = ConstantAs(dr.U, dr.bodies.Assigned(info.Constants[f], f.Type), f.Type) })
	dr.Env, dr.evaluating = saved, dr.evaluating[:len(dr.evaluating)-1]
	f.SetConstant(value)
	return value
}

// ConstantAs returns the value of e converted to t, if e is a constant and t can hold one.
func ConstantAs(u *types.Universe, e typed.Expr, t types.Type) constant.Value {
	switch v := typed.ConstantOf(e); {
	case v.Kind == constant.String && t == types.Type(u.String):
		return v
	case v.IsValid() && v.Kind != constant.String && types.IsPrimitive(t) && (v.Kind == constant.Boolean) == (t == types.Boolean):
		return v.Convert(constant.Kind(t.Kind()))
	}
	return constant.Value{}
}

package lint

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// dereference is told of each expression, perhaps nil, that throws if it is null.
func (l *linter) dereference(e typed.Expr, how string) {
	if !l.wants.nullChain {
		return
	}
	if result := nullSafeResult(e); result != nil {
		advice := diag.GiveDefault
		if how == "dereferenced" {
			advice = diag.GuardEachLink
		}
		l.diags.Report(diag.NullChain, result.Info().Pos, how).Advise(advice)
	}
}

// nullSafeResult returns the operator whose null e passes on, or nil.
func nullSafeResult(e typed.Expr) typed.Expr {
	switch e := e.(type) {
	case *typed.NullSafe, *typed.SafeCast:
		return e
	case *typed.Paren:
		return nullSafeResult(e.X)
	case *typed.Cast:
		if types.IsReference(e.Type) {
			return nullSafeResult(e.X)
		}
	case *typed.Elvis:
		if types.IsReference(e.Type) {
			return nullSafeResult(e.Y)
		}
	}
	return nil
}

// operator checks a ?., ?[, ?: or !!.
func (l *linter) operator(e typed.Expr) {
	var left typed.Expr
	var text string
	switch e := e.(type) {
	case *typed.NullSafe:
		left, text = e.X, "?."
		if _, ok := e.Link().(*typed.Index); ok {
			text = "?["
		}
	case *typed.NotNull:
		left, text = e.X, "!!"
	case *typed.Elvis:
		left, text = e.X, "?:"
		l.elvisTypes(e)
	}
	if l.wants.nullRedundant && neverNull(left) {
		l.diags.Report(diag.NullRedundant, e.Info().Pos, text)
	}
}

// neverNull reports whether e is this, a creation, a literal other than null, or a concatenation.
func neverNull(e typed.Expr) bool {
	switch e := typed.Unparen(e).(type) {
	case *typed.This, *typed.New, *typed.NewArray, *typed.ClassLit:
		return true
	case *typed.Const:
		return e.Source == nil || neverNull(e.Source)
	case *typed.Binary:
		return e.Op == syntax.Add
	}
	return false
}

// unboxesNull reports whether converting e to a primitive type may throw.
func unboxesNull(e typed.Expr) bool {
	switch e := typed.Unparen(e).(type) {
	case *typed.Jump, *typed.NotNull:
		return false
	case *typed.Cast: // of a primitive, to its box
		return !types.IsPrimitive(e.Type) && unboxesNull(e.X)
	}
	return !types.IsPrimitive(e.Info().Type) && !neverNull(e)
}

// promotes returns the numeric type of e if converting it to t changes that, or else nil.
func (l *linter) promotes(e typed.Expr, t types.Type) types.Type {
	if from := l.u.Unbox(e.Info().Type); types.IsNumeric(from) && from != t {
		return from
	}
	return nil
}

// elvisTypes warns of a ?: whose primitive type unboxes a null, or changes the value of its left side:
//
//	Integer count = ...;
//	Object o = count ?: 0.0; // a Double, whichever side is taken
func (l *linter) elvisTypes(e *typed.Elvis) {
	switch {
	case !types.IsPrimitive(e.Type):
	case !l.wants.elvisTypes:
		l.dereference(e.Y, "unboxed")
	case unboxesNull(e.Y):
		l.diags.Report(diag.ElvisUnboxes, e.Pos, e.Type.String())
	default:
		if from := l.promotes(e.X, e.Type); from != nil {
			l.diags.Report(diag.ElvisPromotes, e.Pos, from.String(), e.Type.String()).
				Advise(diag.KeepLeftType.With(from.String()))
		}
	}
}

// conditional finds the surprises of elvisTypes in c ? x : y (SEI CERT EXP55-J).
// To promote a constant, as in `c ? aLong : 0`, is none, unless it is a char.
func (l *linter) conditional(e *typed.Conditional) {
	if !l.wants.conditionalTypes || !types.IsPrimitive(e.Type) {
		return
	}
	for _, operand := range []typed.Expr{e.Then, e.Else} {
		_, isConstant := typed.Unparen(operand).(*typed.Const)
		if from := l.promotes(operand, e.Type); from != nil && (!isConstant || from == types.Char) {
			l.diags.Report(diag.ConditionalPromotes, e.Pos, from.String(), e.Type.String())
			return
		}
		if unboxesNull(operand) {
			l.diags.Report(diag.ConditionalUnboxes, e.Pos, e.Type.String(), operand.Info().Type.String())
			return
		}
	}
}

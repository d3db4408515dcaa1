package nullness

import (
	"elvisc/check/nullness/augment"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
)

// explain adds to d, a warning about e, where the null in its value v comes from.
func (w *walker) explain(d *diag.Diagnostic, v value, e typed.Expr) {
	w.setRange(d, e)
	reason, declaration := w.origin(v)
	if _, isName := v.from.(*typed.LocalRef); v.from != nil && !isName && v.from.Info().Pos != typed.Unparen(e).Info().Pos {
		d.See(diag.TheNullsSource, caret(v.from))
	}
	if reason != "" {
		d.Detail(reason).SeeAt(diag.TheDeclaration, declaration)
	}
	if v.doubt() == parametric {
		d.Detail(diag.MayIncludeNull.With(v.t.String()))
	}
}

// origin says why the expression that v is from may be null, and where that is declared.
func (w *walker) origin(v value) (reason string, declaration diag.Place) {
	switch from := v.from.(type) {
	case *typed.LocalRef:
		what := diag.TheVariable
		if from.Local.Kind == types.Parameter {
			what = diag.TheParameter
		}
		return diag.HasType.With(what.With(from.Local.Name.String()), v.t.String()), diag.Place{File: w.unit.File, Pos: from.Local.Pos}
	case *typed.FieldRef:
		return diag.HasType.With(diag.TheField.With(from.Field.Name.String()), v.t.String()), from.Field.Place()
	case *typed.Index:
		return diag.HasType.With(diag.AnElementOf.With(w.quote(from.X)), v.t.String()), diag.Place{}
	case *typed.Call:
		return w.returns(from.Method, v.t), from.Method.Place()
	case *typed.MethodRef:
		return w.returns(from.Target, v.t), from.Target.Place()
	case *typed.NullSafe:
		return diag.NullSafeGivesNull.With(w.quote(from.X)), diag.Place{}
	case *typed.SafeCast:
		return diag.SafeCastGivesNull.With(w.quote(from.X), from.To.String()), diag.Place{}
	case *typed.Null:
		if from.Type != types.Null {
			return diag.TestedNull, diag.Place{}
		}
	case *typed.Cast:
		return diag.HasType.With(w.quote(from), v.t.String()), diag.Place{}
	}
	return "", diag.Place{}
}

func (w *walker) returns(m *types.Method, t *augment.Type) string {
	switch declared := w.read.Method(m).Result; {
	case declared.Op == augment.Documented:
		return diag.DocumentedNull.With(qualified(m))
	case declared.Kind == augment.Variable && !declared.IsNullable():
		return diag.ReturnsArgument.With(qualified(m), declared.Var.Name, t.String())
	}
	return diag.ReturnsType.With(qualified(m), t.String())
}

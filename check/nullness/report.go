package nullness

import (
	"strconv"
	"strings"

	"elvisc/check/nullness/augment"
	"elvisc/check/nullness/declared"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// reportUse reports that e, whose value v may be null, is used in a way that fails on null.
func (w *walker) reportUse(v value, e typed.Expr, u use) {
	pos := caret(typed.Unparen(e))
	if u.by != nil {
		pos = caret(u.by)
	}
	if w.suppresses(pos, silences) {
		return // before the work of the message
	}
	d := w.found.Report(diag.NullDereference, pos, w.quote(e), u.how)
	w.explain(d, v, e)
	w.offerGuards(d, e, u)
	switch v.from.(type) {
	case *typed.NullSafe, *typed.SafeCast:
		if w.chains == nil {
			w.chains = map[source.Pos]bool{}
		}
		w.chains[v.from.Info().Pos] = true
	}
}

// reportNull reports that e, whose value v may be null, goes to a sink whose type want does not allow that.
func (w *walker) reportNull(v value, e typed.Expr, s *sink, want *augment.Type) {
	if w.suppresses(caret(e), silences) {
		return
	}
	code, place := diag.NullStored, ""
	switch s.kind {
	case parameterSink:
		code, place = diag.NullArgument, diag.ParameterOf.With(paramName(s.method.Sym, s.index), s.method.Sym.String())
	case resultSink:
		code, place = diag.NullReturned, s.method.Sym.String()
	case lambdaSink:
		code, place = diag.NullReturned, qualified(s.method.Sym)
	case fieldSink:
		place = diag.TheField.With(s.symbol.(*types.Field).Name.String())
	case catchSink:
		place = diag.TheCatchParameter.With(s.symbol.(*types.Local).Name.String())
	default:
		place = diag.AnElementOf.With(augment.ArrayOf(augment.NoChange, want).String())
	}
	subject := diag.MayBeNull.With(w.quote(e))
	if isNull(e) {
		subject, v.from = diag.ThisIsNull, nil
	} else if isMethodRef(e) {
		subject = diag.MayReturnNull.With(w.quote(e))
	}
	d := w.found.Report(code, caret(e), subject, place)
	if w.explain(d, v, e); want.Kind == augment.Variable && want.MayBeNull() {
		d.Detail(diag.MayExcludeNull.With(want.String()))
	}
	w.offerReplacements(d, e, use{})
	w.offerNullable(d, s)
	w.advise(d)
}

func (w *walker) reportMismatch(e typed.Expr, have, want *augment.Type) {
	if w.suppresses(caret(e), silences) {
		return
	}
	d := w.found.Report(diag.NullnessMismatch, caret(e), have.WithoutNull().String(), want.WithoutNull().String())
	w.setRange(d, e)
}

func (w *walker) reportElementUnboxed(s *typed.ForEach, element *augment.Type) {
	w.found.Report(diag.NullDereference, s.Local.Pos, diag.AnElementOf.With(w.quote(s.X)), diag.Unboxed).
		Detail(diag.HasType.With(diag.AnElementOf.With(w.quote(s.X)), element.String()))
}

func (w *walker) reportReceiver(e *typed.MethodRef, receiver *augment.Type, implemented *declared.Method) {
	w.found.Report(diag.NullDereference, e.Pos, diag.TheReceiverOf.With(w.quote(e)), diag.Dereferenced).
		Detail(diag.PassedBy.With(qualified(implemented.Sym), receiver.String()))
}

func (w *walker) reportLambdaParam(p *types.Local, t, given *augment.Type, implemented *declared.Method) {
	d := w.found.Report(diag.NullnessOverride, p.Pos, diag.ThisLambda, qualified(implemented.Sym)).
		Detail(diag.OverrideTakes.With(p.Name.String(), t.String(), given.String()))
	if given.IsNullable() && !t.AcceptsNull() {
		w.offerNullableAt(d, p.Pos, p.Name.String(), false)
	}
}

func (w *walker) reportReferencedParam(e *typed.MethodRef, s *sink, want, given *augment.Type, implemented *declared.Method) {
	d := w.found.Report(diag.NullnessOverride, e.Pos, w.quote(e), qualified(implemented.Sym)).
		Detail(diag.OverrideTakes.With(paramName(s.method.Sym, s.index), want.String(), given.String()))
	if given.IsNullable() && !want.AcceptsNull() {
		w.offerNullable(d, s)
	}
}

func (w *walker) reportOverride(pos source.Pos, own, overridden *declared.Method, how string) *diag.Diagnostic {
	return w.found.Report(diag.NullnessOverride, pos, own.Sym.String(), qualified(overridden.Sym)).
		Detail(how).SeeAt(diag.TheOverridden, overridden.Sym.Place())
}

func (w *walker) reportRequired(e *typed.Call, f *types.Field) {
	w.found.Report(diag.NullArgument, e.NamePos, diag.MayBeNull.With(diag.TheField.With(f.Name.String())), diag.RequiringMethod.With(e.Method.String())).
		Detail(diag.HasType.With(f.Name.String(), w.read.Field(f).String())).SeeAt(diag.TheNullsSource, f.Place())
}

// reportUnset reports fields that a constructor leaves null. If that is nil, nothing is written that could set them.
func (w *walker) reportUnset(pos source.Pos, fields []*types.Field, constructor *types.Method) {
	names := make([]string, len(fields))
	for i, f := range fields {
		names[i] = f.Name.String()
	}
	d := w.found.Report(diag.NullFieldUnset, pos, strings.Join(names, ", "))
	if constructor != nil {
		d.Detail(diag.LeftUnsetBy.With(constructor.Describe()))
	} else {
		d.Detail(diag.NothingSetsIt)
	}
	for _, f := range fields {
		w.offerNullable(d.SeeAt(diag.TheField.With(f.Name.String()), f.Place()), &sink{kind: fieldSink, symbol: f})
	}
}

func (w *walker) reportMisplaced(a *types.Annotation, why string) {
	d := w.found.Report(diag.NullnessMisplaced, a.Pos, declared.SimpleName(a)).Detail(why)
	if written := w.syntax().annotations[a.Pos]; written != nil {
		d.Range(written.Start, written.End).Delete(written.Start, written.End)
	}
}

// qualified returns m as String does, after the name of its class.
func qualified(m *types.Method) string {
	if m.IsConstructor() {
		return m.String()
	}
	text := m.String()
	return m.Owner.String() + "." + text[strings.Index(text, m.Name.String()+"("):]
}

// paramName returns the name of parameter i, or if a class file does not have that, its number.
func paramName(m *types.Method, i int) string {
	if params := m.Params(); i < len(params) && params[i].Name.String() != "arg"+strconv.Itoa(i) {
		return params[i].Name.String()
	}
	return strconv.Itoa(i + 1)
}

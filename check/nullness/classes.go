package nullness

import (
	"elvisc/check/annotate"
	"elvisc/check/nullness/augment"
	"elvisc/check/nullness/declared"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
)

// class checks a class declaration. Its bodies start in the state around, which has what is known of captured variables.
func (w *walker) class(d *typed.ClassDecl, around state) {
	outer, before := w.body, w.state
	w.checkHeader(d)
	w.checkOverrides(d)
	instance, static := w.newInitialization(d, false), w.newInitialization(d, true)
	sets := func(isStatic bool) *initialization {
		if isStatic {
			return static
		}
		return instance
	}
	// enter starts on a body. Outside all other bodies, nothing is known of any path.
	enter := func(scope declared.Scope, sets *initialization) {
		if w.body, w.state = (&body{class: d.Class, scope: scope, sets: sets}), around; outer == nil {
			w.paths = pathTable{}
		}
	}
	scope := w.read.Scope(d.Class)
	for _, member := range d.Members {
		switch m := member.(type) {
		case *typed.FieldDecl:
			enter(scope, sets(m.Field.Flags.Has(types.Static)))
			w.field(m)
			w.finishInitializer()
		case *typed.Initializer:
			enter(scope, sets(m.Static))
			w.stmt(m.Body)
			w.finishInitializer()
		}
	}
	for _, member := range d.Members {
		switch m := member.(type) {
		case *typed.MethodDecl:
			if enter(w.read.Method(m.Method).Scope, nil); m.Method.IsConstructor() && !m.Delegates() {
				w.body.sets = instance
			}
			w.method(m)
		case *typed.ClassDecl:
			w.body = outer
			w.class(m, around)
		}
	}
	w.reportUnsetFields(static)
	w.body, w.state = outer, before
}

func (w *walker) field(d *typed.FieldDecl) {
	t := w.read.Field(d.Field)
	if d.Syntax == nil {
		w.rejectOnDeclaration(d.Field.Annotated(), diag.OnEnumConstant)
	} else {
		w.checkDeclared(annotate.FieldType(d.Field), t, d.Pos)
	}
	if d.Init != nil {
		w.convert(d.Init, &sink{kind: fieldSink, want: t, symbol: d.Field})
	}
}

func (w *walker) method(d *typed.MethodDecl) {
	m := w.read.Method(d.Method)
	if d.Syntax != nil {
		w.checkSignature(d, m)
	}
	if d.Body == nil {
		return
	}
	if !d.Method.Owner.Is(types.Anonymous) || !d.Method.IsConstructor() { // whose arguments the creation has checked
		w.body.result = sink{kind: resultSink, want: m.Result, method: m}
		for i, p := range d.Params {
			w.declareAs(p, m.Params[i])
		}
		for _, f := range m.Requires {
			w.state = w.state.knowingPath(w.ownField(f))
		}
		w.stmt(d.Body)
		w.land(0, destination{})
	}
	if d.Method.Flags.Has(types.Compact) {
		w.storeComponents(d)
	}
	w.finishConstructor(d)
}

// ownField returns the path of a field of the current class.
func (w *walker) ownField(f *types.Field) *path {
	return w.fieldPath(w.paths.of(step{kind: thisStep, symbol: w.body.class}), f)
}

// storeComponents checks the assignments that end a compact constructor (JLS 8.10.4.2).
func (w *walker) storeComponents(d *typed.MethodDecl) {
	for _, p := range d.Params {
		f := d.Method.Owner.Members().Field(p.Name)
		if t := w.read.Field(f); t.Kind != augment.Primitive {
			ref := &typed.LocalRef{ExprInfo: typed.ExprInfo{Type: p.Type, Start: d.Body.End - 1, Pos: d.Body.End - 1}, Local: p}
			w.accept(w.localValue(ref), ref, &sink{kind: fieldSink, want: t, symbol: f})
		}
	}
}

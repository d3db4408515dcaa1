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
	c := w.classWalks.Add(classWalk{decl: d, around: around, isLocal: outer != nil})
	if !w.passesOver(w.read.Scope(d.Class), d) {
		w.checkHeader(d)
		w.checkOverrides(d)
		c.instance, c.static = w.newInitialization(d, false), w.newInitialization(d, true)
		w.initializers(c)
	}
	for _, member := range d.Members {
		switch m := member.(type) {
		case *typed.MethodDecl:
			w.member(c, m)
		case *typed.ClassDecl:
			w.body = outer
			w.class(m, around)
		}
	}
	w.reportUnsetFields(c.static)
	w.body, w.state = outer, before
}

// A classWalk is what the bodies of one class share.
type classWalk struct {
	decl             *typed.ClassDecl
	around           state
	isLocal          bool // it is within some body
	instance, static *initialization
	body             body // the current one
}

// passesOver reports whether a declaration in a scope is left unchecked.
func (w *walker) passesOver(scope declared.Scope, d typed.Member) bool {
	return w.options.MarkedOnly && scope != declared.Marked || isGenerated(d) || w.suppresses(d.Place().Pos, silences)
}

// isGenerated reports whether a member is Lombok's. The user could not mend it, and so hears nothing of it.
func isGenerated(d typed.Member) bool {
	switch d := d.(type) {
	case *typed.MethodDecl:
		return d.Method.IsGenerated()
	case *typed.FieldDecl:
		return d.Field.IsGenerated()
	case *typed.ClassDecl:
		return d.Class.Header().IsGenerated()
	}
	return false
}

// begin starts on a body of a class.
func (w *walker) begin(c *classWalk, scope declared.Scope) {
	c.body = body{class: c.decl.Class, scope: scope, jumps: c.body.jumps[:0]}
	if w.body, w.state = &c.body, c.around; !c.isLocal {
		w.paths.reset()
	}
}

// member walks a method or constructor of a class.
func (w *walker) member(c *classWalk, d *typed.MethodDecl) {
	m := w.read.Method(d.Method)
	if w.passesOver(m.Scope, d) {
		return
	}
	if w.begin(c, m.Scope); d.Method.IsConstructor() && !d.Delegates() {
		w.body.sets = c.instance
	}
	if !c.isLocal {
		w.written.method = d.Syntax
	}
	if w.method(d, m); !c.isLocal {
		w.written.method, w.written.ofMethod = nil, nil
	}
}

// initializers walks the fields and the initialiser blocks of a class.
func (w *walker) initializers(c *classWalk) {
	begin := func(static bool) {
		w.begin(c, w.read.Scope(c.decl.Class))
		if w.body.sets = c.instance; static {
			w.body.sets = c.static
		}
	}
	for _, member := range c.decl.Members {
		switch m := member.(type) {
		case *typed.FieldDecl:
			if _, isConstant := m.Init.(*typed.Const); (isConstant || m.Init == nil && types.IsPrimitive(m.Field.Type)) && m.Field.Annotated().IsEmpty() {
				continue
			}
			begin(m.Field.Flags.Has(types.Static))
			w.field(m)
			w.finishInitializer()
		case *typed.Initializer:
			begin(m.Static)
			w.stmt(m.Body)
			w.finishInitializer()
		}
	}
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

func (w *walker) method(d *typed.MethodDecl, m *declared.Method) {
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

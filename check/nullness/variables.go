package nullness

import (
	"elvisc/check/annotate"
	"elvisc/check/nullness/augment"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// A local is the declaration of a local variable or a parameter.
type local struct {
	t   *augment.Type // without null: the state says whether it may hold that
	pos source.Pos
}

func localKey(l *types.Local) key { return key{localTable, l.ID} }

// writtenType returns the type that is written for l.
func (w *walker) writtenType(l *types.Local) *augment.Type {
	if class, ok := l.Type.(*types.ClassType); l.Annotated == nil && (ok && !class.IsParameterized() || types.IsPrimitive(l.Type)) {
		return w.read.Unannotated(l.Type, w.body.scope) // in which nothing can be wrong
	}
	written := annotate.LocalType(l)
	if l.Kind == types.Parameter {
		t := w.read.Variable(written, l.Annotated, l.Flags.Has(types.Varargs), w.body.scope)
		w.checkDeclared(written, t, l.Pos)
		return t
	}
	t := w.read.Type(written, w.body.scope)
	if l.Annotated != nil && t.Kind == augment.Array {
		t = w.read.Variable(written, l.Annotated, false, w.body.scope)
	}
	w.checkLocal(l, written, t)
	return t
}

// localType declares l and returns its type, which is that of its first value if none is written.
func (w *walker) localType(l *types.Local, first *augment.Type) *augment.Type {
	t := first.Firm()
	switch {
	case !l.Flags.Has(types.Inferred):
		t = w.writtenType(l)
	case types.IsPrimitive(l.Type):
		t = w.plain(l.Type)
	}
	w.locals[l.ID] = local{t.WithoutNull(), l.Pos}
	return t
}

// declareAs declares a variable that starts with any value of type t.
func (w *walker) declareAs(l *types.Local, t *augment.Type) {
	w.locals[l.ID] = local{t.WithoutNull(), l.Pos}
	w.setLocal(l, value{t: t})
}

// declareLocal walks the declaration of l, whose initialiser may be nil.
func (w *walker) declareLocal(l *types.Local, init typed.Expr) {
	if l.Flags.Has(types.Inferred) && l.Type != types.Boolean {
		v := w.expr(init)
		w.localType(l, v.t)
		w.setLocal(l, v)
		return
	}
	if w.localType(l, augment.Present); init != nil {
		w.assignLocal(l, init)
	} else {
		w.setLocal(l, value{t: augment.Present})
	}
}

func (w *walker) localSink(l *types.Local) sink {
	s := sink{kind: localSink, want: w.locals[l.ID].t, symbol: l}
	if s.want == nil {
		s.want = augment.Anything
	}
	s.want = s.want.With(augment.Unspecified)
	return s
}

func (w *walker) assignLocal(l *types.Local, e typed.Expr) value {
	if l.Type == types.Boolean {
		w.assignCondition(l, e)
		return value{w.plain(l.Type), e}
	}
	s := w.localSink(l)
	if l.Kind == types.CatchParameter && isNull(e) {
		s.kind, s.want = catchSink, augment.Present
	}
	v := w.convert(e, &s)
	w.setLocal(l, v)
	return v
}

// setLocal records that l now holds v.
func (w *walker) setLocal(l *types.Local, v value) {
	w.forgetDependents(w.paths.locals[l.ID])
	if a := w.annotated[l]; a != nil {
		a.note(v)
	}
	var entry *value
	switch declared := w.locals[l.ID].t; {
	case declared == nil || declared.Kind == augment.Primitive:
		return
	case v.t.IsNullable():
		entry = &value{declared.With(v.t.Op), v.from}
	case v.t.MayBeNull():
		entry = &value{v.t, v.from}
	}
	w.write(localKey(l), entry)
}

func (w *walker) localValue(e *typed.LocalRef) value {
	switch entry, declared := w.state.get(localKey(e.Local)), w.locals[e.Local.ID].t; {
	case declared == nil:
		return value{w.plain(e.Type), e}
	case entry == nil && e.Local.Kind == types.Parameter && w.isKnownNull(e.Local):
		return value{declared.With(augment.Nullable), &typed.Null{ExprInfo: e.ExprInfo}}
	case entry == nil:
		return value{declared, e}
	case entry.from == nil:
		return value{entry.t, e}
	default:
		return *entry
	}
}

func (w *walker) isKnownNull(l *types.Local) bool {
	p := w.paths.locals[l.ID]
	return p != nil && w.holds(w.paths.steps[step{kind: isNullStep, base: p}])
}

// fieldReceiver walks the receiver of a field access, and returns its value unless the field is static.
func (w *walker) fieldReceiver(e *typed.FieldRef, u use) value {
	switch {
	case !e.Field.Flags.Has(types.Static):
		return w.dereferenced(e.X, u)
	case e.X != nil:
		w.expr(e.X)
	}
	return value{}
}

// fieldType walks the receiver of a field access, and returns the field's type as a member of it.
func (w *walker) fieldType(e *typed.FieldRef, u use) *augment.Type {
	receiver := w.fieldReceiver(e, u)
	if types.IsPrimitive(e.Field.Type) {
		return w.plain(e.Field.Type)
	}
	t := w.read.Field(e.Field)
	if receiver.t == nil || !t.HasVariables() {
		return t
	}
	view := receiver.t.AsSuper(&w.read.Class(e.Field.Owner).Class)
	return t.Substitute(view.Argument)
}

// elementType walks the operands of an array access, and returns the component type.
func (w *walker) elementType(e *typed.Index, u use) *augment.Type {
	array := w.dereferenced(e.X, u)
	w.unboxed(e.Index)
	w.mayThrow()
	if types.IsPrimitive(e.Type) {
		return w.plain(e.Type)
	}
	return array.t.Elem()
}

// variable walks the operands of what is assigned to, and returns it as a sink.
func (w *walker) variable(target typed.Expr) sink {
	switch e := target.(type) {
	case *typed.LocalRef:
		return w.localSink(e.Local)
	case *typed.FieldRef:
		return sink{kind: fieldSink, want: w.fieldType(e, use{how: diag.Dereferenced}), symbol: e.Field}
	case *typed.Index:
		return sink{kind: elementSink, want: w.elementType(e, use{how: diag.Dereferenced})}
	}
	return sink{want: augment.Anything}
}

// current returns the value of the variable target, for which variable has returned s.
func (w *walker) current(target typed.Expr, s *sink) value {
	if ref, ok := target.(*typed.LocalRef); ok {
		return w.localValue(ref)
	}
	return w.refined(value{s.want, target}, target)
}

// store records that the variable target, for which variable has returned s, now holds v.
func (w *walker) store(target typed.Expr, s *sink, v value) {
	if ref, ok := target.(*typed.LocalRef); ok {
		w.setLocal(ref.Local, v)
		return
	}
	if ref, ok := target.(*typed.FieldRef); ok {
		w.noteSet(ref)
	}
	if !s.want.MayBeNull() && len(w.paths.steps) == 0 {
		return // nothing is known that could depend on it
	}
	p := w.path(target)
	if p == nil {
		return
	}
	w.forgetDependents(p)
	switch {
	case !s.want.MayBeNull() || v.t.IsNullable():
		w.write(p.key, nil)
	case v.t.MayBeNull():
		w.write(p.key, new(v))
	default:
		w.write(p.key, present)
	}
}

func (w *walker) assign(e *typed.Assign) value {
	target := typed.Unparen(e.Target)
	if ref, ok := target.(*typed.LocalRef); ok {
		return w.assigned(w.assignLocal(ref.Local, e.Value), w.locals[ref.Local.ID].t)
	}
	s := w.variable(target)
	v := w.convert(e.Value, &s)
	w.store(target, &s, v)
	return w.assigned(v, s.want)
}

// assigned returns the value of an assignment of v to a variable of type t, which may be nil.
func (w *walker) assigned(v value, t *augment.Type) value {
	switch {
	case t == nil || t.Kind == augment.Unknown || v.doubt() == parametric:
		return v
	case v.t.IsNullable():
		return value{t.With(v.t.Op), v.from}
	}
	return value{t.WithoutNull(), v.from}
}

// update walks a compound assignment, or with no operand, ++ or --. The variable is converted to left.
func (w *walker) update(target, operand typed.Expr, left types.Type) {
	target = typed.Unparen(target)
	s := w.variable(target)
	switch {
	case !types.IsPrimitive(left):
		w.expr(operand)
	default:
		w.require(w.current(target, &s), target, use{how: diag.Unboxed, isVariable: true})
		if operand != nil {
			w.unboxed(operand)
		}
	}
	w.store(target, &s, value{t: augment.Present})
}

package nullness

import (
	"elvisc/check/annotate"
	"elvisc/check/nullness/augment"
	"elvisc/check/nullness/declared"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// expr walks an expression that has no target type, and returns its value.
func (w *walker) expr(e typed.Expr) value { return w.towards(e, nil) }

// discarded walks an expression whose value is dropped.
func (w *walker) discarded(e typed.Expr) {
	if call, ok := e.(*typed.Call); ok {
		w.call(call, nil, true)
	} else {
		w.expr(e)
	}
}

// towards walks e and returns its value. The target type, which may be nil, guides inference and is not checked.
func (w *walker) towards(e typed.Expr, target *augment.Type) value {
	switch e := e.(type) {
	case *typed.Null:
		return value{augment.Null, e}
	case *typed.Paren:
		return w.towards(e.X, target)
	case *typed.LocalRef:
		return w.localValue(e)
	case *typed.This:
		return value{w.read.This(e.Class), e}
	case *typed.FieldRef:
		return w.refined(value{w.fieldType(e, use{how: diag.Dereferenced, by: e}), e}, e)
	case *typed.Index:
		return w.refined(value{w.elementType(e, use{how: diag.Dereferenced, by: e}), e}, e)
	case *typed.Length:
		w.dereferenced(e.X, use{how: diag.Dereferenced, by: e})
	case *typed.Call:
		v, _ := w.call(e, target, false)
		return v
	case *typed.New:
		return w.creation(e, target)
	case *typed.ConstructorCall:
		w.constructorCall(e)
	case *typed.NewArray:
		return w.newArray(e, target)
	case *typed.Unary:
		w.unboxed(e.X)
	case *typed.Binary:
		w.binary(e)
	case *typed.InstanceOf:
		w.state = w.instanceOf(e).joined()
	case *typed.Assign:
		return w.assign(e)
	case *typed.CompoundAssign:
		w.update(e.Target, e.Value, e.Left)
	case *typed.IncDec:
		w.update(e.X, nil, types.Int)
	case *typed.Cast:
		return w.cast(e)
	case *typed.Conditional, *typed.SwitchExpr, *typed.Elvis, *typed.Lambda, *typed.MethodRef:
		return w.convert(e, &sink{want: augment.Anything})
	case *typed.NullSafe, *typed.Guarded, *typed.NullAssign, *typed.NotNull, *typed.SafeCast, *typed.Jump:
		return w.operator(e, target)
	}
	return value{w.plain(e.Info().Type), e}
}

// plain returns a type for values of the Java type t that are not null. It says nothing of type arguments.
func (w *walker) plain(t types.Type) *augment.Type {
	switch t := t.(type) {
	case *types.ClassType:
		return w.read.Class(t.Class).Of(augment.NoChange, nil, nil)
	case *types.Array:
		return augment.ArrayOf(augment.NoChange, w.plain(t.Elem).With(augment.Unspecified))
	case *types.Basic:
		if t != types.Null && t.Kind() != types.InvalidKind {
			return augment.PrimitiveOf(t.Kind())
		}
	}
	return augment.Present
}

func (w *walker) binary(e *typed.Binary) {
	switch {
	case e.Type == types.Boolean:
		w.state = w.binaryCondition(e).joined()
	case types.IsPrimitive(e.Type):
		w.unboxed(e.X)
		if w.unboxed(e.Y); e.Op == syntax.Div || e.Op == syntax.Rem {
			w.mayThrow()
		}
	case e.Op == syntax.Add: // a concatenation takes null
		w.expr(e.X)
		w.expr(e.Y)
	}
}

// cast walks a cast, which gives a value other type arguments and leaves its nullness.
func (w *walker) cast(e *typed.Cast) value {
	if types.IsPrimitive(e.To) {
		w.rejectAll(e.Annotations, diag.OnPrimitive)
		w.unboxed(e.X)
		return value{w.plain(e.To), e}
	}
	written := annotate.InCode(e.Annotations, annotate.Cast, 0, types.Parts(e.To)[0])
	t := w.read.Type(written, w.body.scope)
	w.checkParts(written, t, e.Pos)
	var v value
	switch typed.Unparen(e.X).(type) {
	case *typed.Lambda, *typed.MethodRef:
		v = w.convert(e.X, &sink{want: t})
	default:
		v = w.expr(e.X)
		w.mayThrow()
	}
	if a := find(written.Annotations(), declared.NonNull); a != nil && v.t.MayBeNull() {
		w.reject(a, diag.OnCast)
	}
	switch {
	case v.t.IsNullable():
		return value{t.With(v.t.Op), v.from}
	case !v.t.MayBeNull():
		return value{t.WithoutNull(), e}
	case t.Kind == augment.Variable: // (T) u, which is unchecked
		return value{t.With(augment.NoChange), e}
	case t.Kind == augment.Declared && t.Args == nil:
		return v
	}
	return value{t.With(augment.Nullable), v.from}
}

// newArray walks an array creation. The nulls that an array starts with are not followed.
func (w *walker) newArray(e *typed.NewArray, target *augment.Type) value {
	written := annotate.InCode(e.Annotations, annotate.New, 0, e.Type)
	t := w.read.Type(written, w.body.scope).With(augment.NoChange)
	w.checkNeverNull(written, t, e.Pos, diag.OnCreation)
	if target != nil && len(e.Annotations) == 0 && len(e.Elems) > 0 {
		// No other code sees the array yet, so its elements may be what the context allows.
		if target.Kind == augment.Array && t.Elem().Kind != augment.Primitive {
			t = target.With(augment.NoChange)
		} else if target.Op == augment.Unspecified {
			t = w.plain(e.Type)
		}
	}
	for _, d := range e.Dims {
		w.unboxed(d)
	}
	if len(e.Elems) == 1 && isNull(e.Elems[0]) && w.unit.File.Text[e.Start] == '{' {
		return value{t, e} // `T[] cell = {null}` is another way to write `new T[1]`
	}
	for _, element := range e.Elems {
		w.convert(element, &sink{kind: elementSink, want: t.Elem()})
	}
	return value{t, e}
}

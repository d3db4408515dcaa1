package nullness

import (
	"elvisc/check/annotate"
	"elvisc/check/nullness/augment"
	"elvisc/check/nullness/declared"
	"elvisc/check/typed"
)

// A guard is the left side of a ?. or ?[.
type guard struct {
	written typed.Expr
	value   value // where it is not null
}

// operator walks a null-safe operator other than ?:.
func (w *walker) operator(e typed.Expr, target *augment.Type) value {
	switch e := e.(type) {
	case *typed.NullSafe:
		skipped, isPresent := w.passGuard(e)
		v := w.towards(e.Access, target)
		w.state = join(skipped, w.state)
		switch {
		case isPresent && !v.t.MayBeNull() && w.holds(w.path(e)):
			return v // as after `if (a?.b != null)`
		case v.t.Kind == augment.Primitive:
			return value{augment.Null, e}
		}
		return value{v.t.With(augment.Nullable), e}
	case *typed.Guarded:
		if g, ok := w.guards[e]; ok {
			return g.value
		}
	case *typed.NotNull:
		v := w.expr(e.X)
		w.mayThrow()
		w.state = w.assuming(w.state, e.X)
		return v.withoutNull()
	case *typed.SafeCast:
		t := w.narrowed(w.expr(e.X).t, e.To)
		if t.Kind == augment.Unknown {
			t = w.read.Type(annotate.Use{Type: e.To}, declared.Unmarked)
		}
		return value{t.With(augment.Nullable), e}
	case *typed.NullAssign:
		return w.nullAssign(e)
	case *typed.Jump:
		w.stmt(e.Stmt)
	}
	return value{augment.Anything, e}
}

// passGuard walks the left side of e, and goes on where that is not null. It returns
// the state in which the access is skipped, and whether the left side is known not to be null.
func (w *walker) passGuard(e *typed.NullSafe) (skipped state, isPresent bool) {
	v := w.expr(e.X)
	if skipped = w.state; v.t.MayBeNull() {
		w.state = w.assuming(w.state, e.X)
	}
	var left typed.Expr
	switch link := typed.Unparen(e.Link()).(type) {
	case *typed.FieldRef:
		left = link.X
	case *typed.Length:
		left = link.X
	case *typed.Index:
		left = link.X
	case *typed.Call:
		left = link.X
	case *typed.New:
		left = link.Outer
	}
	if guarded, ok := left.(*typed.Guarded); ok {
		if w.guards == nil {
			w.guards = map[*typed.Guarded]guard{}
		}
		w.guards[guarded] = guard{e.X, v.withoutNull()}
	}
	return skipped, !v.t.MayBeNull()
}

// elvis walks X ?: Y, which goes to s. It may be null only if Y may be.
func (w *walker) elvis(e *typed.Elvis, s *sink) value {
	target := s.target()
	if target != nil {
		target = target.With(augment.Unspecified)
	}
	x := w.towards(e.X, target)
	isNull := w.state
	if x.t.MayBeNull() {
		w.state = w.assuming(w.state, e.X)
	}
	v, kept := w.accept(x.withoutNull(), e.X, s), w.state
	w.state = isNull
	v = either(v, w.branch(e.Y, s))
	w.state = join(kept, w.state)
	return v
}

// elvisCondition walks a boolean X ?: Y. If `a?.isOpen() ?: false` is true, a is not null.
func (w *walker) elvisCondition(e *typed.Elvis) fork {
	w.expr(e.X)
	kept := w.assuming(w.state, e.X)
	if jump, ok := e.Y.(*typed.Jump); ok {
		w.stmt(jump.Stmt)
		return fork{kept, kept}
	}
	return joinForks(fork{kept, kept}, w.condition(e.Y))
}

// nullAssign walks Target ??= Value.
func (w *walker) nullAssign(e *typed.NullAssign) value {
	target := typed.Unparen(e.Target)
	s := w.variable(target)
	old := w.current(target, &s)
	if ref, ok := target.(*typed.FieldRef); ok {
		w.noteSet(ref)
	}
	kept := w.assuming(w.state, target)
	v := w.convert(e.Value, &s)
	w.store(target, &s, v)
	w.state = join(kept, w.state)
	return either(old.withoutNull(), w.assigned(v, s.want))
}

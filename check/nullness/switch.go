package nullness

import (
	"slices"

	"elvisc/check/nullness/augment"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
)

// switchBlock walks the selector and the cases of a switch, whose breaks or yields go to end.
func (w *walker) switchBlock(s *typed.SwitchBlock, end destination) {
	var selector value
	if s.HasNull {
		selector = w.expr(s.Selector)
	} else {
		selector = w.dereferenced(s.Selector, use{how: diag.SwitchedOn})
	}
	mark, anyValue, notNull := len(w.body.jumps), w.state, w.state
	if selector.t.MayBeNull() {
		notNull = w.assuming(anyValue, s.Selector)
	}
	var fallen state
	for _, c := range s.Cases {
		if w.state = notNull; slices.ContainsFunc(c.Labels, func(l typed.Label) bool { return l.Kind == typed.NullLabel }) {
			w.state = anyValue
		}
		for _, l := range c.Labels {
			w.match(l.Pattern, selector.t.WithoutNull())
		}
		if c.Guard != nil {
			w.state = w.condition(c.Guard).ifTrue
		}
		w.state = join(w.state, fallen)
		if w.stmts(c.Body); c.IsRule {
			w.jump(end)
		}
		fallen = w.state
	}
	if w.state = fallen; !s.HasDefault && !s.MustCover && !s.Unconditional {
		w.state = join(fallen, notNull)
	}
	w.land(mark, end)
}

// switchResults gathers the results of a switch expression.
type switchResults struct {
	of    *typed.SwitchExpr
	to    sink
	value value
}

func (w *walker) switchExpr(e *typed.SwitchExpr, s *sink) value {
	b, results := w.body, &switchResults{of: e, to: *s}
	b.results = append(b.results, results)
	w.switchBlock(&e.SwitchBlock, destination{yields: e})
	b.results = b.results[:len(b.results)-1]
	return results.value
}

func (w *walker) yield(s *typed.Yield) {
	for _, results := range slices.Backward(w.body.results) {
		if results.of == s.Target {
			v := w.branch(s.X, &results.to)
			results.value = either(results.value, v)
			break
		}
	}
	w.jump(destination{yields: s.Target})
}

func (w *walker) instanceOf(e *typed.InstanceOf) fork {
	v := w.expr(e.X)
	if e.Pattern == nil {
		w.rejectAll(e.Annotations, diag.InPattern)
	}
	failed := w.state
	if v.t.MayBeNull() {
		w.state = w.assuming(w.state, e.X)
	}
	w.match(e.Pattern, v.t.WithoutNull())
	return fork{w.state, failed}
}

// match declares the variables of a pattern, which may be nil, for a value of type t (JLS 14.30.2).
// Annotations mean nothing in a pattern, so the types come from t.
func (w *walker) match(p typed.Pattern, t *augment.Type) {
	switch p := p.(type) {
	case *typed.TypePattern:
		if p.Local == nil {
			return
		}
		if p.Local.Annotated != nil {
			w.rejectAll(p.Local.TypeAnnotations, diag.InPattern)
		}
		if !p.Unconditional || types.IsPrimitive(p.Type) {
			t = w.narrowed(t, p.Type)
		}
		w.declareAs(p.Local, t)
	case *typed.RecordPattern:
		view := w.narrowed(t, p.Type).AsSuper(&w.read.Class(p.Record).Class)
		for i, component := range p.Record.Members().Components {
			w.match(p.Components[i], w.read.Method(component.Accessor).Result.Substitute(view.Argument))
		}
	}
}

// narrowed returns the type of a value of type t that is an instance of to: a
// Result<@Nullable String> that is an Ok is an Ok<@Nullable String> (JLS 18.5.5).
func (w *walker) narrowed(t *augment.Type, to types.Type) *augment.Type {
	class, ok := to.(*types.ClassType)
	if !ok || len(class.Args) == 0 {
		if _, isArray := to.(*types.Array); isArray && t.Kind == augment.Array {
			return t.WithoutNull()
		}
		return w.plain(to)
	}
	c := w.read.Class(class.Class)
	if super := t.AsSuper(&c.Class); super != nil {
		return super.WithoutNull()
	}
	open := c.Of(augment.NoChange, nil, w.inferred.Fresh(c.Params(), anySite{}))
	augment.Expect(open, t.Capture())
	return open.Solved()
}

// anySite drops the bounds of inference variables.
type anySite struct{}

func (anySite) Apply(*augment.Type) *augment.Type { return augment.Anything }

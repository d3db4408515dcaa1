package nullness

import (
	"elvisc/check/nullness/augment"
	"elvisc/check/nullness/declared"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
)

// A sink is a place that a value goes to.
type sink struct {
	kind sinkKind
	want *augment.Type
	// method is the one whose parameter or result it is, or that a lambda implements.
	method *declared.Method
	index  int          // of the parameter
	spread bool         // it is one of the arguments for a variable arity parameter
	symbol types.Symbol // the field or the local variable
	// ignoresParts: the value goes into the JDK, which says nothing of type arguments.
	ignoresParts bool

	// inference is that of the call whose variables want mentions.
	inference *inference
	// For a lambda that is given the elements of a stream: element is what is known
	// of them, and passes gathers the states in which it returns true.
	element *sieve
	passes  *state
}

type sinkKind uint8

const (
	freeSink  sinkKind = iota // it takes anything
	localSink                 // it takes null, but has type arguments
	catchSink
	fieldSink
	elementSink
	parameterSink
	resultSink
	lambdaSink
)

// An inference holds the checks of a generic call's arguments until its type arguments are known.
type inference struct{ checks []func() }

// finish makes the checks. The inference may be nil.
func (i *inference) finish() {
	if i != nil {
		for _, check := range i.checks {
			check()
		}
	}
}

// target returns the target type of an expression that goes to s, or nil.
func (s *sink) target() *augment.Type {
	if s.kind == freeSink {
		return nil
	}
	return s.want.Settled()
}

// convert walks an expression whose value goes to s, and returns that value. Where
// the expression chooses between others, it is each of those that goes there.
func (w *walker) convert(e typed.Expr, s *sink) value {
	var v value
	switch e := e.(type) {
	case *typed.Paren:
		return w.convert(e.X, s)
	case *typed.Lambda:
		return w.lambda(e, s)
	case *typed.MethodRef:
		return w.methodRef(e, s)
	case *typed.Conditional:
		to, outcome := w.branchSink(e, s), w.condition(e.Cond)
		w.state = outcome.ifTrue
		v = w.branch(e.Then, &to)
		then := w.state
		w.state = outcome.ifFalse
		v = either(v, w.branch(e.Else, &to))
		w.state = join(then, w.state)
	case *typed.SwitchExpr:
		to := w.branchSink(e, s)
		v = w.switchExpr(e, &to)
	case *typed.Elvis:
		to := w.branchSink(e, s)
		v = w.elvis(e, &to)
	default:
		return w.accept(w.towards(e, s.target()), e, s)
	}
	if v.t == nil || types.IsPrimitive(e.Info().Type) {
		v = value{w.plain(e.Info().Type), e}
		augment.Constrain(v.t, s.want)
	}
	return v
}

// branchSink returns where the operands of the choice e go, if that goes to s.
func (w *walker) branchSink(e typed.Expr, s *sink) sink {
	if t := e.Info().Type; types.IsPrimitive(t) {
		return sink{want: w.plain(t)}
	}
	return *s
}

// branch is convert for one operand of a choice. It returns the zero value if that cannot complete.
func (w *walker) branch(e typed.Expr, s *sink) value {
	if v := w.convert(e, s); w.state.live {
		return v
	}
	return value{}
}

// accept checks that v, the value of e, may go to s, or leaves that to the end of an inference.
func (w *walker) accept(v value, e typed.Expr, s *sink) value {
	switch {
	case !w.state.live:
	case s.want.Kind == augment.Primitive:
		if v.t.Kind != augment.Primitive {
			w.require(v, e, use{how: diag.Unboxed, as: s.want.Basic()})
			return value{s.want, e}
		}
	case s.want.IsProper():
		w.verify(v, e, s, s.want)
	default:
		captured := value{v.t.Capture(), v.from}
		if augment.Constrain(captured.t, s.want); captured.t.MayBeNull() || !s.ignoresParts {
			w.verifyLater(captured, e, s)
		}
	}
	return v
}

// A delayedCheck has the arguments of a call of verify that waits for an inference.
type delayedCheck struct {
	v value
	e typed.Expr
	s sink
}

func (w *walker) verifyLater(v value, e typed.Expr, s *sink) {
	d := w.delayed.Add(delayedCheck{v, e, *s})
	s.afterInference(func() { w.verify(d.v, d.e, &d.s, d.s.want.Required()) })
}

// verify reports v, the value of e, unless it has the type want of the sink s.
func (w *walker) verify(v value, e typed.Expr, s *sink, want *augment.Type) {
	switch {
	case s.kind > localSink && !augment.RootFits(v.t, want):
		if w.body.scope == declared.Marked || v.t.Op != augment.Documented {
			w.reportNull(v, e, s, want)
		}
	case !s.ignoresParts && !augment.PartsFit(v.t, want):
		w.reportMismatch(e, v.t, want)
	}
}

// A use is something that is done with a value and that fails on null.
type use struct {
	how string     // a phrase for it
	by  typed.Expr // the member access or the array access, if it is one that ?. or ?[ could guard
	as  types.Kind // the primitive type that it is unboxed to
	// dropped: the value of that access is not used. isVariable: what is used is assigned too.
	dropped, isVariable bool
}

// dereferenced walks e, which is used in a way that fails on null, and returns its value if it does not.
func (w *walker) dereferenced(e typed.Expr, u use) value {
	v := w.expr(e)
	w.require(v, e, u)
	return v.withoutNull()
}

// require reports the use of e if its value v may be null. After the use it is not.
func (w *walker) require(v value, e typed.Expr, u use) {
	if !v.t.MayBeNull() {
		return
	}
	if w.isDoubted(v) {
		w.reportUse(v, e, u)
	}
	w.mayThrow()
	w.state = w.assuming(w.state, e)
}

// isDoubted reports whether a use of v deserves a warning. Code that is not null-marked gets one only on the word of an annotation.
func (w *walker) isDoubted(v value) bool {
	doubt := v.doubt()
	return w.state.live && doubt != notNull && (w.body.scope == declared.Marked || doubt == annotated || doubt == parametric)
}

// unboxed walks an expression that is converted to a primitive type.
func (w *walker) unboxed(e typed.Expr) {
	if t := e.Info().Type; types.IsPrimitive(t) {
		w.expr(e)
	} else {
		w.convert(e, &sink{want: augment.PrimitiveOf(w.primitiveKind(t))})
	}
}

// primitiveKind returns the kind that t unboxes to, and for a type that a cast has to narrow first, InvalidKind.
func (w *walker) primitiveKind(t types.Type) types.Kind {
	if primitive := w.u.Unbox(t); types.IsPrimitive(primitive) {
		return primitive.Kind()
	}
	return types.InvalidKind
}

package nullness

import (
	"strings"

	"elvisc/check/annotate"
	"elvisc/check/nullness/augment"
	"elvisc/check/nullness/declared"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
)

// A function is the function type (JLS 9.9) that a lambda or a method reference has to have.
type function struct {
	params []*augment.Type // they may mention the variables of result.inference
	result sink
	ground *augment.Type
}

// functionFor returns the function type of an expression that goes to s.
func (w *walker) functionFor(e *typed.Functional, s *sink) function {
	m, ground := w.read.Method(e.Method), s.want
	if ground.Kind == augment.Variable {
		ground = ground.Settled()
	}
	ground = ground.Ground()
	view := ground.AsSuper(&m.Owner.Class)
	anyArgs := make([]*augment.Type, len(m.TypeParams))
	for i := range anyArgs {
		anyArgs[i] = augment.Anything
	}
	inv := w.instantiate(m, view, anyArgs, nil)
	f := function{inv.params, sink{kind: lambdaSink, want: inv.result, method: m, inference: s.inference, passes: s.passes}, augment.Present}
	f.result.ignoresParts = s.ignoresParts
	if view != nil && ground.IsProper() {
		f.ground = ground.WithoutNull()
	}
	if t := e.Signature.Result; t == types.Void || types.IsPrimitive(t) {
		f.result.want = w.plain(t)
	}
	return f
}

// afterInference calls check when the type arguments that s depends on are known.
func (s *sink) afterInference(check func()) {
	if s.inference == nil {
		check()
	} else {
		s.inference.checks = append(s.inference.checks, check)
	}
}

// runsAtOnce reports whether a lambda that goes to s runs before the fields that it reads can change:
// it is given to a collection, a stream or an Optional.
func (s *sink) runsAtOnce() bool {
	if s.kind != parameterSink {
		return false
	}
	owner := s.method.Sym.Owner
	pkg := owner.Package.Name.String()
	return pkg == "java.util" || pkg == "java.util.stream" || owner.Binary == "java/lang/Iterable" ||
		strings.HasPrefix(owner.Binary, "java/util/concurrent/Concurrent")
}

// lambda walks a lambda expression that goes to s.
func (w *walker) lambda(e *typed.Lambda, s *sink) value {
	f := w.functionFor(&e.Functional, s)
	outer, created := w.body, w.state
	w.body = w.bodies.Add(body{class: outer.class, scope: outer.scope, result: f.result})
	if !s.runsAtOnce() {
		w.state = created.later()
	}
	for i, p := range e.Params {
		w.lambdaParam(p, f.params[i], &f)
	}
	if len(e.Params) == 1 {
		w.assumeSieved(s.element, e.Params[0])
	}
	switch {
	case e.Block != nil:
		w.stmt(e.Block)
	case e.Signature.Result == types.Void:
		w.discarded(e.Value)
	default:
		w.leave(e.Value)
	}
	w.body, w.state = outer, created
	return value{f.ground, e}
}

// lambdaParam declares a parameter that is given values of type given.
func (w *walker) lambdaParam(p *types.Local, given *augment.Type, f *function) {
	if p.Flags.Has(types.Inferred) {
		t := given.Solved()
		if p.Annotated != nil && declared.Operator(annotate.LocalType(p).Annotations()) == augment.Nullable {
			t = t.With(augment.Nullable)
		}
		w.declareAs(p, t)
		return
	}
	t := w.writtenType(p)
	augment.Expect(given, t)
	if w.state.live {
		implemented := f.result.method
		f.result.afterInference(func() {
			if given := given.Solved(); !augment.Fits(given, t) {
				w.reportLambdaParam(p, t, given, implemented)
			}
		})
	}
	if given := given.Solved(); t.Op == augment.Unspecified && given.IsNullable() || given.Op == augment.Documented {
		w.declareAs(p, t.With(given.Op))
	} else {
		w.declareAs(p, t)
	}
}

// methodRef walks a method reference that goes to s, as a call with the parameters of its function type.
func (w *walker) methodRef(e *typed.MethodRef, s *sink) value {
	f := w.functionFor(&e.Functional, s)
	receiver, given := augment.Anything, f.params
	if e.Kind == typed.BoundRef {
		receiver = w.dereferenced(e.X, use{how: diag.Dereferenced}).t
	}
	if e.Kind == typed.ArrayRef || !w.state.live {
		return value{f.ground, e}
	}
	if e.Kind == typed.UnboundRef {
		first := given[0]
		receiver, given = first.Solved(), given[1:]
		if w.isDoubted(value{receiver, e}) {
			w.reportReceiver(e, receiver, f.result.method)
		}
	}
	m := w.read.Method(e.Target)
	inv := w.referenced(e, m, receiver)
	if target := f.result.target(); target != nil {
		augment.Expect(inv.result, target)
	}
	args := make([]argument, len(given))
	for i, g := range given {
		args[i].value = w.passParam(e, &inv, i, g, &f)
	}
	result := promised(m, args, value{inv.result.Solved(), e})
	if e.Kind == typed.UnboundRef && s.element.knowsResult(e.Target) {
		result = result.withoutNull()
	}
	if e.Signature.Result != types.Void {
		w.accept(result, e, &f.result)
	}
	return value{f.ground, e}
}

// referenced returns the method or constructor m as the reference e sees it.
func (w *walker) referenced(e *typed.MethodRef, m *declared.Method, receiver *augment.Type) invocation {
	view, where := viewOf(receiver, m), annotate.MethodRefTypeArgument
	var diamond *augment.Type
	if e.Kind == typed.ConstructorRef {
		view, where = w.plain(e.Site), annotate.ConstructorRefTypeArgument
		if len(e.Annotations) > 0 {
			view = w.read.Type(annotate.InCode(e.Annotations, annotate.ConstructorRef, 0, e.Site), w.body.scope).With(augment.NoChange)
		} else if view.IsRaw() {
			diamond = view
		}
	}
	inv := w.instantiate(m, view, w.typeArguments(m, view, e.TypeArgs, e.Annotations, where, e.Pos), diamond)
	if inv.varargs = e.Varargs; e.Kind == typed.ConstructorRef && diamond == nil {
		inv.result = view
	}
	return inv
}

// passParam passes a parameter of the function type f, of type given, as argument i of the method that e refers to.
func (w *walker) passParam(e *typed.MethodRef, inv *invocation, i int, given *augment.Type, f *function) value {
	s, t := inv.sink(i), given.Solved().Capture()
	augment.Constrain(t, s.want)
	if s.want.IsProper() {
		augment.Expect(given, s.want)
	}
	if s.want.Kind == augment.Primitive && !w.isDoubted(value{t, e}) {
		return value{t, e}
	}
	implemented := f.result.method
	f.result.afterInference(func() {
		passed, want := t, s.want.Required()
		if s.want.IsProper() {
			passed = given.Solved()
		}
		if !augment.RootFits(passed, want) || !s.ignoresParts && !augment.PartsFit(passed, want) {
			w.reportReferencedParam(e, &s, want, passed, implemented)
		}
	})
	return value{t, e}
}

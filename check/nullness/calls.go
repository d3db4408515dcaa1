package nullness

import (
	"elvisc/check/annotate"
	"elvisc/check/nullness/augment"
	"elvisc/check/nullness/declared"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

// An invocation is a method as one call sees it.
type invocation struct {
	method  *declared.Method
	params  []*augment.Type
	result  *augment.Type
	varargs bool
	// inference is there if params and result may mention inference variables.
	inference *inference

	// element is what is known of the elements of the receiver, if that is a stream.
	element *sieve
	// args are kept for a method with a contract or a role.
	args []argument
}

// An argument is what a contract can ask of one.
type argument struct {
	written typed.Expr
	value   value
	// For a boolean: what would be known if it were false or true, and whether it can be.
	gains    [2][]change
	possible [2]bool
	passes   state // for a predicate: the state in which it returns true
}

// instantiate returns m as a member of the class type view, which is nil if that is unknown. Its type
// arguments are typeArgs, or are inferred if there are none. So are those of the class diamond, if that is not nil.
func (w *walker) instantiate(m *declared.Method, view *augment.Type, typeArgs []*augment.Type, diamond *augment.Type) invocation {
	if diamond == nil && (!m.IsGeneric && (view == nil || !view.IsRaw()) || m.TypeParams == nil && m.Owner.IsThis(view)) {
		return invocation{method: m, params: m.Params, result: m.Result}
	}
	return w.instantiateGeneric(m, view, typeArgs, diamond)
}

func (w *walker) instantiateGeneric(m *declared.Method, view *augment.Type, typeArgs []*augment.Type, diamond *augment.Type) invocation {
	inv := invocation{method: m}
	isRaw := view != nil && view.IsRaw() && diamond == nil
	site := w.sites.Add(substitution{method: m, view: view, typeArgs: typeArgs, erases: isRaw})
	if len(typeArgs) != len(m.TypeParams) {
		if site.typeArgs = nil; len(m.TypeParams) > 0 {
			site.typeArgs, inv.inference = w.inferred.Fresh(m.TypeParams, site), &site.inference
		}
	}
	if diamond != nil {
		site.view = diamond.Class.Of(augment.NoChange, diamond.Outer, w.inferred.Fresh(diamond.Class.Params(), site))
		inv.result, inv.inference = site.view, &site.inference
	} else {
		inv.result = site.Apply(m.Result)
	}
	inv.params = w.inferred.List(len(m.Params))
	for i, p := range m.Params {
		inv.params[i] = site.Apply(p)
	}
	return inv
}

// A substitution puts the types of a method in terms of one call.
type substitution struct {
	method   *declared.Method
	view     *augment.Type
	typeArgs []*augment.Type
	erases   bool // the view is a raw type

	inference inference // if the call has one
}

// Apply implements augment.Site.
func (s *substitution) Apply(t *augment.Type) *augment.Type {
	if s.erases {
		t = t.Erased()
	}
	return t.Substitute(s.argument)
}

func (s *substitution) argument(v *augment.Var) *augment.Type {
	if v.Owner == nil && v.Index < len(s.typeArgs) && s.method.TypeParams[v.Index] == v {
		return s.typeArgs[v.Index]
	}
	return s.view.Argument(v)
}

// sink returns the sink for argument i.
func (inv *invocation) sink(i int) (s sink) {
	s.kind, s.method, s.index, s.inference, s.element = parameterSink, inv.method, min(i, len(inv.params)-1), inv.inference, inv.element
	switch s.ignoresParts = inv.method.TakesAnything(); {
	case s.index < 0 || inv.method.Sym.Flags.Has(types.SignaturePolymorphic):
		return sink{want: augment.Anything}
	case inv.varargs && i >= len(inv.params)-1:
		s.want, s.spread = inv.params[s.index].Elem(), true
	case inv.method.IsEquals: // which takes null, whatever an override says
		s.want = augment.Anything
	default:
		s.want = inv.params[s.index]
	}
	return s
}

// arguments walks the arguments of an invocation, and returns its result type. The
// target type may be nil. Lambdas come last, when most is known of their parameters.
func (w *walker) arguments(inv *invocation, written *typed.Invocation, target *augment.Type) *augment.Type {
	if inv.varargs = written.Varargs; target != nil {
		augment.Expect(inv.result, target)
	}
	if inv.method.Contract != nil || inv.method.Role.ReadsArguments() {
		inv.args = make([]argument, len(written.Args))
	}
	functions := make([]int, 0, 4)
	for i, e := range written.Args {
		if _, isLambda := typed.Unparen(e).(*typed.Lambda); inv.inference != nil && (isLambda || isMethodRef(e)) {
			functions = append(functions, i)
		} else {
			w.argument(inv, i, e)
		}
	}
	for _, i := range functions {
		w.argument(inv, i, written.Args[i])
	}
	inv.inference.finish()
	w.mayThrow()
	return inv.result.Solved()
}

func isMethodRef(e typed.Expr) bool {
	_, ok := typed.Unparen(e).(*typed.MethodRef)
	return ok
}

func (w *walker) argument(inv *invocation, i int, e typed.Expr) {
	if inv.args == nil && inv.inference == nil && types.IsPrimitive(e.Info().Type) { // which fits whatever takes it
		w.expr(e)
		return
	}
	s := inv.sink(i)
	if inv.args == nil {
		w.convert(e, &s)
		return
	}
	arg := &inv.args[i]
	if arg.written = e; inv.method.Role == declared.Filters {
		s.passes = &arg.passes
	}
	if s.want.Kind != augment.Primitive || s.want.Basic() != types.BooleanKind {
		arg.value = w.convert(e, &s)
		return
	}
	outcome := w.condition(e)
	w.state, arg.value = outcome.joined(), value{s.want, e}
	for j, s := range [...]state{outcome.ifFalse, outcome.ifTrue} {
		arg.gains[j], _ = w.state.compare(s)
		arg.possible[j] = s.live
	}
}

// typeArguments returns the type arguments that are written for m, and checks them against its bounds.
func (w *walker) typeArguments(m *declared.Method, view *augment.Type, written []types.Type, annotations []types.TypeAnnotation,
	where annotate.Target, pos source.Pos) []*augment.Type {
	if len(written) == 0 || len(written) != len(m.TypeParams) {
		return nil
	}
	list := make([]*augment.Type, len(written))
	for i, t := range written {
		u := annotate.InCode(annotations, where, i, t)
		list[i] = w.read.Type(u, w.body.scope)
		w.checkDeclared(u, list[i], pos)
	}
	site := &substitution{method: m, view: view, typeArgs: list}
	for i, p := range m.TypeParams {
		w.checkBounds(list[i], p, m.Sym.Describe, pos, site.argument)
	}
	return list
}

// viewOf returns the receiver type t as the class that declares m, if m's types depend on that.
func viewOf(t *augment.Type, m *declared.Method) *augment.Type {
	if !m.NeedsView || !m.IsGeneric && !t.IsRaw() {
		return nil
	}
	return t.AsSuper(&m.Owner.Class)
}

// call walks a method invocation (JLS 15.12), whose value may be dropped.
func (w *walker) call(e *typed.Call, target *augment.Type, dropped bool) (value, []argument) {
	m, receiver := w.read.Method(e.Method), augment.Anything
	switch {
	case !e.Method.Flags.Has(types.Static):
		receiver = w.dereferenced(e.X, use{how: diag.Dereferenced, by: e, dropped: dropped}).t
	case e.X != nil:
		w.expr(e.X)
	}
	view := viewOf(receiver, m)
	inv := w.instantiate(m, view, w.typeArguments(m, view, e.TypeArgs, e.Annotations, annotate.MethodTypeArgument, e.NamePos), nil)
	if before, ok := e.X.(*typed.Call); ok {
		inv.element = w.sieves[before]
	}
	v := value{w.arguments(&inv, &e.Invocation, target), e}
	switch {
	case types.IsPrimitive(e.Type):
		v.t = w.plain(e.Type)
	case receiver.Kind == augment.Array && e.Method.Name == name.Clone:
		v.t = receiver
	}
	w.noteCall(e)
	w.fieldConditions(e, m)
	v = w.contractResult(m, inv.args, v)
	return w.refined(w.roleResult(e, &inv, receiver, v), e), inv.args
}

// creation walks a class instance creation (JLS 15.9).
func (w *walker) creation(e *typed.New, target *augment.Type) value {
	var outer *augment.Type
	if e.Outer != nil {
		outer = w.dereferenced(e.Outer, use{how: diag.Dereferenced}).t
	}
	constructor, written := e.Method, annotate.InCode(e.Annotations, annotate.New, 0, e.Type)
	if e.Body != nil {
		constructor, written = superConstructor(e.Body), annotate.Superclass(e.Body.Class)
		if len(e.Body.Class.Header().Interfaces) > 0 {
			written = annotate.Superinterface(e.Body.Class, 0)
		}
	}
	var t, diamond *augment.Type
	if class, ok := written.Type.(*types.ClassType); ok && e.Diamond {
		t = w.read.This(class.Class)
		diamond = t.Class.Of(augment.NoChange, w.enclosing(t, outer), nil)
	} else {
		t = w.read.Type(written, w.body.scope).With(augment.NoChange)
		w.checkNeverNull(written, t, e.Pos, diag.OnCreation)
		if t.Outer != nil && outer != nil {
			t = t.Class.Of(augment.NoChange, w.enclosing(t, outer), t.Args)
		}
	}
	m := w.read.Method(constructor)
	inv := w.instantiate(m, t, w.typeArguments(m, t, e.TypeArgs, e.Annotations, annotate.ConstructorTypeArgument, e.Pos), diamond)
	if result := w.arguments(&inv, &e.Invocation, target); diamond != nil {
		t = result
	}
	if e.Body != nil {
		w.read.Class(e.Body.Class).Extend(t)
		w.class(e.Body, w.state.later())
		t = w.read.This(e.Body.Class)
	}
	return value{t, e}
}

// enclosing returns outer, which may be nil, as the type that encloses the inner class t. It is nil if that has no type arguments.
func (w *walker) enclosing(t, outer *augment.Type) *augment.Type {
	if t.Outer == nil || outer == nil {
		return nil
	}
	return outer.AsSuper(t.Outer.Class)
}

// superConstructor returns the constructor that an anonymous class passes its arguments to.
func superConstructor(class *typed.ClassDecl) *types.Method {
	own := class.Members[0].(*typed.MethodDecl)
	return own.Body.Stmts[0].(*typed.ExprStmt).X.(*typed.ConstructorCall).Method
}

// constructorCall walks this(...) or super(...).
func (w *walker) constructorCall(e *typed.ConstructorCall) {
	if e.Outer != nil {
		w.dereferenced(e.Outer, use{how: diag.Dereferenced})
	}
	if len(e.Args) == 0 {
		return
	}
	m := w.read.Method(e.Method)
	view := viewOf(w.read.This(w.body.class), m)
	inv := w.instantiate(m, view, w.typeArguments(m, view, e.TypeArgs, e.Annotations, annotate.ConstructorTypeArgument, e.NamePos), nil)
	w.arguments(&inv, &e.Invocation, nil)
}

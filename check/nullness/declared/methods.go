package declared

import (
	"slices"
	"strings"

	"elvisc/check/annotate"
	"elvisc/check/nullness/augment"
	"elvisc/check/types"
	"elvisc/frontend/name"
)

// A Method is a method or constructor as the check sees it.
type Method struct {
	Sym        *types.Method
	Owner      *Class
	TypeParams []*augment.Var
	Params     []*augment.Type
	Result     *augment.Type
	*Conditions

	Scope Scope
	Role  Role
	// IsGeneric: one of its types mentions a type variable. NeedsView: it is an
	// instance member of a generic class, so that its types depend on the receiver's.
	IsGeneric, NeedsView bool
	IsEquals             bool // it is equals(Object)
}

// Conditions are what holds before and after a call. Most methods share an empty one.
type Conditions struct {
	Contract []Clause
	// Requires and Ensures are the fields of the receiver that are not null before and after a call.
	// EnsuresIf are those that are not null if it returns EnsuredBy.
	Requires, Ensures, EnsuresIf []*types.Field
	EnsuredBy                    bool
}

var noConditions Conditions

// assume gives m a contract, unless it has one.
func (m *Method) assume(contract []Clause) {
	if m.Contract == nil && contract != nil {
		m.Conditions = new(*m.Conditions)
		m.Contract = contract
	}
}

// TakesAnything reports whether nothing is specified of the parts of m's parameter types.
func (m *Method) TakesAnything() bool {
	return m.Sym.Owner.Package.IsPlatform && m.Scope != platformHeader
}

// Method returns what is known of m.
func (r *Reader) Method(m *types.Method) *Method {
	class := r.Class(m.Owner)
	if int(m.Index) < len(class.methods) {
		if known := class.methods[m.Index]; known != nil && known.Sym == m {
			return known
		}
	}
	if known := r.strays.Get(m); known != nil {
		return known
	}
	method := r.methodSlab.Add(Method{Sym: m, Owner: class, Conditions: &noConditions, Scope: r.methodScope(m), IsEquals: isEquals(m)})
	r.remember(method)
	if m.Owner.Header().EnclosingMethod != nil {
		r.Method(m.Owner.Header().EnclosingMethod) // for its type parameters
	}
	entry := r.entryFor(method)
	r.declareTypeParams(method)
	if m.Owner.Package.IsPlatform {
		r.readPlatform(method, entry)
	} else {
		r.readAnnotated(method)
	}
	entry.applyTo(method)
	method.NeedsView = !m.Flags.Has(types.Static) && m.Owner.Type().IsParameterized()
	method.IsGeneric = len(method.TypeParams) > 0 || method.Result.HasVariables() || slices.ContainsFunc(method.Params, (*augment.Type).HasVariables)
	return method
}

// remember keeps a method beside those of its class, since they are mostly used together.
func (r *Reader) remember(method *Method) {
	m, class := method.Sym, method.Owner
	members := m.Owner.Members().Methods
	if class.methods == nil {
		class.methods = make([]*Method, len(members))
	}
	if int(m.Index) < len(class.methods) && members[m.Index] == m {
		class.methods[m.Index] = method
	} else {
		r.strays.Set(m, method)
	}
}

func (r *Reader) declareTypeParams(method *Method) {
	m := method.Sym
	for i, p := range m.Signature().TypeParams {
		v := r.methodVars.Get(p) // an anonymous class's constructor has those of the superclass's
		if v == nil {
			v = &augment.Var{Name: p.Name.String(), Index: i, Declare: func() []*augment.Type {
				if m.Owner.Package.IsPlatform {
					return r.bounds(plainBounds(p), Unmarked)
				}
				_, bounds := annotate.MethodTypeParam(m, i)
				return r.bounds(bounds, method.Scope)
			}}
			r.methodVars.Set(p, v)
		}
		method.TypeParams = append(method.TypeParams, v)
	}
}

func (r *Reader) readPlatform(method *Method, entry entry) {
	sig, scope := method.Sym.Signature(), method.Scope
	if entry.role == Maps {
		scope.methodVariable = augment.Passed
	}
	method.Params = r.params.Take(len(sig.Params))
	for i, p := range sig.Params {
		method.Params[i] = r.Unannotated(p, scope)
	}
	method.Result = r.Unannotated(sig.Result, scope)
}

func (r *Reader) readAnnotated(method *Method) {
	m := method.Sym
	details := m.Details()
	method.Params = r.params.Take(m.Arity)
	for i, t := range m.Signature().Params {
		var declaration *types.Annotated
		if i < len(details.Params) {
			declaration = details.Params[i].Annotated
		}
		if declaration == nil && len(details.TypeAnnotations) == 0 {
			method.Params[i] = r.Unannotated(t, method.Scope).Opened()
			continue
		}
		method.Params[i] = r.Variable(annotate.ParamType(m, i), declaration, m.Flags.Has(types.Varargs) && i == m.Arity-1, method.Scope)
	}
	if m.IsGenerated() {
		r.loosenGenerated(method)
	}
	switch {
	case m.IsConstructor():
		method.Result = augment.PrimitiveOf(types.VoidKind)
	case m.Owner.Is(types.AnnotationType):
		method.Result = r.Type(annotate.Use{Type: m.Signature().Result}, Marked)
	case details.IsEmpty():
		method.Result = r.Unannotated(m.Signature().Result, method.Scope).Opened()
	default:
		method.Result = r.Variable(annotate.ResultType(m), &details.Annotated, false, method.Scope)
	}
	if m.Owner.Is(types.Record) && method.IsEquals && method.Scope == Marked {
		method.Params[0] = method.Params[0].With(augment.Nullable)
	}
	if len(details.Annotations) > 0 {
		readConditions(method, &details.Annotated)
	}
	if !m.Owner.FromSource() {
		method.assume(conventionalContract(m))
	}
}

// loosenGenerated lets a parameter of one of Lombok's methods take null, unless a field of its name
// does not. The user cannot annotate the parameter, and Lombok copies only the annotations that it knows.
func (r *Reader) loosenGenerated(method *Method) {
	for i, p := range method.Sym.Params() {
		f := method.Sym.Owner.Members().Field(p.Name)
		if method.Params[i].Op == augment.NoChange && (f == nil || r.Field(f).AcceptsNull()) {
			method.Params[i] = method.Params[i].With(augment.Unspecified)
		}
	}
}

func isEquals(m *types.Method) bool {
	if m.Arity != 1 || m.Name != name.Equals || m.Flags.Has(types.Static) {
		return false
	}
	class, ok := m.Signature().Params[0].(*types.ClassType)
	return ok && class.Class.Binary == "java/lang/Object"
}

// readConditions reads the annotations that tell what holds before and after a call.
func readConditions(method *Method, a *types.Annotated) {
	m := method.Sym
	if !slices.ContainsFunc(a.Annotations, isCondition) {
		return
	}
	method.Conditions = &Conditions{}
	for _, text := range texts(Named(a, "Contract"), "value") {
		method.Contract = parseContract(text, m.Arity)
	}
	method.Requires = fieldsNamed(m.Owner, texts(Named(a, "RequiresNonNull"), "value"))
	method.Ensures = fieldsNamed(m.Owner, texts(Named(a, "EnsuresNonNull"), "value"))
	if conditional := Named(a, "EnsuresNonNullIf"); conditional != nil {
		method.EnsuresIf = fieldsNamed(m.Owner, append(texts(conditional, "value"), texts(conditional, "expression")...))
		result, isSet := conditional.Element(name.Of("result")).(types.ConstantValue)
		method.EnsuredBy = !isSet || result.Bool()
	}
}

func isCondition(a *types.Annotation) bool {
	n := SimpleName(a)
	return n == "Contract" || n == "RequiresNonNull" || strings.HasPrefix(n, "EnsuresNonNull")
}

// fieldsNamed returns the fields of c, its own or inherited, that are written f or this.f.
func fieldsNamed(c *types.Class, written []string) (fields []*types.Field) {
	for _, text := range written {
		n := name.Of(strings.TrimPrefix(text, "this."))
		for _, ancestor := range c.Ancestors() {
			if f := ancestor.Class.Members().Field(n); f != nil {
				fields = append(fields, f)
				break
			}
		}
	}
	return fields
}

package scope

import (
	"elvisc/check/types"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// An Env is a place in the source, as far as it decides what names mean. It is
// a small value that shares its parts, so a lambda can keep a copy for later.
type Env struct {
	File   *File
	Class  *Class   // the innermost class; its own env leads further out
	Scope  *Binding // what is declared between the class and this place
	Member *Member  // nil outside any method or initialiser

	Header bool         // in the header of class, where its members are not in scope
	Clause headerClause // ... and there, in which part
	// Declaring: in a signature of class, whose type arguments can be held against their bounds only later.
	Declaring bool
	Static    bool // in a static context (JLS 8.1.3)
	Early     bool // in an early construction context (JLS 8.8.7)
}

type headerClause uint8

const (
	OtherClause      headerClause = iota
	SupertypesClause              // extends or implements
	PermitsClause
)

// A Member is the method, constructor or initialiser that is being checked.
type Member struct {
	Method *types.Method // nil in an initialiser
	Field  *types.Field  // the one being initialised
	// Annotation: it is no member, but the value of an annotation's element.
	Annotation bool
	// ConstructorCall is the this(...) or super(...) that a constructor may have.
	ConstructorCall *syntax.ConstructorCall
}

// A Binding is one local variable, local class or method type parameter, with all
// that was declared before it.
type Binding struct {
	Outer *Binding
	Name  name.Name
	Local *types.Local
	Type  types.Type // a *TypeVar, or a local class's raw type
	depth int32
	run   *scopeRun
}

// A scopeRun lets a lookup pass over runLength scopes at once.
type scopeRun struct {
	names  map[name.Name]struct{}
	beyond *Binding
}

const runLength = 128

// Find returns the nearest scope from s outwards that has the name n, or nil.
func (s *Binding) Find(n name.Name) *Binding {
	for s != nil && s.Name != n {
		if s.run != nil {
			if _, ok := s.run.names[n]; !ok {
				s = s.run.beyond
				continue
			}
		}
		s = s.Outer
	}
	return s
}

// bind brings s into scope, inside all that is in scope already.
func (r *Resolver) bind(s *Binding) {
	if s.Outer, r.Env.Scope = r.Env.Scope, s; s.Outer != nil {
		s.depth = s.Outer.depth + 1
	}
	if s.depth%runLength == runLength-1 {
		s.run = &scopeRun{names: make(map[name.Name]struct{}, runLength), beyond: s}
		for range runLength {
			s.run.names[s.run.beyond.Name] = struct{}{}
			s.run.beyond = s.run.beyond.Outer
		}
	}
}

// BindLocal brings a variable into scope, unless it is unnamed (JLS 6.1).
func (r *Resolver) BindLocal(l *types.Local) {
	if l.Name != name.Underscore || r.Level.Source < 9 {
		r.bind(r.bindings.Add(Binding{Name: l.Name, Local: l}))
	}
}

// BindType brings a local class or a method's type parameter into scope.
func (r *Resolver) BindType(n name.Name, t types.Type) {
	r.bind(r.bindings.Add(Binding{Name: n, Type: t}))
}

// DescribePlace names the declaration that the checker is in.
func (r *Resolver) DescribePlace() string {
	switch m := r.Env.Member; {
	case m != nil && m.Method != nil:
		return m.Method.Describe()
	case r.Env.Class != nil:
		return r.Env.Class.Sym.Describe()
	}
	return "package " + r.Env.File.Package.Name.String()
}

// EnterMethodScope moves from a class's body into one of its methods.
func (r *Resolver) EnterMethodScope(m *types.Method, sig *types.Signature) {
	r.Env.Static = m.Flags.Has(types.Static)
	for _, v := range sig.TypeParams {
		r.BindType(v.Name, v)
	}
}

// at returns the position that a diagnostic about n points at.
func at(n syntax.Node) source.Pos { return n.Where().At }

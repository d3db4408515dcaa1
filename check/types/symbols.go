package types

import (
	"sync/atomic"

	"elvisc/check/constant"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

// A Field is a field or an enum constant.
type Field struct {
	Name  name.Name
	Pos   source.Pos // of a field from source
	Flags Flags
	Owner *Class
	Type  Type
	Extent

	annotated *Annotated // of a field from source
	value     atomic.Pointer[constant.Value]
}

// Constant returns the value of a constant variable (JLS 4.12.4), in the
// field's own type, and the zero Value for any other field.
func (f *Field) Constant() constant.Value {
	if v := f.value.Load(); v != nil {
		return *v
	}
	return constant.Value{}
}

// SetConstant records what Constant returns.
func (f *Field) SetConstant(v constant.Value) { f.value.Store(&v) }

// ConstantKnown reports whether SetConstant was called.
func (f *Field) ConstantKnown() bool { return f.value.Load() != nil }

// A Method is a method or, with the name name.Init, a constructor.
type Method struct {
	Name name.Name
	// Index is its place in the Methods of its owner's Members, if it is among them.
	Index int32
	Flags Flags
	Owner *Class
	// Arity counts the parameters of its Signature, without loading that.
	Arity int
	// Loader reads a method from a class file, part by part, on first use.
	Loader MethodLoader

	Pos source.Pos // 0 for one that is not written in a source
	Extent

	signature atomic.Pointer[Signature]
	details   atomic.Pointer[Details]
}

// A Signature is the type of a method as the language sees it. That of a
// constructor has no enclosing instance, captured variables or enum name and
// ordinal among its Params, and Void as its Result.
type Signature struct {
	TypeParams []*TypeVar
	Params     []Type
	Result     Type
	Throws     []Type
}

// A MethodLoader reads the parts of a method. Two goroutines may call it at once;
// the first result is kept.
type MethodLoader interface {
	LoadSignature(m *Method) *Signature
	// LoadDetails names the parameters as the class file does, or else arg0, arg1 and so on.
	LoadDetails(m *Method) *Details
}

// Signature returns the declared type of m.
func (m *Method) Signature() *Signature {
	if s := m.signature.Load(); s != nil {
		return s
	}
	m.signature.CompareAndSwap(nil, m.Loader.LoadSignature(m))
	return m.signature.Load()
}

// SetSignature sets the signature and the arity of a method that has no Loader.
func (m *Method) SetSignature(s *Signature) {
	m.Arity = len(s.Params)
	m.signature.Store(s)
}

// IsConstructor reports whether m is a constructor.
func (m *Method) IsConstructor() bool { return m.Name == name.Init }

// A Component is a record component. Its annotations are those that apply to
// the component itself; the field, accessor and parameter have their own.
type Component struct {
	Name     name.Name
	Pos      source.Pos // of a component from source
	Flags    Flags      // Varargs
	Owner    *Class
	Type     Type
	Accessor *Method
	Extent

	annotated *Annotated // of a component from source
}

// LocalKind says what declares a Local.
type LocalKind uint8

// The kinds of Local.
const (
	LocalVariable LocalKind = iota
	Parameter               // of a method, constructor or lambda
	CatchParameter
	MultiCatchParameter
	ResourceVariable
	PatternVariable
)

// A Local is a local variable, or a parameter as its body sees it. It belongs to the goroutine that
// compiles its top-level class.
type Local struct {
	Name name.Name // name.Underscore if unnamed
	Pos  source.Pos
	// ID numbers the locals of one typed.Unit from 0, so that a pass can keep
	// what it knows of them in a slice.
	ID   int32
	Kind LocalKind
	// Reassigned is set by flow analysis: the variable is not effectively final.
	Reassigned bool
	Flags      Flags // Final, Varargs, HasInitializer, Implicit
	Type       Type
	Value      *constant.Value // of a constant variable
	*Annotated                 // nil if it has no annotations
}

// Package classfile writes the JVM's class file format (JVMS 4) and knows
// nothing of Java.
//
// In goes a Class, which describes members and attributes, with the Code that
// package asm made for its methods. Out come the bytes. Pool entries are numbered
// in the order of first use, an entry before its parts.
//
// Types, Protos and Members remember their place in the current pool, so each
// belongs to one Writer, and a Writer to one goroutine. There is one Type for each
// JVM type: they are compared by address.
package classfile

import "unsafe"

// A Kind is a sort of JVM type. The first eight are in the order in which
// typed instructions are numbered, as in iaload to saload.
type Kind uint8

// The kinds.
const (
	Int Kind = iota
	Long
	Float
	Double
	Reference
	Byte
	Char
	Short
	Boolean
	Void
)

// OnStack returns the kind that a value of kind k has as an operand or local.
func (k Kind) OnStack() Kind {
	if k >= Byte && k <= Boolean {
		return Int
	}
	return k
}

// Width returns the number of slots that a value of kind k takes.
func (k Kind) Width() int {
	switch k {
	case Long, Double:
		return 2
	case Void:
		return 0
	}
	return 1
}

// A Type is a primitive, class or array type, or the type of null.
type Type struct {
	Kind        Kind
	IsInterface bool
	Name        string   // as in a CONSTANT_Class
	Descriptor  string   // JVMS 4.3.2
	Elem        *Type    // of an array
	Nesting     *Nesting // of a class that is not a member of a package

	array  *Type
	place  place
	listed uint32 // the stamp of the last pool whose InnerClasses has it
}

// Nesting is a class's entry in InnerClasses (JVMS 4.7.6).
type Nesting struct {
	Around     *Type // the innermost class around it
	IsMember   bool
	SimpleName string // empty if anonymous
	Flags      Flags
}

// The types that all Writers share; none of them enters a pool.
var (
	IntType     = &Type{Kind: Int, Descriptor: "I"}
	LongType    = &Type{Kind: Long, Descriptor: "J"}
	FloatType   = &Type{Kind: Float, Descriptor: "F"}
	DoubleType  = &Type{Kind: Double, Descriptor: "D"}
	ByteType    = &Type{Kind: Byte, Descriptor: "B"}
	CharType    = &Type{Kind: Char, Descriptor: "C"}
	ShortType   = &Type{Kind: Short, Descriptor: "S"}
	BooleanType = &Type{Kind: Boolean, Descriptor: "Z"}
	VoidType    = &Type{Kind: Void, Descriptor: "V"}
	NullType    = &Type{Kind: Reference, Descriptor: "Ljava/lang/Object;"}
)

var primitives = [...]*Type{
	Int: IntType, Long: LongType, Float: FloatType, Double: DoubleType,
	Byte: ByteType, Char: CharType, Short: ShortType, Boolean: BooleanType, Void: VoidType,
}

// Primitive returns the type of kind k, which is not Reference.
func Primitive(k Kind) *Type { return primitives[k] }

// NewClass returns a type for the class with the given internal name.
func NewClass(name string) *Type {
	descriptor := "L" + name + ";"
	return &Type{Kind: Reference, Name: descriptor[1 : len(descriptor)-1], Descriptor: descriptor}
}

// ArrayOf returns the type of arrays of elem.
func (w *Writer) ArrayOf(elem *Type) *Type {
	slot := &elem.array
	if elem.Kind != Reference {
		slot = &w.primitiveArrays[elem.Kind]
	}
	if *slot == nil {
		descriptor := "[" + elem.Descriptor
		*slot = &Type{Kind: Reference, Name: descriptor, Descriptor: descriptor, Elem: elem}
	}
	return *slot
}

// IsPrimitive reports whether t is neither a reference type nor void.
func (t *Type) IsPrimitive() bool { return t.Kind != Reference && t.Kind != Void }

// Dimensions returns the number of an array type's dimensions, or 0.
func (t *Type) Dimensions() int {
	n := 0
	for ; t.Elem != nil; t = t.Elem {
		n++
	}
	return n
}

// A Proto is the type of a method (JVMS 4.3.3).
type Proto struct {
	Params     []*Type
	Result     *Type
	Descriptor string
	Slots      int // that Params take
}

// NewProto returns a method type. It keeps params.
func NewProto(result *Type, params ...*Type) *Proto {
	p := &Proto{Params: params, Result: result}
	p.Describe(func(n int) []byte { return make([]byte, n) })
	return p
}

// Describe completes a Proto that has its Params and its Result. The Descriptor lies in
// the bytes that allocate returns, which must not change for as long as it is used.
func (p *Proto) Describe(allocate func(n int) []byte) {
	size := 2 + len(p.Result.Descriptor)
	for _, t := range p.Params {
		size += len(t.Descriptor)
		p.Slots += t.Kind.Width()
	}
	b := append(allocate(size)[:0], '(')
	for _, t := range p.Params {
		b = append(b, t.Descriptor...)
	}
	b = append(append(b, ')'), p.Result.Descriptor...)
	p.Descriptor = unsafe.String(&b[0], len(b))
}

// A Member refers to a field, which has a Type, or a method, which has a Proto.
type Member struct {
	Owner *Type
	Name  string
	Type  *Type
	Proto *Proto
	// Unshared gives it a pool entry of its own, even if an equal one is there.
	Unshared bool

	place place
}

// Descriptor returns the descriptor of the field or method.
func (m *Member) Descriptor() string {
	if m.Proto != nil {
		return m.Proto.Descriptor
	}
	return m.Type.Descriptor
}

// Equal reports whether m and other, which may be nil, refer to one member in the same way.
func (m *Member) Equal(other *Member) bool {
	return m == other || m != nil && other != nil &&
		m.Owner == other.Owner && m.Name == other.Name && m.Descriptor() == other.Descriptor()
}

// Flags are the access flags of a class, member, parameter or module.
type Flags uint16

// The flags of JVMS 4.1, 4.5, 4.6, 4.7.24 and 4.7.25 that a compiler adds of its own accord.
const (
	AccPublic      Flags = 0x0001
	AccPrivate     Flags = 0x0002
	AccStatic      Flags = 0x0008
	AccFinal       Flags = 0x0010
	AccSuper       Flags = 0x0020
	AccOpen        Flags = 0x0020
	AccTransitive  Flags = 0x0020
	AccBridge      Flags = 0x0040
	AccStaticPhase Flags = 0x0040
	AccVarargs     Flags = 0x0080
	AccInterface   Flags = 0x0200
	AccAbstract    Flags = 0x0400
	AccStrict      Flags = 0x0800
	AccSynthetic   Flags = 0x1000
	AccModule      Flags = 0x8000
	AccMandated    Flags = 0x8000
)

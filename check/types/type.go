// Package types holds Java's types and symbols, and the relations between them
// (JLS 4, 5 and 8.4). It knows nothing of syntax trees or class files.
//
// Once classes are declared, all of it may be read from any goroutine: what
// loads on first use is guarded here. Captured variables, inference variables
// and local classes belong to the goroutine that made them.
package types

import (
	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

// Kind sorts the types.
type Kind uint8

// The kinds. The primitive ones have the numbers of constant.Kind.
const (
	InvalidKind Kind = iota
	BooleanKind
	ByteKind
	ShortKind
	CharKind
	IntKind
	LongKind
	FloatKind
	DoubleKind
	VoidKind
	NullKind
	ClassKind
	ArrayKind
	TypeVarKind
	IntersectionKind
	InferenceKind
	WildcardKind
)

// A Type is a *Basic, *ClassType, *Array, *TypeVar, *Intersection or, as a type
// argument, a *Wildcard. A checked tree holds no *InferenceVar. Only basic
// types, type variables and unparameterized class types are unique; compare
// others with IsSame.
type Type interface {
	Kind() Kind
	String() string // as diagnostics show it, with simple class names
}

// Basic is a primitive type, void, the null type, or Invalid.
type Basic struct {
	kind Kind
	name string
}

// The basic types. Invalid is the type of whatever had an error, and is
// compatible with everything, so that one cause gives one error.
var (
	Invalid Type = &Basic{InvalidKind, "<error>"}
	Boolean Type = &Basic{BooleanKind, "boolean"}
	Byte    Type = &Basic{ByteKind, "byte"}
	Short   Type = &Basic{ShortKind, "short"}
	Char    Type = &Basic{CharKind, "char"}
	Int     Type = &Basic{IntKind, "int"}
	Long    Type = &Basic{LongKind, "long"}
	Float   Type = &Basic{FloatKind, "float"}
	Double  Type = &Basic{DoubleKind, "double"}
	Void    Type = &Basic{VoidKind, "void"}
	Null    Type = &Basic{NullKind, "<null>"}
)

// OfKind returns the basic type of a kind up to NullKind.
func OfKind(k Kind) Type { return basics[k] }

var basics = [...]Type{Invalid, Boolean, Byte, Short, Char, Int, Long, Float, Double, Void, Null}

// ClassType is a class or interface type. With neither Args nor Outer it is
// always Class.Raw().
type ClassType struct {
	Class *Class
	Args  []Type
	Outer *ClassType // the enclosing instance's type, only where that is parameterized
}

// Array is an array type.
type Array struct{ Elem Type }

// TypeVar is a type parameter, or the capture of a wildcard.
type TypeVar struct {
	Name  name.Name
	Index int32      // its place among its owner's type parameters
	Pos   source.Pos // of a type parameter from source
	Class *Class     // the owner, if that is a class; nil for a method's
	Bound Type       // never nil; several bounds are an *Intersection, in the order written

	Captured  *Wildcard // what it captures, if anything
	Lower     Type      // of a captured `? super`
	Open      bool      // it is captured, and its bounds may still mention inference variables
	Fresh     bool      // inference made it (JLS 18.4), so it is Captured without being the capture of anything
	Transient bool      // it was captured while bounds were incorporated, and no variable may be resolved to it
}

// Wildcard is ?, ? extends Bound or ? super Bound.
type Wildcard struct {
	Bound   Type // nil if unbounded
	IsSuper bool
}

// Unbounded is the wildcard ?.
var Unbounded = &Wildcard{}

// Intersection is Parts[0] & Parts[1] & .... It erases as Parts[0] does.
type Intersection struct{ Parts []Type }

// Kind implements Type.
func (t *Basic) Kind() Kind { return t.kind }

// Kind implements Type.
func (*ClassType) Kind() Kind { return ClassKind }

// Kind implements Type.
func (*Array) Kind() Kind { return ArrayKind }

// Kind implements Type.
func (*TypeVar) Kind() Kind { return TypeVarKind }

// Kind implements Type.
func (*Wildcard) Kind() Kind { return WildcardKind }

// Kind implements Type.
func (*Intersection) Kind() Kind { return IntersectionKind }

// NewClassType returns outer.class<args>. Both outer and args may be nil.
func NewClassType(class *Class, outer *ClassType, args []Type) *ClassType {
	if outer != nil && !outer.IsParameterized() {
		outer = nil
	}
	if outer == nil && len(args) == 0 {
		return class.Raw()
	}
	return &ClassType{Class: class, Args: args, Outer: outer}
}

// IsParameterized reports whether t or an enclosing type has type arguments.
func (t *ClassType) IsParameterized() bool { return t != &t.Class.raw }

// IsRaw reports whether t is a raw type (JLS 4.8).
func (t *ClassType) IsRaw() bool { return !t.IsParameterized() && t.Class.Type().IsParameterized() }

// HasWildcards reports whether a type argument of t or of an enclosing type is a wildcard.
func (t *ClassType) HasWildcards() bool {
	for ; t != nil; t = t.Outer {
		for _, arg := range t.Args {
			if _, ok := arg.(*Wildcard); ok {
				return true
			}
		}
	}
	return false
}

// IsPrimitive reports whether t is boolean or numeric.
func IsPrimitive(t Type) bool {
	b, ok := t.(*Basic)
	return ok && b.kind >= BooleanKind && b.kind <= DoubleKind
}

// IsNumeric reports whether t is a primitive type other than boolean.
func IsNumeric(t Type) bool {
	b, ok := t.(*Basic)
	return ok && b.kind >= ByteKind && b.kind <= DoubleKind
}

// IsIntegral reports whether t is byte, short, char, int or long.
func IsIntegral(t Type) bool {
	b, ok := t.(*Basic)
	return ok && b.kind >= ByteKind && b.kind <= LongKind
}

// IsReference reports whether t is a reference type, which the null type is not.
func IsReference(t Type) bool {
	_, basic := t.(*Basic)
	return !basic
}

// Parts returns the parts of an intersection, and any other type alone.
func Parts(t Type) []Type {
	if i, ok := t.(*Intersection); ok {
		return i.Parts
	}
	return []Type{t}
}

// SkipTypeVars returns the first upper bound of t that is no type variable.
func SkipTypeVars(t Type) Type {
	for {
		v, ok := t.(*TypeVar)
		if !ok {
			return t
		}
		t = Follow(v.Bound)
	}
}

// ClassOf returns the class that t erases to, or nil.
func ClassOf(t Type) *Class {
	if c, ok := t.(*ClassType); ok {
		return c.Class
	}
	if c, ok := Erase(t).(*ClassType); ok {
		return c.Class
	}
	return nil
}

// ElementType returns the innermost component type of an array (JLS 10.1), and any other type as it is.
func ElementType(t Type) Type {
	for {
		a, ok := t.(*Array)
		if !ok {
			return t
		}
		t = a.Elem
	}
}

// IsInterface reports whether t is an interface type.
func IsInterface(t Type) bool {
	c, ok := t.(*ClassType)
	return ok && c.Class.Is(Interface)
}

// IsRaw reports whether t is a raw class or interface type (JLS 4.8).
func IsRaw(t Type) bool {
	c, ok := t.(*ClassType)
	return ok && c.IsRaw()
}

// FindTypeVar returns the one of list that has the name n, or nil.
func FindTypeVar(list []*TypeVar, n name.Name) *TypeVar {
	for _, v := range list {
		if v.Name == n {
			return v
		}
	}
	return nil
}

// IsWildcard reports whether the type argument t is a wildcard (JLS 4.5.1).
func IsWildcard(t Type) bool { return t.Kind() == WildcardKind }

package syntax

// Primitive is the keyword of a primitive type, or void.
type Primitive uint8

// The primitive keywords.
const (
	Boolean Primitive = iota
	Byte
	Short
	Char
	Int
	Long
	Float
	Double
	Void
)

// Types (JLS 4). A named type is an *Ident or a *Select.
type (
	// PrimitiveType is a primitive type or void.
	PrimitiveType struct {
		Span
		Kind Primitive
	}

	// VarType is the word var in place of a local variable's type.
	VarType struct {
		Span
		Denotable bool // it is Lombok's val or var before Java 10, which gives only types that can be written
	}

	// ArrayType is Elem @Annotations []. In int @A [] @B [] the outermost
	// node has @A, as that is the type it annotates. Brackets after a
	// variable's name are folded into its type as the outer dimensions.
	ArrayType struct {
		Span
		Elem        Expr
		Annotations []*Annotation
	}

	// TypeApply is Type<Args>. At is the opening bracket.
	TypeApply struct {
		Span
		Type Expr
		Args []Expr
	}

	// Wildcard is ?, ? extends Bound or ? super Bound.
	Wildcard struct {
		Span
		IsSuper bool
		Bound   Expr
	}

	// AnnotatedType puts annotations on the last name of an *Ident or *Select,
	// or on a *PrimitiveType or *Wildcard: `@A Map.@B Entry<K, V>` is
	// TypeApply(Annotated(B, Select(Annotated(A, Map), Entry))). Annotations
	// among a declaration's modifiers stay there.
	AnnotatedType struct {
		Span
		Annotations []*Annotation
		Type        Expr
	}

	// UnionType is A | B in a catch clause.
	UnionType struct {
		Span
		Parts []Expr
	}

	// IntersectionType is A & B in a cast.
	IntersectionType struct {
		Span
		Parts []Expr
	}
)

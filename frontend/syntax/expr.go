package syntax

import (
	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

// LiteralKind is the type of a literal.
type LiteralKind uint8

// The kinds of literal (JLS 3.10).
const (
	IntLiteral LiteralKind = iota
	LongLiteral
	FloatLiteral
	DoubleLiteral
	CharLiteral
	BooleanLiteral
	StringLiteral
	NullLiteral
)

// Expressions (JLS 15).
type (
	// Literal is a decoded literal. A minus sign directly before a decimal
	// integer is part of it, and adjacent strings in a sum are one literal.
	Literal struct {
		Span
		Kind LiteralKind
		Bits int64  // the integer, char or boolean (0, 1); for float and double, math.Float64bits
		Text string // a string or text block, in the JVM's modified UTF-8
	}

	// Ident is a simple name.
	Ident struct {
		Span
		Name name.Name
	}

	// Select is X.Name or X?.Name. At is the dot.
	Select struct {
		Span
		Name     name.Name
		X        Expr
		NullSafe bool
	}

	// This is this or Qualifier.this.
	This struct {
		Span
		Qualifier Expr
	}

	// Super is super or Qualifier.super, before a dot or a double colon.
	Super struct {
		Span
		Qualifier Expr
	}

	// ClassLit is Type.class.
	ClassLit struct {
		Span
		Type Expr
	}

	// Paren is (X).
	Paren struct {
		Span
		X Expr
	}

	// Index is X[Index] or X?[Index].
	Index struct {
		Span
		NullSafe bool
		X, Index Expr
	}

	// Call is Name(Args), X.<TypeArgs>Name(Args) or X?.Name(Args). At is the
	// opening parenthesis.
	Call struct {
		Span
		NameAt   source.Pos // the dot, or the name where there is no X
		Name     name.Name
		NullSafe bool
		X        Expr
		TypeArgs []Expr
		Args     []Expr
	}

	// ConstructorCall is this(Args), super(Args) or Outer.super(Args). The parser
	// takes it as an expression; the checker says where it may stand. At is
	// the opening parenthesis.
	ConstructorCall struct {
		Span
		NameAt   source.Pos // the keyword, or the dot before it
		IsSuper  bool
		Outer    Expr
		TypeArgs []Expr
		Args     []Expr
	}

	// New is new Type(Args) {Body}, perhaps after Outer. or Outer?.; a diamond is
	// a *TypeApply with no arguments. At is the keyword.
	New struct {
		Span
		NullSafe bool
		Outer    Expr
		TypeArgs []Expr
		Type     Expr
		Args     []Expr
		Body     *ClassDecl
	}

	// NewArray is new T[Dims]...[] or new T[]{...}. Type is the whole array
	// type, with an *ArrayType for every pair of brackets.
	NewArray struct {
		Span
		Type Expr
		Dims []Expr
		Init *ArrayInit
	}

	// ArrayInit is {Elems}, in an initialiser or an annotation.
	ArrayInit struct {
		Span
		Elems []Expr
	}

	// Unary is a prefix or postfix operation. At is the operator.
	Unary struct {
		Span
		Op Op
		X  Expr
	}

	// Binary is X Op Y. At is the operator.
	Binary struct {
		Span
		Op   Op
		X, Y Expr
	}

	// Assign is Target = Value, or Target Op= Value. At is the operator.
	Assign struct {
		Span
		Op            Op // NoOp for plain assignment
		Target, Value Expr
	}

	// Conditional is Cond ? Then : Else. At is the question mark.
	Conditional struct {
		Span
		Cond, Then, Else Expr
	}

	// Cast is (Type) X.
	Cast struct {
		Span
		Type, X Expr
	}

	// InstanceOf is X instanceof Type, or X instanceof Pattern. At is the keyword.
	InstanceOf struct {
		Span
		X       Expr
		Type    Expr
		Pattern Pattern
	}

	// Lambda is (Params) -> Value or (Params) -> Block. A parameter whose type
	// is left out has a nil Type.
	Lambda struct {
		Span
		Params []*Var
		Value  Expr
		Block  *Block
	}

	// MethodRef is X::<TypeArgs>Name, where name.Init stands for new.
	MethodRef struct {
		Span
		Name     name.Name
		X        Expr
		TypeArgs []Expr
	}

	// SwitchExpr is a switch used as an expression. The body of a rule
	// `case L -> e;` is one *ExprStmt.
	SwitchExpr struct {
		Span
		Selector *Paren
		Cases    []*Case
	}
)

// Patterns (JLS 14.30).
type (
	// TypePattern declares Var. For a lone underscore, Var.Type is nil.
	TypePattern struct {
		Span
		Var *Var
	}

	// RecordPattern is Type(Components).
	RecordPattern struct {
		Span
		Type       Expr
		Components []Pattern
	}
)

// Dotted returns the text of a name made of *Ident and *Select nodes, and ""
// for any other expression.
func Dotted(e Expr) string {
	if id, ok := e.(*Ident); ok {
		return id.Name.String()
	}
	return string(appendDotted(make([]byte, 0, 128), e))
}

// appendDotted appends the name e to an empty text, which stays empty if e is none.
func appendDotted(text []byte, e Expr) []byte {
	switch e := e.(type) {
	case *Ident:
		return append(text, e.Name.String()...)
	case *Select:
		if prefix := appendDotted(text, e.X); len(prefix) > 0 && !e.NullSafe {
			return append(append(prefix, '.'), e.Name.String()...)
		}
	}
	return text
}

// Unparen returns e without the parentheses around it.
func Unparen(e Expr) Expr {
	for {
		p, ok := e.(*Paren)
		if !ok {
			return e
		}
		e = p.X
	}
}

// Package typed defines the checked tree: what the checker decided about one
// top-level class. Every name is resolved to a symbol, every expression has its
// type, and whatever the language implies (this, super(), a default constructor)
// is written out. A tree without errors holds no Bad node and no types.Invalid.
//
// Types are generic, as the JLS gives them; erasure is the back end's work. A
// conversion is recorded as its two ends: the Type of an expression, and the
// type that its parent says it is converted to (a parameter type, an operand
// type, the variable's type, the parent's own Type).
package typed

import (
	"elvisc/check/constant"
	"elvisc/check/types"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// ExprInfo is what every expression has.
type ExprInfo struct {
	Type  types.Type
	Start source.Pos // its first byte
	Pos   source.Pos // the syntax node's At
}

// Info returns the ExprInfo of the node that embeds it.
func (e *ExprInfo) Info() *ExprInfo { return e }

// An Expr is a checked expression.
type Expr interface{ Info() *ExprInfo }

// Names, literals and accesses.
type (
	// Const is a constant expression (JLS 15.29), or a literal. Value has the
	// kind of Type. Source is the expression that was folded, with its operands
	// folded in turn; it is nil for a literal, and is never evaluated. A constant
	// field reached through an expression (e.K) is no Const but a FieldRef.
	Const struct {
		ExprInfo
		Value  constant.Value
		Source Expr
	}

	// Null is the literal null.
	Null struct{ ExprInfo }

	// Paren is (X).
	Paren struct {
		ExprInfo
		X Expr
	}

	// LocalRef names a local variable or parameter, perhaps of an enclosing lambda or method.
	LocalRef struct {
		ExprInfo
		Local *types.Local
	}

	// This is the instance of Class, which is the current class or an enclosing one.
	This struct {
		ExprInfo
		Class *types.Class
		// Implicit: it was not written, as before a simple name.
		Implicit bool
		// IsSuper: it was written super, Class.super or Interface.super, and Type is
		// that supertype. For Interface.super, Class is the current class.
		IsSuper bool
	}

	// FieldRef names a field.
	FieldRef struct {
		ExprInfo
		Field *types.Field
		// X is the receiver. A static field has one only if an expression was
		// written, which is then evaluated and dropped.
		X Expr
		// Site is the type that was searched (JLS 13.1): that of X, the type named
		// before the dot, the enclosing class that has the field as a member, or
		// the class named by a static import.
		Site types.Type
		// Simple: it was written as a simple name.
		Simple bool
	}

	// Length is X.length of an array.
	Length struct {
		ExprInfo
		X Expr
	}

	// Index is X[Index]. Index is converted to int.
	Index struct {
		ExprInfo
		X, Index Expr
	}

	// ClassLit is Of.class.
	ClassLit struct {
		ExprInfo
		Of types.Type
	}

	// Bad stands for an expression with an error.
	Bad struct{ ExprInfo }
)

// An Invocation is the part that calls of methods and constructors share.
type Invocation struct {
	Method *types.Method
	// Signature is the invocation type (JLS 15.12.2.6), with no type parameters left.
	// For a signature-polymorphic method it is the call site's own descriptor.
	Signature *types.Signature
	// Args are converted to Signature.Params. If Varargs is set, those from the
	// last parameter on are converted to its element type and packed into an array.
	Args    []Expr
	Varargs bool
	// TypeArgs are the type arguments that are written.
	TypeArgs []types.Type
	// Annotations are those on its type arguments and, for New, on the class type.
	Annotations []types.TypeAnnotation
}

// Invocations and creations.
type (
	// Call invokes a method. Pos is the opening parenthesis. X, Site and Simple are
	// as in FieldRef. For an array's clone(), Method is Object's, and Site and Type
	// are the array type.
	Call struct {
		ExprInfo
		Invocation
		X       Expr
		Site    types.Type
		NamePos source.Pos
		Simple  bool
	}

	// ConstructorCall is this(...) or super(...), as the X of an ExprStmt.
	ConstructorCall struct {
		ExprInfo
		Invocation
		// Outer is the enclosing instance for an inner superclass, as in New.
		Outer    Expr
		NamePos  source.Pos
		IsSuper  bool
		Implicit bool
	}

	// New creates an instance of Method.Owner.
	New struct {
		ExprInfo
		Invocation
		// Outer is the enclosing instance, if the class has one: the written
		// expression, to be checked for null, or an implicit *This. With a Body it is
		// only a written one, which is for the superclass; the anonymous class's own
		// is the current instance.
		Outer Expr
		// Body is the anonymous class, and Method is then its implicit constructor.
		// That has the superclass constructor's parameter types, with one more in front
		// for a written Outer. Args do not include Outer.
		Body *ClassDecl
		// Diamond: the class's type arguments were inferred.
		Diamond bool
	}

	// NewArray creates an array of Type from Dims, converted to int, or if there
	// are none, from Elems, converted to the element type. A bare {...} is one too.
	NewArray struct {
		ExprInfo
		Dims, Elems []Expr
		Annotations []types.TypeAnnotation
	}
)

// Operators.
type (
	// Unary is + - ~ or !. X is converted to Type.
	Unary struct {
		ExprInfo
		Op syntax.Op
		X  Expr
	}

	// IncDec is ++ or --, before or after the variable X, which may be in parentheses.
	IncDec struct {
		ExprInfo
		Op syntax.Op
		X  Expr
	}

	// Binary is X Op Y, with the operands converted to Left and Right. Those are
	// the promoted primitive types (a shift's may differ), Object for a comparison
	// of references, or String for a concatenation, whose operands keep their types.
	Binary struct {
		ExprInfo
		Op          syntax.Op
		X, Y        Expr
		Left, Right types.Type
	}

	// Assign is Target = Value. Target is a LocalRef, FieldRef or Index, perhaps in
	// parentheses, and its Type is the variable's, not captured.
	Assign struct {
		ExprInfo
		Target, Value Expr
	}

	// CompoundAssign is Target Op= Value. Left and Right are as in Binary.
	CompoundAssign struct {
		ExprInfo
		Op            syntax.Op
		Target, Value Expr
		Left, Right   types.Type
	}

	// Conditional is Cond ? Then : Else. Both branches are converted to Type, which
	// for a poly expression is its target type.
	Conditional struct {
		ExprInfo
		Cond, Then, Else Expr
	}

	// Cast is (To) X. Type is To after capture.
	Cast struct {
		ExprInfo
		To          types.Type
		X           Expr
		Annotations []types.TypeAnnotation
	}

	// InstanceOf tests X against To and, if there is one, against Pattern.
	InstanceOf struct {
		ExprInfo
		X           Expr
		To          types.Type
		Pattern     Pattern
		Annotations []types.TypeAnnotation
	}

	// SwitchExpr is a switch expression. Every result is a Yield, converted to Type.
	SwitchExpr struct {
		ExprInfo
		SwitchBlock
	}
)

// A Functional is the part that lambdas and method references share. The
// expression's Type is the ground target type: Interface, or an intersection
// of it with marker interfaces.
type Functional struct {
	Interface *types.ClassType
	Method    *types.Method    // the abstract method that is implemented
	Signature *types.Signature // the function type
}

// RefKind is the form of a method reference.
type RefKind uint8

// The forms (JLS 15.13).
const (
	StaticRef      RefKind = iota // Type::staticMethod
	BoundRef                      // expression::method, super::method
	UnboundRef                    // Type::instanceMethod
	ConstructorRef                // Class::new
	ArrayRef                      // T[]::new
)

// Functional expressions.
type (
	// Lambda has a Value, converted to Signature.Result unless that is void, or a Block.
	Lambda struct {
		ExprInfo
		Functional
		Params []*types.Local
		Value  Expr
		Block  *Block
	}

	// MethodRef refers to Target, which is nil for an ArrayRef.
	MethodRef struct {
		ExprInfo
		Functional
		Kind RefKind
		// X is the receiver of a BoundRef, or the implicit enclosing instance for a ConstructorRef.
		X Expr
		// Site is the type before the colons, with inferred type arguments if it was raw.
		Site   types.Type
		Target *types.Method
		// TargetSignature is its invocation type, and the rest is as in Invocation.
		TargetSignature *types.Signature
		Varargs         bool
		TypeArgs        []types.Type
		Annotations     []types.TypeAnnotation
	}
)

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

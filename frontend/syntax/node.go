// Package syntax defines the tree that the parser builds. It says what was
// written and nothing of what it means, and no later phase changes it.
package syntax

import "elvisc/frontend/source"

// A Span is the place of a node.
type Span struct {
	Start source.Pos // the first byte, modifiers included
	At    source.Pos // where javac puts its caret, and takes a line number from
	End   source.Pos // just past the last byte
}

// Where returns the span of the node that embeds s.
func (s *Span) Where() *Span { return s }

// A Node is any part of the tree.
type Node interface{ Where() *Span }

// An Expr is an expression, a type, or a name that may turn out to be either.
type Expr interface {
	Node
	isExpr()
}

// A Stmt is a statement of a block. *ClassDecl and *VarDecl are statements too.
type Stmt interface {
	Node
	isStmt()
}

// A Member is a *VarDecl, *EnumConstant, *MethodDecl, *Initializer or *ClassDecl.
type Member interface {
	Node
	isMember()
}

// A Pattern is a *TypePattern or a *RecordPattern.
type Pattern interface {
	Node
	isPattern()
}

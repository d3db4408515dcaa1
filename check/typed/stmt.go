package typed

import (
	"elvisc/check/types"
	"elvisc/frontend/source"
)

// StmtInfo is what every statement has.
type StmtInfo struct {
	Start, Pos, End source.Pos // the syntax node's Start, At and End
}

// Place returns the StmtInfo of the node that embeds it.
func (s *StmtInfo) Place() *StmtInfo { return s }

// A Stmt is a checked statement. A local *ClassDecl is one.
type Stmt interface{ Place() *StmtInfo }

// Statements. A condition is converted to boolean, and keeps its parentheses.
// Bindings are the pattern variables that a statement introduces into the rest
// of its block (JLS 6.3.2).
type (
	// Block is {Stmts}. The closing brace is at End-1.
	Block struct {
		StmtInfo
		Stmts []Stmt
	}

	// Empty is a lone semicolon.
	Empty struct{ StmtInfo }

	// LocalDecl declares one variable; `int a, b;` gives two. Init may be nil.
	LocalDecl struct {
		StmtInfo
		Local *types.Local
		Init  Expr
	}

	// ExprStmt evaluates X and drops its value.
	ExprStmt struct {
		StmtInfo
		X Expr
	}

	// If is an if statement. Else may be nil.
	If struct {
		StmtInfo
		Cond       Expr
		Then, Else Stmt
		Bindings   []*types.Local
	}

	// While is a while statement.
	While struct {
		StmtInfo
		Cond     Expr
		Body     Stmt
		Bindings []*types.Local
	}

	// DoWhile is a do statement.
	DoWhile struct {
		StmtInfo
		Body     Stmt
		Cond     Expr
		Bindings []*types.Local
	}

	// For is a basic for statement. Cond may be nil.
	For struct {
		StmtInfo
		Init     []Stmt
		Cond     Expr
		Update   []*ExprStmt
		Body     Stmt
		Bindings []*types.Local
	}

	// ForEach is an enhanced for statement. Each element has the type Elem, and
	// is converted to Local's.
	ForEach struct {
		StmtInfo
		Local *types.Local
		X     Expr
		Elem  types.Type
		// Iterator is iterator() as a member of X's erased type; nil for an array.
		Iterator *types.Method
		Body     Stmt
	}

	// Labeled is a labeled statement.
	Labeled struct {
		StmtInfo
		Body Stmt
	}

	// Switch is a switch statement.
	Switch struct {
		StmtInfo
		SwitchBlock
	}

	// Break leaves Target: a loop, a *Switch or, with a label, the *Labeled.
	Break struct {
		StmtInfo
		Target Stmt
	}

	// Continue goes on with the loop Target.
	Continue struct {
		StmtInfo
		Target Stmt
	}

	// Yield gives Target its value. Implicit marks the one made of `case L -> X;`.
	Yield struct {
		StmtInfo
		Target   *SwitchExpr
		X        Expr
		Implicit bool
	}

	// Return converts X, which may be nil, to the result type of the nearest lambda or method.
	Return struct {
		StmtInfo
		X Expr
	}

	// Throw is a throw statement.
	Throw struct {
		StmtInfo
		X Expr
	}

	// Assert is an assert statement. Detail may be nil.
	Assert struct {
		StmtInfo
		Cond, Detail Expr
	}

	// Synchronized is a synchronized statement.
	Synchronized struct {
		StmtInfo
		Lock Expr
		Body *Block
	}

	// Try is a try statement. Finally may be nil.
	Try struct {
		StmtInfo
		Resources []*Resource
		Body      *Block
		Catches   []*Catch
		Finally   *Block
	}
)

// A Resource declares Local with the initialiser X or, with no Local, is the variable X.
type Resource struct {
	StmtInfo
	Local *types.Local
	X     Expr
	// Close is its close(), and Throws what that throws as a member of its type.
	Close  *types.Method
	Throws []types.Type
}

// A Catch is a catch clause.
type Catch struct {
	StmtInfo
	Param        *types.Local // of a multi-catch, it has the lub as its type
	Alternatives []Alternative
	Body         *Block
}

// An Alternative is one exception type of a catch clause.
type Alternative struct {
	Pos         source.Pos
	Type        types.Type
	Annotations []types.TypeAnnotation
}

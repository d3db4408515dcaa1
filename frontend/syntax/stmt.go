package syntax

import "elvisc/frontend/name"

// Statements (JLS 14). At is the first token unless a comment says otherwise.
// The parentheses around a condition, selector or lock are kept as a *Paren,
// since javac takes line numbers from them.
type (
	// Block is {Stmts}. The closing brace is at End-1.
	Block struct {
		Span
		// Skipped is the number, from 1, of a method's body whose statements are not parsed yet; see File.Skipped.
		Skipped int32
		Stmts   []Stmt
	}

	// Empty is a lone semicolon.
	Empty struct{ Span }

	// ExprStmt is X;. As the body of a switch expression's rule, it has the At of X.
	ExprStmt struct {
		Span
		X Expr
	}

	// If is if (Cond) Then else Else.
	If struct {
		Span
		Cond       *Paren
		Then, Else Stmt
	}

	// While is while (Cond) Body.
	While struct {
		Span
		Cond *Paren
		Body Stmt
	}

	// DoWhile is do Body while (Cond);.
	DoWhile struct {
		Span
		Body Stmt
		Cond *Paren
	}

	// For is for (Init; Cond; Update) Body.
	For struct {
		Span
		Init   []Stmt
		Cond   Expr
		Update []*ExprStmt
		Body   Stmt
	}

	// ForEach is for (Var : X) Body.
	ForEach struct {
		Span
		Var  *Var
		X    Expr
		Body Stmt
	}

	// Labeled is Label: Body.
	Labeled struct {
		Span
		Label name.Name
		Body  Stmt
	}

	// Switch is a switch statement.
	Switch struct {
		Span
		Selector *Paren
		Cases    []*Case
	}

	// Break is break Label;.
	Break struct {
		Span
		Label name.Name
	}

	// Continue is continue Label;.
	Continue struct {
		Span
		Label name.Name
	}

	// Yield is yield X;.
	Yield struct {
		Span
		X Expr
	}

	// Return is return X;.
	Return struct {
		Span
		X Expr
	}

	// Throw is throw X;.
	Throw struct {
		Span
		X Expr
	}

	// Assert is assert Cond : Detail;.
	Assert struct {
		Span
		Cond, Detail Expr
	}

	// Synchronized is synchronized (Lock) Body.
	Synchronized struct {
		Span
		Lock *Paren
		Body *Block
	}

	// Try is a try statement.
	Try struct {
		Span
		Resources []Resource
		Body      *Block
		Catches   []*Catch
		Finally   *Block
	}
)

// A Resource declares Var, or names the existing variable X.
type Resource struct {
	Var *Var
	X   Expr
}

// Catch is catch (Param) Body.
type Catch struct {
	Span
	Param *Var
	Body  *Block
}

// A Case is one `case ...:`, `default:` or `case ... ->` with what follows it.
type Case struct {
	Span
	IsRule bool // written with an arrow; Body is then one *ExprStmt, *Block or *Throw
	Labels []CaseLabel
	Guard  Expr
	Body   []Stmt
}

// A CaseLabel is a Value (null included), a Pattern or, with neither, default.
type CaseLabel struct {
	Span
	Value   Expr
	Pattern Pattern
}

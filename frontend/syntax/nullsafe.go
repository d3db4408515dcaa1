package syntax

// The null-safe operators. The others, ?. ?[ and ?.new, are the NullSafe field
// of Select, Call, Index and New. The parser takes them all under every
// --null-ops mode; the checker refuses what the mode does not allow.
type (
	// Elvis is X ?: Y. At is the question mark.
	Elvis struct {
		Span
		X, Y Expr
	}

	// Jump is the right side of ?: that is a *Throw, *Return, *Break or *Continue.
	Jump struct {
		Span
		Stmt Stmt
	}

	// NullAssign is Target ??= Value.
	NullAssign struct {
		Span
		Target, Value Expr
	}

	// NotNull is X!!.
	NotNull struct {
		Span
		X Expr
	}

	// SafeCast is X as? Type.
	SafeCast struct {
		Span
		X, Type Expr
	}
)

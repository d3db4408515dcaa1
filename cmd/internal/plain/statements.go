package plain

import (
	"elvisc/cmd/internal/rewrite"
	"elvisc/frontend/syntax"
)

// isGuardedEffect reports whether e, as a statement, becomes an if statement.
func isGuardedEffect(e syntax.Expr) bool {
	_, assigns := e.(*syntax.NullAssign)
	return assigns || isLink(e)
}

// effect makes statements of e, whose value is dropped, without the last semicolon.
func (w *writer) effect(e syntax.Expr) {
	if assignment, ok := e.(*syntax.NullAssign); ok {
		variable := w.variable(assignment.Target)
		w.operator(assignment.Target, 3, "if ("+variable+" == null) "+variable+" =")
		w.visit(assignment.Value, nil)
		return
	}
	x, _ := rewrite.Receiver(e)
	name := w.bind(x, "")
	w.operator(x, 1, "if ("+name+" != null) "+name)
	w.children(e, x)
}

// statement writes a?.m(); as if (a != null) a.m(); and v ??= e; as if (v == null) v = e;
func (w *writer) statement(s *syntax.ExprStmt, parent syntax.Node) {
	opening, closing := "", ""
	switch parent := parent.(type) {
	case *syntax.Block:
	case *syntax.For:
		opening, closing = "{ ", " }"
		if parent.Body != s { // the header takes only a statement expression
			opening, closing = "java.util.Objects.isNull("+openSwitch, "; yield 0"+closeSwitch+")"
		}
	default:
		opening, closing = "{ ", " }"
	}
	w.before(s, opening)
	w.effect(s.X)
	w.after(s, closing)
}

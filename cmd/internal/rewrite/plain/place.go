package plain

import (
	"slices"

	"elvisc/cmd/internal/rewrite"
	"elvisc/frontend/syntax"
)

// At returns the edits that write the operators at one place of c as plain Java: the outermost of the
// expression there, with all inside it. The path has the nodes around the place, the outermost first.
func At(c *rewrite.Class, path []syntax.Node) []rewrite.Edit {
	at := -1
	for i, n := range slices.Backward(path) {
		e, isExpr := n.(syntax.Expr)
		_, isLambda := n.(*syntax.Lambda)
		if at >= 0 && (!isExpr || isLambda) || isBody(n) {
			break
		}
		if left, _ := rewrite.Operator(n); left != nil || isExpr && syntax.NullSafeTarget(e) != nil {
			at = i
		}
	}
	if at < 0 {
		return nil
	}
	// These change with the operator in them.
	switch parent := path[at-1].(type) {
	case *syntax.Lambda:
		at--
	case *syntax.ExprStmt:
		if _, isResult := path[max(at-3, 0)].(*syntax.SwitchExpr); !isResult || !path[at-2].(*syntax.Case).IsRule {
			at--
		}
	case *syntax.Var:
		if elvis, ok := parent.Init.(*syntax.Elvis); ok {
			if _, jumps := elvis.Y.(*syntax.Jump); jumps {
				at -= 2
			}
		}
	}
	w := &writer{Class: c}
	w.visit(path[at], path[at-1])
	return w.edits
}

func isBody(n syntax.Node) bool {
	switch n.(type) {
	case *syntax.Block, *syntax.ClassDecl:
		return true
	}
	return false
}

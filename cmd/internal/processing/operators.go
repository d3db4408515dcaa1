package processing

import (
	"elvisc/cmd/internal/rewrite"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// withoutOperators returns the edits after which javac can parse a source, with the same declarations on
// the same lines. The expressions do not keep their meaning, so the result is not fit to be analysed.
func withoutOperators(tree *syntax.File) (edits []rewrite.Edit) {
	syntax.InspectFile(tree, func(n syntax.Node) bool {
		if e, ok := editFor(n); ok {
			for _, c := range tree.Source.Text[e.Start:e.End] {
				if c == '\r' || c == '\n' {
					e.Text += string(rune(c))
				}
			}
			edits = append(edits, e)
		}
		return true
	})
	return edits
}

// HasOperators reports whether a source uses any of the null-safe operators.
func HasOperators(tree *syntax.File) bool { return withoutOperators(tree) != nil }

// editFor takes out an operator: all that lies between its operands.
func editFor(n syntax.Node) (_ rewrite.Edit, ok bool) {
	replace := func(start, end source.Pos, text string) (rewrite.Edit, bool) {
		return rewrite.Edit{Start: start, End: end, Text: text}, true
	}
	end := func(e syntax.Expr) source.Pos { return e.Where().End }
	start := func(e syntax.Expr) source.Pos { return e.Where().Start }
	// A call is never a constant, whose initialiser javac would check.
	const call = "._$()"
	switch n := n.(type) {
	case *syntax.Select:
		if n.NullSafe {
			return replace(end(n.X), n.End, call+"."+n.Name.String())
		}
	case *syntax.Call:
		if n.NullSafe {
			return replace(end(n.X), n.At, "."+n.Name.String())
		}
	case *syntax.Index:
		if n.NullSafe {
			return replace(end(n.X), start(n.Index), "[")
		}
	case *syntax.New:
		if n.NullSafe {
			return replace(end(n.Outer), start(n.Type), ".new ")
		}
	case *syntax.Elvis:
		if _, jumps := n.Y.(*syntax.Jump); jumps {
			return replace(end(n.X), n.End, "?_$():_$()")
		}
		return replace(end(n.X), start(n.Y), "?_$():")
	case *syntax.NullAssign:
		return replace(end(n.Target), start(n.Value), " = ")
	case *syntax.NotNull:
		return replace(end(n.X), n.End, call)
	case *syntax.SafeCast:
		return replace(end(n.X), start(n.Type), " instanceof ")
	}
	return rewrite.Edit{}, false
}

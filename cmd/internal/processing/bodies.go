package processing

import (
	"bytes"
	"slices"

	"elvisc/cmd/internal/rewrite"
	"elvisc/frontend/name"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// withoutBodies returns the edits that leave only what javax.lang.model shows of a source: its declarations,
// comments, annotations and constants. Unless keepImports, the imports that only code used go too,
// since javac would read each of those classes.
func withoutBodies(tree *syntax.File, keepImports bool) (edits []rewrite.Edit) {
	replace := func(n syntax.Node, text string) {
		edits = append(edits, rewrite.Edit{Start: n.Where().Start, End: n.Where().End, Text: text})
	}
	used, dropped := map[name.Name]bool{}, map[syntax.Node]bool{}
	drop := func(e syntax.Expr) {
		if e != nil && !mayBeConstant(e) {
			dropped[e] = true
			replace(e, "_$()") // a call is never a constant, whose value javac would work out
		}
	}
	syntax.InspectFile(tree, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Import:
			return false
		case *syntax.Block:
			replace(n, "{}")
			return false
		case *syntax.Var:
			drop(n.Init)
		case *syntax.EnumConstant:
			for _, arg := range n.Args {
				drop(arg)
			}
		case *syntax.Ident:
			used[n.Name] = true
		}
		if dropped[n] {
			return false
		}
		if e, ok := editFor(n); ok { // in an annotation, where it is an error
			edits = append(edits, e)
		}
		return true
	})
	for _, i := range tree.Imports {
		if last, ok := i.Name.(*syntax.Select); ok && !keepImports && !i.OnDemand && !i.IsModule && !used[last.Name] {
			replace(i, "import java.lang.*;") // with nothing, a comment before it would document the class
		}
	}
	return edits
}

// withoutComments returns the edits that take out the comments between a file's tokens, but for those that deprecate.
func withoutComments(file *source.File) (edits []rewrite.Edit) {
	var end source.Pos
	for _, token := range parser.Tokens(file) {
		if gap := file.Text[end:max(end, token.Start)]; bytes.IndexByte(gap, '/') >= 0 && !bytes.Contains(gap, []byte("deprecated")) && !bytes.Contains(gap, []byte(`\u`)) {
			edits = append(edits, rewrite.Edit{Start: end, End: token.Start, Text: " "})
		}
		end = token.End
	}
	return edits
}

// Mentions reports whether a source uses any of some simple names, and whether it does so outside its code.
func Mentions(tree *syntax.File, names map[name.Name]bool) (anywhere, inDeclarations bool) {
	var places []source.Pos
	syntax.InspectFile(tree, func(n syntax.Node) bool {
		ident, _ := n.(*syntax.Ident)
		if member, _ := n.(*syntax.Select); ident != nil && names[ident.Name] || member != nil && names[member.Name] {
			places = append(places, n.Where().Start)
		}
		return true
	})
	if places == nil {
		return false, false
	}
	code := withoutBodies(tree, true)
	return true, slices.ContainsFunc(places, func(at source.Pos) bool {
		return !slices.ContainsFunc(code, func(e rewrite.Edit) bool { return e.Start <= at && at < e.End })
	})
}

// mayBeConstant reports whether e has the form of a constant expression (JLS 15.29).
func mayBeConstant(e syntax.Expr) bool {
	may := true
	syntax.Inspect(e, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Literal, *syntax.Ident, *syntax.Paren, *syntax.Unary, *syntax.Binary, *syntax.Conditional,
			*syntax.Cast, *syntax.PrimitiveType, *syntax.AnnotatedType:
		case *syntax.Annotation:
			return false
		case *syntax.Select:
			may = may && !n.NullSafe
		default:
			may = false
		}
		return may
	})
	return may
}

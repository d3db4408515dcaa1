package processing

import (
	"slices"
	"unicode/utf8"

	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// An edit replaces some text, but keeps the line ends in it.
type edit struct {
	start, end source.Pos
	text       string
}

// standIn returns a source as Java that javac can parse, with the same declarations
// on the same lines, unless the file is that already. It is in ASCII. The expressions
// need not keep their meaning, since -proc:only checks no code.
func standIn(tree *syntax.File) (text []byte, needed bool) {
	file := tree.Source
	var edits []edit
	syntax.InspectFile(tree, func(n syntax.Node) bool {
		edits = append(edits, editsFor(n)...)
		return true
	})
	if edits == nil && !file.HasByteOrderMark() && utf8.Valid(file.Text) {
		return nil, false
	}
	slices.SortFunc(edits, func(a, b edit) int { return int(a.start - b.start) })
	var at source.Pos
	for _, e := range edits {
		if e.start < at {
			continue // it lies inside another
		}
		text = append(append(text, file.Text[at:e.start]...), e.text...)
		for _, c := range file.Text[e.start:e.end] {
			if c == '\r' || c == '\n' {
				text = append(text, c)
			}
		}
		at = e.end
	}
	return []byte(source.EscapeNonASCII(string(text) + string(file.Text[at:]))), true
}

// editsFor takes out an operator: all that lies between its operands.
func editsFor(n syntax.Node) []edit {
	end := func(e syntax.Expr) source.Pos { return e.Where().End }
	start := func(e syntax.Expr) source.Pos { return e.Where().Start }
	// A call is never a constant, whose initialiser javac would check.
	const call = "._$()"
	switch n := n.(type) {
	case *syntax.Select:
		if n.NullSafe {
			return []edit{{end(n.X), n.End, call + "." + n.Name.String()}}
		}
	case *syntax.Call:
		if n.NullSafe {
			return []edit{{end(n.X), n.At, "." + n.Name.String()}}
		}
	case *syntax.Index:
		if n.NullSafe {
			return []edit{{end(n.X), start(n.Index), "["}}
		}
	case *syntax.New:
		if n.NullSafe {
			return []edit{{end(n.Outer), start(n.Type), ".new "}}
		}
	case *syntax.Elvis:
		if _, jumps := n.Y.(*syntax.Jump); jumps {
			return []edit{{end(n.X), n.End, "?_$():_$()"}}
		}
		return []edit{{end(n.X), start(n.Y), "?_$():"}}
	case *syntax.NullAssign:
		return []edit{{end(n.Target), start(n.Value), " = "}}
	case *syntax.NotNull:
		return []edit{{end(n.X), n.End, call}}
	case *syntax.SafeCast:
		return []edit{{end(n.X), start(n.Type), " instanceof "}}
	}
	return nil
}

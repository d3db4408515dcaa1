package processing

import (
	"slices"
	"unicode/utf16"
	"unicode/utf8"

	"elvisc/cmd/internal/rewrite"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A view is a source as javac is given it: the user's text, with edits.
type view struct {
	file  *source.File
	edits []rewrite.Edit // in order, and apart
	text  []byte
}

// A form says how much of a source javac gets. The zero form has only the declarations.
type form struct {
	code     bool
	imports  bool // also those that only code uses
	comments bool
	// plain has the edits that desugar the code. Without them it gets placeholders for the operators.
	plain []rewrite.Edit
	// generated has the edits that declare what Lombok generates.
	generated []rewrite.Edit
}

// viewOf makes the text that javac is given for a file.
func viewOf(tree *syntax.File, f form) *view {
	var edits []rewrite.Edit
	switch {
	case !f.code && !f.comments:
		edits = append(withoutBodies(tree, f.imports), withoutComments(tree.Source)...)
	case !f.code:
		edits = withoutBodies(tree, f.imports)
	case f.plain != nil:
		edits = slices.Clone(f.plain)
	default:
		edits = withoutOperators(tree)
	}
	return edited(tree.Source, slices.Concat(f.generated, edits))
}

// edited returns the view of a file with some edits. It passes over one that lies inside another.
func edited(file *source.File, edits []rewrite.Edit) *view {
	v := &view{file: file}
	slices.SortStableFunc(edits, func(a, b rewrite.Edit) int { return int(a.Start - b.Start) })
	for _, e := range edits {
		if len(v.edits) == 0 || e.Start >= v.edits[len(v.edits)-1].End {
			v.edits = append(v.edits, e)
		}
	}
	v.text = rewrite.Apply(file.Text, 0, source.Pos(len(file.Text)), v.edits)
	if utf8.Valid(v.text) {
		return v
	}
	for at := 0; at < len(v.text); { // elvisc has reported such bytes, or let them pass in a comment
		r, size := utf8.DecodeRune(v.text[at:])
		if r == utf8.RuneError && size == 1 {
			v.text[at] = '?'
		}
		at += size
	}
	return v
}

// position returns the place in the user's file of an offset in the view, counted in
// UTF-16 units as javac does. For what an edit put in, that is where the edit begins.
func (v *view) position(units int) source.Pos {
	var at source.Pos
	for units > 0 && int(at) < len(v.text) {
		r, size := utf8.DecodeRune(v.text[at:])
		at, units = at+source.Pos(size), units-utf16.RuneLen(r)
	}
	for _, e := range v.edits { // at is as if the edits before e were undone
		length := source.Pos(len(e.Text))
		if at < e.Start+length {
			return min(at, e.Start)
		}
		at += e.End - e.Start - length
	}
	return at
}

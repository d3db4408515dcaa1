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

// A form says how much of a source javac gets.
type form uint8

const (
	declarations form = iota // without code, and without the imports that only code used
	withImports              // without code
	parsable                 // all, with placeholders for the operators
	desugared                // all, with plain Java of the same meaning for the operators
)

// viewOf makes the text that javac is given for a file. plain has the edits that desugar it, if they are known.
func viewOf(tree *syntax.File, f form, plain []rewrite.Edit) *view {
	var edits []rewrite.Edit
	switch {
	case f <= withImports:
		edits = withoutBodies(tree, f == withImports)
	case f == desugared && plain != nil:
		edits = slices.Clone(plain)
	default:
		edits = withoutOperators(tree)
	}
	return edited(tree.Source, edits)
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

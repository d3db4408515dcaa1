package model

import (
	"bytes"

	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// RangeOf returns the text to underline for a diagnostic. Most have only javac's caret. At a dot that gives
// the member's name, and at the head of a class its name. At any other sign, or at new, it gives the whole
// expression, if that is on one line.
func (t *Text) RangeOf(d *diag.Diagnostic) (start, end source.Pos) {
	if d.Start < d.End {
		return d.Start, d.End
	}
	text := t.Source.Text
	start = min(max(d.Pos, 0), source.Pos(len(text)))
	_, end = WordAt(text, start)
	isSign := end == start && int(end) < len(text) && text[end] > ' ' && text[end] < 0x80
	if isSign {
		end++
		if _, after := WordAt(text, end); text[start] == '.' && after > end {
			return end, after
		}
	}
	switch n := t.nodeAt(start).(type) {
	case *syntax.ClassDecl:
		for at := end; at < n.End && int(at) < len(text) && text[at] != '{'; at++ {
			if from, to := WordAt(text, at); from == at && to > from && string(text[from:to]) == n.Name.String() {
				return from, to
			}
		}
	case syntax.Expr:
		whole := n.Where()
		if (isSign || string(text[start:end]) == "new") && whole.Start >= 0 && int(whole.End) <= len(text) &&
			!bytes.ContainsAny(text[whole.Start:whole.End], "\r\n") {
			return whole.Start, whole.End
		}
	}
	return start, end
}

// nodeAt returns the innermost node whose caret is at pos, or nil.
func (t *Text) nodeAt(pos source.Pos) (found syntax.Node) {
	if t.Tree == nil {
		return nil
	}
	syntax.InspectFile(t.Tree, func(n syntax.Node) bool {
		span := n.Where()
		isAround := span.Start <= pos && pos < span.End
		if isAround && span.At == pos {
			found = n
		}
		return isAround
	})
	return found
}

package model

import (
	"bytes"
	"iter"
	"unicode/utf8"

	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// WordAt returns the run of identifier characters that pos is in or at an end of. It may be empty.
func WordAt(text []byte, pos source.Pos) (start, end source.Pos) {
	pos = min(max(pos, 0), source.Pos(len(text)))
	for start = pos; start > 0; {
		r, size := utf8.DecodeLastRune(text[:start])
		if !name.IsPart(r) {
			break
		}
		start -= source.Pos(size)
	}
	for end = pos; int(end) < len(text); {
		r, size := utf8.DecodeRune(text[end:])
		if !name.IsPart(r) {
			break
		}
		end += source.Pos(size)
	}
	return start, end
}

// Occurrences yields the places where a word stands by itself in text, in code or not.
func Occurrences(text []byte, word string) iter.Seq[source.Pos] {
	return func(yield func(source.Pos) bool) {
		for from := 0; word != ""; {
			i := bytes.Index(text[from:], []byte(word))
			if i < 0 {
				return
			}
			start, end := WordAt(text, source.Pos(from+i))
			if int(end-start) == len(word) && !yield(start) {
				return
			}
			from = max(int(end), from+i+1)
		}
	}
}

// MayMention reports whether t may have one of some names. Any may hide behind a Unicode escape (JLS 3.3).
func (t *Text) MayMention(words ...string) bool {
	for _, word := range words {
		for range Occurrences(t.Source.Text, word) {
			return true
		}
	}
	if !bytes.Contains(t.Source.Text, []byte(`\u`)) {
		return false
	}
	for _, token := range t.Tokens() {
		if text := t.Source.Text[token.Start:token.End]; text[0] != '"' && text[0] != '\'' && bytes.Contains(text, []byte(`\u`)) {
			return true
		}
	}
	return false
}

// NameRange returns the first place of a name in a declaration that goes from pos to end, or else the word at pos.
func NameRange(text []byte, pos, end source.Pos, word string) (source.Pos, source.Pos) {
	if pos >= 0 && pos < end && int(end) <= len(text) {
		for at := range Occurrences(text[pos:end], word) {
			return pos + at, pos + at + source.Pos(len(word))
		}
	}
	return WordAt(text, pos)
}

// NameOfDeclaration returns the place of the name of a class, method, variable or enum constant. For nil it is the start of the file.
func NameOfDeclaration(file *source.File, n syntax.Node) (start, end source.Pos) {
	switch n := n.(type) {
	case nil:
		return 0, 0
	case *syntax.ClassDecl:
		return NameRange(file.Text, n.At, n.End, n.Name.String())
	case *syntax.EnumConstant:
		return WordAt(file.Text, n.NameAt)
	}
	return WordAt(file.Text, n.Where().At)
}

// Comments returns the comments from start to end, between which there is no token.
func (t *Text) Comments(start, end source.Pos) []syntax.Span {
	var comments []syntax.Span
	for at := start; at+1 < end; at++ {
		rest, length := t.Source.Text[at:end], 0
		if bytes.HasPrefix(rest, []byte("//")) {
			length = bytes.IndexAny(rest, "\r\n")
		} else if !bytes.HasPrefix(rest, []byte("/*")) {
			continue
		} else if length = bytes.Index(rest[2:], []byte("*/")); length >= 0 {
			length += len("/**/")
		}
		if length < 0 {
			length = len(rest)
		}
		comments = append(comments, syntax.Span{Start: at, End: at + source.Pos(length)})
		at += source.Pos(length) - 1
	}
	return comments
}

// DocComments returns the comments that open with /** or ///.
func (t *Text) DocComments() []syntax.Span {
	var found []syntax.Span
	from := source.Pos(0)
	for _, token := range t.Tokens() {
		for _, comment := range t.Comments(from, token.Start) {
			if text := t.Source.Text[comment.Start:comment.End]; len(text) > 2 && text[2] == text[1] {
				found = append(found, comment)
			}
		}
		from = token.End
	}
	return found
}

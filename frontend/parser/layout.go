package parser

import (
	"bytes"
	"strings"

	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// A Layout is what a syntax tree forgets of a file's text, and warnings need.
type Layout struct {
	DocComments []DocComment
	TextBlocks  []TextBlock
}

// A DocComment is a comment that opens with /**, or a run of lines that open with ///.
type DocComment struct {
	Start, End source.Pos
	// After is the end of the token before it, and Before the start of the next.
	After, Before source.Pos
}

// A TextBlock is a text block before its white space is stripped and its escapes are read.
type TextBlock struct {
	Start source.Pos
	// Lines has at least the line of the closing delimiter.
	Lines []string
}

// LayoutOf reads a file that has no syntax error once more, for its Layout.
func LayoutOf(file *source.File) Layout {
	w := workers.Get().(*worker)
	l := &w.lexer
	l.begin(&reporter{diags: &diag.List{File: file}}, false)
	l.translateEscapes(file.Text, 0)
	l.split(0)
	var layout Layout
	after := 0
	for _, t := range l.tokens[:len(l.tokens)-padding] {
		layout.DocComments = l.appendDocComments(layout.DocComments, after, int(t.start))
		after = int(t.end)
		if text := l.src[t.start:t.end]; bytes.HasPrefix(text, []byte(`"""`)) {
			content := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(text[:len(text)-len(`"""`)]))
			layout.TextBlocks = append(layout.TextBlocks, TextBlock{l.position(int(t.start)), strings.Split(content, "\n")[1:]})
		}
	}
	l.src, l.reporter = nil, nil
	workers.Put(w)
	return layout
}

// appendDocComments appends those of l.src[from:to], which lies between two tokens.
func (l *lexer) appendDocComments(list []DocComment, from, to int) []DocComment {
	for i := from; i < to; {
		start, rest, isDoc := i, l.src[i:to], false
		switch {
		case rest[0] != '/':
			i++
		case bytes.HasPrefix(rest, []byte("/*")):
			i, isDoc = l.blockComment(i), rest[2] == '*'
		case bytes.HasPrefix(rest, []byte("///")):
			i = l.markdownEnd(i)
			isDoc = start > 0 || i > l.lineEnd(0) // A lone first line is for a shell, as #! would be.
		default:
			i = l.lineEnd(i)
		}
		if isDoc {
			list = append(list, DocComment{l.position(start), l.position(i), l.position(from), l.position(to)})
		}
	}
	return list
}

// markdownEnd returns the end of the run of /// lines that begins at i.
func (l *lexer) markdownEnd(i int) int {
	for {
		end := l.lineEnd(i)
		i = min(end+1, len(l.src))
		if l.at(end) == '\r' && l.at(i) == '\n' {
			i++
		}
		next := bytes.TrimLeft(l.src[i:], " \t\f")
		if !bytes.HasPrefix(next, []byte("///")) {
			return end
		}
		i = len(l.src) - len(next)
	}
}

// IsWhitespace reports whether a text block counts r as white space.
func IsWhitespace(r rune) bool { return isWhitespace(r) }

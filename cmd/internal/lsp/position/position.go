// Package position converts between offsets into UTF-8 text and the protocol's lines and characters.
package position

import (
	"slices"
	"unicode/utf16"
	"unicode/utf8"

	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/frontend/source"
)

// An Encoding says what the characters of a position count.
type Encoding string

// The encodings.
const (
	UTF16 Encoding = "utf-16"
	UTF8  Encoding = "utf-8"
)

// A Map converts the positions of one text, for one goroutine. Lines end in \n, \r\n or \r.
type Map struct {
	text     []byte
	encoding Encoding
	starts   []source.Pos // of the lines, once they are needed

	// The latest answer of Position, from which one further on in a long line is counted.
	lastPos source.Pos
	last    protocol.Position
}

// Of returns the map of a text.
func Of(text []byte, encoding Encoding) *Map { return &Map{text: text, encoding: encoding} }

func (m *Map) lines() []source.Pos {
	if m.starts == nil {
		m.starts = []source.Pos{0}
		for i, b := range m.text {
			if b == '\n' || b == '\r' && (i+1 == len(m.text) || m.text[i+1] != '\n') {
				m.starts = append(m.starts, source.Pos(i+1))
			}
		}
	}
	return m.starts
}

// step returns the bytes and the units of the character at pos.
func (m *Map) step(pos source.Pos) (size source.Pos, units int) {
	r, n := utf8.DecodeRune(m.text[pos:])
	if m.encoding == UTF8 {
		return source.Pos(n), n
	}
	return source.Pos(n), utf16.RuneLen(r)
}

// Position returns the place of an offset, or of the nearest one in the text.
func (m *Map) Position(pos source.Pos) protocol.Position {
	pos = min(max(pos, 0), source.Pos(len(m.text)))
	line, found := slices.BinarySearch(m.lines(), pos)
	if !found {
		line--
	}
	if m.last.Line != line || m.lastPos > pos {
		m.last, m.lastPos = protocol.Position{Line: line}, m.starts[line]
	}
	for m.lastPos < pos {
		size, units := m.step(m.lastPos)
		m.lastPos, m.last.Character = m.lastPos+size, m.last.Character+units
	}
	return m.last
}

// Range returns the places of two offsets.
func (m *Map) Range(start, end source.Pos) protocol.Range {
	return protocol.Range{Start: m.Position(start), End: m.Position(end)}
}

// Offset returns the offset of a place. One beyond its line or the text is at the
// end of that, and one inside a character is before it.
func (m *Map) Offset(p protocol.Position) source.Pos {
	if p.Line < 0 {
		return 0
	} else if p.Line >= len(m.lines()) {
		return source.Pos(len(m.text))
	}
	pos := m.starts[p.Line]
	for left := p.Character; int(pos) < len(m.text) && m.text[pos] != '\n' && m.text[pos] != '\r'; {
		size, units := m.step(pos)
		if left < units {
			break
		}
		pos, left = pos+size, left-units
	}
	return pos
}

// Offsets returns the offsets of a range, in order.
func (m *Map) Offsets(r protocol.Range) (start, end source.Pos) {
	start, end = m.Offset(r.Start), m.Offset(r.End)
	return min(start, end), max(start, end)
}

// Replace returns a copy of the text with something else in a range.
func (m *Map) Replace(r protocol.Range, with string) []byte {
	start, end := m.Offsets(r)
	return slices.Concat(m.text[:start], []byte(with), m.text[end:])
}

package parser

import (
	"bytes"
	"slices"
	"sort"
	"strconv"
	"unicode/utf16"
	"unicode/utf8"

	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// A shift says that from an offset of the translated text on, the file is some bytes ahead.
type shift struct{ from, by int32 }

// translateEscapes sets l.src to text from start on, with its Unicode escapes replaced (JLS
// 3.3). A surrogate without a partner takes the three bytes that modified
// UTF-8 gives it.
func (l *lexer) translateEscapes(text []byte, start int) {
	if l.src = text[start:]; start > 0 {
		l.shifts = append(l.shifts, shift{0, int32(start)})
	}
	escapes := bytes.Count(l.src, []byte(`\u`))
	if escapes == 0 {
		return
	}
	out := slices.Grow(l.unescaped[:0], len(l.src))
	l.shifts = slices.Grow(l.shifts, escapes)
	// odd says that out ends in an odd number of backslashes; escaped, that it ends in an escape.
	odd, escaped := false, false
	for i := start; i < len(text) && !l.exhausted(); {
		if text[i] != '\\' {
			n := bytes.IndexByte(text[i:], '\\')
			if n < 0 {
				n = len(text) - i
			}
			out, i, odd, escaped = append(out, text[i:i+n]...), i+n, false, false
			continue
		}
		if odd && !escaped || !bytes.HasPrefix(text[i:], []byte(`\u`)) {
			out, i, odd, escaped = append(out, '\\'), i+1, !odd, false
			continue
		}
		r, end := unicodeEscape(text, i)
		if r < 0 {
			l.report(diag.IllegalUnicodeEscape, source.Pos(i))
			r = ' '
		} else if utf16.IsSurrogate(r) && bytes.HasPrefix(text[end:], []byte(`\u`)) {
			if low, after := unicodeEscape(text, end); utf16.DecodeRune(r, low) != utf8.RuneError {
				r, end = utf16.DecodeRune(r, low), after
			}
		}
		out, i, odd, escaped = appendUnit(out, r), end, r == '\\' && !odd, true
		l.shifts = append(l.shifts, shift{int32(len(out)), int32(i - len(out))})
	}
	l.src, l.unescaped = out, out
}

// unicodeEscape decodes the escape at i. It returns -1 if the digits are missing.
func unicodeEscape(text []byte, i int) (r rune, end int) {
	for end = i + 1; end < len(text) && text[end] == 'u'; end++ {
	}
	if end+4 <= len(text) {
		if unit, err := strconv.ParseUint(string(text[end:end+4]), 16, 16); err == nil {
			return rune(unit), end + 4
		}
	}
	return -1, end
}

// appendUnit is utf8.AppendRune that also takes a surrogate.
func appendUnit(b []byte, r rune) []byte {
	if utf16.IsSurrogate(r) {
		return append(b, 0xED, 0x80|byte(r>>6)&0x3F, 0x80|byte(r)&0x3F)
	}
	return utf8.AppendRune(b, r)
}

// decodeUnit is the inverse of appendUnit.
func decodeUnit(b []byte) (rune, int) {
	if len(b) >= 3 && b[0] == 0xED && b[1]&0xE0 == 0xA0 && b[2]&0xC0 == 0x80 {
		return 0xD000 | rune(b[1]&0x3F)<<6 | rune(b[2]&0x3F), 3
	}
	return utf8.DecodeRune(b)
}

// position maps an offset in l.src to the file.
func (l *lexer) position(i int) source.Pos {
	n := sort.Search(len(l.shifts), func(k int) bool { return int(l.shifts[k].from) > i })
	if n == 0 {
		return source.Pos(i)
	}
	return source.Pos(i) + source.Pos(l.shifts[n-1].by)
}

// restorePositions maps the bounds of every token to the file.
func (l *lexer) restorePositions() {
	if len(l.shifts) == 0 {
		return
	}
	rest, by := l.shifts, source.Pos(0)
	restore := func(pos *source.Pos) {
		for ; len(rest) > 0 && source.Pos(rest[0].from) <= *pos; rest = rest[1:] {
			by = source.Pos(rest[0].by)
		}
		*pos += by
	}
	for i := range l.tokens {
		restore(&l.tokens[i].start)
		restore(&l.tokens[i].end)
	}
}

// checkEncoding reports the bytes that are no character: an error for each
// line that has some in a token, and one warning for those in comments.
func (l *lexer) checkEncoding(file *source.File) {
	if utf8.Valid(file.Text) {
		return
	}
	rest, warned, lastLine := l.tokens, false, 0
	for pos := source.Pos(0); int(pos) < len(file.Text) && !l.exhausted(); {
		r, size := utf8.DecodeRune(file.Text[pos:])
		if r == utf8.RuneError && size == 1 {
			for len(rest) > 1 && rest[0].end <= pos {
				rest = rest[1:]
			}
			if line := file.Line(pos); rest[0].start <= pos && line != lastLine {
				l.report(diag.UnmappableCharacter, pos, file.Encoding())
				lastLine = line
			} else if rest[0].start > pos && !warned {
				l.report(diag.UnmappableInComment, pos, file.Encoding())
				warned = true
			}
		}
		pos += source.Pos(size)
	}
}

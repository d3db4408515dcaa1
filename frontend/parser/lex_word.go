package parser

import (
	"cmp"
	"fmt"
	"sync"
	"unicode"
	"unicode/utf8"

	"elvisc/frontend/diag"
	"elvisc/frontend/name"
)

// What a byte can be in an identifier.
const (
	outside = iota
	unusual // part of a character that needs a closer look
	digit
	letter
)

var byteClass = func() (classes [256]uint8) {
	for c := range classes {
		switch {
		case c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c == '_' || c == '$':
			classes[c] = letter
		case isDigit(byte(c)):
			classes[c] = digit
		case c >= utf8.RuneSelf || name.IsIgnorable(rune(c)):
			classes[c] = unusual
		}
	}
	return classes
}()

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// IsIdentifier reports whether s has the form of an identifier and is no keyword.
func IsIdentifier(s string) bool { return name.IsWord(s) && keywords()[s] == 0 }

var keywords = sync.OnceValue(func() map[string]kind {
	table := make(map[string]kind, tWHILE-tTRUE+1)
	for k := kind(tTRUE); k <= tWHILE; k++ {
		table[k.spelling()] = k
	}
	return table
})

func kindOfWord(word string) kind {
	if len(word) > len("synchronized") || word < "a" { // no keyword is longer, or has a capital
		return tIDENT
	}
	return cmp.Or(keywords()[word], tIDENT)
}

// word reads an identifier or keyword that begins with an ASCII letter.
func (l *lexer) word(start int) int {
	short, length := readShortWord(l.src[start:])
	end := start + length
	for length == shortWordRoom && end < len(l.src) && byteClass[l.src[end]] >= digit {
		end++
	}
	switch {
	case end < len(l.src) && byteClass[l.src[end]] == unusual:
		return l.unusualWord(start)
	case length == shortWordRoom:
		l.emitWord(tIDENT, name.OfBytes(l.src[start:end]), start, end)
		return end
	}
	entry := l.names.place(short)
	if entry.word != short {
		n := name.OfBytes(l.src[start:end])
		*entry = cachedWord{short, n, kindOfWord(n.String())}
	}
	l.emitWord(entry.kind, entry.name, start, end)
	return end
}

func (l *lexer) emitWord(k kind, n name.Name, start, end int) {
	if k == tINTERFACE {
		l.retagLast(tAT, tAT_BEFORE_INTERFACE)
	}
	l.emit(k, start, end, int32(n))
}

// unusualWord reads an identifier in any script, leaving out its ignorable characters.
func (l *lexer) unusualWord(start int) int {
	text, end := l.scratch[:0], start
	for end < len(l.src) {
		r, size := utf8.DecodeRune(l.src[end:])
		if !name.IsPart(r) {
			break
		}
		if !name.IsIgnorable(r) {
			text = utf8.AppendRune(text, r)
		}
		end += size
	}
	l.scratch = text
	n := name.OfBytes(text)
	l.emitWord(kindOfWord(n.String()), n, start, end)
	return end
}

// foreign reads what begins with a character that no ASCII token begins with.
func (l *lexer) foreign(i int) int {
	r, size := decodeUnit(l.src[i:])
	if name.IsStart(r) {
		return l.unusualWord(i)
	}
	// checkEncoding reports the bytes that are no character.
	if r != utf8.RuneError || size > 1 {
		text := fmt.Sprintf(`\u%04x`, r)
		if r > ' ' && r < 0x7F {
			text = string(r)
		}
		d := l.errorAt(diag.IllegalCharacter, i, text)
		switch what, plain := lookalike(r); {
		case r == 0:
			d.Advise(diag.MaybeUTF16)
		case what == "":
		case plain == "":
			d.Advise(diag.DeleteLookalike.With(what)).Replace(l.position(i), l.position(i+size), "")
		case plain == " ":
			d.Advise(diag.SpaceLookalike.With(what)).Replace(l.position(i), l.position(i+size), plain)
		default:
			d.Advise(diag.ReplaceLookalike.With(what, plain)).Replace(l.position(i), l.position(i+size), plain)
		}
	}
	l.emit(tBAD, i, i+size, 0)
	return i + size
}

// lookalike describes a character that word processors and web pages put in
// place of ASCII, and returns the text that it stands for.
func lookalike(r rune) (what, plain string) {
	switch {
	case r == 0x00A0 || r == 0x202F || r == 0x2007:
		return diag.NoBreakSpace, " "
	case unicode.Is(unicode.Zs, r):
		return diag.TypographicSpace, " "
	case r >= 0x2018 && r <= 0x201B:
		return diag.CurlyQuote, "'"
	case r >= 0x201C && r <= 0x201F:
		return diag.CurlyQuote, `"`
	case r >= 0x2010 && r <= 0x2015 || r == 0x2212:
		return diag.TypographicDash, "-"
	case r == 0x2026:
		return diag.Ellipsis, "..."
	case r == 0x037E:
		return diag.GreekQuestionMark, ";"
	case r >= 0xFF01 && r <= 0xFF5E:
		return diag.FullWidth, string(r - 0xFF01 + '!')
	case r == 0xFEFF:
		return diag.InnerByteOrderMark, ""
	case name.IsIgnorable(r) || r == 0x2028 || r == 0x2029:
		return diag.Invisible, ""
	}
	return "", ""
}

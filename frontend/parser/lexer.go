package parser

import (
	"bytes"
	"encoding/binary"
	"math/bits"
	"slices"
	"sync"

	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// A lexer splits a file into tokens (JLS 3). It works on the text with its
// Unicode escapes translated, and maps positions back at the end.
type lexer struct {
	*reporter
	src       []byte
	shifts    []shift // how offsets in src differ from those in the file
	tokens    []token
	literals  []literal
	flags     tokenFlags // for the next token
	open      []int32    // the brackets that wait for their partners
	scratch   []byte
	unescaped []byte // the memory of src in a file with escapes
	names     nameCache

	lastOpening int  // the index of the partner of the last closing bracket
	skips       bool // it passes over the bodies of methods; see lex_skip.go
	skipped     int  // how many
}

// A literal is the value of a literal token, as syntax.Literal holds it.
type literal struct {
	bits int64
	text string
}

// lex fills l.tokens and l.literals.
func (l *lexer) lex(file *source.File, r *reporter) {
	l.begin(r, false)
	l.splitEscaped(file.Text, 0)
	l.checkEncoding(file)
	l.src, l.reporter = nil, nil
}

// lexRange is lex for the text from start on, which is UTF-8, and has no Unicode escapes unless it is said to.
// With skips it passes over the bodies of methods, and returns their number.
func (l *lexer) lexRange(text []byte, start int, r *reporter, hasEscapes, skips bool) int {
	if l.begin(r, skips); hasEscapes {
		l.splitEscaped(text, start)
	} else {
		l.src = text
		l.split(start)
	}
	l.src, l.reporter = nil, nil
	return l.skipped
}

// splitEscaped is split for text that may have Unicode escapes.
func (l *lexer) splitEscaped(text []byte, start int) {
	l.translateEscapes(text, start)
	l.split(0)
	l.restorePositions()
}

func (l *lexer) begin(r *reporter, skips bool) {
	l.reporter, l.flags, l.lastOpening, l.skips, l.skipped = r, 0, 0, skips, 0
	l.tokens, l.literals, l.open, l.shifts = l.tokens[:0], l.literals[:0], l.open[:0], l.shifts[:0]
}

// split emits the tokens of l.src from start on, and the padding after them.
func (l *lexer) split(start int) {
	src := l.src
	for i := start; i < len(src); {
		c := src[i]
		switch {
		case c == ' ' || c == '\n':
			i = skipSpaces(src, i+1)
		case byteClass[c] == letter:
			i = l.word(i)
		case c == '{' && l.skips && l.beginsMethodBody():
			i = l.skipBody(i)
		case singles[c] != 0:
			l.separator(singles[c], i)
			i++
		case c == '\t' || c == '\r' || c == '\f':
			i++
		case l.exhausted():
			i = len(src)
		default:
			i = l.other(i)
		}
	}
	for range padding {
		l.emit(tEOF, len(src), len(src), 0)
	}
}

// skipSpaces returns the offset of the first byte from i on that is no space. It may stop early near the end of src.
func skipSpaces(src []byte, i int) int {
	for ; i+8 <= len(src); i += 8 {
		if others := binary.LittleEndian.Uint64(src[i:]) ^ 0x2020202020202020; others != 0 {
			return i + bits.TrailingZeros64(others)/8
		}
	}
	return i
}

// other reads what begins at i and is neither white space, an ASCII word nor a separator.
func (l *lexer) other(i int) int {
	switch c, next := l.src[i], l.at(i+1); {
	case c == '/' && next == '/':
		return l.lineEnd(i)
	case c == '/' && next == '*':
		return l.blockComment(i)
	case isDigit(c) || c == '.' && isDigit(next):
		return l.number(i)
	case c == '"':
		return l.stringLiteral(i)
	case c == '\'':
		return l.charLiteral(i)
	case c == '\x1a': // JLS 3.5
		return len(l.src)
	case c < 0x80:
		if end := l.operator(i); end > i {
			return end
		}
	}
	return l.foreign(i)
}

// at returns the byte at i, or 0 past the end.
func (l *lexer) at(i int) byte {
	if i < len(l.src) {
		return l.src[i]
	}
	return 0
}

func (l *lexer) emit(k kind, start, end int, value int32) {
	l.tokens = append(roomy(l.tokens), token{})
	t := &l.tokens[len(l.tokens)-1] // filled in place, which is faster than copying a literal
	t.kind, t.flags, t.start, t.end, t.value = k, l.flags, source.Pos(start), source.Pos(end), value
	l.flags = 0
}

// roomy doubles a list that is full. Append adds only a quarter to a large one, and so leaves four times its final size behind.
func roomy[T any](list []T) []T {
	if len(list) == cap(list) {
		return slices.Grow(list, len(list))
	}
	return list
}

func (l *lexer) emitLiteral(k kind, start, end int, value literal) int {
	l.emit(k, start, end, int32(len(l.literals)))
	l.literals = append(roomy(l.literals), value)
	return end
}

// errorAt reports an error at an offset in l.src.
func (l *lexer) errorAt(code *diag.Code, i int, args ...string) *diag.Diagnostic {
	return l.report(code, l.position(i), args...)
}

// bad reports src[start:end] and makes it a token that no rule takes.
func (l *lexer) bad(code *diag.Code, start, end int) int {
	l.errorAt(code, start)
	l.emit(tBAD, start, end, 0)
	return end
}

// singles has the kinds of the characters that are always a token by themselves.
var singles = [256]kind{
	'(': tLPAREN, ')': tRPAREN, '{': tLBRACE, '}': tRBRACE, '[': tLBRACKET, ']': tRBRACKET,
	';': tSEMI, ',': tCOMMA, '@': tAT, '?': tQUESTION, '~': tTILDE,
}

// separator emits a token of one character, and pairs the brackets.
func (l *lexer) separator(k kind, i int) {
	switch {
	case k.isOpening():
		if k == tLBRACKET {
			l.retagLast(tQUESTION, tQUESTION_BEFORE_SELECTOR)
		}
		l.open = append(l.open, int32(len(l.tokens)))
	case k.isClosing():
		l.closeBracket(k)
	}
	l.emit(k, i, i+1, 0)
}

// closeBracket tells the opening bracket where its partner is. A brace also
// ends the parentheses and square brackets that were left open inside it.
func (l *lexer) closeBracket(closing kind) {
	for len(l.open) > 0 {
		l.lastOpening = int(l.open[len(l.open)-1])
		top := &l.tokens[l.lastOpening]
		matches := top.kind == closing-1
		if !matches && closing != tRBRACE {
			return
		}
		l.open = l.open[:len(l.open)-1]
		if matches {
			top.value = int32(len(l.tokens))
			return
		}
	}
}

// An operatorSpelling is a candidate for the token that begins with some character.
type operatorSpelling struct {
	text string
	kind kind
}

// operators lists the spellings of Java.g4 by first character, longest first.
var operators = sync.OnceValue(func() *[128][]operatorSpelling {
	var table [128][]operatorSpelling
	for length := len(">>>="); length > 0; length-- {
		for k := kind(tLPAREN); k <= tUSHR_ASSIGN; k++ {
			if text := k.spelling(); len(text) == length {
				table[text[0]] = append(table[text[0]], operatorSpelling{text, k})
			}
		}
	}
	return &table
})

// operator emits the longest operator at i and returns its end, or i if there is none.
func (l *lexer) operator(i int) int {
	rest := l.src[i:]
	for _, op := range operators()[rest[0]] {
		n := len(op.text)
		if n == 1 || len(rest) >= n && rest[1] == op.text[1] && string(rest[:n]) == op.text {
			l.retagBefore(op.kind)
			l.emit(op.kind, i, i+n, 0)
			return i + n
		}
	}
	return i
}

// retagBefore retags the earlier tokens whose meaning depends on next alone.
func (l *lexer) retagBefore(next kind) {
	switch next {
	case tDOT, tCOLONS:
		l.retagLast(tQUESTION, tQUESTION_BEFORE_SELECTOR)
	case tCOLON:
		l.retagLast(tQUESTION, tQUESTION_BEFORE_COLON)
	case tBANG:
		l.retagLast(tBANG, tBANG_BEFORE_BANG)
	case tSTAR:
		l.retagLast(tDOT, tDOT_BEFORE_STAR)
	case tASSIGN:
		if n := len(l.tokens); n >= 2 && l.tokens[n-1].kind == tQUESTION && l.tokens[n-2].kind == tQUESTION {
			l.tokens[n-2].kind = tQUESTION_BEFORE_ASSIGN
		}
	}
}

func (l *lexer) retagLast(from, to kind) {
	if n := len(l.tokens); n > 0 && l.tokens[n-1].kind == from {
		l.tokens[n-1].kind = to
	}
}

// lineEnd returns the offset of the first line terminator from i on, or the end of the text.
func (l *lexer) lineEnd(i int) int {
	const stride = 256 // keeps a file without any LF linear
	for ; i < len(l.src); i += stride {
		part := l.src[i:min(i+stride, len(l.src))]
		lf := bytes.IndexByte(part, '\n')
		if lf >= 0 {
			part = part[:lf]
		}
		if cr := bytes.IndexByte(part, '\r'); cr >= 0 {
			return i + cr
		}
		if lf >= 0 {
			return i + lf
		}
	}
	return len(l.src)
}

func (l *lexer) blockComment(i int) int {
	for end := i + 3; end < len(l.src); end++ {
		slash := bytes.IndexByte(l.src[end:], '/')
		if slash < 0 {
			break
		}
		if end += slash; l.src[end-1] == '*' {
			if l.src[i+2] == '*' {
				l.findDeprecatedTag(l.src[i+2 : end-1])
			}
			return end + 1
		}
	}
	return l.bad(diag.UnclosedComment, i, len(l.src))
}

// findDeprecatedTag looks in a documentation comment for a line that begins
// with @deprecated, stars and white space aside.
func (l *lexer) findDeprecatedTag(comment []byte) {
	const tag, blanks = "@deprecated", " \t\f"
	for from := 0; ; {
		i := bytes.Index(comment[from:], []byte(tag))
		if i < 0 {
			return
		}
		i += from
		from = i + len(tag)
		before := bytes.TrimRight(bytes.TrimRight(bytes.TrimRight(comment[:i], blanks), "*"), blanks)
		beginsLine := len(before) == 0 || before[len(before)-1] == '\n' || before[len(before)-1] == '\r'
		if beginsLine && (from == len(comment) || comment[from] <= ' ') {
			l.flags |= afterDeprecatedTag
			return
		}
	}
}

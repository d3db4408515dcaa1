package parser

import "bytes"

// The lexer of an outline passes over what looks like the body of a method. It need not be right. A body is lexed
// in full before it is used, and ParseOutline starts again if the parser does not take the braces for one.

// beginsMethodBody reports whether the tokens so far end as the header of a method or constructor does.
func (l *lexer) beginsMethodBody() bool {
	i := len(l.tokens) - 1
	for i > 0 && (l.tokens[i].kind == tIDENT || l.tokens[i].kind == tDOT || l.tokens[i].kind == tCOMMA) {
		i--
	}
	if i > 0 && l.tokens[i].kind == tTHROWS {
		i--
	} else if i != len(l.tokens)-1 {
		return false
	}
	if l.lastOpening < 2 || l.tokens[i].kind != tRPAREN || l.tokens[l.lastOpening-1].kind != tIDENT {
		return false
	}
	switch before := &l.tokens[l.lastOpening-2]; before.kind {
	case tIDENT:
		return !before.is(wordRecord)
	case tGT, tSHR, tUSHR, tRBRACKET:
		return true
	default:
		return before.kind.isPrimitive() || before.kind.isModifier()
	}
}

// skipBody emits the brace at i with its partner, and returns the offset after that. Without a partner it emits only the first.
func (l *lexer) skipBody(i int) int {
	end := l.closingBrace(i)
	l.separator(tLBRACE, i)
	if end < 0 {
		l.skips = false // which keeps a file full of open braces linear
		return i + 1
	}
	l.flags = endsSkipped
	l.separator(tRBRACE, end)
	l.skipped++
	return end + 1
}

// shapesBraces has the bytes that begin or end a block, a comment or a literal.
var shapesBraces = [256]bool{'{': true, '}': true, '/': true, '"': true, '\'': true}

// closingBrace returns the offset of the partner of the brace at i, or -1.
func (l *lexer) closingBrace(i int) int {
	src, depth := l.src, 0
	for ; i < len(src); i++ {
		if !shapesBraces[src[i]] {
			continue
		}
		switch c := src[i]; {
		case c == '{':
			depth++
		case c == '}':
			if depth--; depth == 0 {
				return i
			}
		case c == '/' && l.at(i+1) == '/':
			i = l.lineEnd(i)
		case c == '/' && l.at(i+1) == '*':
			length := bytes.Index(src[i+2:], []byte("*/"))
			if length < 0 {
				return -1
			}
			i += length + 3
		case c == '"' && l.at(i+1) == '"' && l.at(i+2) == '"':
			i = closingQuote(src, i+3, `"""`)
		case c == '"':
			i = closingQuote(src, i+1, `"`)
		case c == '\'':
			i = closingQuote(src, i+1, `'`)
		}
	}
	return -1
}

// closingQuote returns the offset of the last byte of the first quote from i on that is not escaped, or the end of src.
func closingQuote(src []byte, i int, quote string) int {
	for ; i < len(src); i++ {
		if src[i] == '\\' {
			i++
		} else if src[i] == quote[0] && bytes.HasPrefix(src[i:], []byte(quote)) {
			return i + len(quote) - 1
		}
	}
	return len(src)
}

package parser

import (
	"github.com/antlr4-go/antlr/v4"

	"elvisc/frontend/source"
)

// A stream is the parser's place among the tokens. It has those methods of
// antlr.TokenStream that a parser without AdaptivePredict calls.
type stream struct {
	antlr.TokenStream
	tokens []token
	at     int        // the index of the next token
	next   kind       // its kind as the grammar sees it: retagged, or a marker before it
	end    source.Pos // of the last token that was consumed
}

// LA returns the kind of the next token; the grammar looks no further.
func (s *stream) LA(int) int { return int(s.next) }

// LT returns the next token in ANTLR's form. Only a failing rule asks for it.
func (s *stream) LT(int) antlr.Token {
	t := s.peek(0)
	return antlr.NewCommonToken(new(antlr.TokenSourceCharStreamPair), int(s.next), antlr.TokenDefaultChannel, int(t.start), int(t.end-1))
}

// Seek makes the token at index the next one.
func (s *stream) Seek(index int) {
	s.at = index
	if index < len(s.tokens) {
		s.next = s.tokens[index].kind
	}
}

// advance consumes the next token or marker.
func (s *stream) advance() {
	if !s.next.isMarker() {
		s.end = s.tokens[s.at].end
		s.at++
	}
	s.next = s.tokens[s.at].kind
}

// peek returns the token n places after the next one.
func (s *stream) peek(n int) *token { return &s.tokens[s.at+n] }

// last returns the token that was consumed last.
func (s *stream) last() *token { return &s.tokens[s.at-1] }

// splitAngle consumes the first character of a token such as >> where type
// arguments end (JLS 3.5), and reports whether the next token is of that sort.
func (s *stream) splitAngle() bool {
	t := s.peek(0)
	switch s.next {
	case tSHR:
		t.kind = tGT
	case tUSHR:
		t.kind = tSHR
	case tGE:
		t.kind = tASSIGN
	case tSHR_ASSIGN:
		t.kind = tGE
	case tUSHR_ASSIGN:
		t.kind = tSHR_ASSIGN
	default:
		return false
	}
	t.start++
	s.end, s.next = t.start, t.kind
	return true
}

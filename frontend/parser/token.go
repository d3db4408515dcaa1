package parser

import (
	"strings"

	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

// A kind is one of the token types of Java.g4.
type kind int16

// A token is a piece of the source text.
type token struct {
	kind       kind
	flags      tokenFlags
	start, end source.Pos
	// value is the name of an identifier, the index of a literal's value, or the
	// index of the token that closes an opening bracket (0 if none does).
	value int32
}

type tokenFlags uint8

const (
	afterDeprecatedTag tokenFlags = 1 << iota // the documentation comment before it has @deprecated
	isDecimal                                 // an integer literal that a minus sign joins
	needsMinus                                // 2147483648 or 9223372036854775808L
	isScanned                                 // a < whose value is known
	endsSkipped                               // a } before which the lexer has passed over a body
)

// padding is the number of EOF tokens at the end, so that looking a few tokens ahead needs no test.
const padding = 4

func (t *token) name() name.Name { return name.Name(t.value) }

// is reports whether t is the identifier word.
func (t *token) is(word name.Name) bool { return t.kind == tIDENT && t.name() == word }

func (k kind) isMarker() bool    { return k >= tDONE }
func (k kind) isKeyword() bool   { return k >= tTRUE && k <= tWHILE }
func (k kind) isLiteral() bool   { return k >= tINT_LITERAL && k <= tNULL }
func (k kind) isPrimitive() bool { return k >= tBOOLEAN && k <= tVOID } // void included
func (k kind) isModifier() bool  { return k >= tPUBLIC && k <= tDEFAULT }
func (k kind) isBang() bool      { return k == tBANG || k == tBANG_BEFORE_BANG }
func (k kind) isOpening() bool   { return k == tLPAREN || k == tLBRACKET || k == tLBRACE }
func (k kind) isClosing() bool   { return k == tRPAREN || k == tRBRACKET || k == tRBRACE }

// spelling returns the text of a keyword, separator or operator.
func (k kind) spelling() string { return strings.Trim(spellings[k], "'") }

// The contextual keywords (JLS 3.9), and the as of as?.
var (
	wordAs         = name.Of("as")
	wordExports    = name.Of("exports")
	wordModule     = name.Of("module")
	wordNon        = name.Of("non")
	wordOpen       = name.Of("open")
	wordOpens      = name.Of("opens")
	wordPermits    = name.Of("permits")
	wordProvides   = name.Of("provides")
	wordRecord     = name.Of("record")
	wordRequires   = name.Of("requires")
	wordSealed     = name.Of("sealed")
	wordTo         = name.Of("to")
	wordTransitive = name.Of("transitive")
	wordUses       = name.Of("uses")
	wordVar        = name.Of("var")
	wordWhen       = name.Of("when")
	wordWith       = name.Of("with")
	wordYield      = name.Of("yield")
)

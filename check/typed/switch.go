package typed

import (
	"elvisc/check/constant"
	"elvisc/check/types"
	"elvisc/frontend/source"
)

// SwitchKind says how a switch tells its cases apart.
type SwitchKind uint8

// The kinds of switch. One that has `case null` but no pattern keeps its plain kind.
const (
	IntSwitch    SwitchKind = iota // char, byte, short, int or a box of one
	StringSwitch                   // String
	EnumSwitch                     // an enum class
	TypeSwitch                     // any switch with a pattern, or on any other type
)

// A SwitchBlock is the part that switch statements and expressions share.
type SwitchBlock struct {
	Selector Expr
	Cases    []*Case
	Kind     SwitchKind
	Brace    source.Pos // the closing one

	HasNull, HasDefault bool
	// Unconditional: an unguarded pattern matches every value of the selector.
	Unconditional bool
	// MustCover: it has to be exhaustive, being an expression or an enhanced
	// statement (JLS 14.11.2). With no default and no unconditional pattern, it
	// then throws where nothing matches.
	MustCover bool
}

// A Case is one `case ...:`, `default:` or rule. In a switch statement no break
// is added after a rule's body.
type Case struct {
	StmtInfo
	IsRule bool
	Labels []Label
	Guard  Expr // nil if there is none
	Body   []Stmt
	// Completes: Body can complete normally (JLS 14.22). Flow analysis sets it.
	Completes bool
}

// LabelKind is the form of a Label.
type LabelKind uint8

// The forms of label.
const (
	DefaultLabel LabelKind = iota
	NullLabel
	ConstantLabel
	EnumLabel
	PatternLabel
)

// A Label is one label of a case.
type Label struct {
	Kind    LabelKind
	Pos     source.Pos
	Value   constant.Value // of a ConstantLabel, in the type that it was written with
	Source  Expr           // ... and its expression
	Enum    *types.Field   // of an EnumLabel
	Pattern Pattern
}

// PatternInfo is what every pattern has.
type PatternInfo struct {
	Pos  source.Pos
	Type types.Type // the type that it tests for; for var and _, that of the component
}

// Test returns the PatternInfo of the pattern that embeds it.
func (p *PatternInfo) Test() *PatternInfo { return p }

// A Pattern is a *TypePattern or a *RecordPattern.
type Pattern interface{ Test() *PatternInfo }

// TypePattern binds Local, which is nil for a lone underscore.
type TypePattern struct {
	PatternInfo
	Local *types.Local
	// Unconditional: it matches every value of the type that it is applied to (JLS 14.30.3).
	Unconditional bool
}

// RecordPattern matches a record, and then each component.
type RecordPattern struct {
	PatternInfo
	Record         *types.Class
	Components     []Pattern
	ComponentTypes []types.Type // as members of Type, projected upward
}

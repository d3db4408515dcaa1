package syntax

// An Op is a unary or binary operator.
type Op uint8

// The operators.
const (
	NoOp Op = iota
	Plus
	Minus
	Complement
	Not
	PreInc
	PreDec
	PostInc
	PostDec
	Mul
	Div
	Rem
	Add
	Sub
	Shl
	Shr
	Ushr
	Less
	Greater
	LessEq
	GreaterEq
	Eq
	NotEq
	BitAnd
	BitXor
	BitOr
	And
	Or
)

var opText = [...]string{
	"", "+", "-", "~", "!", "++", "--", "++", "--", "*", "/", "%", "+", "-", "<<", ">>", ">>>",
	"<", ">", "<=", ">=", "==", "!=", "&", "^", "|", "&&", "||",
}

func (op Op) String() string { return opText[op] }

// IsIncDec reports whether op is ++ or --.
func (op Op) IsIncDec() bool { return op >= PreInc && op <= PostDec }

// IsShift reports whether op is <<, >> or >>>.
func (op Op) IsShift() bool { return op >= Shl && op <= Ushr }

// IsComparison reports whether op is a relational or equality operator.
func (op Op) IsComparison() bool { return op >= Less && op <= NotEq }

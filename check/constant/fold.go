package constant

import (
	"cmp"
	"math"

	"elvisc/frontend/syntax"
)

// Unary returns op applied to x, which is already promoted.
func Unary(op syntax.Op, x Value) Value {
	switch {
	case op == syntax.Not:
		return OfBool(!x.Bool())
	case op == syntax.Complement:
		return OfInteger(x.Kind, ^x.bits)
	case op == syntax.Minus && x.isFloating():
		return OfFloating(x.Kind, -x.Float())
	case op == syntax.Minus:
		return OfInteger(x.Kind, -x.bits)
	}
	return x
}

// Binary returns x op y for promoted operands; see Sum for concatenation. Dividing an integer by zero
// gives no constant.
func Binary(op syntax.Op, x, y Value) Value {
	switch {
	case x.Kind == String:
		return compare(op, x.text, y.text)
	case x.isFloating() && op.IsComparison():
		return compare(op, x.Float(), y.Float())
	case x.isFloating():
		return OfFloating(x.Kind, floating(op, x.Float(), y.Float()))
	case op.IsComparison():
		return compare(op, x.bits, y.bits)
	case (op == syntax.Div || op == syntax.Rem) && y.bits == 0:
		return Value{}
	case op.IsShift():
		return shift(op, x, y.bits)
	}
	return OfInteger(x.Kind, integral(op, x.bits, y.bits))
}

func compare[T cmp.Ordered](op syntax.Op, x, y T) Value {
	switch op {
	case syntax.Less:
		return OfBool(x < y)
	case syntax.Greater:
		return OfBool(x > y)
	case syntax.LessEq:
		return OfBool(x <= y)
	case syntax.GreaterEq:
		return OfBool(x >= y)
	case syntax.Eq:
		return OfBool(x == y)
	}
	return OfBool(x != y)
}

// floating serves float too: a double is wide enough that rounding twice does no harm.
func floating(op syntax.Op, x, y float64) float64 {
	switch op {
	case syntax.Add:
		return x + y
	case syntax.Sub:
		return x - y
	case syntax.Mul:
		return x * y
	case syntax.Div:
		return x / y
	}
	return math.Mod(x, y)
}

// integral computes in 64 bits, which the caller cuts to the width of the type (JLS 15.17, 15.18.2, 15.22). A divisor is not
// zero.
func integral(op syntax.Op, x, y int64) int64 {
	switch op {
	case syntax.Add:
		return x + y
	case syntax.Sub:
		return x - y
	case syntax.Mul:
		return x * y
	case syntax.Div:
		return x / y
	case syntax.Rem:
		return x % y
	case syntax.BitAnd, syntax.And:
		return x & y
	case syntax.BitOr, syntax.Or:
		return x | y
	}
	return x ^ y
}

// shift uses only the low five bits of the distance for an int, and six for a long (JLS 15.19).
func shift(op syntax.Op, x Value, distance int64) Value {
	unsigned := uint64(x.bits)
	distance &= 63
	if x.Kind == Int {
		unsigned, distance = uint64(uint32(x.bits)), distance&31
	}
	switch op {
	case syntax.Shl:
		return OfInteger(x.Kind, x.bits<<distance)
	case syntax.Shr:
		return OfInteger(x.Kind, x.bits>>distance)
	}
	return OfInteger(x.Kind, int64(unsigned>>distance))
}

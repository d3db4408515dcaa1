// Package constant holds the values of constant expressions (JLS 15.29) and
// computes with them as the JVM would. It assumes that operands are well typed.
package constant

import "math"

// Kind is the type of a Value.
type Kind uint8

// The kinds. Those from Boolean to Double have the numbers of types.Kind.
const (
	None Kind = iota
	Boolean
	Byte
	Short
	Char
	Int
	Long
	Float
	Double
	String
)

// A Value is a constant. The zero Value means "not a constant". Values compare with ==.
type Value struct {
	Kind Kind
	bits int64
	text string
}

// OfBool returns a boolean constant.
func OfBool(b bool) Value {
	if b {
		return Value{Kind: Boolean, bits: 1}
	}
	return Value{Kind: Boolean}
}

// OfInteger returns n narrowed to an integral kind, or to Boolean.
func OfInteger(kind Kind, n int64) Value {
	switch kind {
	case Boolean:
		return OfBool(n != 0)
	case Byte:
		n = int64(int8(n))
	case Short:
		n = int64(int16(n))
	case Char:
		n = int64(uint16(n))
	case Int:
		n = int64(int32(n))
	}
	return Value{Kind: kind, bits: n}
}

// OfFloating returns f rounded to Float or Double.
func OfFloating(kind Kind, f float64) Value {
	switch {
	case f != f:
		return Value{Kind: kind, bits: 0x7ff8000000000000} // Java's one NaN
	case kind == Float:
		f = float64(float32(f))
	}
	return Value{Kind: kind, bits: int64(math.Float64bits(f))}
}

// OfString returns a string constant, given in modified UTF-8.
func OfString(s string) Value { return Value{Kind: String, text: s} }

// IsValid reports whether v is a constant.
func (v Value) IsValid() bool { return v.Kind != None }

// Bool returns a Boolean's value.
func (v Value) Bool() bool { return v.bits != 0 }

// Int returns the value of an integral constant, or 0 or 1 for a Boolean.
func (v Value) Int() int64 { return v.bits }

// Float returns the value of a Float or Double.
func (v Value) Float() float64 { return math.Float64frombits(uint64(v.bits)) }

func (v Value) isFloating() bool { return v.Kind == Float || v.Kind == Double }

// Convert returns v cast to kind (JLS 5.1.2, 5.1.3).
func (v Value) Convert(kind Kind) Value {
	switch {
	case v.Kind == kind:
		return v
	case kind == String:
		return OfString(v.Text())
	case kind == Float && !v.isFloating():
		return OfFloating(Float, float64(float32(v.bits)))
	case kind == Double && !v.isFloating():
		return OfFloating(Double, float64(v.bits))
	case kind == Float || kind == Double:
		return OfFloating(kind, v.Float())
	case !v.isFloating():
		return OfInteger(kind, v.bits)
	case kind == Long:
		return OfInteger(Long, saturate(v.Float(), math.MinInt64, math.MaxInt64))
	}
	return OfInteger(kind, saturate(v.Float(), math.MinInt32, math.MaxInt32))
}

// saturate converts f to an integer between low and high. NaN becomes zero (JLS 5.1.3).
func saturate(f float64, low, high int64) int64 {
	switch {
	case f != f:
		return 0
	case f <= float64(low):
		return low
	case f >= float64(high):
		return high
	}
	return int64(f)
}

// Fits reports whether v is an int or narrower whose value kind can hold (JLS 5.2).
func (v Value) Fits(kind Kind) bool {
	return v.Kind >= Byte && v.Kind <= Int && kind >= Byte && kind <= Int && OfInteger(kind, v.bits).bits == v.bits
}

package constant

import (
	"math"
	"strconv"
	"strings"
)

// Text returns v after string conversion (JLS 5.1.11), in modified UTF-8.
func (v Value) Text() string {
	switch v.Kind {
	case String:
		return v.text
	case Boolean:
		return strconv.FormatBool(v.Bool())
	case Char:
		return charText(uint16(v.bits))
	case Float:
		return floatText(v.Float(), 32)
	case Double:
		return floatText(v.Float(), 64)
	}
	return strconv.FormatInt(v.bits, 10)
}

func charText(c uint16) string {
	switch {
	case c != 0 && c < 0x80:
		return string([]byte{byte(c)})
	case c < 0x800:
		return string([]byte{0xc0 | byte(c>>6), 0x80 | byte(c&0x3f)})
	}
	return string([]byte{0xe0 | byte(c>>12), 0x80 | byte(c>>6&0x3f), 0x80 | byte(c&0x3f)})
}

// floatText follows the specification of Double.toString: the shortest decimal
// that tells f from its neighbours, but the closest one of two digits or more.
func floatText(f float64, size int) string {
	switch {
	case f != f:
		return "NaN"
	case math.IsInf(f, 1):
		return "Infinity"
	case math.IsInf(f, -1):
		return "-Infinity"
	}
	if a := math.Abs(f); a == 0 || a >= 1e-3 && a < 1e7 {
		s := strconv.FormatFloat(f, 'f', -1, size)
		if !strings.Contains(s, ".") {
			s += ".0"
		}
		return s
	}
	s := strconv.FormatFloat(f, 'e', -1, size)
	if !strings.Contains(s, ".") {
		s = strconv.FormatFloat(f, 'e', 1, size)
	}
	digits, exponent, _ := strings.Cut(s, "e")
	n, _ := strconv.Atoi(exponent)
	return digits + "E" + strconv.Itoa(n)
}

// A Sum concatenates constants. It extends its last result in place, so that a
// long chain of terms takes linear time.
type Sum struct{ last *strings.Builder }

// MaxText limits a folded string, which can double with each declaration. A class file holds far less.
const MaxText = 1 << 20

// Concat returns x + y after string conversion, or no constant if that is longer than MaxText.
func (s *Sum) Concat(x, y Value) Value {
	left, right := x.Text(), y.Text()
	if len(left)+len(right) > MaxText {
		return Value{}
	}
	if s.last == nil || s.last.String() != left {
		s.last = new(strings.Builder)
		s.last.Grow(len(left) + len(right))
		s.last.WriteString(left)
	}
	s.last.WriteString(right)
	return OfString(s.last.String())
}

package present

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"elvisc/check/types"
)

// Field writes the declaration of f with the type t, and with its value if it is a constant.
func (n Namer) Field(f *types.Field, t types.Type) string {
	text := Modifiers(f.Flags) + n.Type(t) + " " + f.Name.String()
	if value := literal(f); value != "" {
		text += " = " + value
	}
	return text
}

// literal returns the value of a constant field as an expression, and "" for another field.
func literal(f *types.Field) string {
	value := f.Constant()
	if !value.IsValid() {
		return ""
	}
	text := value.Text()
	switch kind := f.Type.Kind(); {
	case kind == types.ClassKind:
		return quote(text, '"')
	case kind == types.CharKind:
		return quote(text, '\'')
	case kind == types.LongKind:
		return text + "L"
	case strings.ContainsAny(text, "IN"): // infinite, or not a number
		text = map[string]string{"Infinity": "1.0", "-Infinity": "-1.0", "NaN": "0.0"}[text]
		if kind == types.FloatKind {
			text += "f"
		}
		return text + " / 0"
	case kind == types.FloatKind:
		return text + "f"
	}
	return text
}

// quote writes text, which is in the JVM's modified UTF-8, as a literal.
func quote(text string, delimiter rune) string {
	var b strings.Builder
	b.WriteRune(delimiter)
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		switch {
		case strings.HasPrefix(text, "\xc0\x80"):
			r, size = 0, 2
		case size == 1 && text[0] == 0xed && len(text) >= 3: // a surrogate
			r, size = 0xd000|rune(text[1]&0x3f)<<6|rune(text[2]&0x3f), 3
		}
		switch text = text[size:]; {
		case r == delimiter || r == '\\':
			b.WriteString(`\` + string(r))
		case r == '\n':
			b.WriteString(`\n`)
		case r < ' ':
			fmt.Fprintf(&b, `\%03o`, r)
		case r > '~' && r <= 0xffff:
			fmt.Fprintf(&b, `\u%04x`, r)
		default:
			b.WriteRune(r)
		}
	}
	b.WriteRune(delimiter)
	return b.String()
}

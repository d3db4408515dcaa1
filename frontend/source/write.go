package source

import (
	"bytes"
	"fmt"
	"unicode/utf16"
	"unicode/utf8"
)

// Encode turns text, an edited copy of f.Text, into bytes with the encoding
// and the byte-order mark that f had.
func (f *File) Encode(text []byte) ([]byte, error) {
	if f.charset.codec != nil && bytes.IndexByte(text, unmappable) >= 0 {
		return nil, fmt.Errorf("%s has bytes that are not valid in %s", f.Path, f.Encoding())
	}
	data, err := f.charset.encode(text)
	if err != nil {
		return nil, fmt.Errorf("cannot write %s as %s: %w", f.Path, f.Encoding(), err)
	}
	return append([]byte(f.mark), data...), nil
}

// Encode turns text into bytes in an encoding that Decode takes, without a byte-order mark.
func Encode(text []byte, encoding string) ([]byte, error) {
	cs, err := lookupCharset(encoding)
	if err != nil {
		return nil, err
	}
	return cs.encode(text)
}

// EscapeNonASCII writes all but the ASCII characters of text as Unicode escapes
// (JLS 3.3), so that any encoding can hold it.
func EscapeNonASCII(text string) string {
	var out []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		if unit < utf8.RuneSelf {
			out = append(out, byte(unit))
		} else {
			out = fmt.Appendf(out, `\u%04x`, unit)
		}
	}
	return string(out)
}

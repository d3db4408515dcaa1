package classfile

import (
	"encoding/binary"
	"unicode/utf16"
	"unicode/utf8"
)

// Modified returns s in modified UTF-8 (JVMS 4.4.7). It converts NUL and
// four-byte sequences and passes the rest, so s may be in either encoding.
func Modified(s string) string {
	i := 0
	// Skip eight bytes at a time while all are ASCII and none is NUL.
	for ; i+8 <= len(s); i += 8 {
		const ones, highBits = 0x0101010101010101, 0x8080808080808080
		if w := binary.LittleEndian.Uint64([]byte(s[i : i+8])); (w|(w-ones))&highBits != 0 {
			break
		}
	}
	for i < len(s) && s[i]-1 < 0xEF {
		i++
	}
	if i == len(s) {
		return s
	}
	b := append(make([]byte, 0, len(s)+8), s[:i]...)
	for i < len(s) {
		switch c := s[i]; {
		case c == 0:
			b = append(b, 0xC0, 0x80)
			i++
		case c >= 0xF0:
			r, size := utf8.DecodeRuneInString(s[i:])
			high, low := utf16.EncodeRune(r)
			b = appendUnit(appendUnit(b, high), low)
			i += size
		default:
			b = append(b, c)
			i++
		}
	}
	return string(b)
}

func appendUnit(b []byte, u rune) []byte {
	return append(b, 0xE0|byte(u>>12), 0x80|byte(u>>6)&0x3F, 0x80|byte(u)&0x3F)
}

// FitsPool reports whether s is short enough to be a pool entry.
func FitsPool(s string) bool {
	return len(s) <= MaxStringSize/2 || len(Modified(s)) <= MaxStringSize
}

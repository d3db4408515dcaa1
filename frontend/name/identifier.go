package name

import "unicode"

// IsStart reports whether an identifier can begin with r, as
// Character.isJavaIdentifierStart does in Java 25 (JLS 3.8).
func IsStart(r rune) bool {
	return unicode.In(r, unicode.L, unicode.Nl, unicode.Sc, unicode.Pc) || within(r, newerStarts[:])
}

// IsPart reports whether an identifier can go on with r.
func IsPart(r rune) bool {
	return IsStart(r) || unicode.In(r, unicode.Nd, unicode.Mc, unicode.Mn) || IsIgnorable(r) || within(r, newerParts[:])
}

// IsIgnorable reports whether r may stand in an identifier without being part of its name.
func IsIgnorable(r rune) bool {
	return r <= 0x08 || r >= 0x0E && r <= 0x1B || r >= 0x7F && r <= 0x9F || r > 0x9F && unicode.Is(unicode.Cf, r)
}

// IsWord reports whether s has the form of an identifier. A keyword has it too.
func IsWord(s string) bool {
	for i, r := range s {
		if !IsPart(r) || i == 0 && !IsStart(r) {
			return false
		}
	}
	return s != ""
}

// A block is the characters from first to last.
type block struct{ first, last rune }

func within(r rune, sorted []block) bool {
	for _, b := range sorted {
		if r <= b.last {
			return r >= b.first
		}
	}
	return false
}

// Java 25 has Unicode 16.0, and Go's tables have 15.0. These are the letters, and
// the digits and marks, that were added in between.
var (
	newerStarts = [...]block{
		{0x1C89, 0x1C8A}, {0xA7CB, 0xA7CD}, {0xA7DA, 0xA7DC}, {0x105C0, 0x105F3}, {0x10D4A, 0x10D65}, {0x10D6F, 0x10D85},
		{0x10EC2, 0x10EC4}, {0x11380, 0x11389}, {0x1138B, 0x1138B}, {0x1138E, 0x1138E}, {0x11390, 0x113B5}, {0x113B7, 0x113B7},
		{0x113D1, 0x113D1}, {0x113D3, 0x113D3}, {0x11BC0, 0x11BE0}, {0x13460, 0x143FA}, {0x16100, 0x1611D}, {0x16D40, 0x16D6C},
		{0x18CFF, 0x18CFF}, {0x1E5D0, 0x1E5ED}, {0x1E5F0, 0x1E5F0}, {0x2EBF0, 0x2EE5D},
	}
	newerParts = [...]block{
		{0x0897, 0x0897}, {0x10D40, 0x10D49}, {0x10D69, 0x10D6D}, {0x10EFC, 0x10EFC}, {0x113B8, 0x113C0}, {0x113C2, 0x113C2},
		{0x113C5, 0x113C5}, {0x113C7, 0x113CA}, {0x113CC, 0x113D0}, {0x113D2, 0x113D2}, {0x113E1, 0x113E2}, {0x116D0, 0x116E3},
		{0x11BF0, 0x11BF9}, {0x11F5A, 0x11F5A}, {0x1611E, 0x16139}, {0x16D70, 0x16D79}, {0x1CCF0, 0x1CCF9}, {0x1E5EE, 0x1E5EF},
		{0x1E5F1, 0x1E5FA},
	}
)

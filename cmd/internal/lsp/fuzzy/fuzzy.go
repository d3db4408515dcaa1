// Package fuzzy says how well a few typed letters fit a name.
package fuzzy

import "strings"

// A Fit is a degree of fitting. A higher one is better.
type Fit int

// The degrees, with what fits ArrayList in each.
const (
	None      Fit = iota
	Inside        // list: the name has it from the start of a later word
	Humps         // AL, ArLi: it is starts of the name's words, from the first on
	OtherCase     // arr
	Prefix        // Arr, and nothing at all
	Exact
)

// Match returns how typed fits a name.
func Match(typed, name string) Fit {
	switch {
	case len(typed) > len(name):
		return None
	case typed == name:
		return Exact
	case strings.HasPrefix(name, typed):
		return Prefix
	case strings.EqualFold(name[:len(typed)], typed):
		return OtherCase
	case lower(typed[0]) == lower(name[0]) && fitsHumps(typed, name):
		return Humps
	}
	for at := nextWord(name, 1); len(typed) > 2 && at+len(typed) <= len(name); at = nextWord(name, at+1) {
		if strings.EqualFold(name[at:at+len(typed)], typed) {
			return Inside
		}
	}
	return None
}

// fitsHumps reports whether each letter of typed goes on with the word of the one before, or starts a later word.
func fitsHumps(typed, name string) bool {
	at := 1
	for i := 1; i < len(typed); i++ {
		goesOn := at < len(name) && (name[at] == typed[i] || lower(name[at]) == typed[i])
		if !goesOn {
			at = nextWord(name, at)
			for at < len(name) && lower(name[at]) != lower(typed[i]) {
				at = nextWord(name, at+1)
			}
		}
		if at++; at > len(name) {
			return false
		}
	}
	return true
}

// nextWord returns the start of the first word at or after from, which is at least 1, or else the end.
func nextWord(name string, from int) int {
	for ; from < len(name); from++ {
		before, capital := name[from-1], lower(name[from]) != name[from]
		endsAcronym := from+1 < len(name) && name[from+1] >= 'a' && name[from+1] <= 'z'
		if before == '_' || capital && (lower(before) == before || endsAcronym) {
			return from
		}
	}
	return len(name)
}

func lower(c byte) byte {
	if c >= 'A' && c <= 'Z' {
		return c + 'a' - 'A'
	}
	return c
}

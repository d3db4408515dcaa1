package options

import (
	"slices"
	"strings"

	"elvisc/frontend/diag"
)

// The keys of -Xlint, with spaces between them.
const (
	// javacKeys are those that -Xlint:all turns on.
	javacKeys = "auxiliaryclass cast classfile dangling-doc-comments dep-ann deprecation divzero empty exports " +
		"fallthrough finally identity incubating lossy-conversions missing-explicit-ctor module opens options " +
		"output-file-clash overloads overrides path preview processing rawtypes removal requires-automatic " +
		"requires-transitive-automatic restricted serial static strictfp synchronization text-blocks this-escape " +
		"try unchecked varargs"
	// operatorKeys fire only on the null-safe operators.
	operatorKeys = "elvis-types null-chain null-redundant"
	// namedKeys fire on plain Java where javac is silent, so they must be asked for by name.
	namedKeys = "conditional-types nullness"

	defaultKeys = "identity incubating module opens options removal requires-transitive-automatic " +
		operatorKeys
)

// IsLintKey reports whether -Xlint knows a key.
func IsLintKey(key string) bool { return oneOf(key, javacKeys+" "+operatorKeys+" "+namedKeys) == nil }

func (o *Options) addLints(list string) error {
	words, err := commaList(list)
	for _, word := range words {
		if word != "all" && word != "none" && !IsLintKey(strings.TrimPrefix(word, "-")) {
			return errValue
		}
	}
	for _, word := range words {
		o.lintWords = append(o.lintWords, strings.Replace(word, "synchronization", "identity", 1)) // its former name
	}
	return err
}

// lints returns the keys that are on. As in javac the order of the words does
// not matter: all or none sets the start, and key beats -key.
func (o *Options) lints(jdk int) diag.Lints {
	const firstKeepingLintsUnderNoWarn = 25
	start := defaultKeys
	switch {
	case slices.Contains(o.lintWords, "all"):
		start = javacKeys + " " + operatorKeys
	case slices.Contains(o.lintWords, "none") || o.NoWarn && jdk < firstKeepingLintsUnderNoWarn:
		start = ""
	default:
		if o.Source >= 9 {
			start += " dep-ann"
		}
		if o.Source >= 17 {
			start += " strictfp"
		}
		if !o.Preview { // who asks for previews is told of them by a note
			start += " preview"
		}
	}
	lints := diag.Lints{}
	for key := range strings.FieldsSeq(start) {
		lints[key] = true
	}
	for _, word := range o.lintWords {
		if key, off := strings.CutPrefix(word, "-"); off {
			lints[key] = slices.Contains(o.lintWords, key)
		} else {
			lints[key] = true
		}
	}
	return lints
}

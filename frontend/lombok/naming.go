package lombok

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A naming is how the methods for one field are named and declared: @Accessors, over the configuration.
type naming struct {
	fluent, chain, final bool
	prefixes             []string
	isBoolean            bool // the field's type is boolean, which is not Boolean
	noIsPrefix, beanSpec bool
}

// naming looks at the field's annotation, then at those of the classes around it, then at the configuration.
func (c *class) naming(f *field) naming {
	var found []*annotation
	if a := f.notes.find(accessorsName); a != nil {
		found = append(found, a)
	}
	for around := c; around != nil; around = around.outer {
		if a := around.notes.find(accessorsName); a != nil {
			found = append(found, a)
		}
	}
	if c.Version < cascadingAccessors {
		found = found[:min(len(found), 1)]
	}
	n := naming{
		fluent: c.config.is(keyFluent), final: c.config.is(keyMakeFinal), prefixes: c.config.values[keyPrefix],
		isBoolean: primitiveName(f.typ) == "boolean", noIsPrefix: c.config.is(keyNoIsPrefix), beanSpec: c.config.text(keyCapitalization) == "beanspec",
	}
	for _, a := range slices.Backward(found) {
		n.fluent, n.final = a.boolean("fluent", n.fluent), a.boolean("makeFinal", n.final)
		if a.sets("prefix") {
			n.prefixes = a.strs("prefix")
		}
	}
	n.chain = c.config.isOr(keyChain, n.fluent)
	for _, a := range slices.Backward(found) {
		n.chain = a.boolean("chain", n.chain)
	}
	return n
}

// base returns a field's name without its prefix, or "" if there are prefixes and none fits.
// After a prefix that ends in a letter, no lower-case letter may follow: pUpper has the prefix p, and plower has not.
func (n naming) base(field string) string {
	if len(n.prefixes) == 0 {
		return field
	}
	for _, prefix := range n.prefixes {
		if prefix == "" {
			return field
		}
		rest, found := strings.CutPrefix(field, prefix)
		last, _ := utf8.DecodeLastRuneInString(prefix)
		first, size := utf8.DecodeRuneInString(rest)
		if found && rest != "" && (!unicode.IsLetter(last) || !unicode.IsLower(first)) {
			return string(unicode.ToLower(first)) + rest[size:]
		}
	}
	return ""
}

// stripped is base for the name of a parameter, which keeps a name that fits no prefix.
func (n naming) stripped(field string) string {
	if base := n.base(field); base != "" {
		return base
	}
	return field
}

// join returns a prefix and a word as one name: getSize.
func (n naming) join(prefix, word string) string {
	if prefix == "" || word == "" {
		return word
	}
	_, size := utf8.DecodeRuneInString(word)
	if second, _ := utf8.DecodeRuneInString(word[size:]); n.beanSpec && unicode.IsUpper(second) {
		return prefix + word
	}
	return prefix + titleCase(word)
}

func titleCase(word string) string {
	if first, size := utf8.DecodeRuneInString(word); unicode.IsLower(first) {
		return string(unicode.ToTitle(first)) + word[size:]
	}
	return word
}

// withoutIs returns what follows the `is` in the name of a boolean field such as isOpen, or "".
func (n naming) withoutIs(base string) string {
	rest, found := strings.CutPrefix(base, "is")
	if first, _ := utf8.DecodeRuneInString(rest); !n.isBoolean || !found || unicode.IsLower(first) {
		return ""
	}
	return rest
}

// A verb is what the name of an accessor begins and ends with.
type verb struct {
	prefix, forBoolean, suffix string
	mayBeFluent                bool
}

func verbOf(annotation string) verb {
	switch annotation {
	case getterName:
		return verb{"get", "is", "", true}
	case setterName:
		return verb{"set", "set", "", true}
	case withName:
		return verb{"with", "with", "", false}
	}
	return verb{"with", "with", "By", false}
}

// method returns the name of a field's accessor, or "" if no prefix fits the field.
func (n naming) method(v verb, field string) string {
	if n.noIsPrefix {
		n.isBoolean = false
	}
	switch base := n.base(field); {
	case base == "" || n.fluent && v.mayBeFluent:
		return base
	case n.withoutIs(base) != "":
		return v.forBoolean + n.withoutIs(base) + v.suffix
	case n.isBoolean:
		return n.join(v.forBoolean, base) + v.suffix
	default:
		return n.join(v.prefix, base) + v.suffix
	}
}

// synonyms returns all the names under which a field's accessor may be written already.
func (n naming) synonyms(v verb, field string) []string {
	base := n.base(field)
	if base == "" {
		return nil
	} else if !n.isBoolean {
		return []string{n.method(v, field)}
	}
	var names []string
	for _, word := range []string{base, n.withoutIs(base)} {
		if word != "" && n.fluent && v.mayBeFluent {
			names = append(names, word)
		} else if word != "" {
			names = append(names, n.join(v.prefix, word)+v.suffix, n.join(v.forBoolean, word)+v.suffix)
		}
	}
	return names
}

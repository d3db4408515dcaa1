package lombok

import (
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"elvisc/frontend/syntax"
)

// java returns a template with its arguments in the place of #1 to #9.
func java(template string, args ...string) string {
	var b strings.Builder
	b.Grow(2 * len(template))
	for {
		before, after, found := strings.Cut(template, "#")
		if b.WriteString(before); !found {
			return b.String()
		}
		b.WriteString(args[after[0]-'1'])
		template = after[1:]
	}
}

// keywordMark goes before a keyword that is to be a name, until the text is parsed:
// the method that adds to `@Singular List<String> imports` is named import.
const keywordMark = "ǂǂ"

// id returns a name as generated text must have it.
func id(word string) string {
	if isKeyword(word) {
		return keywordMark + word
	}
	return word
}

// quote returns a string literal.
func quote(s string) string {
	var b strings.Builder
	b.WriteByte('"')
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			b.WriteByte('\\')
			b.WriteRune(r)
		case r < ' ':
			fmt.Fprintf(&b, `\%03o`, r)
		default:
			b.WriteRune(r)
		}
	}
	b.WriteByte('"')
	return b.String()
}

// fromModifiedUTF8 decodes the text of a literal (JVMS 4.4.7).
func fromModifiedUTF8(s string) string {
	if utf8.ValidString(s) {
		return s
	}
	var units []uint16
	for i := 0; i < len(s); {
		unit, size := uint16(s[i]), 1
		if unit >= 0xE0 {
			unit, size = unit&0x0F, 3
		} else if unit >= 0xC0 {
			unit, size = unit&0x1F, 2
		}
		for _, b := range []byte(s[i+1 : min(i+size, len(s))]) {
			unit = unit<<6 | uint16(b&0x3F)
		}
		units, i = append(units, unit), i+size
	}
	return string(utf16.Decode(units))
}

// written returns the source of a node that the parser made from this file.
func (x *expander) written(n syntax.Node) string {
	return string(x.tree.Source.Text[n.Where().Start:n.Where().End])
}

func (x *expander) spellAnnotations(list []*syntax.Annotation) string {
	text := ""
	for _, a := range list {
		text += x.written(a) + " "
	}
	return text
}

// spell returns a written type as Java. Its source will not do, as brackets may follow a variable's name.
func (x *expander) spell(t syntax.Expr) string {
	switch t := t.(type) {
	case *syntax.Ident:
		return t.Name.String()
	case *syntax.Select:
		return x.spell(t.X) + "." + t.Name.String()
	case *syntax.PrimitiveType:
		return primitiveName(t)
	case *syntax.TypeApply:
		return x.spell(t.Type) + angled(x.spellAll(t.Args))
	case *syntax.ArrayType:
		brackets := ""
		var element syntax.Expr = t
		for array := t; array != nil; array, _ = element.(*syntax.ArrayType) {
			if len(array.Annotations) > 0 {
				brackets += " " + x.spellAnnotations(array.Annotations)
			}
			brackets, element = brackets+"[]", array.Elem
		}
		return x.spell(element) + brackets
	case *syntax.Wildcard:
		if t.Bound == nil {
			return "?"
		} else if t.IsSuper {
			return "? super " + x.spell(t.Bound)
		}
		return "? extends " + x.spell(t.Bound)
	case *syntax.AnnotatedType:
		if qualified, ok := t.Type.(*syntax.Select); ok {
			return x.spell(qualified.X) + "." + x.spellAnnotations(t.Annotations) + qualified.Name.String()
		}
		return x.spellAnnotations(t.Annotations) + x.spell(t.Type)
	}
	return x.written(t)
}

func (x *expander) spellAll(list []syntax.Expr) []string { return each(list, x.spell) }

// declareTypeParams returns the declarations of type parameters.
func (x *expander) declareTypeParams(list []*syntax.TypeParam) []string {
	return each(list, func(p *syntax.TypeParam) string {
		if len(p.Bounds) == 0 {
			return p.Name.String()
		}
		return p.Name.String() + " extends " + strings.Join(x.spellAll(p.Bounds), " & ")
	})
}

func typeParamNames(list []*syntax.TypeParam) []string {
	return each(list, func(p *syntax.TypeParam) string { return p.Name.String() })
}

// angled returns a list in angle brackets, or "" for an empty one.
func angled(list []string) string {
	if len(list) == 0 {
		return ""
	}
	return "<" + commas(list) + ">"
}

func commas(list []string) string { return strings.Join(list, ", ") }

func each[T any](list []T, text func(T) string) []string {
	texts := make([]string, len(list))
	for i, element := range list {
		texts[i] = text(element)
	}
	return texts
}

// when returns text if a condition holds, and else "".
func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

package lombok

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// fieldNameConstants gives a class a member type with a constant for each field, or completes the one that is written.
func (s site) fieldNameConstants(a *annotation) {
	if !s.requireKind(a, diag.LombokOnAllButInterfaces, syntax.PlainClass, syntax.EnumClass, syntax.RecordClass) || !s.requireStatic(a) {
		return
	}
	level, asEnum, onlyIncluded := a.access("level", public), a.boolean("asEnum", false), a.boolean("onlyExplicitlyIncluded", false)
	fields := slices.DeleteFunc(slices.Clone(s.fields), func(f *field) bool {
		return f.notes.has(a.name+exclude) || !f.notes.has(a.name+include) && (onlyIncluded || !f.isOrdinary())
	})
	if level == none || len(fields) == 0 {
		s.warn(diag.LombokNoConstants)
		return
	}
	simple := cmp.Or(a.identifier("innerTypeName", ""), s.config.text(keyNamesType), "Fields")
	holder := s.memberClass(simple)
	switch {
	case holder == nil && asEnum:
		holder = s.addClass(string(level) + "enum " + simple)
	case holder == nil:
		holder = s.addClass(string(level) + "static final class " + simple)
	case asEnum != (holder.decl.Kind == syntax.EnumClass) || !holder.isStatic():
		s.report(diag.LombokMisuse, holder.decl.At, diag.LombokWrongHolder.With(simple))
		return
	}
	if holder != nil {
		s.in(holder).addNameConstants(fields)
	}
}

func (s site) addNameConstants(fields []*field) {
	nameFor := unchanged
	if s.config.is(keyNamesUppercase) {
		nameFor = upperSnakeCase
	}
	var constants []syntax.Member
	for _, f := range fields {
		constant := nameFor(f.name)
		isThatConstant := func(m syntax.Member) bool {
			written, ok := m.(*syntax.EnumConstant)
			return ok && written.Name.String() == constant
		}
		if s.hasField(constant) || slices.ContainsFunc(s.decl.Members, isThatConstant) {
			continue
		}
		if s.derive(f, nameFor); s.decl.Kind != syntax.EnumClass {
			s.addField(java("public static final java.lang.String #1 = #2;", constant, quote(f.name)))
		} else if d := s.parse("enum E { " + constant + " }"); d != nil {
			constants, s.generated[d.Members[0]] = append(constants, d.Members[0]), constant
		}
	}
	s.decl.Members = slices.Concat(constants, s.decl.Members)
}

// upperSnakeCase makes FIRST_NAME of firstName, and PAGE_U_R_L of pageURL.
func upperSnakeCase(word string) string {
	var b strings.Builder
	previous := '_'
	for _, r := range word {
		if unicode.IsUpper(r) && previous != '_' {
			b.WriteByte('_')
		}
		b.WriteRune(unicode.ToUpper(r))
		previous = r
	}
	return b.String()
}

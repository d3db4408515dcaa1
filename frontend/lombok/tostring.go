package lombok

import (
	"cmp"

	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

func (s site) toString(a *annotation) {
	if !s.requireKind(a, diag.LombokOnClassesAndEnums, syntax.PlainClass, syntax.EnumClass) {
		return
	}
	parts := s.parts(a, a.boolean("onlyExplicitlyIncluded", s.config.is(keyToStringExplicit)), "name")
	if existing := s.findMethod(namedLike("toString"), 0); existing != nil {
		if !a.isImplied() && !s.isGenerated(existing) {
			s.warn(diag.LombokMethodExists.With("toString", existing.Name.String()))
		}
		return
	}
	byRank(parts, func(part) int { return 0 })
	useGetters := !a.boolean("doNotUseGetters", s.config.is(keyToStringFields))
	labelled := a.boolean("includeFieldNames", s.config.isOr(keyToStringNames, true))
	var shown []shownValue
	for _, p := range parts {
		r := s.read(p, useGetters)
		shown = append(shown, shownValue{when(labelled, cmp.Or(p.included.str("name", ""), p.name)+"="), r.own(), r.typ})
	}
	s.addToString(shown, s.callsSuper(a, keyToStringSuper, "skip"))
}

// A shownValue is an expression that toString shows after a label. Its type matters only if it is an array.
type shownValue struct {
	label, value string
	typ          syntax.Expr
}

// addToString adds the method, which gives Outer.Point(x=1, y=2), or Colour.RED(rgb=255).
func (s site) addToString(shown []shownValue, withSuper bool) {
	if withSuper {
		shown = append([]shownValue{{"super=", "super.toString()", nil}}, shown...)
	}
	sum, text := "", s.rawType()+"("
	if s.decl.Kind == syntax.EnumClass {
		sum, text = quote(s.rawType()+".")+" + this.name() + ", "("
	}
	for i, v := range shown {
		if convert := arraysMethod(v.typ, "toString"); convert != "" {
			v.value = convert + "(" + v.value + ")"
		}
		sum, text = sum+quote(text+when(i > 0, ", ")+v.label)+" + "+v.value+" + ", ""
	}
	if sum += quote(text + ")"); s.decl.Kind == syntax.EnumClass && len(shown) == 0 {
		sum = quote(s.rawType()+".") + " + this.name()"
	}
	result := s.nonNull("java.lang.String")
	s.add(result.annotations+s.checker(sideEffectFree), "public #1 toString() { return #2; }", result.typ, sum)
}

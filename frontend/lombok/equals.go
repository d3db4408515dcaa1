package lombok

import (
	"strings"

	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// equalsAndHashCode adds the two methods, and canEqual, with which a subclass can refuse to equal its superclass.
func (s site) equalsAndHashCode(a *annotation) {
	if !s.requireKind(a, diag.LombokOnClasses, syntax.PlainClass) {
		return
	}
	parts := s.parts(a, a.boolean("onlyExplicitlyIncluded", false), "replaces")
	hasEquals, hasHashCode := s.findMethod(namedLike("equals"), 1) != nil, s.findMethod(namedLike("hashCode"), 0) != nil
	if hasEquals || hasHashCode {
		if !a.isImplied() || hasEquals != hasHashCode {
			s.warn(diag.LombokHasEquals)
		}
		return
	}
	withSuper := s.callsSuper(a, keyEqualsSuper, "warn")
	if withSuper && s.extendsObject() {
		s.fail(diag.LombokSuperIsObject)
		return
	}
	byRank(parts, cheapFirst)
	useGetters := !a.boolean("doNotUseGetters", s.config.is(keyEqualsFields))
	var comparisons, hashing strings.Builder
	for _, p := range parts {
		r, local := s.read(p, useGetters), when(p.field == nil, "$")+"$"+p.name
		comparisons.WriteString(comparison(r, local))
		hashing.WriteString(hashStep(r, local))
	}

	parameter := s.nullable("java.lang.Object")
	passedOn := a.passedOn("onParam")
	if strings.Contains(passedOn, strings.TrimSpace(parameter.annotations)) {
		parameter.annotations = ""
	}
	declaration := passedOn + parameter.annotations + "final " + parameter.typ
	asks := s.decl.Flags&syntax.Final == 0 || !s.extendsObject()
	other := java("final #1 other = (#1) o; ", s.typeWith(func(*syntax.TypeParam) string { return "?" }))
	s.add(s.checker(sideEffectFree), `public boolean equals(#1 o) {
		if (o == this) return true;
		if (!(o instanceof #2)) return false;
		#3#4#5#6
		return true;
	}`, declaration, s.rawType(), when(asks || len(parts) > 0, other),
		when(asks, "if (!other.canEqual((java.lang.Object) this)) return false; "),
		when(withSuper, "if (!super.equals(o)) return false; "), comparisons.String())
	if asks && s.findMethod(namedLike("canEqual"), 1) == nil {
		s.add(s.checker(pure), "protected boolean canEqual(#1 other) { return other instanceof #2; }", declaration, s.rawType())
	}
	s.addHashCode(hashing.String(), withSuper, a.constant("cacheStrategy", "NEVER", "LAZY") == "LAZY")
}

// cheapFirst ranks primitive values before their boxes, and those before all others.
func cheapFirst(p part) int {
	switch strings.TrimPrefix(typeName(p.typ), "java.lang.") {
	case "Boolean", "Byte", "Short", "Character", "Integer", "Long", "Float", "Double":
		return 800
	}
	if isPrimitive(p.typ) {
		return 1000
	}
	return 0
}

// comparison returns the statements that return false if this and other differ in a value.
func comparison(r reading, local string) string {
	template := "final java.lang.Object this#3 = #1; final java.lang.Object other#3 = #2; " +
		"if (this#3 == null ? other#3 != null : !this#3.equals(other#3)) return false; "
	switch primitive, arrays := primitiveName(r.typ), arraysMethod(r.typ, "equals"); {
	case primitive == "float" || primitive == "double":
		template = "if (java.lang." + boxName(primitive) + ".compare(#1, #2) != 0) return false; "
	case primitive != "":
		template = "if (#1 != #2) return false; "
	case arrays != "":
		template = "if (!" + arrays + "(#1, #2)) return false; "
	}
	return java(template, r.own(), "other."+r.member, local)
}

// hashStep returns the statements that take a value into the result.
func hashStep(r reading, local string) string {
	const folded = "(int) (#2 >>> 32 ^ #2)"
	before, term := "", "#1"
	switch primitiveName(r.typ) {
	case "boolean":
		term = "(#1 ? 79 : 97)"
	case "float":
		term = "java.lang.Float.floatToIntBits(#1)"
	case "long":
		before, term = "final long #2 = #1; ", folded
	case "double":
		before, term = "final long #2 = java.lang.Double.doubleToLongBits(#1); ", folded
	case "":
		if arrays := arraysMethod(r.typ, "hashCode"); arrays != "" {
			term = arrays + "(#1)"
		} else {
			before, term = "final java.lang.Object #2 = #1; ", "(#2 == null ? 43 : #2.hashCode())"
		}
	}
	return java(before+"result = result * PRIME + "+term+"; ", r.own(), local)
}

func (s site) addHashCode(steps string, withSuper, cached bool) {
	const cache = "$hashCodeCache"
	if cached && s.hasField(cache) {
		s.warn(diag.LombokFieldExists.With(cache))
		cached = false
	}
	start, effects := "1", sideEffectFree
	if withSuper {
		start = "super.hashCode()"
	}
	body := java("#1#2int result = #3; #4", when(steps != "", "final int PRIME = 59; "), when(steps == "" && !cached, "final "), start, steps)
	if cached {
		s.addField(s.marks() + "private transient int " + cache + ";")
		body = java("if (this.#1 != 0) return this.#1; #2 if (result == 0) result = java.lang.Integer.MIN_VALUE; this.#1 = result; ", cache, body)
		effects = pure
	}
	s.add(s.checker(effects), "public int hashCode() { #1return result; }", body)
}

package lombok

import (
	"cmp"
	"slices"
	"strings"

	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A part is a field or method whose value toString shows, or equals compares.
type part struct {
	name     string
	field    *field      // nil for a method
	typ      syntax.Expr // as declared
	included *annotation // its @Include, or an implied one
	pos      source.Pos
}

// parts returns those that an annotation covers, in the order of the source.
// The parameter of @Include by which a method names the field that it replaces is given.
func (s site) parts(a *annotation, onlyIncluded bool, replacing string) []part {
	of, excluded := a.strs("of"), a.strs("exclude")
	s.checkFieldNames(a, of, excluded)
	var list []part
	annotated := false
	for _, f := range s.fields {
		in, out := f.notes.find(a.name+include), f.notes.find(a.name+exclude)
		annotated = annotated || in != nil || out != nil
		byDefault := f.isOrdinary() && (a.name != equalsName || !f.is(syntax.Transient))
		if a.sets("of") {
			byDefault = slices.Contains(of, f.name)
		} else if slices.Contains(excluded, f.name) {
			byDefault = false
		}
		switch {
		case in != nil && out != nil:
			s.report(diag.LombokMisuse, f.v.At, diag.LombokBoth.With(in.String(), out.String()))
		case out != nil && (onlyIncluded || !f.isOrdinary()):
			s.at(out).warn(diag.LombokNeedlessExclude.With(f.name))
		case in != nil || out == nil && byDefault && !onlyIncluded:
			list = append(list, part{f.name, f, f.typ, cmp.Or(in, implied(a.name+include)), f.v.At})
		}
	}
	for _, m := range s.methods {
		in := m.notes.find(a.name + include)
		if in == nil || m.Result == nil {
			continue
		}
		if annotated = true; len(m.Params) > 0 {
			s.at(in).fail(diag.LombokTakesArguments.With(in.String()))
			continue
		}
		replaced := cmp.Or(in.str(replacing, ""), m.Name.String())
		list = slices.DeleteFunc(list, func(p part) bool { return p.name == replaced && p.field != nil && p.included.isImplied() })
		list = append(list, part{m.Name.String(), nil, m.Result, in, m.At})
	}
	if annotated && (a.sets("of") || a.sets("exclude")) {
		s.fail(diag.LombokTwoStyles.With(a.String()))
	}
	slices.SortStableFunc(list, func(p, q part) int { return int(p.pos - q.pos) })
	return list
}

// checkFieldNames warns of the names in `of` and `exclude` that have no effect.
func (s site) checkFieldNames(a *annotation, of, excluded []string) {
	if a.sets("of") && a.sets("exclude") {
		s.warn(diag.LombokOfAndExclude)
		excluded = nil
	}
	for _, written := range of {
		if !slices.ContainsFunc(s.fields, func(f *field) bool { return f.name == written }) {
			s.report(diag.LombokWarning, a.argument("of").Where().At, diag.LombokNoSuchField.With(written))
		}
	}
	for _, written := range excluded {
		counts := func(f *field) bool {
			return f.name == written && f.isOrdinary() && (a.name != equalsName || !f.is(syntax.Transient))
		}
		if !slices.ContainsFunc(s.fields, counts) {
			s.report(diag.LombokWarning, a.argument("exclude").Where().At, diag.LombokNothingToExclude.With(written))
		}
	}
}

// byRank sorts parts by the rank in their @Include, the highest first, and else by a default.
func byRank(list []part, unset func(part) int) {
	rank := func(p part) int { return p.included.integer("rank", unset(p)) }
	slices.SortStableFunc(list, func(p, q part) int { return cmp.Compare(rank(q), rank(p)) })
}

// A reading is how the value of a part is had.
type reading struct {
	member string      // with parentheses, if it is a method
	owner  string      // the class, if it is a static field
	typ    syntax.Expr // a written getter's may not be its field's
}

// own returns the expression for the value in this object.
func (r reading) own() string { return cmp.Or(r.owner, "this") + "." + r.member }

// read takes a field's getter, if it has or will get one. A lazy getter is taken even if getters are not wanted.
func (c *class) read(p part, useGetters bool) reading {
	f := p.field
	if f == nil {
		return reading{p.name + "()", "", p.typ}
	}
	direct := reading{f.name, when(f.is(syntax.Static), c.rawType()), f.typ}
	own := f.notes.find(getterName)
	if !useGetters && (own == nil || !own.boolean("lazy", false)) {
		return direct
	}
	style, v := c.naming(f), verbOf(getterName)
	for _, synonym := range style.synonyms(v, f.name) {
		for _, member := range c.decl.Members {
			m, ok := member.(*syntax.MethodDecl)
			if ok && m.Flags&syntax.Static == 0 && len(m.Params) == 0 && strings.EqualFold(m.Name.String(), synonym) {
				return reading{id(m.Name.String()) + "()", "", m.Result}
			}
		}
	}
	asked := own
	if asked == nil && f.isOrdinary() {
		if asked = c.notes.find(getterName); asked == nil && c.notes.has(dataName) { // those of @Value are there already
			asked = implied(getterName)
		}
	}
	if getter := style.method(v, f.name); getter != "" && asked != nil && asked.access("value", public) != none {
		return reading{id(getter) + "()", "", f.typ}
	}
	return direct
}

// callsSuper reports whether the method that an annotation asks for takes in the superclass's,
// by the annotation or else by a key, whose value is given for when it is not set.
func (s site) callsSuper(a *annotation, key, unset string) bool {
	if a.sets("callSuper") || s.extendsObject() {
		return a.boolean("callSuper", false)
	}
	policy := cmp.Or(s.config.text(key), unset)
	if policy == "warn" {
		s.warn(diag.LombokIgnoresSuper.With(a.String()))
	}
	return policy == "call"
}

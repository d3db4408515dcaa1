package lombok

import (
	"slices"

	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// jacksonize carries out @Jacksonized: it tells Jackson of a class's builder, or of its fluent accessors.
func (c *class) jacksonize() {
	c.jacksonizeBuilder(c.notes)
	for _, m := range c.methods {
		c.jacksonizeBuilder(m.notes)
	}
	if c.namesJacksonProperties() {
		c.at(c.notes.find(jacksonizedName)).nameProperties()
	}
}

// namesJacksonProperties reports whether the fields get annotations, as Jackson does not know fluent accessors by their names.
func (c *class) namesJacksonProperties() bool {
	a := c.notes.find(accessorsName)
	return c.Version >= keepsJacksonOff && a != nil && c.notes.has(jacksonizedName) && a.boolean("fluent", false)
}

func (s site) nameProperties() {
	const property, ignore = jacksonCore + "JsonProperty", jacksonCore + "JsonIgnore"
	for _, f := range s.fields {
		if f.notes.has(property, ignore) {
			continue
		}
		added := &annotation{name: property, text: "@" + property + "(" + quote(f.name) + ")", role: toGetter | toSetter}
		if f.is(syntax.Transient) && s.Version >= knowsJackson3 {
			added.name, added.text = ignore, "@"+ignore
		}
		f.notes = append(f.notes, added)
		s.annotate(&f.v.Modifiers, added.text)
	}
}

// jacksonizeBuilder carries out @Jacksonized if it is among the annotations of a class or method.
func (c *class) jacksonizeBuilder(marked notes) {
	a := marked.find(jacksonizedName)
	if a == nil {
		return
	}
	s := c.at(a)
	if !marked.has(builderName, superBuilderName) && (c.Version < keepsJacksonOff || !marked.has(accessorsName)) {
		s.warn(diag.LombokJacksonizedAlone)
		return
	}
	i := slices.IndexFunc(c.builders, func(b *builder) bool { return b.marked.find(jacksonizedName) == a })
	if i < 0 {
		s.jacksonRoots() // which may warn
		return
	}
	b := c.builders[i]
	const deserialize, pojoBuilder = "databind.annotation.JsonDeserialize", "databind.annotation.JsonPOJOBuilder"
	switch {
	case c.decl.Flags&syntax.Abstract != 0:
		s.fail(diag.LombokJacksonizedAbstract)
	case c.notes.has(jackson2+deserialize, jackson3+deserialize):
		s.fail(diag.LombokBoth.With(a.String(), "@JsonDeserialize"))
	default:
		onClass, onBuilder := "", c.notes.with(toBuilderType)
		for _, root := range s.jacksonRoots() {
			onClass += java("@#1(builder = #2.class) ", root+deserialize, b.concrete.rawType())
			onBuilder += java("@#1(withPrefix = #2, buildMethodName = #3) ", root+pojoBuilder, quote(b.prefix), quote(b.build))
		}
		s.annotate(&c.decl.Modifiers, onClass)
		s.annotate(&b.concrete.decl.Modifiers, onBuilder)
		if b.a.name == superBuilderName {
			b.concrete.decl.Flags &^= syntax.Private
		}
	}
}

// jacksonRoots returns the packages of the versions of Jackson that the configuration asks for.
func (s site) jacksonRoots() []string {
	asked := s.config.values[keyJacksonVersion]
	if s.Version < knowsJackson3 {
		return []string{jackson2}
	} else if len(asked) == 0 {
		s.warn(diag.LombokWhichJackson)
		return []string{jackson2}
	}
	var roots []string
	if slices.Contains(asked, "2") || slices.Contains(asked, "two") {
		roots = append(roots, jackson2)
	}
	if slices.Contains(asked, "3") || slices.Contains(asked, "three") {
		roots = append(roots, jackson3)
	}
	return roots
}

package lombok

import (
	"cmp"
	"slices"
	"strings"

	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// A builder is what @Builder and @SuperBuilder share: a class that collects values, and the one that it is in.
type builder struct {
	site       // in the class around it
	a          *annotation
	collector  site   // in the class that has the fields
	concrete   *class // the class that is instantiated, or nil if there is none
	marked     notes  // those of the declaration that a is on
	properties []*property

	access       access // of the collector's methods
	prefix       string // of the methods that set
	style        naming
	build        string // the name of the method that ends the building
	result, self string // the type and the value that those that set return
}

// A property is one value that a builder collects.
type property struct {
	*field
	nameFor  func(string) string // gives name from the field's
	name     string
	singular *singular
}

// holder returns the name of the builder's field for p.
func (p *property) holder() string { return p.name + when(p.hasDefault, "$value") }

// addBuilders carries out @Builder and @SuperBuilder on a class and its methods.
func (c *class) addBuilders() {
	if a := c.notes.find(builderName); a != nil {
		c.at(a).builderOfClass(a)
	}
	if a := c.notes.find(superBuilderName); a != nil {
		c.at(a).superBuilder(a)
	}
	for _, m := range c.methods {
		if a := m.notes.find(builderName); a != nil {
			c.at(a).builderOfMethod(a, m)
		}
	}
	hidesBuilder := c.memberClass("Builder") != nil
	for _, f := range c.fields {
		if a := f.notes.find(defaultName); a != nil && !c.notes.has(builderName, superBuilderName) {
			c.at(a).warn(diag.LombokDefaultAlone)
		}
		qualifyBuilders(f.notes, hidesBuilder)
	}
	for _, m := range c.methods {
		qualifyBuilders(m.notes, hidesBuilder)
		for _, p := range m.Params {
			qualifyBuilders(c.annotations(p.Annotations), hidesBuilder)
		}
	}
}

// qualifyBuilders keeps @Builder and its members in reach, if a builder named Builder hides them.
func qualifyBuilders(ns notes, hidden bool) {
	for _, a := range ns {
		if hidden && strings.HasPrefix(a.name, builderName) {
			a.qualify()
		}
	}
}

func (s site) newBuilder(a *annotation, marked notes) *builder {
	return &builder{
		site: s, a: a, marked: marked, prefix: a.identifier("setterPrefix", ""), build: cmp.Or(a.identifier("buildMethodName", "build"), "build"),
		style: naming{beanSpec: s.config.text(keyCapitalization) == "beanspec"},
	}
}

// builderClassName returns the name of the builder for a type with a simple name.
func (x *expander) builderClassName(built string) string {
	return strings.ReplaceAll(cmp.Or(x.config.text(keyBuilderName), "*Builder"), "*", built)
}

// takeFields makes properties of the class's fields. It moves each default value into a
// static method, so that it is computed only when it is needed.
func (b *builder) takeFields() {
	for _, f := range b.fields {
		if !f.isOrdinary() {
			continue
		}
		wanted := f.notes.find(defaultName)
		switch {
		case wanted != nil && f.notes.has(singularName):
			b.at(wanted).fail(diag.LombokBoth.With(wanted.String(), "@Singular"))
		case wanted != nil && f.v.Init == nil:
			b.at(wanted).warn(diag.LombokDefaultWithoutValue)
		case wanted != nil:
			if m := b.add("", "private static #1 #2 $default$#3() { return null; }", b.genericHeader(), b.spell(f.typ), b.parameterName(f)); m != nil {
				m.Body.Stmts[0].(*syntax.Return).X = moved(f.v.Init, m.Result)
			}
			f.v.Init, f.hasDefault = nil, true
		case f.isFixed() || f.v.Init != nil && b.notes.has(valueName) && !f.notes.has(nonFinalName):
			continue
		case f.v.Init != nil && b.a.identifier("builderMethodName", "builder") != "":
			b.report(diag.LombokWarning, f.v.At, diag.LombokIgnoredValue.With(b.a.String(), f.name))
		}
		b.take(f, b.naming(f).stripped)
	}
}

func (b *builder) take(f *field, nameFor func(string) string) {
	p := &property{field: f, nameFor: nameFor, name: nameFor(f.name)}
	if a := f.notes.find(singularName); a != nil {
		p.singular = b.at(a).singular(a, p)
	}
	if via := f.notes.find(obtainViaName); via != nil {
		field, method := via.identifier("field", ""), via.identifier("method", "")
		if (field == "") == (method == "") || method == "" && via.boolean("isStatic", false) {
			b.at(via).fail(diag.LombokBadObtainVia)
		}
	}
	b.properties = append(b.properties, p)
}

// adopt reports whether a written class can be made a builder: it must not ask for members of its own.
func (b *builder) adopt(written *class) bool {
	for _, a := range written.notes {
		switch a.name {
		case getterName, setterName, withName, withByName, dataName, valueName, toStringName, equalsName,
			noArgsName, requiredArgsName, allArgsName, fieldDefaultsName:
			b.fail(diag.LombokOnBuilder.With(a.String(), written.name()))
			return false
		}
	}
	return true
}

// addFields gives the collector those of its fields that are not written.
func (b *builder) addFields() {
	s := b.collector
	add := func(typ, name string) {
		if !s.hasField(name) {
			s.addField(s.marks() + "private " + typ + " " + id(name) + ";")
		}
	}
	for _, p := range b.properties {
		if p.singular != nil {
			b.checkSingular(p)
			for _, f := range p.singular.fields(p.name) {
				add(f.typ, f.name)
			}
			continue
		}
		if p.hasDefault {
			add("boolean", p.name+"$set")
		}
		add(s.spell(p.typ), p.holder())
	}
}

// addSetters gives the collector the methods for its properties, but for those whose names are taken.
func (b *builder) addSetters() {
	for _, p := range b.properties {
		if p.singular != nil {
			b.addSingularMethods(p)
		} else if !b.collector.hasMethod(b.setterName(p.name), anyArity) {
			body := b.guard(p.field, p.name) + java("this.#1 = #2; ", id(p.holder()), id(p.name)) + when(p.hasDefault, p.name+"$set = true; ")
			b.addChained(p, toBuilder, b.setterName, b.parameter(p.field, p.name), body)
		}
	}
}

func (b *builder) setterName(property string) string { return b.style.join(b.prefix, property) }

// addChained adds a method for a property that returns the builder. It gets the field's annotations of a role.
func (b *builder) addChained(p *property, r role, nameFor func(property string) string, parameters, body string) {
	result := b.nonNull(annotateType(b.result, b.checker(returnsThis)))
	modifiers := string(b.access) + when(p.singular == nil && b.naming(p.field).final, "final ")
	b.collector.add(p.notes.with(r)+p.deprecation()+result.annotations,
		"#1#2 #3(#4) { #5return #6; }", modifiers, result.typ, id(nameFor(p.name)), parameters, body, b.self)
	b.derive(p.field, func(field string) string { return nameFor(p.nameFor(field)) })
}

func (b *builder) addBuilderToString(withSuper bool) {
	if b.collector.hasMethod("toString", 0) {
		return
	}
	var shown []shownValue
	for _, p := range b.properties {
		if p.singular == nil {
			shown = append(shown, shownValue{p.holder() + "=", "this." + id(p.holder()), p.typ})
			continue
		}
		for _, f := range p.singular.fields(p.name) {
			shown = append(shown, shownValue{f.name + "=", "this." + id(f.name), nil})
		}
	}
	b.collector.addToString(shown, withSuper)
}

// receiver returns the receiver parameter by which the method that builds says which others must be called first, or "".
func (b *builder) receiver(typ string) string {
	annotation := b.checker(calledMethods)
	needed := slices.DeleteFunc(slices.Clone(b.properties), func(p *property) bool { return p.singular != nil || p.hasDefault })
	if annotation == "" || len(needed) == 0 {
		return ""
	}
	names := each(needed, func(p *property) string { return quote(p.name) })
	return annotateType(typ, strings.TrimSpace(annotation)+"({"+commas(names)+"}) ") + " this"
}

// obtain returns the expression for the value of a property in an object, and whether that calls a method.
func (b *builder) obtain(p *property, object string) (value string, isCall bool) {
	via := p.notes.find(obtainViaName)
	if via == nil {
		return object + "." + p.field.name, false
	}
	switch method := id(via.identifier("method", "")); {
	case via.identifier("method", "") == "":
		return object + "." + id(cmp.Or(via.identifier("field", ""), p.field.name)), false
	case via.boolean("isStatic", false):
		return java("#1.#2#3(#4)", b.rawType(), b.ownTypeArguments(), method, object), true
	default:
		return object + "." + method + "()", true
	}
}

// defaultOf returns the call that computes a property's default value.
func (b *builder) defaultOf(p *property) string {
	return java("#1.#2$default$#3()", b.rawType(), b.ownTypeArguments(), p.name)
}

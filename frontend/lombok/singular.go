package lombok

import (
	"cmp"
	"slices"
	"strings"

	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

const guavaPackage = "com.google.common.collect."

// A collection is a type that @Singular can fill.
type collection struct {
	arity int    // how many type parameters it has
	shape string // for one of java.util, what Collections calls it: List, SortedSet
	guava string // the immutable class that fills it, always or under lombok.singular.useGuava
}

// collectionNamed returns the zero value for a type that is none.
func collectionNamed(qualified string) collection {
	switch simple := lastName(qualified); qualified {
	case "java.lang.Iterable", "java.util.Collection", "java.util.List":
		return collection{1, "List", "ImmutableList"}
	case "java.util.Set":
		return collection{1, simple, "ImmutableSet"}
	case "java.util.SortedSet", "java.util.NavigableSet":
		return collection{1, simple, "ImmutableSortedSet"}
	case "java.util.Map":
		return collection{2, simple, "ImmutableMap"}
	case "java.util.SortedMap", "java.util.NavigableMap":
		return collection{2, simple, "ImmutableSortedMap"}
	case guavaPackage + "ImmutableCollection":
		return collection{1, "", "ImmutableList"}
	case guavaPackage + "ImmutableList", guavaPackage + "ImmutableSet", guavaPackage + "ImmutableSortedSet":
		return collection{1, "", simple}
	case guavaPackage + "ImmutableMap", guavaPackage + "ImmutableBiMap", guavaPackage + "ImmutableSortedMap":
		return collection{2, "", simple}
	case guavaPackage + "ImmutableTable":
		return collection{3, "", simple}
	}
	return collection{}
}

// A singular is a property that a builder fills element by element.
type singular struct {
	collection
	qualified   string
	elements    []*field // for each type parameter, a variable that can hold an element
	types       []string // the types of those
	wildcards   []string // and what a collection of such elements has for type arguments
	nameFor     func(property string) string
	ignoresNull bool
}

// singular reads @Singular on a property. It returns nil after an error.
func (s site) singular(a *annotation, p *property) *singular {
	qualified := s.resolve(typeName(p.typ), func(q string) bool { return collectionNamed(q).arity > 0 })
	if qualified == "" {
		s.fail(diag.LombokNoCollection.With(s.spell(p.typ)))
		return nil
	}
	g := &singular{collection: collectionNamed(qualified), qualified: qualified, nameFor: singularOf, ignoresNull: a.boolean("ignoreNullCollections", false)}
	if s.config.is(keyUseGuava) {
		g.shape = ""
	}
	if given := a.identifier("value", ""); given != "" {
		g.nameFor = func(string) string { return given }
	} else if !s.config.isOr(keyAutoSingular, true) || singularOf(p.name) == "" {
		s.fail(diag.LombokNoSingular.With(p.name))
		return nil
	}
	args := typeArguments(p.typ)
	for i := range g.arity {
		element, typ, wildcard := &field{}, "java.lang.Object", "?"
		if i < len(args) {
			element.typ = args[i]
			if w, ok := unannotated(args[i]).(*syntax.Wildcard); ok {
				if element.typ = w.Bound; w.IsSuper {
					element.typ = nil
				}
			}
		}
		if element.typ != nil {
			typ = s.spell(element.typ)
			wildcard = "? extends " + typ
			element.notes = s.annotations(leadingAnnotations(element.typ))
		}
		g.elements, g.types, g.wildcards = append(g.elements, element), append(g.types, typ), append(g.wildcards, wildcard)
	}
	return g
}

// leadingAnnotations returns those on the last name of a class type.
func leadingAnnotations(t syntax.Expr) []*syntax.Annotation {
	if annotated, ok := t.(*syntax.AnnotatedType); ok {
		return annotated.Annotations
	} else if apply, ok := t.(*syntax.TypeApply); ok {
		return leadingAnnotations(apply.Type)
	}
	return nil
}

func (g *singular) isGuava() bool { return g.shape == "" }

type variable struct{ typ, name string }

// fields returns those in which a builder keeps the elements. A map's keys and values are in two lists.
func (g *singular) fields(property string) []variable {
	list := func(i int) string { return "java.util.ArrayList<" + g.types[i] + ">" }
	switch {
	case g.isGuava():
		return []variable{{guavaPackage + g.guava + ".Builder" + angled(g.types), property}}
	case g.arity == 2:
		return []variable{{list(0), property + "$key"}, {list(1), property + "$value"}}
	}
	return []variable{{list(0), property}}
}

// checkSingular reports the written members of a builder that a singular property needs for itself.
func (b *builder) checkSingular(p *property) {
	s := b.collector
	for _, f := range p.singular.fields(p.name) {
		if v, d := s.findField(f.name); v != nil && !s.isGenerated(d) {
			s.report(diag.LombokMisuse, v.At, diag.LombokSingularWritten.With(f.name))
		}
	}
	for _, taken := range []string{p.singular.nameFor(p.name), p.name} {
		if m := s.findMethod(named(taken), anyArity); m != nil && !s.isGenerated(m) {
			s.report(diag.LombokMisuse, m.At, diag.LombokSingularWritten.With(taken))
		}
	}
}

// addSingularMethods adds the three that add one element, add many, and remove all.
func (b *builder) addSingularMethods(p *property) {
	g := p.singular
	if m := b.collector.findMethod(named(b.setterName(p.name)), 1); m != nil && b.isGenerated(m) {
		return // another @Builder shares the class
	}
	fields := each(g.fields(p.name), func(f variable) string { return "this." + id(f.name) })
	create := ""
	for i, f := range g.fields(p.name) {
		if g.isGuava() {
			start := cmp.Or(when(strings.Contains(g.guava, "Sorted"), "naturalOrder"), "builder")
			create += java("#1 = #2.#3(); ", fields[i], guavaPackage+g.guava, start)
		} else {
			create += java("#1 = new #2(); ", fields[i], f.typ)
		}
	}
	create = java("if (#1 == null) { #2} ", fields[0], create)

	one, many := g.nameFor(p.name), id(p.name)
	names, source, addOne, addMany := []string{one}, "java.util.Collection", "#1.add(#3); ", "#1.addAll(#3); "
	remove := "if (#1 != null) #1.clear(); "
	switch {
	case g.arity == 3:
		names, source, addOne, addMany = []string{"rowKey", "columnKey", "value"}, guavaPackage+"Table", "#1.put(#3, #4, #5); ", "#1.putAll(#3); "
	case g.arity == 2 && g.isGuava():
		names, source, addOne, addMany = []string{"key", "value"}, "java.util.Map", "#1.put(#3, #4); ", "#1.putAll(#3); "
	case g.arity == 2:
		names, source, addOne = []string{one + "Key", one + "Value"}, "java.util.Map", "#1.add(#3); #2.add(#4); "
		addMany = "for (final java.util.Map.Entry#4 $lombokEntry : #3.entrySet()) { #1.add($lombokEntry.getKey()); #2.add($lombokEntry.getValue()); } "
		remove = "if (#1 != null) { #1.clear(); #2.clear(); } "
	case g.isGuava():
		source = "java.lang.Iterable"
	}
	if g.isGuava() {
		remove = "#1 = null; "
	}
	holders := []string{fields[0], fields[len(fields)-1]}

	var parameters []string
	guards := ""
	for i, name := range names {
		parameters = append(parameters, "final "+g.types[i]+" "+id(name))
		if b.nonNullOn(g.elements[i]) != nil {
			guards += b.nullCheck(name, markedNonNull)
		}
	}
	nameOfOne := func(property string) string { return b.setterName(g.nameFor(property)) }
	b.addChained(p, toAdder, nameOfOne, commas(parameters), guards+create+java(addOne, slices.Concat(holders, each(names, id))...))

	all := b.nonNull(source + angled(g.wildcards))
	body := create + java(addMany, holders[0], holders[1], many, angled(g.wildcards))
	if g.ignoresNull {
		all, body = b.nullable(source+angled(g.wildcards)), java("if (#1 != null) { #2} ", many, body)
	} else {
		body = b.nullCheck(p.name, nullCollection) + body
	}
	b.addChained(p, toBuilder, b.setterName, all.annotations+"final "+all.typ+" "+many, body)
	b.addChained(p, 0, func(property string) string { return b.style.join("clear", property) }, "", java(remove, holders...))
}

// empty returns the expression for a collection without elements.
func (g *singular) empty() string {
	if g.isGuava() {
		return guavaPackage + g.guava + "." + angled(g.types) + "of()"
	}
	return "java.util.Collections." + angled(g.types) + "empty" + g.shape + "()"
}

// finish returns the statements that declare a variable named after the property, and give
// it an immutable collection of the elements in a builder.
func (g *singular) finish(builder, property string) string {
	fields := each(g.fields(property), func(f variable) string { return builder + "." + id(f.name) })
	const (
		// #1 is the variable, #2 its type, #3 the type arguments, #4 the elements or keys, #5 the values, #6 their type, #7 the shape.
		size     = "(#4 == null ? 0 : #4.size())"
		capacity = "#4.size() < 1073741824 ? 1 + #4.size() + (#4.size() - 3) / 3 : java.lang.Integer.MAX_VALUE"
		put      = "#1.put(#4.get($i), (#6) #5.get($i)); "
		freeze   = "#1 = java.util.Collections.unmodifiable#7(#1); "
	)
	bySize := func(one, more string) string {
		return "#2 #1; switch " + size + " { case 0: #1 = java.util.Collections.empty#7(); break; " +
			"case 1: #1 = java.util.Collections." + one + "; break; default: " + more + "} "
	}
	var template string
	switch g.shape {
	case "":
		template = "#2 #1 = #4 == null ? #8 : #4.build(); "
	case "List":
		template = bySize("singletonList(#4.get(0))", "#1 = java.util.Collections.unmodifiableList(new java.util.ArrayList#3(#4)); ")
	case "Set":
		template = bySize("singleton(#4.get(0))", "#1 = new java.util.LinkedHashSet#3("+capacity+"); #1.addAll(#4); "+freeze)
	case "Map":
		template = bySize("singletonMap(#4.get(0), #5.get(0))", "#1 = new java.util.LinkedHashMap#3("+capacity+"); for (int $i = 0; $i < #4.size(); $i++) "+put+freeze)
	case "SortedSet", "NavigableSet":
		template = "#2 #1 = new java.util.TreeSet#3(); if (#4 != null) #1.addAll(#4); " + freeze
	default:
		template = "#2 #1 = new java.util.TreeMap#3(); if (#4 != null) for (int $i = 0; $i < " + size + "; $i++) " + put + freeze
	}
	return java(template, id(property), g.qualified+angled(g.types), angled(g.types), fields[0], fields[len(fields)-1], g.types[g.arity-1], g.shape, g.empty())
}

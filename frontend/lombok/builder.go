package lombok

import (
	"cmp"
	"slices"
	"strings"

	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// A target is the constructor or method that a @Builder calls.
type target struct {
	callee     string // all that stands before the arguments
	result     string
	simpleName string // that of the result, after which the builder is named
	typeParams []*syntax.TypeParam
	throws     []syntax.Expr
	isMethod   bool // so it may return null
	isInstance bool // so its builder is an inner class
	// copyArguments are the builder's type arguments in toBuilder.
	copyArguments []string
}

func (c *class) constructorTarget() target {
	return target{
		callee: "new " + c.thisType(), result: c.thisType(), simpleName: c.name(),
		typeParams: c.decl.TypeParams, copyArguments: typeParamNames(c.decl.TypeParams),
	}
}

func (s site) builderOfClass(a *annotation) {
	if !s.requireKind(a, diag.LombokOnClassesAndRecords, syntax.PlainClass, syntax.RecordClass) || !s.requireStatic(a) {
		return
	}
	b := s.newBuilder(a, s.notes)
	b.takeFields()
	if s.decl.Kind == syntax.PlainClass && !s.asksForConstructor() && s.findConstructor(anyArity) == nil {
		k := constructor{access: packageAccess}
		for _, p := range b.properties {
			k.params = append(k.params, p.field)
		}
		s.addConstructor(k)
	}
	b.generate(s.constructorTarget())
}

func (s site) builderOfMethod(a *annotation, m *method) {
	t := s.constructorTarget()
	switch {
	case m.Name == name.Init && len(m.TypeParams) > 0:
		s.fail(diag.LombokGenericConstructor)
		return
	case !s.requireStatic(a):
		return
	case m.Name != name.Init:
		t = s.methodTarget(m)
		if a.boolean("toBuilder", false) && !s.canCopy(m, &t) {
			s.fail(diag.LombokCannotCopy)
			return
		}
	}
	t.throws = m.Throws
	b, params := s.newBuilder(a, m.notes), m.Params
	if m.Compact {
		params = s.decl.Components
	}
	for _, p := range params {
		b.take(s.newField(p), unchanged)
	}
	b.generate(t)
}

func (c *class) methodTarget(m *method) target {
	t := target{result: c.spell(m.Result), isMethod: true, typeParams: m.TypeParams, isInstance: m.Flags&syntax.Static == 0}
	t.callee = c.rawType() + when(t.isInstance, ".this") + "." + angled(typeParamNames(m.TypeParams)) + m.Name.String()
	t.simpleName = cmp.Or(lastName(typeName(m.Result)), titleCase(primitiveName(m.Result)), c.name())
	return t
}

// canCopy reports whether a method returns its own class, with all its type parameters among the
// arguments. If so, it sets the class's parameters that stand in their places.
func (c *class) canCopy(m *method, t *target) bool {
	if t.simpleName != c.name() || typeName(m.Result) == "" {
		return false
	}
	args := c.spellAll(typeArguments(m.Result))
	for _, p := range m.TypeParams {
		i := slices.Index(args, p.Name.String())
		if i < 0 || i >= len(c.decl.TypeParams) {
			return false
		}
		t.copyArguments = append(t.copyArguments, c.decl.TypeParams[i].Name.String())
	}
	return true
}

// generate adds a builder for a target, or completes the one that is written, and the methods that give one.
func (b *builder) generate(t target) {
	level := b.a.access("access", public)
	if level == none {
		b.fail(diag.LombokNeedsAccess.With(b.a.String()))
		return
	}
	simple := cmp.Or(b.a.identifier("builderClassName", ""), "*")
	if simple == "*" {
		simple = b.builderClassName(t.simpleName)
	}
	header, args := angled(b.declareTypeParams(t.typeParams)), angled(typeParamNames(t.typeParams))
	if b.concrete = b.memberClass(simple); b.concrete == nil {
		b.concrete = b.addClass(string(level) + when(!t.isInstance, "static ") + "class " + simple + header)
	} else if b.concrete.isStatic() == t.isInstance {
		b.report(diag.LombokMisuse, b.pos, diag.LombokWrongBuilder.With(simple, when(!t.isInstance, "static ")+"class"))
		return
	}
	if b.concrete == nil || !b.adopt(b.concrete) {
		return
	}
	typ, creation := b.rawType()+"."+simple, "new "+b.rawType()+"."+simple
	if t.isInstance {
		typ, creation = b.thisType()+"."+simple, "this.new "+simple
	}
	b.collector, b.result, b.self = b.in(b.concrete), typ+args, "this"
	if b.access = level; level == protected { // in the builder, that would not reach the subclasses of the class around it
		b.access = public
	}
	b.builders = append(b.builders, b)

	b.addFields()
	if b.collector.findConstructor(anyArity) == nil {
		b.collector.addConstructor(constructor{access: packageAccess})
	}
	b.addSetters()
	b.addBuild(t)
	b.addBuilderToString(false)
	if method := b.a.identifier("builderMethodName", "builder"); method != "" && !b.hasMethod(method, anyArity) {
		result := b.nonNull(annotateType(b.result, b.checker(unique)))
		b.add(b.checker(sideEffectFree)+result.annotations, "#1#2#3 #4 #5() { return #6(); }",
			string(level), when(!t.isInstance, "static "), header, result.typ, id(method), creation+args)
	}
	if b.a.boolean("toBuilder", false) {
		b.addToBuilder(level, typ+angled(t.copyArguments), creation+angled(t.copyArguments))
	}
}

func (b *builder) addBuild(t target) {
	if existing := b.collector.findMethod(named(b.build), anyArity); existing != nil && !b.isGenerated(existing) || b.collector.hasMethod(b.build, 0) {
		return
	}
	var collections, defaults strings.Builder
	args := each(b.properties, func(p *property) string {
		switch {
		case p.singular != nil:
			collections.WriteString(p.singular.finish("this", p.name))
			return id(p.name)
		case p.hasDefault:
			defaults.WriteString(java("#1 #2$value = this.#2$value; if (!this.#2$set) #2$value = #3; ", b.spell(p.typ), p.name, b.defaultOf(p)))
			return p.holder()
		}
		return "this." + id(p.name)
	})
	result := declared{typ: t.result}
	if !t.isMethod {
		result = b.nonNull(t.result)
	}
	b.collector.add(b.checker(sideEffectFree)+result.annotations, "#1#2 #3(#4) #5 { #6#7#8(#9); }",
		string(b.access), result.typ, id(b.build), b.receiver(b.result), when(len(t.throws) > 0, "throws "+commas(b.spellAll(t.throws))),
		collections.String()+defaults.String(), when(t.result != "void", "return "), t.callee, commas(args))
}

// addToBuilder adds the method that gives a builder with an object's values.
func (b *builder) addToBuilder(level access, typ, creation string) {
	if existing := b.findMethod(named("toBuilder"), 0); existing != nil {
		if !b.isGenerated(existing) {
			b.warn(diag.LombokMethodExists.With("toBuilder", "toBuilder"))
		}
		return
	}
	locals, chain, additions := "", creation+"()", ""
	for _, p := range b.properties {
		value, isCall := b.obtain(p, "this")
		if isCall {
			locals += java("final #1 #2 = #3; ", b.spell(p.typ), id(p.name), value)
			value = id(p.name)
		}
		if call := "." + id(b.setterName(p.name)) + "(" + value + ")"; p.singular == nil {
			chain += call
		} else {
			additions += java("if (#1 != null) builder#2; ", value, call)
		}
	}
	body := "return " + chain + ";"
	if additions != "" {
		body = java("final #1 builder = #2; #3return builder;", typ, chain, additions)
	}
	result := b.nonNull(annotateType(typ, b.checker(unique)))
	b.add(b.checker(sideEffectFree)+result.annotations, "#1#2 toBuilder() { #3#4 }", string(level), result.typ, locals, body)
}

package lombok

import (
	"slices"
	"strconv"

	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// A superBuilder is an abstract builder that extends the superclass's, and a concrete one that extends it:
//
//	static abstract class CarBuilder<C extends Car, B extends CarBuilder<C, B>> extends Vehicle.VehicleBuilder<C, B>
//	private static final class CarBuilderImpl extends CarBuilder<Car, CarBuilderImpl>
type superBuilder struct {
	*builder
	simple      string // the abstract one's name
	built, own  string // the names of C and B
	inherits    bool
	wantsCopies bool
}

func (s site) superBuilder(a *annotation) {
	if !s.requireKind(a, diag.LombokOnClasses, syntax.PlainClass) || !s.requireStatic(a) {
		return
	}
	b := superBuilder{builder: s.newBuilder(a, s.notes), simple: s.builderClassName(s.name()), inherits: s.decl.Extends != nil, wantsCopies: a.boolean("toBuilder", false)}
	b.takeFields()
	b.built, b.own = s.freshName("C"), s.freshName("B")
	b.access, b.result, b.self = public, b.own, "self()"
	if !b.addAbstractBuilder() || s.decl.Flags&syntax.Abstract == 0 && !b.addConcreteBuilder() {
		return
	}
	s.builders = append(s.builders, b.builder)
	b.addConstructorFromBuilder()
	if b.concrete == nil {
		return
	}
	open := b.abstractType("?", "?")
	if method := a.identifier("builderMethodName", "builder"); method != "" && !s.hasMethod(method, anyArity) {
		result := s.nonNull(annotateType(open, s.checker(unique)))
		s.add(s.checker(sideEffectFree)+result.annotations, "public static #1 #2 #3() { return new #4(); }", s.genericHeader(), result.typ, id(method), b.concreteType())
	}
	if b.wantsCopies && !s.hasMethod("toBuilder", 0) {
		result := s.nonNull(open)
		s.add(s.checker(sideEffectFree)+result.annotations, "public #1 toBuilder() { return new #2().$fillValuesFrom(this); }", result.typ, b.concreteType())
	}
}

// freshName returns a name for a type parameter that hides none that the class's header and fields may need: B, B2, B3.
func (c *class) freshName(letter string) string {
	taken := append(typeParamNames(c.decl.TypeParams), c.name())
	for _, f := range c.fields {
		if simple, ok := f.typ.(*syntax.Ident); ok {
			taken = append(taken, simple.Name.String())
		}
	}
	for _, super := range append([]syntax.Expr{c.decl.Extends}, c.decl.Implements...) {
		if apply, ok := super.(*syntax.TypeApply); ok {
			super = apply.Type
		}
		syntax.Inspect(super, func(n syntax.Node) bool {
			if first, ok := n.(*syntax.Ident); ok {
				taken = append(taken, first.Name.String())
			}
			return true
		})
	}
	fresh := letter
	for n := 2; slices.Contains(taken, fresh); n++ {
		fresh = letter + strconv.Itoa(n)
	}
	return fresh
}

func (b superBuilder) abstractType(built, own string) string {
	return b.rawType() + "." + b.simple + angled(append(typeParamNames(b.decl.TypeParams), built, own))
}

func (b superBuilder) concreteType() string {
	return b.rawType() + "." + b.simple + "Impl" + b.ownTypeArguments()
}

// builderClass adds a member class with a header, or returns the written one of that name if it can serve. It may return nil.
func (b superBuilder) builderClass(simple, header string, abstract bool) *class {
	written := b.memberClass(simple)
	if written == nil {
		return b.addClass(header)
	}
	if !written.isStatic() || abstract != (written.decl.Flags&syntax.Abstract != 0) {
		b.fail(diag.LombokWrongBuilder.With(simple, "static "+when(abstract, "abstract ")+"class"))
		return nil
	}
	if !b.adopt(written) {
		return nil
	}
	return written
}

func (b superBuilder) addAbstractBuilder() bool {
	params := append(b.declareTypeParams(b.decl.TypeParams), b.built+" extends "+b.thisType(), b.own+" extends "+b.abstractType(b.built, b.own))
	header := "public static abstract class " + b.simple + angled(params)
	if b.inherits {
		super := typeName(b.decl.Extends)
		header += " extends " + super + "." + b.builderClassName(lastName(super)) + angled(append(b.spellAll(typeArguments(b.decl.Extends)), b.built, b.own))
	}
	abstract := b.builderClass(b.simple, header, true)
	if abstract == nil {
		return false
	}
	s := b.in(abstract)
	b.collector = s
	b.addFields()
	if b.wantsCopies {
		b.addCopying()
	}
	if s.Version >= settled {
		b.addSetters()
	}
	if !s.hasMethod("self", 0) {
		s.add(s.checker(pure), "protected abstract #1 self();", annotateType(b.own, s.checker(returnsThis)))
	}
	if !s.hasMethod(b.build, 0) {
		s.add(s.checker(sideEffectFree), "public abstract #1 #2(#3);", b.built, id(b.build), b.receiver(b.abstractType(b.built, b.own)))
	}
	if s.Version < settled {
		b.addSetters()
	}
	b.addBuilderToString(b.inherits)
	return true
}

// addCopying adds the methods by which each builder in the hierarchy takes its own values from an object.
func (b superBuilder) addCopying() {
	const fill, fillOwn = "$fillValuesFrom", "$fillValuesFromInstanceIntoBuilder"
	b.collector.add("", "protected #1 #2(final #3 instance) { #4#5.#6(instance, this); return self(); }",
		b.own, fill, b.built, when(b.inherits, "super."+fill+"(instance); "), b.rawType()+"."+b.simple, fillOwn)
	body := ""
	for _, p := range b.properties {
		value, _ := b.obtain(p, "instance")
		if p.singular != nil {
			value = java("#1 == null ? #2 : #1", value, p.singular.empty())
		}
		body += java("b.#1(#2); ", id(b.setterName(p.name)), value)
	}
	b.collector.add("", "private static #1 void #2(final #3 instance, final #4 b) { #5}", b.genericHeader(), fillOwn, b.thisType(), b.abstractType("?", "?"), body)
}

func (b superBuilder) addConcreteBuilder() bool {
	simple := b.simple + "Impl"
	b.concrete = b.builderClass(simple, java("private static final class #1#2 extends #3", simple, b.genericHeader(), b.abstractType(b.thisType(), b.concreteType())), false)
	if b.concrete == nil {
		return false
	}
	s := b.in(b.concrete)
	if s.findConstructor(anyArity) == nil {
		s.addConstructor(constructor{access: private})
	}
	if !s.hasMethod("self", 0) {
		s.add(s.checker(pure), "protected #1 self() { return this; }", annotateType(b.concreteType(), s.checker(returnsThis)))
	}
	if !s.hasMethod(b.build, 0) {
		result := s.nonNull(b.thisType())
		s.add(s.checker(sideEffectFree)+result.annotations, "public #1 #2(#3) { return new #4(this); }", result.typ, id(b.build), b.receiver(b.concreteType()), b.thisType())
	}
	return true
}

func (b superBuilder) addConstructorFromBuilder() {
	takesBuilder := func(m *method) bool {
		return m.Name == name.Init && len(m.Params) == 1 && lastName(typeName(m.Params[0].Type)) == b.simple && !m.notes.has(tolerateName)
	}
	if slices.ContainsFunc(b.methods, takesBuilder) {
		return
	}
	body := when(b.inherits, "super(b); ")
	for _, p := range b.properties {
		switch {
		case p.singular != nil:
			body += p.singular.finish("b", p.name) + java("this.#1 = #2; ", p.field.name, id(p.name))
		case p.hasDefault:
			body += java("if (b.#2$set) this.#1 = b.#2$value; else this.#1 = #3; ", p.field.name, p.name, b.defaultOf(p))
		default:
			body += java("this.#1 = b.#2; ", p.field.name, id(p.name))
		}
		if p.notes.with(forbidsNull) != "" {
			body += b.guard(p.field, p.field.name)
		}
	}
	b.add(b.checker(sideEffectFree), "protected #1(final #2 b) { #3}", b.name(), b.abstractType("?", "?"), body)
}

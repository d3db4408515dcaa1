package lombok

import (
	"slices"

	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A constructor is one that is about to be made.
type constructor struct {
	access      access
	params      []*field
	zeroed      []*field // final fields that get 0, false or null
	annotations string
	factory     string // the name of a static method that stands in for it, or ""
}

// annotatedConstructor carries out @NoArgsConstructor, @RequiredArgsConstructor or @AllArgsConstructor.
func (s site) annotatedConstructor(a *annotation) {
	if !s.requireKind(a, diag.LombokOnClassesAndEnums, syntax.PlainClass, syntax.EnumClass) {
		return
	}
	k := constructor{access: a.access("access", public), annotations: a.passedOn("onConstructor"), factory: a.identifier("staticName", "")}
	switch {
	case k.access == none:
		return
	case a.name == allArgsName:
		k.params = s.settableFields()
	case a.name == requiredArgsName:
		k.params = s.requiredFields()
	case a.boolean("force", false):
		k.zeroed = s.blankFinals()
	}
	s.addConstructor(k)
	s.addFactory(k)
}

func (c *class) blankFinals() []*field {
	return c.fieldsThat(func(f *field) bool { return f.isFinal() && f.v.Init == nil && !f.hasDefault })
}

func (c *class) asksForConstructor() bool {
	return c.notes.has(noArgsName, requiredArgsName, allArgsName)
}

// asksForNoArgs reports whether an annotation stands for a constructor without parameters, even with the access NONE.
func (c *class) asksForNoArgs() bool {
	return c.notes.has(noArgsName) || c.notes.has(requiredArgsName) && len(c.requiredFields()) == 0 ||
		c.notes.has(allArgsName) && len(c.settableFields()) == 0
}

// impliedConstructor adds that of @Data or @Value, unless the class has or asks for another.
func (s site) impliedConstructor(a *annotation, params []*field) {
	k := constructor{access: public, params: params, factory: a.identifier("staticConstructor", "")}
	if s.asksForConstructor() || s.notes.has(builderName) {
		if k.factory != "" {
			s.warn(diag.LombokNoFactory.With(k.factory))
		}
	} else {
		if s.findConstructor(anyArity) == nil {
			s.addConstructor(k)
		}
		s.addFactory(k)
	}
	// Outside a block, the extra constructor needs another that is there already, so the order of the annotations can tell:
	//	@AllArgsConstructor @Data class A {} // has it
	//	@Data @AllArgsConstructor class B {} // has not
	hasAnother := s.isInCode() || slices.ContainsFunc(s.decl.Members, func(member syntax.Member) bool {
		m, ok := member.(*syntax.MethodDecl)
		return ok && m.Name == name.Init
	})
	if s.config.is(keyExtraPrivate) && s.extendsObject() && hasAnother && !s.asksForNoArgs() && !s.hasConstructorOf() {
		s.addConstructor(constructor{access: private, zeroed: s.blankFinals()})
	}
}

// hasConstructorOf reports whether there is one whose parameter types have some simple names.
func (c *class) hasConstructorOf(types ...string) bool {
	return slices.ContainsFunc(c.decl.Members, func(member syntax.Member) bool {
		m, ok := member.(*syntax.MethodDecl)
		return ok && m.Name == name.Init &&
			slices.EqualFunc(m.Params, types, func(p *syntax.Var, simple string) bool { return lastName(typeName(p.Type)) == simple })
	})
}

// parameterName returns the name of a constructor's parameter for a field.
func (c *class) parameterName(f *field) string { return c.naming(f).stripped(f.name) }

func (s site) parameters(fields []*field) string {
	return commas(each(fields, func(f *field) string { return s.parameter(f, s.parameterName(f)) }))
}

func (s site) addConstructor(k constructor) {
	if k.factory != "" || s.decl.Kind == syntax.EnumClass {
		k.access = private
	}
	guards, assignments := "", ""
	for _, f := range k.params {
		guards += s.guard(f, s.parameterName(f))
		assignments += java("this.#1 = #2; ", f.name, id(s.parameterName(f)))
	}
	for _, f := range k.zeroed {
		assignments += java("this.#1 = #2; ", f.name, zero(f.typ))
	}
	for _, f := range s.fields {
		if f.hasDefault && !slices.Contains(k.params, f) {
			assignments += java("this.#1 = #2.$default$#3(); ", f.name, s.rawType(), s.parameterName(f))
		}
	}
	made := s.add(s.constructorProperties(each(k.params, s.parameterName)...)+k.annotations,
		"#1#2(#3) { #4#5}", string(k.access), s.name(), s.parameters(k.params), guards, assignments)
	isLeftBlank := func(f *field) bool {
		return f.isFinal() && f.v.Init == nil && !f.hasDefault && !slices.Contains(k.params, f) && !slices.Contains(k.zeroed, f)
	}
	if made != nil && !slices.ContainsFunc(s.fields, isLeftBlank) { // else the error for that needs a place
		made.Body.End = source.NoPos + 1 // it has no closing brace to give a line
	}
}

// constructorProperties returns the annotation that names a constructor's parameters, if the configuration asks for it.
func (c *class) constructorProperties(names ...string) string {
	wanted := c.config.isOr(keyConstructorProperties, c.config.text(keyNoProperties) == "false")
	if !wanted || c.isInCode() || len(names) == 0 {
		return ""
	}
	return "@java.beans.ConstructorProperties({" + commas(each(names, quote)) + "}) "
}

func zero(t syntax.Expr) string {
	switch primitiveName(t) {
	case "":
		return "null"
	case "boolean":
		return "false"
	}
	return "0"
}

func (s site) addFactory(k constructor) {
	if k.factory == "" {
		return
	}
	guards := ""
	for _, f := range k.params {
		if s.nonNullOn(f) != nil && s.Version >= settled {
			guards += s.guard(f, s.parameterName(f))
		}
	}
	result := s.nonNull(annotateType(s.thisType(), s.checker(unique)))
	args := each(k.params, func(f *field) string { return id(s.parameterName(f)) })
	s.add(result.annotations, "#1static #2 #3 #4(#5) { #6return #7(#8); }",
		string(k.access), s.genericHeader(), result.typ, id(k.factory), s.parameters(k.params), guards, s.creation(), commas(args))
}

// standardException adds those of an exception's four usual constructors that are not written.
func (s site) standardException(a *annotation) {
	level := a.access("access", public)
	switch {
	case !s.requireKind(a, diag.LombokOnClasses, syntax.PlainClass):
		return
	case s.extendsObject():
		s.fail(diag.LombokNoException)
		return
	case level == none:
		s.fail(diag.LombokNeedsAccess.With(a.String()))
		return
	}
	const message, cause = "final java.lang.String message", "final java.lang.Throwable cause"
	for _, k := range []struct {
		types, names     []string
		parameters, body string
	}{
		{nil, nil, "", "this((java.lang.String) null, (java.lang.Throwable) null);"},
		{[]string{"String"}, []string{"message"}, message, "this(message, (java.lang.Throwable) null);"},
		{[]string{"Throwable"}, []string{"cause"}, cause, "this(cause != null ? cause.getMessage() : null, cause);"},
		{[]string{"String", "Throwable"}, []string{"message", "cause"}, message + ", " + cause, "super(message); if (cause != null) super.initCause(cause);"},
	} {
		if !s.hasConstructorOf(k.types...) {
			s.add(s.constructorProperties(k.names...), "#1#2(#3) { #4 }", string(level), s.name(), k.parameters, k.body)
		}
	}
}

package lombok

import (
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// accessorsOfClass carries out @Getter, @Setter, @With or @WithBy on a class.
func (s site) accessorsOfClass(a *annotation) {
	fits := false
	switch {
	case a.boolean("lazy", false):
		s.fail(diag.LombokLazyClass)
	case a.access("value", public) == none:
	case a.name == getterName:
		fits = s.requireKind(a, diag.LombokOnClassesAndEnums, syntax.PlainClass, syntax.EnumClass)
	case a.name == setterName:
		fits = s.requireKind(a, diag.LombokOnClasses, syntax.PlainClass)
	default:
		fits = s.requireKind(a, diag.LombokOnClassesAndRecords, syntax.PlainClass, syntax.RecordClass)
	}
	if fits {
		s.accessorsOfFields(a)
	}
}

// impliedAccessors gives a class the getters or setters of @Data or @Value.
func (s site) impliedAccessors(annotation string) {
	if !s.notes.has(annotation) {
		s.accessorsOfFields(implied(annotation))
	}
}

func (s site) accessorsOfFields(a *annotation) {
	for _, f := range s.fields {
		if f.isOrdinary() && !f.notes.has(a.name) && whyNoAccessor(f, a.name) == "" {
			s.accessor(f, a, false)
		}
	}
}

// whyNoAccessor says why a field cannot have the method that an annotation asks for, or returns "".
func whyNoAccessor(f *field, annotation string) string {
	switch {
	case annotation == getterName:
	case annotation == setterName:
		return when(f.isFinal(), diag.LombokIsFinal)
	case !f.isOrdinary():
		return diag.LombokIsNotOrdinary
	case f.isFixed():
		return diag.LombokIsFixed
	}
	return ""
}

// An accessor is a getter, setter or wither that is about to be made.
type accessor struct {
	site
	*annotation
	f         *field
	style     naming
	modifiers string
	method    string // its name, as generated text has it
	typ       string // the field's
}

// accessor gives a field the method that an annotation asks for, unless there is one.
// Only an annotation on the field itself warns of that.
func (s site) accessor(f *field, a *annotation, onField bool) {
	level, lazy := a.access("value", public), a.boolean("lazy", false)
	if level == none {
		if lazy {
			s.warn(diag.LombokLazyNone)
		}
		return
	}
	if lazy && !s.canBeLazy(f) {
		return
	}
	style, v := s.naming(f), verbOf(a.name)
	method, why := style.method(v, f.name), whyNoAccessor(f, a.name)
	if method == "" {
		why = diag.LombokFitsNoPrefix
	}
	if why != "" {
		s.report(diag.LombokWarning, f.v.At, diag.LombokNoAccessor.With(a.String(), f.name, why))
		return
	}
	arity := 1
	if a.name == getterName {
		arity = 0
	}
	if existing := s.findMethod(namedLike(style.synonyms(v, f.name)...), arity); existing != nil {
		if onField && !s.isGenerated(existing) {
			s.warn(diag.LombokMethodExists.With(method, existing.Name.String()))
		}
		return
	}
	m := accessor{s, a, f, style, string(level) + when(f.is(syntax.Static), "static ") + when(style.final && !f.is(syntax.Static), "final "), id(method), s.spell(f.typ)}
	switch {
	case lazy:
		m.lazyGetter()
	case a.name == getterName:
		m.getter()
	case a.name == setterName:
		m.setter()
	case a.name == withName:
		m.with()
	default:
		m.withBy()
	}
	s.derive(f, func(field string) string { return style.method(v, field) })
}

// jacksonRole returns r, which is toGetter or toSetter, if Jackson's annotations are copied there.
func (c *class) jacksonRole(r role) role {
	if c.Version < keepsJacksonOff || c.config.is(keyCopyJackson) || c.namesJacksonProperties() {
		return r
	}
	return 0
}

func (m accessor) getterAnnotations() string {
	return m.f.deprecation() + m.passedOn("onMethod") + m.f.notes.with(copied) + m.f.notes.with(m.jacksonRole(toGetter))
}

func (m accessor) getter() {
	effects := sideEffectFree
	if m.f.isFinal() {
		effects = pure
	}
	made := m.add(m.getterAnnotations()+m.checker(effects),
		"#1#2 #3() { return #4.#5; }", m.modifiers, m.typ, m.method, m.owner(m.f), m.f.name)
	m.placeAtField(made)
}

// placeAtField gives the body of an accessor the line of its field, if the annotation is the class's.
func (m accessor) placeAtField(made *syntax.MethodDecl) {
	if made != nil && !m.f.notes.has(m.name) {
		place(made.Body, m.f.v.At, false)
	}
}

func (s site) canBeLazy(f *field) bool {
	s.flag(s.pos, "@Getter(lazy = true)", "getter.lazy")
	sound := f.is(syntax.Private) && f.is(syntax.Final) && !f.is(syntax.Transient) && f.v.Init != nil
	if !sound {
		s.fail(diag.LombokLazyField)
	}
	return sound
}

// lazyGetter moves a field's initialiser into its getter. The field becomes an AtomicReference,
// which holds null until the value is known, and itself for the value null.
func (m accessor) lazyGetter() {
	const holder = "java.util.concurrent.atomic.AtomicReference<java.lang.Object>"
	reference := m.owner(m.f) + "." + m.f.name
	stored, result := java("actualValue == null ? #1 : actualValue", reference), java("(#1) ($value == #2 ? null : $value)", m.typ, reference)
	if primitive := primitiveName(m.f.typ); primitive != "" {
		stored, result = "actualValue", "(java.lang."+boxName(primitive)+") $value"
	}
	made := m.add(m.getterAnnotations()+m.checker(pure)+`@java.lang.SuppressWarnings("unchecked") `, `#1#2 #3() {
		java.lang.Object $value = #4.get();
		if ($value == null) {
			synchronized (#4) {
				$value = #4.get();
				if ($value == null) {
					final #2 actualValue = null;
					$value = #5;
					#4.set($value);
				}
			}
		}
		return #6;
	}`, m.modifiers, m.typ, m.method, reference, stored, result)
	replacement := m.statements(java("#1 field = new #1();", holder))
	if made == nil || replacement == nil {
		return
	}
	locked := made.Body.Stmts[1].(*syntax.If).Then.(*syntax.Block).Stmts[0].(*syntax.Synchronized).Body
	actual := locked.Stmts[1].(*syntax.If).Then.(*syntax.Block).Stmts[0].(*syntax.VarDecl).Vars[0]
	actual.Init = moved(m.f.v.Init, actual.Type)
	made.Start, made.End = m.f.v.Start, m.f.v.End // for its @SuppressWarnings
	field := replacement[0].(*syntax.VarDecl).Vars[0]
	m.f.v.Type, m.f.v.Init = field.Type, field.Init
}

func (m accessor) setter() {
	result, end := declared{typ: "void"}, ""
	if m.style.chain && !m.f.is(syntax.Static) {
		result, end = m.nonNull(annotateType(m.thisType(), m.checker(returnsThis))), "return this;"
	}
	m.add(result.annotations+m.f.deprecation()+m.f.notes.with(m.jacksonRole(toSetter))+m.passedOn("onMethod"),
		"#1#2 #3(#4) { #5 #6.#7 = #7; #8 }", m.modifiers, result.typ, m.method,
		m.passedOn("onParam")+m.parameter(m.f, m.f.name), m.guard(m.f, m.f.name), m.owner(m.f), m.f.name, end)
}

// parameter declares one that sets a field. Lombok warns of its @NonNull as of a written one.
func (s site) parameter(f *field, name string) string {
	if isPrimitive(f.typ) && f.notes.has(nonNullName) {
		s.warn(diag.LombokPrimitive)
	}
	return s.plainParameter(f, name)
}

func (s site) plainParameter(f *field, name string) string {
	return f.notes.with(copied) + "final " + s.spell(f.typ) + " " + id(name)
}

func (m accessor) with() {
	m.copier(m.passedOn("onParam")+m.plainParameter(m.f, m.f.name),
		java("#1 return this.#2 == #2 ? this : #3;", m.guard(m.f, m.f.name), m.f.name, m.copyWith(m.f.name)))
}

func (m accessor) withBy() {
	function, apply, cast := java("Function<? super #1, ? extends #1>", m.typ), "apply", ""
	switch primitive := primitiveName(m.f.typ); primitive {
	case "boolean":
		function = "UnaryOperator<java.lang.Boolean>"
	case "byte", "short", "char":
		function, apply, cast = "IntUnaryOperator", "applyAsInt", "("+primitive+") "
	case "float":
		function, apply, cast = "DoubleUnaryOperator", "applyAsDouble", "(float) "
	case "int", "long", "double":
		function, apply = titleCase(primitive)+"UnaryOperator", "applyAs"+titleCase(primitive)
	}
	transformer := m.nonNull("java.util.function." + function)
	m.copier(transformer.annotations+"final "+transformer.typ+" transformer",
		"return "+m.copyWith(java("#1transformer.#2(this.#3)", cast, apply, m.f.name))+";")
}

// copier adds a method that returns a changed copy. In an abstract class it is abstract.
func (m accessor) copier(parameter, body string) {
	result := m.nonNull(m.thisType())
	annotations := result.annotations + m.f.deprecation() + m.passedOn("onMethod") + m.checker(sideEffectFree)
	if m.decl.Flags&syntax.Abstract != 0 {
		m.add(annotations, "#1abstract #2 #3(#4);", m.modifiers, result.typ, m.method, parameter)
	} else {
		m.placeAtField(m.add(annotations, "#1#2 #3(#4) { #5 }", m.modifiers, result.typ, m.method, parameter, body))
	}
}

// copyWith returns the creation of an object like this, but with a value for the accessor's field.
func (m accessor) copyWith(value string) string {
	args := each(m.settableFields(), func(f *field) string {
		if f == m.f {
			return value
		}
		return "this." + f.name
	})
	return m.creation() + "(" + commas(args) + ")"
}

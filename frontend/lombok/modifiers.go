package lombok

import (
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// applyModifiers carries out what changes modifiers, on which all other annotations depend:
// @UtilityClass, @FieldDefaults or its keys, and a part of @Value.
func (c *class) applyModifiers() {
	if a := c.notes.find(utilityClassName); a != nil {
		c.at(a).utilityClass(a)
	}
	level, final := none, c.config.is(keyDefaultFinal)
	if c.config.is(keyDefaultPrivate) {
		level = private
	}
	if a := c.notes.find(fieldDefaultsName); a != nil {
		if !a.sets("makeFinal") && !a.sets("level") {
			c.at(a).fail(diag.LombokNeedsArgument.With(a.String()))
		}
		c.at(a).requireKind(a, diag.LombokOnClassesAndEnums, syntax.PlainClass, syntax.EnumClass)
		level, final = a.access("level", level), a.boolean("makeFinal", final)
	}
	if !c.isInterface() && c.decl.Kind != syntax.RecordClass {
		c.defaultFields(level, final)
	}
	if c.notes.has(valueName) && c.decl.Kind == syntax.PlainClass {
		if !c.notes.has(fieldDefaultsName) {
			c.defaultFields(private, true)
		}
		if !c.notes.has(nonFinalName) {
			c.decl.Flags |= syntax.Final
		}
	}
}

// defaultFields gives an access level to the ordinary fields that have none, and perhaps makes them final.
func (c *class) defaultFields(level access, final bool) {
	for _, f := range c.fields {
		if !f.isOrdinary() {
			continue
		}
		if !f.is(syntax.Public|syntax.Protected|syntax.Private) && !f.notes.has(packagePrivateName) {
			f.v.Flags |= level.modifier()
		}
		if final && !f.notes.has(nonFinalName) {
			f.v.Flags |= syntax.Final
		}
	}
}

func (a access) modifier() syntax.Modifier {
	switch a {
	case public:
		return syntax.Public
	case protected:
		return syntax.Protected
	case private:
		return syntax.Private
	}
	return 0
}

// utilityClass makes a class final and its members static, and gives it a constructor that refuses.
func (s site) utilityClass(a *annotation) {
	if !s.requireKind(a, diag.LombokOnClasses, syntax.PlainClass) {
		return
	}
	for around := s.class; around != nil; around = around.outer {
		if around.local || around != s.class && !around.isStatic() {
			s.fail(diag.LombokCannotBeStatic)
			return
		}
	}
	if s.decl.Flags |= syntax.Final; !s.isStatic() {
		s.decl.Flags |= syntax.Static
	}
	for _, f := range s.fields {
		f.v.Flags |= syntax.Static
	}
	for _, member := range s.decl.Members {
		switch m := member.(type) {
		case *syntax.ClassDecl:
			m.Flags |= syntax.Static
		case *syntax.MethodDecl:
			if m.Name == name.Init {
				s.report(diag.LombokMisuse, m.At, diag.LombokUtilityConstructor)
			} else {
				m.Flags |= syntax.Static
			}
		}
	}
	// The message is part of how the program behaves.
	s.add("", `private #1() { throw new java.lang.UnsupportedOperationException("This is a utility class and cannot be instantiated"); }`, s.name())
}

package lombok

import (
	"slices"

	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// wrapBody carries out the annotations that put something around a method's body, the first one innermost.
func (c *class) wrapBody(m *method) {
	c.guardParameters(m.MethodDecl)
	for _, a := range m.notes {
		switch s := c.at(a); a.name {
		case sneakyThrowsName:
			s.sneakyThrows(m, a)
		case synchronizedName, lockedName, readLockedName, writeLockedName:
			s.lock(m, a)
		}
	}
}

// around returns the statements of a text, with body in the block of the last, which is a try or synchronized statement.
func (s site) around(text string, body []syntax.Stmt) []syntax.Stmt {
	stmts := s.statements(text)
	if stmts == nil {
		return body
	}
	switch last := stmts[len(stmts)-1].(type) {
	case *syntax.Try:
		last.Body.Stmts = body
		cover(&last.Body.Span, body)
	case *syntax.Synchronized:
		last.Body.Stmts = body
		cover(&last.Body.Span, body)
	}
	return stmts
}

// cover lets a generated block span the written statements in it, as it is the scope of their variables.
func cover(block *syntax.Span, body []syntax.Stmt) {
	for _, s := range body {
		block.End = max(block.End, s.Where().End)
	}
}

// sneakyThrows catches checked exceptions, and throws them on unchecked. Lowering drops the call that makes this valid Java.
func (s site) sneakyThrows(m *method, a *annotation) {
	if m.Flags&syntax.Abstract != 0 {
		s.misplaced(a, diag.LombokOnMethodsWithBodies)
		return
	}
	if m.Body == nil || afterConstructorCall(m.Body.Stmts) == len(m.Body.Stmts) {
		s.warn(diag.LombokNothingToCatch)
		return
	}
	caught := s.spellAll(a.classes("value"))
	if len(caught) == 0 {
		caught = []string{"java.lang.Throwable"}
	}
	start := afterConstructorCall(m.Body.Stmts)
	body := m.Body.Stmts[start:]
	for _, exception := range caught {
		body = s.around(java("try {} catch (final #1 $ex) { throw lombok.Lombok.sneakyThrow($ex); }", exception), body)
	}
	m.Body.Stmts = slices.Concat(m.Body.Stmts[:start], body)
}

// lock carries out @Synchronized, @Locked, @Locked.Read or @Locked.Write.
func (s site) lock(m *method, a *annotation) {
	if m.Body == nil {
		s.misplaced(a, diag.LombokOnMethodsWithBodies)
		return
	}
	if s.isInterface() || s.decl.Kind == syntax.RecordClass {
		s.misplaced(a, diag.LombokOnMethodsOfClasses)
		return
	}
	const locks = "java.util.concurrent.locks."
	typ, value, template := locks+"Lock", "new "+locks+"ReentrantLock()", "#1.lock(); try {} finally { #1.unlock(); }"
	part := ""
	switch a.name {
	case synchronizedName: // an empty array can be serialised
		typ, value, template = "java.lang.Object", "new java.lang.Object[0]", "synchronized (#1) {}"
	case readLockedName, writeLockedName:
		typ, value, part = locks+"ReadWriteLock", "new "+locks+"ReentrantReadWriteLock()", ".readLock()"
		if a.name == writeLockedName {
			part = ".writeLock()"
		}
	}
	if field := s.lockField(a, m.Flags&syntax.Static != 0, typ, value); field != "" {
		m.Body.Stmts = s.around(java(template, field+part), m.Body.Stmts)
	}
}

// lockField returns the expression for the field that an annotation locks, or "" after an error.
// Unless the annotation names one, that is $lock or $LOCK, which is added if need be.
func (s site) lockField(a *annotation, inStatic bool, typ, value string) string {
	field := a.identifier("value", "")
	if field == "" {
		if field = "$lock"; inStatic {
			field = "$LOCK"
		}
		if !s.hasField(field) {
			s.addField(s.marks() + java("private #1final #2 #3 = #4;", when(inStatic, "static "), typ, field, value))
		}
	}
	v, d := s.findField(field)
	switch {
	case v == nil:
		s.fail(diag.LombokNoSuchField.With(field))
	case v.Flags&syntax.Static == 0 && inStatic:
		s.fail(diag.LombokLockNotStatic.With(field))
	case s.isGenerated(d) && a.name != synchronizedName && (typeName(v.Type) != typ || inStatic != (v.Flags&syntax.Static != 0)):
		s.fail(diag.LombokOtherLock.With(field))
	case v.Flags&syntax.Static == 0:
		return "this." + field
	case s.decl.Kind == syntax.AnonymousClass || s.decl.Kind == syntax.ImplicitClass:
		return field
	default:
		return s.rawType() + "." + field
	}
	return ""
}

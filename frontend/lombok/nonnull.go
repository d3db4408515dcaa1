package lombok

import (
	"slices"

	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// nullCheck returns the statement that refuses null in a variable, in the form that the configuration asks for.
func (x *expander) nullCheck(variable, message string) string {
	template := "if (#1 == null) { throw new java.lang.NullPointerException(#2); } "
	switch x.config.text(keyNullException) {
	case "illegalargumentexception":
		template = "if (#1 == null) { throw new java.lang.IllegalArgumentException(#2); } "
	case "assertion":
		template = "assert #1 != null : #2; "
	case "jdk":
		template = "java.util.Objects.requireNonNull(#1, #2); "
	case "guava":
		template = "com.google.common.base.Preconditions.checkNotNull(#1, #2); "
	}
	return java(template, id(variable), quote(variable+message))
}

// The ends of the messages, which are part of how a program behaves.
const (
	markedNonNull  = " is marked non-null but is null"
	nullCollection = " cannot be null"
)

// guard returns the check of a variable that holds a value for f, or "" if f takes null.
func (x *expander) guard(f *field, variable string) string {
	if isPrimitive(f.typ) || f.notes.with(forbidsNull) == "" && x.nonNullOn(f) == nil {
		return ""
	}
	return x.nullCheck(variable, markedNonNull)
}

// nonNullOn returns Lombok's own @NonNull on a variable, on its outermost array dimension, or in `java.lang.@NonNull String`, or nil.
func (x *expander) nonNullOn(f *field) *annotation {
	if a := f.notes.find(nonNullName); a != nil {
		return a
	}
	switch t := f.typ.(type) {
	case *syntax.ArrayType:
		return x.annotations(t.Annotations).find(nonNullName)
	case *syntax.AnnotatedType:
		return x.annotations(t.Annotations).find(nonNullName)
	}
	return nil
}

// guardParameters checks the @NonNull parameters of a written method at its start, unless it does so itself.
func (c *class) guardParameters(m *syntax.MethodDecl) {
	params := m.Params
	if m.Compact {
		params = c.decl.Components
	}
	for _, p := range params {
		f := c.newField(p)
		a := c.nonNullOn(f)
		switch {
		case a == nil:
		case isPrimitive(p.Type):
			c.at(a).warn(diag.LombokPrimitive)
		case m.Body != nil && p.Name != syntax.Hole && !checks(m.Body.Stmts, p.Name):
			stmts := m.Body.Stmts
			at := afterConstructorCall(stmts)
			for at < len(stmts) && checkedBy(stmts[at]) != 0 && stmts[at].Where().End-stmts[at].Where().Start == 1 {
				at++ // it is the generated check of an earlier parameter
			}
			m.Body.Stmts = slices.Concat(stmts[:at], c.at(a).statements(c.nullCheck(f.name, markedNonNull)), stmts[at:])
		}
	}
}

// guardComponents gives a record with @NonNull components a compact constructor to check them in, unless it has a canonical one.
func (c *class) guardComponents() {
	i := slices.IndexFunc(c.fields, func(f *field) bool { return f.isComponent && c.nonNullOn(f) != nil })
	if i < 0 || slices.ContainsFunc(c.methods, c.isCanonical) {
		return
	}
	s := c.at(c.nonNullOn(c.fields[i]))
	if d := s.parse(java("record #1() { #2public #1 {} }", c.name(), c.marks())); d != nil {
		c.generated[d.Members[0]] = java("#2public #1 {}", c.name(), c.marks())
		c.decl.Members = slices.Concat(d.Members, c.decl.Members)
		c.guardParameters(d.Members[0].(*syntax.MethodDecl))
	}
}

// isCanonical reports whether m is a record's canonical constructor (JLS 8.10.4): any other begins with this(...).
func (c *class) isCanonical(m *method) bool {
	return m.Name == name.Init && m.Body != nil && afterConstructorCall(m.Body.Stmts) == 0
}

// afterConstructorCall returns the index of the statement after this(...) or super(...), or 0 if there is no such call.
func afterConstructorCall(stmts []syntax.Stmt) int {
	return 1 + slices.IndexFunc(stmts, func(s syntax.Stmt) bool {
		e, ok := s.(*syntax.ExprStmt)
		if ok {
			_, ok = e.X.(*syntax.ConstructorCall)
		}
		return ok
	})
}

// checks reports whether a variable is among those that the first statements check for null.
func checks(stmts []syntax.Stmt, variable name.Name) bool {
	for _, s := range stmts[afterConstructorCall(stmts):] {
		switch s := s.(type) {
		case *syntax.Try:
			return checks(s.Body.Stmts, variable)
		case *syntax.Synchronized:
			return checks(s.Body.Stmts, variable)
		}
		if checked := checkedBy(s); checked == 0 || checked == variable {
			return checked == variable
		}
	}
	return false
}

// checkedBy returns the variable that a statement checks for null, or 0. It knows `if (v == null) throw`,
// `assert v != null`, and a call of requireNonNull or checkNotNull, perhaps assigned.
func checkedBy(s syntax.Stmt) name.Name {
	var call syntax.Expr
	switch s := s.(type) {
	case *syntax.If:
		then := s.Then
		if block, ok := then.(*syntax.Block); ok && len(block.Stmts) > 0 {
			then = block.Stmts[0]
		}
		if _, throws := then.(*syntax.Throw); throws {
			return comparedWithNull(s.Cond, syntax.Eq)
		}
	case *syntax.Assert:
		return comparedWithNull(s.Cond, syntax.NotEq)
	case *syntax.ExprStmt:
		call = s.X
		if assign, ok := call.(*syntax.Assign); ok && assign.Op == syntax.NoOp {
			call = assign.Value
		}
	}
	if call, ok := call.(*syntax.Call); ok && len(call.Args) > 0 && (call.Name.String() == "requireNonNull" || call.Name.String() == "checkNotNull") {
		if variable, ok := call.Args[0].(*syntax.Ident); ok {
			return variable.Name
		}
	}
	return 0
}

func comparedWithNull(condition syntax.Expr, op syntax.Op) name.Name {
	if comparison, ok := syntax.Unparen(condition).(*syntax.Binary); ok && comparison.Op == op {
		variable, isName := comparison.X.(*syntax.Ident)
		if null, ok := comparison.Y.(*syntax.Literal); ok && isName && null.Kind == syntax.NullLiteral {
			return variable.Name
		}
	}
	return 0
}

package body

import (
	"bytes"

	"elvisc/check/spelling"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// adviseOtherKind suggests a method of t for the unknown field n, or else a field for the unknown method.
func (c *checker) adviseOtherKind(d *diag.Diagnostic, t types.Type, n name.Name, methods bool) {
	s := spelling.New(n)
	s.ConsiderMembers(t, methods)
	switch {
	case s.Best() == "":
	case methods:
		d.Advise(diag.DidYouMean.With(s.Best() + "()"))
	default:
		d.Advise(diag.DidYouMean.With(diag.TheField.With(s.Best())))
	}
}

// inIncompleteClass reports whether an error in a supertype or an import may be why n is not found.
func (c *checker) inIncompleteClass(n name.Name) bool {
	for e := &c.Env; e.Class != nil; e = &e.Class.Outer {
		if c.IsIncomplete(e.Class.Sym.Raw()) {
			return true
		}
	}
	return c.ImportFailed(n)
}

// reportNoVariable reports a simple name that is no variable, nor a type if it may be one.
func (c *checker) reportNoVariable(id *syntax.Ident, orType bool) {
	if c.inIncompleteClass(id.Name) {
		return
	}
	d := c.ReportUnknown(id.At, id.Name, "variable "+id.Name.String(), c.CurrentLocation(), func(d *diag.Diagnostic, s *spelling.Speller) {
		if orType {
			if c.AdviseImport(d, id.Name) {
				return
			}
			c.ConsiderTypes(s)
		}
		for e := &c.Env; e.Class != nil; e = &e.Class.Outer {
			for l := e.Scope; l != nil; l = l.Outer {
				s.Consider(l.Name.String())
			}
			s.ConsiderMembers(e.Class.Sym.Raw(), false)
		}
	})
	if orType {
		c.BlameImport(d, id.Name)
	}
}

// reportNoMember reports a field or, with args, a method that t lacks. A nil t
// stands for the enclosing classes.
func (c *checker) reportNoMember(t types.Type, n name.Name, args string, pos source.Pos) {
	isMethod, location := args != "", c.CurrentLocation()
	if t == nil && c.inIncompleteClass(n) || t != nil && (c.IsIncomplete(t) || !c.RequireSupertypes(t, pos)) {
		return
	}
	symbol := "variable " + n.String()
	if isMethod {
		symbol = "method " + n.String() + args
	}
	if class, ok := t.(*types.ClassType); ok {
		location = class.Class.Describe()
	} else if t != nil {
		location = "class " + t.String()
	}
	c.ReportUnknown(pos, n, symbol, location, func(d *diag.Diagnostic, s *spelling.Speller) {
		start, end := spelling.Locate(d.File, pos, n.String())
		switch {
		case t == nil:
			for e := &c.Env; e.Class != nil; e = &e.Class.Outer {
				s.ConsiderMembers(e.Class.Sym.Raw(), isMethod)
			}
		case isMethod && (len(c.Members.FieldsOf(t, n)) > 0 || n == name.Length && t.Kind() == types.ArrayKind):
			d.Advise(diag.IsField.With(n.String()))
			if start < end && bytes.HasPrefix(d.File.Text[end:], []byte("()")) {
				d.Replace(end, end+2, "")
			}
		case !isMethod && len(c.Members.MethodsOf(t, n)) > 0:
			d.Advise(diag.IsMethod.With(n.String()))
			if methods := c.Members.MethodsOf(t, n); start < end && len(methods) == 1 && methods[0].Arity == 0 {
				d.Replace(end, end, "()")
			}
		default:
			s.ConsiderMembers(t, isMethod)
			if s.Best() == "" {
				c.adviseOtherKind(d, t, n, !isMethod)
			}
		}
	})
}

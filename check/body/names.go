package body

import (
	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// A use says what a name may mean where it stands (JLS 6.5.1).
type use uint8

const (
	asValue     use = iota
	asOperand       // the variable of ++, -- or a compound assignment
	asTarget        // the variable of a simple assignment
	asReceiver      // an expression or a type
	asQualifier     // an expression, a type or a package
)

func (u use) isVariable() bool { return u == asOperand || u == asTarget }

// A meaning is an expression, a type or, with neither, a package.
type meaning struct {
	expr typed.Expr
	typ  types.Type
	pkg  string
}

// meaningOf resolves what stands before a dot or a double colon.
func (c *checker) meaningOf(e syntax.Expr, u use) meaning {
	var m meaning
	switch e := e.(type) {
	case *syntax.Ident:
		m = c.simpleName(e, u)
	case *syntax.Select:
		m = c.qualifiedName(e, u)
	case *syntax.Super:
		m.expr = c.super(e)
	case *syntax.TypeApply, *syntax.ArrayType, *syntax.PrimitiveType, *syntax.AnnotatedType:
		return meaning{typ: c.ResolveType(e)}
	default:
		return meaning{expr: c.expr(e)}
	}
	if m.expr != nil {
		c.record(e, m.expr)
	}
	return m
}

// simpleName resolves an identifier in an expression (JLS 6.5.2, 6.5.6.1).
func (c *checker) simpleName(id *syntax.Ident, u use) meaning {
	if id.Name == syntax.Hole {
		return meaning{expr: c.bad(id)}
	}
	x, hidden := c.lookupVariable(id, u)
	if x != nil {
		return meaning{expr: x}
	}
	if u >= asReceiver {
		if t := c.LookupType(id); t != nil {
			return meaning{typ: c.NoteType(id, t)}
		}
	}
	switch {
	case u == asQualifier:
		return meaning{pkg: id.Name.String()}
	case hidden != nil:
		c.ReportAccess(id.At, id.Name.String(), hidden.Flags, hidden.Owner, scope.Site{}).SeeAt(diag.SeeDeclaration, hidden.Place())
	default:
		c.reportNoVariable(id, u == asReceiver)
	}
	return meaning{expr: c.bad(id)}
}

// lookupVariable returns the variable that id means, or else a field of that name that is not accessible.
func (c *checker) lookupVariable(id *syntax.Ident, u use) (typed.Expr, *types.Field) {
	static := false
	var hidden *types.Field
	for e := &c.Env; e.Class != nil; e = &e.Class.Outer {
		for s := e.Scope.Find(id.Name); s != nil; s = s.Outer.Find(id.Name) {
			if s.Local != nil {
				return c.localRef(id, s.Local, u, static), nil
			}
		}
		static = static || e.Static
		if class := e.Class.Sym; !e.Header {
			s := scope.Site{Type: class.Type()}
			f, inaccessible := c.chooseField(c.Members.FieldsOf(class.Raw(), id.Name), s, id.At)
			if f != nil {
				return c.simpleField(id, f, u, e, static), nil
			}
			if hidden == nil {
				hidden = inaccessible
			}
		}
		static = static || e.Class.Sym.Is(types.Static)
	}
	return c.importedField(id, u), hidden
}

// localRef returns the use of a local: its value if it is a constant variable, and otherwise with its type captured, unless it is assigned (JLS 6.5.6.1).
// static says that a static context lies between the use and the declaration.
func (c *checker) localRef(id *syntax.Ident, l *types.Local, u use, static bool) typed.Expr {
	c.NoteUse(id, l)
	switch {
	case l.Type == nil:
		c.Report(diag.CannotInferLocal, id.At, id.Name.String()).Detail(diag.VarSelf)
		return c.bad(id)
	case static && l.Value == nil:
		c.Report(diag.StaticContext, id.At, "variable "+id.Name.String())
	}
	ref := c.arena.localRefs.Add(typed.LocalRef{ExprInfo: exprInfo(id, l.Type), Local: l})
	switch {
	case u.isVariable():
	case l.Value != nil:
		return c.folded(ref, *l.Value)
	default:
		ref.Type = c.U.Capture(l.Type)
	}
	return ref
}

// qualifiedName resolves X.name (JLS 6.5.2, 6.5.6.2, 15.11).
func (c *checker) qualifiedName(e *syntax.Select, u use) meaning {
	switch {
	case e.NullSafe && u.isVariable():
		return meaning{expr: c.nullSafeField(e, u)}
	case e.NullSafe:
		return meaning{expr: c.nullable(c.nullSafeField(e, asValue))}
	}
	var q meaning
	if this, ok := e.X.(*syntax.This); ok && c.Env.Early && !c.Env.Static && c.assignsOwnField(e.Name, u) &&
		(this.Qualifier == nil || types.ClassOf(c.ResolveType(this.Qualifier)) == c.Env.Class.Sym) {
		q.expr = c.arena.thises.Add(typed.This{ExprInfo: exprInfo(this, c.Env.Class.Sym.Type()), Class: c.Env.Class.Sym})
	} else {
		q = c.meaningOf(e.X, asQualifier)
	}
	switch {
	case q.expr != nil:
		return meaning{expr: c.fieldAccess(e, q.expr, u)}
	case q.typ != nil:
		return c.staticMember(e, q.typ, u)
	case u == asQualifier:
		t, pkg := c.SelectType(nil, q.pkg, e, true)
		return meaning{typ: t, pkg: pkg}
	}
	if e.Name == syntax.Hole {
		c.noteKnownPackage(e.X)
	}
	if id, ok := e.X.(*syntax.Ident); ok && u != asReceiver && c.U.Package(c.Env.File.Module, id.Name) == nil {
		return c.simpleName(id, asReceiver) // which reports it
	}
	if u != asReceiver {
		return meaning{expr: c.packageAsReceiver(e)}
	}
	t, _ := c.SelectType(nil, q.pkg, e, false)
	return meaning{typ: t}
}

// packageAsReceiver reports a.b.c, where a value is needed and a.b is no class.
func (c *checker) packageAsReceiver(e *syntax.Select) typed.Expr {
	if inner, ok := e.X.(*syntax.Select); ok && c.U.Package(c.Env.File.Module, name.Of(syntax.Dotted(inner))) == nil {
		c.SelectType(nil, syntax.Dotted(inner.X), inner, false)
	} else {
		c.Report(diag.CannotFindSymbol, at(e.X)).Detail("symbol: class " + scope.LastName(e.X).String())
	}
	return c.bad(e)
}

package check

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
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
		return meaning{typ: c.resolveType(e)}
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
	x, hidden := c.lookupVariable(id, u)
	if x != nil {
		return meaning{expr: x}
	}
	if u >= asReceiver {
		if t := c.lookupType(id); t != nil {
			return meaning{typ: t}
		}
	}
	switch {
	case u == asQualifier:
		return meaning{pkg: id.Name.String()}
	case hidden != nil:
		c.reportAccess(id.At, id.Name.String(), hidden.Flags, hidden.Owner, site{})
	default:
		c.reportNoVariable(id, u == asReceiver)
	}
	return meaning{expr: c.bad(id)}
}

// lookupVariable returns the variable that id means, or else a field of that name that is not accessible.
func (c *checker) lookupVariable(id *syntax.Ident, u use) (typed.Expr, *types.Field) {
	static := false
	var hidden *types.Field
	for e := &c.env; e.class != nil; e = &e.class.outer {
		for s := e.scope.find(id.Name); s != nil; s = s.outer.find(id.Name) {
			if s.local != nil {
				return c.localRef(id, s.local, u, static), nil
			}
		}
		static = static || e.static
		if class := e.class.sym; !e.header {
			s := site{typ: class.Type()}
			f, inaccessible := c.chooseField(c.fieldsOf(class.Raw(), id.Name), s, id.At)
			if f != nil {
				return c.simpleField(id, f, u, e, static), nil
			}
			if hidden == nil {
				hidden = inaccessible
			}
		}
		static = static || e.class.sym.Is(types.Static)
	}
	return c.importedField(id, u), hidden
}

func (c *checker) localRef(id *syntax.Ident, l *types.Local, u use, static bool) typed.Expr {
	switch {
	case l.Type == nil:
		c.report(diag.CannotInferLocal, id.At, id.Name.String()).Detail("cannot use 'var' on self-referencing variable")
		return c.bad(id)
	case static && l.Value == nil:
		c.report(diag.StaticContext, id.At, "variable "+id.Name.String())
	}
	ref := c.arena.localRefs.Add(typed.LocalRef{ExprInfo: exprInfo(id, l.Type), Local: l})
	switch {
	case u.isVariable():
	case l.Value != nil:
		return c.folded(ref, *l.Value)
	default:
		ref.Type = c.u.Capture(l.Type)
	}
	return ref
}

// chooseField returns the accessible one of fields, or else one that is not.
func (c *checker) chooseField(fields []*types.Field, s site, pos source.Pos) (found, inaccessible *types.Field) {
	for _, f := range fields {
		switch {
		case !c.canAccess(f.Flags, f.Owner, s):
			inaccessible = f
		case found != nil:
			c.reportAmbiguousField(found, f, pos)
		default:
			found = f
		}
	}
	return found, inaccessible
}

func (c *checker) reportAmbiguousField(a, b *types.Field, pos source.Pos) {
	c.report(diag.AmbiguousReference, pos, a.Name.String()).
		Detail("both variable " + a.Name.String() + " in " + a.Owner.String() + " and variable " + b.Name.String() + " in " + b.Owner.String() + " match")
}

// simpleField returns the reference to a field of the class of the env e.
func (c *checker) simpleField(id *syntax.Ident, f *types.Field, u use, e *env, static bool) typed.Expr {
	class := e.class.sym
	ref := c.arena.fieldRefs.Add(typed.FieldRef{Field: f, Site: class.Type(), Simple: true})
	if !f.Flags.Has(types.Static) {
		switch {
		case static:
			c.report(diag.StaticContext, id.At, "variable "+id.Name.String())
		case e.early && (e != &c.env || !c.mayAssignEarly(f, u)):
			c.report(diag.EarlyReference, id.At, id.Name.String())
		}
		ref.X = c.implicitThis(class, id.At)
	}
	c.checkForwardReference(f, u, id.At)
	return c.finishField(ref, id, u)
}

// mayAssignEarly reports whether this use of a field of the current class is
// allowed before super(...) (JLS 6.5.6.1).
func (c *checker) mayAssignEarly(f *types.Field, u use) bool {
	return c.level.Source >= 25 && u == asTarget && c.env.lambda == nil && f.Owner == c.env.class.sym && !f.Flags.Has(types.HasInitializer)
}

// checkForwardReference checks a simple name in an initialiser (JLS 8.3.3).
func (c *checker) checkForwardReference(f *types.Field, u use, pos source.Pos) {
	m := c.env.member
	if m == nil || m.method != nil || m.annotation || u == asTarget || f.Owner != c.env.class.sym || f.Flags.Has(types.Static) != c.env.static {
		return
	}
	if m.field == f {
		c.report(diag.SelfReference, pos)
	} else if f.Pos > pos {
		c.report(diag.ForwardReference, pos)
	}
}

func (c *checker) importedField(id *syntax.Ident, u use) typed.Expr {
	for _, onDemand := range [...]bool{false, true} {
		var ref *typed.FieldRef
		for _, class := range c.staticImports(id.Name, onDemand) {
			for _, f := range c.fieldsOf(class.Raw(), id.Name) {
				switch {
				case !f.Flags.Has(types.Static) || !c.canImport(f.Flags, f.Owner.Package):
				case ref == nil:
					ref = c.arena.fieldRefs.Add(typed.FieldRef{Field: f, Site: class.Raw(), Simple: true})
				case ref.Field != f:
					c.reportAmbiguousField(ref.Field, f, id.At)
				}
			}
		}
		if ref != nil {
			return c.finishField(ref, id, u)
		}
	}
	return nil
}

// finishField gives a field reference its place and type, and folds a constant.
func (c *checker) finishField(ref *typed.FieldRef, e syntax.Expr, u use) typed.Expr {
	f := ref.Field
	ref.ExprInfo = exprInfo(e, types.FieldType(ref.Site, f))
	c.warnFieldUse(f, ref.Pos)
	if f.Flags.Has(types.Static) && f.Owner.Is(types.Enum) {
		c.checkEnumStatic(f, ref.Pos)
		if !ref.Simple && !c.fieldConstant(f).IsValid() {
			c.checkForwardReference(f, u, ref.Pos) // in an enum, javac does not let a qualifier excuse it
		}
	}
	if u.isVariable() {
		c.warnRawAssignment(ref)
		return ref
	}
	ref.Type = c.u.Capture(ref.Type)
	if ref.Simple || ref.X == nil {
		return c.folded(ref, c.fieldConstant(f))
	}
	return ref
}

// checkEnumStatic reports a static field of an enum that is used while a constant is being made (JLS 8.9.2).
func (c *checker) checkEnumStatic(f *types.Field, pos source.Pos) {
	m := c.env.member
	if m != nil && !m.annotation && !c.env.static && (m.method == nil || m.method.IsConstructor()) &&
		c.env.class.sym.IsSubclassOf(f.Owner) && !c.fieldConstant(f).IsValid() {
		c.report(diag.EnumStaticInInitializer, pos)
	}
}

// qualifiedName resolves X.name (JLS 6.5.2, 6.5.6.2, 15.11).
func (c *checker) qualifiedName(e *syntax.Select, u use) meaning {
	if e.NullSafe {
		return meaning{expr: c.nullSafeField(e)}
	}
	var q meaning
	if this, ok := e.X.(*syntax.This); ok && c.env.early && !c.env.static && c.assignsOwnField(e.Name, u) &&
		(this.Qualifier == nil || types.ClassOf(c.resolveType(this.Qualifier)) == c.env.class.sym) {
		q.expr = c.arena.thises.Add(typed.This{ExprInfo: exprInfo(this, c.env.class.sym.Type()), Class: c.env.class.sym})
	} else {
		q = c.meaningOf(e.X, asQualifier)
	}
	switch {
	case q.expr != nil:
		return meaning{expr: c.fieldAccess(e, q.expr, u)}
	case q.typ != nil:
		return c.staticMember(e, q.typ, u)
	case u == asQualifier:
		t, pkg := c.selectType(nil, q.pkg, e, true)
		return meaning{typ: t, pkg: pkg}
	}
	if id, ok := e.X.(*syntax.Ident); ok && u != asReceiver && c.u.Package(c.env.file.module, id.Name) == nil {
		return c.simpleName(id, asReceiver) // which reports it
	}
	if u != asReceiver {
		return meaning{expr: c.packageAsReceiver(e)}
	}
	t, _ := c.selectType(nil, q.pkg, e, false)
	return meaning{typ: t}
}

func (c *checker) assignsOwnField(n name.Name, u use) bool {
	f := c.env.class.sym.Members().Field(n)
	return f != nil && c.mayAssignEarly(f, u)
}

// packageAsReceiver reports a.b.c, where a value is needed and a.b is no class.
func (c *checker) packageAsReceiver(e *syntax.Select) typed.Expr {
	if inner, ok := e.X.(*syntax.Select); ok && c.u.Package(c.env.file.module, name.Of(syntax.Dotted(inner))) == nil {
		c.selectType(nil, syntax.Dotted(inner.X), inner, false)
	} else {
		c.report(diag.CannotFindSymbol, at(e.X)).Detail("symbol: class " + lastName(e.X).String())
	}
	return c.bad(e)
}

// staticMember resolves Type.name.
func (c *checker) staticMember(e *syntax.Select, t types.Type, u use) meaning {
	class, ok := t.(*types.ClassType)
	if !ok {
		if t.Kind() == types.TypeVarKind {
			c.report(diag.SelectFromTypeVariable, e.At)
		} else {
			c.reportNoMember(t, e.Name, "", e.At)
		}
		return meaning{expr: c.bad(e)}
	}
	s := site{typ: t}
	f, inaccessible := c.chooseField(c.fieldsOf(class, e.Name), s, e.At)
	switch {
	case f != nil:
		if !f.Flags.Has(types.Static) {
			c.report(diag.StaticContext, e.At, "variable "+e.Name.String())
			break
		}
		return meaning{expr: c.finishField(c.arena.fieldRefs.Add(typed.FieldRef{Field: f, Site: t}), e, u)}
	case u >= asReceiver && len(c.memberClasses(class.Class, e.Name)) > 0:
		member, _ := c.selectType(t, "", e, false)
		return meaning{typ: member}
	case inaccessible != nil:
		c.reportAccess(e.At, e.Name.String(), inaccessible.Flags, inaccessible.Owner, s)
	default:
		c.reportNoMember(t, e.Name, "", e.At)
	}
	return meaning{expr: c.bad(e)}
}

// receiverSite returns the site for the members of x, and false after an error.
func (c *checker) receiverSite(x typed.Expr, pos source.Pos) (site, bool) {
	t := typeOf(x)
	if !types.IsReference(t) {
		if !c.erroneous(t) {
			c.report(diag.NotDereferenceable, pos, t.String())
		}
		return site{}, false
	}
	s := c.siteOf(t)
	if this, ok := x.(*typed.This); ok {
		s.viaSuper = this.IsSuper
	}
	return s, true
}

// fieldAccess resolves x.name (JLS 15.11).
func (c *checker) fieldAccess(e *syntax.Select, x typed.Expr, u use) typed.Expr {
	s, ok := c.receiverSite(x, e.At)
	if !ok {
		return c.bad(e)
	}
	if class, ok := s.typ.(*types.ClassType); ok && s.viaSuper && class.Class.Is(types.Interface) {
		c.report(diag.NotEnclosingClass, at(e.X), class.String()).
			Detail("an interface's super can only call methods; write " + class.Class.String() + "." + e.Name.String())
	}
	if e.Name == name.Length && types.AsArray(s.typ) != nil {
		return &typed.Length{ExprInfo: exprInfo(e, types.Int), X: x}
	}
	switch f, inaccessible := c.chooseField(c.fieldsOf(s.typ, e.Name), s, e.At); {
	case f != nil:
		return c.finishField(c.arena.fieldRefs.Add(typed.FieldRef{Field: f, X: x, Site: s.typ}), e, u)
	case inaccessible != nil:
		c.reportAccess(e.At, e.Name.String(), inaccessible.Flags, inaccessible.Owner, s)
	default:
		c.reportNoMember(s.typ, e.Name, "", e.At)
	}
	return c.bad(e)
}

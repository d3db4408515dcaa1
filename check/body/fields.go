package body

import (
	"slices"

	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// chooseField returns the accessible one of fields, or else one that is not.
func (c *checker) chooseField(fields []*types.Field, s scope.Site, pos source.Pos) (found, inaccessible *types.Field) {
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
	c.Report(diag.AmbiguousReference, pos, a.Name.String()).
		Advise(diag.AmbiguousField.With(a.Owner.String(), b.Owner.String()))
}

// simpleField returns the reference to a field of the class of the env e.
func (c *checker) simpleField(id *syntax.Ident, f *types.Field, u use, e *scope.Env, static bool) typed.Expr {
	class := e.Class.Sym
	ref := c.arena.fieldRefs.Add(typed.FieldRef{Field: f, Site: class.Type(), Simple: true})
	if !f.Flags.Has(types.Static) {
		switch {
		case static:
			c.Report(diag.StaticContext, id.At, "variable "+id.Name.String())
		case e.Early && (e != &c.Env || !c.mayAssignEarly(f, u)):
			c.Report(diag.EarlyReference, id.At, id.Name.String())
		}
		ref.X = c.implicitThis(class, id.At)
	}
	c.checkForwardReference(f, u, id.At)
	return c.finishField(ref, id, u)
}

// mayAssignEarly reports whether this use of a field of the current class is
// allowed before super(...) (JLS 6.5.6.1).
func (c *checker) mayAssignEarly(f *types.Field, u use) bool {
	return c.Level.Source >= 25 && u == asTarget && c.control.lambda == nil && f.Owner == c.Env.Class.Sym && !f.Flags.Has(types.HasInitializer)
}

// assignsOwnField reports whether this.n may be assigned here, before super(...) (JLS 15.8.3).
func (c *checker) assignsOwnField(n name.Name, u use) bool {
	f := c.Env.Class.Sym.Members().Field(n)
	return f != nil && c.mayAssignEarly(f, u)
}

// checkForwardReference checks a simple name in an initialiser (JLS 8.3.3).
func (c *checker) checkForwardReference(f *types.Field, u use, pos source.Pos) {
	m := c.Env.Member
	inInitializer := m != nil && m.Method == nil && !m.Annotation
	initializedWithIt := inInitializer && f.Owner == c.Env.Class.Sym && f.Flags.Has(types.Static) == c.Env.Static
	if !initializedWithIt || u == asTarget {
		return
	}
	if m.Field == f {
		c.Report(diag.SelfReference, pos)
	} else if f.Pos > pos {
		c.Report(diag.ForwardReference, pos).See(diag.SeeDeclaration, f.Pos)
	}
}

// importedField returns the field that a static import gives a simple name, or nil. A single import shadows those on demand (JLS 6.4.1).
func (c *checker) importedField(id *syntax.Ident, u use) typed.Expr {
	for _, onDemand := range [...]bool{false, true} {
		var ref *typed.FieldRef
		for _, class := range c.StaticImports(id.Name, onDemand) {
			for _, f := range c.Members.FieldsOf(class.Raw(), id.Name) {
				switch {
				case !f.Flags.Has(types.Static) || !c.CanImport(f.Flags, f.Owner.Package):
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
	c.NoteUse(e, f)
	ref.ExprInfo = exprInfo(e, types.FieldType(ref.Site, f))
	c.U.Use(f.Owner)
	c.needField(ref.Site, f.Name)
	if c.U.Need(ref.Type); c.ReportNeed(ref.Pos) {
		return c.bad(e)
	}
	c.WarnFieldUse(f, ref.Pos)
	if f.Flags.Has(types.Static) && f.Owner.Is(types.Enum) {
		c.checkEnumStatic(f, ref.Pos)
		if !ref.Simple && !c.decls.FieldConstant(f).IsValid() {
			c.checkForwardReference(f, u, ref.Pos) // in an enum, javac does not let a qualifier excuse it
		}
	}
	if u.isVariable() {
		c.warnRawAssignment(ref)
		return ref
	}
	ref.Type = c.U.Capture(ref.Type)
	if ref.Simple || ref.X == nil {
		return c.folded(ref, c.decls.FieldConstant(f))
	}
	return ref
}

// staticMember resolves Type.name. As in javac, a type variable stands for its bound.
func (c *checker) staticMember(e *syntax.Select, t types.Type, u use) meaning {
	s := c.staticSite(t)
	f, inaccessible := c.chooseField(c.Members.FieldsOf(s.Type, e.Name), s, e.At)
	hasClass := func(bound *types.ClassType) bool { return len(c.MemberClasses(bound.Class, e.Name)) > 0 }
	c.needField(s.Type, e.Name)
	switch {
	case f != nil:
		if !f.Flags.Has(types.Static) {
			c.Report(diag.StaticContext, e.At, "variable "+e.Name.String())
			break
		}
		return meaning{expr: c.finishField(c.arena.fieldRefs.Add(typed.FieldRef{Field: f, Site: s.Type}), e, u)}
	case u >= asReceiver && slices.ContainsFunc(types.ClassBounds(t), hasClass):
		member, _ := c.SelectType(t, "", e, false)
		return meaning{typ: member}
	case inaccessible != nil:
		c.ReportAccess(e.At, e.Name.String(), inaccessible.Flags, inaccessible.Owner, s).SeeAt(diag.SeeDeclaration, inaccessible.Place())
	default:
		c.reportNoMember(t, e.Name, "", e.At)
	}
	return meaning{expr: c.bad(e)}
}

// fieldAccess resolves x.name (JLS 15.11).
func (c *checker) fieldAccess(e *syntax.Select, x typed.Expr, u use) typed.Expr {
	s, ok := c.receiverSite(x, e.At)
	if !ok {
		return c.bad(e)
	}
	if class, ok := s.Type.(*types.ClassType); ok && s.ViaSuper && class.Class.Is(types.Interface) {
		c.Report(diag.NotEnclosingClass, at(e.X), class.String()).
			Advise(diag.InterfaceSuperField.With(class.Class.String(), e.Name.String()))
	}
	if e.Name == name.Length && types.AsArray(s.Type) != nil {
		c.NoteUse(e, types.ArrayLength{})
		return &typed.Length{ExprInfo: exprInfo(e, types.Int), X: x}
	}
	switch f, inaccessible := c.chooseField(c.Members.FieldsOf(s.Type, e.Name), s, e.At); {
	case f != nil:
		return c.finishField(c.arena.fieldRefs.Add(typed.FieldRef{Field: f, X: x, Site: s.Type}), e, u)
	case inaccessible != nil:
		c.ReportAccess(e.At, e.Name.String(), inaccessible.Flags, inaccessible.Owner, s).SeeAt(diag.SeeDeclaration, inaccessible.Place())
	default:
		c.reportNoMember(s.Type, e.Name, "", e.At)
	}
	return c.bad(e)
}

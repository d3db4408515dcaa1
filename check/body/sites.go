package body

import (
	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// checkInferredAccess reports a class in the inferred type of a variable that could not be named
// here. javac does so for a lambda's parameter and in an enhanced for, as if the type were written.
func (c *checker) checkInferredAccess(t types.Type, pos source.Pos) {
	if class := c.inaccessibleIn(t); class != nil {
		c.CheckClassAccess(class, pos)
	}
}

// inaccessibleIn returns a class that t mentions and that is not accessible here, or nil.
func (c *checker) inaccessibleIn(t types.Type) *types.Class {
	switch t := t.(type) {
	case *types.Array:
		return c.inaccessibleIn(t.Elem)
	case *types.Wildcard:
		return c.inaccessibleIn(t.Bound)
	case *types.ClassType:
		for class := t.Class; class != nil && !class.Is(types.LocalClass); class = class.Header().Outer {
			if !c.CanAccessClass(class) {
				return class
			}
		}
		for _, arg := range t.Args {
			if class := c.inaccessibleIn(arg); class != nil {
				return class
			}
		}
	}
	return nil
}

// siteOf returns the site for a receiver of type t.
func (c *checker) siteOf(t types.Type) scope.Site {
	s := scope.Site{Type: c.U.Capture(types.SkipTypeVars(t)), ViaTypeVar: t.Kind() == types.TypeVarKind}
	if meet, ok := s.Type.(*types.Intersection); ok {
		parts := make([]types.Type, len(meet.Parts))
		for i, part := range meet.Parts {
			parts[i] = c.U.Capture(part)
		}
		s.Type = &types.Intersection{Parts: parts}
	}
	return s
}

// staticSite returns the site for a member that is named after the type t.
func (c *checker) staticSite(t types.Type) scope.Site {
	if t.Kind() == types.TypeVarKind {
		return c.siteOf(t)
	}
	return scope.Site{Type: t}
}

// canAccess reports whether a field, method or constructor is an accessible member of s (JLS 6.6).
func (c *checker) canAccess(flags types.Flags, owner *types.Class, s scope.Site) bool {
	class, _ := s.Type.(*types.ClassType)
	if !c.CanAccessType(s.Type) {
		return false
	}
	switch {
	case flags.Has(types.Public):
		return true
	case flags.Has(types.Private):
		return class != nil && class.Class == owner && !s.ViaTypeVar && c.SeesPrivate(owner)
	case !flags.Has(types.Protected):
		return owner.Package == c.Env.File.Package && (class == nil || types.IsInheritedIn(flags, owner, class.Class))
	case owner.Package == c.Env.File.Package || s.ViaSuper && (!types.IsInterface(s.Type) || owner != c.U.Object.Class):
		return true
	}
	for e := &c.Env; e.Class != nil; e = &e.Class.Outer {
		if from := e.Class.Sym; !from.Is(types.Interface) && from.IsSubclassOf(owner) &&
			(flags.Has(types.Static) || types.AsSuper(s.Type, from) != nil) {
			return true
		}
	}
	return false
}

// receiverSite returns the site for the members of x, and false after an error.
func (c *checker) receiverSite(x typed.Expr, pos source.Pos) (scope.Site, bool) {
	t := typeOf(x)
	if !types.IsReference(t) {
		if !c.Erroneous(t) {
			c.Report(diag.NotDereferenceable, pos, t.String())
		}
		return scope.Site{}, false
	}
	s := c.siteOf(t)
	if this, ok := x.(*typed.This); ok {
		s.ViaSuper = this.IsSuper
	}
	return s, true
}

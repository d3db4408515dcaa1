package scope

import (
	"slices"

	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// CanAccessClass reports whether a class is accessible here (JLS 6.6.1).
func (r *Resolver) CanAccessClass(class *types.Class) bool {
	switch h := class.Header(); {
	case h.Flags.Has(types.Public):
		return r.isExported(class.Package)
	case h.Flags.Has(types.Private):
		return r.SeesPrivate(class)
	case class.Package == r.Env.File.Package:
		return true
	case h.Flags.Has(types.Protected) && h.Outer != nil:
		for e := &r.Env; e.Class != nil; e = &e.Class.Outer {
			if (!e.Header || e.Class.Supers == Finished) && r.Inherits(e.Class.Sym, h.Outer) {
				return true
			}
		}
	}
	return false
}

// isExported reports whether the module of the current file may use the public classes of pkg (JLS 6.6.1, 7.7.2).
func (r *Resolver) isExported(pkg *types.Package) bool {
	from := r.Env.File.Module
	if pkg.Module == from {
		return true
	}
	ok, known := r.exported[exportKey{from, pkg}]
	if !known {
		ok = r.U.CanAccess(from, pkg)
		r.exported[exportKey{from, pkg}] = ok
	}
	return ok
}

// sharesTopLevel reports whether the place and class lie in the same top-level class.
func (r *Resolver) sharesTopLevel(class *types.Class) bool {
	return r.Env.Class != nil && (r.Env.Class.Sym == class || r.Env.Class.Sym.Outermost() == class.Outermost())
}

// SeesPrivate reports whether the private members of class are accessible here.
// Of a top-level class's header, only the permits clause counts as inside it (JLS 6.6.1).
func (r *Resolver) SeesPrivate(class *types.Class) bool {
	return r.sharesTopLevel(class) && (!r.Env.Header || r.Env.Clause == PermitsClause || r.Env.Class.Outer.Class != nil)
}

// CanAccessType reports whether the class of a type, or of its elements, is accessible.
func (r *Resolver) CanAccessType(t types.Type) bool {
	switch t := t.(type) {
	case *types.Array:
		return r.CanAccessType(t.Elem)
	case *types.ClassType:
		return r.CanAccessClass(t.Class)
	}
	return true
}

// A Site is the type whose members are searched, and how it was named.
type Site struct {
	Type types.Type // a class, array or intersection type, captured
	// ViaSuper: it was named by super, or for a constructor, by a subclass.
	ViaSuper bool
	// ViaTypeVar: the receiver has a type variable as its type, which has no private members (JLS 4.4).
	ViaTypeVar bool
}

// ReportAccess says why a member or class cannot be used here.
func (r *Resolver) ReportAccess(pos source.Pos, what string, flags types.Flags, owner *types.Class, s Site) *diag.Diagnostic {
	switch {
	case s.Type != nil && !r.CanAccessType(s.Type):
		return r.Report(diag.InaccessibleOwner, pos, what, s.Type.String())
	case flags.Has(types.Private):
		return r.Report(diag.NoAccess, pos, what, "private", owner.String())
	case flags.Has(types.Protected):
		return r.Report(diag.NoAccess, pos, what, "protected", owner.String())
	default:
		return r.Report(diag.NotPublic, pos, what, owner.String())
	}
}

// CheckClassAccess reports a class that cannot be named here.
func (r *Resolver) CheckClassAccess(class *types.Class, pos source.Pos) {
	switch h := class.Header(); {
	case !r.requireClass(class, pos), r.CanAccessClass(class):
	case h.Flags.Has(types.Public):
		r.reportMissingPackage(class.Package.Name.String(), pos)
	case h.Outer != nil:
		r.ReportAccess(pos, class.String(), h.Flags, h.Outer, Site{}).SeeAt(diag.SeeDeclaration, class.Place())
	default:
		r.Report(diag.NotPublic, pos, class.String(), class.Package.Name.String()).SeeAt(diag.SeeDeclaration, class.Place())
	}
}

// IsIncomplete reports whether an error may be why t lacks a member.
func (r *Resolver) IsIncomplete(t types.Type) bool {
	for _, bound := range types.ClassBounds(t) {
		if slices.ContainsFunc(bound.Class.Ancestors(), func(a *types.ClassType) bool { return a.Class.Is(types.Incomplete) }) {
			r.SawError = true
			return true
		}
	}
	return r.Erroneous(types.SkipTypeVars(t))
}

type exportKey struct {
	from *types.Module
	pkg  *types.Package
}

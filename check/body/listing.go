package body

import (
	"slices"

	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// A Listing is fields and methods that code at some place can use, as members of Site.
type Listing struct {
	Site    types.Type
	Fields  []*types.Field
	Methods []*types.Method
}

// visit goes to a place for a question whose diagnostics nobody reads.
func (c *checker) visit(place scope.Env) {
	c.Begin(place.File, &diag.List{File: place.File.Diags.File})
	c.Env, c.control = place, control{}
}

// MembersOf lists the members of an expression that are accessible at a place (JLS 6.6).
func (outer *Checker) MembersOf(place scope.Env, x typed.Expr) Listing {
	c := &outer.c
	c.visit(place)
	s, ok := c.receiverSite(x, 0)
	if !ok {
		return Listing{}
	}
	return c.accessibleMembers(s)
}

// MembersOfType lists the members of a type that are accessible at a place, static or not.
func (outer *Checker) MembersOfType(place scope.Env, t types.Type) Listing {
	outer.c.visit(place)
	return outer.c.accessibleMembers(outer.c.staticSite(t))
}

func (c *checker) accessibleMembers(s scope.Site) Listing {
	fields, methods := c.Members.All(s.Type)
	isArray := types.AsArray(s.Type) != nil // whose clone is public (JLS 10.7)
	return Listing{
		Site:   s.Type,
		Fields: slices.DeleteFunc(fields, func(f *types.Field) bool { return !c.canAccess(f.Flags, f.Owner, s) }),
		Methods: slices.DeleteFunc(methods, func(m *types.Method) bool {
			return !c.canAccess(m.Flags, m.Owner, s) && (!isArray || m.Name != name.Clone)
		}),
	}
}

// MembersInScope lists what simple names can mean at a place: the members of each class around it, innermost
// first, and then those that are imported (JLS 6.3). One may be shadowed by an earlier one of its name.
func (outer *Checker) MembersInScope(place scope.Env) []Listing {
	c := &outer.c
	c.visit(place)
	var all []Listing
	static := false
	for e := &place; e.Class != nil; e = &e.Class.Outer {
		if static = static || e.Static; !e.Header {
			l := c.accessibleMembers(scope.Site{Type: e.Class.Sym.Type()})
			if static {
				l = l.keep(func(flags types.Flags, _ name.Name) bool { return flags.Has(types.Static) })
			}
			all = append(all, l)
		}
		static = static || e.Class.Sym.Is(types.Static)
	}
	var imported []*types.Class
	for _, decl := range place.File.Written {
		if decl.Static {
			imported = append(imported, c.StaticImports(lastName(decl), decl.OnDemand)...)
		}
	}
	for i, class := range imported {
		if slices.Index(imported, class) == i {
			isOnDemand := slices.Contains(c.StaticImports(0, true), class)
			all = append(all, c.accessibleMembers(scope.Site{Type: class.Raw()}).keep(func(flags types.Flags, n name.Name) bool {
				return flags.Has(types.Static) && (isOnDemand || slices.Contains(c.StaticImports(n, false), class))
			}))
		}
	}
	return all
}

func lastName(decl *syntax.Import) name.Name {
	if last, ok := decl.Name.(*syntax.Select); ok {
		return last.Name
	}
	return 0
}

func (l Listing) keep(wanted func(types.Flags, name.Name) bool) Listing {
	l.Fields = slices.DeleteFunc(l.Fields, func(f *types.Field) bool { return !wanted(f.Flags, f.Name) })
	l.Methods = slices.DeleteFunc(l.Methods, func(m *types.Method) bool { return !wanted(m.Flags, m.Name) })
	return l
}

// CanName reports whether a class, and each that it is a member of, is accessible at a place (JLS 6.6.1).
func (outer *Checker) CanName(place scope.Env, class *types.Class) bool {
	outer.c.visit(place)
	return !class.Is(types.Missing|types.Synthetic) && outer.c.inaccessibleIn(class.Raw()) == nil
}

// CanCall reports whether a method or constructor is accessible at a place, by any way of naming its class.
func (outer *Checker) CanCall(place scope.Env, m *types.Method) bool {
	c := &outer.c
	c.visit(place)
	return m.Flags.Has(types.Public) || c.canAccess(m.Flags, m.Owner, scope.Site{Type: m.Owner.Raw()}) ||
		m.Flags.Has(types.Protected) && place.Class != nil && place.Class.Sym.IsSubclassOf(m.Owner)
}

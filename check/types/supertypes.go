package types

import "slices"

// maxAncestorDepth stops a cycle among class files, which no compiler wrote.
const maxAncestorDepth = 2000

// Ancestors returns the type of c and all its supertypes, in terms of c's type
// parameters: depth first, the superclass before the interfaces, each class once.
// The headers of c and its supertypes must be complete.
func (c *Class) Ancestors() []*ClassType { return c.ancestorsWithin(maxAncestorDepth) }

// ancestorsWithin computes Ancestors. depth ends a cycle among class files.
func (c *Class) ancestorsWithin(depth int) []*ClassType {
	if list := c.ancestors.Load(); list != nil {
		return *list
	}
	list := []*ClassType{c.Type()}
	add := func(direct *ClassType, known int) {
		raw := direct.IsRaw()
		for _, a := range direct.Class.ancestorsWithin(depth - 1) {
			switch {
			case findClass(list[:known], a.Class) != nil:
			case raw:
				list = append(list, a.Class.Raw())
			default:
				list = append(list, replaceInClass(a, direct.Argument))
			}
		}
	}
	if h := c.Header(); depth > 0 {
		if h.Super != nil {
			add(h.Super, 1)
		}
		for _, i := range h.Interfaces {
			add(i, len(list))
		}
	}
	list = slices.Clip(list)
	if c.inLibrary {
		c.gaps.Store(slices.ContainsFunc(list, func(a *ClassType) bool { return a.Class.Absent() != nil }))
	}
	c.ancestors.Store(&list)
	return list
}

func findClass(list []*ClassType, c *Class) *ClassType {
	for _, t := range list {
		if t.Class == c {
			return t
		}
	}
	return nil
}

// IsSubclassOf reports whether c is, extends or implements super.
func (c *Class) IsSubclassOf(super *Class) bool {
	return c == super || findClass(c.Ancestors(), super) != nil
}

// AsSuper returns the supertype of t that has the class c, or nil. It does not
// capture t, and finds no supertypes for an array.
func AsSuper(t Type, c *Class) *ClassType {
	switch t := t.(type) {
	case *ClassType:
		if t.Class == c {
			return t
		}
		if a := findClass(t.Class.Ancestors(), c); a != nil {
			return t.Inherit(a)
		}
	case *TypeVar:
		return AsSuper(t.Bound, c)
	case *Intersection:
		for _, part := range t.Parts {
			if s := AsSuper(part, c); s != nil {
				return s
			}
		}
	case *InferenceVar:
		if t.Value != nil {
			return AsSuper(t.Value, c)
		}
	}
	return nil
}

// Inherit returns one of the Ancestors of t's class as a supertype of t.
func (t *ClassType) Inherit(ancestor *ClassType) *ClassType {
	switch {
	case !ancestor.IsParameterized():
		return ancestor
	case t.IsParameterized():
		return replaceInClass(ancestor, t.Argument)
	case t.IsRaw():
		return ancestor.Class.Raw()
	}
	return ancestor
}

// ClassBounds returns the class types that t is or is bounded by.
func ClassBounds(t Type) []*ClassType {
	switch t := SkipTypeVars(Follow(t)).(type) {
	case *ClassType:
		return []*ClassType{t}
	case *Intersection:
		var list []*ClassType
		for _, part := range t.Parts {
			list = append(list, ClassBounds(part)...)
		}
		return list
	}
	return nil
}

// ownerView returns the type through which site sees the members of owner, or
// nil where their declared types need no change.
func ownerView(site Type, owner *Class, flags Flags) *ClassType {
	if flags.Has(Static) || !owner.Type().IsParameterized() {
		return nil
	}
	if view := AsSuper(site, owner); view != owner.Type() {
		return view
	}
	return nil
}

// FieldType returns the type of f as a member of site (JLS 4.5.2, 4.8).
func FieldType(site Type, f *Field) Type {
	switch view := ownerView(site, f.Owner, f.Flags); {
	case view == nil:
		return f.Type
	case view.IsParameterized():
		return Replace(f.Type, view.Argument)
	}
	return Erase(f.Type)
}

// MethodType returns the signature of m as a member of site.
func MethodType(site Type, m *Method) *Signature {
	switch view := ownerView(site, m.Owner, m.Flags); {
	case view == nil:
		return m.Signature()
	case view.IsParameterized():
		// Inside m, the site may mention m's own type parameters, which are not those of the callee.
		sig := m.Signature()
		return sig.replace(view.Argument, MentionsAny(view, sig.TypeParams))
	}
	return m.Signature().Erase()
}

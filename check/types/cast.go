package types

import "slices"

// maxCastDepth ends the comparison of recursive bounds, with no objection found.
const maxCastDepth = 6

// Cast tells whether s converts to t in a casting context (JLS 5.5).
func (u *Universe) Cast(s, t Type) Compatibility {
	switch from, to := IsPrimitive(s), IsPrimitive(t); {
	case IsErroneous(s) || IsErroneous(t):
		return Compatible
	case s == Void || t == Void:
		return Incompatible
	case from && to:
		return compatibleIf((s == Boolean) == (t == Boolean))
	case from:
		return u.Loose(s, t)
	case to:
		return compatibleIf(s != Null && (u.Loose(s, t) != Incompatible || u.IsSubtype(u.Box(t), u.castSource(s))))
	case t == Null:
		return Compatible
	case u.IsSubtype(s, t):
		return Compatible
	case !u.castable(s, t, 0):
		return Incompatible
	case u.isChecked(s, t):
		return Compatible
	}
	return Unchecked
}

// castSource returns the type that must allow a box for s to be cast to a primitive.
func (u *Universe) castSource(s Type) Type {
	if v, ok := s.(*TypeVar); ok && !u.IsSubtype(u.Object, v) {
		return u.castSource(v.Bound)
	}
	return s
}

// castable reports whether a value could have both reference types (JLS 5.1.6.1).
func (u *Universe) castable(s, t Type, depth int) bool {
	if s == t || s == Null || t == Null || depth > maxCastDepth {
		return true
	}
	for range 2 {
		switch s := s.(type) {
		case *TypeVar:
			return u.castable(s.Bound, t, depth)
		case *Intersection:
			return !slices.ContainsFunc(s.Parts, func(p Type) bool { return !u.castable(p, t, depth) })
		}
		s, t = t, s
	}
	a, isArray := s.(*Array)
	b, bothArrays := t.(*Array)
	switch {
	case !IsReference(s) || !IsReference(t):
		return s == Invalid || t == Invalid
	case isArray && bothArrays:
		return u.castable(a.Elem, b.Elem, depth)
	case isArray:
		return u.IsSubtype(s, t)
	case bothArrays:
		return u.IsSubtype(t, s)
	}
	x, y := s.(*ClassType), t.(*ClassType)
	return !AreDisjoint(x.Class, y.Class) && !u.haveDistinctSupertypes(x, y, depth)
}

// AreDisjoint reports whether no object can be an instance of both classes (JLS 5.1.6.1).
func AreDisjoint(a, b *Class) bool {
	if a.IsSubclassOf(b) || b.IsSubclassOf(a) {
		return false
	}
	if a.Is(Interface) {
		a, b = b, a
	}
	allDisjoint := func(sealed, other *Class) bool {
		return sealed.Is(Sealed) && !slices.ContainsFunc(sealed.Header().Permits, func(p *Class) bool {
			return p == sealed || !p.IsSubclassOf(sealed) || !AreDisjoint(p, other)
		})
	}
	switch {
	case !b.Is(Interface) || a.Is(Final):
		return true
	case a.Is(Sealed) && !a.Is(Interface):
		return allDisjoint(a, b)
	}
	return allDisjoint(a, b) || allDisjoint(b, a)
}

// isChecked reports whether the JVM can tell, of a value of type s, whether it
// has the type t (JLS 5.1.6.2).
func (u *Universe) isChecked(s, t Type) bool {
	if IsReifiable(t) || u.IsSubtype(s, t) {
		return true
	}
	switch t := t.(type) {
	case *Intersection:
		return !slices.ContainsFunc(t.Parts, func(p Type) bool { return !u.isChecked(s, p) })
	case *Array:
		a := AsArray(s)
		return a != nil && u.isChecked(a.Elem, t.Elem)
	case *ClassType:
		return u.IsSubtype(u.impliedBy(s, t), t)
	}
	return false
}

// impliedBy returns the most that is known of an instance of t's class that has
// the type s. Like javac, it takes t's word for an enclosing type that s says nothing of.
func (u *Universe) impliedBy(s Type, t *ClassType) Type {
	known, c := map[Type]Type{}, t.Class
	for _, ancestor := range c.Ancestors() {
		if given := AsSuper(s, ancestor.Class); given != nil && ancestor.IsParameterized() {
			matchArguments(ancestor, given, known)
		}
	}
	return Replace(c.Type(), func(v Type) Type {
		if arg := known[v]; arg != nil {
			return arg
		}
		if param := v.(*TypeVar); param.Class != c {
			return t.Argument(param)
		}
		return Unbounded
	})
}

// matchArguments notes what given has in the places where pattern has type variables.
func matchArguments(pattern, given Type, known map[Type]Type) {
	switch p := pattern.(type) {
	case *TypeVar:
		if old := known[p]; old == nil || old.Kind() == WildcardKind {
			known[p] = given
		}
	case *Array:
		if g, ok := given.(*Array); ok {
			matchArguments(p.Elem, g.Elem, known)
		}
	case *Wildcard:
		if g, ok := given.(*Wildcard); ok && p.Bound != nil && g.Bound != nil && p.IsSuper == g.IsSuper {
			matchArguments(p.Bound, g.Bound, known)
		}
	case *ClassType:
		g, _ := given.(*ClassType)
		for ; p != nil && g != nil && p.Class == g.Class; p, g = p.Outer, g.Outer {
			for i := range min(len(p.Args), len(g.Args)) {
				matchArguments(p.Args[i], g.Args[i], known)
			}
		}
	}
}

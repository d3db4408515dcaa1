package types

import "slices"

// haveDistinctSupertypes reports whether s and t inherit provably distinct
// parameterizations of one class (JLS 4.5, 5.1.6.1). As in javac, that goes by
// the bounds of type arguments, and not by their erasures alone.
func (u *Universe) haveDistinctSupertypes(s, t *ClassType, depth int) bool {
	if t.Class.IsSubclassOf(s.Class) {
		s, t = t, s
	}
	if general := findClass(s.Class.Ancestors(), t.Class); general != nil {
		return !s.IsRaw() && pairwise(general, t, func(pattern, given Type) bool {
			// Where the subclass passes one parameter twice, the two arguments must agree.
			disagrees := func(other, otherGiven Type) bool {
				return other == pattern && u.distinctArguments(uncaptured(given), uncaptured(otherGiven), depth+1)
			}
			return u.cannotMatch(s, pattern, uncaptured(given), depth+1) || isTypeVar(pattern) && pairwise(general, t, disagrees)
		})
	}
	return slices.ContainsFunc(s.Class.Ancestors(), func(ancestor *ClassType) bool {
		return ancestor.IsParameterized() && pairwise(s.Inherit(ancestor), AsSuper(t, ancestor.Class), func(a, b Type) bool {
			return u.distinctArguments(a, b, depth+1)
		})
	})
}

// pairwise reports whether f holds for some type argument of a and the same one of b.
func pairwise(a, b *ClassType, f func(x, y Type) bool) bool {
	for ; a != nil && b != nil; a, b = a.Outer, b.Outer {
		for i := range min(len(a.Args), len(b.Args)) {
			if f(a.Args[i], b.Args[i]) {
				return true
			}
		}
	}
	return false
}

// uncaptured returns a captured variable as a wildcard, and any other type as it is.
func uncaptured(t Type) Type {
	if isCaptured(t) {
		return t.(*TypeVar).Captured
	}
	return t
}

func isTypeVar(t Type) bool { return t.Kind() == TypeVarKind }

// cannotMatch reports whether a type argument that sub's class passes to a
// supertype, as pattern, can never be the given one.
func (u *Universe) cannotMatch(sub *ClassType, pattern, given Type, depth int) bool {
	if isTypeVar(pattern) {
		return u.distinctArguments(uncaptured(sub.Argument(pattern)), given, depth)
	}
	switch g := given.(type) {
	case *TypeVar:
		return !u.mayExtend(pattern, g.Bound, depth)
	case *Wildcard:
		switch {
		case g.Bound == nil || g.IsSuper && isTypeVar(g.Bound):
			return false
		case pattern.Kind() == WildcardKind:
			return u.distinctArguments(pattern, g, depth)
		case g.IsSuper:
			return !u.mayExtend(g.Bound, pattern, depth)
		}
		return !u.mayExtend(pattern, g.Bound, depth)
	case *Array:
		p, ok := pattern.(*Array)
		return !ok || u.cannotMatch(sub, p.Elem, g.Elem, depth)
	case *ClassType:
		p, ok := pattern.(*ClassType)
		return !ok || p.Class != g.Class || p.IsParameterized() != g.IsParameterized() || pairwise(p, g, func(x, y Type) bool {
			return x.Kind() != WildcardKind && y.Kind() == WildcardKind || u.cannotMatch(sub, x, y, depth)
		})
	}
	return pattern != given
}

// mayExtend reports whether s is a subtype of t for some values of the type variables in both.
func (u *Universe) mayExtend(s, t Type, depth int) bool {
	if s.Kind() == WildcardKind {
		return true
	}
	if !Mentions(s, isTypeVar) && !Mentions(t, isTypeVar) {
		return u.Strict(s, t) != Incompatible
	}
	return !slices.ContainsFunc(Parts(SkipTypeVars(t)), func(part Type) bool {
		return !u.IsSubtype(s, Erase(part)) || !u.castable(s, part, depth)
	})
}

// distinctArguments reports whether two type arguments are provably distinct.
func (u *Universe) distinctArguments(a, b Type, depth int) bool {
	if b.Kind() == WildcardKind {
		a, b = b, a
	}
	v, _ := a.(*Wildcard)
	w, _ := b.(*Wildcard)
	switch {
	case a == b || depth > maxCastDepth:
		return false
	case v == nil:
		return !u.couldBeSubtype(a, b, depth) || !u.couldBeSubtype(b, a, depth)
	case v.Bound == nil || w != nil && (w.Bound == nil || v.IsSuper && w.IsSuper):
		return false
	case w == nil && v.IsSuper:
		return !u.couldBeSubtype(v.Bound, b, depth)
	case w == nil:
		return !u.couldBeSubtype(b, v.Bound, depth)
	case v.IsSuper:
		return !u.couldBeSubtype(v.Bound, w.Bound, depth)
	case w.IsSuper:
		return !u.couldBeSubtype(w.Bound, v.Bound, depth)
	}
	return !u.castable(v.Bound, w.Bound, depth)
}

// couldBeSubtype is subtyping in which s or t, if it is itself a type variable,
// may stand for any type within its bound.
func (u *Universe) couldBeSubtype(s, t Type, depth int) bool {
	if isTypeVar(s) {
		return u.castable(s, t, depth)
	}
	bound := SkipTypeVars(t)
	if exact := !isTypeVar(t) || bound.Kind() == IntersectionKind; exact && !HasCaptures(s) && !HasCaptures(bound) {
		return u.IsSubtype(s, bound)
	}
	return u.mayExtend(s, bound, depth)
}

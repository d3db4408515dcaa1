package types

import (
	"cmp"
	"slices"
)

// Lub returns the least upper bound of reference types (JLS 4.10.4). Where that
// is infinite, the recursion ends in an unbounded wildcard.
func (u *Universe) Lub(list []Type) Type { return u.lub(list, nil) }

// An argumentPair is two type arguments of a class whose lub is being computed, for an outer lub.
type argumentPair struct {
	class *Class
	x, y  Type
}

// lub is Lub inside the pairs of type arguments in open, whose own lub is being computed. Meeting one again ends an infinite
// type (JLS 4.10.4).
func (u *Universe) lub(list []Type, open []argumentPair) Type {
	var distinct []Type
	for _, t := range list {
		if IsInvalid(t) {
			return Invalid
		}
		if t != Null && !slices.ContainsFunc(distinct, func(d Type) bool { return Identical(d, t) }) {
			distinct = append(distinct, t)
		}
	}
	switch len(distinct) {
	case 0:
		return Null
	case 1:
		return distinct[0]
	}
	if v := u.commonTypeVar(distinct); v != nil {
		return v
	}
	if elems := referenceElements(distinct); elems != nil {
		return &Array{u.lub(elems, open)}
	}
	for i, t := range distinct {
		if AsArray(t) != nil {
			distinct[i] = &Intersection{[]Type{u.Serializable, u.Cloneable}}
		}
	}
	for _, t := range distinct {
		u.NeedSupertypes(t)
	}
	var parts []Type
	for _, c := range MinimalCommonClasses(distinct) {
		candidate := AsSuper(distinct[0], c)
		for _, t := range distinct[1:] {
			candidate = u.leastContaining(candidate, AsSuper(t, c), open)
		}
		parts = append(parts, candidate)
	}
	return u.intersect(parts)
}

// commonTypeVar returns the nearest type variable that bounds all of list, or nil.
func (u *Universe) commonTypeVar(list []Type) Type {
	for v, ok := list[0].(*TypeVar); ok; v, ok = Follow(v.Bound).(*TypeVar) {
		if !slices.ContainsFunc(list, func(t Type) bool { return !boundedBy(t, v) }) {
			return v
		}
	}
	return nil
}

// referenceElements returns the element types if all of list are arrays of references.
func referenceElements(list []Type) []Type {
	var elems []Type
	for _, t := range list {
		a := AsArray(t)
		if a == nil || !IsReference(a.Elem) {
			return nil
		}
		elems = append(elems, a.Elem)
	}
	return elems
}

// MinimalCommonClasses returns the minimal erased candidate set of list (JLS 4.10.4).
func MinimalCommonClasses(list []Type) []*Class {
	var common []*Class
	for _, bound := range ClassBounds(list[0]) {
		for _, a := range bound.Class.Ancestors() {
			lacks := func(t Type) bool { return AsSuper(t, a.Class) == nil }
			if !slices.Contains(common, a.Class) && !slices.ContainsFunc(list[1:], lacks) {
				common = append(common, a.Class)
			}
		}
	}
	var minimal []*Class
	for _, c := range common {
		if !slices.ContainsFunc(common, func(d *Class) bool { return d != c && d.IsSubclassOf(c) }) {
			minimal = append(minimal, c)
		}
	}
	return minimal
}

// leastContaining is lcp of JLS 4.10.4, for two types of one class. It is raw if either is.
func (u *Universe) leastContaining(a, b *ClassType, open []argumentPair) *ClassType {
	if a == nil || b == nil {
		return nil
	}
	if !a.IsParameterized() || !b.IsParameterized() || len(a.Args) != len(b.Args) {
		return a.Class.Raw()
	}
	args := make([]Type, len(a.Args))
	for i := range args {
		args[i] = u.leastContainingArgument(a.Class, a.Args[i], b.Args[i], open)
	}
	return &ClassType{Class: a.Class, Args: args, Outer: cmp.Or(u.leastContaining(a.Outer, b.Outer, open), a.Outer)}
}

// leastContainingArgument is lcta of JLS 4.10.4, for two type arguments of class.
// Each of its six rules either meets the lower
// bounds of x and y, or joins their upper bounds.
func (u *Universe) leastContainingArgument(class *Class, x, y Type, open []argumentPair) Type {
	if Identical(x, y) {
		return x
	}
	if x == Type(Unbounded) || y == Type(Unbounded) {
		return Unbounded
	}
	if isSuperWildcard(x) || isSuperWildcard(y) {
		// The JLS has ? super glb(U, V). javac's types show it only where that is x or y itself.
		switch low, other := lowerBound(x), lowerBound(y); {
		case low == nil || other == nil:
		case low != x && u.IsSubtypeUncaptured(low, other):
			return x
		case other != y && u.IsSubtypeUncaptured(other, low):
			return y
		}
	}
	// lub(String, Integer) needs lcta(String, Integer) for Comparable, which needs that lub again.
	isOpen := func(p argumentPair) bool { return p.class == class && Identical(p.x, x) && Identical(p.y, y) }
	if len(open) > maxLubDepth || slices.ContainsFunc(open, isOpen) {
		return Unbounded
	}
	high, other := u.upperBound(x), u.upperBound(y)
	switch { // a wildcard that is wide enough stays as it is written
	case high != x && !isSuperWildcard(x) && u.IsSubtypeUncaptured(other, high):
		return x
	case other != y && !isSuperWildcard(y) && u.IsSubtypeUncaptured(high, other):
		return y
	}
	return &Wildcard{Bound: u.lub([]Type{high, other}, append(open, argumentPair{class, x, y}))}
}

func isSuperWildcard(t Type) bool {
	w, ok := t.(*Wildcard)
	return ok && w.IsSuper
}

// lowerBound returns the lower bound of a wildcard, which may be nil, and any other type as it is.
func lowerBound(t Type) Type {
	switch w, ok := t.(*Wildcard); {
	case !ok:
		return t
	case w.IsSuper:
		return w.Bound
	}
	return nil
}

// maxLubDepth ends the recursion for expansive types, where no pair repeats.
const maxLubDepth = 12

// Glb returns the greatest lower bound of proper reference types (JLS 5.1.10),
// or nil if it would need two unrelated classes.
func (u *Universe) Glb(list []Type) Type {
	var parts []Type
	for _, t := range list {
		for _, part := range Parts(t) {
			if IsInvalid(part) {
				return Invalid
			}
			if !slices.ContainsFunc(parts, func(p Type) bool { return u.subsumes(p, part) }) {
				parts = append(slices.DeleteFunc(parts, func(p Type) bool { return u.subsumes(part, p) }), part)
			}
		}
	}
	parts = dropRepeatedClasses(parts)
	classes := 0
	for _, p := range parts {
		if p.Kind() == ArrayKind && len(parts) > 1 {
			return nil
		}
		if !IsInterface(p) {
			classes++
		}
	}
	if classes > 1 {
		return nil
	}
	return u.intersect(parts)
}

// subsumes is subtyping without capture, since the bounds of a captured
// variable may be incomplete while its own bound is computed.
func (u *Universe) subsumes(s, t Type) bool {
	a, ok1 := s.(*ClassType)
	b, ok2 := t.(*ClassType)
	if !ok1 || !ok2 {
		return u.subtype(s, t, 1)
	}
	u.NeedPath(a, b.Class)
	super := AsSuper(a, b.Class)
	return super != nil && (!b.IsParameterized() || u.containsArguments(super, b, 1))
}

// dropRepeatedClasses removes a part whose class another part has, inherits or is bounded by, even if raw.
func dropRepeatedClasses(parts []Type) []Type {
	for i := len(parts) - 1; i >= 0; i-- {
		c, ok := parts[i].(*ClassType)
		if ok && slices.ContainsFunc(parts, func(p Type) bool { return p != parts[i] && AsSuper(p, c.Class) != nil }) {
			parts = slices.Delete(parts, i, i+1)
		}
	}
	return parts
}

// intersect makes one type of parts. Their order decides the erasure, and so
// shows in class files: the class, then the interfaces, the deepest first.
func (u *Universe) intersect(parts []Type) Type {
	switch len(parts) {
	case 0:
		return u.Object
	case 1:
		return parts[0]
	}
	slices.SortStableFunc(parts, func(a, b Type) int {
		switch {
		case !IsInterface(a):
			return -1
		case !IsInterface(b):
			return 1
		}
		x, y := ClassOf(a), ClassOf(b)
		return cmp.Or(cmp.Compare(y.rank(), x.rank()), cmp.Compare(x.QualifiedName(), y.QualifiedName()))
	})
	return &Intersection{parts}
}

// rank returns the length of the longest path from the interface c to Object.
func (c *Class) rank() int {
	rank := 1
	for _, i := range c.Header().Interfaces {
		if len(i.Class.Ancestors()) < len(c.Ancestors()) {
			rank = max(rank, i.Class.rank()+1)
		}
	}
	return rank
}

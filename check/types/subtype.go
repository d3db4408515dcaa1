package types

import "slices"

// maxSubtypeDepth ends the endless questions that expansive inheritance can raise.
const maxSubtypeDepth = 256

func addBound(v *InferenceVar, kind BoundKind, t Type) bool {
	if t.Kind() < ClassKind || t.Kind() == WildcardKind {
		return false
	}
	v.Bounds.AddBound(kind, t)
	return true
}

// IsSubtype reports whether s is t or a subtype of it (JLS 4.10).
func (u *Universe) IsSubtype(s, t Type) bool { return u.subtype(s, t, 0) }

// subtype reports whether s <: t (JLS 4.10). An inference variable on either side takes a bound instead (JLS 18.2.3). depth
// counts the type arguments around them.
func (u *Universe) subtype(s, t Type, depth int) bool {
	if s, t = Follow(s), Follow(t); s == t || IsInvalid(s) || IsInvalid(t) {
		return true
	}
	if b, ok := s.(*Basic); ok {
		if b.kind == NullKind {
			return IsReference(t)
		}
		u.Need(t)
		return widens(b.kind, t.Kind())
	}
	if t == Type(u.Object) {
		return true
	}
	if v, ok := s.(*InferenceVar); ok && t.Kind() != IntersectionKind {
		return addBound(v, UpperBound, t)
	}
	switch t := t.(type) {
	case *ClassType:
		return u.subtypeOfClass(s, t, depth)
	case *InferenceVar:
		return addBound(t, LowerBound, s)
	case *Intersection:
		for _, part := range t.Parts {
			if !u.subtype(s, part, depth) {
				return false
			}
		}
		return true
	case *TypeVar:
		return boundedBy(s, t) || t.Lower != nil && u.subtype(s, t.Lower, depth)
	case *Array:
		if v, ok := s.(*TypeVar); ok && v.Open { // its bound may be an inference variable
			return u.subtype(v.Bound, t, depth)
		}
		a := AsArray(s)
		if u.Need(t); a == nil {
			u.NeedSuperclasses(s)
		}
		if a == nil || !IsReference(a.Elem) || !IsReference(t.Elem) {
			return a != nil && IsSame(a.Elem, t.Elem)
		}
		return u.subtype(a.Elem, t.Elem, max(depth, 1))
	}
	return false
}

// widens reports whether there is a widening primitive conversion (JLS 5.1.2).
func widens(from, to Kind) bool {
	return from >= ByteKind && from < to && to <= DoubleKind && to != CharKind
}

// boundedBy reports whether v is among the upper bounds of s.
func boundedBy(s Type, v *TypeVar) bool {
	switch s := Follow(s).(type) {
	case *TypeVar:
		return s == v || boundedBy(s.Bound, v)
	case *Intersection:
		for _, part := range s.Parts {
			if boundedBy(part, v) {
				return true
			}
		}
	case *InferenceVar:
		return addBound(s, UpperBound, v)
	}
	return false
}

// AsArray returns the array type that t is or is bounded by, or nil.
func AsArray(t Type) *Array {
	switch t := Follow(t).(type) {
	case *Array:
		return t
	case *TypeVar:
		return AsArray(t.Bound)
	case *Intersection:
		for _, part := range t.Parts {
			if a := AsArray(part); a != nil {
				return a
			}
		}
	}
	return nil
}

// subtypeOfClass is subtype where t is a class or interface type (JLS 4.10.2, 4.10.3).
func (u *Universe) subtypeOfClass(s Type, t *ClassType, depth int) bool {
	switch s := s.(type) {
	case *Array:
		u.NeedClass(t.Class)
		return t == u.Cloneable || t == u.Serializable
	case *TypeVar:
		if depth == 0 && !IsProper(t) {
			depth++ // nor is a bound captured for inference
		}
		return u.subtype(s.Bound, t, depth)
	case *Intersection:
		for _, part := range s.Parts {
			if part.Kind() != InferenceKind && u.subtype(part, t, depth) {
				return true
			}
		}
	case *ClassType:
		if s.Class.HasGaps() {
			u.needPath(s.Class, t.Class)
		}
		if !s.Class.IsSubclassOf(t.Class) {
			u.Need(t)
			return false
		}
		if !t.IsParameterized() {
			return true
		}
		// A nested type keeps its wildcards, since one captured variable cannot
		// stand for the type argument of many values.
		if depth == 0 && s.HasWildcards() {
			s = u.captureClass(s)
		} else if s.Class != t.Class && s.HasWildcards() {
			s = withDeclaredBounds(s)
		}
		return depth < maxSubtypeDepth && u.containsArguments(AsSuper(s, t.Class), t, depth+1)
	}
	return false
}

// containsArguments reports whether each type argument of t contains that of s.
func (u *Universe) containsArguments(s, t *ClassType, depth int) bool {
	if len(s.Args) != len(t.Args) || !s.IsParameterized() {
		return false
	}
	for i, arg := range t.Args {
		if !u.contains(arg, withDeclaredBound(s, i, arg), depth) {
			return false
		}
	}
	return s.Outer == nil || t.Outer == nil || u.subtype(s.Outer, t.Outer, depth)
}

// withDeclaredBounds gives each ? of t the bound of its type parameter, which a supertype would not know:
// with Gauge<G extends Number> implements Source<G>, a Gauge<?> is a Source<? extends Number> (JLS 4.10.2).
func withDeclaredBounds(t *ClassType) *ClassType {
	result := t
	for i, param := range t.Class.Header().TypeParams {
		if i < len(t.Args) && t.Args[i] == Type(Unbounded) && !isObject(param.Bound) {
			if result == t {
				result = &ClassType{Class: t.Class, Args: slices.Clone(t.Args), Outer: t.Outer}
			}
			result.Args[i] = withDeclaredBound(t, i, Unbounded)
		}
	}
	return result
}

// withDeclaredBound returns type argument i of t. A ? that is compared with the
// upper bound of outer gets that of its type parameter, as capture would give it.
func withDeclaredBound(t *ClassType, i int, outer Type) Type {
	v, ok1 := t.Args[i].(*Wildcard)
	w, ok2 := outer.(*Wildcard)
	params := t.Class.Header().TypeParams
	if !ok1 || !ok2 || w.IsSuper || v.Bound != nil && !v.IsSuper || i >= len(params) || params[i].Bound.Kind() == TypeVarKind {
		return t.Args[i]
	}
	return &Wildcard{Bound: Replace(params[i].Bound, t.Argument)}
}

// contains reports whether the type argument outer contains inner (JLS 4.5.1).
func (u *Universe) contains(outer, inner Type, depth int) bool {
	w, ok := outer.(*Wildcard)
	if !ok {
		return IsSame(inner, outer)
	}
	if w.Bound == nil {
		return true
	}
	v, isWildcard := inner.(*Wildcard)
	switch {
	case w.IsSuper && isWildcard:
		return v.IsSuper && u.subtype(w.Bound, v.Bound, depth)
	case w.IsSuper:
		return u.subtype(w.Bound, inner, depth)
	}
	return u.subtype(u.upperBound(inner), w.Bound, depth)
}

// upperBound returns the upper bound of a wildcard, and any other type as it is.
func (u *Universe) upperBound(t Type) Type {
	switch w, ok := t.(*Wildcard); {
	case !ok:
		return t
	case w.Bound == nil || w.IsSuper:
		return u.Object
	default:
		return w.Bound
	}
}

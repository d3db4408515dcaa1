package types

// IsSame reports whether s and t are the same type (JLS 4.3.4).
func IsSame(s, t Type) bool { return relateSame(s, t, true) }

// Identical is IsSame without side effects: an inference variable is identical to itself alone.
func Identical(s, t Type) bool { return relateSame(s, t, false) }

// relateSame reports whether s and t are the same type (JLS 4.3.4). With infer, an inference variable takes an equality bound
// instead (JLS 18.2.4).
func relateSame(s, t Type, infer bool) bool {
	if s, t = Follow(s), Follow(t); s == t {
		return true
	}
	if infer {
		if IsInvalid(s) || IsInvalid(t) {
			return true
		}
		if v, ok := s.(*InferenceVar); ok {
			return addBound(v, EqualBound, t)
		}
		if v, ok := t.(*InferenceVar); ok {
			return addBound(v, EqualBound, s)
		}
	}
	if isSuperObject(s) && isObject(t) || isSuperObject(t) && isObject(s) {
		return true
	}
	switch s := s.(type) {
	case *ClassType:
		t, ok := t.(*ClassType)
		return ok && sameClassType(s, t, infer)
	case *Array:
		t, ok := t.(*Array)
		return ok && relateSame(s.Elem, t.Elem, infer)
	case *Wildcard:
		t, ok := t.(*Wildcard)
		return ok && sameWildcard(s, t, infer)
	case *Intersection:
		t, ok := t.(*Intersection)
		return ok && coversParts(s, t, infer) && coversParts(t, s, infer)
	}
	return false
}

// isSuperObject reports whether t is ? super Object, which can only be Object.
func isSuperObject(t Type) bool {
	w, ok := t.(*Wildcard)
	return ok && w.IsSuper && isObject(Follow(w.Bound))
}

func sameClassType(s, t *ClassType, infer bool) bool {
	if s.Class != t.Class || len(s.Args) != len(t.Args) || (s.Outer == nil) != (t.Outer == nil) && len(s.Args) == 0 {
		return false
	}
	for i, arg := range s.Args {
		if !sameWithinBound(s, t, i) && !sameWithinBound(t, s, i) && !relateSame(arg, t.Args[i], infer) {
			return false
		}
	}
	return s.Outer == nil || t.Outer == nil || sameClassType(s.Outer, t.Outer, infer)
}

// sameWithinBound reports whether type argument i of s, a wildcard, and that of t allow the same
// types once the parameter's bound B is counted. javac takes ? for ? extends B, and ? super B for B.
func sameWithinBound(s, t *ClassType, i int) bool {
	v, ok := s.Args[i].(*Wildcard)
	params := s.Class.Header().TypeParams
	if !ok || v == t.Args[i] || v.Bound != nil && !v.IsSuper || i >= len(params) {
		return false
	}
	w, ok := t.Args[i].(*Wildcard)
	switch {
	case v.IsSuper:
		return !ok && Identical(v.Bound, params[i].Bound) && Identical(t.Args[i], v.Bound)
	case !ok || w.Bound == nil || w.IsSuper:
		return false
	}
	declared := Replace(params[i].Bound, s.Argument)
	bound, isClass := Follow(w.Bound).(*ClassType)
	if !isClass {
		return Identical(declared, w.Bound)
	}
	super := AsSuper(declared, bound.Class)
	return super != nil && (IsReifiable(bound) || Identical(super, bound) || Identical(params[i].Bound, bound))
}

// sameWildcard compares two wildcards, of which ? and ? extends Object are the same (JLS 4.5.1).
func sameWildcard(s, t *Wildcard, infer bool) bool {
	if s.Bound == nil {
		s, t = t, s
	}
	switch {
	case t.Bound != nil:
		return s.IsSuper == t.IsSuper && relateSame(s.Bound, t.Bound, infer)
	case s.Bound == nil || s.IsSuper:
		return s.Bound == nil
	}
	if v, ok := Follow(s.Bound).(*InferenceVar); ok && infer {
		return addBound(v, EqualBound, objectAbove(v.Param))
	}
	return isObject(Follow(s.Bound))
}

// objectAbove finds Object without a Universe.
func objectAbove(v *TypeVar) Type {
	c := ClassOf(v)
	for c != nil && c.Header().Super != nil {
		c = c.Header().Super.Class
	}
	if c == nil {
		return Invalid
	}
	return c.Raw()
}

// coversParts reports whether each part of s, Object aside, is a part of t.
func coversParts(s, t *Intersection, infer bool) bool {
next:
	for _, a := range s.Parts {
		for _, b := range t.Parts {
			if SameErasure(a, b) && relateSame(a, b, infer) {
				continue next
			}
		}
		if !isObject(a) {
			return false
		}
	}
	return true
}

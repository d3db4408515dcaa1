package types

// Erase returns the erasure of t (JLS 4.6).
func Erase(t Type) Type {
	switch t := t.(type) {
	case *ClassType:
		return &t.Class.raw
	case *Array:
		if elem := Erase(t.Elem); elem != t.Elem {
			return &Array{elem}
		}
	case *TypeVar:
		return Erase(t.Bound)
	case *Intersection:
		return Erase(t.Parts[0])
	case *InferenceVar:
		if t.Value != nil {
			return Erase(t.Value)
		}
		return Erase(t.Param)
	}
	return t
}

// EraseAll returns the erasures of a list of types. It may return list itself.
func EraseAll(list []Type) []Type {
	for i, t := range list {
		if Erase(t) == t {
			continue
		}
		erased := make([]Type, len(list))
		copy(erased, list[:i])
		for ; i < len(list); i++ {
			erased[i] = Erase(list[i])
		}
		return erased
	}
	return list
}

// Erase returns the erasure of s.
func (s *Signature) Erase() *Signature {
	return &Signature{Params: EraseAll(s.Params), Result: Erase(s.Result), Throws: EraseAll(s.Throws)}
}

// SameErasure reports whether s and t erase to one type.
func SameErasure(s, t Type) bool {
	s, t = Erase(s), Erase(t)
	for {
		a, ok1 := s.(*Array)
		b, ok2 := t.(*Array)
		if !ok1 || !ok2 {
			return s == t
		}
		s, t = a.Elem, b.Elem
	}
}

// IsReifiable reports whether t is completely available at run time (JLS 4.7).
func IsReifiable(t Type) bool {
	switch t := t.(type) {
	case *Basic:
		return true
	case *Array:
		return IsReifiable(t.Elem)
	case *ClassType:
		for ; t != nil; t = t.Outer {
			for _, arg := range t.Args {
				if w, ok := arg.(*Wildcard); !ok || !w.isUnbounded() {
					return false
				}
			}
		}
		return true
	}
	return false
}

// isUnbounded reports whether w is ? or its equivalent, ? extends Object.
func (w *Wildcard) isUnbounded() bool {
	return w.Bound == nil || !w.IsSuper && isObject(w.Bound)
}

func isObject(t Type) bool {
	c, ok := t.(*ClassType)
	return ok && c.Class.Binary == "java/lang/Object"
}

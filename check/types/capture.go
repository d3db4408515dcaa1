package types

import "slices"

// Capture applies capture conversion to t (JLS 5.1.10).
func (u *Universe) Capture(t Type) Type {
	if c, ok := t.(*ClassType); ok && c.HasWildcards() {
		return u.captureClass(c)
	}
	return t
}

// captureClass gives each wildcard of t a fresh type variable, whose bound also has that of the type parameter (JLS 5.1.10):
//
//	class Box<T extends Number> {}
//	Box<?> b; // a Box<CAP>, where CAP extends Number
func (u *Universe) captureClass(t *ClassType) *ClassType {
	params := t.Class.Header().TypeParams
	if len(params) != len(t.Args) {
		return t
	}
	result := t.clone()
	if t.Outer != nil && t.Outer.HasWildcards() {
		result.Outer = u.captureClass(t.Outer)
	}
	open := !IsProper(t)
	for i, arg := range t.Args {
		if w, ok := arg.(*Wildcard); ok {
			v := &TypeVar{Index: int32(i), Captured: w, Bound: u.upperBound(w), Open: open}
			if w.IsSuper {
				v.Lower = w.Bound
			}
			result.Args[i] = v
		}
	}
	for i, arg := range t.Args {
		if arg.Kind() != WildcardKind {
			continue
		}
		v := result.Args[i].(*TypeVar)
		if declared := params[i].Bound; declared != Type(u.Object) {
			v.Bound = u.meetBounds(v.Bound, Replace(declared, result.Argument))
		}
		if v.Lower != nil && Identical(v.Lower, v.Bound) {
			result.Args[i] = v.Bound
		}
	}
	return result
}

// AtUpperBounds returns t with each wildcard replaced by the upper bound of its capture.
func (u *Universe) AtUpperBounds(t *ClassType) *ClassType {
	result := &ClassType{Class: t.Class, Args: slices.Clone(u.captureClass(t).Args), Outer: t.Outer}
	for i, arg := range result.Args {
		if v, ok := arg.(*TypeVar); ok && arg != t.Args[i] {
			result.Args[i] = v.Bound
		}
	}
	return result
}

// meetBounds returns the upper bound of a captured variable.
func (u *Universe) meetBounds(written, declared Type) Type {
	switch {
	case written == Type(u.Object):
		return declared
	case !IsProper(written) || !IsProper(declared):
		return written // comparing them would add bounds
	}
	if glb := u.Glb([]Type{written, declared}); glb != nil {
		return glb
	}
	return written
}

// Upward returns the upward projection of t, which mentions no captured
// variable (JLS 4.10.5).
func (u *Universe) Upward(t Type) Type {
	return u.project(t, true, nil)
}

func isCaptured(t Type) bool {
	v, ok := t.(*TypeVar)
	return ok && v.Captured != nil
}

// HasCaptures reports whether t mentions a captured variable.
func HasCaptures(t Type) bool { return Mentions(t, isCaptured) }

// project returns nil where a downward projection is undefined.
func (u *Universe) project(t Type, up bool, seen []*TypeVar) Type {
	if !HasCaptures(t) {
		return Resolved(t)
	}
	switch t := Follow(t).(type) {
	case *TypeVar:
		switch {
		case up && slices.Contains(seen, t):
			return u.Object
		case up:
			return u.project(t.Bound, true, append(seen, t))
		case t.Lower != nil && !slices.Contains(seen, t):
			return u.project(t.Lower, false, append(seen, t))
		}
	case *Array:
		if elem := u.project(t.Elem, up, seen); elem != nil {
			return &Array{elem}
		}
	case *Intersection:
		parts := make([]Type, len(t.Parts))
		for i, part := range t.Parts {
			if parts[i] = u.project(part, up, seen); parts[i] == nil {
				return nil
			}
		}
		return &Intersection{parts}
	case *ClassType:
		return u.projectClass(t, up, seen)
	}
	return nil
}

// projectClass is project for a class type (JLS 4.10.5). It returns nil where the downward projection is undefined.
func (u *Universe) projectClass(t *ClassType, up bool, seen []*TypeVar) Type {
	result := &ClassType{Class: t.Class, Args: slices.Clone(t.Args)}
	if t.Outer != nil {
		outer, ok := u.project(t.Outer, up, seen).(*ClassType)
		if !ok {
			return nil
		}
		result.Outer = outer
	}
	params := t.Class.Header().TypeParams
	for i, arg := range t.Args {
		if !HasCaptures(arg) {
			continue
		}
		w, isWildcard := arg.(*Wildcard)
		switch {
		case isWildcard:
			bound := u.project(w.Bound, up != w.IsSuper, seen)
			if bound == nil && !up {
				return nil
			}
			result.Args[i] = &Wildcard{Bound: bound, IsSuper: w.IsSuper && bound != nil}
		case !up:
			return nil
		default:
			result.Args[i] = u.projectArgument(arg, params[i].Bound, params, seen)
		}
	}
	return result
}

func (u *Universe) projectArgument(arg, declared Type, params, seen []*TypeVar) Type {
	upper := u.project(arg, true, seen)
	if upper != Type(u.Object) && (MentionsAny(declared, params) || !u.IsSubtype(declared, upper)) {
		return &Wildcard{Bound: upper}
	}
	if lower := u.project(arg, false, seen); lower != nil {
		return &Wildcard{Bound: lower, IsSuper: true}
	}
	return Unbounded
}

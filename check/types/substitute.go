package types

import "slices"

// Mentions reports whether match holds for a basic type, type variable or
// unresolved inference variable in t. It does not look into bounds.
func Mentions(t Type, match func(Type) bool) bool {
	switch t := t.(type) {
	case *ClassType:
		for ; t != nil; t = t.Outer {
			if anyMentions(t.Args, match) {
				return true
			}
		}
		return false
	case *Array:
		return Mentions(t.Elem, match)
	case *Wildcard:
		return t.Bound != nil && Mentions(t.Bound, match)
	case *Intersection:
		return anyMentions(t.Parts, match)
	case *InferenceVar:
		if t.Value != nil {
			return Mentions(t.Value, match)
		}
	}
	return match(t)
}

func anyMentions(list []Type, match func(Type) bool) bool {
	for _, t := range list {
		if Mentions(t, match) {
			return true
		}
	}
	return false
}

// MentionsAny reports whether t mentions one of vars.
func MentionsAny(t Type, vars []*TypeVar) bool {
	return len(vars) > 0 && Mentions(t, func(leaf Type) bool {
		v, ok := leaf.(*TypeVar)
		return ok && slices.Contains(vars, v)
	})
}

// IsErroneous reports whether t is or mentions Invalid.
func IsErroneous(t Type) bool {
	return Mentions(t, func(leaf Type) bool { return IsInvalid(leaf) })
}

// Replace returns t with each type variable and inference variable v replaced
// by with(v). What does not change is shared, not copied.
func Replace(t Type, with func(Type) Type) Type {
	switch t := t.(type) {
	case *Basic:
		return t
	case *ClassType:
		return replaceInClass(t, with)
	case *Array:
		elem := Replace(t.Elem, with)
		if elem == t.Elem {
			return t
		}
		if w, ok := elem.(*Wildcard); ok {
			if w.Bound == nil {
				return w
			}
			return &Wildcard{Bound: &Array{w.Bound}, IsSuper: w.IsSuper}
		}
		return &Array{elem}
	case *Wildcard:
		return replaceInWildcard(t, with)
	case *Intersection:
		if parts, changed := ReplaceAll(t.Parts, with); changed {
			return &Intersection{parts}
		}
		return t
	}
	return with(t)
}

func replaceInClass(t *ClassType, with func(Type) Type) *ClassType {
	result := t
	for i, arg := range t.Args {
		if r := Replace(arg, with); r != arg {
			if result == t {
				result = t.clone()
			}
			result.Args[i] = r
		}
	}
	if t.Outer != nil {
		if outer := replaceInClass(t.Outer, with); outer != t.Outer {
			if result == t {
				result = t.clone()
			}
			result.Outer = outer
		}
	}
	return result
}

// clone returns a copy of t with its own Args. Up to two lie beside it, which saves an allocation.
func (t *ClassType) clone() *ClassType {
	switch len(t.Args) {
	case 1:
		both := &struct {
			ClassType
			args [1]Type
		}{args: [1]Type(t.Args)}
		both.Class, both.Args, both.Outer = t.Class, both.args[:], t.Outer
		return &both.ClassType
	case 2:
		both := &struct {
			ClassType
			args [2]Type
		}{args: [2]Type(t.Args)}
		both.Class, both.Args, both.Outer = t.Class, both.args[:], t.Outer
		return &both.ClassType
	}
	return &ClassType{Class: t.Class, Args: slices.Clone(t.Args), Outer: t.Outer}
}

// replaceInWildcard replaces in the bound. If that becomes a wildcard in turn, the two merge: ? extends (? extends T) is ?
// extends T.
func replaceInWildcard(t *Wildcard, with func(Type) Type) Type {
	if t.Bound == nil {
		return t
	}
	bound := Replace(t.Bound, with)
	if bound == t.Bound {
		return t
	}
	if bound == Null && t.IsSuper {
		return Unbounded
	}
	if inner, ok := bound.(*Wildcard); ok {
		if inner.IsSuper == t.IsSuper {
			return inner
		}
		return Unbounded
	}
	return &Wildcard{Bound: bound, IsSuper: t.IsSuper}
}

// ReplaceAll is Replace for a list. It also reports whether anything changed.
func ReplaceAll(list []Type, with func(Type) Type) ([]Type, bool) {
	changed := false
	for i, t := range list {
		if r := Replace(t, with); r != t {
			if !changed {
				list, changed = append(make([]Type, 0, len(list)), list...), true
			}
			list[i] = r
		}
	}
	return list, changed
}

// Subst returns t with each of from replaced by the type at its index in to.
func Subst(t Type, from []*TypeVar, to []Type) Type {
	if len(from) == 0 {
		return t
	}
	return Replace(t, Mapping(from, to))
}

// Mapping returns the replacement that Subst applies.
func Mapping(from []*TypeVar, to []Type) func(Type) Type {
	return func(t Type) Type {
		if v, ok := t.(*TypeVar); ok && int(v.Index) < len(from) && from[v.Index] == v {
			return to[v.Index]
		}
		return t
	}
}

// Argument returns what t supplies for v, if v is a type parameter of t's class
// or of an enclosing one, and otherwise v.
func (t *ClassType) Argument(v Type) Type {
	if param, ok := v.(*TypeVar); ok && param.Class != nil {
		for ; t != nil; t = t.Outer {
			if t.Class == param.Class && int(param.Index) < len(t.Args) {
				return t.Args[param.Index]
			}
		}
	}
	return v
}

// Replace returns s with a replacement applied throughout. Where that changes
// the bounds of its type parameters, the result has new ones.
func (s *Signature) Replace(with func(Type) Type) *Signature {
	return s.replace(with, false)
}

// replace returns the signature with its leaves replaced. Its own type parameters are made anew if rename is set, or if their
// bounds change.
func (s *Signature) replace(with func(Type) Type, rename bool) *Signature {
	params := s.TypeParams
	if rename || slices.ContainsFunc(params, func(v *TypeVar) bool { return Replace(v.Bound, with) != v.Bound }) {
		params = make([]*TypeVar, len(params))
		for i, v := range s.TypeParams {
			params[i] = &TypeVar{Name: v.Name, Index: v.Index}
		}
		renamed := Mapping(s.TypeParams, AsTypes(params))
		for i, v := range s.TypeParams {
			params[i].Bound = Replace(Replace(v.Bound, renamed), with)
		}
		s = s.replaceTypes(params, renamed)
	}
	return s.replaceTypes(params, with)
}

// Instantiate returns s with args in place of its type parameters.
func (s *Signature) Instantiate(args []Type) *Signature {
	return s.replaceTypes(nil, Mapping(s.TypeParams, args))
}

func (s *Signature) replaceTypes(typeParams []*TypeVar, with func(Type) Type) *Signature {
	params, paramsChanged := ReplaceAll(s.Params, with)
	throws, throwsChanged := ReplaceAll(s.Throws, with)
	result := Replace(s.Result, with)
	if !paramsChanged && !throwsChanged && result == s.Result && slices.Equal(typeParams, s.TypeParams) {
		return s
	}
	return &Signature{TypeParams: typeParams, Params: params, Result: result, Throws: throws}
}

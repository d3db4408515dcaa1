package types

import "slices"

// IsSubsignature reports whether a has the signature of b, or of b's erasure (JLS 8.4.2).
func IsSubsignature(a, b *Signature) bool {
	return SameSignature(a, b) || len(a.TypeParams) == 0 && slices.EqualFunc(a.Params, b.Params, func(s, t Type) bool {
		return IsSame(s, Erase(t))
	})
}

// HasSubsignature reports whether m has a subsignature of other, as that is a member of m's class.
func HasSubsignature(m, other *Method) bool {
	own, declared := m.Signature(), other.Signature()
	if len(own.TypeParams) == 0 && len(declared.TypeParams) == 0 {
		// Most are settled by their parameters alone, with no new signature.
		if view := ownerView(m.Owner.Type(), other.Owner, other.Flags); view == nil || view.IsParameterized() {
			isSame := func(s, t Type) bool { return IsSame(s, Replace(t, view.Argument)) }
			if slices.EqualFunc(own.Params, declared.Params, isSame) {
				return true
			}
		}
	}
	return IsSubsignature(own, MethodType(m.Owner.Type(), other))
}

// OverrideEquivalent reports whether one of a and b is a subsignature of the other.
func OverrideEquivalent(a, b *Signature) bool { return IsSubsignature(a, b) || IsSubsignature(b, a) }

// SameSignature reports whether a and b have the same type parameters and parameter types.
func SameSignature(a, b *Signature) bool {
	if len(a.Params) != len(b.Params) || len(a.TypeParams) != len(b.TypeParams) {
		return false
	}
	if len(a.TypeParams) > 0 {
		renamed := AsTypes(a.TypeParams)
		for i, v := range b.TypeParams {
			if !IsSame(a.TypeParams[i].Bound, Subst(v.Bound, b.TypeParams, renamed)) {
				return false
			}
		}
		b = b.Instantiate(renamed)
	}
	return slices.EqualFunc(a.Params, b.Params, IsSame)
}

// AdaptTo returns s in terms of the type parameters of to (JLS 8.4.4), or
// erased if their numbers differ.
func (s *Signature) AdaptTo(to *Signature) *Signature {
	switch len(s.TypeParams) {
	case 0:
		return s
	case len(to.TypeParams):
		return s.Instantiate(AsTypes(to.TypeParams))
	}
	return s.Erase()
}

// ReturnSubstitutable tells whether a's result may stand for b's (JLS 8.4.5).
func (u *Universe) ReturnSubstitutable(a, b *Signature) Compatibility {
	want := b.AdaptTo(a).Result
	if !IsReference(a.Result) || !IsReference(want) {
		return compatibleIf(IsSame(a.Result, want))
	}
	if c := u.Strict(a.Result, want); c != Incompatible {
		return c
	}
	if !SameSignature(a, b) && u.IsSubtype(a.Result, Erase(want)) {
		return Unchecked
	}
	return Incompatible
}

// IsInheritedIn reports whether a member with these flags, declared in owner,
// is accessible enough to be inherited by its subclass c (JLS 8.2).
func IsInheritedIn(flags Flags, owner, c *Class) bool {
	switch {
	case owner == c || flags.Has(Public|Protected):
		return true
	case flags.Has(Private):
		return false
	}
	for ; c != owner; c = c.Header().Super.Class {
		if c.Package != owner.Package || c.Header().Super == nil {
			return false
		}
	}
	return true
}

// Overrides reports whether m overrides or implements other as members of the
// class from, which is or inherits from both their owners (JLS 8.4.8.1). It does
// not look at results or exceptions, nor at overriding through a third method.
func Overrides(m, other *Method, from *Class) bool {
	switch {
	case m == other:
		return true
	case m.Name != other.Name || m.Arity != other.Arity || m.IsConstructor(),
		other.Flags.Has(Private | Static), m.Flags.Has(Static),
		!other.Flags.Has(Public) && m.Owner.Is(Interface),
		!other.Flags.Has(Public|Protected) && other.Owner.Package != m.Owner.Package:
		return false
	case m.Owner.IsSubclassOf(other.Owner):
		if m.Owner != other.Owner && HasSubsignature(m, other) {
			return true
		}
	}
	// A concrete method that from inherits implements an abstract or default one.
	return !m.Flags.Has(Abstract) && other.Flags.Has(Abstract|Default) && !m.Owner.Is(Interface) &&
		!other.Owner.IsSubclassOf(m.Owner) && IsInheritedIn(m.Flags, m.Owner, from) &&
		IsSubsignature(MethodType(from.Type(), m), MethodType(from.Type(), other))
}

// CommonThrows returns the exception types that both clauses allow.
func (u *Universe) CommonThrows(a, b []Type) []Type {
	var common []Type
	for range 2 {
		for _, t := range a {
			allows := func(bound Type) bool { return u.IsSubtype(t, bound) }
			if slices.ContainsFunc(b, allows) && !slices.ContainsFunc(common, allows) {
				common = append(common, t)
			}
		}
		a, b = b, a
	}
	return common
}

// MergeAbstract picks, of override-equivalent methods, the one whose signature
// and result can stand for all (JLS 9.9, 15.12.2.5). It returns its index, and its
// signature with the exceptions that all allow; or -1.
func (u *Universe) MergeAbstract(sigs []*Signature) (int, *Signature) {
	for _, least := range [...]Compatibility{Compatible, Unchecked} {
		for i, s := range sigs {
			if slices.ContainsFunc(sigs, func(other *Signature) bool {
				c := u.ReturnSubstitutable(s, other)
				return !IsSubsignature(s, other) || c == Incompatible || c > least
			}) {
				continue
			}
			merged := *s
			for _, other := range sigs {
				if other != s {
					merged.Throws = u.CommonThrows(merged.Throws, other.AdaptTo(s).Throws)
				}
			}
			return i, &merged
		}
	}
	return -1, nil
}

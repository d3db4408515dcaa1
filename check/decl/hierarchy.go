package decl

import (
	"slices"

	"elvisc/check/types"
	"elvisc/frontend/name"
)

// A hierarchy finds, among the methods of a class and its supertypes, those
// that could override or clash with one another.
type hierarchy struct {
	u         *types.Universe
	class     *types.Class
	ancestors []*types.ClassType // the class itself first
	// incomplete: a supertype could not be found, and might declare anything.
	incomplete bool
	indexes    map[overloads]overloadIndex
	// The rules ask for one member several times in a row.
	last          *types.Method
	lastSignature *types.Signature
}

// overloads names the methods of one name in one class.
type overloads struct {
	class *types.Class
	name  name.Name
}

func newHierarchy(u *types.Universe, class *types.Class) hierarchy {
	ancestors := class.Ancestors()
	missing := func(a *types.ClassType) bool { return a.Class.Is(types.Missing | types.Incomplete) }
	return hierarchy{u: u, class: class, ancestors: ancestors, incomplete: slices.ContainsFunc(ancestors, missing)}
}

// similar appends the methods of the class and its supertypes that may have the
// erasure of m, as declared or as members. Superclasses do not all come first.
func (h *hierarchy) similar(list []*types.Method, m *types.Method) []*types.Method {
	for _, a := range h.ancestors {
		list = h.similarIn(list, a.Class, m)
	}
	return list
}

// similarIn appends the methods of class whose erasure may be that of m. Only those can override m, or clash with it.
func (h *hierarchy) similarIn(list []*types.Method, class *types.Class, m *types.Method) []*types.Method {
	candidates := class.Members().MethodsNamed(m.Name)
	if len(candidates) > fewOverloads {
		key := overloads{class, m.Name}
		if h.indexes == nil {
			h.indexes = map[overloads]overloadIndex{}
		}
		if h.indexes[key] == nil {
			h.indexes[key] = newOverloadIndex(candidates)
		}
		candidates = h.indexes[key].narrow(candidates, m)
	}
	for _, other := range candidates {
		if other == m || other.Arity == m.Arity && slices.EqualFunc(m.Signature().Params, other.Signature().Params, mayEraseAlike) {
			list = append(list, other)
		}
	}
	return list
}

func isVariable(t types.Type) bool { return types.ElementType(t).Kind() == types.TypeVarKind }

// isOpen reports whether a parameter of m is a type variable, or an array of one.
func isOpen(m *types.Method) bool {
	return m.Arity > 0 && slices.ContainsFunc(m.Signature().Params, isVariable)
}

func mayEraseAlike(s, t types.Type) bool {
	return s == t || types.IsReference(s) && types.IsReference(t) && (isVariable(s) || isVariable(t) || types.SameErasure(s, t))
}

func sameErasure(a, b *types.Method) bool {
	return slices.EqualFunc(a.Signature().Params, b.Signature().Params, types.SameErasure)
}

func isErroneous(m *types.Method) bool {
	return slices.ContainsFunc(m.Signature().Params, types.IsErroneous)
}

// member returns the signature of m as a member of the class.
func (h *hierarchy) member(m *types.Method) *types.Signature {
	if m.Owner == h.class {
		return m.Signature()
	}
	if h.last != m {
		h.last, h.lastSignature = m, types.MethodType(h.ancestors[0], m)
	}
	return h.lastSignature
}

// inherits reports whether the class declares m, or would inherit it if nothing overrode it.
func (h *hierarchy) inherits(m *types.Method) bool {
	switch {
	case m.Owner == h.class:
		return true
	case m.Owner.Is(types.Interface):
		return !m.Flags.Has(types.Static | types.Private)
	case h.class.Is(types.Interface):
		return m.Flags.Has(types.Public)
	}
	return types.IsInheritedIn(m.Flags, m.Owner, h.class)
}

// canOverride reports whether a method declared in class could override or hide m.
func canOverride(class *types.Class, m *types.Method) bool {
	switch {
	case m.Flags.Has(types.Private), m.Flags.Has(types.Static) && m.Owner.Is(types.Interface):
		return false
	case m.Flags.Has(types.Public):
		return true
	}
	return !class.Is(types.Interface) && (m.Flags.Has(types.Protected) || m.Owner.Package == class.Package)
}

// overridesDirectly reports whether m overrides or hides other in the class that declares m.
func overridesDirectly(m, other *types.Method) bool {
	return m.Owner != other.Owner && m.Owner.IsSubclassOf(other.Owner) && canOverride(m.Owner, other) &&
		(m.Arity == 0 && len(m.Signature().TypeParams) == 0 || types.HasSubsignature(m, other))
}

// replaces reports whether m, static or not, takes the place of other in the class (JLS 8.4.8).
func (h *hierarchy) replaces(m, other *types.Method) bool {
	if m == other || overridesDirectly(m, other) {
		return true
	}
	return m.Owner != h.class && !m.Flags.Has(types.Abstract) && other.Flags.Has(types.Abstract|types.Default) &&
		!m.Owner.Is(types.Interface) && canOverride(h.class, other) && h.inherits(m) &&
		types.IsSubsignature(h.member(m), h.member(other))
}

// implementation returns the method of the class or of its nearest superclass
// that takes the place of m, which may be m itself, or nil.
func (h *hierarchy) implementation(m *types.Method, similar []*types.Method) *types.Method {
	var found *types.Method
	for _, other := range similar {
		switch {
		case other.Owner != h.class && other.Owner.Is(types.Interface):
		case found != nil && (found.Owner != other.Owner || !found.Flags.Has(types.Abstract) || other.Flags.Has(types.Abstract)):
		case h.replaces(other, m):
			found = other
		}
	}
	return found
}

// mostSpecific returns the methods of interfaces that the class has with the
// signature of m, less those that others among them override.
func (h *hierarchy) mostSpecific(m *types.Method, similar []*types.Method) []*types.Method {
	var all, kept []*types.Method
	sig := h.member(m)
	for _, other := range similar {
		if other.Owner.Is(types.Interface) && h.inherits(other) && (other == m || types.OverrideEquivalent(sig, h.member(other))) {
			all = append(all, other)
		}
	}
	for _, a := range all {
		if !slices.ContainsFunc(all, func(b *types.Method) bool { return a.Owner != b.Owner && b.Owner.IsSubclassOf(a.Owner) }) {
			kept = append(kept, a)
		}
	}
	return kept
}

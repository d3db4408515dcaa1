package decl

import (
	"slices"
	"strconv"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/lang"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// Unimplemented returns the abstract methods that a class declares or inherits
// without an implementation (JLS 8.1.1.1). An enum class that has any is abstract.
func Unimplemented(u *types.Universe, class *types.Class) []*types.Method {
	h := newHierarchy(u, class)
	return h.unimplemented()
}

// unimplemented returns the abstract methods that the class declares or inherits and does not implement (JLS 8.1.1.1).
func (h *hierarchy) unimplemented() []*types.Method {
	var missing []*types.Method
	var buffer [8]*types.Method
	// What a concrete superclass has, it has implemented.
	concrete := h.class
	for concrete.Header().Super != nil && (concrete == h.class || concrete.Is(types.Abstract)) {
		concrete = concrete.Header().Super.Class
	}
	for _, a := range h.ancestors {
		if a.Class != h.class && (!a.Class.Is(types.Abstract|types.Interface) || h.settledBy(concrete, a.Class)) {
			continue
		}
		for _, m := range a.Class.Members().Methods {
			if m.Flags.Has(types.Abstract) && !m.IsConstructor() && !h.isImplemented(m, h.similar(buffer[:0], m)) {
				missing = append(missing, m)
			}
		}
	}
	return missing
}

// settledBy reports whether the methods of super were dealt with in the
// superclass base, and no interface of the class brings them in again.
func (h *hierarchy) settledBy(base, super *types.Class) bool {
	return base.IsSubclassOf(super) &&
		!slices.ContainsFunc(h.class.Header().Interfaces, func(i *types.ClassType) bool { return i.Class == super })
}

// isImplemented reports whether one of similar overrides the abstract method m from this class, with a result that fits (JLS
// 8.4.8.1). An error in a signature counts as yes, since it is reported already.
func (h *hierarchy) isImplemented(m *types.Method, similar []*types.Method) bool {
	found := h.implementation(m, similar)
	if found == nil && m.Owner.Is(types.Interface) {
		candidates := h.mostSpecific(m, similar)
		if i := slices.IndexFunc(candidates, func(d *types.Method) bool { return d.Flags.Has(types.Default) && h.replaces(d, m) }); i >= 0 {
			found = candidates[i]
		}
	}
	if found == nil || found == m {
		return isErroneous(m) || slices.ContainsFunc(h.class.Members().MethodsNamed(m.Name), isErroneous)
	}
	// An abstract method that overrides m is itself found wanting, in its turn.
	fits := func(other *types.Method) bool { return h.results(h.member(other), h.member(m)) != types.Incompatible }
	return fits(found) || slices.ContainsFunc(similar, func(other *types.Method) bool {
		return other != m && other.Owner != found.Owner && !other.Owner.Is(types.Interface) && h.replaces(other, m) && fits(other)
	})
}

// inheritance checks what the class inherits.
func (c *checker) inheritance() {
	if c.incomplete {
		return
	}
	if !c.class.Is(types.Abstract|types.Interface) && !c.hasConstantBodies() {
		if missing := c.unimplemented(); len(missing) > 0 {
			c.reportUnimplemented(missing)
			return
		}
	}
	c.inheritedConflicts()
}

func (c *checker) hasConstantBodies() bool {
	return c.syntax.Kind == syntax.EnumClass && slices.ContainsFunc(c.tree.Members, func(m typed.Member) bool {
		if f, ok := m.(*typed.FieldDecl); ok && f.Syntax == nil {
			creation, ok := f.Init.(*typed.New)
			return !ok || creation.Body != nil
		}
		return false
	})
}

// reportUnimplemented makes one error of all the missing methods, with the signatures that they have as members of this class.
func (c *checker) reportUnimplemented(missing []*types.Method) {
	describe := func(m *types.Method) string {
		member := &types.Method{Name: m.Name, Flags: m.Flags, Owner: m.Owner}
		member.SetSignature(c.member(m))
		return located(member)
	}
	const shown = 5
	d := c.Report(diag.Unimplemented, c.pos, c.class.String(), describe(missing[0])).SeeAt(diag.SeeAbstract, missing[0].Place())
	for _, m := range missing[1:min(len(missing), shown)] {
		d.Detail(diag.Nor.With(describe(m)))
	}
	if len(missing) > shown {
		d.Detail(diag.NorMore.With(strconv.Itoa(len(missing) - shown)))
	}
}

// Intersection checks that a class could have all the given supertypes, which
// are the bounds of a type variable or the parts of a cast (JLS 4.4, 4.9).
func Intersection(u *types.Universe, level lang.Level, pkg *types.Package, parts []types.Type, pos source.Pos, diags *diag.List) {
	class := types.NewClass(pkg, types.Join(parts, " & "), nil)
	h := class.Header()
	h.Flags, h.Super = types.Abstract|types.Public, u.Object
	for _, part := range parts {
		switch t, ok := u.Capture(part).(*types.ClassType); {
		case !ok || types.IsErroneous(t):
			return
		case t.Class.Is(types.Interface):
			h.Interfaces = append(h.Interfaces, t)
		default:
			h.Super = t
		}
	}
	c := &checker{List: diags, hierarchy: newHierarchy(u, class), level: level, header: h, pos: pos}
	if !c.incomplete && c.parameterizations() {
		c.inheritedConflicts()
		c.inheritedOverrides()
	}
}

// inheritedConflicts reports the first pair of methods that meet for the first
// time in this class and do not agree (JLS 8.4.8.4, 9.4.1.3). Two methods meet
// where a new interface brings one, or type arguments make their signatures equal.
func (c *checker) inheritedConflicts() {
	if c.header.Super == nil {
		return
	}
	first := c.header.Super
	if c.class.Is(types.Interface) && len(c.header.Interfaces) > 0 {
		first = c.header.Interfaces[0]
	}
	var buffer [8]*types.Method
	for _, a := range c.ancestors[1:] {
		isNew := a.Class.Is(types.Interface) && (!first.Class.IsSubclassOf(a.Class) || !c.class.Is(types.Interface) && !c.settledBy(first.Class, a.Class))
		if !isNew && (!first.IsParameterized() || !a.IsParameterized()) {
			continue
		}
		for _, m := range a.Class.Members().Methods {
			if m.IsConstructor() || m.Flags.Has(types.Private|types.Static) || !isNew && !isOpen(m) || !c.inherits(m) {
				continue
			}
			if similar := c.similar(buffer[:0], m); len(similar) > 1 && !isErroneous(m) && !c.agrees(m, similar, isNew) {
				return
			}
		}
	}
}

// agrees checks an inherited method against the similar ones.
func (c *checker) agrees(m *types.Method, similar []*types.Method, isNew bool) bool {
	found := c.implementation(m, similar)
	switch {
	case found != nil && found.Owner == c.class:
		return true // checked as a declared method
	case found == m && !m.Flags.Has(types.Abstract):
		return c.concretesAgree(m, similar) && c.implementsSoundly(m, similar)
	case found == m && !m.Owner.Is(types.Interface) && !c.concretesAgree(m, similar):
		return false
	case found != nil && !found.Flags.Has(types.Abstract):
		if !isNew && overridesDirectly(found, m) || c.class.Is(types.Interface) {
			return true
		}
		if !c.mayReplace(c.pos, found, m) {
			return false
		}
		if !found.Owner.IsSubclassOf(m.Owner) {
			c.overrideWarnings(c.pos, found, m)
		}
		return true
	}
	return c.abstractsAgree(m, similar, isNew) && c.defaultsAgree(m, similar)
}

// implementsSoundly checks the inherited concrete method m against those that
// it implements only once the class has given their type arguments (JLS 8.4.8.1).
func (c *checker) implementsSoundly(m *types.Method, similar []*types.Method) bool {
	return !slices.ContainsFunc(similar, func(other *types.Method) bool {
		return other != m && !isErroneous(other) && !overridesDirectly(m, other) &&
			c.implementation(other, c.similar(nil, other)) == m && !c.mayReplace(c.pos, m, other)
	})
}

// inheritsBeside reports whether other is a second method, without an error in its signature, that the class inherits as it does m.
func (c *checker) inheritsBeside(other, m *types.Method) bool {
	return other != m && other.Owner != c.class && c.inherits(other) && !isErroneous(other)
}

// concretesAgree reports a concrete method that is inherited along with m, from a class, and has its signature (JLS 8.4.8.4).
func (c *checker) concretesAgree(m *types.Method, similar []*types.Method) bool {
	for _, other := range similar {
		isConcrete := !other.Owner.Is(types.Interface) && !other.Flags.Has(types.Abstract|types.Static)
		if !isConcrete || !c.inheritsBeside(other, m) {
			continue
		}
		if types.OverrideEquivalent(c.member(m), c.member(other)) && c.implementation(other, c.similar(nil, other)) == other {
			c.Report(diag.InheritedTwice, c.pos, located(m), located(other)).Advise(diag.OverrideBoth.With(c.class.String())).
				SeeAt(diag.SeeOneMethod, m.Place()).SeeAt(diag.SeeOtherMethod, other.Place())
			return false
		}
	}
	return true
}

// abstractsAgree checks m, which has no implementation, against the other inherited methods.
func (c *checker) abstractsAgree(m *types.Method, similar []*types.Method, isNew bool) bool {
	if slices.ContainsFunc(similar, func(other *types.Method) bool { return overridesDirectly(other, m) }) {
		return true // the overriding method speaks for it
	}
	sig := c.member(m)
	for _, other := range similar {
		if !c.inheritsBeside(other, m) || overridesDirectly(m, other) {
			continue
		}
		if !c.header.Super.Class.Is(types.Abstract) && c.comesBySuperclassAlone(other) {
			continue // the superclass has implemented it
		}
		otherSig := c.member(other)
		equivalent := types.OverrideEquivalent(sig, otherSig)
		if !equivalent && (!isNew || other.Owner.IsSubclassOf(m.Owner) || m.Owner.IsSubclassOf(other.Owner)) {
			continue
		}
		resultsDiffer := equivalent && c.results(sig, otherSig) == types.Incompatible && c.results(otherSig, sig) == types.Incompatible
		erasuresClash := !equivalent && sameErasure(m, other)
		if !resultsDiffer && !erasuresClash || c.haveCommonOverrider(m, other, similar) || equivalent && !c.meetHere(m, other) {
			continue
		}
		if equivalent {
			c.Report(diag.IncompatibleSupertypes, c.pos, m.Owner.String(), other.Owner.String()).
				Detail(diag.ResultsDisagree.With(m.String(), sig.Result.String(), otherSig.Result.String())).
				SeeAt(diag.SeeOneMethod, m.Place()).SeeAt(diag.SeeOtherMethod, other.Place())
		} else {
			c.Report(diag.NameClash, c.pos, located(m), located(other), "overrides").Detail(erasedAs(m)).
				SeeAt(diag.SeeOneMethod, m.Place()).SeeAt(diag.SeeOtherMethod, other.Place())
		}
		return false
	}
	return true
}

// comesBySuperclassAlone reports whether none of the class's own interfaces has m. If the
// superclass is concrete, javac does not compare such a method with the abstract ones.
func (c *checker) comesBySuperclassAlone(m *types.Method) bool {
	return !m.Owner.Is(types.Interface) ||
		!slices.ContainsFunc(c.header.Interfaces, func(i *types.ClassType) bool { return i.Class.IsSubclassOf(m.Owner) })
}

func (c *checker) haveCommonOverrider(a, b *types.Method, similar []*types.Method) bool {
	return slices.ContainsFunc(similar, func(m *types.Method) bool {
		covers := func(other *types.Method) bool {
			return types.OverrideEquivalent(c.member(m), c.member(other)) && c.results(c.member(m), c.member(other)) != types.Incompatible
		}
		return m != a && m != b && covers(a) && covers(b)
	})
}

// defaultsAgree reports a default method that is inherited along with another method of its signature.
func (c *checker) defaultsAgree(m *types.Method, similar []*types.Method) bool {
	if !m.Owner.Is(types.Interface) || !slices.ContainsFunc(similar, isDefault) {
		return true
	}
	decidedByClass := func(other *types.Method) bool {
		return !other.Owner.Is(types.Interface) && c.inherits(other) && types.OverrideEquivalent(c.member(m), c.member(other))
	}
	if !c.class.Is(types.Interface) && slices.ContainsFunc(similar, decidedByClass) {
		return true
	}
	candidates := c.mostSpecific(m, similar)
	i := slices.IndexFunc(candidates, isDefault)
	if i < 0 || len(candidates) < 2 {
		return true
	}
	a, b := candidates[i], candidates[0]
	if i == 0 {
		b = candidates[1]
	}
	c.Report(diag.ConflictingDefaults, c.pos, a.Owner.String(), b.Owner.String(), a.String()).
		SeeAt(diag.SeeOneMethod, a.Place()).SeeAt(diag.SeeOtherMethod, b.Place()).
		Advise(diag.OverrideDefault.With(a.Owner.String(), a.Name.String()))
	return false
}

func isDefault(m *types.Method) bool { return m.Flags.Has(types.Default) }

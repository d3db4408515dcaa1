package decl

import (
	"slices"

	"elvisc/check/spelling"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// overriding checks a declared method against those of the supertypes (JLS 8.4.8, 9.4.1).
func (c *checker) overriding(d *typed.MethodDecl) {
	m := d.Method
	if isErroneous(m) {
		return
	}
	var buffers [2][8]*types.Method
	similar, replaced := c.similar(buffers[0][:0], m), buffers[1][:0]
	if !slices.Contains(similar, m) {
		return // a duplicate
	}
	for _, other := range similar {
		if other.Owner != c.class && c.replaces(m, other) {
			replaced = append(replaced, other)
		}
	}
	switch {
	case c.class.Is(types.AnnotationType):
	case c.clashes(d, similar, replaced):
	case m.Flags.Has(types.Default) && c.u.IsObjectMethod(m):
		c.Report(diag.DefaultOverridesObject, d.Pos, m.Name.String(), c.class.String())
	default:
		warned := len(c.Items)
		for _, other := range replaced {
			if !c.mayReplace(d.Pos, m, other) {
				break
			}
			if len(c.Items) == warned {
				c.overrideWarnings(d.Pos, m, other)
			}
		}
	}
	if a := m.Annotated().Find("java/lang/Override"); a != nil {
		c.overrideAnnotation(a.Pos, m, len(replaced) > 0)
	} else if c.class.Is(types.Diamond) && len(replaced) == 0 && !m.Flags.Has(types.Private) && !c.incomplete {
		c.Report(diag.OverridesNothing, d.Pos).Advise(diag.DiamondMethods)
	}
}

// clashes reports two methods that the JVM could not tell apart, one of them
// being the declared one or overridden by it (JLS 8.4.8.3).
func (c *checker) clashes(d *typed.MethodDecl, similar, replaced []*types.Method) bool {
	m := d.Method
	if len(similar) == len(replaced)+1 && !slices.ContainsFunc(replaced, isOpen) {
		return false
	}
	static := m.Flags.Has(types.Static)
	clashing := func(with *types.Method, candidates []*types.Method) *types.Method {
		for _, other := range candidates {
			isRival := other != with && other != m && (with != m || other.Owner != c.class)
			if !isRival || !sameErasure(with, other) {
				continue
			}
			isMember := c.inherits(other) && (!static || !other.Owner.Is(types.Interface))
			if isMember && !isErroneous(other) && !types.IsSubsignature(m.Signature(), c.member(other)) {
				return other
			}
		}
		return nil
	}
	verb := "overrides"
	if static {
		verb = "hides"
	}
	if other := clashing(m, similar); other != nil {
		c.Report(diag.NameClash, d.Pos, located(m), located(other), verb).Detail(erasedAs(m)).SeeAt(diag.SeeOtherMethod, other.Place())
		return true
	}
	for _, overridden := range replaced {
		if static || sameErasure(m, overridden) || !c.inherits(overridden) {
			continue
		}
		if other := clashing(overridden, c.similar(nil, overridden)); other != nil {
			c.Report(diag.NameClash, d.Pos, located(overridden), located(other), verb).
				Detail(diag.OverridesFirst.With(m.String()), erasedAs(other)).SeeAt(diag.SeeOtherMethod, other.Place())
			return true
		}
	}
	return false
}

// verbFor returns the word for what m does to other.
func verbFor(m, other *types.Method) string {
	switch {
	case m.Flags.Has(types.Static) && other.Flags.Has(types.Static):
		return "hide"
	case other.Owner.Is(types.Interface) && !m.Owner.Is(types.Interface):
		return "implement"
	}
	return "override"
}

// accessRank orders the levels of access, from private up.
func accessRank(flags types.Flags) int {
	switch {
	case flags.Has(types.Public):
		return 3
	case flags.Has(types.Protected):
		return 2
	case flags.Has(types.Private):
		return 0
	}
	return 1
}

var accessWords = [...]string{"private", "package-private", "protected", "public"}

// mayReplace checks the requirements in overriding and hiding (JLS 8.4.8.3).
func (c *checker) mayReplace(pos source.Pos, m, other *types.Method) bool {
	refuse := func(code *diag.Code, why string) bool {
		c.Report(code, pos, located(m), verbFor(m, other), located(other)).Detail(why).SeeAt(diag.SeeInherited, other.Place())
		return false
	}
	switch static := m.Flags.Has(types.Static); {
	case static && !other.Flags.Has(types.Static):
		return refuse(diag.OverrideStatic, diag.OnlyThisStatic)
	case other.Flags.Has(types.Final):
		return refuse(diag.OverrideFinal, diag.InheritedFinal)
	case !static && other.Flags.Has(types.Static):
		return refuse(diag.OverrideStatic, diag.OnlyInheritedStatic)
	case accessRank(m.Flags) < accessRank(other.Flags):
		return refuse(diag.OverrideAccess, diag.WeakerAccess.With(accessWords[accessRank(other.Flags)]))
	}
	sig, inherited := c.member(m), c.member(other)
	if c.results(sig, inherited) == types.Incompatible {
		return refuse(diag.OverrideResult, diag.OtherResult.With(sig.Result.String(), inherited.Result.String()))
	}
	if len(sig.Throws) > 0 {
		if t := c.uncovered(sig.Throws, types.EraseAll(inherited.AdaptTo(sig).Throws)); t != nil {
			return refuse(diag.OverrideThrows, diag.ThrowsMore.With(t.String()))
		}
	}
	return true
}

// results tells whether the result of a may stand for that of b.
func (h *hierarchy) results(a, b *types.Signature) types.Compatibility {
	if a.Result == b.Result || types.IsErroneous(a.Result) || types.IsErroneous(b.Result) {
		return types.Compatible
	}
	answer := h.u.ReturnSubstitutable(a, b)
	if answer == types.Compatible && len(a.TypeParams) != len(b.TypeParams) && h.u.Strict(a.Result, b.Result) != types.Compatible {
		return types.Unchecked // it fits only the erasure
	}
	return answer
}

// uncovered returns a checked exception among thrown that is no subtype of any that is allowed, or nil.
func (c *checker) uncovered(thrown, allowed []types.Type) types.Type {
	for _, t := range thrown {
		if !c.u.IsUnchecked(t) && !slices.ContainsFunc(allowed, func(a types.Type) bool { return c.u.IsSubtype(t, a) }) {
			return t
		}
	}
	return nil
}

// uncheckedOverride warns where m may replace other only by unchecked conversion or erasure
// (JLS 8.4.8.3), or where just one of them has variable arity. It reports whether it did.
func (c *checker) uncheckedOverride(pos source.Pos, m, other *types.Method) bool {
	sig, inherited := c.member(m), c.member(other)
	warn := func(code *diag.Code, why string) {
		c.Report(code, pos, located(m), verbFor(m, other)+"s", located(other)).Detail(why).SeeAt(diag.SeeInherited, other.Place())
	}
	if c.results(sig, inherited) == types.Unchecked {
		warn(diag.UncheckedOverride, diag.UncheckedResult.With(sig.Result.String(), inherited.Result.String()))
		return true
	}
	if len(sig.Throws) > 0 {
		if len(sig.TypeParams) > 0 {
			inherited = inherited.AdaptTo(sig)
		}
		if t := c.uncovered(sig.Throws, inherited.Throws); t != nil {
			warn(diag.UncheckedOverride, diag.ThrowsMore.With(t.String()))
			return true
		}
	}
	if m.Flags.Has(types.Varargs) != other.Flags.Has(types.Varargs) {
		warn(diag.OverrideVarargs, diag.VarargsDiffer)
		return true
	}
	return false
}

// overrideWarnings reports what is legal but doubtful where m replaces other.
func (c *checker) overrideWarnings(pos source.Pos, m, other *types.Method) {
	switch {
	case c.uncheckedOverride(pos, m, other):
	case !other.Flags.Has(types.Deprecated) || other.Owner.Outermost() == m.Owner.Outermost() || c.overriddenAbove(other):
	case other.Flags.Has(types.ForRemoval):
		c.Report(diag.OverridesRemoved, pos, located(other)).SeeAt(diag.SeeInherited, other.Place())
	case !m.Flags.Has(types.Deprecated) && !withinDeprecated(c.class):
		c.Report(diag.OverridesDeprecated, pos, located(other)).SeeAt(diag.SeeInherited, other.Place())
	}
}

// overriddenAbove reports whether a superclass has overridden m already, and the
// class does not itself name m's interface.
func (c *checker) overriddenAbove(m *types.Method) bool {
	if slices.ContainsFunc(c.header.Interfaces, func(i *types.ClassType) bool { return i.Class == m.Owner }) {
		return false
	}
	return slices.ContainsFunc(c.similar(nil, m), func(other *types.Method) bool {
		return other != m && other.Owner != c.class && !other.Owner.Is(types.Interface) && c.replaces(other, m)
	})
}

func withinDeprecated(c *types.Class) bool {
	for ; c != nil; c = c.Header().Outer {
		if m := c.Header().EnclosingMethod; c.Is(types.Deprecated) || m != nil && m.Flags.Has(types.Deprecated) {
			return true
		}
	}
	return false
}

// overrideAnnotation checks JLS 9.6.4.4.
func (c *checker) overrideAnnotation(pos source.Pos, m *types.Method, overrides bool) {
	isAccessor := func(component *types.Component) bool { return component.Accessor == m }
	switch {
	case m.Flags.Has(types.Static):
		c.Report(diag.OverrideOnStatic, pos)
	case overrides || c.incomplete || slices.ContainsFunc(c.class.Members().Components, isAccessor):
	default:
		var namesakes []*types.Method
		speller := spelling.New(m.Name)
		for _, a := range c.ancestors[1:] {
			speller.ConsiderMembers(a, true)
			for _, other := range a.Class.Members().MethodsNamed(m.Name) {
				if isErroneous(other) {
					return
				}
				if len(namesakes) < 3 && canOverride(c.class, other) {
					namesakes = append(namesakes, other)
				}
			}
		}
		d := c.Report(diag.OverridesNothing, pos)
		for _, other := range namesakes {
			d.Detail(diag.SupertypeHas.With(located(other))).SeeAt(diag.SeeInherited, other.Place())
		}
		if namesakes == nil {
			speller.Advise(d, m.Pos)
		}
	}
}

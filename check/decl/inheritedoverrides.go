package decl

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
)

// InheritedOverrides repeats, as javac does for each subclass, the warning about a superclass's method that
// implements an abstract or default one in a doubtful way. It reads every such method, so it is not part of Check.
func InheritedOverrides(u *types.Universe, class *typed.ClassDecl, diags *diag.List) {
	c := &checker{List: diags, hierarchy: newHierarchy(u, class.Class), header: class.Class.Header(), pos: class.Pos}
	c.inheritedOverrides()
}

// inheritedOverrides warns of the first inherited method that implements an abstract or default one only by unchecked
// conversion (JLS 8.4.8.3).
func (c *checker) inheritedOverrides() {
	if c.incomplete || c.class.Is(types.Interface) || c.header.Super == c.u.Object {
		return
	}
	var buffer [8]*types.Method
	for _, a := range c.ancestors[1:] {
		if !a.Class.Is(types.Abstract | types.Interface) {
			continue
		}
		for _, m := range a.Class.Members().Methods {
			if !m.Flags.Has(types.Abstract|types.Default) || isErroneous(m) {
				continue
			}
			found := c.implementation(m, c.similar(buffer[:0], m))
			if found != nil && found.Owner != c.class && overridesDirectly(found, m) && c.uncheckedOverride(c.pos, found, m) {
				return
			}
		}
	}
}

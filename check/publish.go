package check

import (
	"slices"

	"elvisc/check/types"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

var (
	nameOverride         = name.Of("Override")
	nameSuppressWarnings = name.Of("SuppressWarnings")
)

// publishMethods fills in Method.Published. A bridge in a subclass copies the
// annotations and parameter names of the method that it calls, and the subclass
// may be another worker's. Errors are left for the check of the method's class.
func (c *checker) publishMethods(info *classInfo) {
	if info.sym.Is(types.Final) {
		return
	}
	methods := info.methods
	for _, written := range info.decl.Members {
		d, ok := written.(*syntax.MethodDecl)
		if !ok {
			continue
		}
		m := methods[0]
		methods = methods[1:]
		if m.IsConstructor() || m.Flags.Has(types.Static|types.Private) || !c.program.config.ParameterNames && !hasDetails(d) {
			continue
		}
		twin := &types.Method{Name: m.Name, Flags: m.Flags, Owner: m.Owner}
		twin.SetSignature(m.Signature())
		c.env = info.inside()
		c.quietly(func() {
			c.enterMethodScope(m, m.Signature())
			outside := c.env.scope
			c.declareParams(twin, d.Params, 0)
			c.env.scope = outside
			c.annotateMethod(twin, d)
		})
		m.Published = twin
	}
}

// hasDetails reports whether d has a final parameter, or an annotation that may be retained.
func hasDetails(d *syntax.MethodDecl) bool {
	retained := func(a *syntax.Annotation) bool {
		id, simple := a.Type.(*syntax.Ident)
		return !simple || id.Name != nameOverride && id.Name != nameSuppressWarnings
	}
	return slices.ContainsFunc(d.Annotations, retained) ||
		slices.ContainsFunc(d.Params, func(v *syntax.Var) bool {
			return v.Flags&syntax.Final != 0 || slices.ContainsFunc(v.Annotations, retained)
		})
}

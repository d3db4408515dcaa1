package decl

import (
	"slices"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// record checks JLS 8.10.
func (c *checker) record() {
	for _, v := range c.syntax.Components {
		if slices.ContainsFunc(c.u.Object.Class.Members().MethodsNamed(v.Name), func(m *types.Method) bool {
			return m.Arity == 0 && !m.Flags.Has(types.Private)
		}) {
			c.Report(diag.ComponentName, v.At, v.Name.String())
		}
	}
	for i, component := range c.class.Members().Components {
		if m := component.Accessor; m != nil && m.Flags.Has(types.Implicit) && i < len(c.syntax.Components) {
			c.implicitAccessor(m, c.syntax.Components[i])
		}
	}
	for _, member := range c.tree.Members {
		d, ok := member.(*typed.MethodDecl)
		switch {
		case !ok || d.Syntax == nil:
		case d.Method.Flags.Has(types.Canonical):
			c.canonicalConstructor(d)
		case d.Method.IsConstructor():
			if !callsThis(d.Syntax) && !isErroneous(d.Method) {
				c.Report(diag.ConstructorNotCanonical, d.Pos, c.class.String())
			}
		case d.Method.Arity == 0:
			if f := c.class.Members().Field(d.Method.Name); f != nil && f.Flags.Has(types.Record) {
				c.accessor(d, f.Type)
			}
		}
	}
}

func callsThis(d *syntax.MethodDecl) bool {
	return d.Body == nil || slices.ContainsFunc(d.Body.Stmts, func(s syntax.Stmt) bool {
		if s, ok := s.(*syntax.ExprStmt); ok {
			call, ok := s.X.(*syntax.ConstructorCall)
			return ok && !call.IsSuper
		}
		return false
	})
}

func (c *checker) implicitAccessor(m *types.Method, v *syntax.Var) {
	if m.Annotated().Find("java/lang/SafeVarargs") != nil {
		c.Report(diag.InvalidSafeVarargs, v.At).Detail(diag.NotVarargs.With(m.String()))
	}
	for _, other := range c.similar(nil, m) {
		if other.Owner.Is(types.Interface) && c.replaces(m, other) && (!c.mayReplace(c.pos, m, other) || c.uncheckedOverride(c.pos, m, other)) {
			return
		}
	}
}

// accessor checks a written accessor of a component with the given type (JLS 8.10.3).
func (c *checker) accessor(d *typed.MethodDecl, component types.Type) {
	var why string
	switch m, sig := d.Method, d.Method.Signature(); {
	case !m.Flags.Has(types.Public):
		why = diag.MakePublic
	case !types.IsSame(sig.Result, component):
		why = diag.ReturnComponent.With(component.String())
	case len(d.Syntax.Throws) > 0:
		why = diag.RemoveThrows
	case len(sig.TypeParams) > 0:
		why = diag.RemoveTypeParameters
	case m.Flags.Has(types.Static):
		why = diag.RemoveStatic
	default:
		return
	}
	c.Report(diag.InvalidAccessor, d.Pos, c.class.String()).Detail(why)
}

// canonicalConstructor checks a written canonical constructor, compact or not (JLS 8.10.4).
func (c *checker) canonicalConstructor(d *typed.MethodDecl) {
	m, components := d.Method, c.class.Members().Components
	kind := "canonical"
	if d.Syntax.Compact {
		kind = "compact"
	}
	sameName := func(p *types.Local, component *types.Component) bool { return p.Name == component.Name }
	sameType := func(p *types.Local, component *types.Component) bool {
		return types.IsSame(p.Type, component.Type) && p.Flags.Has(types.Varargs) == component.Flags.Has(types.Varargs)
	}
	var why string
	switch {
	case accessRank(m.Flags) < accessRank(c.header.Flags):
		why = diag.AsAccessible.With(accessWords[accessRank(c.header.Flags)])
	case d.ExplicitCall() != nil:
		why = diag.RemoveConstructorCall
	case len(d.Syntax.TypeParams) > 0:
		why = diag.RemoveTypeParameters
	case len(d.Syntax.Throws) > 0:
		why = diag.RemoveThrows
	case !slices.EqualFunc(d.Params, components, sameType):
		why = diag.ComponentTypes
	case !slices.EqualFunc(d.Params, components, sameName):
		why = diag.ComponentNames
	default:
		return
	}
	c.Report(diag.InvalidCanonical, d.Pos, kind, c.class.String()).Detail(why)
}

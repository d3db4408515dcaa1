package lint

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
)

// varargsParameter returns the parameter that m's @SafeVarargs vouches for, and
// reports one that needs no vouching (JLS 9.6.4.7).
func (l *linter) varargsParameter(m *typed.MethodDecl) *types.Local {
	flags, params := m.Method.Flags, m.Method.Params
	if !l.wants.varargs || !flags.Has(types.Varargs) || !flags.Has(types.SafeVarargs) || len(params) == 0 {
		return nil
	}
	last := params[len(params)-1]
	if elem := last.Type.(*types.Array).Elem; types.IsReifiable(elem) {
		l.diags.Report(diag.VarargsReifiable, m.Pos, elem.String())
		return nil
	}
	return last
}

// varargsUse reports e, which is converted to some type, if it is the array
// of a @SafeVarargs method or a clone of it.
func (l *linter) varargsUse(e typed.Expr) {
	e = typed.Unparen(e)
	array := e
	if call, ok := e.(*typed.Call); ok && call.Method.Name == name.Clone {
		array = typed.Unparen(call.X)
	}
	if ref, ok := array.(*typed.LocalRef); ok && ref.Local == l.safeVarargs {
		l.diags.Report(diag.VarargsEscapes, e.Info().Pos, ref.Local.Name.String())
	}
}

package lint

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
)

// varargsParameter checks that m has @SafeVarargs if and only if its variable-arity
// parameter is not reifiable (JLS 9.6.4.7). It returns the parameter if both hold.
func (l *linter) varargsParameter(m *typed.MethodDecl) *types.Local {
	flags, params := m.Method.Flags, m.Method.Params
	if !flags.Has(types.Varargs) || len(params) == 0 || m.Method.Owner.Is(types.Anonymous) && m.Method.IsConstructor() {
		return nil
	}
	last := params[len(params)-1]
	elem := last.Type.(*types.Array).Elem
	switch reifiable := types.IsReifiable(elem); {
	case !flags.Has(types.SafeVarargs):
		if !reifiable {
			l.diags.Report(diag.HeapPollution, last.Pos, elem.String())
		}
	case !l.wants.varargs:
	case reifiable:
		l.diags.Report(diag.VarargsReifiable, m.Pos, elem.String())
	default:
		return last
	}
	return nil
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

package lint

import (
	"slices"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
)

// ambiguousOverloads warns of two methods of one class between which a lambda
// with implicit parameter types cannot choose (JLS 15.12.2.2).
func (l *linter) ambiguousOverloads(class *typed.ClassDecl) {
	if !l.wants.overloads {
		return
	}
	earlier := map[name.Name][]*types.Method{}
	for _, member := range class.Members {
		d, ok := member.(*typed.MethodDecl)
		if !ok || d.Syntax == nil || d.Method.Flags.Has(types.Varargs) || l.suppressed(d, diag.AmbiguousOverloads) ||
			!slices.ContainsFunc(d.Method.Signature().Params, func(t types.Type) bool { return l.lambdaArity(t) > 0 }) {
			continue
		}
		m := d.Method
		i := slices.IndexFunc(earlier[m.Name], func(other *types.Method) bool { return l.confusable(m.Signature(), other.Signature()) })
		if i >= 0 && !overridesAny(m) {
			l.diags.Report(diag.AmbiguousOverloads, d.Pos, m.String(), earlier[m.Name][i].String())
		}
		earlier[m.Name] = append(earlier[m.Name], m)
	}
}

// suppressed reports whether @SuppressWarnings silences a code in a method.
func (l *linter) suppressed(d *typed.MethodDecl, code *diag.Code) bool {
	return slices.ContainsFunc(l.diags.Suppressions, func(s diag.Suppression) bool {
		return s.Lint == code.Lint && s.Start <= d.Pos && d.Pos < s.End
	})
}

// lambdaArity returns how many parameters a lambda of type t has, or 0 if there is no such lambda.
func (l *linter) lambdaArity(t types.Type) int {
	if class, ok := t.(*types.ClassType); ok {
		if m := l.u.FunctionOf(class.Class).Method; m != nil {
			return m.Arity
		}
	}
	return 0
}

// confusable reports whether a and b differ only in functional interfaces of equal arity.
func (l *linter) confusable(a, b *types.Signature) bool {
	if len(a.TypeParams) == len(b.TypeParams) {
		b = b.AdaptTo(a)
	}
	differ := false
	return slices.EqualFunc(a.Params, b.Params, func(s, t types.Type) bool {
		if l.u.IsSubtype(s, t) || l.u.IsSubtype(t, s) {
			return true
		}
		differ = true
		return l.lambdaArity(s) > 0 && l.lambdaArity(s) == l.lambdaArity(t)
	}) && differ
}

func overridesAny(m *types.Method) bool {
	return slices.ContainsFunc(m.Owner.Ancestors()[1:], func(a *types.ClassType) bool {
		return slices.ContainsFunc(a.Class.Members().MethodsNamed(m.Name), func(other *types.Method) bool {
			return !m.IsConstructor() && types.IsSubsignature(m.Signature(), types.MethodType(m.Owner.Type(), other))
		})
	})
}

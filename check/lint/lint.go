// Package lint finds code that is legal but suspect. It takes a checked tree
// without errors, after flow analysis, and adds warnings to a list in one walk.
// On plain Java it warns only where javac does, but for conditional-types.
// The warnings about a file's text, a module and a written type have entries of
// their own. @SuppressWarnings is applied when printing.
package lint

import (
	"slices"

	"elvisc/check/constant"
	"elvisc/check/flow"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// Check reports the wanted warnings of a unit.
func Check(u *types.Universe, unit *typed.Unit, lints diag.Lints, diags *diag.List) {
	if unit.Class == nil {
		return
	}
	l := &linter{u: u, diags: diags, wants: wanted{
		cast: lints.Wants(diag.RedundantCast), divzero: lints.Wants(diag.DivisionByZero),
		empty: lints.Wants(diag.EmptyIf), fallThrough: lints.Wants(diag.FallThrough),
		finally: lints.Wants(diag.FinallyAbrupt), overrides: lints.Wants(diag.EqualsWithoutHashCode),
		serial: lints.Wants(diag.SerialVersion), static: lints.Wants(diag.StaticByInstance),
		try: lints.Wants(diag.ResourceUnused), varargs: lints.Wants(diag.VarargsEscapes),
		lossy: lints.Wants(diag.LossyConversion), overloads: lints.Wants(diag.AmbiguousOverloads),
		nullChain: lints.Wants(diag.NullChain), nullRedundant: lints.Wants(diag.NullRedundant),
		elvisTypes: lints.Wants(diag.ElvisPromotes), conditionalTypes: lints.Wants(diag.ConditionalPromotes),
		exports: lints.Wants(diag.APINotExported), explicitConstructors: lints.Wants(diag.ExposedDefaultConstructor),
	}}
	if !unit.HasOperators {
		l.wants.nullChain, l.wants.nullRedundant, l.wants.elvisTypes = false, false, false
	}
	if l.wants != (wanted{}) {
		l.walker = typed.Visitor{Expr: l.expr, Stmt: l.stmt}
		l.walker.WalkStmt(unit.Class)
	}
	if lints.Wants(diag.ThisEscapes) {
		l.thisEscapes(unit.Class)
	}
}

// wanted has a field for each lint key.
type wanted struct {
	cast, divzero, empty, fallThrough, finally, overrides, serial, static, try, varargs bool
	lossy, overloads, exports, explicitConstructors                                     bool
	nullChain, nullRedundant, elvisTypes, conditionalTypes                              bool
}

type linter struct {
	u      *types.Universe
	diags  *diag.List
	wants  wanted
	walker typed.Visitor

	result      types.Type   // of the innermost method or lambda
	safeVarargs *types.Local // the parameter that the method's @SafeVarargs vouches for
	excused     []typed.Expr // its uses that draw no warning
}

// suppressed reports whether @SuppressWarnings silences a code at pos, for a rule in which that changes other warnings.
func (l *linter) suppressed(pos source.Pos, code *diag.Code) bool {
	return slices.ContainsFunc(l.diags.Suppressions, func(s diag.Suppression) bool {
		return s.Lint == code.Lint && s.Start <= pos && pos < s.End
	})
}

// expr gives the warnings about e, and returns whether the walk is to go on into its parts.
func (l *linter) expr(e typed.Expr) bool {
	switch e := e.(type) {
	case *typed.LocalRef, *typed.This:
		return false
	case *typed.Const:
		if l.wants.cast {
			l.walker.WalkExpr(e.Source)
		}
		return false
	case *typed.FieldRef:
		l.member(e.X, e.Field.Flags, e.Field.Owner, "variable", e.Pos)
	case *typed.Call:
		l.member(e.X, e.Method.Flags, e.Method.Owner, "method", e.NamePos)
		l.explicitClose(e)
	case *typed.Binary:
		l.division(e.Op, e.Left, e.Y)
	case *typed.CompoundAssign:
		l.division(e.Op, e.Left, e.Value)
		l.lossyAssignment(e)
	case *typed.Cast:
		l.cast(e)
	case *typed.Conditional:
		l.conditional(e)
	case *typed.Lambda:
		outer := l.result
		if l.result = e.Signature.Result; e.Block != nil {
			l.walker.WalkStmt(e.Block)
		} else {
			l.convert(e.Value, l.result)
			l.walker.WalkExpr(e.Value)
		}
		l.result = outer
		return false
	case *typed.NullSafe, *typed.Elvis, *typed.NotNull:
		l.operator(e)
	}
	l.operandsOfExpr(e)
	return true
}

// stmt gives the warnings about s, and returns whether the walk is to go on into its parts.
func (l *linter) stmt(s typed.Stmt) bool {
	switch s := s.(type) {
	case *typed.If:
		if _, empty := s.Then.(*typed.Empty); empty && s.Else == nil && l.wants.empty {
			l.diags.Report(diag.EmptyIf, s.Then.Place().Pos)
		}
	case *typed.Switch:
		l.fallThrough(s.Cases)
	case *typed.Try:
		l.resources(s)
		if l.wants.finally && s.Finally != nil && !flow.CompletesNormally(s.Finally) {
			l.diags.Report(diag.FinallyAbrupt, s.Finally.End-1)
		}
	case *typed.ClassDecl:
		l.ambiguousOverloads(s)
		l.overrides(s)
		l.serial(s)
		l.exports(s)
		l.defaultConstructor(s)
		if l.wants.try {
			l.interruptibleClose(s.Class.Type(), s.Pos)
		}
	case *typed.MethodDecl:
		if vouched := l.varargsParameter(s); s.Body != nil {
			result, safeVarargs := l.result, l.safeVarargs
			l.result, l.safeVarargs = s.Method.Signature().Result, vouched
			l.walker.WalkStmt(s.Body)
			l.result, l.safeVarargs = result, safeVarargs
		}
		return false
	}
	l.operandsOfStmt(s)
	return true
}

// cast warns of a cast to the type that its operand has anyway.
func (l *linter) cast(e *typed.Cast) {
	if !l.wants.cast || len(e.Annotations) > 0 || !types.IsSame(e.X.Info().Type, e.To) {
		return
	}
	switch x := typed.Unparen(e.X).(type) {
	case *typed.Lambda, *typed.MethodRef:
		return // The cast gives them their type.
	case *typed.Call:
		if x.Method.Flags.Has(types.SignaturePolymorphic) {
			return
		}
	}
	l.diags.Report(diag.RedundantCast, e.Pos, e.To.String()).Replace(e.Start, e.X.Info().Start, "")
}

func (l *linter) division(op syntax.Op, promoted types.Type, divisor typed.Expr) {
	if op != syntax.Div && op != syntax.Rem || !l.wants.divzero || !types.IsIntegral(promoted) {
		return
	}
	if c, ok := typed.Unparen(divisor).(*typed.Const); ok && c.Value.Int() == 0 {
		l.diags.Report(diag.DivisionByZero, divisor.Info().Pos)
	}
}

// lossyAssignment warns where the implicit cast of a compound assignment narrows its right side (JLS 15.26.2).
func (l *linter) lossyAssignment(e *typed.CompoundAssign) {
	from, to := e.Value.Info().Type, e.Target.Info().Type
	if !l.wants.lossy || !types.IsNumeric(from) || !types.IsNumeric(to) || l.u.IsSubtype(from, to) {
		return
	}
	if c, ok := e.Value.(*typed.Const); !ok || from.Kind() > types.IntKind || !c.Value.Fits(constant.Kind(to.Kind())) {
		l.diags.Report(diag.LossyConversion, e.Value.Info().Pos, from.String(), to.String())
	}
}

func (l *linter) fallThrough(cases []*typed.Case) {
	for i := 1; l.wants.fallThrough && i < len(cases); i++ {
		if c := cases[i-1]; !c.IsRule && len(c.Body) > 0 && flow.CompletesNormally(c.Body[len(c.Body)-1]) {
			l.diags.Report(diag.FallThrough, cases[i].Pos)
		}
	}
}

// member checks the receiver, which may be nil, of a field or method.
func (l *linter) member(receiver typed.Expr, flags types.Flags, owner *types.Class, kind string, pos source.Pos) {
	switch {
	case receiver == nil:
	case !flags.Has(types.Static):
		l.dereference(receiver, "dereferenced")
	case l.wants.static:
		l.diags.Report(diag.StaticByInstance, pos, kind, owner.String())
	}
}

package complete

import (
	"slices"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/present"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// An expectation is what the code before an expression says of it. The expression may
// go on after the name at the caret, so this makes a name likelier and rules none out.
type expectation struct {
	isValue bool         // it is no statement
	types   []types.Type // any of which would do
	names   []string     // of the variable or parameter that it is for
}

// expectationAt returns what is expected of an expression that starts at pos.
func (r *request) expectationAt(pos source.Pos) expectation {
	token, before := r.tokenBefore(pos, 1)
	path := r.holding(token)
	value := func(t types.Type, names ...string) expectation {
		if t == nil || types.IsInvalid(t) {
			return expectation{isValue: true, names: names}
		}
		return expectation{true, []types.Type{t}, names}
	}
	if before == ";" || before == "}" {
		return expectation{}
	}
	switch n := last(path).(type) {
	case *syntax.Var:
		return value(r.Info.TypeOf(n.Type), n.Name.String())
	case *syntax.Assign:
		return value(r.Info.TypeOf(n.Target), lastName(n.Target))
	case *syntax.NullAssign:
		return value(r.Info.TypeOf(n.Target), lastName(n.Target))
	case *syntax.Return:
		return value(r.resultAround(path))
	case *syntax.Throw:
		return value(r.Program.Universe.Throwable)
	case *syntax.Assert:
		return value(types.Boolean)
	case *syntax.ForEach:
		if before == ":" {
			return value(r.Program.Universe.Iterable.Class.Raw())
		}
	case *syntax.Call, *syntax.New, *syntax.ConstructorCall, *syntax.EnumConstant:
		return r.expectedArgument(n, pos)
	case *syntax.Paren:
		if before == "(" && len(path) > 1 && conditionOf(path[len(path)-2]) == n {
			return value(types.Boolean)
		}
		return expectation{isValue: before == "("}
	case *syntax.Unary:
		if n.Op == syntax.Not {
			return value(types.Boolean)
		}
		return value(types.Int)
	case *syntax.Binary:
		if n.Op == syntax.And || n.Op == syntax.Or {
			return value(types.Boolean)
		} else if t := r.Info.TypeOf(n.X); n.Op != syntax.Add || t != nil && types.IsNumeric(t) {
			return value(t, lastName(n.X))
		}
		return value(nil)
	case *syntax.Index, *syntax.NewArray:
		return value(types.Int)
	case *syntax.Conditional, *syntax.Elvis:
		return r.expectationAt(n.Where().Start)
	case *syntax.Lambda:
	case syntax.Expr:
		return value(nil)
	}
	return expectation{}
}

func conditionOf(n syntax.Node) *syntax.Paren {
	switch n := n.(type) {
	case *syntax.If:
		return n.Cond
	case *syntax.While:
		return n.Cond
	case *syntax.DoWhile:
		return n.Cond
	}
	return nil
}

func lastName(e syntax.Expr) string {
	switch e := e.(type) {
	case *syntax.Ident:
		return e.Name.String()
	case *syntax.Select:
		return e.Name.String()
	}
	return ""
}

// resultAround returns the result type of the innermost lambda or method of a path, or nil.
func (r *request) resultAround(path []syntax.Node) types.Type {
	for _, n := range slices.Backward(path) {
		switch n := n.(type) {
		case *syntax.Lambda:
			if lambda, ok := r.Info.Expr(n).(*typed.Lambda); ok && lambda.Signature != nil {
				return lambda.Signature.Result
			}
			return nil
		case *syntax.MethodDecl:
			return r.Info.TypeOf(n.Result)
		}
	}
	return nil
}

// expectedArgument returns what the candidates of a call take for the argument at pos.
func (r *request) expectedArgument(n syntax.Node, pos source.Pos) expectation {
	e := expectation{isValue: true}
	call := r.Info.Call(n)
	if call == nil || call.Site == nil {
		return e
	}
	index := r.ArgumentIndex(n, pos)
	for _, m := range call.Candidates {
		params := types.MethodType(call.Site, m).Params
		if m.Flags.Has(types.Varargs) && index >= len(params)-1 {
			e.types = append(e.types, types.ElementType(params[len(params)-1]))
		} else if index < len(params) {
			e.types = append(e.types, params[index])
			if names := present.ParamNames(m); index < len(names) {
				e.names = append(e.names, names[index])
			}
		}
	}
	return e
}

// wants reports whether a value of type t is expected. Where any object would do, none is.
func (e expectation) wants(u *types.Universe, t types.Type) bool {
	return t != types.Void && !types.IsErroneous(t) && slices.ContainsFunc(e.types, func(wanted types.Type) bool {
		erased := types.Erase(wanted)
		if c := types.ClassOf(erased); c != nil && present.IsObject(c) || types.IsErroneous(wanted) || erased == types.Void {
			return false
		}
		if t.Kind() == types.ArrayKind && types.ClassOf(erased) == u.Iterable.Class {
			return true
		}
		return u.Loose(types.Erase(t), erased) != types.Incompatible
	})
}

// wantsClass reports whether an instance of c is expected.
func (e expectation) wantsClass(c *types.Class) bool {
	return slices.ContainsFunc(e.types, func(t types.Type) bool {
		wanted := types.ClassOf(t)
		return wanted != nil && !present.IsObject(wanted) && c.IsSubclassOf(wanted)
	})
}

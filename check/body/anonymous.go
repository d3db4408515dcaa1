package body

import (
	"strconv"

	"elvisc/check/annotate"
	"elvisc/check/declare"
	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// anonymousClass checks the body of an anonymous class, and gives it a constructor
// that passes its arguments on (JLS 15.9.5.1). So far node invokes the superclass's
// constructor, whose type as a member of the superclass is super.
func (c *checker) anonymousClass(node *typed.New, info *scope.Class, super *types.Signature) {
	if types.IsInvalid(node.Type) {
		c.classBody(info)
		return
	}
	span := &syntax.Span{Start: node.Pos, At: node.Pos, End: node.Pos + 1}
	call := c.arena.constructorCalls.Add(typed.ConstructorCall{ExprInfo: exprInfo(span, types.Void), NamePos: node.Pos, IsSuper: true, Implicit: true})
	call.Method, call.Signature = node.Method, &types.Signature{Params: super.Params, Result: types.Void, Throws: node.Signature.Throws}
	m := &types.Method{Name: name.Init, Owner: info.Sym, Flags: types.Implicit | node.Method.Flags&types.Varargs}
	if info.Sym.Is(types.Enum) {
		m.Flags |= types.Private
	}
	sig := &types.Signature{TypeParams: super.TypeParams, Result: types.Void, Throws: super.Throws}
	var params []types.Param
	var locals []*types.Local
	addParam := func(param types.Param, t types.Type) typed.Expr {
		l := c.implicitLocal(param.Name, t, span)
		l.Flags |= param.Flags
		params, locals, sig.Params = append(params, param), append(locals, l), append(sig.Params, t)
		return &typed.LocalRef{ExprInfo: exprInfo(span, t), Local: l}
	}
	saved := c.Env
	c.Env = info.Inside()
	if node.Outer != nil {
		call.Outer = addParam(types.Param{Name: name.Of("x0")}, typeOf(node.Outer))
	} else {
		call.Outer = c.implicitOuter(node.Method.Owner, true, node.Pos)
	}
	c.Env = saved
	var inherited []types.Param
	if node.Method.Owner.FromSource() || c.options.ParameterNames {
		inherited = node.Method.Params()
	}
	for i, t := range super.Params {
		param := types.Param{Name: name.Of("arg" + strconv.Itoa(i))}
		if i < len(inherited) {
			param.Name, param.Flags = inherited[i].Name, inherited[i].Flags&types.Final
		}
		call.Args = append(call.Args, addParam(param, t))
	}
	m.SetDetails(types.Details{Params: params})
	m.SetSignature(sig)
	info.Sym.Members().AddMethod(m)
	c.warnAnonymousVarargs(node, m)

	place := stmtInfo(span)
	body := &typed.Block{StmtInfo: place, Stmts: []typed.Stmt{&typed.ExprStmt{StmtInfo: place, X: call}}}
	info.MadeConstructor = &typed.MethodDecl{StmtInfo: place, Method: m, Params: locals, Body: body}
	node.Annotations = annotate.Anonymous(info.Sym, node.Annotations)
	node.Method, node.Type, node.Body = m, info.Sym.Type(), c.classBody(info)
}

// anonymousDiamond declares an anonymous class once its supertype is inferred (JLS 15.9.3).
func (c *checker) anonymousDiamond(e *syntax.New, node *typed.New, written place) {
	t := node.Signature.Result.(*types.ClassType)
	if !types.IsDenotable(t) {
		c.Report(diag.BadDiamond, at(e.Type), t.Class.String()).Detail(diag.DiamondNotDenotable.With(t.String()))
	}
	saved := c.moveTo(written)
	for _, arg := range t.Args {
		if class, ok := arg.(*types.ClassType); ok {
			c.CheckClassAccess(class.Class, at(e.Type))
		}
	}
	info := declare.NewClassInfo(e.Body, written.env, "", c.Diags)
	declare.Extend(info, t, c.U)
	info.Sym.Header().Flags |= types.Diamond
	c.enterLocal(info)
	c.anonymousClass(node, info, types.MethodType(t, node.Method))
	c.moveTo(saved)
}

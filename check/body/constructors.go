package body

import (
	"slices"

	"elvisc/check/annotate"
	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// constructorBody checks the body of a constructor, and adds super() if it calls no other (JLS 8.8.7).
func (c *checker) constructorBody(body *syntax.Block) *typed.Block {
	for i, s := range body.Stmts {
		stmt, _ := s.(*syntax.ExprStmt)
		if stmt == nil {
			continue
		}
		if call, ok := stmt.X.(*syntax.ConstructorCall); ok {
			if i > 0 && c.Level.Source < 25 {
				c.Report(diag.FeatureNeedsRelease, call.At, diag.EarlyStatements, "25")
			}
			c.Env.Member.ConstructorCall, c.Env.Early = call, true
			return c.block(body)
		}
	}
	first := c.implicitSuperCall(body.Start)
	block := c.block(body)
	block.Stmts = slices.Insert(block.Stmts, 0, first...)
	return block
}

// implicitSuperCall returns super() as a statement, or for Object, nothing.
func (c *checker) implicitSuperCall(pos source.Pos) []typed.Stmt {
	if c.Env.Class.Sym.Header().Super == nil {
		return nil
	}
	call := &syntax.ConstructorCall{Span: syntax.Span{Start: pos, At: pos, End: pos}, NameAt: pos, IsSuper: true}
	return []typed.Stmt{&typed.ExprStmt{StmtInfo: stmtInfo(call), X: c.invokeConstructor(call, true)}}
}

// constructorCall checks this(...) or super(...) (JLS 8.8.7.1).
func (c *checker) constructorCall(e *syntax.ConstructorCall) typed.Expr {
	m, class := c.Env.Member, c.Env.Class.Sym
	switch {
	case m == nil || m.ConstructorCall != e:
		c.Report(diag.MisplacedConstructorCall, e.At)
	case e.IsSuper && class.Is(types.Enum):
		c.Report(diag.EnumCallsSuper, e.At)
	case e.IsSuper && class.Header().Super == nil:
		c.Report(diag.CannotFindSymbol, e.At).Detail(diag.SuperclassSymbol.With(class.String()))
	default:
		x := c.invokeConstructor(e, false)
		c.Env.Early = false
		return x
	}
	if m != nil && m.ConstructorCall == e {
		c.Env.Early = false
	}
	return c.bad(e)
}

// invokeConstructor resolves this(...) or super(...), written or implied, and finds the superclass's enclosing instance (JLS 8.8.7.1).
func (c *checker) invokeConstructor(e *syntax.ConstructorCall, implicit bool) typed.Expr {
	class := c.Env.Class.Sym
	node := c.arena.constructorCalls.Add(typed.ConstructorCall{ExprInfo: exprInfo(e, types.Void), NamePos: e.NameAt, IsSuper: e.IsSuper, Implicit: implicit})
	t := class.Type()
	if e.IsSuper {
		t = class.Header().Super
	}
	s := search{name: name.Init, pos: e.At, args: c.arguments(e.Args), typeArgs: c.explicitTypeArguments(e.TypeArgs)}
	s.site, s.methods = scope.Site{Type: t, ViaSuper: true}, t.Class.Members().MethodsNamed(name.Init)
	node.TypeArgs, node.Annotations = s.typeArgs, c.annotateArguments(nil, annotate.ConstructorTypeArgument, e.TypeArgs, s.typeArgs)
	switch {
	case e.IsSuper && class.Is(types.Incomplete) || t.Class.Is(types.Missing):
		c.abandon(s.args...)
		return c.bad(e)
	case t.Class == c.U.Enum.Class && len(s.methods) > 0 && implicit:
		// The name and the ordinal are the back end's to pass.
		node.Method, node.Signature = s.methods[0], &types.Signature{Result: types.Void}
		return node
	case e.Outer != nil:
		node.Outer = c.superQualifier(e, t)
	case e.IsSuper:
		node.Outer = c.implicitOuter(t.Class, true, e.At)
	}
	inv := c.resolveOrReport(&s)
	c.noteCall(e, &s, inv)
	if inv == nil {
		c.abandon(s.args...)
		return c.bad(e)
	}
	return c.invoke(inv, node, &node.Invocation).expr
}

// superQualifier checks the outer of outer.super(...).
func (c *checker) superQualifier(e *syntax.ConstructorCall, super *types.ClassType) typed.Expr {
	h := super.Class.Header()
	if !h.HasOuterThis {
		c.Report(diag.QualifiedSuperOfStatic, at(e.Outer), super.Class.String())
		return c.expr(e.Outer)
	}
	want := h.Outer.Raw()
	if super.Outer != nil {
		want = super.Outer
	}
	x := c.exprTo(e.Outer, want)
	if typeOf(x) == types.Null {
		c.Report(diag.NotDereferenceable, at(e.Outer), types.Null.String())
	}
	return x
}

// implicitConstructor makes the default constructor, or a record's canonical one.
func (c *checker) implicitConstructor(info *scope.Class) *typed.MethodDecl {
	m, d := info.Constructor, info.Decl
	c.Env.Member = &scope.Member{Method: m}
	var params []*types.Local
	for i, v := range d.Components {
		params = append(params, c.implicitLocal(v.Name, m.Signature().Params[i], &v.Span))
	}
	c.warnHeapPollution(m)
	place := typed.StmtInfo{Start: d.At, Pos: d.At, End: d.At + 1}
	return &typed.MethodDecl{StmtInfo: place, Method: m, Params: params, Body: &typed.Block{StmtInfo: place, Stmts: c.implicitSuperCall(d.At)}}
}

// implicitLocal makes a parameter of an implicit constructor.
func (c *checker) implicitLocal(n name.Name, t types.Type, span *syntax.Span) *types.Local {
	c.localCount++
	return &types.Local{Name: n, Pos: span.At, ID: c.localCount - 1, Kind: types.Parameter, Flags: types.Implicit, Type: t}
}

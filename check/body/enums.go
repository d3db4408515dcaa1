package body

import (
	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// enumConstant checks an enum constant as the creation that it stands for (JLS 8.9.1).
func (c *checker) enumConstant(f *types.Field, e *syntax.EnumConstant) *typed.FieldDecl {
	c.Env.Static = true
	c.decls.Placer().EnumConstant(e)
	c.Suppress(e, f.Annotated(), f.Flags)
	c.Env.Member = &scope.Member{Field: f}
	node := c.arena.news.Add(typed.New{ExprInfo: typed.ExprInfo{Type: types.Invalid, Start: e.NameAt, Pos: e.NewAt}})
	s := search{name: name.Init, pos: e.NewAt, args: c.arguments(e.Args), site: scope.Site{Type: f.Type}}
	s.methods = f.Owner.Members().MethodsNamed(name.Init)
	field := c.arena.fieldDecls.Add(typed.FieldDecl{StmtInfo: stmtInfo(e), Field: f, Init: node})
	body := c.Env.Class.Bodies[e.Body]
	if body != nil {
		c.enterLocal(body)
	} else if f.Owner.Is(types.Abstract) {
		c.Report(diag.AbstractInstantiated, e.At, f.Owner.String())
	}
	inv := c.resolveOrReport(&s)
	c.noteCall(e, &s, inv)
	if inv == nil {
		c.abandon(s.args...)
		field.Init = c.bad(e)
		return field
	}
	sig := inv.member
	if c.invoke(inv, node, &node.Invocation); body != nil {
		c.anonymousClass(node, body, sig)
	} else {
		node.Type = f.Type
	}
	return field
}

// checkEnumStatic reports a static field of an enum that is used while a constant is being made (JLS 8.9.2).
func (c *checker) checkEnumStatic(f *types.Field, pos source.Pos) {
	m := c.Env.Member
	inInstanceCode := m != nil && !m.Annotation && !c.Env.Static
	constructing := inInstanceCode && (m.Method == nil || m.Method.IsConstructor())
	if constructing && c.Env.Class.Sym.IsSubclassOf(f.Owner) && !c.decls.FieldConstant(f).IsValid() {
		c.Report(diag.EnumStaticInInitializer, pos)
	}
}

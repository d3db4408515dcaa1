package body

import (
	"elvisc/check/flow"
	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// loopBody checks the body of the loop node, which was written as s.
func (c *checker) loopBody(node typed.Stmt, s, body syntax.Stmt, bound []*types.Local) typed.Stmt {
	c.control.jumps = &jumpTarget{outer: c.control.jumps, stmt: node, loop: s}
	checked := c.substatement(body, bound)
	c.control.jumps = c.control.jumps.outer
	return checked
}

// afterLoop brings into scope what a loop's condition introduces when false, unless a break leaves the loop (JLS 6.3.2.3).
func (c *checker) afterLoop(loop typed.Stmt, bound bindings) []*types.Local {
	if len(bound.whenFalse) == 0 || flow.BreaksOut(loop) {
		return nil
	}
	c.bindLocals(bound.whenFalse)
	return bound.whenFalse
}

func (c *checker) whileStmt(s *syntax.While) typed.Stmt {
	cond, bound := c.condition(s.Cond)
	node := &typed.While{StmtInfo: stmtInfo(s), Cond: cond}
	node.Body = c.loopBody(node, s, s.Body, bound.whenTrue)
	node.Bindings = c.afterLoop(node, bound)
	return node
}

func (c *checker) doWhile(s *syntax.DoWhile) typed.Stmt {
	node := &typed.DoWhile{StmtInfo: stmtInfo(s)}
	node.Body = c.loopBody(node, s, s.Body, nil)
	var bound bindings
	node.Cond, bound = c.condition(s.Cond)
	node.Bindings = c.afterLoop(node, bound)
	return node
}

// forStmt checks a basic for statement (JLS 14.14.1). What its condition introduces when true is in scope in the body and the update (JLS 6.3.2.5).
func (c *checker) forStmt(s *syntax.For) typed.Stmt {
	outside := c.Env.Scope
	node := &typed.For{StmtInfo: stmtInfo(s)}
	for _, init := range s.Init {
		if d, ok := init.(*syntax.VarDecl); ok {
			node.Init = c.localDeclaration(node.Init, d, false)
		} else {
			node.Init = append(node.Init, c.statement(init))
		}
	}
	if len(s.Init) > 0 {
		c.noteScopeAfter(s.Init[len(s.Init)-1], s)
	}
	var bound bindings
	if s.Cond != nil {
		node.Cond, bound = c.condition(s.Cond)
	}
	c.bindLocals(bound.whenTrue)
	node.Body = c.loopBody(node, s, s.Body, nil)
	for _, update := range s.Update {
		node.Update = append(node.Update, c.exprStmt(update))
	}
	c.Env.Scope = outside
	node.Bindings = c.afterLoop(node, bound)
	return node
}

// forEach checks an enhanced for statement (JLS 14.14.2).
func (c *checker) forEach(s *syntax.ForEach) typed.Stmt {
	node := &typed.ForEach{StmtInfo: stmtInfo(s), X: c.value(s.X), Elem: types.Invalid}
	t := c.siteOf(typeOf(node.X)).Type
	array, iterable := types.AsArray(t), types.AsSuper(t, c.U.Iterable.Class)
	c.U.NeedPath(t, c.U.Iterable.Class)
	switch {
	case array != nil:
		node.Elem = array.Elem
	case iterable != nil:
		if node.Elem = c.U.Object; len(iterable.Args) == 1 {
			node.Elem = iterable.Args[0]
		}
		c.U.Need(node.Elem)
		if v, ok := node.Elem.(*types.TypeVar); ok && v.Captured != nil && v.Lower == nil {
			node.Elem = v.Bound
		}
		if types.AsSuper(types.Erase(t), c.U.Iterable.Class) == nil {
			t = iterable
		}
		node.Iterator = c.methodWithoutParameters(types.Erase(t), name.Iterator).method
	case !c.IsIncomplete(t):
		c.Report(diag.NotIterable, at(s.X), t.String())
	}
	c.ReportNeed(s.At)
	var declared types.Type
	if _, isVar := s.Var.Type.(*syntax.VarType); isVar {
		declared = c.valType(s.Var, c.typeOfVar(node.Elem, s.Var.At))
		c.checkInferredAccess(declared, s.Var.At)
		c.written().Inferred(declared, s.Var.At)
	} else {
		declared = c.VariableType(s.Var.Type)
		c.written().Type(s.Var.Type, declared)
		c.checkAssignable(valueOf(node.Elem, s.X), declared)
	}
	node.Local = c.newLocal(s.Var, types.LocalVariable, declared)
	c.annotateLocal(node.Local, s.Var, 0)
	node.Body = c.loopBody(node, s, s.Body, []*types.Local{node.Local})
	return node
}

// methodWithoutParameters finds a method that the language calls by itself. If
// an error elsewhere hides it, the result has no method.
func (c *checker) methodWithoutParameters(t types.Type, n name.Name) *invocation {
	s := search{site: scope.Site{Type: t}, name: n, methods: c.Members.MethodsOf(t, n), accessible: true}
	if inv := c.resolve(&s); inv != nil {
		return inv
	}
	c.SawError = true
	return &invocation{sig: &types.Signature{}}
}

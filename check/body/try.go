package body

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// tryStmt checks a try statement (JLS 14.20). Which exceptions reach a catch clause is for flow analysis.
func (c *checker) tryStmt(s *syntax.Try) typed.Stmt {
	node := &typed.Try{StmtInfo: stmtInfo(s)}
	outside := c.Env.Scope
	for _, r := range s.Resources {
		node.Resources = append(node.Resources, c.resource(r))
	}
	node.Body = c.block(s.Body)
	for _, catch := range s.Catches {
		c.Env.Scope = outside
		node.Catches = append(node.Catches, c.catchClause(catch))
	}
	if c.Env.Scope = outside; s.Finally != nil {
		node.Finally = c.block(s.Finally)
	}
	return node
}

// resource checks a resource, and finds its close method and what that throws (JLS 14.20.3).
func (c *checker) resource(r syntax.Resource) *typed.Resource {
	node := &typed.Resource{}
	var t types.Type
	if r.Var != nil {
		node.StmtInfo = stmtInfo(r.Var)
		node.Local, node.X = c.localVariable(r.Var, types.ResourceVariable, false)
		node.Local.Flags |= types.Final
		t = node.Local.Type
	} else {
		node.StmtInfo, node.X = stmtInfo(r.X), c.value(r.X)
		t = typeOf(node.X)
		if _, ok := node.X.(*typed.NullSafe); ok {
			c.Report(diag.NullSafeVariable, node.Pos, diag.AsResource).Advise(diag.DeclareResource)
		}
	}
	switch {
	case c.IsIncomplete(t), !c.RequireSupertypes(t, node.Pos):
	case types.AsSuper(t, c.U.AutoCloseable.Class) == nil:
		c.Report(diag.IncompatibleTypes, node.Pos, diag.NotCloseable.With(t.String()))
	default:
		inv := c.methodWithoutParameters(c.siteOf(t).Type, name.Close)
		c.solver.Resolve(inv.vars.List()...)
		node.Close, node.Throws = inv.method, inv.invocationType().Throws
		c.needThrown(node.Throws)
		c.ReportNeed(node.Pos)
	}
	return node
}

// catchClause checks a catch clause. The parameter of a multi-catch has the lub of its alternatives, none of which may be below another (JLS 14.20).
func (c *checker) catchClause(s *syntax.Catch) *typed.Catch {
	node := &typed.Catch{StmtInfo: stmtInfo(s)}
	written, kind := []syntax.Expr{s.Param.Type}, types.CatchParameter
	if union, ok := s.Param.Type.(*syntax.UnionType); ok {
		written, kind = union.Parts, types.MultiCatchParameter
	}
	caught := make([]types.Type, len(written))
	for i, e := range written {
		t := c.ResolveType(e)
		if t.Kind() != types.ClassKind && !c.Erroneous(t) {
			c.Report(diag.ClassRequired, at(e), t.String())
			t = types.Invalid
		}
		c.RequireSubtype(t, c.U.Throwable, at(e))
		caught[i] = t
		node.Alternatives = append(node.Alternatives, typed.Alternative{Pos: at(e), Type: t})
	}
	node.Param = c.newLocal(s.Param, kind, c.U.Lub(caught))
	c.annotateLocal(node.Param, s.Param, 0)
	for i, t := range caught {
		node.Alternatives[i].Annotations = c.decls.Placer().Alternative(s.Param, i, t)
		for j, other := range caught {
			if i != j && (t != other || j < i) && !c.Erroneous(t, other) && c.U.IsSubtype(t, other) {
				c.Report(diag.RelatedAlternatives, at(written[i]), t.String(), other.String())
			}
		}
	}
	c.BindLocal(node.Param)
	node.Body = c.block(s.Body)
	return node
}

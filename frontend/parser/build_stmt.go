package parser

import (
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

func (p *builder) block() {
	ps := p.takeParts()
	p.push(p.slabs.blocks.add(syntax.Block{Span: p.span(), Stmts: ps.stmts(&p.slabs.stmtList)}))
}

func (p *builder) empty() { p.push(&syntax.Empty{Span: p.span()}) }

func (p *builder) newExprStmt(x syntax.Expr) *syntax.ExprStmt {
	return p.slabs.exprStmts.add(syntax.ExprStmt{Span: *x.Where(), X: x})
}

func (p *builder) expressionStatement() {
	x := p.popExpr()
	if !isStatementExpression(x) && p.stream.at >= p.quietUntil && p.stream.next != tBAD {
		d := p.report(diag.NotAStatement, x.Where().At).Range(x.Where().Start, x.Where().End)
		if _, ok := x.(*syntax.Elvis); ok {
			d.Advise(diag.ElvisUnused)
		}
	}
	stmt := p.newExprStmt(x)
	stmt.At = stmt.Start
	p.push(stmt)
}

// isStatementExpression reports whether x may stand as a statement (JLS 14.8).
func isStatementExpression(x syntax.Expr) bool {
	switch x := x.(type) {
	case *syntax.Call, *syntax.Assign, *syntax.ConstructorCall, *syntax.New, *syntax.NullAssign:
		return true
	case *syntax.Unary:
		return x.Op.IsIncDec()
	}
	return false
}

// substatement removes the first of ps, the body of another statement, which cannot be a declaration.
func (p *builder) substatement(ps *parts) syntax.Stmt {
	body := next[syntax.Stmt](ps)
	switch body := body.(type) {
	case *syntax.VarDecl:
		p.report(diag.DeclarationOutOfPlace, body.At, "variable")
	case *syntax.ClassDecl:
		p.report(diag.DeclarationOutOfPlace, body.At, "class")
	}
	return body
}

func (p *builder) labeled() {
	label, ps := p.first(), p.takeParts()
	if label.name() == name.Underscore {
		p.refuseUnderscore(label.start)
	}
	p.push(&syntax.Labeled{Span: p.span(), Label: label.name(), Body: p.substatement(&ps)})
}

func (p *builder) ifStatement() {
	ps := p.takeParts()
	p.push(p.slabs.ifs.add(syntax.If{Span: p.span(), Cond: next[*syntax.Paren](&ps), Then: p.substatement(&ps), Else: p.substatement(&ps)}))
}

func (p *builder) whileStatement() {
	ps := p.takeParts()
	p.push(&syntax.While{Span: p.span(), Cond: next[*syntax.Paren](&ps), Body: p.substatement(&ps)})
}

func (p *builder) doStatement() {
	ps := p.takeParts()
	p.push(&syntax.DoWhile{Span: p.span(), Body: p.substatement(&ps), Cond: next[*syntax.Paren](&ps)})
}

func (p *builder) beginFor() {
	ps := p.takeParts()
	p.push(p.slabs.fors.add(syntax.For{Init: ps.stmts(&p.slabs.stmtList)}))
}

func (p *builder) endFor() {
	ps := p.takeParts()
	header, body := ps[:len(ps)-1], ps[len(ps)-1:]
	loop := next[*syntax.For](&header)
	loop.Span, loop.Cond = p.span(), next[syntax.Expr](&header)
	loop.Update, loop.Body = leading(&header, &p.slabs.updateList), p.substatement(&body)
	p.push(loop)
}

func (p *builder) forEachStatement() {
	ps := p.takeParts()
	p.push(&syntax.ForEach{Span: p.span(), Var: next[*syntax.VarDecl](&ps).Vars[0], X: ps.nextExpr(), Body: p.substatement(&ps)})
}

func (p *builder) synchronizedStatement() {
	ps := p.takeParts()
	p.push(&syntax.Synchronized{Span: p.span(), Lock: next[*syntax.Paren](&ps), Body: next[*syntax.Block](&ps)})
}

func (p *builder) assertStatement() {
	ps := p.takeParts()
	p.push(&syntax.Assert{Span: p.span(), Cond: ps.nextExpr(), Detail: ps.nextExpr()})
}

func (p *builder) yieldStatement() { p.push(&syntax.Yield{Span: p.span(), X: p.popExpr()}) }
func (p *builder) throwStatement() {
	p.push(p.slabs.throws.add(syntax.Throw{Span: p.span(), X: p.popExpr()}))
}

func (p *builder) returnStatement() {
	ps := p.takeParts()
	p.push(p.slabs.returns.add(syntax.Return{Span: p.span(), X: ps.nextExpr()}))
}

func (p *builder) breakOrContinue() {
	var label name.Name
	if p.stream.last().kind == tIDENT {
		label = p.lastName()
	}
	if p.first().kind == tBREAK {
		p.push(&syntax.Break{Span: p.span(), Label: label})
	} else {
		p.push(&syntax.Continue{Span: p.span(), Label: label})
	}
}

// resourceExpression checks a resource that names an existing variable (JLS 14.20.3).
func (p *builder) resourceExpression() {
	switch x := p.top().(type) {
	case *syntax.Ident, *syntax.Select, *syntax.This:
		p.require(resourceVariables, x.Where().At)
	default:
		p.report(diag.ResourceNotVariable, x.Where().At)
	}
}

func (p *builder) catchClause() {
	ps := p.takeParts()
	p.push(&syntax.Catch{Span: p.span(), Param: next[*syntax.Var](&ps), Body: next[*syntax.Block](&ps)})
}

func (p *builder) tryStatement() {
	ps := p.takeParts()
	try := p.slabs.tries.add(syntax.Try{Span: p.span()})
	for try.Body = next[*syntax.Block](&ps); try.Body == nil; try.Body = next[*syntax.Block](&ps) {
		resource := syntax.Resource{Var: next[*syntax.Var](&ps)}
		if resource.Var == nil {
			resource.X = ps.nextExpr()
		}
		try.Resources = append(try.Resources, resource)
	}
	try.Catches, try.Finally = leading(&ps, &p.slabs.catchList), next[*syntax.Block](&ps)
	if try.Resources == nil && try.Catches == nil && try.Finally == nil && p.quietUntil <= int(p.frame().first) {
		p.report(diag.TryWithoutCatch, try.At)
	}
	p.push(try)
}

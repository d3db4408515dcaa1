package body

import (
	"elvisc/check/constant"
	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/classfile/slab"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// folded returns e as a constant if it has a value, and otherwise as it is.
func (c *checker) folded(e typed.Expr, v constant.Value) typed.Expr {
	if !v.IsValid() {
		return e
	}
	return c.arena.consts.Add(typed.Const{ExprInfo: *e.Info(), Value: v, Source: e})
}

func exprInfo(n syntax.Node, t types.Type) typed.ExprInfo {
	span := n.Where()
	return typed.ExprInfo{Type: t, Start: span.Start, Pos: span.At}
}

func stmtInfo(n syntax.Node) typed.StmtInfo {
	span := n.Where()
	return typed.StmtInfo{Start: span.Start, Pos: span.At, End: span.End}
}

func typeOf(e typed.Expr) types.Type { return e.Info().Type }

// bad returns the node for an expression whose error has been reported.
func (c *checker) bad(n syntax.Node) typed.Expr {
	c.SawError = true
	return &typed.Bad{ExprInfo: exprInfo(n, types.Invalid)}
}

// An arena holds the common nodes of one checked tree. A worker uses it again
// for its next job: touching fresh memory costs more than checking does.
type arena struct {
	consts           slab.Slab[typed.Const]
	localRefs        slab.Slab[typed.LocalRef]
	fieldRefs        slab.Slab[typed.FieldRef]
	thises           slab.Slab[typed.This]
	parens           slab.Slab[typed.Paren]
	binaries         slab.Slab[typed.Binary]
	assigns          slab.Slab[typed.Assign]
	indexes          slab.Slab[typed.Index]
	calls            slab.Slab[typed.Call]
	news             slab.Slab[typed.New]
	newArrays        slab.Slab[typed.NewArray]
	lambdaNodes      slab.Slab[typed.Lambda]
	casts            slab.Slab[typed.Cast]
	fieldDecls       slab.Slab[typed.FieldDecl]
	compoundAssigns  slab.Slab[typed.CompoundAssign]
	conditionals     slab.Slab[typed.Conditional]
	constructorCalls slab.Slab[typed.ConstructorCall]
	nulls            slab.Slab[typed.Null]
	unaries          slab.Slab[typed.Unary]
	cases            slab.Slab[typed.Case]
	throws           slab.Slab[typed.Throw]

	blocks       slab.Slab[typed.Block]
	exprStmts    slab.Slab[typed.ExprStmt]
	localDecls   slab.Slab[typed.LocalDecl]
	ifs          slab.Slab[typed.If]
	returns      slab.Slab[typed.Return]
	methodDecls  slab.Slab[typed.MethodDecl]
	methodSyntax slab.Slab[syntax.MethodDecl]

	locals       slab.Slab[types.Local]
	params       slab.Slab[*types.Local]
	members      slab.Slab[scope.Member]
	memberList   slab.Slab[typed.Member]
	invocations  slab.Slab[invocation]
	lambdas      slab.Slab[lambda]
	lastFunction groundFunction // not made again while it is asked for
	operands     slab.Slab[operand]
	mismatches   slab.Slab[mismatch]
	exprs        slab.Slab[typed.Expr]
	stmts        slab.Slab[typed.Stmt]
}

func (a *arena) reset() {
	a.lastFunction = groundFunction{}
	for _, s := range [...]interface{ Reset() }{
		&a.consts, &a.localRefs, &a.fieldRefs, &a.thises, &a.parens, &a.binaries, &a.assigns, &a.indexes, &a.calls,
		&a.news, &a.newArrays, &a.casts, &a.blocks, &a.exprStmts, &a.localDecls, &a.ifs, &a.returns, &a.methodDecls,
		&a.lambdaNodes, &a.invocations, &a.lambdas, &a.params, &a.members, &a.memberList,
		&a.fieldDecls, &a.compoundAssigns, &a.conditionals, &a.constructorCalls, &a.nulls, &a.unaries, &a.cases, &a.throws,
		&a.methodSyntax, &a.locals, &a.operands, &a.mismatches, &a.exprs, &a.stmts,
	} {
		s.Reset()
	}
}

// valueOf returns a stand-in for a value of type t, where a rule needs an expression and the source has none.
func valueOf(t types.Type, at syntax.Node) typed.Expr {
	return &typed.Guarded{ExprInfo: exprInfo(at, t)}
}

// at returns the position that a diagnostic about n points at.
func at(n syntax.Node) source.Pos { return n.Where().At }

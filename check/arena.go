package check

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/classfile/slab"
)

// An arena holds the common nodes of one checked tree. A worker uses it again
// for its next job: touching fresh memory costs more than checking does.
type arena struct {
	consts    slab.Slab[typed.Const]
	localRefs slab.Slab[typed.LocalRef]
	fieldRefs slab.Slab[typed.FieldRef]
	thises    slab.Slab[typed.This]
	parens    slab.Slab[typed.Paren]
	binaries  slab.Slab[typed.Binary]
	assigns   slab.Slab[typed.Assign]
	indexes   slab.Slab[typed.Index]
	calls     slab.Slab[typed.Call]
	news      slab.Slab[typed.New]
	newArrays slab.Slab[typed.NewArray]
	casts     slab.Slab[typed.Cast]

	blocks      slab.Slab[typed.Block]
	exprStmts   slab.Slab[typed.ExprStmt]
	localDecls  slab.Slab[typed.LocalDecl]
	ifs         slab.Slab[typed.If]
	returns     slab.Slab[typed.Return]
	methodDecls slab.Slab[typed.MethodDecl]

	locals   slab.Slab[types.Local]
	scopes   slab.Slab[scope]
	operands slab.Slab[operand]
	exprs    slab.Slab[typed.Expr]
	stmts    slab.Slab[typed.Stmt]
}

func (a *arena) reset() {
	for _, s := range [...]interface{ Reset() }{
		&a.consts, &a.localRefs, &a.fieldRefs, &a.thises, &a.parens, &a.binaries, &a.assigns, &a.indexes, &a.calls,
		&a.news, &a.newArrays, &a.casts, &a.blocks, &a.exprStmts, &a.localDecls, &a.ifs, &a.returns, &a.methodDecls,
		&a.locals, &a.scopes, &a.operands, &a.exprs, &a.stmts,
	} {
		s.Reset()
	}
}

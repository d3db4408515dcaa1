package parser

import "elvisc/frontend/syntax"

// A slab hands out values of one type from chunks that grow with its use.
type slab[T any] struct {
	free []T
	used int
}

// slice returns n new values, or nil for none.
func (s *slab[T]) slice(n int) []T {
	if n == 0 {
		return nil
	}
	if n > len(s.free) {
		const smallest, largest = 4, 128
		size := max(n, min(smallest+s.used/4, largest))
		s.free = make([]T, size)
		s.used += size
	}
	list := s.free[:n:n]
	s.free = s.free[n:]
	return list
}

// add returns a pointer to a copy of value.
func (s *slab[T]) add(value T) *T {
	p := &s.slice(1)[0]
	*p = value
	return p
}

// slabs hold the common nodes and the lists of one file. No chunk serves two
// files, so a tree is freed as soon as its own file is done.
type slabs struct {
	idents     slab[syntax.Ident]
	selects    slab[syntax.Select]
	literals   slab[syntax.Literal]
	calls      slab[syntax.Call]
	binaries   slab[syntax.Binary]
	unaries    slab[syntax.Unary]
	assigns    slab[syntax.Assign]
	parens     slab[syntax.Paren]
	indexes    slab[syntax.Index]
	thises     slab[syntax.This]
	primitives slab[syntax.PrimitiveType]
	arrays     slab[syntax.ArrayType]
	applies    slab[syntax.TypeApply]
	blocks     slab[syntax.Block]
	exprStmts  slab[syntax.ExprStmt]
	ifs        slab[syntax.If]
	returns    slab[syntax.Return]
	vars       slab[syntax.Var]
	varDecls   slab[syntax.VarDecl]
	methods    slab[syntax.MethodDecl]

	exprList       slab[syntax.Expr]
	stmtList       slab[syntax.Stmt]
	varList        slab[*syntax.Var]
	memberList     slab[syntax.Member]
	annotationList slab[*syntax.Annotation]
	argList        slab[syntax.AnnotationArg]
	typeParamList  slab[*syntax.TypeParam]
	updateList     slab[*syntax.ExprStmt]
	caseList       slab[*syntax.Case]
	labelList      slab[syntax.CaseLabel]
	catchList      slab[*syntax.Catch]
	patternList    slab[syntax.Pattern]
	directiveList  slab[*syntax.Directive]
}

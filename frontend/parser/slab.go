package parser

import "elvisc/frontend/syntax"

// A slab hands out values of one type from chunks that grow with its use.
type slab[T any] struct {
	free []T
	used int
	// kept is the last chunk of a slab that is used again, which doubles until one is enough. It is nil in any other.
	kept []T
}

// room returns an empty list to which up to n values can be appended. The next call of slice hands those out.
func (s *slab[T]) room(n int) []T {
	if n > len(s.free) {
		s.grow(n)
	}
	return s.free[:0]
}

func (s *slab[T]) grow(n int) {
	const smallest, largest = 4, 128
	size := max(n, min(smallest+s.used/4, largest))
	if s.kept != nil {
		size = max(size, 2*len(s.kept))
	}
	s.free = make([]T, size)
	s.used += size
	if s.kept != nil {
		s.kept = s.free
	}
}

// slice returns n new values, or nil for none.
func (s *slab[T]) slice(n int) []T {
	if n == 0 {
		return nil
	}
	list := s.room(n)[:n:n]
	s.free = s.free[n:]
	return list
}

// add returns a pointer to a copy of value.
func (s *slab[T]) add(value T) *T {
	if len(s.free) == 0 {
		s.grow(1)
	}
	p := &s.free[0]
	*p, s.free = value, s.free[1:]
	return p
}

// reuse takes back all values, and has the slab keep its memory from now on.
func (s *slab[T]) reuse() {
	if s.kept == nil {
		s.kept = []T{}
	}
	clear(s.kept[:len(s.kept)-len(s.free)])
	s.free = s.kept
}

// slabs hold the common nodes and the lists of trees. The outlines of neighbouring files share
// chunks. No chunk serves two whole trees, so an editor's memory for one is freed with it.
type slabs struct {
	idents           slab[syntax.Ident]
	selects          slab[syntax.Select]
	literals         slab[syntax.Literal]
	calls            slab[syntax.Call]
	binaries         slab[syntax.Binary]
	unaries          slab[syntax.Unary]
	assigns          slab[syntax.Assign]
	parens           slab[syntax.Paren]
	indexes          slab[syntax.Index]
	thises           slab[syntax.This]
	primitives       slab[syntax.PrimitiveType]
	arrays           slab[syntax.ArrayType]
	applies          slab[syntax.TypeApply]
	blocks           slab[syntax.Block]
	exprStmts        slab[syntax.ExprStmt]
	ifs              slab[syntax.If]
	returns          slab[syntax.Return]
	vars             slab[syntax.Var]
	varDecls         slab[syntax.VarDecl]
	methods          slab[syntax.MethodDecl]
	news             slab[syntax.New]
	casts            slab[syntax.Cast]
	conditionals     slab[syntax.Conditional]
	lambdas          slab[syntax.Lambda]
	constructorCalls slab[syntax.ConstructorCall]
	fors             slab[syntax.For]
	throws           slab[syntax.Throw]
	tries            slab[syntax.Try]
	cases            slab[syntax.Case]
	annotations      slab[syntax.Annotation]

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

func (s *slabs) reuse() {
	for _, one := range [...]interface{ reuse() }{
		&s.idents, &s.selects, &s.literals, &s.calls, &s.binaries, &s.unaries, &s.assigns, &s.parens, &s.indexes, &s.thises,
		&s.primitives, &s.arrays, &s.applies, &s.blocks, &s.exprStmts, &s.ifs, &s.returns, &s.vars, &s.varDecls, &s.methods,
		&s.news, &s.casts, &s.conditionals, &s.lambdas, &s.constructorCalls, &s.fors, &s.throws, &s.tries, &s.cases, &s.annotations,
		&s.exprList, &s.stmtList, &s.varList, &s.memberList, &s.annotationList, &s.argList, &s.typeParamList, &s.updateList,
		&s.caseList, &s.labelList, &s.catchList, &s.patternList, &s.directiveList,
	} {
		one.reuse()
	}
}

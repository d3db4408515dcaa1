package body

import (
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// A lambdaShape is what the statements of a lambda's body say of its result,
// before they are checked (JLS 15.27.2).
type lambdaShape struct {
	withValue, withoutValue *syntax.Return // the first of each kind
}

// fitsShape checks that the body is void-compatible or value-compatible, as its function needs.
func (l *lambda) fitsShape(c *checker, k *constraints) *mismatch {
	result := l.fn.Result
	if value := l.written.Value; value != nil {
		switch assigns := syntax.NullSafeTarget(value) != nil; {
		case assigns && result != types.Void:
			return c.fail(at(value), diag.AssignmentAsResult)
		case !assigns && result == types.Void && !isStatementExpression(value):
			return c.fail(at(value), diag.LambdaValueUnused)
		}
		return nil
	}
	if l.shape == nil {
		l.shape = &lambdaShape{}
		l.shape.scan(l.written.Block)
	}
	var why *mismatch
	switch with, without := l.shape.withValue, l.shape.withoutValue; {
	case result == types.Void && with != nil:
		why = c.fail(at(with.X), diag.ValueNotWanted)
	case result != types.Void && without != nil:
		why = c.fail(without.At, diag.ValueWanted)
	case result != types.Void && with == nil && l.bodyCompletes(c):
		why = c.fail(l.written.Block.At, diag.LambdaWithoutValue)
	default:
		return nil
	}
	if k.context != assignmentContext {
		why.pos = l.place() // it is the argument as a whole that does not fit
	}
	return why.in(badLambdaResult)
}

// isStatementExpression is JLS 14.8.
func isStatementExpression(e syntax.Expr) bool {
	switch e := e.(type) {
	case *syntax.Call, *syntax.New, *syntax.Assign, *syntax.NullAssign:
		return true
	case *syntax.Unary:
		return e.Op.IsIncDec()
	case *syntax.Elvis:
		_, throws := e.Y.(*syntax.Jump)
		return throws
	}
	return syntax.IsHole(e) // which may yet become one
}

// scan notes the return statements in s that belong to the lambda itself.
func (shape *lambdaShape) scan(s syntax.Stmt) {
	if r, ok := s.(*syntax.Return); ok {
		if r.X != nil && shape.withValue == nil {
			shape.withValue = r
		} else if r.X == nil && shape.withoutValue == nil {
			shape.withoutValue = r
		}
	}
	for _, child := range substatements(s) {
		shape.scan(child)
	}
}

// substatements returns the statements directly inside s, outside any class, lambda or switch expression.
func substatements(s syntax.Stmt) []syntax.Stmt {
	switch s := s.(type) {
	case *syntax.Block:
		return s.Stmts
	case *syntax.If:
		return []syntax.Stmt{s.Then, s.Else}
	case *syntax.While:
		return []syntax.Stmt{s.Body}
	case *syntax.DoWhile:
		return []syntax.Stmt{s.Body}
	case *syntax.For:
		return []syntax.Stmt{s.Body}
	case *syntax.ForEach:
		return []syntax.Stmt{s.Body}
	case *syntax.Labeled:
		return []syntax.Stmt{s.Body}
	case *syntax.Synchronized:
		return s.Body.Stmts
	case *syntax.VarDecl:
		if jump := initializerJump(s); jump != nil {
			return []syntax.Stmt{jump.Stmt}
		}
	case *syntax.Switch:
		var list []syntax.Stmt
		for _, arm := range s.Cases {
			list = append(list, arm.Body...)
		}
		return list
	case *syntax.Try:
		list := []syntax.Stmt{s.Body}
		for _, catch := range s.Catches {
			list = append(list, catch.Body)
		}
		if s.Finally != nil {
			list = append(list, s.Finally)
		}
		return list
	}
	return nil
}

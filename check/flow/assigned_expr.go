package flow

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/syntax"
)

// expr evaluates e, which may be nil, for its value (JLS 16.1).
func (a *assignments) expr(e typed.Expr) {
	switch e := e.(type) {
	case *typed.LocalRef:
		a.readLocal(e)
	case *typed.This, nil:
	case *typed.Const:
		a.constant(e)
	case *typed.FieldRef:
		a.expr(e.X)
		a.readField(e)
	case *typed.Call:
		a.expr(e.X)
		a.exprs(e.Args)
	case *typed.Binary:
		if e.Op == syntax.And || e.Op == syntax.Or {
			a.either(a.branch(e))
			return
		}
		a.expr(e.X)
		a.expr(e.Y)
	case *typed.Assign:
		a.operands(e.Target)
		a.expr(e.Value)
		a.write(e.Target)
	case *typed.CompoundAssign:
		a.expr(e.Target)
		a.expr(e.Value)
		a.write(e.Target)
	case *typed.IncDec:
		a.expr(e.X)
		a.write(e.X)
	case *typed.Conditional:
		otherwise := a.branch(e.Cond)
		a.expr(e.Then)
		a.now, otherwise = otherwise, a.now
		a.expr(e.Else)
		a.either(otherwise)
	case *typed.SwitchExpr:
		a.either(a.switchExpr(e))
	case *typed.Lambda:
		a.lambda(e)
	case *typed.ConstructorCall:
		a.expr(e.Outer)
		a.exprs(e.Args)
		a.afterConstructorCall(e)
	case *typed.New:
		a.expr(e.Outer)
		a.exprs(e.Args)
		if e.Body != nil {
			a.class(e.Body)
		}
	default:
		a.operandsInOrder(e)
	}
}

// constant reads the variables that were folded into e, where one of them may be unassigned.
func (a *assignments) constant(e *typed.Const) {
	if a.skippedConstant {
		a.expr(e.Source)
	}
}

// operandsInOrder evaluates an expression that has no rule of its own (JLS 16.1.10).
func (a *assignments) operandsInOrder(e typed.Expr) {
	switch e := e.(type) {
	case *typed.Paren:
		a.expr(e.X)
	case *typed.Index:
		a.expr(e.X)
		a.expr(e.Index)
	case *typed.Length:
		a.expr(e.X)
	case *typed.NewArray:
		a.exprs(e.Dims)
		a.exprs(e.Elems)
	case *typed.Unary:
		a.expr(e.X)
	case *typed.Cast:
		a.expr(e.X)
	case *typed.InstanceOf:
		a.expr(e.X)
	case *typed.MethodRef:
		a.expr(e.X)
	default:
		a.nullSafe(e)
	}
}

func (a *assignments) exprs(list []typed.Expr) {
	for _, e := range list {
		a.expr(e)
	}
}

// operands evaluates what the target of a simple assignment needs, without reading it.
func (a *assignments) operands(target typed.Expr) {
	switch target := typed.Unparen(target).(type) {
	case *typed.LocalRef:
	case *typed.FieldRef:
		a.expr(target.X)
	default:
		a.expr(target)
	}
}

// either joins another path to the current one.
func (a *assignments) either(other state) { a.now = a.now.join(other) }

// branch evaluates a condition. It leaves the state when true, and returns that when false.
func (a *assignments) branch(e typed.Expr) (whenFalse state) {
	switch e := e.(type) {
	case *typed.Paren:
		return a.branch(e.X)
	case *typed.Const:
		if a.constant(e); !e.Value.Bool() {
			a.now, whenFalse = state{}, a.now
		}
		return whenFalse
	case *typed.Unary: // only ! is boolean
		whenTrue := a.branch(e.X)
		a.now, whenFalse = whenTrue, a.now
		return whenFalse
	case *typed.Binary:
		switch e.Op {
		case syntax.And:
			whenFalse = a.branch(e.X)
			return whenFalse.join(a.branch(e.Y))
		case syntax.Or:
			leftFalse := a.branch(e.X)
			leftTrue := a.now
			a.now = leftFalse
			whenFalse = a.branch(e.Y)
			a.either(leftTrue)
			return whenFalse
		}
	case *typed.Conditional:
		if e.Then.Info().Type == types.Boolean && e.Else.Info().Type == types.Boolean {
			otherwise := a.branch(e.Cond)
			whenFalse = a.branch(e.Then)
			a.now, otherwise = otherwise, a.now
			whenFalse = whenFalse.join(a.branch(e.Else))
			a.either(otherwise)
			return whenFalse
		}
	case *typed.SwitchExpr:
		if e.Type == types.Boolean {
			return a.switchExpr(e)
		}
	}
	a.expr(e)
	return a.now
}

// switchExpr is branch for a boolean switch (JLS 16.1.6). For any other, it
// returns the state of no path.
func (a *assignments) switchExpr(e *typed.SwitchExpr) (whenFalse state) {
	mark := len(a.exits)
	a.switchBlock(&e.SwitchBlock)
	a.now = a.land(mark, destination{kind: yields, value: e})
	return a.land(mark, destination{kind: yieldsFalse, value: e})
}

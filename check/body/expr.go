package body

import (
	"math"

	"elvisc/check/constant"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// expr checks an expression that has no target type. It may be void.
func (c *checker) expr(e syntax.Expr) typed.Expr { return c.complete(c.operand(e), nil) }

// value is expr where void is not allowed.
func (c *checker) value(e syntax.Expr) typed.Expr { return c.notVoid(c.expr(e)) }

// notVoid returns x or, if it is the invocation of a void method, a node for the error (JLS 15.12.3).
func (c *checker) notVoid(x typed.Expr) typed.Expr {
	if info := x.Info(); info.Type == types.Void {
		c.Report(diag.VoidNotAllowed, info.Pos)
		return &typed.Bad{ExprInfo: typed.ExprInfo{Type: types.Invalid, Start: info.Start, Pos: info.Pos}}
	}
	return x
}

// exprTo checks an expression in an assignment context (JLS 5.2).
func (c *checker) exprTo(e syntax.Expr, target types.Type) typed.Expr {
	return c.complete(c.operand(e), target)
}

// operand checks all of an expression that does not depend on its target type.
func (c *checker) operand(e syntax.Expr) operand {
	c.noteScopeOf(e)
	var op operand
	switch e := e.(type) {
	case *syntax.Call:
		op = c.call(e)
		op.expr = c.nullable(op.expr)
	case *syntax.New:
		op = c.creation(e)
	case *syntax.Paren:
		op = c.paren(e, c.operand(e.X))
	case *syntax.Conditional:
		op = c.conditional(e)
	case *syntax.Elvis:
		op = c.elvis(e, false)
	case *syntax.SwitchExpr:
		op = c.switchExpr(e)
	case *syntax.Lambda:
		op = c.lambda(e)
	case *syntax.MethodRef:
		op = c.methodRef(e)
	default:
		op.expr = c.standalone(e)
	}
	c.record(e, op.expr)
	return op
}

// record keeps the checked form of e for the callers who want it. An expression that is only tried is not kept.
func (c *checker) record(e syntax.Expr, x typed.Expr) {
	if c.options.Record != nil && !c.Diags.Scratch {
		c.recorded = append(c.recorded, recordedExpr{e, x})
	}
	if in := c.Env.File.Notes; in != nil && !c.Diags.Scratch {
		in.SetExpr(e, x)
	}
}

// standalone checks an expression of a form that is never a poly expression (JLS 15.2).
func (c *checker) standalone(e syntax.Expr) typed.Expr {
	switch e := e.(type) {
	case *syntax.Ident:
		return c.simpleName(e, asValue).expr
	case *syntax.Literal:
		return c.literal(e)
	case *syntax.Select:
		return c.qualifiedName(e, asValue).expr
	case *syntax.Binary:
		return c.binary(e)
	case *syntax.Assign:
		return c.assign(e)
	case *syntax.Unary:
		return c.unary(e)
	case *syntax.This:
		return c.this(e)
	case *syntax.Index:
		return c.nullable(c.index(e, asValue))
	case *syntax.Cast:
		return c.cast(e)
	case *syntax.InstanceOf:
		return c.instanceOf(e)
	case *syntax.NewArray:
		return c.newArray(e)
	case *syntax.ClassLit:
		return c.classLiteral(e)
	case *syntax.ConstructorCall:
		return c.constructorCall(e)
	case *syntax.NullAssign:
		return c.nullAssign(e, c.variable(e.Target, asOperand))
	case *syntax.NotNull:
		return c.notNull(e)
	case *syntax.SafeCast:
		return c.safeCast(e)
	default:
		c.Report(diag.IllegalStart, at(e), "expression")
	}
	return c.bad(e)
}

// literal checks a literal, which is a constant unless it is null (JLS 15.8.1).
func (c *checker) literal(e *syntax.Literal) typed.Expr {
	var v constant.Value
	switch e.Kind {
	case syntax.NullLiteral:
		return c.arena.nulls.Add(typed.Null{ExprInfo: exprInfo(e, types.Null)})
	case syntax.StringLiteral:
		return c.arena.consts.Add(typed.Const{ExprInfo: exprInfo(e, c.U.String), Value: constant.OfString(e.Text)})
	case syntax.IntLiteral:
		v = constant.OfInteger(constant.Int, e.Bits)
	case syntax.LongLiteral:
		v = constant.OfInteger(constant.Long, e.Bits)
	case syntax.CharLiteral:
		v = constant.OfInteger(constant.Char, e.Bits)
	case syntax.BooleanLiteral:
		v = constant.OfBool(e.Bits != 0)
	case syntax.FloatLiteral:
		v = constant.OfFloating(constant.Float, math.Float64frombits(uint64(e.Bits)))
	case syntax.DoubleLiteral:
		v = constant.OfFloating(constant.Double, math.Float64frombits(uint64(e.Bits)))
	}
	return c.arena.consts.Add(typed.Const{ExprInfo: exprInfo(e, types.OfKind(types.Kind(v.Kind))), Value: v})
}

// paren is a poly expression if the one inside is, and a constant if that is (JLS 15.8.5).
func (c *checker) paren(e *syntax.Paren, inner operand) operand {
	node := c.arena.parens.Add(typed.Paren{ExprInfo: exprInfo(e, typeOf(inner.expr)), X: inner.expr})
	if inner.poly != nil {
		return wrap(node, inner)
	}
	return operand{expr: c.folded(node, typed.ConstantOf(inner.expr))}
}

// classLiteral checks T.class (JLS 15.8.2).
func (c *checker) classLiteral(e *syntax.ClassLit) typed.Expr {
	t := c.ErasedType(e.Type)
	switch {
	case types.IsInvalid(t):
		return c.bad(e)
	case types.ElementType(t).Kind() == types.TypeVarKind:
		c.Report(diag.SelectFromTypeVariable, e.At)
		return c.bad(e)
	}
	t = types.Erase(t)
	return &typed.ClassLit{ExprInfo: exprInfo(e, c.classTypeOf(c.U.Box(t))), Of: t}
}

// classTypeOf returns Class<arg>.
func (c *checker) classTypeOf(arg types.Type) types.Type {
	return types.NewClassType(c.U.Class.Class, nil, []types.Type{arg})
}

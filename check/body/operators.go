package body

import (
	"elvisc/check/annotate"
	"elvisc/check/constant"
	"elvisc/check/declare"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// unary checks a prefix or postfix operation (JLS 15.14, 15.15).
func (c *checker) unary(e *syntax.Unary) typed.Expr {
	if e.Op.IsIncDec() {
		return c.unaryOf(e, c.variable(e.X, asOperand))
	}
	return c.unaryOf(e, c.value(e.X))
}

// unaryOf is unary for the checked operand x.
func (c *checker) unaryOf(e *syntax.Unary, x typed.Expr) typed.Expr {
	t := c.U.Unbox(typeOf(x))
	switch {
	case c.Erroneous(t):
		return c.bad(e)
	case e.Op.IsIncDec() && types.IsNumeric(t):
		return &typed.IncDec{ExprInfo: exprInfo(e, typeOf(x)), Op: e.Op, X: x}
	case e.Op == syntax.Not && t == types.Boolean:
	case e.Op == syntax.Complement && types.IsIntegral(t), (e.Op == syntax.Plus || e.Op == syntax.Minus) && types.IsNumeric(t):
		t = types.Promote(t)
	default:
		c.Report(diag.BadUnaryOperand, e.At, typeOf(x).String(), e.Op.String())
		return c.bad(e)
	}
	node := c.arena.unaries.Add(typed.Unary{ExprInfo: exprInfo(e, t), Op: e.Op, X: x})
	if v := declare.ConstantAs(c.U, x, t); v.IsValid() {
		return c.folded(node, constant.Unary(e.Op, v))
	}
	return node
}

// binary checks a binary operation (JLS 15.17 to 15.24).
func (c *checker) binary(e *syntax.Binary) typed.Expr {
	if e.Op != syntax.And && e.Op != syntax.Or {
		x := c.value(e.X)
		return c.operation(e, x, c.value(e.Y))
	}
	outside := c.Env.Scope
	x := c.logicalChain(e, e.Op)
	c.Env.Scope = outside
	return x
}

// logicalChain checks a run of && or of ||. It leaves in scope the pattern
// variables that a further operand would see (JLS 6.3.1.1, 6.3.1.2).
func (c *checker) logicalChain(e syntax.Expr, op syntax.Op) typed.Expr {
	link, ok := e.(*syntax.Binary)
	before := c.patternCount
	if !ok || link.Op != op {
		x := c.value(e)
		if c.patternCount > before {
			c.bindLocals(typed.PatternVariables(x, op == syntax.And))
		}
		return x
	}
	x := c.logicalChain(link.X, op)
	between := c.patternCount
	y := c.logicalChain(link.Y, op)
	if between > before && c.patternCount > between {
		c.checkDisjoint(typed.PatternVariables(x, op == syntax.Or), typed.PatternVariables(y, op == syntax.Or))
	}
	node := c.operation(link, x, y)
	c.record(link, node)
	return node
}

// operation types the operation e on the checked operands, and folds constants.
func (c *checker) operation(e *syntax.Binary, x, y typed.Expr) typed.Expr {
	c.requireOperands(e.Op, x, y, e.At)
	left, right, result := c.operandTypes(e.Op, typeOf(x), typeOf(y), e.At)
	if types.IsInvalid(result) {
		return c.bad(e)
	}
	node := c.arena.binaries.Add(typed.Binary{ExprInfo: exprInfo(e, result), Op: e.Op, X: x, Y: y, Left: left, Right: right})
	a, b := typed.ConstantOf(x), typed.ConstantOf(y)
	if !a.IsValid() || !b.IsValid() {
		return node
	}
	if types.IsPrimitive(left) {
		return c.folded(node, constant.Binary(e.Op, a.Convert(constant.Kind(left.Kind())), b.Convert(constant.Kind(right.Kind()))))
	}
	if e.Op == syntax.Add {
		sum := c.sum.Concat(a, b)
		if !sum.IsValid() {
			c.Report(diag.ConstantTooLong, e.At)
			return c.bad(e)
		}
		return c.folded(node, sum)
	}
	return c.folded(node, constant.Binary(e.Op, a.Convert(constant.String), b.Convert(constant.String)))
}

// operandTypes returns the types that the operands of op are converted to, and
// that of its result, which is Invalid after an error.
func (c *checker) operandTypes(op syntax.Op, x, y types.Type, pos source.Pos) (left, right, result types.Type) {
	if types.IsInvalid(x) || types.IsInvalid(y) {
		c.SawError = true
		return nil, nil, types.Invalid
	}
	if text := types.Type(c.U.String); op == syntax.Add && (x == text || y == text) {
		return text, text, text
	}
	isEquality := op == syntax.Eq || op == syntax.NotEq
	if isEquality && !types.IsPrimitive(x) && !types.IsPrimitive(y) {
		if x != types.Null && c.U.Cast(x, y) == types.Incompatible && !c.IsIncomplete(x) && !c.IsIncomplete(y) {
			c.Report(diag.Incomparable, pos, x.String(), y.String())
		}
		return c.U.Object, c.U.Object, types.Boolean
	}
	a, b := c.U.Unbox(x), c.U.Unbox(y)
	isBitwise := op == syntax.BitAnd || op == syntax.BitOr || op == syntax.BitXor
	isLogical := op == syntax.And || op == syntax.Or
	switch {
	case a == types.Boolean && b == types.Boolean && (isEquality || isBitwise || isLogical):
		return a, a, a
	case !types.IsNumeric(a) || !types.IsNumeric(b) || isLogical:
	case (isBitwise || op.IsShift()) && (!types.IsIntegral(a) || !types.IsIntegral(b)):
	case op.IsShift():
		return types.Promote(a), types.Promote(b), types.Promote(a)
	case op.IsComparison():
		return types.PromoteBoth(a, b), types.PromoteBoth(a, b), types.Boolean
	default:
		return types.PromoteBoth(a, b), types.PromoteBoth(a, b), types.PromoteBoth(a, b)
	}
	c.Report(diag.BadBinaryOperands, pos, op.String(), x.String(), y.String())
	return nil, nil, types.Invalid
}

// variable checks an expression that must denote a variable. Whether that may be
// assigned is for flow analysis to say.
func (c *checker) variable(e syntax.Expr, u use) typed.Expr {
	var x typed.Expr
	switch e := e.(type) {
	case *syntax.Ident:
		x = c.simpleName(e, u).expr
	case *syntax.Select:
		x = c.qualifiedName(e, u).expr
	case *syntax.Index:
		x = c.index(e, u)
	case *syntax.Paren:
		inner := c.variable(e.X, u)
		return c.arena.parens.Add(typed.Paren{ExprInfo: exprInfo(e, typeOf(inner)), X: inner})
	default:
		x = c.expr(e)
	}
	c.record(e, x)
	switch x.(type) {
	case *typed.LocalRef, *typed.FieldRef, *typed.Index, *typed.Length, *typed.Bad:
		return x
	case *typed.NullSafe:
		c.Report(diag.NullSafeVariable, at(e), "here").
			Advise(diag.AssignAsStatement)
	default:
		c.Report(diag.VariableRequired, at(e))
	}
	return c.bad(e)
}

// assign checks an assignment (JLS 15.26).
func (c *checker) assign(e *syntax.Assign) typed.Expr {
	if e.Op == syntax.NoOp {
		return c.assignTo(e, c.variable(e.Target, asTarget))
	}
	return c.assignTo(e, c.variable(e.Target, asOperand))
}

// assignTo is assign for the checked variable target.
func (c *checker) assignTo(e *syntax.Assign, target typed.Expr) typed.Expr {
	if e.Op == syntax.NoOp {
		value := c.exprTo(e.Value, typeOf(target))
		return c.arena.assigns.Add(typed.Assign{ExprInfo: exprInfo(e, c.U.Capture(typeOf(target))), Target: target, Value: value})
	}
	value, t := c.value(e.Value), typeOf(target)
	c.requireOperands(e.Op, target, value, e.At)
	left, right, result := c.operandTypes(e.Op, t, typeOf(value), e.At)
	if c.checkCast(result, t, at(e.Value)) == types.Unchecked {
		c.warnUnchecked(diag.UncheckedCast, at(e.Value), result, t)
	}
	return c.arena.compoundAssigns.Add(typed.CompoundAssign{ExprInfo: exprInfo(e, t), Op: e.Op, Target: target, Value: value, Left: left, Right: right})
}

// cast checks a cast (JLS 15.16).
func (c *checker) cast(e *syntax.Cast) typed.Expr {
	to := c.VariableType(e.Type)
	c.written().Arguments(e.Type, to)
	node := c.arena.casts.Add(typed.Cast{ExprInfo: exprInfo(e, c.U.Capture(to)), To: to})
	node.Annotations = c.decls.Placer().Type(nil, annotate.Cast, 0, e.Type, to)
	switch syntax.Unparen(e.X).(type) {
	case *syntax.Lambda, *syntax.MethodRef:
		node.X = c.exprTo(e.X, to)
		return node
	}
	node.X = c.expr(e.X)
	c.setPolymorphicResult(node.X, to)
	if c.checkCast(typeOf(node.X), to, node.X.Info().Pos) == types.Unchecked {
		c.warnUnchecked(diag.UncheckedCast, node.X.Info().Pos, typeOf(node.X), to)
	}
	return c.folded(node, declare.ConstantAs(c.U, node.X, to))
}

package check

import (
	"strings"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/lang"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// The null-safe operators. docs/language.md states their rules.

// allows reports whether --null-ops accepts a form, and says which flag would if not.
func (c *checker) allows(mode lang.NullOps, form string, pos source.Pos) bool {
	switch c.hasOperators = true; {
	case c.level.NullOps >= mode:
		return true
	case mode == lang.NullOpsCoin:
		c.report(diag.OperatorNotEnabled, pos, form, "--null-ops=coin")
	default:
		c.report(diag.OperatorNotEnabled, pos, form, "--null-ops=all")
	}
	return false
}

// guard checks the left side of ?., ?[ or ?.new. It returns that, and what stands for it in the plain access.
func (c *checker) guard(e syntax.Expr, operator string) (left, placeholder typed.Expr) {
	c.allows(lang.NullOpsCoin, "the "+operator+" operator", e.Where().End)
	left = c.nullableOperand(e, operator)
	if typeOf(left) == types.Null {
		c.report(diag.NotDereferenceable, at(e), types.Null.String())
		left = c.bad(e)
	}
	return left, &typed.Guarded{ExprInfo: *left.Info()}
}

// nullableOperand checks an operand that is tested for null and has no target type.
func (c *checker) nullableOperand(e syntax.Expr, operator string) typed.Expr {
	m := c.meaningOf(e, asReceiver)
	switch _, isSuper := e.(*syntax.Super); {
	case m.typ == types.Invalid:
	case m.typ != nil:
		c.report(diag.NeverNull, at(e), operator, "the type "+m.typ.String()).Detail("a type cannot be null: write a plain dot")
	case isSuper:
		c.report(diag.NeverNull, at(e), operator, "super").Detail("super cannot be null: write a plain dot")
	case c.checkNullable(m.expr, operator):
		return m.expr
	}
	return c.bad(e)
}

func (c *checker) checkNullable(x typed.Expr, operator string) bool {
	t := typeOf(x)
	if types.IsPrimitive(t) || t == types.Void {
		c.report(diag.NeverNull, x.Info().Pos, operator, t.String()).Detail("only a reference can be null: leave the operator out")
		return false
	}
	return true
}

// nullSafeField checks x?.name.
func (c *checker) nullSafeField(e *syntax.Select) typed.Expr {
	bare := c.isBareResult(e)
	left, placeholder := c.guard(e.X, "?.")
	return c.nullSafe(left, operand{expr: c.fieldAccess(e, placeholder, asValue)}, bare).expr
}

// isBareResult reports whether e stands where no null could be seen, so that its result may be primitive or void.
func (c *checker) isBareResult(e syntax.Expr) bool {
	return c.bareResult != nil && syntax.Unparen(c.bareResult) == e
}

// nullSafe joins the left side to the plain access.
func (c *checker) nullSafe(left typed.Expr, access operand, bare bool) operand {
	info := *access.expr.Info()
	node := &typed.NullSafe{ExprInfo: info, X: left, Access: access.expr}
	switch t := info.Type; {
	case access.poly != nil:
		return wrap(node, access)
	case t == types.Invalid:
	case !types.IsPrimitive(t) && t != types.Void, bare && c.level.NullOps == lang.NullOpsAll:
		return operand{expr: node}
	case bare:
		c.allows(lang.NullOpsAll, "a null-safe "+t.String()+" result", info.Pos)
	case t == types.Void:
		c.report(diag.PrimitiveNullSafe, info.Pos, t.String()).Detail("with --null-ops=all, it may stand as a statement")
	default:
		c.report(diag.PrimitiveNullSafe, info.Pos, t.String()).Detail("it is never boxed silently; with --null-ops=all, give it a default: x?.size() ?: 0")
	}
	c.sawError, info.Type = true, types.Invalid
	return operand{expr: &typed.Bad{ExprInfo: info}}
}

// isBarePrimitive reports whether x is a null-safe access with a primitive result.
func isBarePrimitive(x typed.Expr) bool {
	access, ok := typed.Unparen(x).(*typed.NullSafe)
	return ok && types.IsPrimitive(access.Type)
}

// elvis checks x ?: y, whose type is that of the conditional with the same operands (JLS 15.25).
func (c *checker) elvis(e *syntax.Elvis) operand {
	allowedJump := c.allowedJump
	c.allows(lang.NullOpsCoin, "the ?: operator", e.At)
	left := c.elvisLeft(e.X)
	node := &typed.Elvis{ExprInfo: exprInfo(e, types.Invalid), X: left.expr}
	if jump, ok := e.Y.(*syntax.Jump); ok {
		node.Y = c.elvisJump(jump, jump == allowedJump)
		node.X = c.complete(left, nil)
		node.Type = typeOf(node.X)
		if !isBarePrimitive(node.X) && !c.checkNullable(node.X, "?:") {
			return operand{expr: c.bad(e)}
		}
		return operand{expr: node}
	}
	if isBarePrimitive(left.expr) { // it is typed as its box would be
		info := *left.expr.Info()
		info.Type = c.u.Box(info.Type)
		left = operand{expr: &typed.Guarded{ExprInfo: info}}
	}
	right := c.operand(e.Y)
	node.Y = right.expr
	ch := &choice{node: node, branches: []operand{left, right}, what: "bad type in ?: expression", tested: true}
	if left.poly == nil && !c.checkNullable(left.expr, "?:") {
		c.abandon(right)
		return operand{expr: c.bad(e)}
	}
	if left.poly != nil {
		ch.then = func() { c.checkNullable(left.expr, "?:") }
	}
	if c.isPrimitiveChoice(ch.branches) {
		ch.complete(c, nil)
		return operand{expr: node}
	}
	return operand{expr: node, poly: ch}
}

func (c *checker) elvisLeft(e syntax.Expr) operand {
	switch syntax.Unparen(e).(type) {
	case *syntax.Lambda, *syntax.MethodRef:
		c.report(diag.NeverNull, at(e), "?:", "a lambda or method reference").Detail("it cannot be null: leave out ?: and its right side")
		return operand{expr: c.bad(e)}
	}
	c.bareResult = e
	return c.operand(e)
}

// initializerJump returns the jump in `T v = x ?: return;`, the one place where such a jump may stand.
func initializerJump(d *syntax.VarDecl) *syntax.Jump {
	if len(d.Vars) != 1 {
		return nil
	}
	e, ok := d.Vars[0].Init.(*syntax.Elvis)
	if !ok {
		return nil
	}
	jump, _ := e.Y.(*syntax.Jump)
	return jump
}

func (c *checker) elvisJump(e *syntax.Jump, allowed bool) typed.Expr {
	_, throws := e.Stmt.(*syntax.Throw)
	if c.allows(lang.NullOpsAll, "a jump after ?:", e.At) && !throws && (!allowed || c.inForInit) {
		c.report(diag.MisplacedJump, e.At).Detail("declare a variable first: var v = x ?: return;")
		return c.bad(e)
	}
	return &typed.Jump{ExprInfo: exprInfo(e, types.Void), Stmt: c.statement(e.Stmt)}
}

// nullAssign checks v ??= e.
func (c *checker) nullAssign(e *syntax.NullAssign) typed.Expr {
	c.allows(lang.NullOpsAll, "the ??= operator", e.At)
	target := c.variable(e.Target, asOperand)
	if !c.checkNullable(target, "??=") {
		target = c.bad(e.Target)
	}
	value := c.exprTo(e.Value, typeOf(target))
	return &typed.NullAssign{ExprInfo: exprInfo(e, c.u.Capture(typeOf(target))), Target: target, Value: value}
}

// maxQuoted is how many bytes of its operand the exception of !! quotes.
const maxQuoted = 200

// notNull checks e!!.
func (c *checker) notNull(e *syntax.NotNull) typed.Expr {
	c.allows(lang.NullOpsAll, "the !! operator", e.At)
	x := c.nullableOperand(e.X, "!!")
	if typeOf(x) == types.Null {
		c.report(diag.NotDereferenceable, at(e.X), types.Null.String())
		return c.bad(e)
	}
	span := e.X.Where()
	text := strings.Join(strings.Fields(string(c.diags.File.Text[span.Start:span.End])), " ")
	if len(text) > maxQuoted {
		text = strings.ToValidUTF8(text[:maxQuoted], "") + "..."
	}
	return &typed.NotNull{ExprInfo: exprInfo(e, typeOf(x)), X: x, Text: text}
}

// safeCast checks e as? T.
func (c *checker) safeCast(e *syntax.SafeCast) typed.Expr {
	c.allows(lang.NullOpsAll, "the as? operator", e.At)
	x := c.testedValue(e.X)
	to := c.referenceType(e.Type)
	c.checkTestable(typeOf(x), to, x.Info().Pos)
	return &typed.SafeCast{ExprInfo: exprInfo(e, c.u.Capture(to)), X: x, To: to}
}

package body

import (
	"bytes"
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
	case c.Level.NullOps >= mode:
		return true
	case mode == lang.NullOpsCoin:
		c.Report(diag.OperatorNotEnabled, pos, form, "--null-ops=coin")
	default:
		c.Report(diag.OperatorNotEnabled, pos, form, "--null-ops=all")
	}
	return false
}

// guard checks the left side of ?., ?[ or ?.new. It returns that, and what stands for it in the plain access.
func (c *checker) guard(e syntax.Expr, operator string) (left, placeholder typed.Expr) {
	c.allows(lang.NullOpsCoin, diag.TheOperator.With(operator), e.Where().End)
	left = c.nullableOperand(e, operator)
	if typeOf(left) == types.Null {
		c.Report(diag.NotDereferenceable, at(e), types.Null.String())
		left = c.bad(e)
	}
	return left, &typed.Guarded{ExprInfo: *left.Info()}
}

// nullableOperand checks an operand that is tested for null and has no target type.
func (c *checker) nullableOperand(e syntax.Expr, operator string) typed.Expr {
	m := c.meaningOf(e, asReceiver)
	switch _, isSuper := e.(*syntax.Super); {
	case types.IsInvalid(m.typ):
	case m.typ != nil:
		writePlainDot(c.Report(diag.NeverNull, at(e), operator, diag.TheType.With(m.typ.String())), diag.AType, e)
	case isSuper:
		writePlainDot(c.Report(diag.NeverNull, at(e), operator, "super"), "super", e)
	case c.checkNullable(m.expr, operator):
		return m.expr
	}
	return c.bad(e)
}

// writePlainDot advises to drop the ? after e, which is what cannot be null.
func writePlainDot(d *diag.Diagnostic, what string, e syntax.Expr) {
	d.Advise(diag.PlainDot.With(what))
	if end := e.Where().End; bytes.HasPrefix(d.File.Text[end:], []byte("?.")) {
		d.Replace(end, end+1, "")
	}
}

func (c *checker) checkNullable(x typed.Expr, operator string) bool {
	t := typeOf(x)
	if types.IsPrimitive(t) || t == types.Void {
		c.Report(diag.NeverNull, x.Info().Pos, operator, t.String()).Advise(diag.OnlyReferences)
		return false
	}
	return true
}

// nullSafeField checks x?.name, whatever its type.
func (c *checker) nullSafeField(e *syntax.Select, u use) typed.Expr {
	left, placeholder := c.guard(e.X, "?.")
	return nullSafe(e, left, operand{expr: c.fieldAccess(e, placeholder, u)}).expr
}

// nullSafe joins the left side of e to the plain access. Its caller passes the result to nullable or to bare.
func nullSafe(e syntax.Expr, left typed.Expr, access operand) operand {
	node := &typed.NullSafe{ExprInfo: *access.expr.Info(), X: left, Access: access.expr, End: e.Where().End}
	switch {
	case access.poly != nil:
		return wrap(node, access)
	case types.IsInvalid(node.Type):
		return operand{expr: &typed.Bad{ExprInfo: node.ExprInfo}}
	}
	return operand{expr: node}
}

// withoutNull returns x if it is a null-safe access whose type has no null, and otherwise nil.
func withoutNull(x typed.Expr) *typed.NullSafe {
	if access, ok := x.(*typed.NullSafe); ok && (types.IsPrimitive(access.Type) || access.Type == types.Void) {
		return access
	}
	return nil
}

// nullable checks an access or call that stands where its null would be seen.
func (c *checker) nullable(x typed.Expr) typed.Expr {
	access := withoutNull(x)
	if access == nil {
		return x
	}
	advice := diag.NeverBoxed
	if access.Type == types.Void {
		advice = diag.VoidAsStatement
	}
	c.Report(diag.PrimitiveNullSafe, access.Pos, access.Type.String()).Advise(advice)
	return spoilt(access)
}

func spoilt(x typed.Expr) typed.Expr {
	info := *x.Info()
	info.Type = types.Invalid
	return &typed.Bad{ExprInfo: info}
}

// bare is operand for an expression whose null nobody could see, since it is dropped or stands
// left of ?:. A null-safe access may there be primitive or void.
func (c *checker) bare(e syntax.Expr) operand {
	var op operand
	switch written := e.(type) {
	case *syntax.Paren:
		op = c.paren(written, c.bare(written.X))
	case *syntax.Call:
		op = c.call(written)
	case *syntax.Index:
		op.expr = c.index(written, asValue)
	case *syntax.Select:
		if !written.NullSafe {
			return c.operand(e)
		}
		op.expr = c.nullSafeField(written, asValue)
	default:
		return c.operand(e)
	}
	if access := withoutNull(op.expr); access != nil && !c.allows(lang.NullOpsAll, "a null-safe "+access.Type.String()+" result", access.Pos) {
		op.expr = spoilt(access)
	}
	c.record(e, op.expr)
	return op
}

// dropped is operand for an expression statement, and for the body of a lambda that may be void.
func (c *checker) dropped(e syntax.Expr) operand {
	if link := syntax.NullSafeTarget(e); link != nil {
		x := c.nullSafeAssignment(e, link)
		c.record(e, x)
		return operand{expr: x}
	}
	return c.bare(e)
}

// nullSafeAssignment checks e, which changes the variable link, a?.f or a?[i]. Under
// the test of a, it is the plain assignment.
func (c *checker) nullSafeAssignment(e, link syntax.Expr) typed.Expr {
	u := asOperand
	if assign, ok := e.(*syntax.Assign); ok && assign.Op == syntax.NoOp {
		u = asTarget
	}
	var target typed.Expr
	switch link := link.(type) {
	case *syntax.Select:
		target = c.nullSafeField(link, u)
	case *syntax.Index:
		target = c.index(link, u)
	}
	c.record(link, target)
	access, ok := target.(*typed.NullSafe)
	if ok && c.Level.NullOps < lang.NullOpsAll {
		c.Report(diag.NullSafeVariable, access.Pos, diag.WithoutAll).Advise(diag.AssignUnderIf)
	}
	if ok {
		target = access.Access
	}
	var change typed.Expr
	switch e := e.(type) {
	case *syntax.Assign:
		change = c.assignTo(e, target)
	case *syntax.NullAssign:
		change = c.nullAssign(e, target)
	case *syntax.Unary:
		change = c.unaryOf(e, target)
	}
	if !ok || types.IsInvalid(typeOf(change)) {
		return c.bad(e)
	}
	change.Info().Start, target.Info().Start = access.Pos, access.Pos // it begins once the receiver has passed
	return &typed.NullSafe{ExprInfo: exprInfo(link, types.Void), X: access.X, Access: change, End: e.Where().End}
}

// isBarePrimitive reports whether x is a null-safe access with a primitive result.
func isBarePrimitive(x typed.Expr) bool {
	access, ok := typed.Unparen(x).(*typed.NullSafe)
	return ok && types.IsPrimitive(access.Type)
}

// elvis checks x ?: y, whose type is that of the conditional with the same operands (JLS 15.25).
// With mayJump, y may be a return, break or continue.
func (c *checker) elvis(e *syntax.Elvis, mayJump bool) operand {
	c.allows(lang.NullOpsCoin, diag.TheOperator.With("?:"), e.At)
	left := c.elvisLeft(e.X)
	node := &typed.Elvis{ExprInfo: exprInfo(e, types.Invalid), X: left.expr, End: e.End}
	if jump, ok := e.Y.(*syntax.Jump); ok {
		node.Y = c.elvisJump(jump, mayJump)
		node.X = c.complete(left, nil)
		node.Type = typeOf(node.X)
		if !isBarePrimitive(node.X) && !c.checkNullable(node.X, "?:") {
			return operand{expr: c.bad(e)}
		}
		return operand{expr: node}
	}
	if isBarePrimitive(left.expr) { // it is typed as its box would be
		info := *left.expr.Info()
		info.Type = c.U.Box(info.Type)
		left = operand{expr: &typed.Guarded{ExprInfo: info}}
	}
	right := c.operand(e.Y)
	node.Y = right.expr
	ch := &choice{node: node, branches: []operand{left, right}, what: diag.InElvis, tested: true}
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
		c.Report(diag.NeverNull, at(e), "?:", diag.AFunction).Advise(diag.DropElvis)
		return operand{expr: c.bad(e)}
	}
	return c.bare(e)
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

// localInitializer is operand for the initialiser of a local variable; mayJump is as for elvis.
func (c *checker) localInitializer(e syntax.Expr, mayJump bool) operand {
	if !mayJump {
		return c.operand(e)
	}
	op := c.elvis(e.(*syntax.Elvis), true)
	c.record(e, op.expr)
	return op
}

func (c *checker) elvisJump(e *syntax.Jump, allowed bool) typed.Expr {
	_, throws := e.Stmt.(*syntax.Throw)
	if c.allows(lang.NullOpsAll, diag.JumpAfterElvis, e.At) && !throws && !allowed {
		c.Report(diag.MisplacedJump, e.At).Advise(diag.DeclareBeforeJump)
		return c.bad(e)
	}
	return &typed.Jump{ExprInfo: exprInfo(e, types.Void), Stmt: c.statement(e.Stmt)}
}

// nullAssign checks v ??= e, where target is the checked v.
func (c *checker) nullAssign(e *syntax.NullAssign, target typed.Expr) typed.Expr {
	c.allows(lang.NullOpsAll, diag.TheOperator.With("??="), e.At)
	if !c.checkNullable(target, "??=") {
		target = c.bad(e.Target)
	}
	value := c.exprTo(e.Value, typeOf(target))
	return &typed.NullAssign{ExprInfo: exprInfo(e, c.U.Capture(typeOf(target))), Target: target, Value: value, End: e.End}
}

// maxQuoted is how many characters of its operand the exception of !! quotes.
const maxQuoted = 200

// notNull checks e!!.
func (c *checker) notNull(e *syntax.NotNull) typed.Expr {
	c.allows(lang.NullOpsAll, diag.TheOperator.With("!!"), e.At)
	x := c.nullableOperand(e.X, "!!")
	if typeOf(x) == types.Null {
		c.Report(diag.NotDereferenceable, at(e.X), types.Null.String())
		return c.bad(e)
	}
	span := e.X.Where()
	text := strings.Join(strings.Fields(string(c.Diags.File.Text[span.Start:span.End])), " ")
	if runes := []rune(text); len(runes) > maxQuoted {
		text = string(runes[:maxQuoted]) + "..."
	}
	return &typed.NotNull{ExprInfo: exprInfo(e, typeOf(x)), X: x, Text: text}
}

// safeCast checks e as? T.
func (c *checker) safeCast(e *syntax.SafeCast) typed.Expr {
	c.allows(lang.NullOpsAll, diag.TheOperator.With("as?"), e.At)
	x := c.testedValue(e.X)
	to := c.ReferenceType(e.Type)
	c.checkTestable(typeOf(x), to, x.Info().Pos)
	return &typed.SafeCast{ExprInfo: exprInfo(e, c.U.Capture(to)), X: x, To: to, End: e.End}
}

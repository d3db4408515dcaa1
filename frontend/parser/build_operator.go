package parser

import (
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// The precedence of the binary operators, from the loosest (JLS 15.17 to 15.24).
const (
	anyPrecedence = iota
	orPrecedence
	andPrecedence
	bitOrPrecedence
	bitXorPrecedence
	bitAndPrecedence
	equalityPrecedence
	relationalPrecedence
	shiftPrecedence
	additivePrecedence
	multiplicativePrecedence
)

// A pendingOperator waits for its right operand to be complete.
type pendingOperator struct {
	op         syntax.Op
	precedence uint8
	at         source.Pos
}

var binaryOperators = [...]struct {
	op         syntax.Op
	precedence uint8
}{
	tOR: {syntax.Or, orPrecedence}, tAND: {syntax.And, andPrecedence},
	tBAR: {syntax.BitOr, bitOrPrecedence}, tCARET: {syntax.BitXor, bitXorPrecedence}, tAMP: {syntax.BitAnd, bitAndPrecedence},
	tEQ: {syntax.Eq, equalityPrecedence}, tNE: {syntax.NotEq, equalityPrecedence},
	tLT: {syntax.Less, relationalPrecedence}, tGT: {syntax.Greater, relationalPrecedence},
	tLE: {syntax.LessEq, relationalPrecedence}, tGE: {syntax.GreaterEq, relationalPrecedence},
	tSHL: {syntax.Shl, shiftPrecedence}, tSHR: {syntax.Shr, shiftPrecedence}, tUSHR: {syntax.Ushr, shiftPrecedence},
	tPLUS: {syntax.Add, additivePrecedence}, tMINUS: {syntax.Sub, additivePrecedence},
	tSTAR: {syntax.Mul, multiplicativePrecedence}, tSLASH: {syntax.Div, multiplicativePrecedence},
	tPERCENT: {syntax.Rem, multiplicativePrecedence},
}

var prefixOperators = [...]syntax.Op{
	tPLUS: syntax.Plus, tMINUS: syntax.Minus, tTILDE: syntax.Complement, tBANG: syntax.Not, tBANG_BEFORE_BANG: syntax.Not,
	tINC: syntax.PreInc, tDEC: syntax.PreDec,
}

var assignmentOperators = [...]syntax.Op{
	tPLUS_ASSIGN: syntax.Add, tMINUS_ASSIGN: syntax.Sub, tSTAR_ASSIGN: syntax.Mul, tSLASH_ASSIGN: syntax.Div,
	tPERCENT_ASSIGN: syntax.Rem, tAMP_ASSIGN: syntax.BitAnd, tBAR_ASSIGN: syntax.BitOr, tCARET_ASSIGN: syntax.BitXor,
	tSHL_ASSIGN: syntax.Shl, tSHR_ASSIGN: syntax.Shr, tUSHR_ASSIGN: syntax.Ushr,
}

// reduce applies the pending operators of the rule f that bind at least as tightly as precedence.
func (p *builder) reduce(f *frame, precedence uint8) {
	for n := len(p.operators); n > int(f.operators) && p.operators[n-1].precedence >= precedence; n-- {
		pending := p.operators[n-1]
		p.operators = p.operators[:n-1]
		y, x := p.popExpr(), p.popExpr()
		span := syntax.Span{Start: x.Where().Start, At: pending.at, End: y.Where().End}
		p.push(p.slabs.binaries.add(syntax.Binary{Span: span, Op: pending.op, X: x, Y: y}))
		p.deepen(f)
	}
}

func (p *builder) binaryOperator() {
	t := p.stream.last()
	operator := binaryOperators[t.kind]
	p.reduce(p.frame(), operator.precedence)
	p.operators = append(p.operators, pendingOperator{operator.op, operator.precedence, t.start})
}

func (p *builder) endOperators() { p.reduce(p.frame(), anyPrecedence) }

// relationalOperand pops the left operand of instanceof or as?.
func (p *builder) relationalOperand() syntax.Expr {
	loop := p.caller(1)
	p.reduce(loop, relationalPrecedence)
	p.deepen(loop)
	return p.popExpr()
}

func (p *builder) instanceOf() {
	ps := p.takeParts()
	test := &syntax.InstanceOf{Type: next[syntax.Expr](&ps), Pattern: next[syntax.Pattern](&ps)}
	if test.Pattern != nil {
		p.require(typePatterns, test.Pattern.Where().Start)
	}
	test.X = p.relationalOperand()
	test.Span = p.spanFrom(test.X, p.first().start)
	p.push(test)
}

func (p *builder) branches() {
	otherwise, then, cond := p.popExpr(), p.popExpr(), p.popExpr()
	p.push(&syntax.Conditional{Span: p.spanFrom(cond, p.first().start), Cond: cond, Then: then, Else: otherwise})
}

func (p *builder) assignment() {
	operator := &p.stream.tokens[p.frame().first-1]
	value, target := p.popExpr(), p.popExpr()
	p.push(p.slabs.assigns.add(syntax.Assign{
		Span: p.spanFrom(target, operator.start), Op: assignmentOperators[operator.kind], Target: target, Value: value,
	}))
}

func (p *builder) prefix() {
	p.push(p.slabs.unaries.add(syntax.Unary{Span: p.span(), Op: prefixOperators[p.first().kind], X: p.popExpr()}))
}

func (p *builder) postfix() {
	x, t, op := p.popExpr(), p.stream.last(), syntax.PostInc
	if t.kind == tDEC {
		op = syntax.PostDec
	}
	p.push(p.slabs.unaries.add(syntax.Unary{Span: p.spanFrom(x, t.start), Op: op, X: x}))
	p.deepen(p.frame())
}

func (p *builder) cast() {
	x, typ := p.popExpr(), p.popExpr()
	p.push(&syntax.Cast{Span: p.span(), Type: typ, X: x})
}

// beginLambda checks that the parameters have one form (JLS 15.27.1).
func (p *builder) beginLambda() {
	ps := p.takeParts()
	lambda := &syntax.Lambda{Span: p.span(), Params: p.takeParameters(&ps)}
	lambda.At = p.stream.last().start
	for _, param := range lambda.Params {
		if first, form := parameterForm(lambda.Params[0]), parameterForm(param); form != first {
			p.report(diag.MixedLambdaParameters, lambda.Start).Detail("(cannot mix " + first + " and " + form + " parameters)")
			break
		}
	}
	p.push(lambda)
}

func parameterForm(param *syntax.Var) string {
	switch {
	case param.Type == nil:
		return "implicitly-typed"
	case isVar(param.Type):
		return "'var'"
	}
	return "explicitly-typed"
}

func (p *builder) endLambda() {
	ps := p.takeParts()
	lambda := next[*syntax.Lambda](&ps)
	lambda.Value, lambda.Block, lambda.End = next[syntax.Expr](&ps), next[*syntax.Block](&ps), p.stream.end
	p.push(lambda)
}

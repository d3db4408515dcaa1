package parser

import (
	"slices"
	"strings"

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

func (p *builder) endOperators() {
	if f := p.frame(); len(p.operators) > int(f.operators) {
		p.reduce(f, anyPrecedence)
		if sum, ok := p.top().(*syntax.Binary); ok && hasAdjacentStrings(sum) {
			p.nodes[len(p.nodes)-1] = p.joinStrings(sum)
		}
	}
}

func isString(e syntax.Expr) bool {
	lit, ok := e.(*syntax.Literal)
	return ok && lit.Kind == syntax.StringLiteral
}

// asSum returns e if it is an addition, and otherwise nil.
func asSum(e syntax.Expr) *syntax.Binary {
	if sum, ok := e.(*syntax.Binary); ok && sum.Op == syntax.Add {
		return sum
	}
	return nil
}

func hasAdjacentStrings(e syntax.Expr) bool {
	for sum := asSum(e); sum != nil; sum = asSum(sum.X) {
		if left := asSum(sum.X); isString(sum.Y) && (isString(sum.X) || left != nil && isString(left.Y)) {
			return true
		}
	}
	return false
}

// joinStrings rebuilds a sum with each run of string literals as one literal.
// That javac does so shows in its StringBuilder calls, and in the carets, which
// move from the operators to their right operands.
func (p *builder) joinStrings(e syntax.Expr) syntax.Expr {
	terms := make([]syntax.Expr, 0, 16)
	for sum := asSum(e); sum != nil; sum = asSum(e) {
		terms, e = append(terms, sum.Y), sum.X
	}
	terms = append(terms, e)
	slices.Reverse(terms)

	var result syntax.Expr
	for len(terms) > 0 {
		term := terms[0]
		if isString(term) {
			texts := make([]string, 0, 8)
			joined := term.(*syntax.Literal)
			for ; len(terms) > 0 && isString(terms[0]); terms = terms[1:] {
				texts = append(texts, terms[0].(*syntax.Literal).Text)
				joined.End = terms[0].Where().End
			}
			joined.Text = strings.Join(texts, "")
		} else {
			terms = terms[1:]
		}
		if result != nil {
			span := syntax.Span{Start: result.Where().Start, At: term.Where().Start, End: term.Where().End}
			term = p.slabs.binaries.add(syntax.Binary{Span: span, Op: syntax.Add, X: result, Y: term})
		}
		result = term
	}
	return result
}

// relationalOperand pops the left operand of instanceof or as?.
func (p *builder) relationalOperand() syntax.Expr {
	loop := p.caller(1)
	p.reduce(loop, relationalPrecedence)
	p.deepen(loop)
	return p.popExpr()
}

func (p *builder) instanceOf() {
	ps := p.takeParts()
	test := &syntax.InstanceOf{Type: ps.nextExpr(), Pattern: next[syntax.Pattern](&ps)}
	if test.Pattern != nil {
		p.require(typePatterns, test.Pattern.Where().Start)
	}
	test.X = p.relationalOperand()
	test.Span = p.spanFrom(test.X, p.first().start)
	p.push(test)
}

func (p *builder) branches() {
	otherwise, then, cond := p.popExpr(), p.popExpr(), p.popExpr()
	p.push(p.slabs.conditionals.add(syntax.Conditional{Span: p.spanFrom(cond, p.first().start), Cond: cond, Then: then, Else: otherwise}))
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
	p.push(p.slabs.casts.add(syntax.Cast{Span: p.span(), Type: typ, X: x}))
}

// beginLambda checks that the parameters have one form (JLS 15.27.1).
func (p *builder) beginLambda() {
	ps := p.takeParts()
	lambda := p.slabs.lambdas.add(syntax.Lambda{Span: p.span(), Params: p.takeParameters(&ps)})
	for _, param := range lambda.Params {
		if first, form := parameterForm(lambda.Params[0]), parameterForm(param); form != first {
			p.report(diag.MixedLambdaParameters, lambda.Start, first, form)
			break
		}
	}
	p.push(lambda)
}

func parameterForm(param *syntax.Var) string {
	switch {
	case param.Type == nil:
		return diag.Untyped
	case isVar(param.Type):
		return "var"
	}
	return diag.Typed
}

func (p *builder) endLambda() {
	ps := p.takeParts()
	lambda := next[*syntax.Lambda](&ps)
	lambda.Value, lambda.Block, lambda.End = ps.nextExpr(), next[*syntax.Block](&ps), p.stream.end
	p.push(lambda)
}

package parser

import (
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

var literalKinds = [...]syntax.LiteralKind{
	tINT_LITERAL: syntax.IntLiteral, tLONG_LITERAL: syntax.LongLiteral, tFLOAT_LITERAL: syntax.FloatLiteral,
	tDOUBLE_LITERAL: syntax.DoubleLiteral, tCHAR_LITERAL: syntax.CharLiteral, tSTRING_LITERAL: syntax.StringLiteral,
	tTRUE: syntax.BooleanLiteral, tFALSE: syntax.BooleanLiteral, tNULL: syntax.NullLiteral,
}

func (p *builder) literal() {
	t := p.stream.last()
	lit := p.slabs.literals.add(syntax.Literal{Span: p.span(), Kind: literalKinds[t.kind]})
	if t.kind == tTRUE {
		lit.Bits = 1
	} else if !t.kind.isKeyword() {
		lit.Bits, lit.Text = p.literals[t.value].bits, p.literals[t.value].text
	}
	switch negative := lit.Start != t.start; {
	case t.flags&needsMinus == 0 && negative:
		lit.Bits = -lit.Bits
	case t.flags&needsMinus != 0 && !negative:
		p.report(diag.IntegerTooLarge, t.start).Advise(diag.OnlyNegative)
	}
	p.push(lit)
}

func (p *builder) paren() { p.push(p.slabs.parens.add(syntax.Paren{Span: p.span(), X: p.popExpr()})) }

func (p *builder) explicitTypeArguments() {
	p.typeArgs = p.list
	if len(p.list) == 0 {
		p.report(diag.DiamondOutOfPlace, p.first().start)
	}
}

func (p *builder) takeTypeArguments() []syntax.Expr {
	args := p.typeArgs
	p.typeArgs = nil
	return args
}

// isCall reports whether arguments follow, as they must after explicit type arguments.
func (p *builder) isCall() bool {
	if p.stream.next != tLPAREN && p.typeArgs != nil {
		p.expected("'('", tLPAREN)
	}
	return p.stream.next == tLPAREN
}

// callSpan is the place of a call so far, when its arguments are next.
func (p *builder) callSpan(start source.Pos) syntax.Span {
	return syntax.Span{Start: start, At: p.stream.peek(0).start}
}

func (p *builder) nameOrCall() {
	if p.stream.next != tLPAREN {
		p.push(p.ident())
		return
	}
	t := p.stream.last()
	if t.name() == wordYield && p.has(switchExpressions) {
		p.report(diag.UnqualifiedYield, t.start)
	} else if t.name() == wordYield {
		p.report(diag.FutureKeyword, t.start, "14", "yield", diag.CalledUnqualified)
	}
	p.push(p.slabs.calls.add(syntax.Call{Span: p.callSpan(t.start), NameAt: t.start, Name: p.lastName()}))
}

// takeArguments completes the call, creation or enum constant on top of the stack.
func (p *builder) takeArguments() {
	switch n := p.top().(type) {
	case *syntax.Call:
		n.Args = p.list
	case *syntax.ConstructorCall:
		n.Args = p.list
	case *syntax.EnumConstant:
		n.Args = p.list
	default: // the type of a creation
		p.nodes[len(p.nodes)-2].(*syntax.New).Args = p.list
		return
	}
	p.finish()
}

func (p *builder) thisOrSuper() {
	t := p.stream.last()
	switch {
	case p.isCall():
		p.push(p.slabs.constructorCalls.add(syntax.ConstructorCall{Span: p.callSpan(p.first().start), NameAt: t.start, IsSuper: t.kind == tSUPER, TypeArgs: p.takeTypeArguments()}))
	case t.kind == tTHIS:
		p.push(p.slabs.thises.add(syntax.This{Span: p.lastSpan()}))
	default:
		p.pushSuper(&syntax.Super{Span: p.lastSpan()})
	}
}

// pushSuper checks that a member is selected from super. The checker refuses super?.name.
func (p *builder) pushSuper(super *syntax.Super) {
	switch next, after := p.stream.next, p.stream.peek(1).kind; {
	case next == tDOT && after == tNEW:
		p.stream.advance()
		p.expectedIdentifier()
	case next != tDOT && next != tCOLONS && (next != tQUESTION_BEFORE_SELECTOR || after != tDOT):
		p.expected("'.'", tDOT)
	}
	p.push(super)
}

// typeOperand checks that the type on top of the stack begins a class literal or method reference.
func (p *builder) typeOperand() {
	typ, s := p.top().(syntax.Expr), &p.stream
	switch {
	case s.next == tDOT && s.peek(1).kind == tCLASS:
	case s.next == tCOLONS && !isVoid(typ):
	case p.first().kind == tAT || isVoid(typ):
		p.syntaxError(diag.IllegalStart, p.first().start, "expression")
		panic(bailout{[]kind{tDOT, tCLASS}})
	default:
		p.syntaxError(diag.ExpectedToken, s.peek(0).start, "'.class'")
		panic(bailout{[]kind{tDOT, tCLASS}})
	}
	if !isVoid(typ) {
		p.checkType(typ)
	}
}

// link pops what the current selector applies to, and counts the link in its chain.
func (p *builder) link() syntax.Expr {
	n := 1
	for p.caller(n).rule != rule_operand {
		n++
	}
	p.deepen(p.caller(n))
	return p.popExpr()
}

// dot returns the position of the dot before the current rule, selected.
func (p *builder) dot() source.Pos { return p.stream.tokens[p.frame().first-1].start }

func (p *builder) selectOrCall() {
	x := p.link()
	if !p.isCall() {
		p.push(p.selection(x, p.dot()))
		return
	}
	p.push(p.slabs.calls.add(syntax.Call{
		Span: p.callSpan(x.Where().Start), NameAt: p.dot(), Name: p.lastName(), X: x, TypeArgs: p.takeTypeArguments(),
	}))
}

// qualifier checks that x, which stands before .this, .super or .class, can name a type.
func (p *builder) qualifier(x syntax.Expr, valid bool) syntax.Expr {
	if !valid && p.caller(2).rule != rule_nullSafeSelector {
		p.report(diag.ExpectedToken, p.dot()+1, "<identifier>").
			Detail(diag.TypeBeforeDot.With(p.stream.last().kind.spelling()))
	}
	return x
}

func (p *builder) qualifiedThis() {
	x := p.link()
	p.push(&syntax.This{Span: p.spanFrom(x, p.dot()), Qualifier: p.qualifier(x, isName(x, false))})
}

func (p *builder) qualifiedSuper() {
	x := p.link()
	if p.isCall() {
		p.push(p.slabs.constructorCalls.add(syntax.ConstructorCall{Span: p.callSpan(x.Where().Start), NameAt: p.dot(), IsSuper: true, Outer: x, TypeArgs: p.takeTypeArguments()}))
		return
	}
	p.pushSuper(&syntax.Super{Span: p.spanFrom(x, p.dot()), Qualifier: p.qualifier(x, isName(x, false))})
}

func (p *builder) classLiteral() {
	typ := p.link()
	elem, plain := typ, true
	for array, ok := elem.(*syntax.ArrayType); ok; array, ok = elem.(*syntax.ArrayType) {
		elem, plain = array.Elem, plain && len(array.Annotations) == 0
	}
	_, primitive := elem.(*syntax.PrimitiveType)
	p.push(&syntax.ClassLit{Span: p.spanFrom(typ, p.dot()), Type: p.qualifier(typ, plain && (primitive || isName(elem, false)))})
}

func (p *builder) index() {
	index := p.popExpr()
	x := p.link()
	if creation, ok := x.(*syntax.NewArray); ok && creation.Init == nil && p.caller(1).rule != rule_nullSafeSelector {
		p.report(diag.ExpectedToken, p.first().end, "']'")
	}
	p.push(p.slabs.indexes.add(syntax.Index{Span: p.spanFrom(x, p.first().start), X: x, Index: index}))
}

func (p *builder) methodRef() {
	x, n := p.link(), name.Init
	if p.stream.last().kind == tIDENT {
		n = p.lastName()
	}
	p.push(&syntax.MethodRef{Span: p.spanFrom(x, x.Where().Start), Name: n, X: x, TypeArgs: p.takeTypeArguments()})
}

func (p *builder) beginNew() { p.push(p.slabs.news.add(syntax.New{TypeArgs: p.takeTypeArguments()})) }

func (p *builder) endNew() {
	ps := p.takeParts()
	creation := next[*syntax.New](&ps)
	creation.Span, creation.Type, creation.Body = p.span(), ps.nextExpr(), next[*syntax.ClassDecl](&ps)
	if _, ok := withoutDecoration(creation.Type).(*syntax.PrimitiveType); ok {
		p.report(diag.ExpectedToken, creation.Type.Where().End, "'['")
	} else {
		p.checkType(creation.Type)
	}
	p.push(creation)
}

// withoutDecoration strips the annotations and type arguments from the last name of a type.
func withoutDecoration(typ syntax.Expr) syntax.Expr {
	if apply, ok := typ.(*syntax.TypeApply); ok {
		typ = apply.Type
	}
	if annotated, ok := typ.(*syntax.AnnotatedType); ok {
		typ = annotated.Type
	}
	return typ
}

// innerCreation attaches the outer instance of outer.new Inner(), where Inner is a simple name (JLS 15.9).
func (p *builder) innerCreation() {
	created := p.pop()
	outer := p.link()
	p.push(created)
	creation, ok := created.(*syntax.New)
	if !ok {
		p.report(diag.ExpectedToken, created.(*syntax.NewArray).Type.Where().At, "'('")
		return
	}
	if qualified, ok := withoutDecoration(creation.Type).(*syntax.Select); ok {
		p.report(diag.ExpectedToken, qualified.X.Where().End, "'('")
	}
	creation.Outer, creation.Start = outer, outer.Where().Start
}

func (p *builder) newArray() {
	ps := p.takeParts()
	if typeArgs := next[*syntax.New](&ps).TypeArgs; typeArgs != nil {
		p.report(diag.BadArrayCreation, typeArgs[0].Where().Start, diag.ArrayTypeArguments)
	}
	creation, elem := &syntax.NewArray{Span: p.span()}, ps.nextExpr()
	p.checkType(elem)
	dims := ps[:0]
	for _, part := range ps {
		switch part := part.(type) {
		case *syntax.ArrayType:
			dims = append(dims, part)
		case *syntax.ArrayInit:
			creation.Init = part
		case syntax.Expr:
			creation.Dims = append(creation.Dims, part)
		}
	}
	creation.Type = arrayOf(elem, dims)
	switch {
	case creation.Init != nil && creation.Dims != nil:
		p.report(diag.BadArrayCreation, creation.Init.At, diag.ArrayLengthAndElements)
	case creation.Init == nil && creation.Dims == nil:
		p.syntaxError(diag.BadArrayCreation, p.stream.peek(0).start, diag.ArrayWithoutLength)
	}
	p.push(creation)
}

func (p *builder) arrayInit() {
	p.expressionList()
	p.push(&syntax.ArrayInit{Span: p.span(), Elems: p.list})
}

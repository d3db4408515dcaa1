package parser

import (
	"slices"
	"strconv"

	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

func (p *builder) ident() *syntax.Ident {
	return p.slabs.idents.add(syntax.Ident{Span: p.lastSpan(), Name: p.lastName()})
}

// selection selects the last token from x.
func (p *builder) selection(x syntax.Expr, dot source.Pos) *syntax.Select {
	return p.slabs.selects.add(syntax.Select{Span: p.spanFrom(x, dot), X: x, Name: p.lastName()})
}

func (p *builder) simpleName() { p.push(p.ident()) }

func (p *builder) qualifiedName() {
	p.push(p.selection(p.popExpr(), p.stream.peek(-2).start))
	p.deepen(p.frame())
}

// annotated returns typ with its annotations, if it has any.
func annotated(annotations []*syntax.Annotation, typ syntax.Expr) syntax.Expr {
	if len(annotations) == 0 {
		return typ
	}
	span := *typ.Where()
	span.Start, span.At = min(span.Start, annotations[0].Start), annotations[0].At
	return &syntax.AnnotatedType{Span: span, Annotations: annotations, Type: typ}
}

func (p *builder) primitiveType() {
	typ := p.slabs.primitives.add(syntax.PrimitiveType{Span: p.lastSpan(), Kind: syntax.Primitive(p.stream.last().kind - tBOOLEAN)})
	p.push(annotated(p.takeAnnotations(), typ))
}

func (p *builder) typeName() { p.push(annotated(p.takeAnnotations(), p.ident())) }

func (p *builder) memberType() {
	annotations, dot := p.takeAnnotations(), p.stream.at-2
	if len(annotations) > 0 {
		dot = p.tokenAt(annotations[0].Start) - 1
	}
	p.push(annotated(annotations, p.selection(p.popExpr(), p.stream.tokens[dot].start)))
	p.deepen(p.frame())
}

// tokenAt returns the index of the first token that begins at or after pos.
func (p *builder) tokenAt(pos source.Pos) int {
	i, _ := slices.BinarySearchFunc(p.stream.tokens, pos, func(t token, pos source.Pos) int { return int(t.start - pos) })
	return i
}

// expressionList makes the nodes of the current rule p.list.
func (p *builder) expressionList() {
	ps := p.takeParts()
	p.list = ps.exprs(&p.slabs.exprList)
}

func (p *builder) typeApply() {
	typ := p.popExpr()
	bracket := p.stream.tokens[p.tokenAt(typ.Where().End)].start
	if len(p.list) == 0 && (p.caller(1).rule != rule_creation || p.stream.next != tLPAREN) {
		p.report(diag.DiamondOutOfPlace, bracket)
	}
	p.push(p.slabs.applies.add(syntax.TypeApply{Span: p.spanFrom(typ, bracket), Type: typ, Args: p.list}))
}

func (p *builder) wildcard() {
	ps := p.takeParts()
	annotations := leading(&ps, &p.slabs.annotationList)
	mark := p.skipAnnotations(int(p.frame().first))
	start := p.stream.tokens[mark].start
	p.push(annotated(annotations, &syntax.Wildcard{
		Span:    syntax.Span{Start: start, At: start, End: p.stream.end},
		IsSuper: p.kindAt(mark+1) == tSUPER, Bound: ps.nextExpr(),
	}))
}

// dimension pushes an array type that has no element type yet. Its opening
// bracket is the last token, or the one before that.
func (p *builder) dimension() {
	span := p.lastSpan()
	if p.stream.last().kind == tRBRACKET {
		span.Start, span.At = p.stream.peek(-2).start, p.stream.peek(-2).start
	}
	p.push(p.slabs.arrays.add(syntax.ArrayType{Span: span, Annotations: p.takeAnnotations()}))
	p.deepen(p.frame())
}

// arrayOf gives elem the dimensions dims, of which the first is the outermost (JLS 10.2).
func arrayOf(elem syntax.Expr, dims parts) syntax.Expr {
	for _, dim := range slices.Backward(dims) {
		array := dim.(*syntax.ArrayType)
		array.Elem, array.Start, array.End = elem, elem.Where().Start, max(array.End, elem.Where().End)
		elem = array
	}
	return elem
}

func (p *builder) arrayType() {
	if len(p.nodes) > int(p.frame().nodes)+1 {
		ps := p.takeParts()
		p.push(arrayOf(ps[0].(syntax.Expr), ps[1:]))
	}
}

func isVoid(n syntax.Node) bool {
	primitive, ok := n.(*syntax.PrimitiveType)
	return ok && primitive.Kind == syntax.Void
}

// isName reports whether e is a simple or qualified name, perhaps with annotations.
func isName(e syntax.Expr, withAnnotations bool) bool {
	for {
		switch n := e.(type) {
		case *syntax.Ident:
			return true
		case *syntax.Select:
			if e = n.X; n.NullSafe {
				return false
			}
		case *syntax.AnnotatedType:
			e = n.Type
			if !withAnnotations {
				return false
			}
		default:
			return false
		}
	}
}

func (p *builder) checkTypeUse() { p.checkType(p.top().(syntax.Expr)) }

// checkType refuses void and the restricted names such as var where a real type must stand.
func (p *builder) checkType(typ syntax.Expr) {
	for inArray := false; ; {
		switch t := typ.(type) {
		case *syntax.ArrayType:
			typ, inArray = t.Elem, true
			continue
		case *syntax.AnnotatedType:
			typ = t.Type
			continue
		case *syntax.PrimitiveType:
			if t.Kind == syntax.Void {
				p.report(diag.VoidOutOfPlace, t.At)
			}
		case *syntax.Ident:
			switch {
			case !p.isRestricted(t.Name):
			case t.Name != wordVar:
				p.report(diag.RestrictedTypeName, t.At, t.Name.String(), strconv.Itoa(restrictedSince(t.Name)))
			case inArray:
				p.report(diag.VarOutOfPlace, t.At, diag.BeforeBrackets)
			default:
				p.report(diag.VarOutOfPlace, t.At, "here")
			}
		}
		return
	}
}

// severalTypes returns the types that the current rule has gathered if there is more than one.
func (p *builder) severalTypes() ([]syntax.Expr, syntax.Span) {
	if len(p.nodes) == int(p.frame().nodes)+1 {
		return nil, syntax.Span{}
	}
	p.expressionList()
	first := p.list[0].Where()
	return p.list, syntax.Span{Start: first.Start, At: first.Start, End: p.list[len(p.list)-1].Where().End}
}

func (p *builder) unionType() {
	if types, span := p.severalTypes(); types != nil {
		p.push(&syntax.UnionType{Span: span, Parts: types})
	}
}

func (p *builder) intersectionType() {
	if types, span := p.severalTypes(); types != nil {
		p.push(&syntax.IntersectionType{Span: span, Parts: types})
	}
}

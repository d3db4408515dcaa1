package parser

import (
	"strconv"

	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// class returns the class whose header or body is being parsed, or nil at the top level.
func (p *builder) class() *syntax.ClassDecl {
	if len(p.classes) == 0 {
		return nil
	}
	return p.classes[len(p.classes)-1]
}

func (p *builder) inClass(k syntax.ClassKind) bool { return p.class() != nil && p.class().Kind == k }

func (p *builder) inInterface() bool {
	return p.inClass(syntax.InterfaceClass) || p.inClass(syntax.AnnotationClass)
}

// declaredTypeName returns the last token, which names a class or type parameter (JLS 3.8).
func (p *builder) declaredTypeName() name.Name {
	n, pos := p.lastName(), p.stream.last().start
	if since := restrictedSince(n); p.isRestricted(n) {
		p.report(diag.RestrictedTypeName, pos, n.String(), strconv.Itoa(since))
	} else if since != 0 {
		p.report(diag.FutureKeyword, pos, strconv.Itoa(since), n.String(), diag.NameOfType)
	}
	return n
}

func (p *builder) beginClass() {
	d, keyword := p.endDeclaration(), &p.stream.tokens[p.caller(1).first]
	class := &syntax.ClassDecl{Span: d.span(p.stream.peek(-2).start, 0), Modifiers: d.Modifiers, Name: p.declaredTypeName()}
	switch keyword.kind {
	case tINTERFACE:
		class.Kind = syntax.InterfaceClass
	case tAT_BEFORE_INTERFACE:
		class.Kind = syntax.AnnotationClass
	case tENUM:
		class.Kind = syntax.EnumClass
	case tIDENT:
		class.Kind = syntax.RecordClass
		p.require(records, keyword.start)
	}
	// In any release, javac lets a local enum pass that begins with a modifier or an annotation.
	modifiedEnum := class.Kind == syntax.EnumClass && class.Start < keyword.start
	if p.caller(2).rule == rule_statement && class.Kind != syntax.PlainClass && class.Kind != syntax.RecordClass && !modifiedEnum {
		p.require(localEnums, keyword.start)
	}
	if p.caller(2).rule == rule_statement && class.Flags&(syntax.Sealed|syntax.NonSealed) != 0 {
		p.report(diag.ModifierOutOfPlace, class.Start, diag.SealedOrNot).Detail(diag.LocalNotSealed)
	}
	p.classes = append(p.classes, class)
}

func (p *builder) beginAnonymousClass() {
	p.classes = append(p.classes, &syntax.ClassDecl{Span: p.span(), Kind: syntax.AnonymousClass})
}

func (p *builder) superclass() { p.class().Extends = p.popExpr() }
func (p *builder) interfaces() { p.class().Implements = p.list }

func (p *builder) permits() {
	p.requireHere(sealedClasses)
	if p.class().Flags&syntax.Sealed == 0 {
		p.report(diag.PermitsWithoutSealed, p.first().start)
	}
	p.expressionList()
	p.class().Permits = p.list
}

func (p *builder) endClass() {
	class, ps := p.class(), p.takeParts()
	p.classes = p.classes[:len(p.classes)-1]
	class.End = p.stream.end
	class.TypeParams = leading(&ps, &p.slabs.typeParamList)
	class.Components = p.takeParameters(&ps)
	class.Members = leading(&ps, &p.slabs.memberList)
	p.push(class)
}

func (p *builder) beginTypeParam() {
	p.push(&syntax.TypeParam{Annotations: p.takeAnnotations(), Name: p.declaredTypeName()})
}

func (p *builder) endTypeParam() {
	ps := p.takeParts()
	param := next[*syntax.TypeParam](&ps)
	param.Span, param.Bounds = p.span(), ps.exprs(&p.slabs.exprList)
	p.push(param)
}

func (p *builder) beginEnumConstant() {
	d := p.annotationsOnly()
	constant := &syntax.EnumConstant{Span: d.span(d.start, 0), Modifiers: d.Modifiers, Name: p.lastName()}
	constant.NameAt, constant.NewAt = p.stream.last().start, p.stream.last().start
	if next := p.stream.next; next == tLPAREN || next == tLBRACE {
		constant.NewAt = p.stream.peek(0).start
	}
	p.push(constant)
}

func (p *builder) endEnumConstant() {
	ps := p.takeParts()
	constant := next[*syntax.EnumConstant](&ps)
	constant.Body, constant.End = next[*syntax.ClassDecl](&ps), p.stream.end
	if constant.Body != nil {
		constant.Body.At = constant.NameAt
	}
	p.push(constant)
}

func (p *builder) endEnumConstants() {
	if next := p.stream.next; next != tSEMI && next != tRBRACE {
		p.expected("',', '}', or ';'", tSEMI)
	}
}

func (p *builder) initializer() {
	d, body := p.endDeclaration(), p.pop().(*syntax.Block)
	static := d.Flags&syntax.Static != 0
	switch {
	case p.inInterface():
		p.report(diag.InitializerOutOfPlace, body.Start, diag.InitializerBlocks, diag.AnInterface)
	case p.inClass(syntax.RecordClass) && !static:
		p.report(diag.InitializerOutOfPlace, body.Start, diag.InstanceInitializers, diag.ARecord)
	}
	p.push(&syntax.Initializer{Span: d.span(d.start, body.End), Static: static, Body: body})
}

// afterTypeParameters counts the annotations after a method's type parameters among its modifiers (JLS 8.4).
func (p *builder) afterTypeParameters() {
	d := p.declaration()
	annotations := p.takeAnnotations()
	if s := &p.stream; len(annotations) > 0 && s.next == tIDENT && s.peek(1).kind == tLPAREN {
		p.report(diag.AnnotatedConstructorName, annotations[0].At)
	}
	d.Annotations = append(d.Annotations, annotations...)
	p.scanConstructor()
}

// newMethod begins the method or constructor that the last token names.
func (p *builder) newMethod(n name.Name) *syntax.MethodDecl {
	d, ps := p.endDeclaration(), p.takeParts()
	method := p.slabs.methods.add(syntax.MethodDecl{Span: d.span(p.stream.last().start, 0), Modifiers: d.Modifiers, Name: n})
	method.TypeParams = leading(&ps, &p.slabs.typeParamList)
	method.Result = ps.nextExpr()
	p.push(method)
	return method
}

func (p *builder) beginConstructor() {
	written := p.lastName()
	method := p.newMethod(name.Init)
	method.Compact = p.stream.next == tLBRACE
	if class := p.class(); class == nil || class.Name != written || p.inInterface() {
		d := p.report(diag.ReturnTypeRequired, method.At)
		if class != nil && class.Name != 0 && !p.inInterface() {
			d.Detail(diag.ConstructorName.With(class.Name.String()))
		}
	}
}

func (p *builder) beginMethod() {
	method := p.newMethod(p.lastName())
	if !isVoid(method.Result) {
		p.checkType(method.Result)
	}
	if method.Flags&syntax.Private != 0 && p.inInterface() {
		p.require(privateInterfaceMethods, method.At)
	}
}

// method returns the declaration that the current rule, methodRest, completes.
func (p *builder) method() *syntax.MethodDecl { return p.nodes[p.frame().nodes-1].(*syntax.MethodDecl) }

func (p *builder) methodParameters() {
	method, ps := p.method(), p.takeParts()
	method.Receiver = next[*syntax.Receiver](&ps)
	method.Params = p.takeParameters(&ps)
}

// resultDimensions takes the brackets of int f()[] (JLS 8.4).
func (p *builder) resultDimensions() {
	method, dims := p.method(), p.takeParts()
	switch {
	case len(dims) == 0:
	case method.Result == nil || isVoid(method.Result):
		p.report(diag.ExpectedToken, dims[0].Where().Start, "'{' or ';'")
	default:
		method.Result = arrayOf(method.Result, dims)
	}
}

func (p *builder) throws() {
	p.method().Throws = p.list
	for _, thrown := range p.list {
		if !isName(thrown, true) {
			p.report(diag.ExpectedToken, thrown.Where().At, diag.NameOfClass)
		}
	}
}

func (p *builder) defaultValue() { p.method().Default = p.popExpr() }

func (p *builder) endMethod() {
	body, hasBody := p.top().(*syntax.Block)
	if hasBody {
		p.pop()
		p.skippedBody(body)
	}
	method := p.top().(*syntax.MethodDecl)
	method.Body, method.End = body, p.stream.end
}

func (p *builder) fieldDecl() {
	p.variableDecl()
	if first := p.top().(*syntax.VarDecl).Vars[0]; p.inClass(syntax.RecordClass) && first.Flags&syntax.Static == 0 {
		p.report(diag.RecordFieldNotStatic, first.At)
	}
}

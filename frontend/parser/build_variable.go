package parser

import (
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A variableKind says where a variable is declared, which decides what its declaration may hold.
type variableKind uint8

const (
	fieldVariable variableKind = iota
	componentVariable
	parameterVariable
	// The rest may be unnamed (JLS 6.1).
	catchVariable
	patternVariable
	// The rest may also be declared with var, as may a pattern inside another.
	lambdaVariable
	localVariable
	resourceVariable
)

// refuseUnderscore reports _ where it declares no unnamed variable.
func (p *builder) refuseUnderscore(pos source.Pos) {
	if p.release < 9 {
		p.report(diag.FutureKeyword, pos, "9", "_", diag.AName)
		return
	}
	d := p.report(diag.UnderscoreOutOfPlace, pos)
	if p.has(unnamedVariables) {
		d.Detail(diag.UnderscoreUses)
	}
}

// variableName returns the last token, which names a variable.
func (p *builder) variableName(role variableKind) name.Name {
	t := p.stream.last()
	if t.name() != name.Underscore || role < catchVariable || p.release < 9 {
		return p.lastName()
	}
	p.require(unnamedVariables, t.start)
	return name.Underscore
}

// beginVariable declares the variable that the last token names. The type of
// a declaration's first variable is on top of the stack.
func (p *builder) beginVariable(role variableKind) {
	d, t := p.declaration(), p.stream.last()
	if d.typ == nil {
		d.typ = p.variableType(p.top().(syntax.Expr), role)
		switch role {
		case fieldVariable:
		case localVariable:
			if p.stream.next != tLPAREN { // else a method, after a missing brace
				p.allowModifiers(syntax.Final)
			}
		case componentVariable:
			p.allowModifiers(0)
		default:
			p.allowModifiers(syntax.Final)
		}
	} else if isVar(d.typ) {
		p.report(diag.VarOutOfPlace, t.start, diag.ForSeveral)
	}
	p.push(p.slabs.vars.add(syntax.Var{
		Span: d.span(t.start, t.end), Modifiers: d.Modifiers, Name: p.variableName(role), Varargs: d.varargs, Type: d.typ,
	}))
}

// variableType checks the type that a declaration begins with, and recognises var.
func (p *builder) variableType(typ syntax.Expr, role variableKind) syntax.Expr {
	nested := role == patternVariable && p.caller(1).rule == rule_pattern
	if id, ok := typ.(*syntax.Ident); ok && id.Name == wordVar && p.isRestricted(wordVar) && (role >= lambdaVariable || nested) {
		if role == lambdaVariable {
			p.require(varLambdaParameters, id.At)
		}
		return &syntax.VarType{Span: id.Span}
	}
	if role != catchVariable { // whose alternatives have been checked
		p.checkType(typ)
	}
	return typ
}

func isVar(typ syntax.Expr) bool {
	_, ok := typ.(*syntax.VarType)
	return ok
}

// variableDimensions takes the brackets after a variable's name (JLS 10.2).
func (p *builder) variableDimensions(role variableKind) {
	ps := p.takeParts()
	v := next[*syntax.Var](&ps)
	if len(ps) > 0 {
		switch pos := ps[0].Where().At; {
		case v.Varargs || role == componentVariable || v.Name == name.Underscore && p.has(unnamedVariables):
			p.report(diag.BracketsAfterName, pos)
		case isVar(v.Type):
			p.report(diag.VarOutOfPlace, v.At, diag.BeforeBrackets)
		}
		v.Type, v.End = arrayOf(v.Type, ps), p.stream.end
	}
	p.push(v)
}

func (p *builder) endDeclarator(role variableKind) {
	ps := p.takeParts()
	v := next[*syntax.Var](&ps)
	v.Init, v.End = ps.nextExpr(), p.stream.end
	p.push(v)
	unnamed := v.Name == name.Underscore && p.has(unnamedVariables) && role == localVariable && p.stream.next != tCOLON
	if v.Init == nil && (role == resourceVariable || role == fieldVariable && p.inInterface() || unnamed) {
		p.failFor(tASSIGN, diag.ExpectedToken, "'='")
	}
}

// endVariable ends the declaration of one variable, which is on the stack above its type.
func (p *builder) endVariable() {
	v := p.pop()
	p.nodes[len(p.nodes)-1] = v
	p.endDeclaration()
}

func (p *builder) variableDecl() {
	d, ps := p.endDeclaration(), p.takeParts()[1:] // without the type
	vars := leading(&ps, &p.slabs.varList)
	p.push(p.slabs.varDecls.add(syntax.VarDecl{Span: d.span(vars[0].At, p.stream.end), Vars: vars}))
}

// varargs makes the ellipsis the last dimension of the type on top of the stack (JLS 8.4.1).
func (p *builder) varargs() {
	last := p.slabs.arrays.add(syntax.ArrayType{Span: p.lastSpan(), Annotations: p.takeAnnotations()})
	typ := p.popExpr()
	last.Start = typ.Where().Start
	slot := &typ
	for array, ok := typ.(*syntax.ArrayType); ok; array, ok = array.Elem.(*syntax.ArrayType) {
		array.End, slot = last.End, &array.Elem
	}
	last.Elem, *slot = *slot, last
	p.push(typ)
	p.declaration().varargs = true
}

// implicitParameter declares the parameter of a lambda that is only a name.
func (p *builder) implicitParameter() {
	p.push(p.slabs.vars.add(syntax.Var{Span: p.lastSpan(), Name: p.variableName(lambdaVariable)}))
}

// receiver builds the parameter `Type this` (JLS 8.4).
func (p *builder) receiver(role variableKind) {
	p.allowModifiers(syntax.Final)
	d, written, typ := p.endDeclaration(), p.popExpr(), p.popExpr()
	p.checkType(typ)
	this, ok := written.(*syntax.This)
	isFirst := p.caller(1).first+1 == p.frame().first
	if !ok || role != parameterVariable || !isFirst || d.varargs {
		p.report(diag.ReceiverOutOfPlace, written.Where().At)
		return
	}
	p.push(&syntax.Receiver{Span: d.span(this.Start, this.End), Modifiers: d.Modifiers, Type: typ, Name: this})
}

// takeParameters removes the leading variables from ps.
func (p *builder) takeParameters(ps *parts) []*syntax.Var {
	params := leading(ps, &p.slabs.varList)
	for i, param := range params {
		if param.Varargs && i < len(params)-1 {
			p.report(diag.VarargsNotLast, param.At)
		}
	}
	return params
}

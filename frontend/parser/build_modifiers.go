package parser

import (
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A declaration holds what comes before a declared name, until the declaration ends.
type declaration struct {
	syntax.Modifiers
	start   source.Pos
	typ     syntax.Expr // of its variables, once the first has been named
	varargs bool
}

func (d *declaration) span(at, end source.Pos) syntax.Span {
	return syntax.Span{Start: d.start, At: at, End: end}
}

// keywords returns the modifiers that are written as keywords.
func (d *declaration) keywords() syntax.Modifier { return d.Flags &^ syntax.DeprecatedTag }

func (d *declaration) suitsInitializer() bool {
	return d.keywords()&^syntax.Static == 0 && len(d.Annotations) == 0
}

func (p *builder) declaration() *declaration { return &p.declarations[len(p.declarations)-1] }

func (p *builder) endDeclaration() declaration {
	d := *p.declaration()
	p.declarations = p.declarations[:len(p.declarations)-1]
	return d
}

var modifierFlags = [...]syntax.Modifier{
	tPUBLIC: syntax.Public, tPROTECTED: syntax.Protected, tPRIVATE: syntax.Private, tSTATIC: syntax.Static,
	tABSTRACT: syntax.Abstract, tFINAL: syntax.Final, tNATIVE: syntax.Native, tSYNCHRONIZED: syntax.SynchronizedFlag,
	tTRANSIENT: syntax.Transient, tVOLATILE: syntax.Volatile, tSTRICTFP: syntax.Strictfp, tDEFAULT: syntax.Default,
	tSEALED: syntax.Sealed, tNON_SEALED: syntax.NonSealed,
}

func (p *builder) beginModifiers() {
	p.declarations = append(p.declarations, declaration{start: p.stream.peek(0).start})
	p.scanModifier()
}

func (p *builder) modifier() {
	d, t := p.declaration(), p.stream.last()
	flag := modifierFlags[t.kind]
	if d.Flags&flag != 0 {
		p.report(diag.RepeatedModifierWord, t.start).Delete(t.start, t.end)
	}
	if flag == syntax.Sealed || flag == syntax.NonSealed {
		p.require(sealedClasses, t.start)
	}
	d.Flags |= flag
	p.scanModifier()
}

func (p *builder) modifierAnnotations() { p.declaration().Annotations = p.takeAnnotations() }

// allowModifiers reports the first keyword of the current declaration that is not in allowed.
func (p *builder) allowModifiers(allowed syntax.Modifier) {
	d := p.declaration()
	if d.keywords()&^allowed == 0 {
		return
	}
	for k, flag := range modifierFlags {
		if d.Flags&flag&^allowed != 0 {
			word := kind(k).spelling()
			if word[0] == '<' {
				word = word[1 : len(word)-1]
			}
			p.report(diag.ModifierOutOfPlace, d.start, word)
			return
		}
	}
}

// takeAnnotations pops the annotations that the current rule has left on top of the stack.
func (p *builder) takeAnnotations() []*syntax.Annotation {
	first := len(p.nodes)
	for base := int(p.frame().nodes); first > base; first-- {
		if _, ok := p.nodes[first-1].(*syntax.Annotation); !ok {
			break
		}
	}
	if first == len(p.nodes) {
		return nil
	}
	ps := parts(p.nodes[first:])
	p.nodes = p.nodes[:first]
	return leading(&ps, &p.slabs.annotationList)
}

func (p *builder) annotation() {
	ps := p.takeParts()
	a := p.slabs.annotations.add(syntax.Annotation{Span: p.span(), Type: ps.nextExpr()})
	a.Args = leadingValues(&ps, &p.slabs.argList)
	p.push(a)
}

func (p *builder) elementPair() {
	arg := &syntax.AnnotationArg{Span: p.span(), Name: name.Value, Value: p.popExpr()}
	if value := arg.Value.Where(); value.Start == arg.Start {
		arg.Implicit, arg.At = true, value.At
	} else {
		arg.Name = p.first().name()
	}
	p.push(arg)
}

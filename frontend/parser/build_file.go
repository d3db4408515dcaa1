package parser

import (
	"path/filepath"
	"strings"

	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// finishFile puts the top-level declarations in their places, in the order that JLS 7.3 allows.
func (p *builder) finishFile() {
	file := p.file
	var members []syntax.Member
	compact := false
	for i, node := range p.takeParts() {
		if file.Module != nil {
			p.report(diag.MisplacedDeclaration, node.Where().Start, diag.AfterModule)
			break
		}
		switch node := node.(type) {
		case *syntax.PackageDecl:
			file.Package = node
			if i > 0 {
				p.report(diag.MisplacedDeclaration, node.At, diag.PackageFirst)
			}
		case *syntax.Import:
			file.Imports = append(file.Imports, node)
			if len(members) > 0 {
				p.report(diag.MisplacedDeclaration, node.Start, diag.ImportsFirst)
			}
		case *syntax.ModuleDecl:
			file.Module = node
			if len(members) > 0 {
				p.report(diag.MisplacedDeclaration, node.Start, diag.ModuleAlone)
			}
		case *syntax.ClassDecl:
			file.Classes, members = append(file.Classes, node), append(members, node)
		case syntax.Member:
			compact, members = true, append(members, node)
		}
	}
	if file.Module != nil && file.Package != nil {
		p.report(diag.MisplacedDeclaration, file.Package.At, diag.ModuleInPackage)
	}
	if compact {
		file.Classes = []*syntax.ClassDecl{p.implicitClass(members)}
	}
}

// implicitClass returns the class of a compact file (JLS 8.1.8).
func (p *builder) implicitClass(members []syntax.Member) *syntax.ClassDecl {
	first := members[0].Where()
	simple := strings.TrimSuffix(filepath.Base(p.file.Source.Path), ".java")
	intended := p.errors() == 0 // and not the effect of a misplaced brace
	if intended && p.file.Package != nil {
		p.report(diag.MisplacedDeclaration, p.file.Package.At, diag.CompactInPackage)
	}
	if intended && !IsIdentifier(simple) {
		p.report(diag.BadCompactFileName, first.At, simple)
	}
	return &syntax.ClassDecl{
		Span: syntax.Span{Start: first.Start, At: first.At, End: members[len(members)-1].Where().End},
		Kind: syntax.ImplicitClass, Name: name.Of(simple), Members: members,
	}
}

func (p *builder) topLevelSemicolon() {
	if len(p.nodes) > 0 {
		if _, ok := p.top().(*syntax.ModuleDecl); ok {
			p.report(diag.MisplacedDeclaration, p.stream.last().start, diag.AfterModule)
		}
	}
	if p.semicolon == source.NoPos {
		p.semicolon = p.stream.last().start
	}
}

// annotationsOnly ends a declaration that takes no modifier keyword.
func (p *builder) annotationsOnly() declaration {
	p.allowModifiers(0)
	return p.endDeclaration()
}

func (p *builder) packageDecl() {
	d := p.annotationsOnly()
	if p.semicolon != source.NoPos {
		p.report(diag.MisplacedDeclaration, p.first().start, diag.PackageFirst)
	}
	p.push(&syntax.PackageDecl{Span: d.span(p.first().start, p.stream.end), Modifiers: d.Modifiers, Name: p.popExpr()})
}

func (p *builder) importDecl() {
	s := &p.stream
	second := &s.tokens[p.frame().first+1]
	decl := &syntax.Import{Span: p.span(), Name: p.popExpr(), Static: second.kind == tSTATIC, OnDemand: s.last().kind == tSTAR}
	decl.IsModule = !decl.Static && second.start != decl.Name.Where().Start
	decl.NameAt = decl.Name.Where().At
	_, simple := decl.Name.(*syntax.Ident)
	switch {
	case decl.IsModule && decl.OnDemand:
		p.report(diag.ExpectedToken, s.peek(-2).end, "<identifier>")
	case decl.IsModule:
		p.require(moduleImports, second.start)
	case decl.OnDemand:
		decl.NameAt = s.peek(-2).start
	case simple:
		p.expected("'.'", tDOT)
	}
	if p.semicolon != source.NoPos {
		code := diag.ExtraneousSemicolon
		if p.release < 21 {
			code = diag.ToleratedSemicolon
		}
		p.report(code, p.semicolon).Replace(p.semicolon, p.semicolon+1, "")
		p.semicolon = source.NoPos
	}
	p.push(decl)
}

func (p *builder) moduleDecl() {
	d, first, ps := p.annotationsOnly(), p.first(), p.takeParts()
	decl := &syntax.ModuleDecl{Span: d.span(first.start, p.stream.end), Modifiers: d.Modifiers, Open: first.is(wordOpen)}
	if decl.Open {
		decl.At = p.stream.tokens[p.frame().first+1].start
	}
	decl.Name = ps.nextExpr()
	decl.Directives = leading(&ps, &p.slabs.directiveList)
	p.push(decl)
}

// beginDirective retags the keyword of a module directive.
func (p *builder) beginDirective() {
	directive := new(syntax.Directive)
	for k, keyword := range [...]struct {
		word name.Name
		kind kind
	}{
		syntax.Requires: {wordRequires, tREQUIRES}, syntax.Exports: {wordExports, tEXPORTS},
		syntax.Opens: {wordOpens, tOPENS}, syntax.Uses: {wordUses, tUSES}, syntax.Provides: {wordProvides, tPROVIDES},
	} {
		if p.stream.peek(0).is(keyword.word) {
			directive.Kind = syntax.DirectiveKind(k)
			p.mark(keyword.kind)
		}
	}
	p.push(directive)
}

func (p *builder) requiresModifier() {
	directive, t := p.top().(*syntax.Directive), p.stream.last()
	flag := &directive.Transitive
	if t.kind == tSTATIC {
		flag = &directive.Static
	}
	if *flag {
		p.report(diag.RepeatedModifierWord, t.start).Delete(t.start, t.end)
	}
	*flag = true
	p.scanRequires()
}

func (p *builder) endDirective() {
	ps := p.takeParts()
	directive := next[*syntax.Directive](&ps)
	directive.Span = p.span()
	directive.Name = ps.nextExpr()
	directive.Targets = ps.exprs(&p.slabs.exprList)
	p.push(directive)
}

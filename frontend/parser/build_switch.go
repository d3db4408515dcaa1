package parser

import (
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

func (p *builder) switchStatement() {
	ps := p.takeParts()
	p.push(&syntax.Switch{Span: p.span(), Selector: next[*syntax.Paren](&ps), Cases: leading(&ps, &p.slabs.caseList)})
}

func (p *builder) switchExpression() {
	ps := p.takeParts()
	p.push(&syntax.SwitchExpr{Span: p.span(), Selector: next[*syntax.Paren](&ps), Cases: leading(&ps, &p.slabs.caseList)})
}

func (p *builder) defaultLabel() { p.push(&syntax.CaseLabel{Span: p.lastSpan()}) }

// caseLabel builds one label after case, where default may only follow null (JLS 14.11.1).
func (p *builder) caseLabel() {
	ps := p.takeParts()
	label := &syntax.CaseLabel{Span: p.span(), Value: ps.nextExpr(), Pattern: next[syntax.Pattern](&ps)}
	if label.Value == nil {
		p.require(switchPatterns, label.Start)
	}
	if first := p.frame().first; p.first().kind == tDEFAULT && (p.kindAt(int(first)-1) != tCOMMA || p.kindAt(int(first)-2) != tNULL) {
		p.report(diag.DefaultLabelOutOfPlace, label.At)
	}
	p.push(label)
}

func (p *builder) beginCase() {
	ps := p.takeParts()
	c := p.slabs.cases.add(syntax.Case{IsRule: p.stream.next == tCASE_ARROW, Labels: leadingValues(&ps, &p.slabs.labelList)})
	if c.Guard = ps.nextExpr(); c.Guard != nil && c.Labels[len(c.Labels)-1].Pattern == nil {
		p.report(diag.GuardWithoutPattern, c.Guard.Where().Start)
	}
	if len(c.Labels) > 1 {
		p.require(multipleCaseLabels, c.Labels[1].Start)
	}
	if c.IsRule {
		p.require(switchRules, p.stream.peek(0).start)
	}
	p.push(c)
}

// ruleExpression builds the body of `case L -> e;`, where only a switch expression takes any e.
func (p *builder) ruleExpression(isValue bool) {
	if isValue {
		p.push(p.newExprStmt(p.popExpr()))
	} else {
		p.expressionStatement()
	}
}

func (p *builder) endCase() {
	ps := p.takeParts()
	c := next[*syntax.Case](&ps)
	c.Span, c.Body = p.span(), ps.stmts(&p.slabs.stmtList)
	if c.IsRule {
		switch body := c.Body[0].(type) {
		case *syntax.ExprStmt, *syntax.Block, *syntax.Throw:
		default:
			p.report(diag.RuleBodyOutOfPlace, body.Where().At)
		}
	}
	p.push(c)
}

func (p *builder) unnamedPattern() {
	v := &syntax.Var{Span: p.span(), Name: p.variableName(patternVariable)}
	p.push(&syntax.TypePattern{Span: v.Span, Var: v})
}

func (p *builder) typePattern() {
	p.beginVariable(patternVariable)
	p.endVariable()
	p.push(&syntax.TypePattern{Span: p.span(), Var: p.pop().(*syntax.Var)})
}

func (p *builder) recordPattern() {
	d, ps := p.annotationsOnly(), p.takeParts()
	pattern := &syntax.RecordPattern{Span: p.span(), Type: ps.nextExpr(), Components: leading(&ps, &p.slabs.patternList)}
	p.require(recordPatterns, pattern.At)
	p.checkType(pattern.Type)
	syntax.Inspect(pattern.Type, func(n syntax.Node) bool {
		if a, ok := n.(*syntax.Annotation); ok {
			d.Annotations = append(d.Annotations, a)
		}
		return true
	})
	if len(d.Annotations) > 0 {
		p.report(diag.AnnotatedRecordPattern, d.Annotations[0].At)
	}
	p.push(pattern)
}

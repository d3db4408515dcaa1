package lint

import (
	"cmp"
	"slices"

	"elvisc/frontend/diag"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A checkpoint is a place that settles the documentation comments since the last
// one, up to those in front of the token at or after upTo.
type checkpoint struct {
	upTo source.Pos
	// blamed is the declaration for which they are reported; with nil they pass.
	blamed *syntax.Span
	// documented is the first token of that declaration, if a comment there is its own.
	documented source.Pos
}

// A commentPlan has what the tree says of the comments of a file.
type commentPlan struct {
	comments    []parser.DocComment
	checkpoints []checkpoint
	passed      []bool // for each comment: it is never reported
}

// danglingComments reports the documentation comments that document nothing.
// As with javac, each is held against the declaration whose head comes next, and
// passes if a statement ends or a block begins first, or if no declaration follows. javac
// also overlooks one that follows a name in an expression, and a few others.
func danglingComments(tree *syntax.File, comments []parser.DocComment, diags *diag.List) {
	if len(comments) == 0 {
		return
	}
	p := &commentPlan{comments: comments, passed: make([]bool, len(comments))}
	syntax.InspectFile(tree, p.visit)
	slices.SortStableFunc(p.checkpoints, func(a, b checkpoint) int { return cmp.Compare(a.upTo, b.upTo) })
	next := 0
	for _, c := range p.checkpoints {
		for ; next < len(comments) && comments[next].After <= c.upTo; next++ {
			if comment := comments[next]; c.blamed != nil && !p.passed[next] && next != p.lastBefore(c.documented) {
				diags.Report(diag.DanglingDocComment, comment.Start).Range(comment.Start, comment.End).Subject = c.blamed.At
			}
		}
	}
}

// lastBefore returns the index of the comment that is nearest in front of a token, or -1 if it has none.
func (p *commentPlan) lastBefore(token source.Pos) int {
	i, _ := slices.BinarySearchFunc(p.comments, token+1, func(c parser.DocComment, pos source.Pos) int { return cmp.Compare(c.Before, pos) })
	if i == 0 || p.comments[i-1].Before != token {
		return -1
	}
	return i - 1
}

func (p *commentPlan) blame(declaration syntax.Node, upTo, documented source.Pos) {
	p.checkpoints = append(p.checkpoints, checkpoint{upTo, declaration.Where(), documented})
}

func (p *commentPlan) forgive(upTo source.Pos) {
	p.checkpoints = append(p.checkpoints, checkpoint{upTo: upTo})
}

// pass lets the comments pass that follow a token which ends between from and to.
func (p *commentPlan) pass(from, to source.Pos) {
	i, _ := slices.BinarySearchFunc(p.comments, from, func(c parser.DocComment, pos source.Pos) int { return cmp.Compare(c.After, pos) })
	for ; i < len(p.comments) && p.comments[i].After <= to; i++ {
		p.passed[i] = true
	}
}

// visit plans what becomes of the documentation comments in n, and always goes on into its parts.
func (p *commentPlan) visit(n syntax.Node) bool {
	switch n := n.(type) {
	case *syntax.ClassDecl:
		p.class(n)
	case *syntax.Block:
		p.forgive(n.Start + 1)
		p.statements(n.Stmts)
	case *syntax.Case:
		p.statements(n.Body)
	case *syntax.For:
		for _, s := range n.Init {
			if d, ok := s.(*syntax.VarDecl); ok {
				p.variables(d.Vars, source.NoPos)
			}
		}
	case *syntax.ForEach:
		p.variables([]*syntax.Var{n.Var}, source.NoPos)
	case *syntax.Try:
		for _, r := range n.Resources {
			if r.Var != nil {
				p.variables([]*syntax.Var{r.Var}, source.NoPos)
			}
		}
	case *syntax.Lambda:
		if len(n.Params) > 0 {
			p.pass(n.Start+1, n.Params[len(n.Params)-1].At)
		}
		p.operands(n.Value)
	case *syntax.Var:
		p.operands(n.Init)
	case *syntax.Paren:
		p.operands(n.X)
	case *syntax.Binary:
		p.operands(n.X, n.Y)
	case *syntax.Call:
		p.operands(n.Args...)
	case *syntax.New:
		p.operands(n.Args...)
	case *syntax.ArrayInit:
		p.operands(n.Elems...)
	}
	return true
}

func (p *commentPlan) class(d *syntax.ClassDecl) {
	if d.Kind == syntax.ImplicitClass {
		p.compactFile(d)
		return
	}
	if d.Kind != syntax.AnonymousClass {
		p.blame(d, p.headEnd(d), d.Start)
	} else {
		p.forgive(d.At)
	}
	if d.Kind == syntax.RecordClass {
		p.pass(d.At+1, d.At+source.Pos(len("record")))
	}
	for _, m := range d.Members {
		switch m := m.(type) {
		case *syntax.VarDecl:
			for _, v := range m.Vars {
				p.blame(v, nameEnd(v), m.Start)
			}
		case *syntax.MethodDecl:
			if m.Body != nil {
				p.blame(m, m.Body.Start, m.Start)
			} else {
				p.blame(m, m.End-1, m.Start)
			}
		case *syntax.EnumConstant:
			end := m.NameAt + source.Pos(len(m.Name.String()))
			p.blame(m, m.NameAt, m.Start)
			p.pass(end, end)
			p.operands(m.Args...)
		}
	}
}

// headEnd returns a place that divides the comments in the head of d from those in its body.
func (p *commentPlan) headEnd(d *syntax.ClassDecl) source.Pos {
	first := d.End - 1
	if len(d.Members) > 0 {
		first = d.Members[0].Where().Start
	}
	if i := p.lastBefore(first); i >= 0 {
		first = p.comments[i].After
	}
	return first - 1
}

// operands lets the comments pass that follow a simple name among list.
func (p *commentPlan) operands(list ...syntax.Expr) {
	for _, e := range list {
		if id, ok := e.(*syntax.Ident); ok {
			p.pass(id.End, id.End)
		}
	}
}

// compactFile lets the comments pass that belong to the fields and methods of a compact file.
func (p *commentPlan) compactFile(d *syntax.ClassDecl) {
	for _, m := range d.Members {
		if _, isClass := m.(*syntax.ClassDecl); !isClass {
			p.pass(m.Where().Start, m.Where().End-1)
			p.forgive(m.Where().End)
		}
	}
}

func (p *commentPlan) statements(list []syntax.Stmt) {
	for _, s := range list {
		if d, ok := s.(*syntax.VarDecl); ok {
			p.variables(d.Vars, d.Start)
		}
		p.forgive(s.Where().End)
	}
}

// variables plans a declaration of local variables. One that has a comment of its own excuses those before it.
func (p *commentPlan) variables(vars []*syntax.Var, documented source.Pos) {
	first := vars[0]
	if p.lastBefore(documented) >= 0 {
		p.forgive(first.At)
	}
	if _, primitive := first.Type.(*syntax.PrimitiveType); !primitive && first.Type.Where().Start == first.Start {
		p.pass(first.Start+1, first.At)
	}
	for _, v := range vars {
		p.blame(v, nameEnd(v), documented)
	}
}

func nameEnd(v *syntax.Var) source.Pos { return v.At + source.Pos(len(v.Name.String())) }

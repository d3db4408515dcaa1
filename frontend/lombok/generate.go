package lombok

import (
	"slices"
	"strings"

	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A site is a class that gets members, and the position that they and their diagnostics get.
type site struct {
	*class
	pos source.Pos
}

func (c *class) at(a *annotation) site { return site{c, a.pos} }

// in returns the site with the same position in another class.
func (s site) in(c *class) site { return site{c, s.pos} }

func (s site) fail(text string) { s.report(diag.LombokMisuse, s.pos, text) }

func (s site) warn(text string) { s.report(diag.LombokWarning, s.pos, text) }

func (s site) misplaced(a *annotation, places string) {
	s.fail(diag.LombokMisplaced.With(a.String(), places))
}

// requireKind reports an annotation on a class that is of none of some kinds.
func (s site) requireKind(a *annotation, places string, kinds ...syntax.ClassKind) bool {
	fits := slices.Contains(kinds, s.decl.Kind)
	if !fits {
		s.misplaced(a, places)
	}
	return fits
}

// requireStatic reports an annotation that would give an inner class a static member.
func (s site) requireStatic(a *annotation) bool {
	if !s.isStatic() {
		s.fail(diag.LombokInnerClass.With(a.String()))
	}
	return s.isStatic()
}

// parse returns the one class that a text declares, at the site's position. A text that has
// something half-typed in it gives nil; any other that is not Java is a fault, which is reported.
func (s site) parse(text string) *syntax.ClassDecl {
	d := s.parseInPlace(text)
	if d != nil {
		place(d, s.pos, strings.Contains(text, keywordMark))
	}
	return d
}

// parseInPlace is parse, but leaves the positions in the text.
func (s site) parseInPlace(text string) *syntax.ClassDecl {
	file := &source.File{Text: []byte(text)}
	diags := diag.List{File: file}
	tree := parser.Parse(file, s.Release, &diags)
	if diags.Errors == 0 && len(tree.Classes) == 1 {
		return tree.Classes[0]
	}
	if len(s.tree.Damaged) == 0 && !strings.Contains(text, syntax.Hole.String()) {
		s.report(diag.LombokUnsupported, s.pos, diag.LombokNotJava.With(text))
	}
	return nil
}

// place moves a generated tree to a position. Its expressions have no width, by which they are told
// from written ones; all else is one byte wide, as a closing brace is taken to be at End-1.
func place(root syntax.Node, pos source.Pos, hasKeywords bool) {
	point, byteWide := syntax.Span{Start: pos, At: pos, End: pos}, syntax.Span{Start: pos, At: pos, End: pos + 1}
	syntax.Inspect(root, func(n syntax.Node) bool {
		var named *name.Name
		span := point
		switch n := n.(type) {
		case *syntax.Ident:
			named = &n.Name
		case *syntax.Select:
			named = &n.Name
		case *syntax.Call:
			named, n.NameAt = &n.Name, pos
		case *syntax.ConstructorCall:
			n.NameAt = pos
		case *syntax.Annotation:
			for i := range n.Args {
				n.Args[i].Span = point
			}
		case syntax.Expr:
		case *syntax.Var:
			named = &n.Name
		case *syntax.TypeParam:
		case *syntax.MethodDecl:
			named, span = &n.Name, byteWide
		case *syntax.EnumConstant:
			named, span, n.NameAt, n.NewAt = &n.Name, byteWide, pos, pos
		case *syntax.Case:
			for i := range n.Labels {
				n.Labels[i].Span = point
			}
			span = byteWide
		default:
			span = byteWide
		}
		if *n.Where() = span; hasKeywords && named != nil {
			*named = name.Of(strings.TrimPrefix(named.String(), keywordMark))
		}
		return true
	})
}

// member returns the member that a text declares, or nil as parse does.
func (s site) member(text string) syntax.Member {
	wrapper := "C"
	if s.decl.Kind != syntax.AnonymousClass && s.decl.Kind != syntax.ImplicitClass {
		wrapper = s.name() // as its constructors are named
	}
	head := "class " + wrapper + " {"
	d := s.parseInPlace(head + text + "}")
	if d == nil {
		return nil
	}
	member := d.Members[0]
	if s.generated[member] = text; bodyOf(member) != nil {
		s.generated[member] = text[:int(bodyOf(member).Start)-len(head)] + "{}"
	}
	place(member, s.pos, strings.Contains(text, keywordMark))
	return member
}

func bodyOf(member syntax.Member) *syntax.Block {
	if m, ok := member.(*syntax.MethodDecl); ok {
		return m.Body
	}
	return nil
}

// statements returns those in a text, or nil as parse does.
func (s site) statements(text string) []syntax.Stmt {
	if d := s.parse("class C {{ " + text + " }}"); d != nil {
		return d.Members[0].(*syntax.Initializer).Body.Stmts
	}
	return nil
}

// annotate adds the annotations in a text to a declaration's.
func (s site) annotate(m *syntax.Modifiers, text string) {
	if d := s.parse(text + " class C {}"); d != nil {
		m.Annotations = slices.Concat(m.Annotations, d.Annotations)
		s.annotated[m] += text + " "
	}
}

// add gives the class a method or constructor, with some annotations and then the marks of generated code.
func (s site) add(annotations, template string, args ...string) *syntax.MethodDecl {
	m, _ := s.member(annotations + s.marks() + java(template, args...)).(*syntax.MethodDecl)
	if m != nil {
		s.decl.Members = append(s.decl.Members, m)
	}
	return m
}

// addField gives the class a field. It goes before those that are written, whose initialisers may need it.
func (s site) addField(text string) *syntax.Var {
	d, _ := s.member(text).(*syntax.VarDecl)
	if d == nil {
		return nil
	}
	i := slices.IndexFunc(s.decl.Members, func(m syntax.Member) bool {
		switch m.(type) {
		case *syntax.EnumConstant:
			return false
		case *syntax.VarDecl:
			return !s.isGenerated(m)
		}
		return true
	})
	if i < 0 {
		i = len(s.decl.Members)
	}
	s.decl.Members = slices.Insert(s.decl.Members, i, syntax.Member(d))
	return d.Vars[0]
}

// addClass gives the class a member class with a header and no members, and returns it, or nil as parse does.
func (s site) addClass(header string) *class {
	d, _ := s.member(s.marks() + header + " {}").(*syntax.ClassDecl)
	if d == nil {
		return nil
	}
	s.decl.Members = append(s.decl.Members, d)
	return s.nested(d)
}

// moved returns an initialiser as an expression that can stand anywhere: {1, 2} becomes new int[] {1, 2}.
func moved(init, typ syntax.Expr) syntax.Expr {
	if list, ok := init.(*syntax.ArrayInit); ok {
		if _, isArray := typ.(*syntax.ArrayType); isArray {
			return &syntax.NewArray{Span: list.Span, Type: typ, Init: list}
		}
	}
	return init
}

package notes

import (
	"bytes"
	"sort"

	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// firstTokenFrom returns the index of the first token that starts at or after pos.
func (in *File) firstTokenFrom(pos source.Pos) int {
	tokens := in.tokens()
	return sort.Search(len(tokens), func(i int) bool { return tokens[i].Start >= pos })
}

// nameToken returns the token with which n names something. A hole has none, nor has a node that the checker or Lombok made up.
func (in *File) nameToken(n syntax.Node) (syntax.Span, bool) {
	span := n.Where()
	i, written := 0, syntax.Hole
	switch n := n.(type) {
	case *syntax.Ident:
		i, written = in.firstTokenFrom(span.Start), n.Name
	case *syntax.Select:
		i, written = in.firstTokenFrom(span.End)-1, n.Name
	case *syntax.MethodRef:
		i, written = in.firstTokenFrom(span.End)-1, n.Name
	case *syntax.Call:
		i, written = in.firstTokenFrom(span.At)-1, n.Name
	case *syntax.Var:
		i, written = in.firstTokenFrom(span.At), n.Name
	case *syntax.MethodDecl:
		i, written = in.firstTokenFrom(span.At), n.Name
	case *syntax.EnumConstant:
		i, written = in.firstTokenFrom(n.NameAt), n.Name
	case *syntax.AnnotationArg:
		if !n.Implicit {
			i, written = in.firstTokenFrom(span.Start), n.Name
		}
	case *syntax.Labeled:
		i, written = in.firstTokenFrom(span.Start), n.Label
	case *syntax.Break, *syntax.Continue:
		i, written = in.firstTokenFrom(span.Start)+1, 0
	case *syntax.ConstructorCall:
		if span.Start < span.End {
			i, written = in.firstTokenFrom(span.At)-1, 0
		}
	case *syntax.New:
		i, written = in.firstTokenFrom(span.At), 0
	case *syntax.TypeParam:
		start := span.Start
		if len(n.Annotations) > 0 {
			start = n.Annotations[len(n.Annotations)-1].End
		}
		i, written = in.firstTokenFrom(start), n.Name
	case *syntax.ClassDecl:
		if i, written = in.firstTokenFrom(span.At), n.Name; n.Kind < syntax.AnonymousClass {
			i++ // past the keyword
		}
	}
	if tokens := in.tokens(); written != syntax.Hole && span.Start >= 0 && i >= 0 && i < len(tokens) && !in.isGenerated(n) {
		return tokens[i], true
	}
	return syntax.Span{}, false
}

// LastInside returns the last place of a caret that is inside n: before the semicolon or brace
// that closes it, if one is written. A case goes on to the token after it.
func (in *File) LastInside(n syntax.Node) source.Pos {
	end := n.Where().End
	if _, isCase := n.(*syntax.Case); isCase {
		if next := in.firstTokenFrom(end); next < len(in.tokens()) {
			return in.tokens()[next].Start - 1
		}
		return source.Pos(len(in.Tree.Source.Text))
	}
	if text := in.Tree.Source.Text[:end]; bytes.HasSuffix(text, []byte(";")) || bytes.HasSuffix(text, []byte("}")) {
		return end - 1
	}
	return end
}

package navigate

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"elvisc/check"
	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A CommentReference is one name in a tag of a documentation comment.
type CommentReference struct {
	Start   source.Pos
	Symbols []types.Symbol // several where it does not tell overloads apart
}

var (
	// The groups are a parameter; or a class, a member and its parameters.
	referenceTag = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`@param\s+<?([\pL\pN_$]+)|(?:@(?:link|linkplain|value|see|throws|exception)[\s*]+|\[)` +
			`([\pL\pN_$.]*)(?:#([\pL\pN_$]+)(\([^()]*\))?)?`)
	})
	dottedName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`[\pL_$][\pL\pN_$]*(?:\.[\pL_$][\pL\pN_$]*)*`) })
)

// A commentReader resolves the names in one comment.
type commentReader struct {
	*model.View
	worker *check.Worker
	scope  check.Scope
	found  []CommentReference
}

// ReferencesIn returns the names in the tags of a documentation comment that resolve.
func ReferencesIn(v *model.View, comment syntax.Span) []CommentReference {
	next := v.TokensFrom(comment.End)
	if len(next) == 0 {
		return nil
	}
	r := &commentReader{View: v, worker: v.Program.NewWorker(), scope: v.Info.ScopeAt(comment.End)}
	var params []source.Pos
	for _, n := range v.Around(next[0].Start) {
		switch n := n.(type) {
		case *syntax.ClassDecl:
			if params = parametersOf(v, n.TypeParams, n.Components); n.Start == next[0].Start {
				r.scope = v.Info.ScopeAt(n.End - 1)
			}
		case *syntax.MethodDecl:
			if !n.Compact {
				params = parametersOf(v, n.TypeParams, n.Params)
			}
		}
	}
	text := string(v.Source.Text[comment.Start:comment.End])
	for _, at := range referenceTag().FindAllStringSubmatchIndex(text, -1) {
		group := func(i int) (source.Pos, string) {
			return comment.Start + source.Pos(at[2*i]), text[max(at[2*i], 0):max(at[2*i+1], 0)]
		}
		if text[at[0]] == '[' && text[1] != '/' { // a link only in Markdown
			continue
		}
		if pos, word := group(1); word != "" {
			r.parameter(pos, word, params)
			continue
		}
		class := r.class(group(2))
		paramsPos, written := group(4)
		for _, part := range dottedName().FindAllStringIndex(written, -1) {
			r.class(paramsPos+source.Pos(part[0]), written[part[0]:part[1]])
		}
		if pos, member := group(3); member != "" && class != nil {
			r.member(pos, []*types.Class{class}, member, written)
		} else if _, qualifier := group(2); member != "" && qualifier == "" {
			r.member(pos, slices.Collect(r.scope.Classes()), member, written)
		}
	}
	return r.found
}

// parametersOf returns places in the names of a declaration's parameters.
func parametersOf(v *model.View, typeParams []*syntax.TypeParam, vars []*syntax.Var) (places []source.Pos) {
	for _, p := range typeParams {
		start, _ := model.NameRange(v.Source.Text, p.Start, p.End, p.Name.String())
		places = append(places, start)
	}
	for _, p := range vars {
		places = append(places, p.At)
	}
	return places
}

func (r *commentReader) parameter(pos source.Pos, word string, declared []source.Pos) {
	for _, at := range declared {
		if n, ok := r.Info.NameAt(at); ok && model.NameOf(n.Symbol) == word {
			r.found = append(r.found, CommentReference{pos, []types.Symbol{n.Symbol}})
		}
	}
}

// class resolves a dotted name, and notes each class in it.
func (r *commentReader) class(pos source.Pos, dotted string) (class *types.Class) {
	offset := 0
	for part := range strings.SplitSeq(dotted, ".") {
		n := name.Of(part)
		if class != nil {
			if class = class.Members().Class(n); class == nil {
				return nil
			}
		} else if offset == 0 && part != "" {
			_, meant := r.worker.Lookup(r.scope, n)
			class, _ = meant.(*types.Class)
		} else if p := r.Program.Universe.Package(r.Package.Module, name.Of(dotted[:max(offset-1, 0)])); p != nil && part != "" {
			class = p.Contents.Class(n)
		}
		if class != nil {
			r.found = append(r.found, CommentReference{pos + source.Pos(offset), []types.Symbol{class}})
		}
		offset += len(part) + 1
	}
	return class
}

// member notes what a name after # means in the first of some classes that has it. params is empty, or a list in parentheses.
func (r *commentReader) member(pos source.Pos, classes []*types.Class, word, params string) {
	n := name.Of(word)
	for _, class := range classes {
		var symbols []types.Symbol
		for _, a := range class.Ancestors() {
			if f := a.Class.Members().Field(n); f != nil && params == "" && symbols == nil {
				symbols = append(symbols, f)
			}
		}
		if symbols == nil && n == class.Header().Name { // a constructor
			symbols = append(symbols, class)
		}
		for _, m := range MethodsNamed(class, n) {
			if params == "" && (symbols == nil || isMethod(symbols[0])) || params != "" && spellsParameters(params, m) {
				symbols = append(symbols, m)
			}
		}
		if symbols != nil {
			r.found = append(r.found, CommentReference{pos, symbols})
			return
		}
	}
}

func isMethod(s types.Symbol) bool {
	_, ok := s.(*types.Method)
	return ok
}

// spellsParameters reports whether a list in parentheses has the simple name of the type of each of m's parameters.
func spellsParameters(list string, m *types.Method) bool {
	written := strings.FieldsFunc(strings.Trim(list, "() "), func(r rune) bool { return r == ',' })
	return slices.EqualFunc(written, m.Signature().Params, func(text string, t types.Type) bool {
		element := types.ElementType(t)
		return slices.ContainsFunc([]types.Type{element, types.Erase(element)}, func(spelt types.Type) bool {
			for range model.Occurrences([]byte(text), spelt.String()) {
				return true
			}
			return false
		})
	})
}

// symbolInComment returns what the name at pos means, if that is in a tag of a documentation comment.
func symbolInComment(v *model.View, pos source.Pos) types.Symbol {
	start, _ := model.WordAt(v.Source.Text, pos)
	for _, comment := range v.DocComments() {
		if comment.Start <= pos && pos <= comment.End {
			for _, ref := range ReferencesIn(v, comment) {
				if ref.Start == start {
					return ref.Symbols[0]
				}
			}
		}
	}
	return nil
}

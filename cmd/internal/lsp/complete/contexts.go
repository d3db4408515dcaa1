package complete

import (
	"slices"
	"strings"

	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/cmd/internal/lsp/stubs"
	"elvisc/frontend/parser"
	"elvisc/frontend/syntax"
)

// The keywords that may begin each kind of text.
const (
	primitives         = "boolean byte char double float int long short"
	modifiers          = "public protected private abstract static final sealed non-sealed strictfp"
	classKeywords      = "class interface enum record"
	memberKeywords     = modifiers + " " + classKeywords + " " + primitives + " void default native synchronized transient volatile"
	expressionKeywords = "new null true false switch"
	statementKeywords  = "if else for while do try catch finally return throw break continue case default yield assert synchronized final var " +
		classKeywords
	directiveKeywords = "requires exports opens uses provides transitive static to with"
)

// propose collects the candidates that the tokens before the word allow.
func (r *request) propose() {
	token, before := r.tokenBefore(r.pos, 1)
	path := r.holding(token)
	r.expected = r.expectationAt(r.pos)
	switch before {
	case ".", "::":
		r.proposeAfterDot(token, path)
	case "import", "package":
		r.addPackages("")
		if before == "import" {
			r.addKeywords("static module")
		}
	case "new":
		r.expected = r.expectationAt(token.Start)
		r.addClasses(classUse{creates: true})
		r.addKeywords(primitives)
	case "@":
		r.addClasses(classUse{only: func(c *types.Class) bool { return c.Is(types.AnnotationType) }})
		r.addKeywords("interface")
	case "implements":
		r.addClasses(classUse{prefers: func(c *types.Class) bool { return c.Is(types.Interface) }})
	case "throws":
		r.addClasses(r.throwables())
	case "extends", "super", "permits", "instanceof":
		r.addClasses(classUse{})
	case "break", "continue":
		r.addLabels(path)
	case "class", "interface", "enum":
	default:
		r.proposeName(token, before, path)
	}
}

func (r *request) throwables() classUse {
	return classUse{prefers: func(c *types.Class) bool { return c.IsSubclassOf(r.Program.Universe.Throwable.Class) }}
}

// proposeName is for a word that no dot and no telling keyword stands before.
func (r *request) proposeName(token syntax.Span, before string, path []syntax.Node) {
	_, second := r.tokenBefore(r.pos, 2)
	sameLine := r.Source.Line(token.Start) == r.Source.Line(r.pos)
	afterOperand := sameLine && (parser.IsIdentifier(before) && !isContextualKeyword(before) || slices.Contains(strings.Fields(primitives+" void ] ..."), before))
	class, inCode := r.enclosing()
	switch {
	case before == "static" && second == "import":
		r.addPackages("")
	case r.Tree.Module != nil && r.pos > r.Tree.Module.At:
		r.addKeywords(directiveKeywords)
		r.addPackages("")
	case afterOperand && second != "@" || sameLine && before == ">" && isTypeArguments(path):
		r.addVariableNames(path)
		if inCode {
			r.addKeywords("instanceof")
		} else {
			r.addKeywords("extends implements permits")
		}
	case before == "(" && second == "catch":
		r.addClasses(r.throwables())
	case r.addAnnotationElements(before, path), r.addCaseConstants(before, path):
	case inCode:
		r.addLocals()
		r.addMembersInScope()
		r.addClasses(classUse{score: classAsValueScore})
		r.addCodeKeywords(before)
	case class == nil:
		r.addKeywords("package import module " + modifiers + " " + classKeywords)
	default:
		if strings.Contains("{};", before) || slices.Contains(strings.Fields(modifiers+" Override"), before) {
			r.addOverrides()
		}
		r.addClasses(classUse{})
		r.addKeywords(memberKeywords + " throws")
	}
}

func isContextualKeyword(word string) bool {
	return word == "yield" || word == "when" || word == "sealed"
}

func isTypeArguments(path []syntax.Node) bool {
	_, ok := last(path).(*syntax.TypeApply)
	return ok
}

func last(path []syntax.Node) syntax.Node {
	if len(path) == 0 {
		return nil
	}
	return path[len(path)-1]
}

// enclosing returns the innermost class around the caret, and whether the caret is in its code and not among its declarations.
func (r *request) enclosing() (class *syntax.ClassDecl, inCode bool) {
	token, before := r.tokenBefore(r.pos, 1)
	for _, n := range r.holding(token) {
		if (before == "}" || before == ";" || before == ")") && n.Where().End == token.End && !r.isUnfinished(n) {
			break // the caret is after n
		}
		switch n := n.(type) {
		case *syntax.ClassDecl:
			class, inCode = n, false
		case *syntax.Block, *syntax.EnumConstant, *syntax.Lambda:
			inCode = true
		case *syntax.Annotation:
			inCode = inCode || token.Start >= n.Type.Where().End
		case *syntax.Var:
			inCode = inCode || n.Init != nil && token.Start > n.At
		}
	}
	return class, inCode
}

// isUnfinished reports whether n is a class or block whose closing brace is not written.
func (r *request) isUnfinished(n syntax.Node) bool {
	switch n := n.(type) {
	case *syntax.ClassDecl:
		return n.Kind == syntax.ImplicitClass || r.Source.Text[n.End-1] != '}'
	case *syntax.Block:
		return r.Source.Text[n.End-1] != '}'
	case *syntax.MethodDecl:
		return n.Body != nil && r.isUnfinished(n.Body)
	}
	return false
}

func (r *request) addKeywords(words string) {
	for word := range strings.FieldsSeq(words) {
		score := keywordScore
		if (word == "true" || word == "false") && r.expected.wants(r.Program.Universe, types.Boolean) {
			score += expectedScore
		}
		r.add(word, nil, score, func() protocol.CompletionItem { return protocol.CompletionItem{Kind: protocol.KeywordItem} })
	}
}

func (r *request) addCodeKeywords(before string) {
	r.addKeywords(expressionKeywords + " " + primitives)
	if !r.scope.IsStatic() {
		r.addKeywords("this super")
	}
	switch {
	case !r.expected.isValue || before == "(":
		r.addKeywords(statementKeywords)
	case before == ":": // of a ?: b
		r.addKeywords("throw")
	}
	if before == ")" {
		r.addKeywords("instanceof")
	}
}

func (r *request) addLabels(path []syntax.Node) {
	for _, n := range path {
		if s, ok := n.(*syntax.Labeled); ok {
			r.add(s.Label.String(), nil, 0, func() protocol.CompletionItem { return protocol.CompletionItem{Kind: protocol.VariableItem} })
		}
	}
}

// addVariableNames proposes names after a class type: list and arrayList after ArrayList<T>.
func (r *request) addVariableNames(path []syntax.Node) {
	written := last(path)
	if apply, ok := written.(*syntax.TypeApply); ok {
		written = apply.Type
	}
	e, ok := written.(syntax.Expr)
	if !ok {
		return
	}
	dotted := syntax.Dotted(e)
	class := dotted[strings.LastIndexByte(dotted, '.')+1:]
	for i := 0; i < len(class); i++ {
		isUpper := func(at int) bool { return class[at] >= 'A' && class[at] <= 'Z' }
		if isUpper(0) && isUpper(i) && (i == 0 || !isUpper(i-1)) {
			r.add(stubs.NameFor(class[i:]), nil, localScore, func() protocol.CompletionItem { return protocol.CompletionItem{Kind: protocol.VariableItem} })
		}
	}
}

// addAnnotationElements proposes the elements that an annotation lacks. It reports whether nothing else may stand here.
func (r *request) addAnnotationElements(before string, path []syntax.Node) bool {
	a, ok := last(path).(*syntax.Annotation)
	if !ok || before != "(" && before != "," {
		return false
	}
	class := r.classNamedBy(a.Type)
	if class == nil {
		return false
	}
	for _, m := range class.Members().Methods {
		if !slices.ContainsFunc(a.Args, func(arg syntax.AnnotationArg) bool { return arg.Name == m.Name && !arg.Implicit }) {
			r.add(m.Name.String(), m, localScore+expectedScore, func() protocol.CompletionItem {
				return protocol.CompletionItem{Kind: protocol.PropertyItem, Detail: simple.Type(m.Signature().Result), InsertText: m.Name.String() + " = "}
			})
		}
	}
	return before == ","
}

// addCaseConstants proposes the constants of an enum that a switch lacks. It reports whether the caret is at such a label.
func (r *request) addCaseConstants(before string, path []syntax.Node) bool {
	if before != "case" && before != "," {
		return false
	}
	if _, ok := last(path).(*syntax.Case); ok {
		path = path[:len(path)-1]
	}
	selector, cases := partsOfSwitch(last(path))
	if selector == nil {
		return false
	}
	t := r.Info.TypeOf(selector.X)
	if t == nil || types.ClassOf(t) == nil || !types.ClassOf(t).Is(types.Enum) {
		return false
	}
	taken := map[string]bool{}
	for _, c := range cases {
		for _, label := range c.Labels {
			taken[syntax.Dotted(label.Value)] = true
		}
	}
	for _, f := range types.ClassOf(t).Members().Fields {
		if f.Flags.Has(types.Enum) && !taken[f.Name.String()] {
			r.addField(f, f.Type, 0)
		}
	}
	return true
}

func partsOfSwitch(n syntax.Node) (*syntax.Paren, []*syntax.Case) {
	switch n := n.(type) {
	case *syntax.Switch:
		return n.Selector, n.Cases
	case *syntax.SwitchExpr:
		return n.Selector, n.Cases
	}
	return nil, nil
}

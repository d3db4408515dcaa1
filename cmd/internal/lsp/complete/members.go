package complete

import (
	"slices"
	"strconv"
	"strings"

	"elvisc/check"
	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/present"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

var simple = present.Namer(present.Simple)

// A memberUse says how the members of a listing would be named.
type memberUse struct {
	only      func(types.Flags) bool // nil for all
	onValue   bool                   // after an expression, where a static one is unlikely
	namesOnly bool                   // a method gets no parentheses
	score     float64
}

func isStatic(flags types.Flags) bool { return flags.Has(types.Static) }

// proposeAfterDot proposes the members of what stands before a dot or a double colon.
func (r *request) proposeAfterDot(dot syntax.Span, path []syntax.Node) {
	var receiver syntax.Expr
	use := memberUse{}
	switch n := last(path).(type) {
	case *syntax.Select:
		receiver = n.X
	case *syntax.Call:
		receiver = n.X
	case *syntax.MethodRef:
		receiver, use.namesOnly = n.X, true
	}
	if receiver == nil || receiver.Where().End > dot.Start {
		return
	}
	r.expected = r.expectationAt(receiver.Where().Start)
	classes := classUse{}
	_, first := r.tokenBefore(receiver.Where().Start, 1)
	isType := slices.Contains([]string{"new", "@", "extends", "implements", "throws", "permits", "instanceof", "import"}, first)
	if _, inImport := path[0].(*syntax.Import); inImport {
		use.namesOnly = true
	} else {
		classes.creates = first == "new"
	}
	x, class := r.Info.Expr(receiver), r.classNamedBy(receiver)
	written := r.Info.TypeOf(receiver)
	switch _, isReference := last(path).(*syntax.MethodRef); {
	case x != nil && !types.IsInvalid(written):
		use.onValue = true
		r.addMembers(r.withFields(r.worker.MembersOf(r.scope, x), !isReference), use)
	case isReference && (class != nil || written != nil && types.IsReference(written)):
		if written == nil || types.IsInvalid(written) {
			written = class.Raw()
		}
		r.addMembers(r.withFields(r.worker.MembersOfType(r.scope, written), false), use)
		r.addKeywords("new")
	case class != nil:
		r.addMemberClasses(class, classes)
		if use.only = isStatic; !isType {
			r.addMembers(r.worker.MembersOfType(r.scope, class.Raw()), use)
			r.addKeywordsAfter(class, use.namesOnly)
		}
	case written != nil && !types.IsInvalid(written):
		r.addKeywords("class")
	case syntax.Dotted(receiver) != "":
		r.addPackages(syntax.Dotted(receiver) + ".")
		r.addClassesOf(syntax.Dotted(receiver), classes)
	}
}

// withFields returns l without its fields if they are not wanted. If they are, it proposes the length of an array.
func (r *request) withFields(l check.Listing, wanted bool) check.Listing {
	if !wanted {
		l.Fields = nil
	} else if l.Site != nil && types.AsArray(l.Site) != nil {
		r.add("length", types.ArrayLength{}, ownScore+r.scoreOf("length", types.Int), func() protocol.CompletionItem {
			return protocol.CompletionItem{Kind: protocol.FieldItem, Detail: "int"}
		})
	}
	return l
}

// classNamedBy returns the class that a name means, or nil.
func (r *request) classNamedBy(e syntax.Expr) *types.Class {
	if n, ok := r.Info.NameAt(e.Where().End - 1); ok && n.End == e.Where().End {
		if class, isClass := n.Symbol.(*types.Class); isClass || n.Declaration == nil && r.Info.Expr(e) != nil {
			return class
		}
	}
	switch e := e.(type) { // the checker has not come here, as in an import that is not finished
	case *syntax.Ident:
		variable, typ := r.worker.Lookup(r.scope, e.Name)
		if class, ok := typ.(*types.Class); ok && variable == nil {
			return class
		}
	case *syntax.Select:
		if outer := r.classNamedBy(e.X); outer != nil {
			return outer.Members().Class(e.Name)
		} else if p := r.Program.Universe.Package(r.Package.Module, name.Of(syntax.Dotted(e.X))); p != nil && p.Name != 0 {
			return p.Contents.Class(e.Name)
		}
	}
	return nil
}

func (r *request) addKeywordsAfter(class *types.Class, inImport bool) {
	if inImport {
		return
	}
	r.addKeywords("class")
	for around := range r.scope.Classes() {
		if around == class {
			r.addKeywords("this")
		}
		if slices.ContainsFunc(around.Header().Interfaces, func(i *types.ClassType) bool { return i.Class == class }) {
			r.addKeywords("super")
		}
	}
}

// addMembers proposes the members of a listing. The overloads of a method are one item.
func (r *request) addMembers(l check.Listing, use memberUse) {
	scoreOf := func(flags types.Flags, owner *types.Class) float64 {
		score := use.score + ownerScore(l.Site, owner)
		if use.onValue && flags.Has(types.Static) {
			score += staticOnValueScore
		}
		return score
	}
	for _, f := range l.Fields {
		if use.only == nil || use.only(f.Flags) {
			r.addField(f, types.FieldType(l.Site, f), scoreOf(f.Flags, f.Owner))
		}
	}
	methods := slices.DeleteFunc(l.Methods, func(m *types.Method) bool {
		return use.only != nil && !use.only(m.Flags) || use.onValue && m.Flags.Has(types.Static) && m.Owner.Is(types.Interface)
	})
	for len(methods) > 0 {
		count := 1
		for count < len(methods) && methods[count].Name == methods[0].Name {
			count++
		}
		overloads := methods[:count]
		methods = methods[count:]
		var best *types.Method
		var bestScore float64
		for _, m := range overloads {
			result := types.MethodType(l.Site, m).Result
			if use.namesOnly {
				result = nil
			}
			score := scoreOf(m.Flags, m.Owner) + r.scoreOf(m.Name.String(), result) + flagScore(m.Flags)
			if best == nil || score > bestScore || score == bestScore && m.Arity < best.Arity {
				best, bestScore = m, score
			}
		}
		r.add(best.Name.String(), best, bestScore, func() protocol.CompletionItem { return r.methodItem(best, overloads, l.Site, use) })
	}
}

func (r *request) methodItem(m *types.Method, overloads []*types.Method, site types.Type, use memberUse) protocol.CompletionItem {
	sig := types.MethodType(site, m)
	params, result := "("+strings.Join(simple.Params(m, sig, present.ParamNames(m)), ", ")+")", simple.Type(sig.Result)
	if m.Name == name.Clone && types.AsArray(site) != nil {
		result = simple.Type(site)
	}
	if len(overloads) > 1 {
		params += diag.MoreOverloads.With(strconv.Itoa(len(overloads) - 1))
	}
	item := protocol.CompletionItem{
		Kind: protocol.MethodItem, Detail: result + " " + m.Name.String() + params,
		LabelDetails: &protocol.LabelDetails{Detail: params, Description: result},
	}
	switch {
	case use.namesOnly || r.isFollowedBy("("):
	case !slices.ContainsFunc(overloads, func(other *types.Method) bool { return other.Arity > 0 }):
		item.InsertText = m.Name.String() + "()"
	case r.client.Snippets:
		item = r.withCaret(item, m.Name.String()+"(", ")")
	}
	return item
}

func (r *request) addField(f *types.Field, t types.Type, score float64) {
	r.add(f.Name.String(), f, score+r.scoreOf(f.Name.String(), t)+flagScore(f.Flags), func() protocol.CompletionItem {
		kind := protocol.FieldItem
		if f.Flags.Has(types.Enum) {
			kind = protocol.EnumMemberItem
		} else if f.Flags.Has(types.Static) && f.Flags.Has(types.Final) {
			kind = protocol.ConstantItem
		}
		return variableItem(kind, t)
	})
}

func variableItem(kind protocol.CompletionKind, t types.Type) protocol.CompletionItem {
	return protocol.CompletionItem{Kind: kind, Detail: simple.Type(t), LabelDetails: &protocol.LabelDetails{Description: simple.Type(t)}}
}

// addLocals proposes the variables in scope, the nearest first.
func (r *request) addLocals() {
	score := localScore
	for s := range r.scope.Locals() {
		l, ok := s.(*types.Local)
		if !ok || r.isBeingDeclared(l) {
			continue
		}
		if meant, _ := r.worker.Lookup(r.scope, l.Name); meant == s {
			r.add(l.Name.String(), l, score+r.scoreOf(l.Name.String(), l.Type), func() protocol.CompletionItem {
				return variableItem(protocol.VariableItem, l.Type)
			})
			score = max(score-fartherScore, localScore/2)
		}
	}
}

// isBeingDeclared reports whether the caret is directly after the = that begins the initialiser of l.
func (r *request) isBeingDeclared(l *types.Local) bool {
	token, _ := r.tokenBefore(r.pos, 2)
	_, before := r.tokenBefore(r.pos, 1)
	return before == "=" && token.Start == l.Pos
}

// addMembersInScope proposes the fields and methods that a simple name can mean.
func (r *request) addMembersInScope() {
	fields, methods := map[name.Name]bool{}, map[name.Name]bool{}
	for s := range r.scope.Locals() {
		if l, ok := s.(*types.Local); ok {
			fields[l.Name] = true
		}
	}
	for depth, l := range r.worker.MembersInScope(r.scope) {
		l.Fields = slices.DeleteFunc(l.Fields, func(f *types.Field) bool { return fields[f.Name] })
		l.Methods = slices.DeleteFunc(l.Methods, func(m *types.Method) bool { return methods[m.Name] })
		for _, f := range l.Fields {
			fields[f.Name] = true
		}
		for _, m := range l.Methods {
			methods[m.Name] = true
		}
		r.addMembers(l, memberUse{score: inScopeScore - fartherScore*float64(min(depth, 3))})
	}
}

// Package describe tells the user about a symbol: its declaration and its documentation for a hover, and the overloads of a call.
package describe

import (
	"strings"

	"elvisc/check/doc"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/javadoc"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/present"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

var simple = present.Namer(present.Simple)

// A Description is what is shown of a symbol.
type Description struct {
	Code      string // its declaration
	Container string // the qualified name of its package or class
	Doc       string // as Markdown
}

// Markdown returns the whole of d.
func (d Description) Markdown() string {
	parts := []string{javadoc.Block(d.Code, "java")}
	if d.Container != "" {
		parts = append(parts, javadoc.Code(d.Container))
	}
	if d.Doc != "" {
		parts = append(parts, d.Doc)
	}
	return strings.Join(parts, "\n\n")
}

// Plain returns d for a client that shows no Markdown.
func (d Description) Plain() string {
	return strings.TrimSpace(d.Code + "\n" + d.Container + "\n\n" + javadoc.Unescape(d.Doc))
}

// Hover describes the name, or else the var or this, at pos. It returns false if there is none.
func Hover(v *model.View, pos source.Pos) (Description, protocol.Range, bool) {
	path := v.Around(pos)
	if len(path) == 0 {
		return Description{}, protocol.Range{}, false
	}
	node := path[len(path)-1]
	if n, ok := v.Info.NameAt(pos); ok {
		if node.Where().Start > n.Start {
			node = path[max(len(path)-2, 0)]
		}
		var use typed.Expr
		if e, ok := node.(syntax.Expr); ok {
			use = v.Info.Expr(e)
		}
		return Symbol(v, n.Symbol, use), v.Range(n.Start, n.End), true
	}
	if t := v.TypeOfKeyword(path); t != nil {
		d := Description{Code: simple.Type(t)}
		if c := types.ClassOf(t); c != nil {
			d.Container, d.Doc = c.Package.Name.String(), Doc(v, c)
		}
		return d, v.Range(node.Where().Start, node.Where().End), true
	}
	return Description{}, protocol.Range{}, false
}

// Symbol describes a symbol. If the expression that uses it is given, a member has the types that it has there.
func Symbol(v *model.View, s types.Symbol, use typed.Expr) Description {
	d := Description{Doc: Doc(v, s)}
	switch s := s.(type) {
	case *types.Class:
		d.Code, d.Container = simple.Class(s), strings.TrimSuffix(strings.TrimSuffix(s.QualifiedName(), s.String()), ".")
	case *types.Field:
		t := s.Type
		if ref, ok := use.(*typed.FieldRef); ok && ref.Field == s {
			t = ref.Type
		}
		d.Code, d.Container = simple.Field(s, t), s.Owner.QualifiedName()
	case *types.Method:
		flags := s.Flags
		if s.Owner.Is(types.Interface) {
			flags &^= types.Public | types.Abstract
		}
		d.Code, d.Container = present.Modifiers(flags)+simple.Method(s, signatureIn(use, s), ParamNames(v, s)), s.Owner.QualifiedName()
	case *types.Local:
		d.Code = present.Modifiers(s.Flags) + simple.Type(s.Type) + " " + s.Name.String()
	case *types.TypeVar:
		d.Code = "<" + simple.TypeParam(s) + ">"
	case *types.Label:
		d.Code = s.Name.String() + ":"
	case *types.Module:
		d.Code = "module " + s.Name
	case types.PackageName:
		d.Code = "package " + string(s)
	case types.ArrayLength:
		d.Code = "public final int length"
	}
	return d
}

// signatureIn returns the signature that m has in an expression: its invocation type, if that calls it (JLS 15.12.2.6).
func signatureIn(use typed.Expr, m *types.Method) *types.Signature {
	var invocation *typed.Invocation
	switch use := use.(type) {
	case *typed.Call:
		invocation = &use.Invocation
	case *typed.New:
		invocation = &use.Invocation
	case *typed.NullSafe:
		return signatureIn(use.Access, m)
	}
	if invocation == nil || invocation.Method != m || invocation.Signature == nil || len(invocation.Signature.Params) != m.Arity {
		return m.Signature()
	}
	return invocation.Signature
}

// Doc returns the documentation of a symbol as Markdown. A method inherits what it lacks from those that it overrides.
func Doc(v *model.View, s types.Symbol) string {
	comments := commentsOf(v, s)
	if m, ok := s.(*types.Method); ok && (len(comments) == 0 || strings.Contains(comments[0].Text, "{@inheritDoc")) {
		for _, overridden := range model.Overridden(m) {
			comments = append(comments, commentsOf(v, overridden)...)
		}
	}
	return javadoc.Markdown(comments...)
}

// commentsOf returns the comment of a symbol, if it has one.
func commentsOf(v *model.View, s types.Symbol) []doc.Comment {
	if field := v.Model.OriginField(s); field != nil {
		s = field
	}
	var extent types.Extent
	switch s := s.(type) {
	case *types.Class:
		extent = s.Header().Extent
	case *types.Field:
		extent = s.Extent
	case *types.Method:
		extent = s.Extent
	case types.PackageName:
		if p := v.Program.Universe.Package(v.Package.Module, name.Of(string(s))); p != nil && p.Info() != nil && p.Info().FromSource() {
			return commentsOf(v, p.Info())
		}
		return nil
	default:
		return nil
	}
	owner := model.OwnerOf(s)
	file := owner.Place().File
	if file == nil {
		text := v.LibraryText(owner)
		n, exact := text.Declaration(s)
		if !exact {
			return nil
		}
		file, extent = text.Tree.Source, types.Extent{Start: n.Where().Start, End: n.Where().End}
	}
	if comment, ok := doc.In(file).Of(extent); ok {
		return []doc.Comment{comment}
	}
	return nil
}

// ParamNames returns the names of m's parameters, from its source if its class file has none. It is nil if neither has.
func ParamNames(v *model.View, m *types.Method) []string {
	names := present.ParamNames(m)
	if names != nil || m.Arity == 0 || m.Owner.FromSource() {
		return names
	}
	n, _ := v.LibraryText(m.Owner).Declaration(m)
	if decl, ok := n.(*syntax.MethodDecl); ok && len(decl.Params) == m.Arity && decl.Params[0].Name.String() != "arg0" {
		for _, p := range decl.Params {
			names = append(names, p.Name.String())
		}
	}
	return names
}

// Package structure tells an editor how a file is built: its declarations, what can be folded, and what each name is.
package structure

import (
	"cmp"
	"slices"
	"strings"

	"elvisc/cmd/internal/lsp/fuzzy"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// maxFound bounds the answer to a search.
const maxFound = 200

// Symbols returns the declarations of a file, each with those inside it.
func Symbols(t *model.Text) []protocol.DocumentSymbol {
	symbols := []protocol.DocumentSymbol{}
	for _, class := range t.Tree.Classes {
		symbols = append(symbols, symbolsIn(t, class, nil)...)
	}
	if m := t.Tree.Module; m != nil && syntax.Dotted(m.Name) != "" {
		symbols = append(symbols, protocol.DocumentSymbol{
			Name: syntax.Dotted(m.Name), Kind: protocol.ModuleSymbol, Range: t.Range(m.Start, m.End),
			SelectionRange: t.Range(m.Name.Where().Start, m.Name.Where().End),
		})
	}
	return symbols
}

// symbolsIn returns the symbols of a member of owner, or of a top-level class.
func symbolsIn(t *model.Text, member syntax.Node, owner *syntax.ClassDecl) []protocol.DocumentSymbol {
	var symbols []protocol.DocumentSymbol
	for _, d := range declarationsOf(member, owner) {
		s := protocol.DocumentSymbol{Name: d.name.String(), Kind: d.kind, Detail: detailOf(t, d.node)}
		span := *d.node.Where()
		start, end := model.NameOfDeclaration(t.Source, d.node)
		s.Range, s.SelectionRange = t.Range(min(span.Start, start), max(span.End, end)), t.Range(start, end)
		if class, ok := d.node.(*syntax.ClassDecl); ok {
			for _, inner := range partsOf(class) {
				s.Children = append(s.Children, symbolsIn(t, inner, class)...)
			}
		} else {
			s.Children = localClassesIn(t, d.node)
		}
		symbols = append(symbols, s)
	}
	return symbols
}

// localClassesIn returns the symbols of the local and anonymous classes in a member.
func localClassesIn(t *model.Text, member syntax.Node) (symbols []protocol.DocumentSymbol) {
	names := map[*syntax.ClassDecl]string{}
	syntax.Inspect(member, func(n syntax.Node) bool {
		if creation, ok := n.(*syntax.New); ok && creation.Body != nil {
			names[creation.Body] = "new " + oneLine(t, creation.Type)
		}
		class, ok := n.(*syntax.ClassDecl)
		if ok {
			for _, s := range symbolsIn(t, class, nil) {
				s.Name = cmp.Or(names[class], s.Name, "{}")
				symbols = append(symbols, s)
			}
		}
		return !ok
	})
	return symbols
}

// A declaration is one name that a member declares.
type declaration struct {
	node syntax.Node
	name name.Name
	kind protocol.SymbolKind
}

func partsOf(class *syntax.ClassDecl) []syntax.Node {
	parts := make([]syntax.Node, 0, len(class.Components)+len(class.Members))
	for _, component := range class.Components {
		parts = append(parts, component)
	}
	for _, member := range class.Members {
		parts = append(parts, member)
	}
	return parts
}

func declarationsOf(member syntax.Node, owner *syntax.ClassDecl) []declaration {
	d := declaration{node: member}
	switch n := member.(type) {
	case *syntax.ClassDecl:
		kinds := [...]protocol.SymbolKind{
			syntax.InterfaceClass: protocol.InterfaceSymbol, syntax.AnnotationClass: protocol.InterfaceSymbol,
			syntax.EnumClass: protocol.EnumSymbol, syntax.RecordClass: protocol.StructSymbol, syntax.ImplicitClass: 0,
		}
		d.name, d.kind = n.Name, cmp.Or(kinds[n.Kind], protocol.ClassSymbol)
	case *syntax.MethodDecl:
		if d.name, d.kind = n.Name, protocol.MethodSymbol; n.Name == name.Init {
			d.name, d.kind = cmp.Or(owner.Name, name.Init), protocol.ConstructorSymbol
		}
	case *syntax.EnumConstant:
		d.name, d.kind = n.Name, protocol.EnumMemberSymbol
	case *syntax.Var:
		const constant = syntax.Static | syntax.Final
		if d.name, d.kind = n.Name, protocol.FieldSymbol; n.Flags&constant == constant || owner.Kind == syntax.InterfaceClass {
			d.kind = protocol.ConstantSymbol
		}
	case *syntax.VarDecl:
		var all []declaration
		for _, v := range n.Vars {
			all = append(all, declarationsOf(v, owner)...)
		}
		return all
	}
	if d.kind == 0 || d.name == syntax.Hole {
		return nil
	}
	return []declaration{d}
}

// detailOf returns the types of a method or variable, as they are written.
func detailOf(t *model.Text, n syntax.Node) string {
	switch n := n.(type) {
	case *syntax.Var:
		return oneLine(t, n.Type)
	case *syntax.MethodDecl:
		params := make([]string, len(n.Params))
		for i, p := range n.Params {
			params[i] = oneLine(t, p.Type)
		}
		if n.Result == nil {
			return "(" + strings.Join(params, ", ") + ")"
		}
		return "(" + strings.Join(params, ", ") + "): " + oneLine(t, n.Result)
	}
	return ""
}

func oneLine(t *model.Text, e syntax.Expr) string {
	if array, ok := e.(*syntax.ArrayType); ok { // whose brackets may stand after the variable's name
		return oneLine(t, array.Elem) + "[]"
	} else if e == nil {
		return ""
	}
	return strings.Join(strings.Fields(t.Spelling(e)), " ")
}

// Flatten returns symbols and all inside them as a list, for a client that takes no tree.
func Flatten(symbols []protocol.DocumentSymbol, uri protocol.URI, container string) []protocol.SymbolInformation {
	flat := []protocol.SymbolInformation{}
	for _, s := range symbols {
		flat = append(flat, protocol.SymbolInformation{Name: s.Name, Kind: s.Kind, Location: protocol.Location{URI: uri, Range: s.Range}, ContainerName: container})
		flat = append(flat, Flatten(s.Children, uri, s.Name)...)
	}
	return flat
}

// Search returns the classes and members of the workspace whose names fit a query, the best first.
// What stands before a dot in the query must be part of the name of the package or class.
func Search(m *model.Model, query string) ([]protocol.SymbolInformation, error) {
	texts, err := m.Texts(m.Modules()...)
	if err != nil {
		return nil, err
	}
	type match struct {
		declaration
		text      *model.Text
		container string
		rank      int
	}
	var matches []match
	dot := strings.LastIndexByte(query, '.')
	qualifier, typed := query[:max(dot, 0)], strings.TrimSpace(query[dot+1:])
	var search func(t *model.Text, member syntax.Node, owner *syntax.ClassDecl, container string)
	search = func(t *model.Text, member syntax.Node, owner *syntax.ClassDecl, container string) {
		for _, d := range declarationsOf(member, owner) {
			class, isClass := d.node.(*syntax.ClassDecl)
			fit := fuzzy.Match(typed, d.name.String())
			if rank := 2 * int(fit); fit != fuzzy.None && d.kind != protocol.ConstructorSymbol && strings.Contains(container, qualifier) {
				if isClass {
					rank++
				}
				matches = append(matches, match{d, t, container, rank})
			}
			if isClass {
				qualified := strings.TrimPrefix(container+"."+d.name.String(), ".")
				for _, inner := range partsOf(class) {
					search(t, inner, class, qualified)
				}
			}
		}
	}
	for _, t := range texts {
		for _, class := range t.Tree.Classes {
			search(t, class, nil, strings.ReplaceAll(t.Tree.PackageFolder(), "/", "."))
		}
	}
	slices.SortStableFunc(matches, func(a, b match) int { return cmp.Or(b.rank-a.rank, len(a.name.String())-len(b.name.String())) })
	found := []protocol.SymbolInformation{}
	for _, match := range matches[:min(len(matches), maxFound)] {
		place := protocol.Location{URI: m.URI(match.text.File.Path), Range: match.text.Range(model.NameOfDeclaration(match.text.Source, match.node))}
		found = append(found, protocol.SymbolInformation{Name: match.name.String(), Kind: match.kind, Location: place, ContainerName: match.container})
	}
	return found, nil
}

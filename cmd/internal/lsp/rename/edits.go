package rename

import (
	"cmp"
	"slices"

	"elvisc/check"
	"elvisc/check/inherit"
	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// editsOf returns the edits of one file, in order.
func (r *renaming) editsOf(v *model.View) []diag.Edit {
	var edits []diag.Edit
	for _, n := range v.Info.Names() {
		s := n.Symbol
		if m, ok := s.(*types.Method); ok && m.IsConstructor() && n.Declaration != nil {
			s = m.Owner
		}
		if model.NameOf(s) == r.from && r.keys[v.Key(s)] && !isStaticallyImported(v.Tree, n) {
			edits = append(edits, diag.Edit{Start: n.Start, End: n.End, Text: r.to})
		}
	}
	edits = slices.Concat(edits, r.staticImportEdits(v, len(edits) > 0), r.implicitElementEdits(v), r.commentEdits(v), r.derivedEdits(v))
	slices.SortFunc(edits, func(a, b diag.Edit) int { return cmp.Compare(a.Start, b.Start) })
	return slices.Compact(edits)
}

// isStaticallyImported reports whether n is the last name of a single-static import, which may stand for several members.
func isStaticallyImported(tree *syntax.File, n check.Name) bool {
	return slices.ContainsFunc(tree.Imports, func(i *syntax.Import) bool { return i.Static && !i.OnDemand && i.Name.Where().End == n.End })
}

// staticImportEdits changes each import that brings only what is renamed. Beside one that brings more, it adds another if that is needed.
func (r *renaming) staticImportEdits(v *model.View, isUsed bool) (edits []diag.Edit) {
	for _, decl := range v.Tree.Imports {
		last, ok := decl.Name.(*syntax.Select)
		if !ok || !decl.Static || decl.OnDemand || last.Name.String() != r.from {
			continue
		}
		qualifier, _ := v.Info.NameAt(last.X.Where().End - 1)
		class, ok := qualifier.Symbol.(*types.Class)
		if !ok {
			continue
		}
		members := importedMembers(v, class, last.Name)
		others := slices.DeleteFunc(slices.Clone(members), func(s types.Symbol) bool { return r.keys[v.Key(s)] })
		switch start, _ := model.WordAt(v.Source.Text, last.End); {
		case len(others) == len(members):
		case len(others) == 0:
			edits = append(edits, diag.Edit{Start: start, End: last.End, Text: r.to})
		case isUsed:
			edits = append(edits, diag.Edit{Start: decl.End, End: decl.End, Text: v.Newline() + "import static " + syntax.Dotted(last.X) + "." + r.to + ";"})
		}
	}
	return edits
}

// importedMembers returns what a single-static import in v brings (JLS 7.5.3).
func importedMembers(v *model.View, class *types.Class, n name.Name) (members []types.Symbol) {
	table := inherit.NewTable(v.Program.Universe)
	for _, f := range table.FieldsOf(class.Raw(), n) {
		members = append(members, f)
	}
	for _, m := range table.Methods(class, n) {
		members = append(members, m)
	}
	for _, a := range class.Ancestors() {
		if member := a.Class.Members().Class(n); member != nil {
			members = append(members, member)
			break
		}
	}
	return slices.DeleteFunc(members, func(s types.Symbol) bool {
		flags := model.FlagsOf(s)
		return !flags.Has(types.Static) || flags.Has(types.Private) || !flags.Has(types.Public) && model.OwnerOf(s).Package != v.Package
	})
}

// implicitElementEdits names the element in each @A(x), which can be left out only while it is called value (JLS 9.7.3).
func (r *renaming) implicitElementEdits(v *model.View) (edits []diag.Edit) {
	element, ok := r.symbol.(*types.Method)
	if !ok || element.Name != name.Value || !element.Owner.Is(types.AnnotationType) {
		return nil
	}
	syntax.InspectFile(v.Tree, func(n syntax.Node) bool {
		if a, ok := n.(*syntax.Annotation); ok && len(a.Args) == 1 && a.Args[0].Implicit {
			if named, ok := v.Info.NameAt(a.Type.Where().End - 1); ok && v.Key(named.Symbol) == v.Key(element.Owner) {
				at := a.Args[0].Value.Where().Start
				edits = append(edits, diag.Edit{Start: at, End: at, Text: r.to + " = "})
			}
		}
		return true
	})
	return edits
}

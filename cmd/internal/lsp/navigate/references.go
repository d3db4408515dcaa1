package navigate

import (
	"cmp"
	"context"
	"slices"

	"elvisc/check"
	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A Target is the symbols whose names are sought.
type Target struct {
	Keys  map[model.Key]bool
	words []string    // one of which a file must have to name any
	only  *model.File // the one file that can name them, if there is one
}

// TargetOf returns a symbol of v, with its family if it is a method or a record component.
func TargetOf(ctx context.Context, v *model.View, s types.Symbol) (Target, Family, error) {
	t := Target{Keys: map[model.Key]bool{v.Key(s): true}, words: []string{model.NameOf(s)}}
	owner := model.OwnerOf(s)
	switch s.(type) {
	case *types.Local, *types.Label, *types.TypeVar:
		t.only = v.File
	}
	method, _ := s.(*types.Method)
	if component := componentNamedBy(v, s); component != nil {
		t.Keys[v.Key(component)], t.only = true, nil
		for _, accessor := range component.Owner.Members().MethodsNamed(component.Name) {
			if accessor.Arity == 0 {
				method = accessor
			}
		}
	} else if model.FlagsOf(s).Has(types.Private) && owner != nil && owner.Place().File == v.Source {
		t.only = v.File
	}
	if method == nil {
		return t, nil, nil
	}
	family, err := FamilyOf(ctx, v.Model, method)
	for key := range family {
		t.Keys[key] = true
	}
	return t, family, err
}

// componentNamedBy returns the field of the record component that s stands for, or nil.
func componentNamedBy(v *model.View, s types.Symbol) *types.Field {
	switch s := s.(type) {
	case *types.Field:
		if s.Flags.Has(types.Record) {
			return s
		}
	case *types.Method:
		return model.ComponentOf(s)
	case *types.Local:
		declared, _ := v.Info.NameAt(s.Pos)
		if f, ok := declared.Symbol.(*types.Field); ok && f.Flags.Has(types.Record) {
			return f
		}
	}
	return nil
}

// Files returns the files that may name t.
func (t Target) Files(m *model.Model) ([]*model.File, error) {
	if t.only != nil {
		return []*model.File{t.only}, nil
	}
	texts, err := m.Texts(m.Modules()...)
	var files []*model.File
	for _, text := range texts {
		if text.MayMention(t.words...) {
			files = append(files, text.File)
		}
	}
	return files, err
}

// NamesIn returns the names of v that mean t.
func (t Target) NamesIn(v *model.View) []check.Name {
	if v.Info == nil {
		return nil
	}
	return slices.DeleteFunc(v.Info.Names(), func(n check.Name) bool {
		return !slices.Contains(t.words, model.NameOf(n.Symbol)) || !t.Keys[v.Key(n.Symbol)]
	})
}

// References returns the names in the workspace that mean what the one at pos means, or a method of its family.
func References(ctx context.Context, v *model.View, pos source.Pos, withDeclarations bool) ([]protocol.Location, error) {
	n, ok := v.Info.NameAt(pos)
	if !ok {
		return nil, nil
	}
	target, _, err := TargetOf(ctx, v, n.Symbol)
	if err != nil {
		return nil, err
	}
	files, err := target.Files(v.Model)
	if err != nil {
		return nil, err
	}
	if !slices.Contains(files, v.File) { // the source of a library
		files = append(files, v.File)
	}
	var found []protocol.Location
	for _, f := range files {
		other, err := v.Model.View(f)
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return nil, err
		}
		for _, n := range target.NamesIn(other) {
			if withDeclarations || n.Declaration == nil {
				found = append(found, protocol.Location{URI: v.Model.URI(f.Path), Range: other.Range(n.Start, n.End)})
			}
		}
	}
	return found, nil
}

// Highlights returns the names in v that mean what the one at pos means.
func Highlights(v *model.View, pos source.Pos) []protocol.Highlight {
	at, ok := v.Info.NameAt(pos)
	if !ok {
		return nil
	}
	written := writtenNames(v.Tree)
	var found []protocol.Highlight
	for _, n := range (Target{Keys: map[model.Key]bool{v.Key(at.Symbol): true}, words: []string{model.NameOf(at.Symbol)}}).NamesIn(v) {
		kind := protocol.TextHighlight
		switch n.Symbol.(type) {
		case *types.Local, *types.Field:
			if kind = protocol.ReadHighlight; written[n.End] || n.Declaration != nil {
				kind = protocol.WriteHighlight
			}
		}
		found = append(found, protocol.Highlight{Range: v.Range(n.Start, n.End), Kind: kind})
	}
	return found
}

// writtenNames returns the ends of the names that are assigned to.
func writtenNames(tree *syntax.File) map[source.Pos]bool {
	ends := map[source.Pos]bool{}
	syntax.InspectFile(tree, func(n syntax.Node) bool {
		if e, ok := n.(syntax.Expr); ok && syntax.ChangedBy(e) != nil {
			ends[syntax.Unparen(syntax.ChangedBy(e)).Where().End] = true
		}
		return true
	})
	return ends
}

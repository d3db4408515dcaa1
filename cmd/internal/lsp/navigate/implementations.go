package navigate

import (
	"context"
	"slices"

	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/present"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

// maxFromLibraries bounds the implementations in libraries, each of which is written to a file.
const maxFromLibraries = 100

// Implementations returns the subclasses of the class at pos, or the methods with a body that override the
// one at pos. Those in the workspace come first. For a symbol of a library, the libraries are searched too.
func Implementations(ctx context.Context, v *model.View, pos source.Pos) ([]protocol.Location, error) {
	n, ok := v.Info.NameAt(pos)
	method, _ := n.Symbol.(*types.Method)
	if _, isClass := n.Symbol.(*types.Class); !ok || !isClass && method == nil {
		return nil, nil
	}
	m := v.Model
	owner, key := m.Key(model.OwnerOf(n.Symbol)), m.Key(n.Symbol)
	seen := map[model.Key]bool{key: true}
	var found []types.Symbol
	subclasses := []string{model.NameOf(model.OwnerOf(n.Symbol))}
	visit := func(c *types.Class) {
		if !slices.ContainsFunc(c.Ancestors(), func(a *types.ClassType) bool { return m.Key(a.Class) == owner }) {
			return
		}
		subclasses = append(subclasses, model.NameOf(c))
		var s types.Symbol = c
		if method != nil {
			s = implementationIn(m, c, method.Name, key)
		}
		if s != nil && !seen[m.Key(s)] {
			seen[m.Key(s)], found = true, append(found, s)
		}
	}
	if err := EachClass(ctx, m, func(t *model.Text) bool { return t.MayMention(subclasses...) }, visit); err != nil {
		return nil, err
	}
	v, err := m.View(v.File) // whose symbols the search has outdated
	if err != nil || v.Info == nil {
		return nil, err
	}
	if owner.Path == "" && !present.IsObject(model.OwnerOf(n.Symbol)) {
		limit := len(found) + maxFromLibraries
		if err := eachLibraryClass(ctx, v, func(c *types.Class) bool { visit(c); return len(found) < limit }); err != nil {
			return nil, err
		}
	}
	return Locate(v, found...)
}

// implementationIn returns the method with a body that c has for the one with a key, or nil.
func implementationIn(m *model.Model, c *types.Class, n name.Name, key model.Key) types.Symbol {
	methods := MethodsNamed(c, n)
	sought := slices.IndexFunc(methods, func(method *types.Method) bool { return m.Key(method) == key })
	for _, method := range methods {
		if sought >= 0 && model.CanOverride(method) && !method.Flags.Has(types.Abstract) && types.Overrides(method, methods[sought], c) &&
			!methods[sought].Owner.IsSubclassOf(method.Owner) {
			return method
		}
	}
	return nil
}

// eachLibraryClass visits the top-level and member classes of the packages that v can name, for as long as visit holds.
func eachLibraryClass(ctx context.Context, v *model.View, visit func(*types.Class) bool) error {
	for pkg, names := range v.Packages() {
		for _, n := range names {
			top := pkg.Contents.Class(name.Of(n))
			if top == nil || top.FromSource() {
				continue
			}
			for _, c := range model.AppendWithMembers(nil, top) {
				if !visit(c) {
					return nil
				}
			}
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

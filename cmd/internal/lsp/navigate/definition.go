// Package navigate leads from a name to other places: its declaration, that of its type, its implementations and its uses.
package navigate

import (
	"elvisc/check"
	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// Definition returns where the name at pos is declared. From a method that overrides others, it leads to the nearest of those.
func Definition(v *model.View, pos source.Pos) ([]protocol.Location, error) {
	n, ok := v.Info.NameAt(pos)
	if !ok {
		if s := symbolInComment(v, pos); s != nil {
			return Locate(v, s)
		}
		return TypeDefinition(v, pos)
	}
	if m, isMethod := n.Symbol.(*types.Method); isMethod && n.Declaration != nil {
		if overridden := model.Overridden(m); len(overridden) > 0 {
			return Locate(v, overridden[0])
		}
	}
	return Locate(v, symbolMeant(v, n))
}

// symbolMeant returns the symbol of a name, but for the class in a creation, where it is the constructor if one is written.
func symbolMeant(v *model.View, n check.Name) types.Symbol {
	path := v.Around(n.Start)
	for i := len(path) - 1; i >= 0; i-- {
		switch node := path[i].(type) {
		case *syntax.Ident, *syntax.Select, *syntax.TypeApply, *syntax.AnnotatedType:
		case *syntax.New:
			if call := v.Info.Call(node); call != nil && call.Method != nil && types.Symbol(call.Method.Owner) == n.Symbol &&
				i+1 < len(path) && path[i+1] == syntax.Node(node.Type) {
				return call.Method
			}
			return n.Symbol
		default:
			return n.Symbol
		}
	}
	return n.Symbol
}

// TypeDefinition returns where the class of the variable, result or keyword at pos is declared.
func TypeDefinition(v *model.View, pos source.Pos) ([]protocol.Location, error) {
	path := v.Around(pos)
	t := v.TypeOfKeyword(path)
	if n, ok := v.Info.NameAt(pos); ok {
		switch s := n.Symbol.(type) {
		case *types.Local:
			t = s.Type
		case *types.Field:
			t = s.Type
		case *types.Method:
			if t = s.Signature().Result; s.IsConstructor() {
				t = s.Owner.Raw()
			}
		default:
			return Locate(v, s)
		}
		if e, ok := path[len(path)-1].(syntax.Expr); ok && e.Where().Start <= n.Start && v.Info.TypeOf(e) != nil {
			t = v.Info.TypeOf(e) // which has the type arguments filled in
		}
	}
	if t == nil {
		return nil, nil
	}
	if typeVar, ok := types.ElementType(t).(*types.TypeVar); ok && typeVar.Captured == nil {
		return Locate(v, typeVar)
	}
	var classes []types.Symbol
	for _, bound := range types.ClassBounds(types.ElementType(t)) {
		classes = append(classes, bound.Class)
	}
	return Locate(v, classes...)
}

// Locate returns the names that declare symbols of v. For that of a library, it writes the text to a file.
func Locate(v *model.View, symbols ...types.Symbol) ([]protocol.Location, error) {
	var found []protocol.Location
	for _, s := range symbols {
		file, start, end := v.Model.Origin(s)
		if file == nil {
			file, start, end = model.Declaration(s)
		}
		switch owner := model.OwnerOf(s); {
		case file != nil:
		case owner != nil && !owner.Is(types.Missing):
			text := v.LibraryText(owner)
			if err := text.Write(); err != nil {
				return nil, err
			}
			node, _ := text.Declaration(s)
			file = text.Tree.Source
			start, end = model.NameOfDeclaration(file, node)
		default:
			file, start, end = otherDeclaration(v, s)
		}
		if file != nil {
			found = append(found, v.Model.Location(file, start, end))
		}
	}
	return found, nil
}

// otherDeclaration is model.Declaration for a symbol that is no class and no member.
func otherDeclaration(v *model.View, s types.Symbol) (file *source.File, start, end source.Pos) {
	if n, ok := v.Info.Declaration(s); ok {
		return v.Source, n.Start, n.End
	}
	if module, ok := s.(*types.Module); ok && module.Declared.File != nil {
		start, end = model.WordAt(module.Declared.File.Text, module.Declared.Pos)
		return module.Declared.File, start, end
	}
	if typeVar, ok := s.(*types.TypeVar); ok && types.FileOf(s) != nil {
		start, end = model.WordAt(types.FileOf(s).Text, typeVar.Pos)
		return types.FileOf(s), start, end
	}
	return nil, 0, 0
}

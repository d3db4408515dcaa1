package imports

import (
	"cmp"
	"slices"
	"strings"

	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/navigate"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// Candidates returns the classes that an import could give for a simple name at pos, the likeliest first.
func Candidates(v *model.View, pos source.Pos, simple name.Name) []*types.Class {
	u, worker, scope := v.Program.Universe, v.Program.NewWorker(), v.Info.ScopeAt(pos)
	var found []*types.Class
	for _, dotted := range u.PackagesWith(v.Package.Module, simple) {
		if c := u.Package(v.Package.Module, name.Of(dotted)).Contents.Class(simple); c != nil && worker.CanName(scope, c) {
			found = append(found, c)
		}
	}
	slices.SortStableFunc(found, func(a, b *types.Class) int {
		return Likelihood(b.Package, v.Package) - Likelihood(a.Package, v.Package)
	})
	return found
}

// Unresolved returns the simple names outside the imports that mean nothing, neither a variable nor a class nor a package.
func Unresolved(v *model.View) (names []*syntax.Ident) {
	worker := v.Program.NewWorker()
	inspectCode(v.Tree, func(n syntax.Node) {
		id, ok := n.(*syntax.Ident)
		if !ok || id.Name == syntax.Hole || id.Start < 0 {
			return
		}
		meant, _ := v.Info.NameAt(id.Start)
		if _, isPackage := meant.Symbol.(types.PackageName); meant.Symbol == nil || isPackage && id.Name.String()[0] <= 'Z' {
			if variable, typ := worker.Lookup(v.Info.ScopeAt(id.Start), id.Name); variable == nil && typ == nil {
				names = append(names, id)
			}
		}
	})
	return names
}

// inspectCode visits all nodes but those of the imports.
func inspectCode(tree *syntax.File, visit func(syntax.Node)) {
	syntax.InspectFile(tree, func(n syntax.Node) bool {
		_, isImport := n.(*syntax.Import)
		if !isImport {
			visit(n)
		}
		return !isImport
	})
}

// A line is one import, with the comment after it.
type line struct {
	isStatic bool
	name     string
	text     string
}

// A group is imports with neither an empty line nor a comment of its own between them.
type group struct {
	start, end source.Pos
	lines      []line
}

// Organise returns the edits that drop the unused imports of a file without syntax errors, add each
// missing one that has no rival, and sort them. Groups and comments stay as they are.
func Organise(v *model.View) []diag.Edit {
	var missing []string
	seen := map[name.Name]bool{}
	for _, id := range Unresolved(v) {
		if !seen[id.Name] {
			seen[id.Name] = true
			if found := Candidates(v, id.Start, id.Name); len(found) == 1 {
				missing = append(missing, found[0].QualifiedName())
			}
		}
	}
	if len(v.Tree.Imports) == 0 {
		return Add(v.Text, missing...)
	}
	groups := groupsOf(v, usesOf(v))
	for _, qualified := range missing {
		nearness := func(g *group) (most int) {
			for _, l := range g.lines {
				if !l.isStatic {
					most = max(most, 1+sharedParts(l.name, qualified))
				}
			}
			return most
		}
		nearest := slices.MaxFunc(groups, func(a, b *group) int { return nearness(a) - nearness(b) })
		nearest.lines = append(nearest.lines, line{name: qualified, text: "import " + qualified + ";"})
	}
	var edits []diag.Edit
	for _, g := range groups {
		if edit := g.edit(v.Text); edit.Text != string(v.Source.Text[edit.Start:edit.End]) {
			edits = append(edits, edit)
		}
	}
	return edits
}

// groupsOf returns the groups, each with those of its imports that are needed and not repeated.
func groupsOf(v *model.View, used uses) (groups []*group) {
	seen := map[line]bool{}
	for _, decl := range v.Tree.Imports {
		end := endOfLine(v.Text, decl.End)
		var gap string
		if len(groups) > 0 {
			gap = string(v.Source.Text[groups[len(groups)-1].end:decl.Start])
		}
		if len(groups) == 0 || strings.TrimSpace(gap) != "" || strings.Count(gap, v.Newline()) > 1 {
			groups = append(groups, &group{start: decl.Start})
		}
		g, l := groups[len(groups)-1], line{isStatic: decl.Static, name: syntax.Dotted(decl.Name)}
		if g.end = end; decl.OnDemand {
			l.name += ".*"
		} else if decl.IsModule {
			l.name = " " + l.name
		}
		if !seen[l] && used.need(v, decl) {
			seen[l], l.text = true, string(v.Source.Text[decl.Start:end])
			g.lines = append(g.lines, l)
		}
	}
	return groups
}

func (g *group) edit(t *model.Text) diag.Edit {
	if len(g.lines) == 0 {
		rest := string(t.Source.Text[g.end:])
		return diag.Edit{Start: g.start, End: g.end + source.Pos(len(rest)-len(strings.TrimLeft(rest, " \t\r\n")))}
	}
	rank := func(l line) int { // static ones stay before or after the others
		if l.isStatic == g.lines[0].isStatic {
			return 0
		}
		return 1
	}
	var texts []string
	for _, l := range slices.SortedStableFunc(slices.Values(g.lines), func(a, b line) int { return cmp.Or(rank(a)-rank(b), cmp.Compare(a.name, b.name)) }) {
		texts = append(texts, l.text)
	}
	text := strings.Join(texts, t.Newline())
	if _, lineEnd := t.Source.LineAt(g.end); lineEnd > g.end && strings.Contains(texts[len(texts)-1], "//") {
		text += t.Newline() // or the comment would take in the code after it
	}
	return diag.Edit{Start: g.start, End: g.end, Text: text}
}

// uses is what the simple names of a file are, and mean.
type uses struct {
	names     map[name.Name]bool // in code or in a documentation comment
	symbols   []types.Symbol
	hasErrors bool // so that what some name means may not be known
}

func usesOf(v *model.View) uses {
	u := uses{names: map[name.Name]bool{}}
	u.hasErrors = slices.ContainsFunc(v.Diagnostics, func(d *diag.Diagnostic) bool { return d.Code.Severity == diag.Error })
	worker := v.Program.NewWorker()
	note := func(n name.Name, pos source.Pos) {
		if meant, ok := v.Info.NameAt(pos); ok && model.OwnerOf(meant.Symbol) != nil {
			u.symbols = append(u.symbols, meant.Symbol)
		} else if !ok { // Lombok takes some names out before they are checked, such as val
			if _, typ := worker.Lookup(v.Info.ScopeAt(pos), n); model.OwnerOf(typ) != nil {
				u.symbols = append(u.symbols, typ)
			}
		}
		u.names[n] = true
	}
	inspectCode(v.Tree, func(n syntax.Node) {
		if id, ok := n.(*syntax.Ident); ok {
			note(id.Name, id.Start)
		} else if call, ok := n.(*syntax.Call); ok && call.X == nil {
			note(call.Name, call.NameAt)
		}
	})
	for _, comment := range v.DocComments() {
		for _, ref := range navigate.ReferencesIn(v, comment) {
			if c, ok := ref.Symbols[0].(*types.Class); ok && v.Source.Text[ref.Start-1] != '.' {
				u.names[c.Header().Name], u.symbols = true, append(u.symbols, c)
			}
		}
	}
	return u
}

// need reports whether the file may need an import.
func (u uses) need(v *model.View, decl *syntax.Import) bool {
	last, isQualified := decl.Name.(*syntax.Select)
	switch {
	case decl.IsModule || decl.OnDemand && u.hasErrors:
		return true
	case !decl.OnDemand:
		return !isQualified || u.names[last.Name]
	}
	from, _ := v.Info.NameAt(decl.Name.Where().End - 1)
	class, ofClass := from.Symbol.(*types.Class)
	return slices.ContainsFunc(u.symbols, func(s types.Symbol) bool {
		owner := model.OwnerOf(s)
		if c, isClass := s.(*types.Class); isClass && c.Header().Outer == nil {
			return !ofClass && c.Package.Name.String() == syntax.Dotted(decl.Name)
		} else if isClass {
			owner = c.Header().Outer
		}
		return ofClass && class.IsSubclassOf(owner)
	})
}

// Package imports edits the import declarations of a checked file: it adds those that new code needs, and tidies them.
package imports

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"elvisc/check"
	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// An Adder spells classes for code at one place, and collects the imports which that takes.
type Adder struct {
	view   *model.View
	worker *check.Worker
	scope  check.Scope
	added  map[name.Name]*types.Class
}

// NewAdder returns an Adder for a scope of v.
func NewAdder(v *model.View, worker *check.Worker, scope check.Scope) *Adder {
	return &Adder{v, worker, scope, map[name.Name]*types.Class{}}
}

// Name returns the shortest spelling of c. A top-level class is imported, unless its simple name means another.
func (a *Adder) Name(c *types.Class) string {
	h := c.Header()
	switch _, meant := a.worker.Lookup(a.scope, h.Name); {
	case meant == types.Symbol(c) || c.Is(types.LocalClass) || a.added[h.Name] == c:
		return h.Name.String()
	case h.Outer != nil:
		return a.Name(h.Outer) + "." + h.Name.String()
	case meant != nil || a.added[h.Name] != nil || c.Package.Name == 0:
		return c.QualifiedName()
	}
	a.added[h.Name] = c
	return h.Name.String()
}

// Edits returns those that add the imports.
func (a *Adder) Edits() []diag.Edit {
	var names []string
	for c := range maps.Values(a.added) {
		names = append(names, c.QualifiedName())
	}
	return Add(a.view.Text, names...)
}

// Add returns the edits that import classes by their qualified names, each where it belongs in the order of those that are there.
func Add(t *model.Text, names ...string) []diag.Edit {
	if len(names) == 0 {
		return nil
	}
	slices.Sort(names)
	nl := t.Newline()
	plain := slices.DeleteFunc(slices.Clone(t.Tree.Imports), func(i *syntax.Import) bool { return i.Static || i.IsModule })
	if len(plain) == 0 {
		return []diag.Edit{firstImports(t, "import "+strings.Join(names, ";"+nl+"import ")+";")}
	}
	var edits []diag.Edit
	for _, qualified := range names {
		// Imports are often in groups, each sorted by itself, so the nearest in spelling shows the place.
		nearest := plain[0]
		for _, other := range plain {
			dotted := syntax.Dotted(other.Name)
			by := cmp.Compare(sharedParts(dotted, qualified), sharedParts(syntax.Dotted(nearest.Name), qualified))
			if by > 0 || by == 0 && dotted < qualified {
				nearest = other
			}
		}
		edit := diag.Edit{Start: nearest.Start, End: nearest.Start, Text: "import " + qualified + ";" + nl}
		if syntax.Dotted(nearest.Name) < qualified {
			end := endOfLine(t, nearest.End)
			edit = diag.Edit{Start: end, End: end, Text: nl + "import " + qualified + ";"}
		}
		if last := len(edits) - 1; last >= 0 && edits[last].Start == edit.Start {
			edits[last].Text += edit.Text
		} else {
			edits = append(edits, edit)
		}
	}
	return edits
}

// firstImports returns the edit that puts lines where the first imports of classes go.
func firstImports(t *model.Text, lines string) diag.Edit {
	nl := t.Newline()
	switch {
	case len(t.Tree.Imports) > 0:
		end := endOfLine(t, t.Tree.Imports[len(t.Tree.Imports)-1].End)
		return diag.Edit{Start: end, End: end, Text: nl + nl + lines}
	case t.Tree.Package != nil:
		end := endOfLine(t, t.Tree.Package.End)
		return diag.Edit{Start: end, End: end, Text: nl + nl + lines}
	}
	return diag.Edit{Text: lines + nl + nl}
}

// endOfLine returns the end of the line of pos if only a // comment follows there, and else pos.
func endOfLine(t *model.Text, pos source.Pos) source.Pos {
	if _, end := t.Source.LineAt(pos); end > pos && strings.HasPrefix(strings.TrimSpace(string(t.Source.Text[pos:end])), "//") {
		return end
	}
	return pos
}

func sharedParts(a, b string) (count int) {
	for i := 0; i < min(len(a), len(b)) && a[i] == b[i]; i++ {
		if a[i] == '.' {
			count++
		}
	}
	return count
}

// Likelihood says how likely it is that a class of a package is the one meant by its simple name, from 0 to 4.
func Likelihood(pkg *types.Package, from *types.Package) int {
	dotted := pkg.Name.String()
	hasPrefix := func(prefixes ...string) bool {
		return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(dotted+".", prefix+".") })
	}
	switch {
	case pkg == from || dotted == "java.lang" || dotted == "java.util":
		return 4
	case sharedParts(dotted+".", from.Name.String()+".") >= 2 || hasPrefix("java.util", "java.io", "java.nio", "java.time", "java.math"):
		return 3
	case hasPrefix("sun", "com.sun", "jdk") || strings.Contains(dotted+".", ".internal."):
		return 0
	case hasPrefix("java.awt", "javax", "org.w3c", "org.xml", "org.ietf", "java.sql", "java.rmi", "java.lang.classfile"):
		return 1
	}
	return 2
}

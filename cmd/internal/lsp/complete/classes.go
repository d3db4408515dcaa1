package complete

import (
	"cmp"
	"slices"
	"strings"

	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/fuzzy"
	"elvisc/cmd/internal/lsp/imports"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/frontend/name"
)

// Of the classes of all packages whose names fit, so many are loaded, and so many proposed.
const (
	maxLoaded   = 300
	maxImported = 50
)

// A classUse says which classes may stand at the caret.
type classUse struct {
	only, prefers func(*types.Class) bool // either may be nil
	score         float64
	creates       bool // after new
}

// addClasses proposes the classes and type variables in scope, and the classes that an import would bring.
func (r *request) addClasses(use classUse) {
	r.incomplete = true
	seen := map[*types.Class]bool{}
	add := func(c *types.Class, score float64) (added bool) {
		if c == nil || seen[c] {
			return false
		}
		seen[c] = true
		return r.addClass(c, use, score, func() (string, []protocol.TextEdit) {
			adder := imports.NewAdder(r.View, r.worker, r.scope)
			return adder.Name(c), r.editsElsewhere(adder.Edits())
		})
	}
	for s := range r.scope.Locals() {
		if v, ok := s.(*types.TypeVar); ok && use.only == nil && !use.creates {
			r.add(v.Name.String(), v, nearClassScore, func() protocol.CompletionItem { return protocol.CompletionItem{Kind: protocol.TypeParameterItem} })
		} else if c, ok := s.(*types.Class); ok {
			add(c, nearClassScore)
		}
	}
	for around := range r.scope.Classes() {
		for _, a := range around.Ancestors() {
			for _, member := range a.Class.Members().Classes {
				add(member.Class, nearClassScore)
			}
		}
	}
	for _, n := range r.names {
		if c, ok := n.Symbol.(*types.Class); ok && !seen[c] && !c.Is(types.LocalClass) {
			add(c, nearClassScore)
		}
	}
	for _, t := range r.expected.types {
		if c, ok := t.(*types.ClassType); ok {
			add(c.Class, nearClassScore)
		}
	}
	count := 0
	for _, listed := range r.listedClasses(use) {
		if add(listed.pkg.Contents.Class(name.Of(listed.name)), listed.score) {
			if count++; count == maxImported {
				break
			}
		}
	}
}

// A listedClass is one of which only the name is known.
type listedClass struct {
	pkg   *types.Package
	name  string
	score float64
	order float64
}

// listedClasses returns the likeliest of the top-level classes whose names fit. With nothing typed, they are those of the nearest packages.
func (r *request) listedClasses(use classUse) []listedClass {
	var found []listedClass
	for pkg, names := range r.Packages() {
		likelihood := imports.Likelihood(pkg, r.Package)
		if r.typed == "" && likelihood < 4 {
			continue
		}
		score := farClassScore + packageScore*float64(likelihood)
		for _, n := range names {
			if fit := fuzzy.Match(r.typed, n); fit != fuzzy.None {
				found = append(found, listedClass{pkg, n, score, score + fitScores[fit] + use.guess(n, r.expected)})
			}
		}
	}
	slices.SortStableFunc(found, func(a, b listedClass) int { return cmp.Or(cmp.Compare(b.order, a.order), len(a.name)-len(b.name)) })
	return found[:min(len(found), maxLoaded)]
}

// guess scores a class that is not loaded by its name: an ArrayList is likely to be a List.
func (use classUse) guess(simple string, expected expectation) float64 {
	for _, t := range expected.types {
		if c := types.ClassOf(t); use.creates && c != nil && strings.HasSuffix(simple, c.String()) {
			return expectedScore
		}
	}
	return 0
}

// addClass proposes a class, if it may stand here. spell returns how it is written, and the edits which that takes.
func (r *request) addClass(c *types.Class, use classUse, score float64, spell func() (string, []protocol.TextEdit)) (added bool) {
	simpleName := model.NameOf(c)
	if simpleName == "" || fuzzy.Match(r.typed, simpleName) == fuzzy.None || !r.worker.CanName(r.scope, c) || use.only != nil && !use.only(c) {
		return false
	}
	score += use.score + r.usageScore(simpleName) + flagScore(c.Header().Flags)
	switch isExpected := r.expected.wantsClass(c); {
	case use.prefers != nil && use.prefers(c), use.creates && isExpected:
		score += expectedScore
	case isExpected && c.Is(types.Enum):
		score += expectedScore + localScore/2
	}
	if use.creates && c.Is(types.Abstract|types.Interface|types.Enum) {
		score += abstractScore
	}
	r.add(simpleName, c, score, func() protocol.CompletionItem {
		container := strings.TrimSuffix(strings.TrimSuffix(c.QualifiedName(), simpleName), ".")
		item := protocol.CompletionItem{Kind: classKind(c), Detail: c.QualifiedName(), LabelDetails: &protocol.LabelDetails{Description: container}}
		if item.InsertText, item.AdditionalTextEdits = spell(); use.creates && r.client.Snippets && !r.isFollowedBy("(<[.") {
			if len(c.Header().TypeParams) > 0 {
				item.InsertText += "<>"
			}
			item = r.withCaret(item, item.InsertText+"(", ")")
		}
		return item
	})
	return true
}

func classKind(c *types.Class) protocol.CompletionKind {
	switch {
	case c.Is(types.Interface):
		return protocol.InterfaceItem
	case c.Is(types.Enum):
		return protocol.EnumItem
	case c.Is(types.Record):
		return protocol.StructItem
	}
	return protocol.ClassItem
}

// addQualified proposes a class after the name of its package or class.
func (r *request) addQualified(c *types.Class, use classUse) {
	r.addClass(c, use, 0, func() (string, []protocol.TextEdit) { return model.NameOf(c), nil })
}

func (r *request) addMemberClasses(outer *types.Class, use classUse) {
	seen := map[name.Name]bool{}
	for _, a := range outer.Ancestors() {
		for _, member := range a.Class.Members().Classes {
			if !seen[member.Name] {
				seen[member.Name] = true
				r.addQualified(member.Class, use)
			}
		}
	}
}

func (r *request) addClassesOf(dotted string, use classUse) {
	pkg := r.Program.Universe.Package(r.Package.Module, name.Of(dotted))
	if pkg == nil {
		return
	}
	for _, n := range pkg.Contents.Names() {
		if fuzzy.Match(r.typed, n) == fuzzy.None {
			continue
		}
		if c := pkg.Contents.Class(name.Of(n)); c != nil {
			r.addQualified(c, use)
		}
	}
}

// addPackages proposes the next part of each package name that begins with prefix.
func (r *request) addPackages(prefix string) {
	seen := map[string]bool{"": true}
	for pkg := range r.Packages() {
		rest, ok := strings.CutPrefix(pkg.Name.String(), prefix)
		if part, _, _ := strings.Cut(rest, "."); ok && !seen[part] {
			seen[part] = true
			r.add(part, nil, r.usageScore(part), func() protocol.CompletionItem { return protocol.CompletionItem{Kind: protocol.ModuleItem} })
		}
	}
}

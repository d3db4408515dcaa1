// Package actions finds the edits that can be offered for a range of a checked file.
// Each fix of a diagnostic is one; for another kind, add a function to those that For calls.
package actions

import (
	"slices"
	"strings"

	"elvisc/cmd/internal/lsp/imports"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/cmd/internal/rewrite"
	"elvisc/cmd/internal/rewrite/migrate"
	"elvisc/cmd/internal/rewrite/plain"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

// A request is one range, and the actions that were found for it.
type request struct {
	*model.View
	start, end source.Pos
	found      []protocol.CodeAction
}

// For returns the actions for a range. If only is not empty, they are those of its kinds and the kinds below them.
func For(v *model.View, at protocol.Range, only []string) []protocol.CodeAction {
	r := &request{View: v, found: []protocol.CodeAction{}}
	r.start, r.end = v.Offsets(at)
	isWanted := func(kind string) bool {
		return len(only) == 0 || slices.ContainsFunc(only, func(wanted string) bool { return strings.HasPrefix(kind+".", wanted+".") })
	}
	if isWanted(protocol.QuickFix) {
		r.importClasses()
		r.fixDiagnostics()
		r.implementMethods()
	}
	if isWanted(protocol.Rewrite) {
		r.rewriteNullChecks()
	}
	if isWanted(protocol.OrganizeImports) && v.Info != nil && !v.HasSyntaxErrors {
		r.offer(protocol.CodeAction{Title: diag.OrganiseImports, Kind: protocol.OrganizeImports}, imports.Organise(v)...)
	}
	return r.found
}

// offer adds an action, unless it has no edits.
func (r *request) offer(action protocol.CodeAction, edits ...diag.Edit) {
	if len(edits) > 0 {
		action.Edit.Changes = map[protocol.URI][]protocol.TextEdit{r.Model.URI(r.File.Path): r.Edits(edits...)}
		r.found = append(r.found, action)
	}
}

// touches reports whether some text is on a line of the range. Many clients ask for the caret alone.
func (r *request) touches(start, end source.Pos) bool {
	first, _ := r.Source.LineAt(r.start)
	_, last := r.Source.LineAt(r.end)
	return start <= last && end >= first
}

// diagnosticsIn returns those whose caret is in some text, as the client has them.
func (r *request) diagnosticsIn(start, end source.Pos, code *diag.Code) (found []protocol.Diagnostic) {
	for _, d := range r.Diagnostics {
		if start <= d.Pos && d.Pos <= end && (code == nil || d.Code == code) {
			found = append(found, r.Model.Diagnostic(r.Text, d))
		}
	}
	return found
}

func (r *request) fixDiagnostics() {
	for _, d := range r.Diagnostics {
		for _, fix := range d.Fixes {
			// importClasses offers that one, in its place among the imports.
			isImport := len(fix.Edits) == 1 && strings.HasPrefix(strings.TrimSpace(fix.Edits[0].Text), "import ") && strings.HasPrefix(d.Cause, "import ")
			if r.touches(r.RangeOf(d)) && !isImport {
				action := protocol.CodeAction{Title: capitalised(fix.Title), Kind: protocol.QuickFix, IsPreferred: len(d.Fixes) == 1}
				action.Diagnostics = []protocol.Diagnostic{r.Model.Diagnostic(r.Text, d)}
				r.offer(action, fix.Edits...)
			}
		}
	}
}

func capitalised(title string) string {
	if title != "" && title[0] >= 'a' && title[0] <= 'z' {
		return strings.ToUpper(title[:1]) + title[1:]
	}
	return title
}

func (r *request) hasErrors() bool {
	return slices.ContainsFunc(r.Diagnostics, func(d *diag.Diagnostic) bool { return d.Code.Severity == diag.Error })
}

func (r *request) importClasses() {
	if r.Info == nil || !r.hasErrors() {
		return
	}
	seen := map[name.Name]bool{}
	for _, id := range imports.Unresolved(r.View) {
		if seen[id.Name] || !r.touches(id.Start, id.End) {
			continue
		}
		seen[id.Name] = true
		candidates := imports.Candidates(r.View, id.Start, id.Name)
		for _, c := range candidates {
			r.offer(protocol.CodeAction{
				Title: diag.ImportClass.With(c.QualifiedName()), Kind: protocol.QuickFix, IsPreferred: len(candidates) == 1,
				Diagnostics: r.diagnosticsIn(id.Start, id.End, nil),
			}, imports.Add(r.Text, c.QualifiedName())...)
		}
	}
}

// rewriteNullChecks offers migrate and desugar for the place. As those commands do, it needs code without errors.
func (r *request) rewriteNullChecks() {
	for _, unit := range r.Units {
		if unit == nil || unit.Class == nil || r.hasErrors() || r.start < unit.Class.Syntax.Start || r.start > unit.Class.Syntax.End {
			continue
		}
		class := rewrite.ClassIn(unit, r.Info, r.Program.Universe)
		if edit, ok := migrate.At(class, r.File.Module.Options.NullOps, r.start); ok {
			r.offer(protocol.CodeAction{Title: diag.UseOperator, Kind: protocol.Rewrite}, diag.Edit(edit))
		}
		if edits := plain.At(class, r.Around(r.start)); len(edits) > 0 {
			// As one edit, since clients differ on the order of several in one place.
			start := slices.MinFunc(edits, func(a, b rewrite.Edit) int { return int(a.Start - b.Start) }).Start
			end := slices.MaxFunc(edits, func(a, b rewrite.Edit) int { return int(a.End - b.End) }).End
			whole := diag.Edit{Start: start, End: end, Text: string(rewrite.Apply(r.Source.Text, start, end, edits))}
			r.offer(protocol.CodeAction{Title: diag.UsePlainJava, Kind: protocol.Rewrite}, whole)
		}
	}
}

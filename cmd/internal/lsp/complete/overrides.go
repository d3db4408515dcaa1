package complete

import (
	"slices"
	"strings"

	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/imports"
	"elvisc/cmd/internal/lsp/present"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/cmd/internal/lsp/stubs"
	"elvisc/frontend/diag"
)

// addOverrides proposes a whole method for each that the class at the caret may override.
func (r *request) addOverrides() {
	for class := range r.scope.Classes() {
		for _, m := range stubs.Overridable(r.Program.Universe, class) {
			score := localScore + ownerScore(class.Type(), m.Owner) + flagScore(m.Flags)
			if m.Flags.Has(types.Abstract) {
				score += expectedScore
			}
			r.add(m.Name.String(), m, score, func() protocol.CompletionItem { return r.overrideItem(class, m) })
		}
		return
	}
}

func (r *request) overrideItem(class *types.Class, m *types.Method) protocol.CompletionItem {
	adder := imports.NewAdder(r.View, r.worker, r.scope)
	stub := stubs.For(r.View, class, m, adder.Name)
	newline := "\n" // a client indents the lines of a snippet itself
	if !r.client.Snippets {
		newline = r.Newline() + r.Indentation(r.pos)
	}
	head := "@Override" + newline + stub.Modifiers
	if _, before := r.tokenBefore(r.pos, 1); before == "Override" {
		head = stub.Modifiers
	} else if slices.Contains(strings.Fields(modifiers), before) {
		head = ""
	}
	params := "(" + strings.Join(simple.Params(m, types.MethodType(class.Type(), m), present.ParamNames(m)), ", ") + ")"
	overrides := diag.OverrideOf.With(present.Simple(m.Owner))
	item := protocol.CompletionItem{
		Label: m.Name.String() + params, Kind: protocol.MethodItem, Detail: overrides, LabelDetails: &protocol.LabelDetails{Description: overrides},
		AdditionalTextEdits: r.editsElsewhere(adder.Edits()),
	}
	return r.withCaret(item, head+stub.Header+" {"+newline+stubs.IndentUnit(r.Text), stub.Body+newline+"}")
}

package rename

import (
	"bytes"
	"slices"

	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/navigate"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// commentEdits returns the edits of the references in a file's documentation comments.
func (r *renaming) commentEdits(v *model.View) (edits []diag.Edit) {
	for _, comment := range v.DocComments() {
		if !bytes.Contains(v.Source.Text[comment.Start:comment.End], []byte(r.from)) {
			continue
		}
		for _, ref := range navigate.ReferencesIn(v, comment) {
			end := ref.Start + source.Pos(len(r.from))
			isOther := func(s types.Symbol) bool { return model.NameOf(s) != r.from || !r.keys[v.Key(s)] }
			if len(ref.Symbols) > 0 && !slices.ContainsFunc(ref.Symbols, isOther) {
				edits = append(edits, diag.Edit{Start: ref.Start, End: end, Text: r.to})
			}
		}
	}
	return edits
}

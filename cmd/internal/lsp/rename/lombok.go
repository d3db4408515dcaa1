package rename

import (
	"errors"
	"strconv"

	"elvisc/cmd/internal/lsp/model"
	"elvisc/frontend/diag"
	"elvisc/frontend/parser"
)

// takeDerived adds what Lombok names after the variable that is renamed: its accessors, its builder's
// methods, its constants, and the strings in annotations. It refuses if one of those would have no name.
func (r *renaming) takeDerived(variable model.Key) error {
	r.derived = map[model.Key]string{}
	for _, d := range r.model.DerivedIn(variable.Path) {
		if d.From != variable.Pos {
			continue
		}
		switch to := d.NameFor(r.to); {
		case d.Literal != nil:
			r.literals = append(r.literals, diag.Edit{Start: d.Literal.Start, End: d.Literal.End, Text: strconv.Quote(to)})
		case to == "" || !parser.IsIdentifier(to) && parser.IsIdentifier(d.Name):
			return errors.New(diag.LombokNoNewName.With(d.Name, r.to))
		case to != d.Name:
			r.derived[model.Key{Path: variable.Path, Pos: d.Pos, Name: d.Name}] = to
		}
	}
	r.declaring = variable.Path
	return nil
}

// derivedEdits returns the edits of one file for what takeDerived has added.
func (r *renaming) derivedEdits(v *model.View) (edits []diag.Edit) {
	if v.Source.Path == r.declaring {
		edits = append(edits, r.literals...)
	}
	if len(r.derived) == 0 {
		return edits
	}
	for _, n := range v.Info.Names() {
		if to := r.derived[v.Key(n.Symbol)]; to != "" {
			edits = append(edits, diag.Edit{Start: n.Start, End: n.End, Text: to})
		}
	}
	return edits
}

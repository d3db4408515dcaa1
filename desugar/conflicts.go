package desugar

import (
	"slices"
	"strings"

	"elvisc/check/typed"
	"elvisc/classfile"
	"elvisc/frontend/diag"
)

// reportConflicts reports each member of the nest that has the name and
// descriptor of a synthetic one, with which its class could not be loaded.
func (l *lowering) reportConflicts(diags *diag.List) {
	for _, c := range l.nest.classes {
		for _, member := range c.decl.Members {
			var text string
			conflicts := false
			switch d := member.(type) {
			case *typed.FieldDecl:
				text = d.Field.Name.String()
				conflicts = strings.Contains(text, "$") && slices.ContainsFunc(c.Fields, func(f *classfile.Field) bool {
					return f.Flags&classfile.AccSynthetic != 0 && f.Name == text && f.Type == l.table.Type(d.Field.Type)
				})
			case *typed.MethodDecl:
				text = d.Method.Name.String()
				conflicts = strings.Contains(text, "$") && slices.ContainsFunc(c.Methods, func(m *classfile.Method) bool {
					return m.Flags&classfile.AccSynthetic != 0 && m.Name == text && m.Proto.Descriptor == l.table.Proto(d.Method).Descriptor
				})
			}
			if conflicts {
				diags.Report(diag.SyntheticConflict, member.Place().Pos, text, c.sym.String())
			}
		}
	}
}

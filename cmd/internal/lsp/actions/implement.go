package actions

import (
	"slices"
	"strings"

	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/imports"
	"elvisc/cmd/internal/lsp/present"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/cmd/internal/lsp/stubs"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// implementMethods offers the missing methods of each class that is around the range, or that begins on its line.
func (r *request) implementMethods() {
	if r.Info == nil || !r.hasErrors() {
		return
	}
	syntax.InspectFile(r.Tree, func(n syntax.Node) bool {
		decl, ok := n.(*syntax.ClassDecl)
		if ok && r.touches(decl.Start, decl.End) && decl.End > 0 && r.Source.Text[decl.End-1] == '}' && decl.Flags&syntax.Abstract == 0 {
			if class := r.ClassOf(decl); class != nil && !class.Is(types.Interface) && !hasConstantBodies(decl) {
				r.implement(decl, class)
			}
		}
		return r.touches(n.Where().Start, n.Where().End)
	})
}

// hasConstantBodies reports whether decl is an enum that leaves its abstract methods to its constants (JLS 8.9).
func hasConstantBodies(decl *syntax.ClassDecl) bool {
	return slices.ContainsFunc(decl.Members, func(m syntax.Member) bool {
		constant, ok := m.(*syntax.EnumConstant)
		return ok && constant.Body != nil
	})
}

func (r *request) implement(decl *syntax.ClassDecl, class *types.Class) {
	missing := stubs.Missing(r.Program.Universe, class)
	if len(missing) == 0 {
		return
	}
	brace, nl, unit := decl.End-1, r.Newline(), stubs.IndentUnit(r.Text)
	outer := r.Indentation(decl.At)
	line := nl + outer + unit
	adder := imports.NewAdder(r.View, r.Program.NewWorker(), r.Info.ScopeAt(brace))
	var methods []string
	for _, m := range missing {
		stub := stubs.For(r.View, class, m, adder.Name)
		methods = append(methods, line+"@Override"+line+stub.Modifiers+stub.Header+" {"+line+unit+stub.Body+line+"}")
	}
	text := strings.Join(methods, nl) + nl + outer
	before := r.TokensBefore(brace)
	last := before[len(before)-1]
	if r.Spelling(&last) != "{" {
		text = nl + text
	}
	edit := diag.Edit{Start: source.Pos(len(strings.TrimRight(string(r.Source.Text[:brace]), " \t\r\n"))), End: brace, Text: text}
	edits := adder.Edits()
	isConstant := func(m syntax.Member) bool { _, ok := m.(*syntax.EnumConstant); return ok }
	if count := len(decl.Members); decl.Kind == syntax.EnumClass && (count == 0 || isConstant(decl.Members[count-1])) && r.Spelling(&last) != ";" {
		edit.Start, edit.Text = last.End, ";"+string(r.Source.Text[last.End:edit.Start])+edit.Text
	}
	r.offer(protocol.CodeAction{
		Title: diag.ImplementMethods.With(present.Simple(class)), Kind: protocol.QuickFix, IsPreferred: true,
		Diagnostics: r.diagnosticsIn(decl.Start, decl.At, diag.Unimplemented),
	}, append(edits, edit)...)
}

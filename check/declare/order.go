package declare

import (
	"cmp"
	"slices"
	"sort"

	"elvisc/check/scope"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// sortDiagnostics puts what Declare found in javac's order, whichever step found
// it: imports first, then class by class, each before its member classes.
func sortDiagnostics(f *scope.File) {
	items := f.Diags.Items[f.Entered:]
	if len(items) < 2 {
		return
	}
	classAt := func(pos source.Pos) int {
		i := sort.Search(len(f.Classes), func(i int) bool { return f.Classes[i].Decl.Start > pos }) - 1
		for i >= 0 && f.Classes[i].Decl.End <= pos {
			i--
		}
		return i
	}
	slices.SortStableFunc(items, func(a, b *diag.Diagnostic) int { return cmp.Compare(classAt(a.Pos), classAt(b.Pos)) })
}

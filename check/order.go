package check

import (
	"cmp"
	"slices"
	"sort"

	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// sortDiagnostics puts what Declare found in javac's order, whichever step found
// it: imports first, then class by class, each before its member classes.
func (f *fileScope) sortDiagnostics() {
	items := f.diags.Items[f.entered:]
	if len(items) < 2 {
		return
	}
	classAt := func(pos source.Pos) int {
		i := sort.Search(len(f.classes), func(i int) bool { return f.classes[i].decl.Start > pos }) - 1
		for i >= 0 && f.classes[i].decl.End <= pos {
			i--
		}
		return i
	}
	slices.SortStableFunc(items, func(a, b *diag.Diagnostic) int { return cmp.Compare(classAt(a.Pos), classAt(b.Pos)) })
}

// interleave merges the diagnostics about the declarations of a class, which are
// items[n:], with those about their bodies. They go member by member, the header first.
func interleave(items []*diag.Diagnostic, n int, members []syntax.Member) {
	if n == len(items) {
		return
	}
	memberAt := func(pos source.Pos) int {
		return sort.Search(len(members), func(i int) bool { return members[i].Where().Start > pos })
	}
	copy(items, slices.Concat(items[n:], items[:n]))
	slices.SortStableFunc(items, func(a, b *diag.Diagnostic) int { return cmp.Compare(memberAt(a.Pos), memberAt(b.Pos)) })
}

package scope

import (
	"slices"
	"sync/atomic"

	"elvisc/check/notes"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// DropInDamage takes from diags what is said of text that the parser had to mend, which has a
// syntax error already. What else it says may be about tokens that nobody wrote.
func (f *File) DropInDamage(diags *diag.List) {
	if f.Damaged == nil {
		return
	}
	diags.Items = slices.DeleteFunc(diags.Items, func(d *diag.Diagnostic) bool {
		inDamage := slices.ContainsFunc(f.Damaged, func(s syntax.Span) bool { return s.Start <= d.Pos && d.Pos <= s.End })
		if inDamage && d.Code.Severity == diag.Error {
			diags.Errors--
		}
		return inDamage
	})
}

// A File is a compilation unit with its imports (JLS 7.5). It is read-only
// once the headers are resolved.
type File struct {
	Module      *types.Module
	Package     *types.Package
	PackageDecl *syntax.PackageDecl
	ModuleDecl  *syntax.ModuleDecl
	PackageInfo *types.Class // of a package-info.java
	Compact     bool
	Skipped     *syntax.Skipped // see syntax.File
	Damaged     []syntax.Span   // see syntax.File
	Notes       *notes.File     // nil unless they are wanted
	Ranges      *Ranges         // nil without Notes
	Top         []*Class        // the top-level classes
	Classes     []*Class        // ... and all member classes
	Diags       diag.List
	UsesPreview atomic.Bool
	Entered     int // how many of diags were found on entering the classes
	// EarlyWarnings are those of diags that settleRemovals may have to correct.
	EarlyWarnings []earlyWarning

	Written  []*syntax.Import
	Single   name.Map[[]*importEntry]
	OnDemand []*importEntry
}

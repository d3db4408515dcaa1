package declare

import (
	"elvisc/check/scope"
	"elvisc/check/types"
	"elvisc/frontend/diag"
)

// Whether something is deprecated for removal (JLS 9.6.4.6) may depend on a constant,
// which is known only after the signatures that use it are resolved:
//
//	@Deprecated(forRemoval = Plans.SOON) class Old {}
//	class User { Old old; }

// settleRemovals sets the flag ForRemoval from the finished annotations, and corrects the warnings that came too early.
func settleRemovals(files []*scope.File) {
	for _, f := range files {
		for _, info := range f.Classes {
			h, members := info.Sym.Header(), info.Sym.Members()
			markRemoval(&h.Flags, &h.Annotated)
			for _, field := range members.Fields {
				markRemoval(&field.Flags, field.Annotated())
			}
			for _, m := range members.Methods {
				markRemoval(&m.Flags, m.Annotated())
			}
		}
	}
	for _, f := range files {
		for _, early := range f.EarlyWarnings {
			if early.Flags.Has(types.ForRemoval) {
				scratch := diag.List{File: f.Diags.File}
				*early.Warning = *scratch.Report(diag.RemovalUse, early.Warning.Pos, early.What, early.Where)
			}
		}
		f.EarlyWarnings = nil
	}
}

// markRemoval adds ForRemoval to the flags of something deprecated whose annotation says so.
func markRemoval(flags *types.Flags, annotated *types.Annotated) {
	if !flags.Has(types.Deprecated) {
		return
	}
	if a := annotated.Find("java/lang/Deprecated"); a != nil {
		if value, ok := a.Element(nameForRemoval).(types.ConstantValue); ok && value.Bool() {
			*flags |= types.ForRemoval
		}
	}
}

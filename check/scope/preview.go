package scope

import (
	"slices"

	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// What --enable-preview allows (JLS 1.5): primitive types in patterns, instanceof and switch, and preview APIs.

// usePreviewAPI checks the use of what, a member of owner or owner itself, which has one of the preview flags.
func (r *Resolver) usePreviewAPI(flags types.Flags, owner *types.Class, what string, pos source.Pos) {
	switch {
	case r.takesPartInPreview(owner):
		return
	case flags.Has(types.ReflectivePreview):
	case !r.Level.Preview:
		r.Report(diag.PreviewAPI, pos, what)
		return
	default:
		r.Env.File.UsesPreview.Store(true)
	}
	if !r.isImported(pos) {
		r.Report(diag.PreviewAPIUse, pos, what)
	}
}

// takesPartInPreview reports whether the current module may use the preview APIs of
// owner freely: it declares them, or it is one of the JDK's that may declare any.
func (r *Resolver) takesPartInPreview(owner *types.Class) bool {
	module := r.Env.File.Module
	if module == owner.Package.Module {
		return true
	}
	marker := r.U.Package(module, name.Of("jdk.internal.javac"))
	return module.Name != "" && marker != nil && r.isExported(marker)
}

// isImported reports whether the name at pos is the last of a single-type import, which draws no warning.
func (r *Resolver) isImported(pos source.Pos) bool {
	return r.Env.Class == nil && slices.ContainsFunc(r.Env.File.Written, func(i *syntax.Import) bool {
		return !i.Static && !i.OnDemand && at(i.Name) == pos
	})
}

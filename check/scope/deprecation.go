package scope

import (
	"path/filepath"
	"strings"

	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// An earlyWarning is about a use of something deprecated, and was reported while declaring.
type earlyWarning struct {
	Warning     *diag.Diagnostic
	Flags       *types.Flags // of what is used
	What, Where string
}

const (
	DeprecationFlags = types.Deprecated | types.ForRemoval
	warnedFlags      = DeprecationFlags | types.Preview | types.ReflectivePreview
)

// WarnClassUse gives the warnings for naming a class: one that is deprecated, in preview, or auxiliary.
func (r *Resolver) WarnClassUse(class *types.Class, pos source.Pos) {
	h := class.Header()
	if !h.Flags.Has(types.Public) && h.Outer == nil {
		r.warnAuxiliary(class, pos)
	}
	if h.Flags.Has(warnedFlags) {
		r.warnUse(&h.Flags, class, class.String(), homeOf(class), pos)
	}
}

// homeOf names the class or the package that class is a member of.
func homeOf(class *types.Class) string {
	if outer := class.Header().Outer; outer != nil {
		return outer.String()
	}
	return class.Package.Name.String()
}

// warnAuxiliary reports the use of a top-level class that lies in another file, which is not named after it (JLS 7.6).
func (r *Resolver) warnAuxiliary(class *types.Class, pos source.Pos) {
	if !r.Program.Lints.Wants(diag.AuxiliaryClass) {
		return
	}
	var file string
	if info := r.SourceClass(class); info == nil {
		file = r.U.SourceFile(class)
	} else if info.Outer.File != r.Env.File {
		file = filepath.Base(info.Outer.File.Diags.File.Path)
	}
	if stem, isJava := strings.CutSuffix(file, ".java"); isJava && stem != class.String() {
		r.Report(diag.AuxiliaryClass, pos, class.String(), file)
	}
}

// WarnFieldUse gives the warnings for using a field that is deprecated or in preview.
func (r *Resolver) WarnFieldUse(f *types.Field, pos source.Pos) {
	if f.Flags.Has(warnedFlags) {
		r.warnUse(&f.Flags, f.Owner, f.Name.String(), f.Owner.String(), pos)
	}
}

// WarnMethodUse gives the warnings for using a method that is deprecated, in preview, or restricted.
func (r *Resolver) WarnMethodUse(m *types.Method, pos source.Pos) {
	if m.Flags.Has(types.Restricted) {
		r.Report(diag.RestrictedMethod, pos, m.String(), m.Owner.String())
	}
	if m.Flags.Has(warnedFlags) {
		r.warnUse(&m.Flags, m.Owner, m.String(), m.Owner.String(), pos)
	}
}

// WarnModuleUse warns of requiring a deprecated module.
func (r *Resolver) WarnModuleUse(m *types.Module, pos source.Pos) {
	switch {
	case m.Flags.Has(types.ForRemoval):
		r.Report(diag.RemovalModule, pos, m.Name)
	case m.Flags.Has(types.Deprecated):
		r.Report(diag.DeprecatedModule, pos, m.Name)
	}
}

// warnUse reports the use of something deprecated (JLS 9.6.4.6), or of a preview API.
func (r *Resolver) warnUse(flags *types.Flags, owner *types.Class, what, where string, pos source.Pos) {
	if flags.Has(types.Preview | types.ReflectivePreview) {
		r.usePreviewAPI(*flags, owner, what, pos)
	}
	switch {
	case r.Env.Class == nil && r.Env.File.ModuleDecl == nil && r.Level.Source > 8 || r.sharesTopLevel(owner):
	case flags.Has(types.ForRemoval):
		r.Report(diag.RemovalUse, pos, what, where)
	case flags.Has(types.Deprecated):
		warning := r.Report(diag.DeprecatedUse, pos, what, where)
		if f := r.Env.File; r.Diags == &f.Diags { // the list of Declare
			f.EarlyWarnings = append(f.EarlyWarnings, earlyWarning{warning, flags, what, where})
		}
	}
}

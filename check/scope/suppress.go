package scope

import (
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// Suppress records the warnings that a declaration silences (JLS 9.6.4.5, 9.6.4.6).
func (r *Resolver) Suppress(n syntax.Node, annotated *types.Annotated, flags types.Flags) {
	span := n.Where()
	silence := func(key string) {
		if key == "synchronization" { // the former name
			key = "identity"
		}
		r.Diags.Suppressions = append(r.Diags.Suppressions, diag.Suppression{Start: span.Start, End: span.End, Lint: key})
	}
	if flags.Has(types.Deprecated) {
		silence("deprecation")
	}
	if a := annotated.Find("java/lang/SuppressWarnings"); a != nil {
		keys, _ := a.Element(name.Value).(types.ArrayValue)
		for _, key := range keys {
			if text, ok := key.(types.ConstantValue); ok {
				silence(text.Text())
			}
		}
	}
}

// SuppressComponents is suppress for the components of a record, whose annotations have gone to their fields.
func (r *Resolver) SuppressComponents(record *types.Class, components []*syntax.Var) {
	for _, v := range components {
		if f := record.Members().Field(v.Name); f != nil {
			r.Suppress(v, f.Annotated(), 0)
		}
	}
}

// WarnStrictfp reports the modifier of a class or method, which has no effect any more (JLS 8.1.1.3, 8.4.3.5).
func (r *Resolver) WarnStrictfp(written syntax.Modifier, pos source.Pos) {
	if written&syntax.Strictfp != 0 {
		r.Report(diag.NeedlessStrictfp, pos)
	}
}

// WarnDeprecatedInVain reports @Deprecated on a declaration that it cannot
// deprecate (JLS 9.6.4.6). No summary note stands for this warning.
func (r *Resolver) WarnDeprecatedInVain(annotated *types.Annotated, what string, pos source.Pos) {
	if annotated.Find("java/lang/Deprecated") != nil && r.Program.Lints.Wants(diag.DeprecatedInVain) {
		r.Report(diag.DeprecatedInVain, pos, what)
	}
}

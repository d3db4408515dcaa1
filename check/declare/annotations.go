package declare

import (
	"elvisc/check/annotate"
	"elvisc/check/scope"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

var (
	nameDeprecated  = name.Of("Deprecated")
	nameSafeVarargs = name.Of("SafeVarargs")
	nameRestricted  = name.Of("Restricted")
	nameValueBased  = name.Of("ValueBased")
	nameTarget      = name.Of("Target")
	nameRepeatable  = name.Of("Repeatable")
	nameForRemoval  = name.Of("forRemoval")
)

func (dr *Declarer) Placer() *annotate.Placer {
	if dr.annotations.Resolve == nil {
		dr.annotations = annotate.Placer{Level: dr.Level, Resolve: dr.annotation}
	}
	dr.annotations.Diags = dr.Diags
	return &dr.annotations
}

// AnnotationFlags returns the flags that annotations stand for. Other classes
// need these before any annotation's values are resolved; settleRemovals sees to a forRemoval that is no literal.
func (dr *Declarer) AnnotationFlags(written []*syntax.Annotation) types.Flags {
	var flags types.Flags
	for _, a := range written {
		if n := scope.LastName(a.Type); n != nameDeprecated && n != nameSafeVarargs && n != nameRestricted && n != nameValueBased {
			continue
		}
		var class *types.Class
		dr.Quietly(func() { class = types.ClassOf(dr.TypeNamed(a.Type)) })
		switch {
		case class == nil:
		case class.Binary == "java/lang/SafeVarargs":
			flags |= types.SafeVarargs
		case class.Binary == "jdk/internal/javac/Restricted":
			flags |= types.Restricted
		case class.Binary == "jdk/internal/ValueBased":
			flags |= types.ValueBased
		case class.Binary == "java/lang/Deprecated":
			flags |= types.Deprecated
			for _, arg := range a.Args {
				if lit, ok := syntax.Unparen(arg.Value).(*syntax.Literal); ok && arg.Name == nameForRemoval && lit.Bits != 0 {
					flags |= types.ForRemoval
				}
			}
		}
	}
	return flags
}

// previewPlacement resolves the @Target and @Repeatable of an annotation interface.
// They say where it may stand, which may be on itself or on an earlier one.
// AnnotateClass resolves them again, and reports their errors.
func (dr *Declarer) previewPlacement(info *scope.Class) {
	if !info.Sym.Is(types.AnnotationType) {
		return
	}
	h := info.Sym.Header()
	for _, a := range info.Decl.Annotations {
		if n := scope.LastName(a.Type); n != nameTarget && n != nameRepeatable {
			continue
		}
		dr.inHeader(info, func() {
			dr.Quietly(func() {
				if resolved := dr.annotation(a); resolved != nil {
					h.Annotations = append(h.Annotations, resolved)
				}
			})
		})
	}
}

// AnnotateClass checks the annotations on a class and in its header, and returns them.
func (dr *Declarer) AnnotateClass(info *scope.Class) types.Annotated {
	saved := dr.Env
	dr.Env = info.Inside()
	dr.Env.Header = true
	annotated := dr.Placer().Class(info.Sym, info.Decl)
	dr.Suppress(info.Decl, &annotated, info.Sym.Header().Flags)
	dr.WarnStrictfp(info.Decl.Flags, info.Decl.At)
	dr.Env = saved
	return annotated
}

// receiverType checks and returns the type of a receiver parameter (JLS 8.4), or nil if r is.
func (dr *Declarer) receiverType(m *types.Method, r *syntax.Receiver) types.Type {
	if r == nil {
		return nil
	}
	t, h := dr.ResolveType(r.Type), m.Owner.Header()
	want := m.Owner.Type()
	switch {
	case m.IsConstructor() && (h.HasOuterThis || h.EarlyContext):
		want = h.Outer.Type()
	case m.IsConstructor() || m.Flags.Has(types.Static):
		dr.Report(diag.ReceiverNotAllowed, r.At)
		return t
	}
	if !types.IsSame(t, want) {
		dr.Report(diag.ReceiverType, at(r.Type), want.String())
	}
	named := types.Type(m.Owner.Raw())
	if r.Name.Qualifier != nil {
		named = dr.ResolveType(r.Name.Qualifier)
	}
	if !types.IsInvalid(named) && types.ClassOf(named) != want.Class {
		dr.Report(diag.ReceiverName, r.Name.At, want.String())
	}
	return t
}

// CheckMethodAnnotations reports on the annotations and the default value that finishMethod has given m.
func (dr *Declarer) CheckMethodAnnotations(m *types.Method, d *syntax.MethodDecl) {
	if receiver := dr.receiverType(m, d.Receiver); !dr.Env.Class.AnnotationsDone {
		dr.Placer().Method(m, d, receiver)
	}
	dr.Suppress(d, m.Annotated(), m.Flags)
	dr.WarnStrictfp(d.Flags, d.At)
	for i, v := range d.Params {
		annotated := m.Params()[i].Annotated
		dr.Suppress(v, annotated, 0)
		dr.WarnDeprecatedInVain(annotated, "variable", v.At)
	}
	if d.Default != nil && m.Owner.Is(types.AnnotationType) {
		dr.elementValue(d.Default, m.Signature().Result)
	}
}

package decl

import (
	"slices"

	"elvisc/check/types"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// ClassFlags returns the written and the implied flags (JLS 8.1.1, 8.9, 8.10, 9.1.1, 9.5)
// of a class inside outer, which is nil at the top level.
func ClassFlags(d *syntax.ClassDecl, outer *types.Class, local bool) types.Flags {
	flags := WrittenFlags(d.Flags)
	if d.Kind == syntax.EnumClass || d.Kind == syntax.RecordClass {
		flags &^= types.Abstract // an error, which is to have no sequel
	}
	switch d.Kind {
	case syntax.InterfaceClass:
		flags |= types.Interface | types.Abstract
	case syntax.AnnotationClass:
		flags |= types.Interface | types.Abstract | types.AnnotationType
	case syntax.RecordClass:
		flags |= types.Record | types.Final
	case syntax.ImplicitClass:
		flags |= types.Implicit | types.Final
	case syntax.AnonymousClass:
		flags |= types.Anonymous | types.LocalClass
	case syntax.EnumClass:
		flags |= types.Enum
		if !slices.ContainsFunc(d.Members, hasConstantBody) {
			flags |= types.Final
		}
	}
	if outer != nil && flags.Has(types.Interface|types.Enum|types.Record) {
		flags |= types.Static
	}
	switch {
	case local:
		flags |= types.LocalClass
	case outer != nil && outer.Is(types.Interface):
		flags |= types.Public | types.Static
	}
	return flags
}

func hasConstantBody(m syntax.Member) bool {
	constant, ok := m.(*syntax.EnumConstant)
	return ok && constant.Body != nil
}

// WrittenFlags returns the flags for written modifiers.
func WrittenFlags(m syntax.Modifier) types.Flags {
	flags := types.Flags(m)
	if flags.Has(types.DeprecatedTag) {
		flags |= types.Deprecated
	}
	return flags
}

// MethodFlags returns the written and the implied flags (JLS 8.9.2, 9.4).
func MethodFlags(owner *types.Class, d *syntax.MethodDecl) types.Flags {
	flags := WrittenFlags(d.Flags)
	if d.Compact {
		flags |= types.Compact
	}
	if d.Default != nil {
		flags |= types.HasDefault
	}
	switch {
	case d.Name == name.Init && owner.Is(types.Enum):
		flags |= types.Private
	case owner.Is(types.Interface) && !flags.Has(types.Private):
		if flags |= types.Public; !flags.Has(types.Default | types.Static) {
			flags |= types.Abstract
		}
	}
	return flags
}

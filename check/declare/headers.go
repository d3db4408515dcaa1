package declare

import (
	"slices"

	"elvisc/check/scope"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// resolveHeaders resolves the imports of all files and the headers of their classes.
func (dr *Declarer) resolveHeaders(files []*scope.File) {
	var all []*scope.Class
	for _, f := range files {
		all = append(all, f.Classes...)
	}
	early := dr.provisionally()
	for _, f := range files {
		early.Diags = &f.Diags
		for _, entry := range f.OnDemand {
			early.ResolveImport(f, entry)
		}
		for _, written := range f.Written {
			if last, ok := written.Name.(*syntax.Select); ok {
				for _, entry := range f.Single.Get(last.Name) {
					early.ResolveImport(f, entry)
				}
			}
		}
	}
	dr.Diags = early.Diags
	dr.completeHeaders(all)
}

// completeHeaders resolves the headers of classes that may mention each other.
// First come the supertypes without their type arguments, which is all that the
// lookup of inherited member classes needs.
func (dr *Declarer) completeHeaders(classes []*scope.Class) {
	dr.provisionally().findHierarchy(classes)
	for _, info := range classes {
		dr.inHeader(info, func() { info.Sym.Header().Flags |= dr.AnnotationFlags(info.Decl.Annotations) })
	}
	for _, info := range classes {
		dr.ResolveHeader(info)
	}
	for _, info := range classes {
		dr.joinPermits(info)
	}
}

// findHierarchy finds the direct supertypes of classes, and takes them away where they form a cycle or go too deep.
func (dr *Declarer) findHierarchy(classes []*scope.Class) {
	for _, info := range classes {
		dr.FindSupertypes(info)
	}
	for _, info := range classes {
		dr.inheritanceDepth(info)
		// A class file may extend a class that is being compiled anew.
		if slices.ContainsFunc(info.Direct, func(s *types.Class) bool { return !s.FromSource() && dr.Inherits(s, info.Sym) }) {
			info.Direct, info.Severed = nil, true
			dr.inHeader(info, func() { dr.Report(diag.CyclicInheritance, info.Decl.At, info.Sym.String()) })
		}
	}
}

// inHeader runs f in the header of a class, wherever the checker is.
func (dr *Declarer) inHeader(info *scope.Class, f func()) {
	saved, diags, lastPos := dr.Env, dr.Diags, dr.LastPos
	dr.Env, dr.LastPos = info.Inside(), info.Decl.At
	dr.Env.Header, dr.Env.Declaring = true, true
	if dr.Program.Classes[info.Sym] != nil {
		dr.Diags = &info.Outer.File.Diags
	}
	f()
	dr.Env, dr.Diags, dr.LastPos = saved, diags, lastPos
}

// ResolveHeader resolves the type parameters, supertypes and permitted subclasses of a class.
func (dr *Declarer) ResolveHeader(info *scope.Class) {
	if info.Header != scope.NotStarted {
		return
	}
	info.Header = scope.Started
	dr.inHeader(info, func() {
		d, h := info.Decl, info.Sym.Header()
		dr.ResolveBounds(h.TypeParams, d.TypeParams)
		h.Super = dr.implicitSuperclass(info)
		if d.Kind == syntax.AnnotationClass {
			h.Interfaces = append(h.Interfaces, dr.U.Annotation)
		}
		if info.Severed {
			h.Flags |= types.Incomplete
			return
		}
		dr.Env.Clause = scope.SupertypesClause
		if d.Extends != nil {
			if t := dr.supertype(info, d.Extends, false); t != nil {
				h.Super = t
			}
		}
		for _, e := range d.Implements {
			if t := dr.supertype(info, e, true); t != nil {
				h.Interfaces = append(h.Interfaces, t)
			}
		}
		dr.Env.Clause = scope.PermitsClause
		for _, e := range d.Permits {
			switch t := dr.ResolveType(e).(type) {
			case *types.ClassType:
				h.Permits = append(h.Permits, t.Class)
			case *types.TypeVar:
				dr.Report(diag.ClassRequired, at(e), t.String())
			}
		}
		dr.Env.Clause = scope.OtherClause
		dr.enterConstantBodies(info)
	})
	info.Header = scope.Finished
}

// implicitSuperclass returns the superclass of a class without an extends clause, or nil for Object (JLS 8.1.4, 8.9, 8.10).
func (dr *Declarer) implicitSuperclass(info *scope.Class) *types.ClassType {
	switch {
	case info.Sym == dr.U.Object.Class:
		return nil
	case info.Decl.Kind == syntax.EnumClass:
		return types.NewClassType(dr.U.Enum.Class, nil, []types.Type{info.Sym.Raw()})
	case info.Decl.Kind == syntax.RecordClass:
		return dr.U.Record
	}
	return dr.U.Object
}

// supertype resolves a type after extends or implements, or returns nil.
func (dr *Declarer) supertype(info *scope.Class, e syntax.Expr, wantInterface bool) *types.ClassType {
	t := dr.ResolveType(e)
	class, ok := t.(*types.ClassType)
	switch {
	case types.IsInvalid(t):
	case !ok:
		dr.Report(diag.ClassRequired, at(e), t.String())
	case wantInterface && !class.Class.Is(types.Interface):
		dr.Report(diag.InterfaceExpected, at(e))
	case !wantInterface && class.Class.Is(types.Interface):
		dr.Report(diag.NoInterfaceExpected, at(e))
	case slices.ContainsFunc(class.Args, types.IsWildcard):
		dr.Report(diag.WildcardNotAllowed, at(e), t.String())
	case slices.ContainsFunc(info.Sym.Header().Interfaces, func(i *types.ClassType) bool { return i.Class == class.Class }):
		dr.Report(diag.RepeatedInterface, at(e))
	case slices.Contains(info.Direct, class.Class):
		if class.Class.Is(types.Final) && !wantInterface {
			dr.Report(diag.ExtendsFinal, at(e), class.Class.String()).SeeAt(diag.SeeDeclaration, class.Class.Place())
		}
		return class
	default:
		dr.Report(diag.CyclicInheritance, at(e), info.Sym.String())
	}
	info.Sym.Header().Flags |= types.Incomplete
	return nil
}

// joinPermits adds a class to those of its sealed supertypes that have no
// permits clause and are in its file (JLS 8.1.6).
func (dr *Declarer) joinPermits(info *scope.Class) {
	for _, class := range info.Direct {
		super := dr.SourceClass(class)
		if super == nil || !class.Is(types.Sealed) || class.Is(types.Enum) {
			continue
		}
		isLocal := dr.Program.Classes[info.Sym] == nil
		if !isLocal && super.Outer.File == info.Outer.File && len(super.Decl.Permits) == 0 {
			class.Header().Permits = append(class.Header().Permits, info.Sym)
		}
	}
}

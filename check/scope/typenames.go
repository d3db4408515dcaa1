package scope

import (
	"slices"

	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// LastName returns the identifier that ends a simple or qualified name, or 0 if e is neither.
func LastName(e syntax.Expr) name.Name {
	switch e := e.(type) {
	case *syntax.Ident:
		return e.Name
	case *syntax.Select:
		return e.Name
	}
	return 0
}

type memberKey struct {
	class *types.Class
	name  name.Name
}

// LookupType returns the type that a simple name means here (JLS 6.5.5.1), or nil.
// It returns Invalid after an error.
func (r *Resolver) LookupType(id *syntax.Ident) types.Type {
	static := false
	for e := &r.Env; e.Class != nil; e = &e.Class.Outer {
		for s := e.Scope.Find(id.Name); s != nil; s = s.Outer.Find(id.Name) {
			if s.Type != nil {
				return r.scopedType(s.Type, static, id)
			}
		}
		static = static || e.Static
		class := e.Class.Sym
		if !e.Header {
			if own := class.Members().Class(id.Name); own != nil {
				return r.implicitlyQualified(own, class, static, id)
			}
		}
		if v := types.FindTypeVar(class.Header().TypeParams, id.Name); v != nil {
			return r.scopedType(v, static, id)
		}
		if !e.Header {
			if found, _ := r.chooseMemberClass(class, id.Name, id.At); found != nil {
				return r.implicitlyQualified(found, class, false, id)
			}
		}
		static = static || class.Is(types.Static)
	}
	class, failed := r.topLevelClass(id.Name, id.At)
	switch {
	case class != nil && !r.requireClass(class, id.At):
	case class != nil:
		r.WarnClassUse(class, id.At)
		return class.Raw()
	case !failed:
		return nil
	}
	r.SawError = true
	return types.Invalid
}

// scopedType returns the type for a type variable or a local class.
func (r *Resolver) scopedType(t types.Type, static bool, id *syntax.Ident) types.Type {
	if class, ok := t.(*types.ClassType); ok {
		if len(class.Class.Header().TypeParams) == 0 {
			if outer := class.Class.Header().Outer; r.nearestSubclass(class.Class, outer) != outer {
				return r.MemberType(r.nearestSubclass(class.Class, outer).Type(), class.Class)
			}
			return class.Class.Type()
		}
		return t
	}
	if static {
		r.Report(diag.StaticContext, id.At, "type variable "+id.Name.String())
		return types.Invalid
	}
	return t
}

// chooseMemberClass returns the accessible member class of class with the name
// n, or else one that is not accessible.
func (r *Resolver) chooseMemberClass(class *types.Class, n name.Name, pos source.Pos) (found, inaccessible *types.Class) {
	r.NeedLookup(class, func(m *types.Members) bool { return m.Class(n) != nil })
	r.ReportNeed(pos)
	for _, m := range r.MemberClasses(class, n) {
		switch h := m.Header(); {
		case !r.requireClass(m, pos):
			return m, nil
		case !r.CanAccessClass(m) || h.Flags.Has(types.Private) && h.Outer != class:
			inaccessible = m
		case found != nil:
			r.Report(diag.AmbiguousReference, pos, n.String()).
				Advise(diag.AmbiguousClass.With(found.QualifiedName(), m.QualifiedName()))
		default:
			found = m
		}
	}
	return found, inaccessible
}

// implicitlyQualified returns the type for the simple name of a member class of enclosing.
func (r *Resolver) implicitlyQualified(class, enclosing *types.Class, static bool, id *syntax.Ident) types.Type {
	r.WarnClassUse(class, id.At)
	inAnnotation := r.Env.Header && r.Env.Member != nil
	needsTypeParameters := class.Type().Outer != nil && len(enclosing.Header().TypeParams) > 0
	if static && !inAnnotation && needsTypeParameters {
		r.Report(diag.StaticContext, id.At, class.Describe())
		return types.Invalid
	}
	return r.MemberType(r.nearestSubclass(class, enclosing).Type(), class)
}

// nearestSubclass returns the enclosing class whose type gives the inner class
// class its enclosing type: the innermost that extends the class around it, or else enclosing.
func (r *Resolver) nearestSubclass(class, enclosing *types.Class) *types.Class {
	if class.Type().Outer == nil || r.provisional {
		return enclosing
	}
	for e := &r.Env; e.Class != nil && e.Class.Sym != enclosing; e = &e.Class.Outer {
		if !e.Header && r.Inherits(e.Class.Sym, class.Header().Outer) {
			return e.Class.Sym
		}
	}
	return enclosing
}

// MemberType returns the type of a member class of outer, without type arguments of its own.
func (r *Resolver) MemberType(outer types.Type, class *types.Class) *types.ClassType {
	if len(class.Header().TypeParams) > 0 {
		return class.Raw()
	}
	return types.NewClassType(class, r.EnclosingType(outer, class), nil)
}

// EnclosingType returns the type of the enclosing instance of the inner class
// class, as a supertype of outer. It is nil where there are no type arguments.
func (r *Resolver) EnclosingType(outer types.Type, class *types.Class) *types.ClassType {
	t, ok := types.SkipTypeVars(outer).(*types.ClassType)
	if class.Type().Outer == nil || !ok || r.provisional {
		return nil
	}
	return r.superTypeIn(t, class.Header().Outer, 0)
}

// maxSuperDepth ends a cycle among class files.
const maxSuperDepth = 2000

// superTypeIn is types.AsSuper for a superclass, safe while headers are being resolved.
func (r *Resolver) superTypeIn(t *types.ClassType, class *types.Class, depth int) *types.ClassType {
	if t.Class == class {
		return t
	}
	if info := r.SourceClass(t.Class); info != nil {
		r.headers.ResolveHeader(info)
	}
	super := t.Class.Header().Super
	if super == nil || t.IsRaw() || depth > maxSuperDepth {
		return nil
	}
	return r.superTypeIn(t.Inherit(super), class, depth+1)
}

// MemberClass returns the class that e selects from outer, or nil after an error.
func (r *Resolver) MemberClass(outer *types.ClassType, e *syntax.Select) *types.Class {
	found, inaccessible := r.chooseMemberClass(outer.Class, e.Name, e.At)
	switch {
	case found != nil:
		r.NoteUse(e, found)
		r.WarnClassUse(found, e.At)
	case inaccessible != nil:
		r.CheckClassAccess(inaccessible, e.At)
		if r.CanAccessClass(inaccessible) {
			r.ReportAccess(e.At, inaccessible.String(), types.Private, inaccessible.Header().Outer, Site{})
		}
	default:
		r.reportNoMemberClass(outer.Class, e)
	}
	return found
}

// typeOrPackage resolves a name that qualifies a type (JLS 6.5.4). It returns
// nil and a name for a package, which it allows only if orPackage is set.
func (r *Resolver) typeOrPackage(e syntax.Expr, orPackage bool) (types.Type, string) {
	switch e := e.(type) {
	case *syntax.Ident:
		if t := r.LookupType(e); t != nil {
			return r.NoteType(e, t), ""
		}
		if orPackage {
			return nil, e.Name.String()
		}
		r.reportNoType(e)
		return types.Invalid, ""
	case *syntax.Select:
		outer, pkg := r.typeOrPackage(e.X, true)
		t, pkg := r.SelectType(outer, pkg, e, orPackage)
		r.CheckNotRawMember(outer, t, e.At)
		return t, pkg
	case *syntax.AnnotatedType:
		t, pkg := r.typeOrPackage(e.Type, orPackage)
		if t == nil {
			r.Report(diag.AnnotatedPackage, e.At)
		}
		return t, pkg
	}
	return r.ResolveType(e), ""
}

// SelectType resolves e, given that what stands before its dot is outer or, if that is nil, pkg.
func (r *Resolver) SelectType(outer types.Type, pkg string, e *syntax.Select, orPackage bool) (types.Type, string) {
	switch outer := outer.(type) {
	case nil:
		class, known := r.classInPackage(pkg, e, !orPackage)
		if !known {
			return nil, pkg + "." + e.Name.String()
		}
		if class != nil {
			return class.Raw(), ""
		}
	case *types.ClassType:
		class := r.MemberClass(outer, e)
		if _, applied := e.X.(*syntax.TypeApply); class != nil && applied && class.Is(types.Static|types.Interface) {
			r.Report(diag.StaticOfParameterized, e.At)
		} else if class != nil {
			return r.MemberType(outer, class), ""
		}
	case *types.TypeVar:
		if bound := r.boundWithMember(outer, e); bound != nil {
			return r.SelectType(bound, "", e, false)
		}
		r.Report(diag.SelectFromTypeVariable, e.At)
	default:
		if !r.Erroneous(outer) {
			r.Report(diag.ClassRequired, at(e.X), outer.String())
		}
	}
	r.SawError = true
	return types.Invalid, ""
}

// boundWithMember returns the bound of v that has the class that e selects, or nil. The JLS has no name
// that a type variable qualifies (6.5.5.2). javac has, but for the supertypes of v's own class.
func (r *Resolver) boundWithMember(v *types.TypeVar, e *syntax.Select) (found *types.ClassType) {
	if r.Env.Clause == SupertypesClause && v.Class == r.Env.Class.Sym {
		return nil
	}
	for _, bound := range types.ClassBounds(v) {
		switch classes := r.MemberClasses(bound.Class, e.Name); {
		case len(classes) == 0:
		case found == nil:
			found = bound
		case !slices.Equal(classes, r.MemberClasses(found.Class, e.Name)):
			r.Report(diag.AmbiguousReference, e.At, e.Name.String()).Advise(diag.AmbiguousClass.With(found.String(), bound.String()))
		}
	}
	return found
}

// TypeNamed resolves a simple or qualified type name.
func (r *Resolver) TypeNamed(e syntax.Expr) types.Type {
	t, _ := r.typeOrPackage(e, false)
	return t
}

// MemberClasses returns the classes named n that class declares or, unless
// hidden, finds in a supertype (JLS 8.5). Some may be inaccessible.
func (r *Resolver) MemberClasses(class *types.Class, n name.Name) []*types.Class {
	if own := class.Members().Class(n); own != nil {
		return []*types.Class{own}
	}
	declares := func(a *types.ClassType) bool { return a.Class.Members().Class(n) != nil }
	if !r.provisional && !r.Env.Header && !slices.ContainsFunc(class.Ancestors(), declares) {
		return nil
	}
	key := memberKey{class, n}
	list, known := r.nested[key]
	if known {
		return list
	}
	r.nested[key] = nil // ends a cycle among class files
	for _, super := range r.DirectSupertypes(class) {
		for _, m := range r.MemberClasses(super, n) {
			if !slices.Contains(list, m) {
				list = append(list, m)
			}
		}
	}
	if r.provisional {
		delete(r.nested, key)
	} else {
		r.nested[key] = list
	}
	return list
}

package check

import (
	"slices"

	"elvisc/check/decl"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// resolveHeaders resolves the imports of all files and the headers of their classes.
func (c *checker) resolveHeaders(files []*fileScope) {
	var all []*classInfo
	for _, f := range files {
		all = append(all, f.classes...)
	}
	c.incomplete = true
	for _, f := range files {
		c.diags = &f.diags
		for _, entry := range f.onDemand {
			c.resolveImport(f, entry)
		}
		for _, written := range f.written {
			if last, ok := written.Name.(*syntax.Select); ok {
				for _, entry := range f.single[last.Name] {
					c.resolveImport(f, entry)
				}
			}
		}
	}
	c.completeHeaders(all)
}

// completeHeaders resolves the headers of classes that may mention each other.
// First come the supertypes without their type arguments, which is all that the
// lookup of inherited member classes needs.
func (c *checker) completeHeaders(classes []*classInfo) {
	c.incomplete = true
	for _, info := range classes {
		c.findSupertypes(info)
	}
	for _, info := range classes {
		c.inheritanceDepth(info)
		// A class file may extend a class that is being compiled anew.
		if slices.ContainsFunc(info.direct, func(s *types.Class) bool { return !s.FromSource() && c.inherits(s, info.sym) }) {
			info.direct, info.cyclic = nil, true
			c.inHeader(info, func() { c.report(diag.CyclicInheritance, info.decl.At, info.sym.String()) })
		}
	}
	c.incomplete = false
	for _, info := range classes {
		c.inHeader(info, func() { info.sym.Header().Flags |= c.annotationFlags(info.decl.Annotations) })
	}
	for _, info := range classes {
		c.resolveHeader(info)
	}
	for _, info := range classes {
		c.joinPermits(info)
	}
}

// inHeader runs f in the header of a class, wherever the checker is.
func (c *checker) inHeader(info *classInfo, f func()) {
	saved, diags, unvalidated, lastPos := c.env, c.diags, c.unvalidated, c.lastPos
	c.env, c.lastPos = info.inside(), info.decl.At
	c.env.header, c.unvalidated = true, &info.unvalidated
	if c.program.classes[info.sym] != nil {
		c.diags = &info.outer.file.diags
	}
	f()
	c.env, c.diags, c.unvalidated, c.lastPos = saved, diags, unvalidated, lastPos
}

// directSupertypes returns the classes that class extends or implements. It is
// safe while headers are being resolved.
func (c *checker) directSupertypes(class *types.Class) []*types.Class {
	if info := c.infoOf(class); info != nil {
		c.findSupertypes(info)
		return info.direct
	}
	h := class.Header()
	list := make([]*types.Class, 0, 1+len(h.Interfaces))
	if h.Super != nil {
		list = append(list, h.Super.Class)
	}
	for _, i := range h.Interfaces {
		list = append(list, i.Class)
	}
	return list
}

// inherits is Class.IsSubclassOf for use while headers are being resolved.
func (c *checker) inherits(class, super *types.Class) bool {
	seen := []*types.Class{class}
	for i := 0; i < len(seen); i++ {
		if seen[i] == super {
			return true
		}
		for _, s := range c.directSupertypes(seen[i]) {
			if !slices.Contains(seen, s) {
				seen = append(seen, s)
			}
		}
	}
	return false
}

func (c *checker) findSupertypes(info *classInfo) {
	if info.supers != notStarted {
		return
	}
	info.supers = started
	var direct []*types.Class
	c.inHeader(info, func() {
		c.quietly(func() {
			if info.decl.Kind == syntax.EnumClass {
				direct = append(direct, c.u.Enum.Class)
			}
			for _, e := range append([]syntax.Expr{info.decl.Extends}, info.decl.Implements...) {
				if e == nil {
					continue
				}
				if t, ok := c.typeNamed(withoutArguments(e)).(*types.ClassType); ok {
					direct = append(direct, t.Class)
				}
			}
		})
	})
	info.direct, info.supers = direct, finished
	c.checkCycle(info)
}

// withoutArguments returns the name in a class type.
func withoutArguments(e syntax.Expr) syntax.Expr {
	switch e := e.(type) {
	case *syntax.TypeApply:
		return withoutArguments(e.Type)
	case *syntax.AnnotatedType:
		return withoutArguments(e.Type)
	case *syntax.Select:
		if x := withoutArguments(e.X); x != e.X {
			return &syntax.Select{Span: e.Span, Name: e.Name, X: x}
		}
	}
	return e
}

// checkCycle reports a class that depends on itself (JLS 8.1.4, 9.1.3), and
// takes away the supertypes of all classes on the cycle.
func (c *checker) checkCycle(info *classInfo) {
	var path []*classInfo
	seen := map[*classInfo]bool{}
	var reaches func(from *classInfo) bool
	reaches = func(from *classInfo) bool {
		if from == nil || seen[from] {
			return from == info
		}
		seen[from], path = true, append(path, from)
		if slices.ContainsFunc(from.direct, func(s *types.Class) bool { return reaches(c.infoOf(s)) }) ||
			!from.sym.Is(types.LocalClass) && reaches(from.outer.class) {
			return true
		}
		path = path[:len(path)-1]
		return false
	}
	if !slices.ContainsFunc(info.direct, (*types.Class).FromSource) || !reaches(info) {
		return
	}
	first := info
	for _, member := range path {
		member.direct, member.cyclic = nil, true
		if member.outer.file == first.outer.file && member.decl.At < first.decl.At {
			first = member
		}
	}
	c.inHeader(first, func() { c.report(diag.CyclicInheritance, first.decl.At, first.sym.String()) })
}

// resolveHeader resolves the type parameters, supertypes and permitted subclasses of a class.
func (c *checker) resolveHeader(info *classInfo) {
	if info.header != notStarted {
		return
	}
	info.header = started
	c.inHeader(info, func() {
		d, h := info.decl, info.sym.Header()
		c.resolveBounds(h.TypeParams, d.TypeParams)
		h.Super = c.implicitSuperclass(info)
		if d.Kind == syntax.AnnotationClass {
			h.Interfaces = append(h.Interfaces, c.u.Annotation)
		}
		if info.cyclic {
			h.Flags |= types.Incomplete
			return
		}
		if d.Extends != nil {
			if t := c.supertype(info, d.Extends, false); t != nil {
				h.Super = t
			}
		}
		for _, e := range d.Implements {
			if t := c.supertype(info, e, true); t != nil {
				h.Interfaces = append(h.Interfaces, t)
			}
		}
		c.env.permits = true
		for _, e := range d.Permits {
			switch t := c.resolveType(e).(type) {
			case *types.ClassType:
				h.Permits = append(h.Permits, t.Class)
			case *types.TypeVar:
				c.report(diag.ClassRequired, at(e), t.String())
			}
		}
		c.env.permits = false
		c.enterConstantBodies(info)
	})
	info.header = finished
}

func (c *checker) implicitSuperclass(info *classInfo) *types.ClassType {
	switch {
	case info.sym == c.u.Object.Class:
		return nil
	case info.decl.Kind == syntax.EnumClass:
		return types.NewClassType(c.u.Enum.Class, nil, []types.Type{info.sym.Raw()})
	case info.decl.Kind == syntax.RecordClass:
		return c.u.Record
	}
	return c.u.Object
}

// supertype resolves a type after extends or implements, or returns nil.
func (c *checker) supertype(info *classInfo, e syntax.Expr, wantInterface bool) *types.ClassType {
	t := c.resolveType(e)
	class, ok := t.(*types.ClassType)
	switch {
	case t == types.Invalid:
	case !ok:
		c.report(diag.ClassRequired, at(e), t.String())
	case wantInterface && !class.Class.Is(types.Interface):
		c.report(diag.InterfaceExpected, at(e))
	case !wantInterface && class.Class.Is(types.Interface):
		c.report(diag.NoInterfaceExpected, at(e))
	case slices.ContainsFunc(class.Args, isWildcard):
		c.report(diag.WildcardNotAllowed, at(e), t.String())
	case slices.ContainsFunc(info.sym.Header().Interfaces, func(i *types.ClassType) bool { return i.Class == class.Class }):
		c.report(diag.RepeatedInterface, at(e))
	case slices.Contains(info.direct, class.Class):
		if class.Class.Is(types.Final) && !wantInterface {
			c.report(diag.ExtendsFinal, at(e), class.Class.String())
		}
		return class
	default:
		c.report(diag.CyclicInheritance, at(e), info.sym.String())
	}
	info.sym.Header().Flags |= types.Incomplete
	return nil
}

func isWildcard(t types.Type) bool { return t.Kind() == types.WildcardKind }

// enterConstantBodies declares the classes of an enum's constants, which are its
// permitted subclasses (JLS 8.9).
func (c *checker) enterConstantBodies(info *classInfo) {
	h := info.sym.Header()
	for _, m := range info.decl.Members {
		if !hasConstantBody(m) {
			continue
		}
		outer := info.inside()
		outer.static, outer.member = true, &member{}
		body := newClassInfo(m.(*syntax.EnumConstant).Body, outer, "", c.diags)
		body.sym.Header().Flags |= types.Enum | types.Final
		body.extend(info.sym.Raw(), c.u)
		if info.bodies == nil {
			info.bodies = map[*syntax.ClassDecl]*classInfo{}
		}
		info.bodies[body.decl] = body
		if c.level.Source >= 17 {
			h.Flags |= types.Sealed
			h.Permits = append(h.Permits, body.sym)
		}
	}
}

// extend completes the header of an anonymous class.
func (info *classInfo) extend(super *types.ClassType, u *types.Universe) {
	h := info.sym.Header()
	if h.Super = super; super.Class.Is(types.Interface) {
		h.Super, h.Interfaces = u.Object, []*types.ClassType{super}
	}
	info.direct, info.supers, info.header = []*types.Class{super.Class}, finished, finished
}

// joinPermits adds a class to those of its sealed supertypes that have no
// permits clause and are in its file (JLS 8.1.6).
func (c *checker) joinPermits(info *classInfo) {
	for _, class := range info.direct {
		super := c.infoOf(class)
		if super != nil && class.Is(types.Sealed) && !class.Is(types.Enum) && c.program.classes[info.sym] != nil &&
			super.outer.file == info.outer.file && len(super.decl.Permits) == 0 {
			class.Header().Permits = append(class.Header().Permits, info.sym)
		}
	}
}

// resolveBounds resolves the bounds of type parameters that are in scope (JLS 4.4).
func (c *checker) resolveBounds(vars []*types.TypeVar, written []*syntax.TypeParam) {
	for i, p := range written {
		var parts []types.Type
		for j, e := range p.Bounds {
			t := c.resolveType(e)
			if c.checkBound(e, t, parts, j) {
				parts = append(parts, t)
			}
		}
		switch {
		case len(p.Bounds) == 0:
			vars[i].Bound = c.u.Object
		case len(parts) == 1:
			vars[i].Bound = parts[0]
		case len(parts) > 1:
			vars[i].Bound = &types.Intersection{Parts: parts}
		}
		for v, ok := vars[i].Bound.(*types.TypeVar); ok; v, ok = v.Bound.(*types.TypeVar) {
			if v == vars[i] {
				c.report(diag.CyclicInheritance, p.At, p.Name.String())
				vars[i].Bound = types.Invalid
			}
		}
	}
}

// checkIntersections checks that the bounds of each type parameter go together (JLS 4.4).
func (c *checker) checkIntersections(vars []*types.TypeVar, written []*syntax.TypeParam) {
	for i, p := range written {
		if bound, ok := vars[i].Bound.(*types.Intersection); ok {
			decl.Intersection(c.u, c.level, c.env.file.pkg, bound.Parts, p.At, c.diags)
		}
	}
}

// checkBound checks part number index of a bound or of an intersection type.
func (c *checker) checkBound(e syntax.Expr, t types.Type, earlier []types.Type, index int) bool {
	class, isClass := t.(*types.ClassType)
	switch {
	case t == types.Invalid:
	case !isClass && (index > 0 || t.Kind() != types.TypeVarKind):
		c.report(diag.ClassRequired, at(e), t.String())
	case len(earlier) > 0 && earlier[0].Kind() == types.TypeVarKind:
		c.report(diag.BoundAfterTypeVariable, at(e))
	case index > 0 && !class.Class.Is(types.Interface):
		c.report(diag.InterfaceExpected, at(e))
	case slices.ContainsFunc(earlier, func(p types.Type) bool { return types.SameErasure(p, t) }):
		c.report(diag.RepeatedInterface, at(e))
	default:
		return true
	}
	return false
}

package declare

import (
	"slices"

	"elvisc/check/scope"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// FindSupertypes finds the classes that info directly extends or implements, without their type arguments and without reporting,
// since the member classes that they pass on may be needed to resolve any other name (JLS 8.1.4, 8.5).
func (dr *Declarer) FindSupertypes(info *scope.Class) {
	if info.Supers != scope.NotStarted {
		return
	}
	info.Supers = scope.Started
	var direct []*types.Class
	dr.inHeader(info, func() {
		dr.Quietly(func() {
			if info.Decl.Kind == syntax.EnumClass {
				direct = append(direct, dr.U.Enum.Class)
			}
			for _, e := range append([]syntax.Expr{info.Decl.Extends}, info.Decl.Implements...) {
				if e == nil {
					continue
				}
				if t, ok := dr.TypeNamed(scope.WithoutArguments(throughBound(info, scope.WithoutArguments(e)))).(*types.ClassType); ok {
					direct = append(direct, t.Class)
				}
			}
		})
	})
	info.Direct, info.Supers = direct, scope.Finished
	dr.checkCycle(info)
}

// throughBound returns the supertype e or, if that is X.Inner for a type parameter X of the class
// around this one, the Inner of X's bound, which is not resolved yet. See boundWithMember.
func throughBound(info *scope.Class, e syntax.Expr) syntax.Expr {
	member, ok := e.(*syntax.Select)
	if !ok || info.Outer.Class == nil || info.Sym.Is(types.Static|types.LocalClass) {
		return e
	}
	for _, p := range info.Outer.Class.Decl.TypeParams {
		if id, ok := member.X.(*syntax.Ident); ok && id.Name == p.Name && len(p.Bounds) == 1 {
			return &syntax.Select{Span: member.Span, Name: member.Name, X: p.Bounds[0]}
		}
	}
	return e
}

// checkCycle reports a class that depends on itself (JLS 8.1.4, 9.1.3), and
// takes away the supertypes of all classes on the cycle.
func (dr *Declarer) checkCycle(info *scope.Class) {
	var path []*scope.Class
	seen := map[*scope.Class]bool{}
	var reaches func(from *scope.Class) bool
	reaches = func(from *scope.Class) bool {
		if from == nil || seen[from] {
			return from == info
		}
		seen[from], path = true, append(path, from)
		if slices.ContainsFunc(from.Direct, func(s *types.Class) bool { return reaches(dr.SourceClass(s)) }) ||
			!from.Sym.Is(types.LocalClass) && reaches(from.Outer.Class) {
			return true
		}
		path = path[:len(path)-1]
		return false
	}
	if !slices.ContainsFunc(info.Direct, (*types.Class).FromSource) || !reaches(info) {
		return
	}
	first := info
	for _, member := range path {
		member.Direct, member.Severed = nil, true
		if member.Outer.File == first.Outer.File && member.Decl.At < first.Decl.At {
			first = member
		}
	}
	dr.inHeader(first, func() { dr.Report(diag.CyclicInheritance, first.Decl.At, first.Sym.String()) })
}

package declare

import (
	"elvisc/check/decl"
	"elvisc/check/scope"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/lang"
	"elvisc/frontend/syntax"
)

// Extend completes the header of an anonymous class.
func Extend(info *scope.Class, super *types.ClassType, u *types.Universe) {
	h := info.Sym.Header()
	if h.Super = super; super.Class.Is(types.Interface) {
		h.Super, h.Interfaces = u.Object, []*types.ClassType{super}
	}
	info.Direct, info.Supers, info.Header = []*types.Class{super.Class}, scope.Finished, scope.Finished
}

func addNested(info *scope.Class, n *scope.Class) {
	info.Nested = append(info.Nested, n)
	info.Sym.Members().AddClass(n.Decl.Name, n.Sym)
}

// NewClassInfo makes the symbol of a class, with all that needs no other name resolved.
func NewClassInfo(d *syntax.ClassDecl, outer scope.Env, binary string, diags *diag.List) *scope.Class {
	return classInfoFor(types.NewClass(outer.File.Package, binary, nil), d, outer, diags)
}

// classInfoFor is NewClassInfo with a symbol that is there, and empty.
func classInfoFor(sym *types.Class, d *syntax.ClassDecl, outer scope.Env, diags *diag.List) *scope.Class {
	d = withinNesting(d, outer, diags)
	info := &scope.Class{Sym: sym, Decl: d, Outer: outer}
	h := info.Sym.Header()
	h.Declared, h.Extent = diag.Place{File: diags.File, Pos: d.At}, extentOf(d)
	if outer.Class != nil {
		h.Outer = outer.Class.Sym
	}
	h.Name, h.Flags = d.Name, decl.ClassFlags(d, h.Outer, outer.Member != nil)
	if d.Kind == syntax.AnonymousClass {
		h.Name = 0
	}
	h.TypeParams = newTypeParams(d.TypeParams, info.Sym, diags)
	if outer.Class == nil {
		return info
	}
	instance := !h.Flags.Has(types.Static) && !outer.Static
	h.HasOuterThis, h.EarlyContext = instance && !outer.Early, instance && outer.Early
	if outer.Member != nil {
		h.EnclosingMethod = outer.Member.Method
	}
	for e := outer.Class; e != nil && h.Name != 0; e = e.Outer.Class {
		if e.Sym.Header().Name == d.Name && !e.Sym.Is(types.Implicit) {
			diags.Report(diag.AlreadyDefined, d.At, "class "+d.Name.String(), diag.ClassAround).SeeAt(diag.SeeFirst, e.Sym.Place())
		}
	}
	return info
}

func checkModifiers(info *scope.Class, level lang.Level, diags *diag.List) {
	declarer := decl.NewDeclarer(level, info.Sym, info.Decl, diags)
	declarer.Modifiers()
}

// enterConstantBodies declares the classes of an enum's constants, which are its
// permitted subclasses (JLS 8.9).
func (dr *Declarer) enterConstantBodies(info *scope.Class) {
	h := info.Sym.Header()
	for _, m := range info.Decl.Members {
		constant, ok := m.(*syntax.EnumConstant)
		if !ok || constant.Body == nil {
			continue
		}
		outer := info.Inside()
		outer.Static, outer.Member = true, &scope.Member{}
		body := NewClassInfo(constant.Body, outer, "", dr.Diags)
		body.Sym.Header().Flags |= types.Enum | types.Final
		Extend(body, info.Sym.Raw(), dr.U)
		if info.Bodies == nil {
			info.Bodies = map[*syntax.ClassDecl]*scope.Class{}
		}
		info.Bodies[body.Decl] = body
		if dr.Level.Source >= 17 {
			h.Flags |= types.Sealed
			h.Permits = append(h.Permits, body.Sym)
		}
	}
}

// successor returns the Class for another version of the same declaration, which takes over
// the symbol. It keeps the direct supertypes, as finding those involves other files.
func successor(info *scope.Class, d *syntax.ClassDecl, outer scope.Env, diags *diag.List) *scope.Class {
	info.Sym.Reset()
	next := classInfoFor(info.Sym, d, outer, diags)
	next.Direct, next.Supers, next.Depth = info.Direct, scope.Finished, info.Depth
	return next
}

// newTypeParams makes type variables whose bounds are still to be resolved.
func newTypeParams(written []*syntax.TypeParam, owner *types.Class, diags *diag.List) []*types.TypeVar {
	var list []*types.TypeVar
	for i, p := range written {
		if first := types.FindTypeVar(list, p.Name); first != nil {
			diags.Report(diag.AlreadyDefined, p.At, "type variable "+p.Name.String(), diag.ThisDeclaration).See(diag.SeeFirst, written[first.Index].At)
		}
		list = append(list, &types.TypeVar{Name: p.Name, Pos: p.At, Index: int32(i), Class: owner, Bound: types.Invalid})
	}
	return list
}

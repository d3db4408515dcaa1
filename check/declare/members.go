package declare

import (
	"slices"

	"elvisc/check/decl"
	"elvisc/check/scope"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// enterMembers makes the symbols of a class's fields, methods and constructors.
func (dr *Declarer) enterMembers(info *scope.Class) {
	saved, inside := dr.Env, info.Inside()
	inside.Declaring = true
	dr.Env = inside
	dr.NeedInherited(info.Sym)
	dr.ReportNeed(info.Decl.At)
	declarer := decl.NewDeclarer(dr.Level, info.Sym, info.Decl, dr.Diags)
	dr.enterComponents(info)
	if info.Decl.Kind == syntax.EnumClass {
		decl.AddEnumMethods(dr.U, info.Sym)
	}
	for _, m := range info.Decl.Members {
		dr.Env, dr.LastPos = inside, at(m)
		switch m := m.(type) {
		case *syntax.VarDecl:
			for _, v := range m.Vars {
				dr.LastPos = v.At
				declarer.Field(v)
				dr.enterField(info, v)
			}
		case *syntax.EnumConstant:
			flags := types.Public | types.Static | types.Final | types.Enum | types.HasInitializer
			flags |= decl.WrittenFlags(m.Flags) | dr.AnnotationFlags(m.Annotations)
			dr.addField(info, &types.Field{Name: m.Name, Pos: m.At, Extent: extentOf(m), Flags: flags, Owner: info.Sym, Type: info.Sym.Raw()})
		case *syntax.MethodDecl:
			method := dr.newMethod(info, m)
			if info.Methods = append(info.Methods, method); declarer.Method(method, m) {
				info.Sym.Members().AddMethod(method)
			}
		}
	}
	info.Constructor = decl.AddImplicitMembers(dr.U, info.Sym)
	dr.Env = saved
}

// enterField declares a field, and keeps its initialiser if that may make it a constant variable (JLS 4.12.4, 9.3).
func (dr *Declarer) enterField(info *scope.Class, v *syntax.Var) {
	flags := decl.WrittenFlags(v.Flags) | dr.AnnotationFlags(v.Annotations)
	if info.Sym.Is(types.Interface) {
		flags |= types.Public | types.Static | types.Final
	}
	if v.Init != nil {
		flags |= types.HasInitializer
	}
	dr.Env.Static = flags.Has(types.Static)
	f := &types.Field{Name: v.Name, Pos: v.At, Extent: extentOf(v), Flags: flags, Owner: info.Sym, Type: dr.VariableType(v.Type)}
	dr.addField(info, f)
	if flags.Has(types.Final) && CanBeConstant(dr.U, f.Type) && LooksConstant(v.Init) {
		if info.Constants == nil {
			info.Constants = map[*types.Field]syntax.Expr{}
		}
		info.Constants[f] = v.Init
	}
}

// addField makes f a member, and reports an earlier field of its name (JLS 8.3).
func (dr *Declarer) addField(info *scope.Class, f *types.Field) {
	if info.Sym.Members().Field(f.Name) != nil {
		dr.Report(diag.AlreadyDefined, f.Pos, "variable "+f.Name.String(), info.Sym.Describe()).
			SeeAt(diag.SeeFirst, info.Sym.Members().Field(f.Name).Place())
	}
	info.Sym.Members().AddField(f)
	info.Fields = append(info.Fields, f)
}

// newMethod makes the symbol of a method or constructor, with its signature resolved (JLS 8.4).
func (dr *Declarer) newMethod(info *scope.Class, d *syntax.MethodDecl) *types.Method {
	m := &types.Method{Name: d.Name, Pos: d.At, Extent: extentOf(d), Owner: info.Sym, Flags: decl.MethodFlags(info.Sym, d) | dr.AnnotationFlags(d.Annotations)}
	sig := &types.Signature{TypeParams: newTypeParams(d.TypeParams, nil, dr.Diags), Result: types.Void}
	dr.EnterMethodScope(m, sig)
	dr.ResolveBounds(sig.TypeParams, d.TypeParams)
	params := info.WrittenParams(d)
	if d.Compact {
		sig.Params = decl.ComponentTypes(info.Sym)
	} else if len(params) > 0 {
		sig.Params = make([]types.Type, len(params))
		for i, p := range params {
			sig.Params[i] = dr.VariableType(p.Type)
		}
	}
	if len(params) > 0 && params[len(params)-1].Varargs {
		m.Flags |= types.Varargs
	}
	if d.Result != nil {
		sig.Result = dr.ResolveType(d.Result)
	}
	for _, e := range d.Throws {
		sig.Throws = append(sig.Throws, dr.ResolveType(e))
	}
	if m.IsConstructor() && info.Sym.Is(types.Record) && slices.EqualFunc(sig.Params, decl.ComponentTypes(info.Sym), types.SameErasure) {
		m.Flags |= types.Canonical
	}
	if m.Flags.Has(types.Native) && m.Flags.Has(types.Varargs) && len(params) == 1 &&
		(info.Sym.Binary == "java/lang/invoke/MethodHandle" || info.Sym.Binary == "java/lang/invoke/VarHandle") {
		m.Flags |= types.SignaturePolymorphic
	}
	m.SetSignature(sig)
	return m
}

// enterComponents enters a record's components and their fields (JLS 8.10.3).
func (dr *Declarer) enterComponents(info *scope.Class) {
	members := info.Sym.Members()
	for _, v := range info.Decl.Components {
		component := &types.Component{Name: v.Name, Pos: v.At, Extent: extentOf(v), Owner: info.Sym, Type: dr.VariableType(v.Type)}
		if v.Varargs {
			component.Flags = types.Varargs
		}
		if members.Field(v.Name) != nil {
			dr.Report(diag.AlreadyDefined, v.At, "record component "+v.Name.String(), info.Sym.Describe()).
				SeeAt(diag.SeeFirst, members.Field(v.Name).Place())
		}
		members.Components = append(members.Components, component)
		flags := types.Private | types.Final | types.Record | types.Implicit | dr.AnnotationFlags(v.Annotations)&scope.DeprecationFlags
		members.AddField(&types.Field{Name: v.Name, Pos: v.At, Extent: extentOf(v), Flags: flags, Owner: info.Sym, Type: component.Type})
	}
}

// completeDeclaration settles what other classes may ask about this one, and
// what needs the members of its supertypes.
func (dr *Declarer) completeDeclaration(info *scope.Class) {
	saved := dr.Env
	if info.Bodies != nil && len(decl.Unimplemented(dr.U, info.Sym)) > 0 {
		info.Sym.Header().Flags |= types.Abstract
	}
	if info.Sym.Is(types.AnnotationType) {
		if annotated := dr.AnnotateClass(info); !annotated.IsEmpty() {
			info.Sym.Header().Annotated = annotated
		}
	}
	dr.Env = saved
}

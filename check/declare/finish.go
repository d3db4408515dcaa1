package declare

import (
	"slices"

	"elvisc/check/annotate"
	"elvisc/check/scope"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// The last step of declaring gives symbols their annotations, parameters and default values, which
// may need any constant. It reports nothing: where there is something to report, the job of the class
// resolves the same text again, so that it stands in order among what is found in the bodies.

// finishSymbols finishes the symbols of files. Nothing writes to them afterwards.
func (t Team) finishSymbols(files []*scope.File) {
	t.eachFile(files, func(dr *Declarer, f *scope.File) {
		for _, info := range f.Classes {
			dr.finishClass(info)
		}
		dr.finishPackage(f)
	})
	for _, f := range files {
		if f.ModuleDecl != nil {
			t.NewMember().finishModule(f)
		}
	}
	settleRemovals(files)
}

// declaredAnnotation is annotation for use in quietly. It leaves out one that holds
// statements or a class body, which is an error, so that no code is checked twice.
func (dr *Declarer) declaredAnnotation(a *syntax.Annotation) *types.Annotation {
	if slices.ContainsFunc(a.Args, func(arg syntax.AnnotationArg) bool { return holdsCode(arg.Value) }) {
		dr.SawError = true
		return nil
	}
	return dr.annotation(a)
}

// holdsCode reports whether e has a part that may hold statements or a class body.
func holdsCode(e syntax.Expr) bool {
	found := false
	syntax.Inspect(e, func(n syntax.Node) bool {
		switch n.(type) {
		case *syntax.New, *syntax.Lambda, *syntax.SwitchExpr:
			found = true
		}
		return !found
	})
	return found
}

// placeQuietly runs place with a Placer whose errors are dropped, and restores the env.
func (dr *Declarer) placeQuietly(place func(*annotate.Placer)) {
	saved, lastPos := dr.Env, dr.LastPos
	dr.Quietly(func() { place(&annotate.Placer{Level: dr.Level, Diags: dr.Diags, Resolve: dr.declaredAnnotation}) })
	dr.Env, dr.LastPos = saved, lastPos
}

// finishClass finishes a class and its members, other than member classes.
func (dr *Declarer) finishClass(info *scope.Class) {
	dr.placeQuietly(func(p *annotate.Placer) {
		dr.Env, dr.LastPos = info.Inside(), info.Decl.At
		if dr.Env.Header = true; !info.Sym.Is(types.AnnotationType) { // others need those sooner; see completeDeclaration
			info.Sym.Header().Annotated = p.Class(info.Sym, info.Decl)
		}
		fields, methods := info.Fields, info.Methods
		for _, m := range info.Decl.Members {
			dr.Env, dr.LastPos = info.Inside(), at(m)
			switch m := m.(type) {
			case *syntax.VarDecl:
				for _, v := range m.Vars {
					dr.Env.Static = fields[0].Flags.Has(types.Static)
					fields[0].SetAnnotated(p.Field(fields[0], v))
					fields = fields[1:]
				}
			case *syntax.EnumConstant:
				dr.Env.Static = true
				fields[0].SetAnnotated(p.EnumConstant(m))
				fields = fields[1:]
			case *syntax.MethodDecl:
				dr.finishMethod(p, methods[0], m)
				methods = methods[1:]
			}
		}
		if len(info.Decl.Components) > 0 {
			dr.Env = info.Inside()
			finishRecord(p, info)
		}
		isRecorded := dr.Program.RecordsExprs || dr.Env.File.Notes != nil
		info.AnnotationsDone = len(dr.Diags.Items) == 0 && !dr.SawError && dr.U.Needs.Class == nil && !isRecorded
	})
}

// finishMethod gives m its annotations, its parameters and its default value.
func (dr *Declarer) finishMethod(p *annotate.Placer, m *types.Method, d *syntax.MethodDecl) {
	dr.EnterMethodScope(m, m.Signature())
	own, ofParams := p.Method(m, d, dr.receiverType(m, d.Receiver))
	details := types.Details{Annotated: own, Params: declaredParams(dr.Env.Class.WrittenParams(d))}
	for i, list := range ofParams {
		details.Params[i].Annotated = (&types.Annotated{Annotations: list}).OrNil()
	}
	if d.Default != nil && m.Owner.Is(types.AnnotationType) && !holdsCode(d.Default) {
		details.Default = dr.elementValue(d.Default, m.Signature().Result)
	}
	m.SetDetails(details)
}

func declaredParams(written []*syntax.Var) []types.Param {
	params := make([]types.Param, len(written))
	for i, v := range written {
		params[i] = types.Param{Name: v.Name, Pos: v.At, Flags: types.Flags(v.Flags & syntax.Final)}
		if v.Varargs {
			params[i].Flags |= types.Varargs
		}
	}
	return params
}

// finishRecord passes the annotations of a record's components on to its members (JLS 8.10.3, 8.10.4).
func finishRecord(p *annotate.Placer, info *scope.Class) {
	members, record := info.Sym.Members(), p.Record(info.Sym, info.Decl.Components)
	params := declaredParams(info.Decl.Components)
	for i, passed := range record.Components {
		component := members.Components[i]
		component.SetAnnotated(passed.Own)
		members.Field(component.Name).SetAnnotated(passed.Field)
		if component.Accessor.Flags.Has(types.Implicit) {
			component.Accessor.SetDetails(types.Details{Annotated: passed.Accessor})
		}
		params[i].Annotated = (&types.Annotated{Annotations: passed.Parameter}).OrNil()
	}
	if m := record.Constructor; m != nil {
		annotated := *m.Annotated()
		annotated.TypeAnnotations = slices.Concat(annotated.TypeAnnotations, record.InParameters)
		m.SetDetails(types.Details{Params: params, Annotated: annotated})
	}
}

// enterPackageInfo declares the interface that stands for the declaration in a package-info.java (JLS 7.4.1).
func enterPackageInfo(f *scope.File, binary string) {
	d := f.PackageDecl
	f.PackageInfo = types.NewClass(f.Package, binary, nil)
	*f.PackageInfo.Header() = types.Header{
		Name: types.PackageInfo, Flags: types.Interface | types.Abstract | types.Synthetic,
		Declared: diag.Place{File: f.Diags.File, Pos: d.At}, Extent: extentOf(d),
	}
	f.Package.Contents.Declare(types.PackageInfo, f.PackageInfo)
}

// finishPackage gives the package of a package-info.java its annotations (JLS 7.4.1).
func (dr *Declarer) finishPackage(f *scope.File) {
	if f.PackageInfo == nil {
		return
	}
	dr.placeQuietly(func(p *annotate.Placer) {
		dr.Env = scope.Env{File: f}
		h := f.PackageInfo.Header()
		h.Super, h.Annotations = dr.U.Object, p.Declaration(annotate.Package, f.PackageDecl.Annotations)
	})
}

// finishModule gives the module that f declares its place, and settles whether it is deprecated for removal, and null-marked.
func (dr *Declarer) finishModule(f *scope.File) {
	m, d := f.Module, f.ModuleDecl
	m.Declared, m.Extent = diag.Place{File: f.Diags.File, Pos: d.At}, extentOf(d)
	m.Flags &^= types.ForRemoval | types.NullMarked // the symbol may outlast a change of what they depend on
	dr.Diags, dr.Env = &f.Diags, scope.Env{File: f}
	dr.placeQuietly(func(p *annotate.Placer) {
		annotated := &types.Annotated{Annotations: p.Declaration(annotate.Module, d.Annotations)}
		if markRemoval(&m.Flags, annotated); annotated.Find("org/jspecify/annotations/NullMarked") != nil {
			m.Flags |= types.NullMarked
		}
	})
}

func extentOf(n syntax.Node) types.Extent {
	span := n.Where()
	return types.Extent{Start: span.Start, End: span.End}
}

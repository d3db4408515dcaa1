package check

import (
	"path/filepath"
	"slices"
	"strings"

	"elvisc/check/decl"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/lang"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// A classInfo ties a class from source to its syntax and its place.
type classInfo struct {
	sym   *types.Class
	decl  *syntax.ClassDecl
	outer env // where it is declared

	supers, header progress
	direct         []*types.Class // its direct supertypes, known before their type arguments are
	depth          int            // of inheritance; 0 until it is known
	cyclic         bool

	nested      []*classInfo
	bodies      map[*syntax.ClassDecl]*classInfo // of an enum's constants
	fields      []*types.Field                   // the written ones, in order
	methods     []*types.Method                  // the written ones, in order
	constructor *types.Method                    // the implicit one
	// madeConstructor is that of an anonymous class, which its creation makes.
	madeConstructor *typed.MethodDecl
	constants       map[*types.Field]syntax.Expr // initialisers that may be constant
	unvalidated     []typeUse
	annotated       bool
}

// progress is the state of a step that runs on demand.
type progress uint8

const (
	notStarted progress = iota
	started
	finished
)

// inside returns the env of the class's members.
func (info *classInfo) inside() env { return env{file: info.outer.file, class: info} }

// each calls f for the class and for all its member classes, outermost first.
func (info *classInfo) each(f func(*classInfo)) {
	f(info)
	for _, n := range info.nested {
		n.each(f)
	}
}

// releaseSyntax lets go of the tree, which no other job reads.
func (info *classInfo) releaseSyntax() {
	info.each(func(n *classInfo) { n.decl, n.constants, n.bodies, n.unvalidated = nil, nil, nil, nil })
}

// enterFile makes a symbol for each top-level and member class of a file (JLS 7.3, 7.6).
func (p *Program) enterFile(s Source) {
	tree := s.Tree
	f := &fileScope{module: s.Module, written: tree.Imports, packageDecl: tree.Package, moduleDecl: tree.Module}
	f.diags.File = tree.Source
	p.files = append(p.files, f)
	dotted := ""
	if tree.Package != nil {
		dotted = syntax.Dotted(tree.Package.Name)
	}
	f.pkg = p.config.Finder.DeclarePackage(s.Module, name.Of(dotted))

	base := filepath.Base(tree.Source.Path)
	switch {
	case tree.Module != nil, tree.Package != nil && base == "package-info.java":
		p.jobs = append(p.jobs, &Job{File: tree.Source, file: f})
	case tree.Package != nil && len(tree.Package.Annotations) > 0:
		f.diags.Report(diag.PackageAnnotationsMisplaced, tree.Package.Annotations[0].At)
	}
	prefix := strings.ReplaceAll(dotted, ".", "/")
	if prefix != "" {
		prefix += "/"
	}
	for _, d := range tree.Classes {
		if d.Flags&syntax.Public != 0 && base != d.Name.String()+".java" {
			f.diags.Report(diag.PublicClassFileName, d.At, d.Name.String(), d.Name.String())
		}
		f.compact = f.compact || d.Kind == syntax.ImplicitClass
		if info := p.enterClass(d, env{file: f}, prefix+d.Name.String()); info != nil {
			f.top = append(f.top, info)
			p.jobs = append(p.jobs, &Job{File: tree.Source, Pos: d.At, Size: int(d.End - d.Start), file: f, class: info})
		}
	}
	f.entered = len(f.diags.Items)
}

// enterClass declares a top-level or member class, or returns nil for a duplicate.
func (p *Program) enterClass(d *syntax.ClassDecl, outer env, binary string) *classInfo {
	f := outer.file
	if p.declared[declaredKey{f.pkg, binary}] {
		if outer.class != nil && outer.class.sym.Members().Class(d.Name) != nil {
			f.diags.Report(diag.AlreadyDefined, d.At, "class "+d.Name.String(), describeClass(outer.class.sym))
		} else {
			f.diags.Report(diag.DuplicateClass, d.At, strings.ReplaceAll(binary, "/", "."))
		}
		return nil
	}
	p.declared[declaredKey{f.pkg, binary}] = true
	info := newClassInfo(d, outer, binary, &f.diags)
	info.checkModifiers(p.config.Level, &f.diags)
	f.pkg.Contents.Declare(name.Of(binary[strings.LastIndexByte(binary, '/')+1:]), info.sym)
	p.classes[info.sym] = info
	f.classes = append(f.classes, info)
	for _, m := range info.decl.Members {
		if nested, ok := m.(*syntax.ClassDecl); ok {
			if n := p.enterClass(nested, info.inside(), binary+"$"+nested.Name.String()); n != nil {
				info.addNested(n)
			}
		}
	}
	return info
}

type declaredKey struct {
	pkg    *types.Package
	binary string
}

func (info *classInfo) addNested(n *classInfo) {
	info.nested = append(info.nested, n)
	info.sym.Members().AddClass(n.decl.Name, n.sym)
}

// newClassInfo makes the symbol of a class, with all that needs no other name resolved.
func newClassInfo(d *syntax.ClassDecl, outer env, binary string, diags *diag.List) *classInfo {
	d = withinNesting(d, outer, diags)
	info := &classInfo{sym: types.NewClass(outer.file.pkg, binary, nil), decl: d, outer: outer}
	h := info.sym.Header()
	h.Name, h.Flags = d.Name, classFlags(d, outer)
	if d.Kind == syntax.AnonymousClass {
		h.Name = 0
	}
	h.TypeParams = newTypeParams(d.TypeParams, info.sym, diags)
	if outer.class == nil {
		return info
	}
	h.Outer = outer.class.sym
	instance := !h.Flags.Has(types.Static) && !outer.static
	h.HasOuterThis, h.EarlyContext = instance && !outer.early, instance && outer.early
	if outer.member != nil {
		h.EnclosingMethod = outer.member.method
	}
	for e := outer.class; e != nil && h.Name != 0; e = e.outer.class {
		if e.sym.Header().Name == d.Name && !e.sym.Is(types.Implicit) {
			diags.Report(diag.AlreadyDefined, d.At, "class "+d.Name.String(), "an enclosing declaration")
		}
	}
	return info
}

func (info *classInfo) checkModifiers(level lang.Level, diags *diag.List) {
	declarer := decl.NewDeclarer(level, info.sym, info.decl, diags)
	declarer.Modifiers()
}

// checkPackage checks a file's package declaration (JLS 7.1, 7.4.1). It adds to
// annotated a package that has annotations.
func (c *checker) checkPackage(f *fileScope, annotated map[*types.Package]bool) {
	d := f.packageDecl
	if d == nil {
		return
	}
	if len(d.Annotations) > 0 {
		if annotated[f.pkg] {
			c.report(diag.PackageAnnotatedTwice, d.Annotations[0].At, f.pkg.Name.String())
		}
		annotated[f.pkg] = true
	}
	for e, ok := d.Name.(*syntax.Select); ok; e, ok = e.X.(*syntax.Select) {
		if parent := c.u.Package(f.module, name.Of(syntax.Dotted(e.X))); parent != nil && parent.Contents.Class(e.Name) != nil {
			c.report(diag.PackageClashesWithClass, d.At, syntax.Dotted(e))
		}
	}
}

// classFlags returns the written and the implied flags (JLS 8.1.1, 8.9, 8.10, 9.1.1, 9.5).
func classFlags(d *syntax.ClassDecl, outer env) types.Flags {
	flags := writtenFlags(d.Flags)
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
	if outer.class != nil && flags.Has(types.Interface|types.Enum|types.Record) {
		flags |= types.Static
	}
	switch {
	case outer.member != nil:
		flags |= types.LocalClass
	case outer.class != nil && outer.class.sym.Is(types.Interface):
		flags |= types.Public | types.Static
	}
	return flags
}

func hasConstantBody(m syntax.Member) bool {
	constant, ok := m.(*syntax.EnumConstant)
	return ok && constant.Body != nil
}

func writtenFlags(m syntax.Modifier) types.Flags {
	flags := types.Flags(m)
	if flags.Has(types.DeprecatedTag) {
		flags |= types.Deprecated
	}
	return flags
}

// newTypeParams makes type variables whose bounds are still to be resolved.
func newTypeParams(written []*syntax.TypeParam, owner *types.Class, diags *diag.List) []*types.TypeVar {
	var list []*types.TypeVar
	for i, p := range written {
		if findTypeVar(list, p.Name) != nil {
			diags.Report(diag.AlreadyDefined, p.At, "type variable "+p.Name.String(), "this declaration")
		}
		list = append(list, &types.TypeVar{Name: p.Name, Index: int32(i), Class: owner, Bound: types.Invalid})
	}
	return list
}

func findTypeVar(list []*types.TypeVar, n name.Name) *types.TypeVar {
	for _, v := range list {
		if v.Name == n {
			return v
		}
	}
	return nil
}

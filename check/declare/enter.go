package declare

import (
	"path/filepath"
	"strings"

	"elvisc/check/scope"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// EnterFile makes a symbol for each top-level and member class of a file (JLS 7.3, 7.6). If the file takes the
// place of the version earlier, each class takes over the symbol that had its binary name there.
func EnterFile(p *scope.Program, tree *syntax.File, module *types.Module, earlier *scope.File) *scope.File {
	var former map[string]*scope.Class
	if earlier != nil {
		former = make(map[string]*scope.Class, len(earlier.Classes))
		for _, info := range earlier.Classes {
			former[info.Sym.Binary] = info
			delete(p.Binaries, scope.BinaryName{Package: earlier.Package, Binary: info.Sym.Binary})
		}
	}
	f := &scope.File{Module: module, Written: tree.Imports, PackageDecl: tree.Package, ModuleDecl: tree.Module, Damaged: tree.Damaged}
	f.Skipped = tree.Skipped
	f.Diags.File = tree.Source
	dotted := ""
	if tree.Package != nil {
		dotted = syntax.Dotted(tree.Package.Name)
	}
	f.Package = p.Finder.DeclarePackage(module, name.Of(dotted))

	base := filepath.Base(tree.Source.Path)
	prefix := strings.ReplaceAll(dotted, ".", "/")
	if prefix != "" {
		prefix += "/"
	}
	switch {
	case tree.Package != nil && base == "package-info.java":
		enterPackageInfo(f, prefix+types.PackageInfo.String())
	case tree.Module != nil:
	case tree.Package != nil && len(tree.Package.Annotations) > 0:
		f.Diags.Report(diag.PackageAnnotationsMisplaced, tree.Package.Annotations[0].At)
	}
	for _, d := range tree.Classes {
		if d.Flags&syntax.Public != 0 && base != d.Name.String()+".java" {
			f.Diags.Report(diag.PublicClassFileName, d.At, d.Name.String(), d.Name.String())
		}
		f.Compact = f.Compact || d.Kind == syntax.ImplicitClass
		if info := enterClass(p, d, scope.Env{File: f}, prefix+d.Name.String(), former); info != nil {
			f.Top = append(f.Top, info)
		}
	}
	f.Entered = len(f.Diags.Items)
	return f
}

// enterClass declares a top-level or member class, or returns nil for a duplicate.
func enterClass(p *scope.Program, d *syntax.ClassDecl, outer scope.Env, binary string, former map[string]*scope.Class) *scope.Class {
	f := outer.File
	inPackage := name.Of(binary[strings.LastIndexByte(binary, '/')+1:])
	if p.Binaries[scope.BinaryName{Package: f.Package, Binary: binary}] {
		first := f.Package.Contents.Class(inPackage)
		if outer.Class != nil && outer.Class.Sym.Members().Class(d.Name) != nil {
			f.Diags.Report(diag.AlreadyDefined, d.At, "class "+d.Name.String(), outer.Class.Sym.Describe()).
				SeeAt(diag.SeeFirst, first.Place())
		} else {
			f.Diags.Report(diag.DuplicateClass, d.At, strings.ReplaceAll(binary, "/", ".")).SeeAt(diag.SeeFirst, first.Place())
		}
		return nil
	}
	p.Binaries[scope.BinaryName{Package: f.Package, Binary: binary}] = true
	var info *scope.Class
	if earlier := former[binary]; earlier != nil {
		info = successor(earlier, d, outer, &f.Diags)
	} else {
		info = NewClassInfo(d, outer, binary, &f.Diags)
	}
	checkModifiers(info, p.Level, &f.Diags)
	f.Package.Contents.Declare(inPackage, info.Sym)
	p.Classes[info.Sym] = info
	f.Classes = append(f.Classes, info)
	for _, m := range info.Decl.Members {
		if nested, ok := m.(*syntax.ClassDecl); ok {
			if n := enterClass(p, nested, info.Inside(), binary+"$"+nested.Name.String(), former); n != nil {
				addNested(info, n)
			}
		}
	}
	return info
}

// checkPackage checks a file's package declaration (JLS 7.1, 7.4.1). It adds to
// annotated a package that has annotations.
func (dr *Declarer) checkPackage(f *scope.File, annotated map[*types.Package]bool) {
	d := f.PackageDecl
	if d == nil {
		return
	}
	if len(d.Annotations) > 0 {
		if annotated[f.Package] {
			dr.Report(diag.PackageAnnotatedTwice, d.Annotations[0].At, f.Package.Name.String())
		}
		annotated[f.Package] = true
	}
	for e, ok := d.Name.(*syntax.Select); ok; e, ok = e.X.(*syntax.Select) {
		if parent := dr.U.Package(f.Module, name.Of(syntax.Dotted(e.X))); parent != nil && parent.Contents.Class(e.Name) != nil {
			dr.Report(diag.PackageClashesWithClass, d.At, syntax.Dotted(e))
		}
	}
}

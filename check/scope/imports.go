package scope

import (
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// An importEntry is one import, resolved on first use, since an import and a
// supertype may each need the other.
type importEntry struct {
	decl     *syntax.Import
	state    progress
	class    *types.Class     // the class imported, or whose members are
	packages []*types.Package // of an import on demand, or of a module
	failed   bool
}

// indexImports sorts the imports into those of one name and those on demand.
func (f *File) indexImports() {
	for _, decl := range f.Written {
		entry := &importEntry{decl: decl}
		last, qualified := decl.Name.(*syntax.Select)
		if decl.OnDemand || decl.IsModule || !qualified {
			f.OnDemand = append(f.OnDemand, entry)
			continue
		}
		f.Single.Reserve(len(f.Written))
		f.Single.Set(last.Name, append(f.Single.Get(last.Name), entry))
	}
}

// ResolvePlainImports resolves the imports of a package, or of a public top-level
// class with nothing to report. They need no supertypes, so files can do this in parallel.
func (r *Resolver) ResolvePlainImports(f *File) {
	f.indexImports()
	resolve := func(entry *importEntry) {
		written := entry.decl.Name
		if last, ok := written.(*syntax.Select); ok && entry.decl.Static && !entry.decl.OnDemand {
			written = last.X
		}
		last, qualified := written.(*syntax.Select)
		switch {
		case entry.decl.IsModule:
		case entry.decl.OnDemand && !entry.decl.Static:
			if p := r.U.Package(f.Module, name.Of(syntax.Dotted(written))); p != nil {
				entry.packages, entry.state = []*types.Package{p}, Finished
			}
		case qualified:
			if p := r.U.Package(f.Module, name.Of(syntax.Dotted(last.X))); p != nil {
				if class := topLevelIn(p, last.Name); class != nil && class.Is(types.Public) && !class.Is(warnedFlags|types.Missing) {
					entry.class, entry.state = class, Finished
				}
			}
		}
	}
	for _, entry := range f.OnDemand {
		resolve(entry)
	}
	for _, entries := range f.Single.All() {
		for _, entry := range entries {
			resolve(entry)
		}
	}
}

// ResolveImport resolves the package or class that an import names.
func (r *Resolver) ResolveImport(f *File, entry *importEntry) {
	if entry.state != NotStarted {
		return
	}
	entry.state = Started
	saved, diags := r.Env, r.Diags
	r.Env, r.Diags = Env{File: f}, &f.Diags
	errors, decl := f.Diags.Errors, entry.decl
	switch {
	case decl.IsModule:
		var ok bool
		if entry.packages, ok = r.U.ModuleImport(f.Module, syntax.Dotted(decl.Name)); !ok {
			r.Report(diag.ImportedModuleUnread, decl.At, syntax.Dotted(decl.Name))
		}
	case decl.Static && !decl.OnDemand:
		if last, ok := decl.Name.(*syntax.Select); ok {
			entry.class, _ = r.importedName(last.X, false)
		}
	default:
		var pkg string
		if entry.class, pkg = r.importedName(decl.Name, decl.OnDemand && !decl.Static); pkg != "" {
			if p := r.U.Package(f.Module, name.Of(pkg)); p != nil {
				entry.packages = []*types.Package{p}
			} else if r.Level.Source > 8 || pkg != "java" && pkg != "javax" { // before modules, these were observable (JLS 7.4.3)
				r.reportMissingPackage(pkg, decl.At)
			}
		}
	}
	entry.failed, entry.state = f.Diags.Errors > errors, Finished
	r.Env, r.Diags = saved, diags
}

// importedName resolves a canonical name, to which no import applies. Where a
// package is allowed, it may return the name of one.
func (r *Resolver) importedName(e syntax.Expr, orPackage bool) (*types.Class, string) {
	last, ok := e.(*syntax.Select)
	if !ok {
		if !orPackage {
			r.Report(diag.CannotFindSymbol, at(e)).Detail(diag.Symbol.With("class " + syntax.Dotted(e)))
			return nil, ""
		}
		return nil, syntax.Dotted(e)
	}
	outer, pkg := r.importedName(last.X, true)
	switch {
	case pkg != "":
		class, known := r.classInPackage(pkg, last, !orPackage)
		if !known && orPackage {
			return nil, pkg + "." + last.Name.String()
		}
		return class, ""
	case outer == nil:
		return nil, ""
	}
	class := r.MemberClass(outer.Raw(), last)
	if class != nil && class.Header().Outer != outer {
		r.Report(diag.ImportNotCanonical, last.At, class.QualifiedName())
	}
	return class, ""
}

// singleImport returns the class that a single-type or single-static import gives the name n.
func (r *Resolver) singleImport(f *File, entry *importEntry, n name.Name) *types.Class {
	r.ResolveImport(f, entry)
	if !entry.decl.Static || entry.class == nil {
		return entry.class
	}
	for _, class := range r.MemberClasses(entry.class, n) {
		if class.Is(types.Static|types.Missing) && r.CanImport(class.Header().Flags, class.Package) {
			return class
		}
	}
	return nil
}

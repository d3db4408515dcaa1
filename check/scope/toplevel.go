package scope

import (
	"slices"
	"strings"

	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// fileNames remembers what the top level of one file gives to simple names.
type fileNames struct {
	file    *File
	classes name.Map[*types.Class]
	methods name.Map[staticMethods]
}

// staticMethods are the imported methods of one name, each with the class that it is imported from.
type staticMethods struct {
	Methods []*types.Method
	Sites   []*types.Class
}

// fileNames returns what is known of the current file, and forgets any other.
func (r *Resolver) fileNames() *fileNames {
	if known := &r.topLevel; known.file != r.Env.File {
		known.file = r.Env.File
		known.classes.Clear()
		known.methods.Clear()
	}
	return &r.topLevel
}

// topLevelClass returns the class that n means outside all classes (JLS 6.4.1).
// It reports an ambiguity. If failed is set, an import with an error may have meant it.
func (r *Resolver) topLevelClass(n name.Name, pos source.Pos) (class *types.Class, failed bool) {
	f := r.Env.File
	class, known := r.fileNames().classes.Lookup(n)
	if known {
		return class, false
	}
	found, failed := r.searchTopLevel(f, n)
	if len(found) > 1 {
		r.Report(diag.AmbiguousReference, pos, n.String()).
			Advise(diag.AmbiguousImport.With(found[0].QualifiedName(), found[1].QualifiedName()))
		return nil, true
	}
	if len(found) == 1 {
		class = found[0]
	}
	if !failed && (class != nil || !r.provisional) {
		r.fileNames().classes.Set(n, class)
	}
	return class, failed
}

// searchTopLevel returns the classes of the first of these that has any named n: single imports, the package,
// imports on demand, module imports (JLS 6.4.1). More than one is an ambiguity.
func (r *Resolver) searchTopLevel(f *File, n name.Name) (found []*types.Class, failed bool) {
	add := func(class *types.Class) {
		if class != nil && !slices.Contains(found, class) && r.CanImport(class.Header().Flags, class.Package) {
			found = append(found, class)
		}
	}
	for _, entry := range f.Single.Get(n) {
		switch class := r.singleImport(f, entry, n); {
		case class == nil:
		case entry.decl.Static: // it imports each class of that name that is inherited (JLS 7.5.3)
			r.eachImportedClass(entry, n, add)
		case !slices.Contains(found, class):
			found = append(found, class)
		}
		failed = failed || entry.failed && !entry.decl.Static
	}
	if len(found) > 0 || failed {
		return found, failed && len(found) == 0
	}
	if class := topLevelIn(f.Package, n); class != nil && !class.Is(types.Implicit) {
		return []*types.Class{class}, false
	}
	if lang := r.U.Package(f.Module, name.JavaLang); lang != nil {
		add(lang.Contents.Class(n))
	}
	// Imports on demand shadow those of modules.
	for _, modules := range [...]bool{false, true} {
		for _, entry := range f.OnDemand {
			if entry.decl.IsModule == modules {
				r.ResolveImport(f, entry)
				r.eachImportedClass(entry, n, add)
			}
		}
		if len(found) > 0 {
			return found, false
		}
	}
	if f.Compact {
		packages, _ := r.U.ModuleImport(f.Module, "java.base")
		r.eachImportedClass(&importEntry{packages: packages}, n, add)
	}
	return found, false
}

// eachImportedClass calls add with each class named n that entry may import. It may call it with nil.
func (r *Resolver) eachImportedClass(entry *importEntry, n name.Name, add func(*types.Class)) {
	for _, p := range entry.packages {
		add(topLevelIn(p, n))
	}
	switch {
	case entry.class == nil:
	case entry.decl.Static:
		for _, class := range r.MemberClasses(entry.class, n) {
			if class.Is(types.Static | types.Missing) {
				add(class)
			}
		}
	default:
		add(entry.class.Members().Class(n))
	}
}

// StaticImports returns the classes whose static members named n are imported:
// by name, or else on demand. Of those the last comes first, and qualifies a member that several have.
func (r *Resolver) StaticImports(n name.Name, onDemand bool) []*types.Class {
	entries := r.Env.File.Single.Get(n)
	if onDemand {
		entries = r.Env.File.OnDemand
	}
	var list []*types.Class
	for _, entry := range entries {
		if entry.decl.Static && entry.class != nil {
			list = append(list, entry.class)
		}
	}
	if onDemand {
		slices.Reverse(list)
	}
	return list
}

// ImportedMethods returns the methods named n that are imported by name, or else on demand (JLS 6.4.1).
func (r *Resolver) ImportedMethods(n name.Name) staticMethods {
	found, known := r.fileNames().methods.Lookup(n)
	if known {
		return found
	}
	for _, onDemand := range [...]bool{false, true} {
		for _, class := range r.StaticImports(n, onDemand) {
			all, earlier := r.Members.Methods(class, n), found.Methods
			for _, m := range all {
				if m.Flags.Has(types.Static) && r.CanImport(m.Flags, m.Owner.Package) && !slices.Contains(earlier, m) {
					found.Methods, found.Sites = append(found.Methods, m), append(found.Sites, class)
				}
			}
			if len(earlier) == 0 && len(found.Methods) == len(all) {
				found.Methods = slices.Clip(all) // so that files share one index of many overloads
			}
		}
		if len(found.Methods) > 0 {
			break
		}
	}
	if !r.provisional {
		r.topLevel.methods.Set(n, found)
	}
	return found
}

// ImportFailed reports whether a static import of n had an error.
func (r *Resolver) ImportFailed(n name.Name) bool {
	return slices.ContainsFunc(r.Env.File.Single.Get(n), func(entry *importEntry) bool { return entry.failed })
}

// CanImport reports whether a member of pkg is accessible at the top level of this file, where no class grants access (JLS
// 6.6.1, 7.5).
func (r *Resolver) CanImport(flags types.Flags, pkg *types.Package) bool {
	return flags.Has(types.Public) || !flags.Has(types.Private) && pkg == r.Env.File.Package
}

// topLevelIn returns the top-level class of a package that has the name n, or
// nil. A member class cannot be named by its binary name.
func topLevelIn(p *types.Package, n name.Name) *types.Class {
	class := p.Contents.Class(n)
	if class != nil && strings.Contains(n.String(), "$") && class.Header().Outer != nil {
		return nil
	}
	return class
}

// classInPackage returns the class that e selects from a package. If there is
// none it reports that only if required, and says whether the name is accounted for.
func (r *Resolver) classInPackage(pkg string, e *syntax.Select, required bool) (class *types.Class, known bool) {
	p := r.U.Package(r.Env.File.Module, name.Of(pkg))
	if p != nil {
		class = topLevelIn(p, e.Name)
	}
	switch {
	case class != nil:
		r.NoteUse(e, class)
		r.NotePackage(e.X)
		r.CheckClassAccess(class, e.At)
		r.WarnClassUse(class, e.At)
		return class, true
	case !required:
		return nil, false
	case p != nil:
		r.NotePackage(e.X)
		r.reportNoClassInPackage(p, e)
	case r.U.WhyHidden(r.Env.File.Module, name.Of(pkg)) != "":
		r.reportMissingPackage(pkg, at(e.X))
	default:
		r.reportMissingPackage(pkg, e.At)
	}
	return nil, true
}

// reportMissingPackage reports a package that does not exist, or says why this module cannot see it (JLS 7.4.3).
func (r *Resolver) reportMissingPackage(pkg string, pos source.Pos) {
	if why := r.U.WhyHidden(r.Env.File.Module, name.Of(pkg)); why != "" {
		r.Report(diag.PackageNotVisible, pos, pkg).Detail(why)
		return
	}
	r.adviseNoPackage(r.Report(diag.NoSuchPackage, pos, pkg), pkg)
}

package scope

import (
	"elvisc/check/types"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// The checker fills in an Info through the note functions. Each does nothing for a file
// that has none, and those on hot paths are small enough to inline.

// NoteUse notes that the name in n means s.
func (r *Resolver) NoteUse(n syntax.Node, s types.Symbol) {
	if in := r.Env.File.Notes; in != nil {
		in.Use(n, s)
	}
}

// NoteType notes the type that is written as e, and returns it.
func (r *Resolver) NoteType(e syntax.Expr, t types.Type) types.Type {
	if in := r.Env.File.Notes; in != nil {
		in.WrittenType(e, t)
	}
	return t
}

// NotePackage notes that the dotted name e, and each name that it begins with, is that of a package.
func (r *Resolver) NotePackage(e syntax.Expr) {
	for in := r.Env.File.Notes; in != nil && e != nil; {
		in.Use(e, types.PackageName(syntax.Dotted(e)))
		last, ok := e.(*syntax.Select)
		if !ok {
			return
		}
		e = last.X
	}
}

// noteModule notes that all the parts of the dotted name e mean a module, if there is one.
func (r *Resolver) noteModule(e syntax.Expr) {
	in := r.Env.File.Notes
	if in == nil {
		return
	}
	if module := r.U.Module(syntax.Dotted(e)); module != nil {
		syntax.Inspect(e, func(part syntax.Node) bool {
			in.Use(part, module)
			return true
		})
	}
}

// noteFile notes the names in the package declaration, the imports and the
// module declaration of the current file, but for those of services.
func (r *Resolver) noteFile() {
	f := r.Env.File
	if f.Notes == nil {
		return
	}
	if f.PackageDecl != nil {
		r.NotePackage(f.PackageDecl.Name)
	}
	for _, entry := range f.OnDemand {
		r.noteImport(entry)
	}
	for _, entries := range f.Single.All() {
		for _, entry := range entries {
			r.noteImport(entry)
		}
	}
	if f.ModuleDecl == nil {
		return
	}
	r.noteModule(f.ModuleDecl.Name)
	for _, d := range f.ModuleDecl.Directives {
		switch d.Kind {
		case syntax.Requires:
			r.noteModule(d.Name)
		case syntax.Exports, syntax.Opens:
			r.NotePackage(d.Name)
			for _, to := range d.Targets {
				r.noteModule(to)
			}
		}
	}
}

// noteImport notes what resolving an import has not: ResolvePlainImports notes nothing.
func (r *Resolver) noteImport(entry *importEntry) {
	decl := entry.decl
	last, qualified := decl.Name.(*syntax.Select)
	switch {
	case decl.IsModule:
		r.noteModule(decl.Name)
		return
	case entry.class == nil:
		if entry.packages != nil {
			r.NotePackage(decl.Name)
		}
		return
	case decl.Static && !decl.OnDemand:
		if member := r.importedMember(entry, last.Name); member != nil {
			r.NoteUse(last, member)
		}
		last, qualified = last.X.(*syntax.Select)
	}
	if qualified && entry.class.Header().Outer == nil {
		r.NoteUse(last, entry.class)
		r.NotePackage(last.X)
	}
}

// importedMember returns the first of the members that a single-static import brings (JLS 7.5.3), or nil.
func (r *Resolver) importedMember(entry *importEntry, n name.Name) types.Symbol {
	for _, f := range r.Members.FieldsOf(entry.class.Raw(), n) {
		if f.Flags.Has(types.Static) && r.CanImport(f.Flags, f.Owner.Package) {
			return f
		}
	}
	for _, m := range r.Members.Methods(entry.class, n) {
		if m.Flags.Has(types.Static) && r.CanImport(m.Flags, m.Owner.Package) {
			return m
		}
	}
	if class := r.singleImport(r.Env.File, entry, n); class != nil {
		return class
	}
	return nil
}

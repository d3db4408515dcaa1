package scope

import (
	"slices"

	"elvisc/check/absent"
	"elvisc/check/spelling"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// CheckImports reports the single imports of a file that clash or import nothing.
func (r *Resolver) CheckImports(f *File) {
	r.Env = Env{File: f}
	r.noteFile()
	for _, entry := range f.OnDemand {
		r.warnImport(entry)
		if entry.decl.Static && entry.class != nil {
			r.RequireSupertypes(entry.class.Raw(), entry.decl.At)
		}
	}
	for _, decl := range f.Written {
		last, ok := decl.Name.(*syntax.Select)
		if decl.OnDemand || decl.IsModule || !ok {
			continue
		}
		var earlier *types.Class
		for _, entry := range f.Single.Get(last.Name) {
			class := r.singleImport(f, entry, last.Name)
			if entry.decl == decl {
				r.checkSingleImport(entry, last, class, earlier)
				r.warnImport(entry)
				break
			}
			if !entry.decl.Static || !decl.Static {
				earlier = class
			}
		}
	}
}

// checkSingleImport reports an import that imports nothing, or whose class has the name of earlier or of a class of this file (JLS 7.5.1, 7.5.3).
func (r *Resolver) checkSingleImport(entry *importEntry, last *syntax.Select, class, earlier *types.Class) {
	declares := func(info *Class) bool { return info.Sym != class && info.Sym.Header().Name == last.Name }
	switch {
	case entry.class == nil:
	case entry.decl.Static && !r.RequireSupertypes(entry.class.Raw(), entry.decl.At):
		entry.failed = true
	case class == nil && !r.hasStaticMember(entry.class, last.Name):
		entry.failed = true
		d := r.Report(diag.CannotFindSymbol, entry.decl.At).Detail(diag.SymbolIn.With("static "+last.Name.String()), diag.Location.With(entry.class.Describe()))
		r.Suggest(d, last.Name, last.At, func(s *spelling.Speller) {
			s.ConsiderMembers(entry.class.Raw(), true)
			s.ConsiderMembers(entry.class.Raw(), false)
		})
	case class == nil:
	case entry.decl.Static && class.Absent() != nil:
		absent.ReportMention(r.Diags, entry.decl.At, class.Absent(), entry.class)
	case earlier != nil && earlier != class:
		r.Report(diag.ImportClash, entry.decl.At, last.Name.String(), earlier.QualifiedName()).
			See(diag.SeeFirst, r.Env.File.Single.Get(last.Name)[0].decl.At)
	case slices.ContainsFunc(r.Env.File.Top, declares):
		r.Report(diag.AlreadyDefined, entry.decl.At, last.Name.String(), diag.ThisFile).
			SeeAt(diag.SeeDeclaration, r.Env.File.Top[slices.IndexFunc(r.Env.File.Top, declares)].Sym.Place())
	}
}

// hasStaticMember reports whether class has a field or method n that can be imported (JLS 7.5.3), or an error that may hide
// one.
func (r *Resolver) hasStaticMember(class *types.Class, n name.Name) bool {
	return r.IsIncomplete(class.Raw()) || slices.ContainsFunc(r.Members.FieldsOf(class.Raw(), n), func(f *types.Field) bool {
		return f.Flags.Has(types.Static) && r.CanImport(f.Flags, f.Owner.Package)
	}) || slices.ContainsFunc(r.Members.Methods(class, n), func(m *types.Method) bool {
		return m.Flags.Has(types.Static) && r.CanImport(m.Flags, m.Owner.Package)
	})
}

// warnImport reports the deprecated classes that an import only passes through; what
// it imports is exempt from release 9 on (JLS 9.6.4.6). It leaves out the classes
// from source for which javac's answer depends on the order of the files.
func (r *Resolver) warnImport(entry *importEntry) {
	d, class := entry.decl, entry.class
	if class == nil || entry.failed || r.Level.Source <= 8 {
		return
	}
	named, qualified := d.Name.(*syntax.Select)
	if qualified && !d.OnDemand {
		if named, qualified = named.X.(*syntax.Select); !d.Static {
			class = class.Header().Outer
		}
	}
	for ; qualified && class != nil; class = class.Header().Outer {
		switch {
		case class.FromSource() && (class.Is(types.ForRemoval) || !class.Is(types.DeprecatedTag)):
		case class.Is(types.ForRemoval):
			r.Report(diag.RemovalUse, named.At, class.String(), homeOf(class))
		case class.Is(types.Deprecated):
			r.Report(diag.DeprecatedUse, named.At, class.String(), homeOf(class))
		}
		named, qualified = named.X.(*syntax.Select)
	}
}

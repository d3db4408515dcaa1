package scope

import (
	"bytes"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"elvisc/check/spelling"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// maySuggest reports whether it is worth searching for what the user meant, which is slow.
func (r *Resolver) maySuggest() bool { return r.Diags.Errors <= maxSuggestions && !r.Diags.Scratch }

// Suggest advises the nearest of the names that consider offers for n, which stands at from.
func (r *Resolver) Suggest(d *diag.Diagnostic, n name.Name, from source.Pos, consider func(*spelling.Speller)) {
	if r.maySuggest() {
		s := spelling.New(n)
		consider(s)
		s.Advise(d, from)
	}
}

// adviseNoPackage looks for the class that the first part of an unknown package's
// name may have meant, as in Map.Entry without its import, or in Sytem.out.
func (r *Resolver) adviseNoPackage(d *diag.Diagnostic, pkg string) {
	first, _, _ := strings.Cut(pkg, ".")
	if initial, _ := utf8.DecodeRuneInString(first); !unicode.IsUpper(initial) || r.Env.Class == nil || !r.maySuggest() {
		return
	}
	if n := name.Of(first); !r.AdviseImport(d, n) {
		r.Suggest(d, n, d.Pos-source.Pos(len(pkg)), r.ConsiderTypes)
	}
}

// maxSuggestions is how many errors of one job get a suggestion, which is slow to find.
const maxSuggestions = 20

// maxImportSearches is how many diagnostics of one job may start a search of all packages.
const maxImportSearches = 1000

// ReportUnknown reports that no symbol was found for the name n at pos. Only if
// a suggestion will be read, suggest offers the known names or gives advice of its own.
func (r *Resolver) ReportUnknown(pos source.Pos, n name.Name, symbol, location string, suggest func(*diag.Diagnostic, *spelling.Speller)) *diag.Diagnostic {
	if r.needEnclosing(); r.ReportNeed(pos) {
		return &diag.Diagnostic{}
	}
	d := r.Report(diag.CannotFindSymbol, pos)
	if location == "" {
		d.Detail(diag.Symbol.With(symbol))
	} else {
		d.Detail(diag.SymbolIn.With(symbol), diag.Location.With(location))
	}
	r.Suggest(d, n, pos, func(s *spelling.Speller) { suggest(d, s) })
	return d
}

// BlameImport marks an error that importing a class n would mend, so that it is
// shown once however often the file uses the name.
func (r *Resolver) BlameImport(d *diag.Diagnostic, n name.Name) {
	if r.Diags.Scratch {
		return
	}
	cause := "import " + n.String()
	if len(r.Diags.Items) <= maxImportSearches {
		if len(r.importable(n)) > 0 {
			d.Cause = cause
		}
	} else if slices.ContainsFunc(r.Diags.Items[:maxImportSearches], func(e *diag.Diagnostic) bool { return e.Cause == cause }) {
		d.Cause = cause
	}
}

// CurrentLocation names the class around the place for a message, or returns "" outside all classes.
func (r *Resolver) CurrentLocation() string {
	if r.Env.Class == nil || r.Env.Header && r.Env.Class.Outer.Class == nil {
		return ""
	}
	return r.Env.Class.Sym.Describe()
}

// importable returns the qualified names of a few classes n that could be imported, the likeliest first.
func (r *Resolver) importable(n name.Name) []string {
	key := hintKey{r.Env.File.Module, n}
	hint, known := r.importHints[key]
	if !known {
		if r.importHints == nil {
			r.importHints = map[hintKey]string{}
		}
		hint = strings.Join(rankImports(r.U.PackagesWith(key.from, n), n), " ")
		r.importHints[key] = hint
	}
	return strings.Fields(hint)
}

type hintKey struct {
	from *types.Module
	name name.Name
}

// rankImports returns the class n of the three likeliest packages: java.util, then the shortest.
func rankImports(packages []string, n name.Name) (classes []string) {
	slices.SortStableFunc(packages, func(a, b string) int { return len(a) - len(b) })
	if i := slices.Index(packages, "java.util"); i > 0 {
		packages[0], packages[i] = packages[i], packages[0]
	}
	for _, p := range packages[:min(len(packages), 3)] {
		classes = append(classes, p+"."+n.String())
	}
	return classes
}

// AdviseImport names the imports that would supply a class n, and reports
// whether there are any. A single one is a certain fix.
func (r *Resolver) AdviseImport(d *diag.Diagnostic, n name.Name) bool {
	classes := r.importable(n)
	if len(classes) == 0 {
		return false
	}
	d.Advise(diag.ForgotImport.With(strings.Join(classes, " or ")))
	if len(classes) == 1 {
		newline, line := "\n", "import "+classes[0]+";"
		if bytes.Contains(d.File.Text, []byte("\r\n")) {
			newline = "\r\n"
		}
		switch f := r.Env.File; {
		case len(f.Written) > 0:
			d.Replace(f.Written[0].Start, f.Written[0].Start, line+newline)
		case f.PackageDecl != nil:
			d.Replace(f.PackageDecl.End, f.PackageDecl.End, newline+newline+line)
		default:
			d.Replace(0, 0, line+newline+newline)
		}
	}
	return true
}

// reportNoType reports a simple name that is no type here: as inaccessible if a member class has it, or else as unknown.
func (r *Resolver) reportNoType(id *syntax.Ident) {
	for e := &r.Env; e.Class != nil; e = &e.Class.Outer {
		if e.Header {
			continue
		}
		if _, hidden := r.chooseMemberClass(e.Class.Sym, id.Name, id.At); hidden != nil {
			r.ReportAccess(id.At, hidden.String(), hidden.Header().Flags, hidden.Header().Outer, Site{})
			return
		}
	}
	d := r.ReportUnknown(id.At, id.Name, "class "+id.Name.String(), r.CurrentLocation(), func(d *diag.Diagnostic, s *spelling.Speller) {
		if !r.AdviseImport(d, id.Name) {
			r.ConsiderTypes(s)
		}
	})
	r.BlameImport(d, id.Name)
}

// ConsiderTypes offers s the names of the classes in scope that the user may have meant.
func (r *Resolver) ConsiderTypes(s *spelling.Speller) {
	f := r.Env.File
	for e := &r.Env; e.Class != nil; e = &e.Class.Outer {
		for _, nested := range e.Class.Sym.Members().Classes {
			s.Consider(nested.Name.String())
		}
	}
	for _, decl := range f.Written {
		s.Consider(LastName(decl.Name).String())
	}
	for _, p := range [...]*types.Package{f.Package, r.U.Package(f.Module, name.JavaLang)} {
		if p != nil {
			for _, known := range p.Contents.Names() {
				s.Consider(known)
			}
		}
	}
}

func (r *Resolver) reportNoClassInPackage(p *types.Package, e *syntax.Select) {
	r.ReportUnknown(e.At, e.Name, "class "+e.Name.String(), "package "+p.Name.String(), func(_ *diag.Diagnostic, s *spelling.Speller) {
		for _, known := range p.Contents.Names() {
			s.Consider(known)
		}
	})
}

func (r *Resolver) reportNoMemberClass(outer *types.Class, e *syntax.Select) {
	r.ReportUnknown(e.At, e.Name, "class "+e.Name.String(), outer.Describe(), func(_ *diag.Diagnostic, s *spelling.Speller) {
		for _, nested := range outer.Members().Classes {
			s.Consider(nested.Name.String())
		}
	})
}

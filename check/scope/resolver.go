package scope

import (
	"slices"

	"elvisc/check/inherit"
	"elvisc/check/types"
	"elvisc/classfile/slab"
	"elvisc/frontend/diag"
	"elvisc/frontend/lang"
	"elvisc/frontend/source"
)

// A Resolver stands at one place in the source and says what names mean there. It belongs to one goroutine.
type Resolver struct {
	Program *Program
	U       *types.Universe // a view of the program's that notes absent classes for this resolver
	Level   lang.Level
	Members *inherit.Table

	Env     Env
	Diags   *diag.List // where it reports
	LastPos source.Pos // the declaration or statement that it is in
	// SawError: an error was passed over, since it is reported elsewhere.
	SawError bool
	// LocalClasses are those of the top-level class that is being checked.
	LocalClasses map[*types.Class]*Class

	headers Headers
	// provisional is set in a resolver from Provisional, and never changes.
	provisional bool
	*caches
}

// Headers completes the header of a class from source when a name depends on it. Headers may
// need each other in any order (JLS 8.1.4):
//
//	class A extends B.Inner {}  class B extends C {}  class C { static class Inner {} }
//
// Each method does nothing for a class on which it has started.
type Headers interface {
	// FindSupertypes sets Class.Direct.
	FindSupertypes(*Class)
	// ResolveHeader resolves the bounds and the supertypes with their type arguments.
	ResolveHeader(*Class)
}

// caches outlast a job.
type caches struct {
	nested      map[memberKey][]*types.Class
	exported    map[exportKey]bool
	importHints map[hintKey]string
	topLevel    fileNames
	bindings    slab.Slab[Binding]
}

// NewResolver returns a resolver that stands nowhere yet.
func NewResolver(p *Program, headers Headers) *Resolver {
	u := p.Universe.Watched()
	return &Resolver{
		Program: p, U: u, Level: p.Level, Members: inherit.NewTable(u), headers: headers,
		caches: &caches{nested: map[memberKey][]*types.Class{}, exported: map[exportKey]bool{}},
	}
}

// Provisional returns a resolver at the same place, for the time when some classes have no supertypes yet.
// It finds the same classes, but remembers nothing that supertypes could change, and its types lack
// the type arguments of their enclosing types.
func (r *Resolver) Provisional(headers Headers) *Resolver {
	early := *r
	early.headers, early.provisional = headers, true
	return &early
}

// Begin forgets the last job, and goes to the top level of a file.
func (r *Resolver) Begin(f *File, diags *diag.List) {
	r.Env, r.Diags, r.SawError, r.LocalClasses = Env{File: f}, diags, false, nil
	r.U.Needs.Reset()
}

// ReuseBindings gives up all the Envs made so far, so that new ones can have their memory.
func (r *Resolver) ReuseBindings() { r.bindings.Reset() }

// KeepBindings leaves the Envs made so far to whoever holds them.
func (r *Resolver) KeepBindings() { r.bindings = slab.Slab[Binding]{} }

// Report adds a diagnostic. An error that may follow from the absence of a class gives way to that.
func (r *Resolver) Report(code *diag.Code, pos source.Pos, args ...string) *diag.Diagnostic {
	if code.Severity == diag.Error && r.ReportNeed(pos) {
		return &diag.Diagnostic{}
	}
	return r.Diags.Report(code, pos, args...)
}

// Quietly runs f with a scratch list, and drops what it reports. It returns whether there was no error.
func (r *Resolver) Quietly(f func()) bool {
	diags, sawError, needed := r.Diags, r.SawError, r.U.Needs.Class
	scratch := &diag.List{File: diags.File, Scratch: true}
	r.Diags, r.U.Needs.Class = scratch, nil
	f()
	r.ReportNeed(0)
	r.Diags, r.SawError, r.U.Needs.Class = diags, sawError, needed
	return scratch.Errors == 0
}

// Erroneous reports whether one of list had an error already, so that whatever
// follows from it is not reported again.
func (r *Resolver) Erroneous(list ...types.Type) bool {
	if slices.ContainsFunc(list, types.IsErroneous) {
		r.SawError = true
		return true
	}
	return false
}

// SourceClass returns what is known of a class from source, or nil.
func (r *Resolver) SourceClass(class *types.Class) *Class {
	if !class.FromSource() {
		return nil
	}
	if info := r.Program.Classes[class]; info != nil {
		return info
	}
	return r.LocalClasses[class]
}

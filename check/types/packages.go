package types

import (
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
)

// A Module is a module. All code belongs to one: without a declaration, or at
// release 8, to an unnamed one.
type Module struct {
	Name    string // empty if unnamed
	Version string // as its class file or --module-version gives it
	Flags   Flags  // Deprecated, ForRemoval

	Declared diag.Place // of a module from source
	Extent
}

// A Package is the part of a package that lies in one module.
type Package struct {
	Name   name.Name // with dots; empty for the unnamed package
	Module *Module
	// IsPlatform: its module is one of the JDK's, and is not patched.
	IsPlatform bool
	// Contents finds its classes.
	Contents PackageContents
}

// PackageContents is the table of one package's classes. Lookups are safe for
// concurrent use.
type PackageContents interface {
	// Class returns the class whose binary name in the package is n, whether
	// declared or on a path, or nil if there is none. It need not load it.
	Class(n name.Name) *Class
	// Source returns the text of the source on a path that Class would find, and so make wanted. It is nil if there is none.
	Source(n name.Name) []byte
	// Declare adds a class from source, which from then on hides any class file.
	// The checker declares every top-level and member class before it looks up any.
	Declare(n name.Name, c *Class)
	// Names lists the top-level classes, in sorted order, for suggestions.
	Names() []string
}

// A Finder knows which packages there are, and which module sees which. Its
// lookups are safe for concurrent use.
type Finder interface {
	Origins

	// DeclarePackage returns the package of module m that source files add classes to.
	DeclarePackage(m *Module, dotted name.Name) *Package
	// Package returns the package that code in module from means by a name. It is
	// nil if no visible package of that name holds a class.
	Package(from *Module, dotted name.Name) *Package
	// WhyHidden says why from cannot see a package that some module has, in the
	// words of a diagnostic. It returns "" if no module has it.
	WhyHidden(from *Module, dotted name.Name) string
	// CanAccess reports whether from reads p's module, and p is exported to it.
	CanAccess(from *Module, p *Package) bool
	// ModuleImport returns the packages that `import module` brings to from (JLS 7.5.5).
	// It returns false if from reads no such module.
	ModuleImport(from *Module, module string) ([]*Package, bool)
	// Module returns the observable module with a name, or nil.
	Module(module string) *Module
	// Platform returns a class of java.base by its binary name, exported or not.
	// If there is none, the class has the flag Missing.
	Platform(binary string) *Class
	// PackagesWith lists the visible packages that have a top-level class with a
	// simple name, sorted, to suggest an import. It may be slow.
	PackagesWith(from *Module, simple name.Name) []string
}

package scope

import (
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/lang"
)

// A Program is what all the goroutines of a compilation see of it. It is read-only once its files are declared.
type Program struct {
	Universe *types.Universe
	Finder   types.Finder
	Level    lang.Level
	Lints    diag.Lints
	// RecordsExprs: a caller wants the checked form of every expression, also of those in annotations.
	RecordsExprs bool

	Classes map[*types.Class]*Class // the top-level and member classes from source
	// Binaries holds their binary names.
	Binaries map[BinaryName]bool
	// Declared: declaring is over, so every field of Classes that is a constant has its value.
	Declared bool
	Failed   bool // a declaration has an error
}

// A BinaryName is that of a class (JLS 13.1), with the package that tells its module.
type BinaryName struct {
	Package *types.Package
	Binary  string
}

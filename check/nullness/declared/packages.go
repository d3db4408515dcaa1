package declared

import (
	"slices"

	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// packageMarking is marking for a package. A package-info.java that is only on the source
// path is read as text: to declare it would add its class file to the output.
func packageMarking(p *types.Package) (marked, decided bool) {
	text := p.Contents.Source(types.PackageInfo)
	if text == nil {
		return marking(p.Annotated())
	}
	file, err := source.Decode("package-info.java", text, "")
	if err != nil {
		return false, false
	}
	const anyRelease = 8 // which has all of a package declaration
	tree := parser.Parse(file, anyRelease, &diag.List{File: file})
	if tree == nil || tree.Package == nil {
		return false, false
	}
	marked = hasWritten(tree, "NullMarked")
	return marked, marked != hasWritten(tree, "NullUnmarked")
}

// hasWritten reports whether the package declaration of a file has one of JSpecify's annotations, going by the imports.
func hasWritten(tree *syntax.File, simple string) bool {
	isImported := slices.ContainsFunc(tree.Imports, func(i *syntax.Import) bool {
		return syntax.Dotted(i.Name) == Package+"."+simple || i.OnDemand && syntax.Dotted(i.Name) == Package
	})
	return slices.ContainsFunc(tree.Package.Annotations, func(a *syntax.Annotation) bool {
		return syntax.Dotted(a.Type) == Package+"."+simple || isImported && syntax.Dotted(a.Type) == simple
	})
}

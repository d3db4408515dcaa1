// Package parser turns a source file into a syntax tree.
package parser

import (
	"elvisc/frontend/diag"
	"elvisc/frontend/lang"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// Parse returns the tree of file, and reports its syntax errors to diags.
func Parse(file *source.File, level lang.Level, diags *diag.List) *syntax.File {
	diags.Report(&diag.Code{ID: "no-parser", Text: "this build has no parser"}, 0)
	return &syntax.File{Source: file}
}

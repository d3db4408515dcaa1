package parser

import (
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// maxErrors is the number of errors at which the rest of a file is given up.
const maxErrors = 10000

// A reporter takes the diagnostics of one file, and knows which release it is written in.
type reporter struct {
	diags        *diag.List
	release      int
	errorsBefore int
	refused      []*feature
}

func (r *reporter) report(code *diag.Code, pos source.Pos, args ...string) *diag.Diagnostic {
	if r.exhausted() {
		return new(diag.Diagnostic)
	}
	return r.diags.Report(code, pos, args...)
}

func (r *reporter) errors() int     { return r.diags.Errors - r.errorsBefore }
func (r *reporter) exhausted() bool { return r.errors() >= maxErrors }

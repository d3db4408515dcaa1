package driver

import (
	"elvisc/check"
	"elvisc/cmd/internal/output"
	"elvisc/frontend/diag"
)

// newLowerer returns the function with which one goroutine turns units into class files.
func (s *Session) newLowerer(program *check.Program) func(Unit, *diag.List) []output.File {
	return func(unit Unit, diags *diag.List) []output.File { return nil }
}

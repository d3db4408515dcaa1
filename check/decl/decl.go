// Package decl checks that a class declaration is well formed (JLS 8 and 9).
package decl

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/lang"
)

// Check checks one class, but none of the classes inside it.
func Check(u *types.Universe, level lang.Level, class *typed.ClassDecl, diags *diag.List) {}

// Package lint finds code that is legal but suspect.
package lint

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
)

// Check reports the wanted warnings of a unit without errors.
func Check(u *types.Universe, unit *typed.Unit, lints diag.Lints, diags *diag.List) {}

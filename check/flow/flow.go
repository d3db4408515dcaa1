// Package flow checks the rules that depend on the order of execution.
package flow

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
)

// Analyze checks a unit that has no errors so far.
func Analyze(u *types.Universe, unit *typed.Unit, diags *diag.List) {}

// CompletesNormally reports whether s can complete normally (JLS 14.22).
func CompletesNormally(s typed.Stmt) bool { return true }

// BreaksOut reports whether a reachable break leaves loop (JLS 6.3.2).
func BreaksOut(loop typed.Stmt) bool { return false }

// Thrown returns the checked exceptions that the body of l can throw (JLS 18.2.5).
func Thrown(u *types.Universe, l *typed.Lambda) []types.Type { return nil }

// Package flow checks the rules that depend on the order of execution:
// reachability (JLS 14.22), definite assignment and final variables (16, 4.12.4),
// checked exceptions (11.2), and how the labels of a switch combine (14.11.1).
//
// Analyze takes a checked tree and reports to a list. It changes
// three things: Local.Reassigned, Case.Completes, and the throws clause of anonymous constructors.
// Each of its three passes visits a node once.
//
// CompletesNormally, BreaksOut and Thrown answer the checker's questions about
// a tree that it is still building, which may have Bad nodes and nil parts.
package flow

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// Analyze checks a unit in which the checker found no error.
func Analyze(u *types.Universe, unit *typed.Unit, diags *diag.List) {
	analyze(u, unit, &findings{}, diags)
}

// AnalyzeBroken checks a unit whose tree may have holes, and so adds only errors of form.
func AnalyzeBroken(u *types.Universe, unit *typed.Unit, diags *diag.List) {
	analyze(u, unit, &findings{broken: true}, diags)
}

// analyze runs the analyses in turn. An error of form hides those about paths, as it does for javac, which finds the former
// while it checks types.
func analyze(u *types.Universe, unit *typed.Unit, f *findings, diags *diag.List) {
	if unit.Class == nil {
		return
	}
	f.form.list.File, f.paths.list.File = diags.File, diags.File
	newReach(u, f).class(unit.Class)
	assigned := newAssignments(unit, f)
	assigned.class(unit.Class)
	if !f.broken {
		newExceptions(u, f).class(unit.Class)
		assigned.checkCaptures()
	}

	found := &f.paths.list
	if f.broken || f.form.list.Errors > 0 {
		found = &f.form.list
	}
	diags.Items = append(diags.Items, found.Items...)
	diags.Errors += found.Errors
}

// findings keeps two sorts of error apart. Those of form, such as a duplicate
// label, hold whichever way control goes, and hide the others as type errors do.
type findings struct {
	form, paths reporter
	broken      bool // the checker found errors
}

// A reporter keeps the first diagnostic at each position.
type reporter struct {
	list diag.List
	seen map[source.Pos]bool
}

func (r *reporter) report(code *diag.Code, pos source.Pos, args ...string) *diag.Diagnostic {
	if r.seen[pos] {
		return &diag.Diagnostic{}
	}
	if r.seen == nil {
		r.seen = make(map[source.Pos]bool)
	}
	r.seen[pos] = code.Severity == diag.Error
	return r.list.Report(code, pos, args...)
}

// isConstant reports whether e is a constant expression with a boolean value.
func isConstant(e typed.Expr, value bool) bool {
	c, ok := typed.Unparen(e).(*typed.Const)
	return ok && c.Type == types.Boolean && c.Value.Bool() == value
}

// isExhaustive reports whether control never passes over all the cases of s.
func isExhaustive(s *typed.SwitchBlock) bool {
	return s.HasDefault || s.Unconditional || s.MustCover
}

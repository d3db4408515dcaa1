package nullness

import (
	"slices"
	"strings"

	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// silences reports whether a key of @SuppressWarnings silences every warning of the check.
// Besides its own, those are the keys of NullAway, IntelliJ and the Checker Framework.
func silences(key string) bool {
	return key == diag.NullDereference.Lint || key == "NullAway" || key == "all" || key == "DataFlowIssue" || strings.HasPrefix(key, "nullness:")
}

// silencesUnset is silences for the warnings about fields that are not set.
func silencesUnset(key string) bool {
	return silences(key) || key == "NullAway.Init" || key == "NotNullFieldNotInitialized" || strings.HasPrefix(key, "initialization")
}

// relevant returns the suppressions that concern the check.
func relevant(all []diag.Suppression) (list []diag.Suppression) {
	for _, s := range all {
		if silencesUnset(s.Lint) {
			list = append(list, s)
		}
	}
	return list
}

// suppresses reports whether pos is in a declaration that suppresses one of some keys.
func (w *walker) suppresses(pos source.Pos, isKey func(string) bool) bool {
	return slices.ContainsFunc(w.suppressions, func(s diag.Suppression) bool { return s.Start <= pos && pos < s.End && isKey(s.Lint) })
}

// deliver adds the warnings to diags, whose printer will know which are silenced.
// A warning of null-chain gives way to one of these about the same operator.
func (w *walker) deliver(diags *diag.List) {
	w.found.Items = slices.DeleteFunc(w.found.Items, w.isInGenerated)
	if len(w.found.Items) == 0 {
		return
	}
	for _, s := range w.suppressions {
		if silences(s.Lint) {
			s.Lint = diag.NullDereference.Lint
			diags.Suppressions = append(diags.Suppressions, s)
		}
	}
	diags.Items = slices.DeleteFunc(diags.Items, func(d *diag.Diagnostic) bool {
		return d.Code == diag.NullChain && w.chains[d.Pos]
	})
	diags.Items = append(diags.Items, w.found.Items...)
}

// isInGenerated reports whether d is about code that Lombok has put into a user's member. That stands at the @ which asks for it.
func (w *walker) isInGenerated(d *diag.Diagnostic) bool {
	return d.Code != diag.NullnessMisplaced && d.Code != diag.NullnessBound && w.unit.File.Text[d.Pos] == '@'
}

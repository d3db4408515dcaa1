package diag

// Lints is the set of lint keys whose warnings the user wants to see. A phase
// asks it only to save the work of looking for a warning that nobody reads.
type Lints map[string]bool

// Wants reports whether warnings of this code are shown.
func (l Lints) Wants(code *Code) bool { return code.Lint == "" || l[code.Lint] }

// markedOnly is no key of -Xlint. It is in a set that has nullness without the user's asking.
const markedOnly = "nullness, in null-marked code"

// AddMarkedNullness turns nullness on for null-marked code alone, unless the user has said whether it is on.
func (l Lints) AddMarkedNullness() {
	if _, said := l[NullDereference.Lint]; !said {
		l[NullDereference.Lint], l[markedOnly] = true, true
	}
}

// HasMarkedNullness reports whether nullness is on for null-marked code alone.
func (l Lints) HasMarkedNullness() bool { return l[markedOnly] }

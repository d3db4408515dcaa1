package diag

// Lints is the set of lint keys whose warnings the user wants to see. A phase
// asks it only to save the work of looking for a warning that nobody reads.
type Lints map[string]bool

// Wants reports whether warnings of this code are shown.
func (l Lints) Wants(code *Code) bool { return code.Lint == "" || l[code.Lint] }

package diag

// What the Printer says about the other diagnostics.
var (
	WarningsAreErrors  = &Code{ID: "warnings-are-errors", Text: "warnings found and -Werror specified"}
	DeprecationSummary = &Code{ID: "deprecation-summary", Text: "%s a deprecated API.", Severity: Note}
	RemovalSummary     = &Code{ID: "removal-summary", Text: "%s a deprecated API that is marked for removal.", Severity: Note}
	UncheckedSummary   = &Code{ID: "unchecked-summary", Text: "%s unchecked or unsafe operations.", Severity: Note}
	RecompileAdvice    = &Code{ID: "recompile-advice", Text: "Recompile with -Xlint:%s for details.", Severity: Note}
)

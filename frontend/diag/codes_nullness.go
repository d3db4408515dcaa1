package diag

// The warnings of -Xlint:nullness.
var (
	NullDereference   = &Code{ID: "null-dereference", Text: "%s may be null, and is %s", Severity: Warning, Lint: "nullness"}
	NullArgument      = &Code{ID: "null-argument", Text: "%s, which %s does not allow", Severity: Warning, Lint: "nullness"}
	NullReturned      = &Code{ID: "null-returned", Text: "%s, which %s must not return", Severity: Warning, Lint: "nullness"}
	NullStored        = &Code{ID: "null-stored", Text: "%s, which %s must not hold", Severity: Warning, Lint: "nullness"}
	NullFieldUnset    = &Code{ID: "null-field-unset", Text: "a field that does not allow null is left null: %s", Severity: Warning, Lint: "nullness", Help: "set it, or declare it @Nullable"}
	NullnessMismatch  = &Code{ID: "nullness-mismatch", Text: "%s and %s disagree on where null is allowed", Severity: Warning, Lint: "nullness", Help: "the value has the first type and goes where the second is wanted: annotate them alike"}
	NullnessBound     = &Code{ID: "nullness-bound", Text: "the type argument %1 allows a null that the bound of %2 does not", Severity: Warning, Lint: "nullness", Help: "%3 declares %2 extends %4"}
	NullnessOverride  = &Code{ID: "nullness-override", Text: "%s does not keep what %s says about null", Severity: Warning, Lint: "nullness"}
	NullnessMisplaced = &Code{ID: "nullness-misplaced", Text: "@%s has no meaning here", Severity: Warning, Lint: "nullness"}
)

package diag

// The warnings that the checker raises.
var (
	DeprecatedUse       = &Code{ID: "deprecated-use", Text: "%s in %s has been deprecated", Severity: Warning, Lint: "deprecation"}
	DeprecatedModule    = &Code{ID: "deprecated-module", Text: "module %s has been deprecated", Severity: Warning, Lint: "deprecation"}
	RemovalModule       = &Code{ID: "removal-module", Text: "module %s has been deprecated and marked for removal", Severity: Warning, Lint: "removal"}
	RemovalUse          = &Code{ID: "removal-use", Text: "%s in %s has been deprecated and marked for removal", Severity: Warning, Lint: "removal"}
	RawType             = &Code{ID: "raw-type", Text: "found raw type: %s", Severity: Warning, Lint: "rawtypes"}
	UncheckedConversion = &Code{ID: "unchecked-conversion", Text: "unchecked conversion", Severity: Warning, Lint: "unchecked"}
	UncheckedCast       = &Code{ID: "unchecked-cast", Text: "unchecked cast", Severity: Warning, Lint: "unchecked"}
	UncheckedCall       = &Code{ID: "unchecked-call", Text: "unchecked call to %s as a member of the raw type %s", Severity: Warning, Lint: "unchecked"}
	UncheckedInvocation = &Code{ID: "unchecked-invocation", Text: "unchecked method invocation: %s in %s is applied to given types", Severity: Warning, Lint: "unchecked"}
	UncheckedVarargs    = &Code{ID: "unchecked-varargs", Text: "unchecked generic array creation for varargs parameter of type %s", Severity: Warning, Lint: "unchecked"}
	HeapPollution       = &Code{ID: "heap-pollution", Text: "Possible heap pollution from parameterized vararg type %s", Severity: Warning, Lint: "unchecked"}
	UncheckedAssignment = &Code{ID: "unchecked-assignment", Text: "unchecked assignment to variable %s as member of raw type %s", Severity: Warning, Lint: "unchecked"}
)

package diag

// Reachability (JLS 14.22).
var (
	UnreachableStatement = &Code{ID: "unreachable-statement", Text: "unreachable statement"}
	MissingReturn        = &Code{ID: "missing-return", Text: "missing return statement"}
	LambdaCompletes      = &Code{ID: "lambda-completes", Text: "incompatible types: bad return type in lambda expression"}
	InitializerAbrupt    = &Code{ID: "initializer-abrupt", Text: "initializer must be able to complete normally"}
	RuleCompletes        = &Code{ID: "rule-completes", Text: "switch rule completes without providing a value"}
	SwitchCompletes      = &Code{ID: "switch-completes", Text: "switch expression completes without providing a value"}
)

// Definite assignment and final variables (JLS 4.12.4, 16).
var (
	NotInitialized          = &Code{ID: "not-initialized", Text: "variable %s might not have been initialized"}
	NotInitializedByDefault = &Code{ID: "not-initialized-by-default", Text: "variable %s not initialized in the default constructor"}
	AlreadyAssigned         = &Code{ID: "already-assigned", Text: "variable %s might already have been assigned"}
	AssignedInLoop          = &Code{ID: "assigned-in-loop", Text: "variable %s might be assigned in loop"}
	FinalAssigned           = &Code{ID: "final-assigned", Text: "cannot assign a value to %s variable %s"}
	ParameterAssigned       = &Code{ID: "parameter-assigned", Text: "%s parameter %s may not be assigned"}
	ResourceAssigned        = &Code{ID: "resource-assigned", Text: "auto-closeable resource %s may not be assigned"}
	AssignedInGuard         = &Code{ID: "assigned-in-guard", Text: "cannot assign to %s, as it was not declared inside the guard"}
	CapturedNotFinal        = &Code{ID: "captured-not-final", Text: "local variables referenced from %s must be final or effectively final"}
	ResourceNotFinal        = &Code{ID: "resource-not-final", Text: "variable %s used as a try-with-resources resource neither final nor effectively final"}
)

// Checked exceptions (JLS 11.2).
var (
	UnreportedException = &Code{ID: "unreported-exception", Text: "unreported exception %s; must be caught or declared to be thrown"}
	UnreportedByDefault = &Code{ID: "unreported-by-default", Text: "unreported exception %s in default constructor"}
	ReferenceThrows     = &Code{ID: "reference-throws", Text: "incompatible thrown types %s in functional expression"}
	NeverThrown         = &Code{ID: "never-thrown", Text: "exception %s is never thrown in body of corresponding try statement"}
	AlreadyCaught       = &Code{ID: "already-caught", Text: "exception %s has already been caught"}
	UnreachableCatch    = &Code{ID: "unreachable-catch", Text: "unreachable catch clause", Severity: Warning}
)

// Switch blocks (JLS 14.11.1).
var (
	NotExhaustive           = &Code{ID: "not-exhaustive", Text: "the switch %s does not cover all possible input values"}
	DuplicateCase           = &Code{ID: "duplicate-case", Text: "duplicate case label"}
	DuplicateDefault        = &Code{ID: "duplicate-default", Text: "duplicate default label"}
	DuplicateUnconditional  = &Code{ID: "duplicate-unconditional", Text: "duplicate unconditional pattern"}
	UnconditionalAndDefault = &Code{ID: "unconditional-and-default", Text: "switch has both an unconditional pattern and a default label"}
	LabelDominated          = &Code{ID: "label-dominated", Text: "this case label is dominated by a preceding case label"}
	LabelCombination        = &Code{ID: "label-combination", Text: "invalid case label combination"}
	FallsIntoPattern        = &Code{ID: "falls-into-pattern", Text: "illegal fall-through to a pattern"}
	FallsOutOfPattern       = &Code{ID: "falls-out-of-pattern", Text: "illegal fall-through from a pattern"}
	GuardAlwaysFalse        = &Code{ID: "guard-always-false", Text: "this case label has a guard that is a constant expression with value 'false'"}
)

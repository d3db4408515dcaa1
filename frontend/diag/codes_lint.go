package diag

// Warnings about statements and expressions.
var (
	RedundantCast      = &Code{ID: "redundant-cast", Text: "redundant cast to %s", Severity: Warning, Lint: "cast"}
	LossyConversion    = &Code{ID: "lossy-conversion", Text: "implicit cast from %s to %s in compound assignment is possibly lossy", Severity: Warning, Lint: "lossy-conversions"}
	AmbiguousOverloads = &Code{ID: "ambiguous-overloads", Text: "%s is potentially ambiguous with %s", Severity: Warning, Lint: "overloads"}
	DivisionByZero     = &Code{ID: "division-by-zero", Text: "division by zero", Severity: Warning, Lint: "divzero"}
	EmptyIf            = &Code{ID: "empty-if", Text: "empty statement after if", Severity: Warning, Lint: "empty"}
	FallThrough        = &Code{ID: "fall-through", Text: "possible fall-through into case", Severity: Warning, Lint: "fallthrough"}
	FinallyAbrupt      = &Code{ID: "finally-abrupt", Text: "finally clause cannot complete normally", Severity: Warning, Lint: "finally"}
	StaticByInstance   = &Code{ID: "static-by-instance", Text: "static %s should be qualified by type name, %s, instead of by an expression", Severity: Warning, Lint: "static"}
	ResourceUnused     = &Code{ID: "resource-unused", Text: "auto-closeable resource %s is never referenced in body of corresponding try statement", Severity: Warning, Lint: "try"}
	ResourceClosed     = &Code{ID: "resource-closed", Text: "explicit call to close() on an auto-closeable resource", Severity: Warning, Lint: "try"}
	CloseInterrupted   = &Code{ID: "close-interrupted", Text: "auto-closeable resource %s has a member method close() that could throw InterruptedException", Severity: Warning, Lint: "try"}
	VarargsEscapes     = &Code{ID: "varargs-escapes", Text: "Varargs method could cause heap pollution from non-reifiable varargs parameter %s", Severity: Warning, Lint: "varargs"}
	VarargsReifiable   = &Code{ID: "varargs-reifiable", Text: "Redundant SafeVarargs annotation. Varargs element type %s is reifiable.", Severity: Warning, Lint: "varargs"}
	VarargsInexact     = &Code{ID: "varargs-inexact", Text: "non-varargs call of varargs method with inexact argument type for last parameter;", Severity: Warning}
)

// Warnings about declarations.
var (
	EqualsWithoutHashCode = &Code{ID: "equals-without-hashcode", Text: "Class %s overrides equals, but neither it nor any superclass overrides hashCode method", Severity: Warning, Lint: "overrides"}
	SerialNoVersion       = &Code{ID: "serial-no-version", Text: "serializable class %s has no definition of serialVersionUID", Severity: Warning, Lint: "serial"}
	SerialVersion         = &Code{ID: "serial-version", Text: "serialVersionUID must be %s in class %s", Severity: Warning, Lint: "serial"}
	SerialFieldType       = &Code{ID: "serial-field-type", Text: "non-transient instance field of a serializable class declared with a non-serializable type", Severity: Warning, Lint: "serial"}
	SerialMember          = &Code{ID: "serial-member", Text: "serialization-related %s %s", Severity: Warning, Lint: "serial"}
	SerialIneffective     = &Code{ID: "serial-ineffective", Text: "serialization-related %s is not effective in %s", Severity: Warning, Lint: "serial"}
	SerialSuperclass      = &Code{ID: "serial-superclass", Text: "cannot access a no-arg constructor in first non-serializable superclass %s", Severity: Warning, Lint: "serial"}
	SerialConstructor     = &Code{ID: "serial-constructor", Text: "an Externalizable class needs a public no-arg constructor", Severity: Warning, Lint: "serial"}
)

// Warnings about the null-safe operators, and their like in a conditional.
var (
	NullChain           = &Code{ID: "null-chain", Text: "this result can be null, but is %s", Severity: Warning, Lint: "null-chain"}
	NullRedundant       = &Code{ID: "null-redundant", Text: "the left side of %s is never null", Severity: Warning, Lint: "null-redundant"}
	ElvisPromotes       = &Code{ID: "elvis-promotes", Text: "?: converts its left value from %s to %s", Severity: Warning, Lint: "elvis-types"}
	ElvisUnboxes        = &Code{ID: "elvis-unboxes", Text: "?: has the type %s, and throws if its right side is null too", Severity: Warning, Lint: "elvis-types"}
	ConditionalPromotes = &Code{ID: "conditional-promotes", Text: "the conditional converts an operand from %s to %s", Severity: Warning, Lint: "conditional-types"}
	ConditionalUnboxes  = &Code{ID: "conditional-unboxes", Text: "the conditional has the type %s, and throws if its operand of type %s is null", Severity: Warning, Lint: "conditional-types"}
)

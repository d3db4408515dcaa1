package diag

// Characters and tokens (JLS 3).
var (
	IllegalCharacter     = &Code{ID: "illegal-character", Text: "illegal character: '%s'"}
	IllegalUnicodeEscape = &Code{ID: "illegal-unicode-escape", Text: "illegal unicode escape"}
	UnmappableCharacter  = &Code{ID: "unmappable-character", Text: "unmappable character for encoding %s"}
	UnmappableInComment  = &Code{ID: "unmappable-in-comment", Text: "unmappable character for encoding %s in a comment", Severity: Warning}
	UnclosedComment      = &Code{ID: "unclosed-comment", Text: "unclosed comment"}
	UnclosedString       = &Code{ID: "unclosed-string", Text: "unclosed string literal"}
	UnclosedCharLiteral  = &Code{ID: "unclosed-char-literal", Text: "unclosed character literal"}
	EmptyCharLiteral     = &Code{ID: "empty-char-literal", Text: "empty character literal"}
	UnclosedTextBlock    = &Code{ID: "unclosed-text-block", Text: "unclosed text block"}
	TextBlockOpening     = &Code{ID: "text-block-opening", Text: "a text block must begin on the line after its opening quotes"}
	IllegalEscape        = &Code{ID: "illegal-escape", Text: "illegal escape character"}
	DigitMissing         = &Code{ID: "digit-missing", Text: "a hexadecimal or binary number must have at least one digit"}
	IllegalDigit         = &Code{ID: "illegal-digit", Text: "illegal digit in %s literal"}
	IllegalUnderscore    = &Code{ID: "illegal-underscore", Text: "illegal underscore"}
	IntegerTooLarge      = &Code{ID: "integer-too-large", Text: "integer number too large"}
	MalformedFloat       = &Code{ID: "malformed-float", Text: "malformed floating-point literal"}
	FloatOutOfRange      = &Code{ID: "float-out-of-range", Text: "floating-point number too %s"}
)

// Text that the grammar does not take.
var (
	ExpectedToken      = &Code{ID: "expected-token", Text: "%s expected"}
	UnexpectedEOF      = &Code{ID: "unexpected-eof", Text: "reached end of file while parsing"}
	IllegalStart       = &Code{ID: "illegal-start", Text: "illegal start of %s"}
	KeywordAsName      = &Code{ID: "keyword-as-name", Text: "'%s' is a keyword, and cannot be used as an identifier"}
	OrphanedClause     = &Code{ID: "orphaned-clause", Text: "'%s' without '%s'"}
	LoneCoalesce       = &Code{ID: "lone-coalesce", Text: "there is no ?? operator; did you mean ?:"}
	NoSuchNullSafeForm = &Code{ID: "no-such-null-safe-form", Text: "there is no %s operator"}
	NestingTooDeep     = &Code{ID: "nesting-too-deep", Text: "the code is nested too deeply: the limit is %s levels of syntax"}
	SyntaxTooNew       = &Code{ID: "syntax-too-new", Text: "%s are not supported in -source %s"}
	FutureKeyword      = &Code{ID: "future-keyword", Text: "as of release %s, '%s' cannot be %s", Severity: Warning}
)

// Text that the grammar takes, in a place that the JLS does not allow.
var (
	MisplacedDeclaration   = &Code{ID: "misplaced-declaration", Text: "%s"}
	ExtraneousSemicolon    = &Code{ID: "extraneous-semicolon", Text: "extraneous semicolon"}
	ToleratedSemicolon     = &Code{ID: "tolerated-semicolon", Text: "extraneous semicolon", Severity: Warning}
	BadCompactFileName     = &Code{ID: "bad-compact-file-name", Text: "bad file name: %s cannot be the name of this file's class"}
	RepeatedModifierWord   = &Code{ID: "repeated-modifier-word", Text: "repeated modifier"}
	ModifierOutOfPlace     = &Code{ID: "modifier-out-of-place", Text: "modifier %s not allowed here"}
	RestrictedTypeName     = &Code{ID: "restricted-type-name", Text: "'%s' not allowed here"}
	VarOutOfPlace          = &Code{ID: "var-out-of-place", Text: "'var' is not allowed %s"}
	VoidOutOfPlace         = &Code{ID: "void-out-of-place", Text: "'void' type not allowed here"}
	UnderscoreOutOfPlace   = &Code{ID: "underscore-out-of-place", Text: "underscore not allowed here"}
	UnqualifiedYield       = &Code{ID: "unqualified-yield", Text: "a method named yield cannot be called by its simple name"}
	PermitsWithoutSealed   = &Code{ID: "permits-without-sealed", Text: "invalid permits clause: the class is not sealed"}
	InitializerOutOfPlace  = &Code{ID: "initializer-out-of-place", Text: "%s are not allowed in %s"}
	RecordFieldNotStatic   = &Code{ID: "record-field-not-static", Text: "field declaration must be static"}
	ReturnTypeRequired     = &Code{ID: "return-type-required", Text: "invalid method declaration; return type required"}
	ReceiverOutOfPlace     = &Code{ID: "receiver-out-of-place", Text: "receiver parameter not allowed here"}
	VarargsNotLast         = &Code{ID: "varargs-not-last", Text: "varargs parameter must be the last parameter"}
	BracketsAfterName      = &Code{ID: "brackets-after-name", Text: "array brackets are not allowed after this name"}
	MixedLambdaParameters  = &Code{ID: "mixed-lambda-parameters", Text: "invalid lambda parameter declaration"}
	DiamondOutOfPlace      = &Code{ID: "diamond-out-of-place", Text: "'<>' can only follow the class in an instance creation"}
	BadArrayCreation       = &Code{ID: "bad-array-creation", Text: "%s"}
	NotAStatement          = &Code{ID: "not-a-statement", Text: "not a statement"}
	DeclarationOutOfPlace  = &Code{ID: "declaration-out-of-place", Text: "%s declaration not allowed here"}
	ResourceNotVariable    = &Code{ID: "resource-not-variable", Text: "a resource must be a variable declaration, a variable or a field access"}
	TryWithoutCatch        = &Code{ID: "try-without-catch", Text: "'try' without 'catch', 'finally' or resource declarations"}
	DefaultLabelOutOfPlace = &Code{ID: "default-label-out-of-place", Text: "default label not allowed here"}
	GuardWithoutPattern    = &Code{ID: "guard-without-pattern", Text: "guards are only allowed for case with a pattern"}
	RuleBodyOutOfPlace     = &Code{ID: "rule-body-out-of-place", Text: "the body of a switch rule must be an expression, a block or a throw statement"}
	AnnotatedRecordPattern = &Code{ID: "annotated-record-pattern", Text: "annotations are not allowed on record patterns"}
)

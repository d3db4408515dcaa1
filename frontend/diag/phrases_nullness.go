package diag

// What is done with a value that may be null.
const (
	Dereferenced = "dereferenced"
	Unboxed      = "unboxed"
	Locked       = "locked"
	Thrown       = "thrown"
)

// What may be null, and where it goes.
const (
	ThisIsNull               = "this is null"
	ThisValue                = "this value"
	ThisLambda               = "this lambda"
	TheResult                = "the result"
	MayBeNull         Phrase = "%s may be null"
	MayReturnNull     Phrase = "%s may return null"
	ParameterOf       Phrase = "parameter %s of %s"
	RequiringMethod   Phrase = "the @RequiresNonNull of %s"
	TheVariable       Phrase = "the variable %s"
	TheParameter      Phrase = "the parameter %s"
	TheCatchParameter Phrase = "the exception parameter %s"
	TheReceiverOf     Phrase = "the receiver of %s"
	AnElementOf       Phrase = "an element of %s"
)

// Where a null comes from.
const (
	TheNullsSource           = "the source of the null"
	TheDeclaration           = "the declaration that allows null"
	TheOverridden            = "the overridden method"
	NothingSetsIt            = "it has no initializer, and no constructor or initializer block is sure to set it"
	LeftUnsetBy       Phrase = "%s can end without setting it"
	TestedNull               = "a test has just found it to be null"
	HasType           Phrase = "%s has the type %s"
	ReturnsType       Phrase = "%s returns %s"
	ReturnsArgument   Phrase = "%s returns its %s, which here is %s"
	DocumentedNull    Phrase = "%s can return null, by its documentation"
	PassedBy          Phrase = "%s is given it as %s"
	NullSafeGivesNull Phrase = "a null-safe access gives null where %s is null"
	SafeCastGivesNull Phrase = "as? gives null where %s is no %s"
	MayIncludeNull    Phrase = "%s may stand for a type that includes null"
	MayExcludeNull    Phrase = "%s may stand for a type that does not include null"
	OverrideReturns   Phrase = "it returns %s, where callers expect %s"
	OverrideTakes     Phrase = "its parameter %s takes %s, where callers may pass %s"
	OverrideBounds    Phrase = "its %s extends %s, and not %s"
)

// The fixes for a null.
const (
	TestItFirst           = "rule out the null"
	OrElse                = ", or "
	GuardWith      Phrase = "write %s"
	UseWithDefault Phrase = "write %s with ?: %s"
	GiveDefaultOf  Phrase = "give a default with ?: %s"
	AssertWith     Phrase = "assert it with %s"
	AddNullable    Phrase = "add @Nullable to %s"
)

// Why a nullness annotation means nothing where it stands.
const (
	OnPrimitive                = "a value of a primitive type is never null"
	OnPrimitiveElement         = "it stands on the primitive elements; for the array, write it before the brackets"
	OnOuterType                = "it stands on the enclosing type; write it after the last dot"
	OnWildcard                 = "it stands on the wildcard; write it on a bound, as in ? extends @Nullable Object"
	OnTypeParameter            = "it stands on the type parameter; write it on a bound, as in T extends @Nullable Object"
	OnLocal                    = "whether a local variable may be null follows from what is assigned to it"
	OnCast                     = "a cast does not change whether a value may be null"
	OnClass                    = "it belongs on a use of a class, not on its declaration"
	OnSupertype                = "only the type arguments of a supertype can be annotated"
	OnCreation                 = "a new object is never null"
	OnCaughtType               = "an exception that is thrown is never null"
	OnReceiver                 = "this is never null"
	OnEnumConstant             = "an enum constant is never null"
	OnAnnotationElement        = "an element of an annotation is never null"
	InPattern                  = "what a type test or a pattern matches does not depend on it"
	Contradicted        Phrase = "it stands together with @%s, and they cancel each other"
)

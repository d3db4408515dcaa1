package diag

// What is not carried out, and what the configuration flags.
const (
	LombokUnknownAnnotation Phrase = "elvisc does not carry out Lombok's @%1"
	LombokUnknownParameter  Phrase = "elvisc does not carry out the parameter %1 of %2"
	LombokNotJava           Phrase = "elvisc cannot carry out this annotation, as it would give: %1"
	LombokLocalDelegate            = "elvisc does not carry out @Delegate in a local or anonymous class"
	LombokIsForbidden       Phrase = "%1 is forbidden here by %2 in lombok.config"
	LombokIsDiscouraged     Phrase = "%1 is discouraged here by %2 in lombok.config"
)

// What is wrong in lombok.config.
const (
	LombokUnknownKey Phrase = "elvisc does not carry out the key %1"
	LombokKeyLike    Phrase = "elvisc does not carry out the key %1; did you mean %2?"
	LombokBadValue   Phrase = "%1 does not take the value '%2'"
	LombokIsList     Phrase = "%1 is a list; change it with += or -="
	LombokIsNoList   Phrase = "%1 has one value; set it with ="
	LombokCannotRead Phrase = "cannot read %1: %2"
	LombokBadLine           = "expected `key = value`, `key += value`, `key -= value`, `clear key` or `import path`"
	LombokLateImport        = "an import must come before all keys"
)

// Where an annotation may stand.
const (
	LombokMisplaced  Phrase = "%1 works only on %2"
	LombokOnConstant Phrase = "%1 does not work on an enum constant"
	LombokInnerClass Phrase = "%1 needs a top-level or static class"
	LombokOnBuilder  Phrase = "the builder %2 cannot have %1"
	LombokBoth       Phrase = "%1 and %2 contradict each other"

	LombokOnClasses           = "a class"
	LombokOnClassesAndEnums   = "a class or an enum"
	LombokOnClassesAndRecords = "a class or a record"
	LombokOnAllButInterfaces  = "a class, an enum or a record"
	LombokOnLocalClasses      = "a local class"
	LombokOnMethodsWithBodies = "a method with a body"
	LombokOnMethodsOfClasses  = "a method of a class or an enum"
	LombokOnVariablesOfBlocks = "a local variable that is declared by a statement of its own"
	LombokOnInstanceMembers   = "an instance field, or an instance method without parameters"
)

// What is wrong with an annotation's arguments.
const (
	LombokNotLiteral    Phrase = "%1 in %2 takes a literal, as Lombok does not evaluate constants"
	LombokNotIdentifier Phrase = "%1 in %2 must be a name, and '%3' is none"
	LombokNotOneOf      Phrase = "%1 in %2 takes one of %3"
	LombokBadOnX        Phrase = "write %1_ = {@First, @Second}, or %1 = @__({@First, @Second})"
	LombokNeedsArgument Phrase = "%1 does nothing without an argument"
	LombokNeedsAccess   Phrase = "%1 cannot have AccessLevel.NONE"
)

// Accessors, constructors, and the methods of Object.
const (
	LombokNoAccessor       Phrase = "%1 makes no method for %2: %3"
	LombokMethodExists     Phrase = "%1 is not generated, as the class has a method %2"
	LombokFieldExists      Phrase = "%1 is not generated, as the class has a field of that name"
	LombokNoSuchField      Phrase = "the class has no field %1"
	LombokNothingToExclude Phrase = "there is no field %1 that would be included"
	LombokNeedlessExclude  Phrase = "%1 would be left out anyway"
	LombokTakesArguments   Phrase = "a method with %1 cannot have parameters"
	LombokTwoStyles        Phrase = "`of` and `exclude` in %1 cannot be combined with its Include and Exclude"
	LombokIgnoresSuper     Phrase = "%1 leaves out the superclass; say whether it should with callSuper"
	LombokNoFactory        Phrase = "%1 is not generated, as another annotation gives the constructor; use staticName there"

	LombokIsFinal            = "it is final"
	LombokIsFixed            = "it is final and has a value"
	LombokIsNotOrdinary      = "it is static, or its name begins with $"
	LombokFitsNoPrefix       = "it has none of the prefixes that are set for accessors"
	LombokPrimitive          = "@NonNull has no effect on a primitive type"
	LombokLazyClass          = "only the getter of a single field can be lazy"
	LombokLazyNone           = "with AccessLevel.NONE there is no getter to be lazy"
	LombokLazyField          = "a lazy getter needs a private final field that has an initialiser and is not transient"
	LombokOfAndExclude       = "`exclude` has no effect beside `of`"
	LombokHasEquals          = "equals and hashCode are not generated, as the class has at least one of them"
	LombokSuperIsObject      = "with callSuper, and Object as the superclass, an object would equal only itself"
	LombokNoException        = "@StandardException needs a superclass that is an exception"
	LombokCannotBeStatic     = "a @UtilityClass cannot be in a block, an expression or an inner class"
	LombokUtilityConstructor = "a @UtilityClass cannot have a constructor"
)

// Builders.
const (
	LombokIgnoredValue    Phrase = "%1 does not use the initialiser of %2; mark the field with @Builder.Default, or make it final"
	LombokWrongBuilder    Phrase = "to be the builder, %1 must be declared as `%2`"
	LombokNoCollection    Phrase = "@Singular cannot fill a %1; it knows the collection interfaces of java.util and Guava's immutable classes"
	LombokNoSingular      Phrase = `give the singular of %1, as in @Singular("item")`
	LombokSingularWritten Phrase = "a builder cannot declare %1 itself, since @Singular generates it"

	LombokDefaultAlone        = "@Builder.Default has no effect without @Builder or @SuperBuilder on the class"
	LombokDefaultWithoutValue = "@Builder.Default has no effect on a field without an initialiser"
	LombokBadObtainVia        = "@Builder.ObtainVia takes either a field or a method, and only a method can be static"
	LombokGenericConstructor  = "@Builder does not work on a constructor with type parameters of its own"
	LombokCannotCopy          = "toBuilder needs a method that returns its own class, with each of its type parameters as an argument"
	LombokJacksonizedAlone    = "@Jacksonized has no effect without @Builder, @SuperBuilder or @Accessors"
	LombokJacksonizedAbstract = "Jackson cannot use the builder of an abstract class"
	LombokWhichJackson        = "@Jacksonized assumes Jackson 2; choose with lombok.jacksonized.jacksonVersion += 2, or 3, in lombok.config"
)

// Other members, and code.
const (
	LombokWrongHolder   Phrase = "%1 must be an enum if asEnum is set, and otherwise a static class"
	LombokLockNotStatic Phrase = "a static method cannot lock the instance field %1"
	LombokOtherLock     Phrase = "%1 was generated for another kind of lock or method; name a field of your own"
	LombokNeedsValue    Phrase = "%1 needs an initialiser that has a type of its own"
	LombokOneVariable   Phrase = "%1 can declare only one variable at a time"
	LombokUnusedHelper  Phrase = "no method of the helper %1 is called"
	LombokNoNewName     Phrase = "Lombok would generate nothing in place of %1 for a variable named %2"
	LombokDelegateType  Phrase = "@Delegate needs a class or interface type, and %1 is none"
	LombokDelegateChain Phrase = "@Delegate cannot take the methods of %1, which has a delegate itself"

	LombokNoConstants    = "@FieldNameConstants has no constant to generate"
	LombokNoCustomLog    = "@CustomLog needs lombok.log.custom.declaration in lombok.config"
	LombokLogInRecord    = "the logger of a record must be static"
	LombokNeedsTopic     = "this logger needs a topic"
	LombokTakesNoTopic   = "this logger takes no topic"
	LombokNothingToCatch = "@SneakyThrows has no effect, as there is no statement for it to cover"
	LombokOwnVar         = "remove the import; the language has var itself"
	LombokValInFor       = "val cannot declare the variable of a basic for statement"
	LombokCannotClean    = "@Cleanup needs an initialiser, and the name of a method"
)

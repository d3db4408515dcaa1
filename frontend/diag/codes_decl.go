package diag

// Modifiers and members (JLS 8, 9).
var (
	ModifierNotAllowed            = &Code{ID: "modifier-not-allowed", Text: "modifier %s not allowed here"}
	ModifierCombination           = &Code{ID: "modifier-combination", Text: "illegal combination of modifiers: %s and %s"}
	LocalAnnotationInterface      = &Code{ID: "local-annotation-interface", Text: "annotation interface declaration not allowed here"}
	DeprecatedByTagAlone          = &Code{ID: "deprecated-by-tag-alone", Text: "deprecated item is not annotated with @Deprecated", Severity: Warning, Lint: "dep-ann"}
	StaticInInnerClass            = &Code{ID: "static-in-inner-class", Text: "Illegal static declaration in inner class %s"}
	DuplicateMethod               = &Code{ID: "duplicate-method", Text: "%s %s is already defined in %s %s"}
	ArrayAndVarargs               = &Code{ID: "array-and-varargs", Text: "cannot declare both %s and %s in %s"}
	SameErasure                   = &Code{ID: "same-erasure", Text: "name clash: %s and %s have the same erasure"}
	MissingMethodBody             = &Code{ID: "missing-method-body", Text: "missing method body, or declare abstract"}
	InterfaceMethodBody           = &Code{ID: "interface-method-body", Text: "interface abstract methods cannot have body"}
	ForbiddenMethodBody           = &Code{ID: "forbidden-method-body", Text: "%s methods cannot have a body"}
	DefaultValueOutsideAnnotation = &Code{ID: "default-value-outside-annotation", Text: "default value only allowed in an annotation interface declaration"}
	InvalidSafeVarargs            = &Code{ID: "invalid-safe-varargs", Text: "Invalid SafeVarargs annotation"}
	EnumCallsSuper                = &Code{ID: "enum-calls-super", Text: "call to super not allowed in enum constructor"}
	RecursiveConstructor          = &Code{ID: "recursive-constructor", Text: "recursive constructor invocation"}
	NoMainMethod                  = &Code{ID: "no-main-method", Text: "compact source file does not have main method in the form of void main() or void main(String[] args)"}
	NotFunctionalDeclaration      = &Code{ID: "not-functional-declaration", Text: "Unexpected @FunctionalInterface annotation"}
)

// Overriding and inheritance (JLS 8.4.8, 9.4.1).
var (
	OverrideStatic         = &Code{ID: "override-static", Text: "%s cannot %s %s"}
	OverrideFinal          = &Code{ID: "override-final", Text: "%s cannot %s %s"}
	OverrideAccess         = &Code{ID: "override-access", Text: "%s cannot %s %s"}
	OverrideResult         = &Code{ID: "override-result", Text: "%s cannot %s %s"}
	OverrideThrows         = &Code{ID: "override-throws", Text: "%s cannot %s %s"}
	NameClash              = &Code{ID: "name-clash", Text: "name clash: %s and %s have the same erasure, yet neither %s the other"}
	DefaultOverridesObject = &Code{ID: "default-overrides-object", Text: "default method %s in interface %s overrides a member of java.lang.Object"}
	OverridesNothing       = &Code{ID: "overrides-nothing", Text: "method does not override or implement a method from a supertype"}
	OverrideOnStatic       = &Code{ID: "override-on-static", Text: "static methods cannot be annotated with @Override"}
	Unimplemented          = &Code{ID: "unimplemented", Text: "%s is not abstract and does not override abstract method %s"}
	InheritedTwice         = &Code{ID: "inherited-twice", Text: "methods %s and %s are inherited with the same signature"}
	IncompatibleSupertypes = &Code{ID: "incompatible-supertypes", Text: "types %s and %s are incompatible;"}
	ConflictingDefaults    = &Code{ID: "conflicting-defaults", Text: "types %s and %s are incompatible;"}
	UncheckedOverride      = &Code{ID: "unchecked-override", Text: "%s %s %s", Severity: Warning, Lint: "unchecked"}
	OverrideVarargs        = &Code{ID: "override-varargs", Text: "%s %s %s", Severity: Warning, Lint: "overrides"}
	OverridesDeprecated    = &Code{ID: "overrides-deprecated", Text: "%s has been deprecated", Severity: Warning, Lint: "deprecation"}
	OverridesRemoved       = &Code{ID: "overrides-removed", Text: "%s has been deprecated and marked for removal", Severity: Warning, Lint: "removal"}
)

// Supertypes and sealing (JLS 8.1).
var (
	ExtendsFinal              = &Code{ID: "extends-final", Text: "cannot inherit from final %s"}
	ExtendsEnum               = &Code{ID: "extends-enum", Text: "enum classes are not extensible"}
	ExtendsSpecialClass       = &Code{ID: "extends-special-class", Text: "classes cannot directly extend %s"}
	GenericThrowable          = &Code{ID: "generic-throwable", Text: "a generic class may not extend java.lang.Throwable"}
	RepeatedInterface         = &Code{ID: "repeated-interface", Text: "repeated interface"}
	InheritedWithTwoArguments = &Code{ID: "inherited-with-two-arguments", Text: "%s cannot be inherited with different arguments: <%s> and <%s>"}
	NonSealedWithoutSealed    = &Code{ID: "non-sealed-without-sealed", Text: "non-sealed modifier not allowed here"}
	SealingExpected           = &Code{ID: "sealing-expected", Text: "%s modifiers expected"}
	LocalExtendsSealed        = &Code{ID: "local-extends-sealed", Text: "%s classes must not extend sealed classes"}
	NotPermitted              = &Code{ID: "not-permitted", Text: "class is not allowed to extend sealed class: %s"}
	SealedWithoutSubclasses   = &Code{ID: "sealed-without-subclasses", Text: "sealed class must have subclasses"}
	InvalidPermits            = &Code{ID: "invalid-permits", Text: "invalid permits clause"}
	PermitsAfar               = &Code{ID: "permits-afar", Text: "sealed class %s cannot permit a class in a different %s"}
)

// Records (JLS 8.10).
var (
	ComponentName           = &Code{ID: "component-name", Text: "illegal record component name %s"}
	ConstructorNotCanonical = &Code{ID: "constructor-not-canonical", Text: "constructor is not canonical, so it must invoke another constructor"}
	InvalidAccessor         = &Code{ID: "invalid-accessor", Text: "invalid accessor method in record %s"}
	InvalidCanonical        = &Code{ID: "invalid-canonical", Text: "invalid %s constructor in record %s"}
)

// Annotation interfaces, and the places of annotations (JLS 9.6, 9.7).
var (
	AnnotationForm          = &Code{ID: "annotation-form", Text: "%s cannot have %s"}
	ElementType             = &Code{ID: "element-type", Text: "invalid type for annotation interface element"}
	CyclicElement           = &Code{ID: "cyclic-element", Text: "type of element %s is cyclic"}
	ElementOverrides        = &Code{ID: "element-overrides", Text: "annotation element %s has the name of a method of %s"}
	RepeatedTarget          = &Code{ID: "repeated-target", Text: "repeated annotation target"}
	InvalidContainer        = &Code{ID: "invalid-container", Text: "%s cannot be the container of the repeatable annotation %s"}
	AnnotationNotApplicable = &Code{ID: "annotation-not-applicable", Text: "annotation interface not applicable to this kind of declaration"}
	AnnotationNotForTypes   = &Code{ID: "annotation-not-for-types", Text: "annotation @%s not applicable in this type context"}
	AnnotationOnScope       = &Code{ID: "annotation-on-scope", Text: "type annotation @%s is not expected here"}
	AnnotationNotRepeatable = &Code{ID: "annotation-not-repeatable", Text: "%s is not a repeatable annotation interface"}
	ContainerUnusable       = &Code{ID: "container-unusable", Text: "duplicate annotation: the container %s has no element value() of the type %s[]"}
	ContainerNotApplicable  = &Code{ID: "container-not-applicable", Text: "container %s is not applicable here"}
	ContainerAndRepeated    = &Code{ID: "container-and-repeated", Text: "container %s must not be present at the same time as the element it contains"}
)

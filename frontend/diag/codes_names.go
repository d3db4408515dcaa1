package diag

// Names, types and declarations, as the checker resolves them.
var (
	CannotFindSymbol            = &Code{ID: "cannot-find-symbol", Text: "cannot find symbol"}
	CannotAccess                = &Code{ID: "cannot-access", Text: "cannot access %s"}
	NoSuchPackage               = &Code{ID: "no-such-package", Text: "package %s does not exist"}
	PackageNotVisible           = &Code{ID: "package-not-visible", Text: "package %s is not visible"}
	AmbiguousReference          = &Code{ID: "ambiguous-reference", Text: "reference to %s is ambiguous"}
	NoAccess                    = &Code{ID: "no-access", Text: "%s has %s access in %s"}
	NotPublic                   = &Code{ID: "not-public", Text: "%s is not public in %s; cannot be accessed from outside package"}
	InaccessibleOwner           = &Code{ID: "inaccessible-owner", Text: "%s is a member of %s, which is not accessible here"}
	StaticContext               = &Code{ID: "static-context", Text: "non-static %s cannot be referenced from a static context"}
	AlreadyDefined              = &Code{ID: "already-defined", Text: "%s is already defined in %s"}
	DuplicateClass              = &Code{ID: "duplicate-class", Text: "duplicate class: %s"}
	PublicClassFileName         = &Code{ID: "public-class-file-name", Text: "class %s is public, should be declared in a file named %s.java"}
	PackageAnnotationsMisplaced = &Code{ID: "package-annotations-misplaced", Text: "package annotations should be in file package-info.java"}
	ImportedModuleUnread        = &Code{ID: "imported-module-unread", Text: "imported module not found or not read: %s"}
	ImportNotCanonical          = &Code{ID: "import-not-canonical", Text: "import requires canonical name for %s"}
	ImportClash                 = &Code{ID: "import-clash", Text: "the name %s is already imported as %s"}
	ClassesTooDeep              = &Code{ID: "classes-too-deep", Text: "classes %s too deeply: the limit is %s levels"}
	CyclicInheritance           = &Code{ID: "cyclic-inheritance", Text: "cyclic inheritance involving %s"}
	ClassRequired               = &Code{ID: "class-required", Text: "unexpected type: a class or interface is required, but %s found"}
	ReferenceRequired           = &Code{ID: "reference-required", Text: "unexpected type: a reference type is required, but %s found"}
	InterfaceExpected           = &Code{ID: "interface-expected", Text: "interface expected here"}
	NoInterfaceExpected         = &Code{ID: "no-interface-expected", Text: "no interface expected here"}
	WildcardNotAllowed          = &Code{ID: "wildcard-not-allowed", Text: "unexpected type: %s may have no wildcard here"}
	BoundAfterTypeVariable      = &Code{ID: "bound-after-type-variable", Text: "a type variable may not be followed by other bounds"}
	PackageClashesWithClass     = &Code{ID: "package-clashes-with-class", Text: "package %s clashes with class of same name"}
	PackageAnnotatedTwice       = &Code{ID: "package-annotated-twice", Text: "package %s has already been annotated"}
	ReceiverName                = &Code{ID: "receiver-name", Text: "the receiver name does not match the enclosing class type %s"}
	AnnotatedPackage            = &Code{ID: "annotated-package", Text: "a package name cannot be annotated"}
	StaticOfParameterized       = &Code{ID: "static-of-parameterized", Text: "cannot select a static class from a parameterized type"}
	SelectFromTypeVariable      = &Code{ID: "select-from-type-variable", Text: "cannot select from a type variable"}
	MalformedType               = &Code{ID: "malformed-type", Text: "improperly formed type, %s"}
	TypeExpected                = &Code{ID: "type-expected", Text: "a type is expected here"}
	VoidNotAllowed              = &Code{ID: "void-not-allowed", Text: "'void' type not allowed here"}
	NotGeneric                  = &Code{ID: "not-generic", Text: "type %s does not take parameters"}
	TypeArgumentCount           = &Code{ID: "type-argument-count", Text: "wrong number of type arguments; required %s"}
	OutOfBounds                 = &Code{ID: "out-of-bounds", Text: "type argument %s is not within bounds of type-variable %s"}
	ArrayDimensionsLimit        = &Code{ID: "array-dimensions-limit", Text: "array type has too many dimensions"}
	ReceiverNotAllowed          = &Code{ID: "receiver-not-allowed", Text: "receiver parameter not applicable here"}
	ReceiverType                = &Code{ID: "receiver-type", Text: "the receiver type does not match the enclosing class type %s"}
	NotAnAnnotation             = &Code{ID: "not-an-annotation", Text: "%s is not an annotation interface"}
	DuplicateElement            = &Code{ID: "duplicate-element", Text: "duplicate element '%s' in annotation @%s"}
	UnnamedElement              = &Code{ID: "unnamed-element", Text: "annotation values must be of the form 'name=value'"}
	DeprecatedInVain            = &Code{ID: "deprecated-in-vain", Text: "@Deprecated annotation has no effect on this %s declaration", Severity: Warning, Lint: "deprecation"}
	EnclosingNotDenotable       = &Code{ID: "enclosing-not-denotable", Text: "enclosing class type %s is non-denotable"}
	MissingElement              = &Code{ID: "missing-element", Text: "annotation @%s is missing a default value for the element %s"}
	BadElementValue             = &Code{ID: "bad-element-value", Text: "element value must be %s"}
	BadService                  = &Code{ID: "bad-service", Text: "%s cannot be a service: %s"}
	BadProvider                 = &Code{ID: "bad-provider", Text: "%s cannot provide the service: %s"}
	PreviewAPI                  = &Code{ID: "preview-api", Text: "%s is a preview API, and preview features are not supported"}
	FeatureNeedsRelease         = &Code{ID: "feature-needs-release", Text: "%s need release %s or later"}
)

package diag

// What the language server says of messages that it cannot take.
const (
	NoContentLength           = "the headers give no Content-Length that can be used"
	NotJSON                   = "the message is not JSON"
	NotAMessage               = "the message is not one request, notification or response"
	UnknownMethod      Phrase = "this server has no method %1"
	BadParams          Phrase = "the parameters of %1 cannot be read: %2"
	InitializeFirst           = "initialize must come first"
	InitializedAlready        = "initialize was sent before"
	ShutDown                  = "only exit may follow shutdown"
	Cancelled                 = "the request was cancelled"
	UnknownDocument    Phrase = "%1 is neither open nor a source of the workspace"
	ServerFault        Phrase = "elvisc failed in %1, and goes on: %2"
	ServerArguments           = "lsp takes no arguments; a project's options go in elvisc.args"
)

// What it says of projects.
const (
	AskToRunTool   Phrase = "May elvisc run %1 in %2 to learn the class path and options? That runs the project's own code."
	RunTool        Phrase = "Run %1"
	DoNotRunTool          = "Not now"
	AskingTool     Phrase = "Asking %1"
	GoesOnPlainly  Phrase = "%1; elvisc goes on as for a plain folder"
	UnknownConsent Phrase = "runBuildTools is ask, always or never, and not %1"
	OptionsRefused Phrase = "the options of %1 cannot be used, so elvisc goes on with its class path alone: %2"
	CannotCheck    Phrase = "%1 cannot be checked: %2"
)

// The titles of code actions, and other labels.
const (
	ImportClass       Phrase = "Import %1"
	OrganiseImports          = "Organise imports"
	ImplementMethods  Phrase = "Implement the missing methods of %1"
	UseOperator              = "Replace the null check by an operator"
	UsePlainJava             = "Replace the null-safe operators by plain Java"
	MoreOverloads     Phrase = " (+%1 more)"
	OverrideOf        Phrase = "overrides %1"
	NotImplementedYet        = "not implemented"
	OutlineOf         Phrase = "An outline of %1, made from its class file, as no source was found."
)

// The headings in documentation.
const (
	DocParameters = "Parameters"
	DocReturns    = "Returns"
	DocThrows     = "Throws"
	DocSee        = "See also"
	DocSince      = "Since"
	DocDeprecated = "Deprecated"
	DocAPINote    = "API note"
	DocImplSpec   = "Implementation requirements"
	DocImplNote   = "Implementation note"
)

// Why a name cannot be changed.
const (
	RenameNothing           = "there is no name here that can be changed"
	RenamePackage           = "a package or module cannot be renamed here"
	RenameLibrary    Phrase = "%1 is declared in a library"
	RenameGenerated  Phrase = "%1 is in a file that the build generates"
	RenameImplied    Phrase = "%1 is not declared in the text"
	RenameOverrides  Phrase = "%1 would no longer override the method of %2, which cannot be renamed"
	RenameNoName     Phrase = "%1 is not an identifier"
	RenameMeets      Phrase = "in %1, it would clash with %2 of %3"
	RenameBreaks     Phrase = "it would cause an error at %1: %2"
	RenameRebinds    Phrase = "the name %1 at %2 would mean something else"
	RenameUnresolved Phrase = "an error hides what the name %1 at %2 means; mend that first"
	RenameFileExists Phrase = "%1 exists already"
	RenameNeedsMove  Phrase = "the file must become %1, and this editor cannot rename files"
)

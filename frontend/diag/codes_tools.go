package diag

// The command line, and the files that a compilation reads and writes.
var (
	NoPlatform          = &Code{ID: "no-platform", Text: "unable to find package java.lang in platform classes"}
	BadClassFile        = &Code{ID: "bad-class-file", Text: "bad class file: %s"}
	CannotRead          = &Code{ID: "cannot-read", Text: "cannot read %s: %s"}
	CannotReadSource    = &Code{ID: "cannot-read-source", Text: "%s"}
	CannotWrite         = &Code{ID: "cannot-write", Text: "error while writing %s: %s"}
	UnsupportedEncoding = &Code{ID: "unsupported-encoding", Text: "unsupported encoding: %s"}

	BadPathElement     = &Code{ID: "bad-path-element", Text: "bad path element \"%s\": %s", Severity: Warning, Lint: "path"}
	PlatformNotSet     = &Code{ID: "platform-not-set", Text: "the platform's classes are not set in conjunction with -source %s", Severity: Warning, Lint: "options"}
	ObsoleteRelease    = &Code{ID: "obsolete-release", Text: "release %s is obsolete", Severity: Warning, Lint: "options"}
	OpensOptionIgnored = &Code{ID: "opens-option-ignored", Text: "--add-opens has no effect at compile time", Severity: Warning, Lint: "options"}

	DoclintIgnored = &Code{ID: "doclint-ignored", Text: "-Xdoclint is accepted, but documentation comments are not checked", Severity: Note}
)

// Annotation processing. The three kinds of message come from a processor, or
// from the JDK's compiler that runs it.
var (
	ProcessorError   = &Code{ID: "processor-error", Text: "%s"}
	ProcessorWarning = &Code{ID: "processor-warning", Text: "%s", Severity: Warning}
	ProcessorNote    = &Code{ID: "processor-note", Text: "%s", Severity: Note}

	Lombok                      = &Code{ID: "lombok", Text: "Lombok cannot work with elvisc: it rewrites javac's own syntax trees"}
	ClassNamesWithoutProcessing = &Code{ID: "class-names-without-processing", Text: "class names, '%s', are only accepted for annotation processing; the name of a source file ends in .java"}
	NoProcessors                = &Code{ID: "no-processors", Text: "annotation processing without compilation requested but no processors were found", Severity: Warning}
)

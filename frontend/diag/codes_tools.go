package diag

// The command line, and the files that a compilation reads and writes.
var (
	NoPlatform          = &Code{ID: "no-platform", Text: "the platform has no java.lang", Help: "check --system and --boot-class-path"}
	BadClassFile        = &Code{ID: "bad-class-file", Text: "bad class file: %s"}
	CannotRead          = &Code{ID: "cannot-read", Text: "cannot read %s: %s"}
	CannotReadSource    = &Code{ID: "cannot-read-source", Text: "%s"}
	CannotWrite         = &Code{ID: "cannot-write", Text: "error while writing %s: %s"}
	UnsupportedEncoding = &Code{ID: "unsupported-encoding", Text: "unsupported encoding: %s", Help: "use one of Java's names, such as UTF-8, ISO-8859-1 or Cp1252"}

	BadPathElement     = &Code{ID: "bad-path-element", Text: `"%s" on the path is ignored: %s`, Severity: Warning, Lint: "path"}
	PlatformNotSet     = &Code{ID: "platform-not-set", Text: "-source %s still compiles against the API of this JDK", Severity: Warning, Lint: "options", Help: "--release %1 takes that release's API, so that the classes run on it"}
	ObsoleteRelease    = &Code{ID: "obsolete-release", Text: "release %s is obsolete", Severity: Warning, Lint: "options", Help: "-Xlint:-options turns this warning off"}
	OpensOptionIgnored = &Code{ID: "opens-option-ignored", Text: "--add-opens matters only when a program runs", Severity: Warning, Lint: "options", Help: "pass it to java instead"}

	DoclintIgnored = &Code{ID: "doclint-ignored", Text: "-Xdoclint checks nothing under -proc:only", Severity: Note}
)

// Annotation processing. The three kinds of message come from a processor, or
// from the JDK's compiler that runs it.
var (
	ProcessorError   = &Code{ID: "processor-error", Text: "%s"}
	ProcessorWarning = &Code{ID: "processor-warning", Text: "%s", Severity: Warning}
	ProcessorNote    = &Code{ID: "processor-note", Text: "%s", Severity: Note}

	ClassNamesWithoutProcessing = &Code{ID: "class-names-without-processing", Text: "'%s' is no source file", Help: "add .java; a bare class name is only for annotation processors"}
	NoProcessors                = &Code{ID: "no-processors", Text: "-proc:only compiles nothing, and there is no processor to run", Severity: Warning, Help: "set --processor-path, or leave -proc:only out"}
)

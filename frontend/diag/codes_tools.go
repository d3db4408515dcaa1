package diag

// The command line, and the files that a compilation reads and writes.
var (
	NoPlatform   = &Code{ID: "no-platform", Text: "unable to find package java.lang in platform classes"}
	BadClassFile = &Code{ID: "bad-class-file", Text: "bad class file: %s"}

	PlatformNotSet     = &Code{ID: "platform-not-set", Text: "the platform's classes are not set in conjunction with -source %s", Severity: Warning, Lint: "options"}
	ObsoleteRelease    = &Code{ID: "obsolete-release", Text: "release %s is obsolete", Severity: Warning, Lint: "options"}
	OpensOptionIgnored = &Code{ID: "opens-option-ignored", Text: "--add-opens has no effect at compile time", Severity: Warning, Lint: "options"}

	DoclintIgnored = &Code{ID: "doclint-ignored", Text: "-Xdoclint is accepted, but documentation comments are not checked", Severity: Note}
)

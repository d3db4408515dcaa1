// Package options reads javac's command line: options and files in any order,
// argument files and JDK_JAVAC_OPTIONS. Words go in, and Options or an *Error come
// out. It opens no JDK; Settle applies the rules that depend on the JDK's version.
package options

import (
	"elvisc/check/load"
	"elvisc/frontend/diag"
	"elvisc/frontend/lang"
)

// Options is a command line. A path that was not given is nil.
type Options struct {
	Files      []string
	ClassNames []string // for annotation processors

	Output       string // a folder or a jar; "" puts each class beside its source
	GeneratedDir string
	HeaderDir    string

	ClassPath, SourcePath             []string
	BootPath, BootPrepend, BootAppend []string
	ExtensionDirs, EndorsedDirs       []string
	System                            string // a JDK, or "none"
	ModulePath, UpgradeModulePath     []string
	ModuleSourcePath                  []string // the values as written
	Modules, AddModules, LimitModules []string
	Patches                           []Patch
	AddExports, AddReads              []load.Edge
	ModuleVersion                     string
	PreferSource, NoImplicit          bool

	Release, Source, Target int // Settle fills in the last two
	Preview                 bool
	NullOps                 lang.NullOps
	Encoding                string

	Debug        Debug
	Parameters   bool
	StringConcat string // inline, indy or indyWithConstants; "" for the default
	PackageInfo  string // always, legacy or nonempty

	Proc                               string // none, only or full; "" for the JDK's default
	Processors                         []string
	ProcessorPath, ProcessorModulePath []string
	Print                              bool     // -Xprint
	NoShortCuts                        bool     // --no-processor-shortcuts
	JVMFlags                           []string // the values of -J

	Lints                  diag.Lints // set by Settle
	NoWarn, WarningsFail   bool
	ErrorsOnly             bool // for a command whose own report is what the user is after
	MaxErrors, MaxWarnings int
	Format                 diag.Format
	LogFile                string
	Verbose                bool
	Workers                int // 0 for one per processor

	Help                 Help
	Version, FullVersion bool

	// Given is every option as it was written, in order.
	Given []Given

	failingWords  []string // of -Werror:
	defaultModule string   // of the files that processors create
	lintWords     []string
	debugChosen   bool // there was a -g:
}

// Debug says which debugging tables are written.
type Debug struct{ Source, Lines, Vars bool }

// A Patch adds folders and jars to a module.
type Patch struct {
	Module string
	Path   []string
}

// A Given is one use of an option.
type Given struct {
	Name  string   // its first spelling in the table
	Words []string // as written
}

// Has reports whether the option with this first spelling was given.
func (o *Options) Has(name string) bool {
	for _, g := range o.Given {
		if g.Name == name {
			return true
		}
	}
	return false
}

// Level returns the language to accept.
func (o *Options) Level() lang.Level {
	return lang.Level{Source: o.Source, Preview: o.Preview, NullOps: o.NullOps}
}

// The exit statuses, which are javac's.
const (
	StatusOK       = 0
	StatusErrors   = 1 // the program has errors
	StatusUsage    = 2 // the command line is wrong
	StatusSystem   = 3 // the JDK or the file system is at fault
	StatusInternal = 4 // the compiler is at fault
)

// An Error stops a command before it compiles anything.
type Error struct {
	Status  int
	Message string
}

func (e *Error) Error() string { return e.Message }

// Usage returns an Error about the command line.
func Usage(message string) *Error { return &Error{StatusUsage, message} }

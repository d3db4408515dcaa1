package options

import (
	"strings"

	"elvisc/frontend/diag"
	"elvisc/frontend/lang"
	"elvisc/runtime/searchpath"
)

// A form says where an option's value stands.
type form uint8

const (
	flag     form = iota // it has none
	separate             // in the next word, or after = in a spelling that begins --
	joined               // in the rest of the word
)

// An option is one row of the table.
type option struct {
	spellings string // with spaces between them
	form      form
	value     string // how help shows the value
	page      Help
	help      string
	apply     func(o *Options, value string) error // nil for an option that changes nothing here
}

func defaults() *Options {
	return &Options{
		NullOps: lang.NullOpsCoin, Debug: Debug{Source: true, Lines: true}, PackageInfo: "legacy",
		MaxErrors: 100, MaxWarnings: 100, Format: diag.Text,
	}
}

// table is every option. It is static data, and costs nothing at start-up.
var table = [...]option{
	{"-d", separate, "<directory>", Standard, "Where to write classes; a name that ends in .jar gives a reproducible jar",
		func(o *Options, v string) error { o.Output = v; return nil }},
	{"--class-path -classpath -cp", separate, "<path>", Standard, "Where to find classes, sources and annotation processors",
		func(o *Options, v string) error { o.ClassPath = classPath(v); return nil }},
	{"--source-path -sourcepath", separate, "<path>", Standard, "Where to find sources",
		func(o *Options, v string) error { o.SourcePath = elements(v); return nil }},
	{"--null-ops", separate, "none|coin|all", Standard, "Which null-safe operators to accept (default: coin)", (*Options).setNullOps},
	{"--release", separate, "<release>", Standard, "Compile for this Java release and against its API", (*Options).setRelease},
	{"--source -source", separate, "<release>", Standard, "Accept the language of this release",
		func(o *Options, v string) error { return parseLevel(&o.Source, "source", v) }},
	{"--target -target", separate, "<release>", Standard, "Write classes for this release",
		func(o *Options, v string) error { return parseLevel(&o.Target, "target", v) }},
	{"--enable-preview", flag, "", Standard, "Allow the preview features and APIs of the JDK's release",
		func(o *Options, _ string) error { o.Preview = true; return nil }},
	{"-encoding", separate, "<encoding>", Standard, "The encoding of the sources (default: UTF-8)",
		func(o *Options, v string) error { o.Encoding = v; return nil }},
	{"-g", flag, "", Standard, "Write all debugging tables", (*Options).setAllDebug},
	{"-g:", joined, "{lines,vars,source,none}", Standard, "Write only these debugging tables", (*Options).chooseDebug},
	{"-parameters", flag, "", Standard, "Record the names of parameters for reflection",
		func(o *Options, _ string) error { o.Parameters = true; return nil }},
	{"-h", separate, "<directory>", Standard, "Where to write JNI headers",
		func(o *Options, v string) error { o.HeaderDir = v; return nil }},
	{"-implicit:", joined, "{none,class}", Standard, "Whether to write classes for sources that are found on a path",
		func(o *Options, v string) error {
			o.NoImplicit = v == "none"
			return oneOf(v, "none class")
		}},

	{"--module-path -p", separate, "<path>", Standard, "Where to find compiled modules",
		func(o *Options, v string) error { return setModulePath(&o.ModulePath, "--module-path", v) }},
	{"--upgrade-module-path", separate, "<path>", Standard, "Where to find modules that replace the JDK's",
		func(o *Options, v string) error {
			return setModulePath(&o.UpgradeModulePath, "--upgrade-module-path", v)
		}},
	{"--module-source-path", separate, "<patterns>", Standard, "Where to find the sources of several modules",
		func(o *Options, v string) error { o.ModuleSourcePath = append(o.ModuleSourcePath, v); return nil }},
	{"--module -m", separate, "<module>,...", Standard, "Compile the files of these modules that have changed",
		func(o *Options, v string) (err error) { o.Modules, err = moduleNames("--module", v); return err }},
	{"--add-modules", separate, "<module>,...", Standard, "More root modules, or ALL-MODULE-PATH", (*Options).addModules},
	{"--limit-modules", separate, "<module>,...", Standard, "Limit the observable modules",
		func(o *Options, v string) (err error) {
			o.LimitModules, err = moduleNames("--limit-modules", v)
			return err
		}},
	{"--module-version", separate, "<version>", Standard, "The version of the modules being compiled", (*Options).setModuleVersion},
	{"--system", separate, "<jdk>|none", Standard, "Take the system modules from another JDK",
		func(o *Options, v string) error { o.System = v; return nil }},
	{"--boot-class-path -bootclasspath", separate, "<path>", Standard, "Replace the platform's classes (target 8)", (*Options).setBootPath},
	{"-extdirs", separate, "<dirs>", Standard, "Folders of extension jars (target 8)", (*Options).setExtensionDirs},
	{"-endorseddirs", separate, "<dirs>", Standard, "Folders of endorsed jars (target 8)", (*Options).setEndorsedDirs},
	{"-profile", separate, "<profile>", Standard, "Accepted with target 8; the profile is not checked",
		func(_ *Options, v string) error { return oneOf(v, "compact1 compact2 compact3") }},

	{"-proc:", joined, "{none,only,full}", Standard, "Whether to run annotation processors, to compile, or both",
		func(o *Options, v string) error { o.Proc = v; return oneOf(v, "none only full") }},
	{"-processor", separate, "<class>,...", Standard, "Run just these annotation processors",
		func(o *Options, v string) error { o.Processors = strings.Split(v, ","); return nil }},
	{"--processor-path -processorpath", separate, "<path>", Standard, "The jars and folders that hold the processors",
		func(o *Options, v string) error {
			o.ProcessorPath = searchpath.ExpandWildcards(elements(v))
			return nil
		}},
	{"--processor-module-path", separate, "<path>", Standard, "A module path of annotation processors",
		func(o *Options, v string) error { o.ProcessorModulePath = elements(v); return nil }},
	{"-A", joined, "key[=value]", Standard, "An option for annotation processors", checkProcessorOption},
	{"-s", separate, "<directory>", Standard, "Where processors write sources",
		func(o *Options, v string) error { o.GeneratedDir = v; return nil }},
	{"-J", joined, "<flag>", Standard, "A flag for the JVM of processors and plugins, or of elvisc run",
		func(o *Options, v string) error { o.JVMFlags = append(o.JVMFlags, v); return nil }},

	{"-nowarn", flag, "", Standard, "Give only the mandatory warnings", func(o *Options, _ string) error { o.NoWarn = true; return nil }},
	{"-deprecation", flag, "", Standard, "Show each use of a deprecated API", func(o *Options, _ string) error { return o.addLints("deprecation") }},
	{"-Werror", flag, "", Standard, "Fail if there is a warning", func(o *Options, _ string) error { o.WarningsFail = true; return nil }},
	{"-Werror:", joined, "<key>,-<key>,...", Standard, "Fail on the warnings of these keys (JDK 26 and later)", (*Options).addFailingKeys},
	{"--diagnostics", separate, "text|json|sarif", Standard, "The format of diagnostics",
		func(o *Options, v string) error { o.Format = diag.Format(v); return oneOf(v, "text json sarif") }},
	{"--workers", separate, "<number>", Standard, "How many threads compile (default: one per processor)", (*Options).setWorkers},
	{"-verbose", flag, "", Standard, "Print the time of each phase", func(o *Options, _ string) error { o.Verbose = true; return nil }},
	{"--version -version", flag, "", Standard, "Print the version", func(o *Options, _ string) error { o.Version = true; return nil }},
	{"--help -help -?", flag, "", Standard, "Print this help", func(o *Options, _ string) error { o.Help |= Standard; return nil }},
	{"--help-extra -X", flag, "", Standard, "Print help on more options", func(o *Options, _ string) error { o.Help |= Extra; return nil }},

	{"--add-exports", separate, "<module>/<package>=<module>,...", Extra, "Let modules, or ALL-UNNAMED, use an internal package", (*Options).addExports},
	{"--add-reads", separate, "<module>=<module>,...", Extra, "Let a module read others, or ALL-UNNAMED", (*Options).addReads},
	{"--patch-module", separate, "<module>=<path>", Extra, "Add classes and sources to a module", (*Options).addPatch},
	{"--default-module-for-created-files", separate, "<module>", Extra, "The module of files that processors create", (*Options).setDefaultModule},
	{"-Xbootclasspath:", joined, "<path>", Extra, "As --boot-class-path", (*Options).setBootPath},
	{"-Xbootclasspath/p:", joined, "<path>", Extra, "Search this before the platform's classes",
		func(o *Options, v string) error { o.BootPrepend = elements(v); return nil }},
	{"-Xbootclasspath/a:", joined, "<path>", Extra, "Search this after the platform's classes",
		func(o *Options, v string) error { o.BootAppend = elements(v); return nil }},
	{"-Djava.ext.dirs=", joined, "<dirs>", Extra, "As -extdirs", (*Options).setExtensionDirs},
	{"-Djava.endorsed.dirs=", joined, "<dirs>", Extra, "As -endorseddirs", (*Options).setEndorsedDirs},
	{"-Xlint", flag, "", Extra, "Give all of javac's warnings", func(o *Options, _ string) error { return o.addLints("all") }},
	{"-Xlint:", joined, "<key>,-<key>,...", Extra, "Turn warnings on or off", (*Options).addLints},
	{"--help-lint", flag, "", Extra, "Print the keys of -Xlint", func(o *Options, _ string) error { o.Help |= LintKeys; return nil }},
	{"-Xmaxerrs", separate, "<number>", Extra, "The most errors to print", func(o *Options, v string) error { return setLimit(&o.MaxErrors, v) }},
	{"-Xmaxwarns", separate, "<number>", Extra, "The most warnings to print", func(o *Options, v string) error { return setLimit(&o.MaxWarnings, v) }},
	{"-Xpkginfo:", joined, "{always,legacy,nonempty}", Extra, "When to write package-info.class",
		func(o *Options, v string) error { o.PackageInfo = v; return oneOf(v, "always legacy nonempty") }},
	{"-Xprefer:", joined, "{source,newer}", Extra, "Which to read where a path has both a source and a class",
		func(o *Options, v string) error { o.PreferSource = v == "source"; return oneOf(v, "source newer") }},
	{"-Xstdout", separate, "<file>", Extra, "Write diagnostics to a file", func(o *Options, v string) error { o.LogFile = v; return nil }},
	{"-XDstringConcat=", joined, "{inline,indy,indyWithConstants}", Extra, "How to compile string concatenation",
		func(o *Options, v string) error {
			o.StringConcat = v
			return oneOf(v, "inline indy indyWithConstants")
		}},
	{"-Xprint", flag, "", Extra, "Print the declarations of the named classes and files, with the JDK's javac",
		func(o *Options, _ string) error { o.Print = true; return nil }},
	{"-XprintProcessorInfo", flag, "", Extra, "Print which annotations each processor is given", nil},
	{"-XprintRounds", flag, "", Extra, "Print the rounds of annotation processing", nil},
	{"-Xdiags:", joined, "{compact,verbose}", Extra, "Accepted; there is one style of message",
		func(_ *Options, v string) error { return oneOf(v, "compact verbose") }},
	{"-Xdoclint", joined, "[:<checks>]", Extra, "Check documentation comments, with the JDK's javac", checkDoclint},
	{"-Xplugin:", joined, "\"<name> <arguments>\"", Extra, "Run a plugin of javac as a check, beside the compilation", checkPlugin},
	{"--no-processor-shortcuts", flag, "", Extra, "Give processors an untuned javac with all of every source",
		func(o *Options, _ string) error { o.NoShortCuts = true; return nil }},

	{"--full-version -fullversion", flag, "", 0, "", func(o *Options, _ string) error { o.FullVersion = true; return nil }},
	{"-warnunchecked", flag, "", 0, "", func(o *Options, _ string) error { return o.addLints("unchecked") }},
	{"--add-opens", separate, "", 0, "", nil},
	{"--should-stop: --debug: --debug= --diags: -XD", joined, "", 0, "", nil},
	{"--should-stop --diags --doclint-format", separate, "", 0, "", nil},
	{"--disable-line-doc-comments --debug -O -Xjcov -doe -moreinfo", flag, "", 0, "", nil},
}

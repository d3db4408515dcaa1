package options

import (
	"fmt"
	"os"
	"strconv"
	"strings"

	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// The releases that elvisc compiles.
const (
	OldestRelease = 8
	NewestRelease = 25
)

func (o *Options) setRelease(value string) error {
	n, err := strconv.Atoi(value)
	if err != nil || n < OldestRelease || n > NewestRelease {
		return Usage("release version " + value + " not supported")
	}
	o.Release = n
	return nil
}

func parseLevel(level *int, kind, value string) error {
	digits, old := strings.CutPrefix(value, "1.")
	n, err := strconv.Atoi(digits)
	switch {
	case err != nil || n < 1 || n > NewestRelease || old && n > 10:
		return Usage("invalid " + kind + " release: " + value)
	case n < OldestRelease:
		return Usage(fmt.Sprintf("%s release %d is not supported; use %d or later", kind, n, OldestRelease))
	}
	*level = n
	return nil
}

// Settle checks the options against one another and against the version of the
// JDK, fills in the defaults, and reports the warnings about them.
func (o *Options) Settle(jdk int, diags *diag.List) error {
	if err := o.settleRelease(min(jdk, NewestRelease)); err != nil {
		return err
	}
	if err := o.checkPlatform(); err != nil {
		return err
	}
	if err := o.checkFolders(); err != nil {
		return err
	}
	if o.ClassPath == nil {
		o.ClassPath = classPath(os.Getenv("CLASSPATH"))
	}
	if o.Has("-g") {
		o.Debug = Debug{true, true, true}
	}
	o.Lints = o.lints(jdk)
	o.warn(jdk, diags)
	return nil
}

func (o *Options) settleRelease(newest int) error {
	if o.Release != 0 {
		if name := o.firstOf("--source --target --system --upgrade-module-path " + bootOptions); name != "" {
			return Usage("option " + name + " cannot be used together with --release")
		}
		if o.Release > newest {
			return Usage(fmt.Sprintf("release version %d not supported", o.Release))
		}
		o.Source, o.Target = o.Release, o.Release
	}
	switch {
	case o.Source > newest:
		return Usage(fmt.Sprintf("invalid source release: %d", o.Source))
	case o.Target > newest:
		return Usage(fmt.Sprintf("invalid target release: %d", o.Target))
	case o.Preview && o.Source == 0:
		return Usage("--enable-preview must be used with either -source or --release")
	case o.Preview && o.Source != newest:
		return Usage(fmt.Sprintf("invalid source release %d with --enable-preview, which needs release %d", o.Source, newest))
	}
	if o.Source == 0 {
		o.Source = newest
	}
	if o.Target == 0 {
		o.Target = newest
	}
	if o.Target < o.Source {
		return Usage(fmt.Sprintf("target release %d is too old for source release %d; use --release %[1]d", o.Target, o.Source))
	}
	return nil
}

const (
	bootOptions = "--boot-class-path -Xbootclasspath: -Xbootclasspath/p: -Xbootclasspath/a: " +
		"-extdirs -Djava.ext.dirs= -endorseddirs -Djava.endorsed.dirs="
	moduleOptions = "--module-source-path --upgrade-module-path --system --module-path --add-modules " +
		"--add-exports --add-opens --add-reads --limit-modules --patch-module"
)

// firstOf returns the first of the named options that was given, or "".
func (o *Options) firstOf(names string) string {
	for name := range strings.FieldsSeq(names) {
		if o.Has(name) {
			return name
		}
	}
	return ""
}

func (o *Options) checkPlatform() error {
	excluded := bootOptions + " -profile"
	if o.Target == OldestRelease {
		excluded = moduleOptions
	}
	if name := o.firstOf(excluded); name != "" {
		return Usage(fmt.Sprintf("option %s not allowed with target %d", name, o.Target))
	}
	switch multiple := o.ModuleSourcePath != nil; {
	case o.Modules != nil && o.Output == "":
		return Usage("class output directory must be specified if -m option is used")
	case o.Modules != nil && !multiple:
		return Usage("module source path must be specified if -m option is used")
	case multiple && o.SourcePath != nil:
		return Usage("cannot specify both --source-path and --module-source-path")
	case multiple && o.Output == "" && o.Proc != "only":
		return Usage("no class output directory specified")
	}
	return nil
}

// WritesJar reports whether the classes go into a jar.
func (o *Options) WritesJar() bool {
	if !strings.HasSuffix(o.Output, ".jar") {
		return false
	}
	info, err := os.Stat(o.Output)
	return err != nil || !info.IsDir()
}

func (o *Options) checkFolders() error {
	folders := []string{o.GeneratedDir, o.HeaderDir}
	if !o.WritesJar() {
		folders = append(folders, o.Output)
	}
	for _, dir := range folders {
		if dir == "" {
			continue
		}
		if info, err := os.Stat(dir); err == nil && !info.IsDir() {
			return Usage("not a directory: " + dir)
		}
	}
	return nil
}

// warn gives the warnings that the javac of this JDK gives, since -Werror counts them.
func (o *Options) warn(jdk int, diags *diag.List) {
	release := strconv.Itoa(o.Source)
	if o.Release == 0 && o.Source < min(jdk, NewestRelease) && o.BootPath == nil && o.System == "" {
		diags.Report(diag.PlatformNotSet, source.NoPos, release).
			Detail("--release " + release + " compiles against that release's API, so that the classes run on it")
	}
	const firstToCall8Obsolete = 20
	if o.Source == OldestRelease && jdk >= firstToCall8Obsolete {
		diags.Report(diag.ObsoleteRelease, source.NoPos, release).Detail("-Xlint:-options turns this warning off")
	}
	if o.Has("--add-opens") {
		diags.Report(diag.OpensOptionIgnored, source.NoPos)
	}
	for _, g := range o.Given {
		if g.Name == "-Xdoclint" && g.Words[0] != "-Xdoclint:none" {
			diags.Report(diag.DoclintIgnored, source.NoPos)
			break
		}
	}
}

package options

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/runtime/searchpath"
)

// Settle checks the options against one another and against the version of the
// JDK, fills in the defaults, and reports the warnings about them.
func (o *Options) Settle(jdk int, diags *diag.List) error {
	if err := o.settleRelease(jdk); err != nil {
		return err
	}
	if err := cmp.Or(o.checkPlatform(), o.checkPaths(), o.checkFolders(), o.checkDefaultModule(), o.checkFailingKeys(jdk)); err != nil {
		return err
	}
	if o.ClassPath == nil {
		o.ClassPath = classPath(os.Getenv("CLASSPATH"))
	}
	if o.Print {
		o.Proc = "only"
	}
	o.Lints = o.lints(jdk)
	o.warn(jdk, diags)
	return nil
}

const (
	bootPathOptions = "--boot-class-path -Xbootclasspath: -Xbootclasspath/p: -Xbootclasspath/a:"
	bootOptions     = bootPathOptions + " -extdirs -Djava.ext.dirs= -endorseddirs -Djava.endorsed.dirs="
	moduleOptions   = "--module-source-path --upgrade-module-path --system --module-path --add-modules " +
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

// checkPlatform refuses the options that mean nothing for the target.
func (o *Options) checkPlatform() error {
	excluded := bootOptions + " -profile"
	if o.Target == OldestRelease {
		excluded = moduleOptions
	}
	if name := o.firstOf(excluded); name != "" {
		return Usage(diag.OptionForOtherTarget.With(name, strconv.Itoa(o.Target)))
	}
	return nil
}

// checkPaths refuses the paths that exclude one another, or that need another.
func (o *Options) checkPaths() error {
	switch multiple := o.ModuleSourcePath != nil; {
	case o.ProcessorPath != nil && o.ProcessorModulePath != nil:
		return Usage(diag.OneOfTwo.With("--processor-path", "--processor-module-path"))
	case o.Modules != nil && o.Output == "":
		return Usage(diag.OptionNeeds.With("--module", "-d"))
	case o.Modules != nil && !multiple:
		return Usage(diag.OptionNeeds.With("--module", "--module-source-path"))
	case multiple && o.SourcePath != nil:
		return Usage(diag.OneOfTwo.With("--source-path", "--module-source-path"))
	case multiple && o.Output == "" && o.Proc != "only":
		return Usage(diag.OptionNeeds.With("--module-source-path", "-d"))
	case multiple && o.Output != "" && searchpath.IsExplodedModule(o.Output):
		return Usage(diag.OutputIsModule.With(o.Output))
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
			return Usage(diag.NotAFolder.With(dir))
		}
	}
	return nil
}

// writesIntoModule reports whether the output folder, as it is written, lies directly in a compiled module.
func (o *Options) writesIntoModule() bool {
	above := filepath.Dir(filepath.Clean(o.Output))
	return above != "." && o.ModuleSourcePath == nil && !o.WritesJar() && searchpath.IsExplodedModule(above)
}

// turnedOff reports whether a lint key is off because the user said so.
func (o *Options) turnedOff(key string) bool {
	return !o.Lints[key] && (slices.Contains(o.lintWords, "-"+key) || slices.Contains(o.lintWords, "none"))
}

// warn gives the warnings that the javac of this JDK gives, since -Werror counts them.
func (o *Options) warn(jdk int, diags *diag.List) {
	release := strconv.Itoa(o.Source)
	if o.Source > NewestRelease {
		diags.Report(diag.LaterRelease, source.NoPos, release, strconv.Itoa(NewestRelease))
	}
	platformOptions := "--system"
	if o.Source == OldestRelease {
		platformOptions = bootPathOptions
	}
	if o.Release == 0 && o.Source < jdk && o.firstOf(platformOptions) == "" {
		diags.Report(diag.PlatformNotSet, source.NoPos, release)
	}
	const firstToCall8Obsolete = 20
	if o.Source == OldestRelease && jdk >= firstToCall8Obsolete {
		diags.Report(diag.ObsoleteRelease, source.NoPos, release)
	}
	if o.writesIntoModule() && !o.turnedOff("path") {
		diags.Report(diag.OutputInsideModule, source.NoPos, o.Output)
	}
	if o.Has("--add-opens") {
		diags.Report(diag.OpensOptionIgnored, source.NoPos)
	}
	if o.ChecksComments() && o.Proc == "only" {
		diags.Report(diag.DoclintIgnored, source.NoPos)
	}
}

package driver

import (
	"cmp"
	"errors"
	"io"
	"os"
	"runtime"
	"slices"

	"elvisc/check/load"
	"elvisc/cmd/internal/options"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/runtime/jdk"
	"elvisc/runtime/searchpath"
	"elvisc/runtime/store"
)

// A Session is one compilation, with its JDK and its paths open.
type Session struct {
	Options *options.Options
	JDK     *jdk.JDK

	stdout, stderr io.Writer
	workers        int
	opener         searchpath.Opener
	library        *jdk.Library
	paths          load.Config
	badClassPath   bool // a jar on it cannot be opened, which to javac is a fault of the command line

	inputs  []*input
	known   map[string]bool // the absolute paths of the inputs
	cwd     string
	scratch string // the temporary folder of annotation processing

	general *diag.List   // what has no place in a source
	lists   []*diag.List // all that will be printed, in order
	clock   clock

	progress progress
}

func newSession(o *options.Options, stdout, stderr io.Writer) *Session {
	s := &Session{
		Options: o, stdout: stdout, stderr: stderr, workers: cmp.Or(o.Workers, runtime.GOMAXPROCS(0)),
		known: map[string]bool{}, general: &diag.List{},
	}
	s.lists = []*diag.List{s.general}
	s.clock.start(o.Verbose, stderr)
	s.progress.start(o, stderr)
	return s
}

// Failed reports whether there has been an error.
func (s *Session) Failed() bool { return hasErrors(s.lists) }

func hasErrors(lists []*diag.List) bool {
	return slices.ContainsFunc(lists, func(l *diag.List) bool { return l != nil && l.Errors > 0 })
}

// open checks the command line, and opens all that it names.
func (s *Session) open() (err error) {
	o := s.Options
	if s.JDK, err = jdk.Find(); err != nil {
		return err
	}
	if err := o.Settle(s.JDK.Feature, s.general); err != nil {
		return err
	}
	if source.CheckEncoding(o.Encoding) != nil {
		s.general.Report(diag.UnsupportedEncoding, source.NoPos, o.Encoding)
	}
	if err := errors.Join(s.openPlatform(), s.openPaths()); err != nil {
		return err
	}
	if err := s.addNamedFiles(); err != nil {
		return err
	}
	s.clock.lap("open")
	return nil
}

// close releases the mapped files. Errors do not matter, as none was written to.
func (s *Session) close() {
	if s.scratch != "" {
		_ = os.RemoveAll(s.scratch)
	}
	_ = s.opener.Close()
	if s.library != nil {
		_ = s.library.Close()
		s.library = nil
	}
}

func (s *Session) openPlatform() (err error) {
	switch o := s.Options; {
	case o.Release != 0:
		s.library, err = s.JDK.Release(o.Release)
	case o.System == "none":
		return nil
	case o.System != "":
		other, notJDK := jdk.At(o.System)
		if notJDK != nil {
			return options.Usage("illegal argument for --system: " + o.System)
		}
		s.library, err = other.System()
	default:
		s.library, err = s.JDK.System()
	}
	if err == nil {
		s.paths.Platform = s.library.Platform
	}
	return err
}

const majorOfRelease0 = 44

func (s *Session) openPaths() error {
	o, c := s.Options, &s.paths
	s.opener.Release = o.Target
	c.Source, c.Target, c.Preview, c.ByRelease = o.Source, o.Target, o.Preview, o.Release != 0
	c.NewestClass = majorOfRelease0 + max(options.NewestRelease, s.JDK.Feature)
	c.PreferSource, c.ModuleVersion = o.PreferSource, o.ModuleVersion
	c.AddModules, c.LimitModules, c.AddExports, c.AddReads = o.AddModules, o.LimitModules, o.AddExports, o.AddReads
	c.Compiled = func(file store.File) bool { return s.known[s.absolute(file.Path())] }

	open := func(elements []string) *load.Path {
		return &load.Path{Elements: elements, Stores: s.opener.Path(elements)}
	}
	c.Boot = s.bootPath()
	c.ClassPath = s.opener.ClassPath(o.ClassPath)
	if o.SourcePath != nil {
		c.SourcePath = open(o.SourcePath)
	}
	if o.Output != "" && !o.WritesJar() {
		c.Output = store.NewFolder(o.Output)
	}
	s.badClassPath = len(s.opener.Faults) > 0
	c.UpgradePath, c.ModulePath = s.opener.ModulePath(o.UpgradeModulePath), s.opener.ModulePath(o.ModulePath)
	c.Patches = map[string]*load.Path{}
	for _, patch := range o.Patches {
		c.Patches[patch.Module] = open(patch.Path)
	}
	if o.ModuleSourcePath != nil {
		folders, err := searchpath.ModuleSources(o.ModuleSourcePath)
		if err != nil {
			return options.Usage(err.Error())
		}
		c.ModuleSources = map[string]*load.Path{}
		for _, module := range sortedKeys(folders) {
			c.ModuleSources[module] = open(folders[module])
		}
	}
	for _, fault := range s.opener.Faults {
		s.general.Report(diag.CannotRead, source.NoPos, fault.Path, fault.Err.Error())
	}
	for _, path := range s.opener.Missing {
		s.general.Report(diag.BadPathElement, source.NoPos, path, "no such file or directory")
	}
	for _, path := range s.opener.Strange {
		s.general.Report(diag.BadPathElement, source.NoPos, path, "it is neither a folder nor an archive")
	}
	return nil
}

// bootPath returns the platform's classes for a release without modules.
func (s *Session) bootPath() store.Store {
	o := s.Options
	jarsIn := func(dirs []string) (jars []string) {
		for _, dir := range dirs {
			jars = append(jars, searchpath.Jars(dir)...)
		}
		return jars
	}
	platform := s.opener.ClassPath(o.BootPath)
	if o.BootPath == nil && s.paths.Platform != nil {
		platform = store.Union{store.Flatten(s.paths.Platform)}
	}
	return slices.Concat(
		s.opener.ClassPath(slices.Concat(o.BootPrepend, jarsIn(o.EndorsedDirs))),
		platform,
		s.opener.ClassPath(slices.Concat(o.BootAppend, jarsIn(o.ExtensionDirs))))
}

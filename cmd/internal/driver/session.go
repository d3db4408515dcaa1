package driver

import (
	"cmp"
	"errors"
	"runtime"
	"slices"

	"elvisc/check/load"
	"elvisc/cmd/internal/options"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/runtime/jdk"
	"elvisc/runtime/searchpath"
)

// A Session is one compilation, with its JDK and its paths open.
type Session struct {
	Options *options.Options
	JDK     *jdk.JDK

	streams
	workers      int
	opener       searchpath.Opener
	library      *jdk.Library
	paths        load.Config
	badClassPath bool // a jar on it cannot be opened, which to javac is a fault of the command line

	parsesOutlines bool // see outlines.go

	inputs []*input
	known  map[string]*input // by absolute path
	cwd    string
	hosted hosted
	lombok *lombokRun // nil without Lombok

	general *diag.List   // what has no place in a source
	lists   []*diag.List // all that will be printed, in order
	unshown error        // a fault of our own that followed an error in the sources
	clock   clock

	progress progress
}

func newSession(o *options.Options, out streams) *Session {
	s := &Session{
		Options: o, streams: out, workers: cmp.Or(o.Workers, runtime.GOMAXPROCS(0)),
		known: map[string]*input{}, general: &diag.List{},
	}
	s.lists = []*diag.List{s.general}
	s.clock.start(o.Verbose, out.stderr)
	s.progress.start(o, out.stderr)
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
	if err := cmp.Or(s.addNamedFiles(), s.addModuleFiles()); err != nil {
		return err
	}
	s.lombok = s.findLombok()
	s.clock.lap("open")
	return nil
}

// close releases the mapped files. Errors do not matter, as none was written to.
func (s *Session) close() {
	s.hosted.close()
	_ = s.opener.Close()
	if s.library != nil {
		_ = s.library.Close()
		s.library = nil
	}
}

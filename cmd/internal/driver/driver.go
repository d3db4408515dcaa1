// Package driver runs a compilation: it opens the JDK and the paths, parses and
// checks the sources in parallel, lowers each top-level class, and writes the
// classes if there was no error. A command line goes in; files, diagnostics and an
// exit status come out, none of which depends on the number of workers.
package driver

import (
	"errors"
	"io"
	"os"

	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/parallel"
	"elvisc/frontend/diag"
	"elvisc/runtime/jdk"
)

// A Result is the end of a command.
type Result struct {
	Status      int
	Diagnostics []*diag.Diagnostic // those that were printed
	// Fault is a fault of our own that was not shown, since the sources have errors. Tests must find none.
	Fault error
}

// Run carries out a javac command line.
func Run(args []string, stdout, stderr io.Writer) Result {
	o, err := options.Parse(args)
	if err != nil {
		return refuse(err, options.AsksForSARIF(args), stdout, stderr)
	}
	sarif := o.Format == diag.SARIF
	if len(args)+len(o.Given)+len(o.Files) == 0 {
		_, _ = io.WriteString(stdout, helpText(options.Standard))
		return Result{Status: options.StatusUsage}
	}
	if err := checkReleases(o); err != nil {
		return refuse(err, sarif, stdout, stderr)
	}
	informed, err := inform(o, stdout)
	switch {
	case err != nil:
		return refuse(err, sarif, stdout, stderr)
	case len(o.Files)+len(o.ClassNames)+len(o.Modules) > 0:
		return Do(o, stdout, stderr, (*Session).Compile)
	case informed:
		return Result{}
	}
	return refuse(options.Usage(diag.NoSourceFiles), sarif, stdout, stderr)
}

// checkReleases answers a tool that tries a release with no sources, as in --release 26 -version.
func checkReleases(o *options.Options) error {
	if len(o.Files) > 0 || o.Release+o.Source+o.Target == 0 {
		return nil
	}
	home, err := jdk.Find()
	if err != nil {
		return err
	}
	return o.CheckReleases(home.Feature)
}

// Do opens a session, gives it to work, prints the diagnostics and closes it.
// An error or a panic of work ends the command with a fitting status.
func Do(o *options.Options, stdout, stderr io.Writer, work func(*Session) error) Result {
	out, sarif := newStreams(o.Format, stdout, stderr, nil), o.Format == diag.SARIF
	if o.LogFile != "" {
		log, err := os.Create(o.LogFile)
		if err != nil {
			return refuse(options.Usage(diag.NoLog.With(err.Error())), sarif, stdout, stderr)
		}
		defer func() { _ = log.Close() }() // each write was checked
		out = newStreams(o.Format, stdout, stderr, log)
	}
	s := newSession(o, out)
	defer s.close()
	var err error
	if p := parallel.Guard(func() {
		if err = s.open(); err == nil && !s.Failed() {
			err = work(s)
		}
	}); p != nil {
		err = &internalError{panic: p}
	}
	s.progress.stop()
	if (err != nil || s.Failed()) && s.discardIfRewritten() {
		err = nil
	}
	if _, usage := errors.AsType[*options.Error](err); usage {
		return refuse(err, sarif, out.stderr, out.report)
	}
	result := s.print(err)
	result.Fault = s.unshown
	if err != nil {
		result.Status = Fail(err, out.stderr)
	} else if s.hosted.status != 0 {
		result.Status = s.hosted.status
	} else if s.badClassPath {
		result.Status = options.StatusUsage
	}
	return result
}

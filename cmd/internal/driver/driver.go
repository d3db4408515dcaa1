// Package driver runs a compilation: it opens the JDK and the paths, parses and
// checks the sources in parallel, lowers each top-level class, and writes the
// classes if there was no error. A command line goes in; files, diagnostics and an
// exit status come out, none of which depends on the number of workers.
package driver

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/parallel"
	"elvisc/frontend/diag"
	"elvisc/runtime/jdk"
)

// Synopsis is the first line of the help.
const Synopsis = "Usage: elvisc <options> <source files>"

// A Result is the end of a command.
type Result struct {
	Status      int
	Diagnostics []*diag.Diagnostic // those that were printed
}

// Run carries out a javac command line.
func Run(args []string, stdout, stderr io.Writer) Result {
	o, err := options.Parse(args)
	if err != nil {
		return Result{Status: Fail(err, stderr)}
	}
	if len(o.Given)+len(o.Files)+len(o.ClassNames) == 0 {
		_, _ = io.WriteString(stdout, helpText(options.Standard))
		return Result{Status: options.StatusUsage}
	}
	informed, err := inform(o, stdout)
	switch {
	case err != nil:
		return Result{Status: Fail(err, stderr)}
	case len(o.Files)+len(o.ClassNames)+len(o.Modules) > 0:
		return Do(o, stdout, stderr, (*Session).Compile)
	case informed:
		return Result{}
	}
	return Result{Status: Fail(options.Usage("no source files"), stderr)}
}

// Do opens a session, gives it to work, prints the diagnostics and closes it.
// An error or a panic of work ends the command with a fitting status.
func Do(o *options.Options, stdout, stderr io.Writer, work func(*Session) error) Result {
	if o.LogFile != "" {
		log, err := os.Create(o.LogFile)
		if err != nil {
			return Result{Status: Fail(options.Usage("cannot write the diagnostics: "+err.Error()), stderr)}
		}
		defer func() { _ = log.Close() }() // each write was checked
		stderr = log
	}
	s := newSession(o, stdout, stderr)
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
	if _, usage := errors.AsType[*options.Error](err); usage {
		return Result{Status: Fail(err, stderr)}
	}
	result := s.print()
	if err != nil {
		result.Status = Fail(err, stderr)
	} else if s.badClassPath {
		result.Status = options.StatusUsage
	}
	return result
}

// Fail prints an error that is no diagnostic, and returns its exit status.
func Fail(err error, stderr io.Writer) int {
	text, status := "error: "+printable(err.Error())+"\n", options.StatusSystem
	if e, ok := errors.AsType[*options.Error](err); ok {
		if status = e.Status; status == options.StatusUsage {
			text += Synopsis + "\nuse --help for a list of possible options\n"
		}
	} else if e, ok := errors.AsType[*internalError](err); ok {
		text, status = e.report(), options.StatusInternal
	}
	_, _ = io.WriteString(stderr, text) // there is nowhere else to say it
	return status
}

// An internalError is a panic, with the place in the sources that led to it.
type internalError struct {
	place string // File.java:line, or ""
	panic *parallel.Panic
}

func (e *internalError) Error() string { return "internal compiler error: " + e.panic.Value }

func (e *internalError) report() string {
	text := "error: " + printable(e.Error()) + "\n"
	if e.place != "" {
		text = printable(e.place) + ": " + text
	}
	if tracing() {
		return text + string(e.panic.Stack)
	}
	return text + "This is a fault in elvisc. Please report it, with the source and the output of the same command under ELVISC_TRACE=1.\n"
}

func tracing() bool { return os.Getenv("ELVISC_TRACE") != "" }

func helpText(pages options.Help) string {
	if pages&options.Standard == 0 {
		return pages.Text()
	}
	return Synopsis + "\n       elvisc <command> ...    (elvisc help lists the commands)\nwhere possible options include:\n" + pages.Text()
}

// inform prints the help and the version that were asked for, and reports whether there were any.
func inform(o *options.Options, stdout io.Writer) (bool, error) {
	var text string
	if o.Version || o.FullVersion {
		home, err := jdk.Find()
		if err != nil {
			return false, err
		}
		// Maven and Gradle take the first line for the version of javac.
		if text = "javac " + home.Version; o.FullVersion {
			text = fmt.Sprintf("javac full version %q", home.Version)
		}
		text += "\nelvisc " + Version() + "\n"
	}
	if o.Help != 0 {
		text += helpText(o.Help)
	}
	if text == "" {
		return false, nil
	}
	_, err := io.WriteString(stdout, text)
	return true, err
}

// version is set by the linker for a release.
var version string

// Version returns elvisc's own version.
func Version() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "development"
}

// Package diag is the catalogue of diagnostics, the lists that phases report
// them to, and the formats in which users read them.
//
// The catalogue is the files named codes_*.go. Each entry is a package-level
// &Code{...} literal, which costs nothing at start-up.
package diag

import (
	"strings"

	"elvisc/frontend/source"
)

// Severity says whether a diagnostic fails the build.
type Severity uint8

// The severities. The zero value is Error.
const (
	Error Severity = iota
	Warning
	Note
)

// A Code is one kind of diagnostic.
type Code struct {
	ID       string // stable, in lower case with hyphens
	Text     string // the headline; each %s takes one argument
	Severity Severity
	Lint     string // a warning's key for -Xlint and @SuppressWarnings, if it has one
}

// A Diagnostic is one message about one place.
type Diagnostic struct {
	Code       *Code
	File       *source.File // nil where no source file is at fault
	Pos        source.Pos   // the caret
	Start, End source.Pos   // the range; empty means the token at Pos
	Message    string
	Details    []string // indented lines below the caret
	// Cause, if set, names what one change would mend. Of the errors in a file
	// that share one, only the first is shown.
	Cause string
}

// Detail adds lines of explanation.
func (d *Diagnostic) Detail(lines ...string) *Diagnostic {
	d.Details = append(d.Details, lines...)
	return d
}

// Range sets the text that the diagnostic is about.
func (d *Diagnostic) Range(start, end source.Pos) *Diagnostic {
	d.Start, d.End = start, end
	return d
}

// A Suppression silences the warnings with one lint key inside a declaration.
type Suppression struct {
	Start, End source.Pos
	Lint       string
}

// A List collects the diagnostics that one goroutine finds in one file.
// Warnings are reported freely; Suppressions and the lint options filter them
// when they are printed.
type List struct {
	File         *source.File
	Items        []*Diagnostic
	Suppressions []Suppression
	Errors       int
}

// Report adds a diagnostic at pos.
func (l *List) Report(code *Code, pos source.Pos, args ...string) *Diagnostic {
	d := &Diagnostic{Code: code, File: l.File, Pos: pos, Message: expand(code.Text, args)}
	l.Items = append(l.Items, d)
	if code.Severity == Error {
		l.Errors++
	}
	return d
}

// expand puts args in the places of text that are marked %s.
func expand(text string, args []string) string {
	var b strings.Builder
	for _, arg := range args {
		before, after, _ := strings.Cut(text, "%s")
		b.WriteString(before)
		b.WriteString(arg)
		text = after
	}
	b.WriteString(text)
	return b.String()
}

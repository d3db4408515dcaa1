// Package diag is the catalogue of diagnostics, the lists that phases report
// them to, and the formats in which users read them.
//
// The catalogue is the files named codes_*.go, with a package-level &Code{...}
// literal for each kind of diagnostic, and phrases_*.go, with a constant for
// each other piece of text. Neither costs anything at start-up. The package
// explain has the longer account of each code.
package diag

import (
	"slices"
	"strings"
	"unicode/utf8"

	"elvisc/frontend/name"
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
	Text     Phrase // the headline, which says what is wrong
	Help     Phrase // what to write instead, if that is always the same; it has the headline's arguments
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
	Help       string   // the last of those lines: what to write instead
	Related    []Related
	Fixes      []Fix
	// Cause, if set, names what one change would mend. Of the errors in a file
	// that share one, only the first is shown.
	Cause string
	// Subject, if set, is in the declaration whose @SuppressWarnings counts, where Pos may not be.
	Subject source.Pos

	// about is the place that a summary without a place of its own stands for.
	about Place
}

// A Place is a position in a source file. Its File is nil if there is none.
type Place struct {
	File *source.File
	Pos  source.Pos
}

// A Related is another place that has a part in a diagnostic.
type Related struct {
	Place
	What string // a noun phrase, such as "the first declaration"
}

// A Fix is a change to the diagnostic's file that an editor may offer. Several are alternatives.
type Fix struct {
	Title string
	Edits []Edit
}

// An Edit replaces the text from Start up to End.
type Edit struct {
	Start, End source.Pos
	Text       string
}

// Detail adds lines of explanation.
func (d *Diagnostic) Detail(lines ...string) *Diagnostic {
	d.Details = append(d.Details, lines...)
	return d
}

// Advise says what to write instead, in place of the code's own Help.
func (d *Diagnostic) Advise(help string) *Diagnostic {
	d.Help = help
	return d
}

// See points at another place in the diagnostic's own file.
func (d *Diagnostic) See(what string, pos source.Pos) *Diagnostic {
	return d.SeeAt(what, Place{d.File, pos})
}

// SeeAt points at another place, unless that is unknown or the diagnostic's own.
func (d *Diagnostic) SeeAt(what string, place Place) *Diagnostic {
	if place.File != nil && place.Pos != source.NoPos && place != (Place{d.File, d.Pos}) {
		d.Related = append(d.Related, Related{place, what})
	}
	return d
}

// Replace offers the fix of putting text in place of that from start up to
// end. It is only for a change that is certain to be what the user wants.
func (d *Diagnostic) Replace(start, end source.Pos, text string) *Diagnostic {
	if d.File == nil || start < 0 || start > end || int(end) > len(d.File.Text) {
		return d
	}
	old, shown := string(d.File.Text[start:end]), strings.TrimSpace(text)
	title := fixReplace.With(old, text)
	if old == "" {
		title = fixInsert.With(shown)
	} else if text == "" {
		title = fixDelete.With(strings.TrimSpace(old))
		before, _ := utf8.DecodeLastRune(d.File.Text[:start])
		if after, _ := utf8.DecodeRune(d.File.Text[end:]); name.IsPart(before) && name.IsPart(after) {
			text = " " // as in return(int)x, whose words must stay apart
		}
	}
	d.Fixes = append(d.Fixes, Fix{title, []Edit{{start, end, text}}})
	return d
}

// Delete offers the fix of removing a word, with the blanks that follow it.
func (d *Diagnostic) Delete(start, end source.Pos) *Diagnostic {
	for d.File != nil && int(end) < len(d.File.Text) && d.File.Text[end] == ' ' {
		end++
	}
	return d.Replace(start, end, "")
}

// lines returns the details and the help.
func (d *Diagnostic) lines() []string {
	if d.Help == "" {
		return d.Details
	}
	return append(slices.Clip(d.Details), d.Help)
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
	// Scratch: nobody will read the items, so what is slow to find out can be left out of them.
	Scratch bool
}

// Report adds a diagnostic at pos.
func (l *List) Report(code *Code, pos source.Pos, args ...string) *Diagnostic {
	d := &Diagnostic{Code: code, File: l.File, Pos: pos, Message: code.Text.With(args...), Help: code.Help.With(args...)}
	l.Items = append(l.Items, d)
	if code.Severity == Error {
		l.Errors++
	}
	return d
}

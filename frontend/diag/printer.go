package diag

import (
	"cmp"
	"io"
	"slices"

	"elvisc/frontend/source"
)

// A Format is a value of --diagnostics.
type Format string

// The formats. The zero Format is Text.
const (
	Text  Format = "text"
	JSON  Format = "json"
	SARIF Format = "sarif"
)

// A Printer chooses the diagnostics that the user sees, as javac's options do, and writes them.
type Printer struct {
	Lints                  Lints
	NoWarn                 bool // -nowarn: only the mandatory warnings
	WarningsFail           bool // -Werror
	MaxErrors, MaxWarnings int  // 0 or less for no limit
	Format                 Format
	Color                  bool
	Version                string // of the compiler, for SARIF
	// Tolerates, if set, picks the warnings that WarningsFail lets pass.
	Tolerates func(*Code) bool
	// Anchor is the path of the file at which SARIF puts a result that has no place of its own.
	Anchor string
}

// A Selection is what is to be printed.
type Selection struct {
	Diagnostics                    []*Diagnostic // in order, summary notes last
	Errors, Warnings               int           // among Diagnostics
	OmittedErrors, OmittedWarnings int           // beyond the limits
	// Failure says why the compilation could not be finished. Only JSON and SARIF print it.
	Failure string
}

// mandatory are the warnings that the JLS demands (9.6.4.6, 5.1.9, 1.5). Where they
// are turned off, a note stands for them.
var mandatory = [...]struct {
	lint    string
	note    *Code
	several string // its text where more than one file is concerned
}{
	{"deprecation", DeprecationSummary, deprecationInSeveral},
	{"removal", RemovalSummary, removalInSeveral},
	{"unchecked", UncheckedSummary, uncheckedInSeveral},
	{"preview", PreviewSummary, previewInSeveral},
}

// mandatoryIndex returns the place of code's key in mandatory, or -1.
func mandatoryIndex(code *Code) int {
	for i := range mandatory {
		if mandatory[i].lint == code.Lint {
			return i
		}
	}
	return -1
}

// An identity is what two diagnostics share if the second says nothing new:
// for errors the cause or the place, for others the message too.
type identity struct {
	file    *source.File
	pos     source.Pos
	message string
}

func identityOf(d *Diagnostic) identity {
	if d.Cause != "" {
		return identity{d.File, source.NoPos, d.Cause}
	}
	if d.Code.Severity == Error && d.hasPosition() {
		return identity{d.File, d.Pos, ""}
	}
	return identity{d.File, d.Pos, d.Message}
}

func (d *Diagnostic) hasPosition() bool { return d.File != nil && d.Pos != source.NoPos }

// Select goes through lists in order, and skips those that are nil. A
// suppression in any list of a file covers that file. It changes no list.
func (p *Printer) Select(lists []*List) *Selection {
	lists = slices.DeleteFunc(slices.Clone(lists), func(l *List) bool { return l == nil })
	silenced := collectSuppressions(lists)
	s, seen := new(Selection), map[identity]bool{}
	var summarized [len(mandatory)]fileSet
	for _, l := range lists {
		for _, d := range l.Items {
			if d.Code.Severity == Warning && !isRelayed(d.Code) { // javac has applied the options to those
				duty := mandatoryIndex(d.Code)
				if duty < 0 && (p.NoWarn || !p.Lints.Wants(d.Code)) || silenced.cover(d) {
					continue
				}
				if !p.Lints.Wants(d.Code) {
					summarized[duty].add(Place{d.File, d.Pos})
					continue
				}
			}
			// A processor may well say the same twice, or two things at one place.
			if id := identityOf(d); !seen[id] || d.Code.Severity == Note || isRelayed(d.Code) {
				seen[id] = true
				p.admit(s, d)
			}
		}
	}
	p.summarize(s, summarized)
	return s
}

// summarize adds the error of -Werror, and the notes for the mandatory warnings that are off.
func (p *Printer) summarize(s *Selection, summarized [len(mandatory)]fileSet) {
	var general List
	add := func(code *Code, about Place, args ...string) *Diagnostic {
		d := general.Report(code, source.NoPos, args...)
		d.about = about
		p.admit(s, d)
		return d
	}
	if first := p.FailingWarning(s); first != nil {
		add(WarningsAreErrors, Place{first.File, first.Pos})
	}
	for i, files := range summarized {
		if files.first.File == nil {
			continue
		}
		if note := add(mandatory[i].note, files.first, files.first.File.Path); files.several {
			note.Message = mandatory[i].several
		}
		add(RecompileAdvice, files.first, mandatory[i].lint)
	}
}

// FailingWarning returns the first warning of s that -Werror makes an error of, or nil.
func (p *Printer) FailingWarning(s *Selection) *Diagnostic {
	for _, d := range s.Diagnostics {
		if p.WarningsFail && d.Code.Severity == Warning && (p.Tolerates == nil || !p.Tolerates(d.Code)) {
			return d
		}
	}
	return nil
}

// admit adds d to s, unless there are enough of its severity.
func (p *Printer) admit(s *Selection, d *Diagnostic) {
	count, omitted, limit := &s.Errors, &s.OmittedErrors, p.MaxErrors
	if d.Code.Severity == Warning {
		count, omitted, limit = &s.Warnings, &s.OmittedWarnings, p.MaxWarnings
	}
	if d.Code.Severity != Note {
		if limit > 0 && *count >= limit {
			*omitted++
			return
		}
		*count++
	}
	s.Diagnostics = append(s.Diagnostics, d)
}

// Print writes s to w in one piece. JSON and SARIF are written even if s is empty.
func (p *Printer) Print(w io.Writer, s *Selection) error {
	switch p.Format {
	case JSON:
		return writeJSON(w, jsonReport(s))
	case SARIF:
		return writeJSON(w, sarifReport(s, p.Version, p.Anchor))
	}
	if len(s.Diagnostics) == 0 {
		return nil
	}
	_, err := io.WriteString(w, textReport(s, p.Color))
	return err
}

// A fileSet knows its first place, and whether there are any in other files.
type fileSet struct {
	first   Place
	several bool
}

func (s *fileSet) add(place Place) {
	if s.first.File == nil {
		s.first = place
	}
	s.several = s.several || place.File != s.first.File
}

type lintInFile struct {
	file *source.File
	lint string
}

// suppressions holds for each key in each file the silenced ranges, sorted and disjoint.
type suppressions map[lintInFile][]Suppression

func collectSuppressions(lists []*List) suppressions {
	all := suppressions{}
	for _, l := range lists {
		for _, s := range l.Suppressions {
			key := lintInFile{l.File, s.Lint}
			all[key] = append(all[key], s)
		}
	}
	for key, ranges := range all {
		slices.SortFunc(ranges, func(a, b Suppression) int { return int(a.Start - b.Start) })
		merged := ranges[:1]
		for _, r := range ranges[1:] {
			if last := &merged[len(merged)-1]; r.Start <= last.End {
				last.End = max(last.End, r.End)
			} else {
				merged = append(merged, r)
			}
		}
		all[key] = merged
	}
	return all
}

func (s suppressions) cover(d *Diagnostic) bool {
	if d.Code == PreviewFeatureUse { // only those about preview APIs can be silenced (JLS 9.6.4.5)
		return false
	}
	ranges := s[lintInFile{d.File, d.Code.Lint}]
	place := cmp.Or(d.Subject, d.Pos)
	i, found := slices.BinarySearchFunc(ranges, place, func(r Suppression, pos source.Pos) int { return int(r.Start - pos) })
	return d.Code.Lint != "" && (found || i > 0 && place < ranges[i-1].End)
}

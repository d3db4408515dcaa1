package model

import (
	"errors"
	"slices"
	"strings"

	"elvisc/check"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/frontend/diag"
)

// batchBytes is how much source is checked at a time in the background, so that a request never waits long.
const batchBytes = 128 << 10

// A Report is the diagnostics of one file.
type Report struct {
	Path        string
	Document    protocol.Document
	Diagnostics []protocol.Diagnostic
}

// DiagnoseOpen checks the open file that was edited last, of those that need it. It returns nothing if none does.
func (m *Model) DiagnoseOpen() ([]Report, error) {
	if len(m.gone) > 0 {
		return m.reportGone(), nil
	}
	var next *File
	for _, f := range m.files {
		if f.stale && f.Document != nil && !f.Module.isLibrary && (next == nil || f.lastEdit > next.lastEdit) {
			next = f
		}
	}
	if next == nil {
		return nil, nil
	}
	defer func() { next.stale = false }()
	v, err := m.View(next)
	if err != nil {
		return nil, err
	}
	return []Report{m.report(v.Text, v.Diagnostics)}, nil
}

func (m *Model) reportGone() []Report {
	reports := make([]Report, len(m.gone))
	for i, f := range m.gone {
		reports[i] = Report{Path: f.Path, Document: protocol.Document{URI: protocol.FileURI(f.Path)}}
		if f.Document != nil {
			reports[i].Document.URI = f.Document.URI
		}
	}
	m.gone = nil
	return reports
}

// DiagnoseClosed checks a few of the other files that need it. It returns nothing if none does.
func (m *Model) DiagnoseClosed() ([]Report, error) {
	for _, module := range slices.Concat(m.live, m.modules) {
		stale := slices.DeleteFunc(slices.Clone(module.Files), func(f *File) bool { return !f.stale || f.Document != nil })
		if len(stale) == 0 {
			continue
		}
		if err := parse(stale); err != nil {
			settle(stale)
			return nil, err
		}
		count := 0
		for size := 0; count < len(stale) && size < batchBytes; count++ {
			size += len(stale[count].draft.Tree().Source.Text)
		}
		return module.diagnose(stale[:count])
	}
	return nil, nil
}

func settle(files []*File) {
	for _, f := range files {
		f.stale = false
	}
}

// diagnose reports on files. A fault in one does not keep the others from being reported.
func (m *Module) diagnose(files []*File) ([]Report, error) {
	defer settle(files)
	found, err := m.diagnostics(files)
	if err != nil && len(files) > 1 {
		first, firstErr := m.diagnose(files[:len(files)/2])
		rest, restErr := m.diagnose(files[len(files)/2:])
		return append(first, rest...), errors.Join(firstErr, restErr)
	} else if err != nil {
		return nil, err
	}
	reports := make([]Report, len(files))
	for i, f := range files {
		reports[i] = m.model.report(m.model.textOf(f, f.draft), found[i])
	}
	return reports, nil
}

// diagnostics returns those of each of some of m's files.
func (m *Module) diagnostics(files []*File) ([][]*diag.Diagnostic, error) {
	var found [][]*diag.List
	var paths []string
	err := m.ask(func() (program *check.Program, err error) {
		paths = nil
		for _, f := range files {
			if m.counts(f) {
				paths = append(paths, f.Path)
			}
		}
		program, found, err = m.workspace.Findings(paths...)
		return program, err
	})
	if err != nil {
		return nil, err
	}
	if doubtful := slices.DeleteFunc(slices.Clone(files), func(f *File) bool { return !f.draft.IsDoubtful() }); len(doubtful) > 0 {
		for _, f := range doubtful {
			if err := f.parseWhole(); err != nil {
				return nil, err
			}
		}
		return m.diagnostics(files)
	}
	shown := make([][]*diag.Diagnostic, len(files))
	for i, f := range files {
		var lists []*diag.List
		if at := slices.Index(paths, f.Path); at >= 0 {
			lists = found[at]
		}
		shown[i] = m.shown(f, lists)
	}
	return shown, nil
}

func (m *Model) report(t *Text, found []*diag.Diagnostic) Report {
	r := Report{Path: t.File.Path, Document: m.DocumentAt(t.File.Path)}
	for _, d := range found {
		r.Diagnostics = append(r.Diagnostics, m.Diagnostic(t, d))
	}
	return r
}

// Diagnostic converts a diagnostic of t.
func (m *Model) Diagnostic(t *Text, d *diag.Diagnostic) protocol.Diagnostic {
	lines := append([]string{d.Message}, d.Details...)
	if d.Help != "" {
		lines = append(lines, d.Help)
	}
	converted := protocol.Diagnostic{
		Range: t.Range(t.RangeOf(d)), Severity: protocol.Error + protocol.Severity(d.Code.Severity),
		Code: d.Code.ID, Source: "elvisc", Message: strings.Join(lines, "\n"),
	}
	if d.Code.Lint == "deprecation" || d.Code.Lint == "removal" {
		converted.Tags = []int{protocol.TagDeprecated}
	}
	for _, related := range d.Related {
		start, end := WordAt(related.File.Text, related.Pos)
		converted.RelatedInformation = append(converted.RelatedInformation,
			protocol.Related{Location: m.Location(related.File, start, end), Message: related.What})
	}
	return converted
}

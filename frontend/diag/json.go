package diag

import (
	"encoding/json"
	"io"
	"unicode/utf16"
	"unicode/utf8"

	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

// A point is a place in a file. Both numbers count from 1, the column in UTF-16 units.
type point struct {
	Line   int `json:"line"`
	Column int `json:"column"`
}

// An extent is the text from Start up to, and not including, End.
type extent struct {
	Start point `json:"start"`
	End   point `json:"end"`
}

type jsonDiagnostic struct {
	Code     string   `json:"code"`
	Severity string   `json:"severity"`
	Lint     string   `json:"lint,omitempty"`
	Message  string   `json:"message"`
	Details  []string `json:"details,omitempty"`
	File     string   `json:"file,omitempty"`
	Caret    *point   `json:"caret,omitempty"`
	Range    *extent  `json:"range,omitempty"`
}

type jsonLog struct {
	Diagnostics []jsonDiagnostic `json:"diagnostics"`
	Errors      int              `json:"errors"`
	Warnings    int              `json:"warnings"`
}

func jsonReport(s *Selection) jsonLog {
	log := jsonLog{[]jsonDiagnostic{}, s.Errors + s.OmittedErrors, s.Warnings + s.OmittedWarnings}
	for _, d := range s.Diagnostics {
		entry := jsonDiagnostic{Code: d.Code.ID, Severity: d.Code.Severity.String(), Lint: d.Code.Lint, Message: d.Message, Details: d.Details}
		if d.File != nil {
			entry.File = d.File.Path
		}
		if d.hasPosition() {
			entry.Caret, entry.Range = new(pointAt(d.File, d.Pos)), new(d.extent())
		}
		log.Diagnostics = append(log.Diagnostics, entry)
	}
	return log
}

func writeJSON[T jsonLog | sarifLog](w io.Writer, log T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(log)
}

func pointAt(file *source.File, pos source.Pos) point {
	start, _ := file.LineAt(pos)
	p := point{file.Line(pos), 1}
	for _, r := range string(file.Text[start:min(int(pos), len(file.Text))]) {
		p.Column += utf16.RuneLen(r)
	}
	return p
}

// extent returns the range of d: the one given, or else the word or character at the caret.
func (d *Diagnostic) extent() extent {
	start, end := d.Start, d.End
	if start >= end {
		_, lineEnd := d.File.LineAt(d.Pos)
		for start, end = d.Pos, d.Pos; end < lineEnd; {
			r, size := utf8.DecodeRune(d.File.Text[end:])
			inWord := name.IsPart(r)
			if inWord || end == start {
				end += source.Pos(size)
			}
			if !inWord {
				break
			}
		}
	}
	return extent{pointAt(d.File, start), pointAt(d.File, end)}
}

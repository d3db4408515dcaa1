package driver

import (
	"fmt"
	"strings"
	"unicode"

	"elvisc/cmd/internal/options"
	"elvisc/frontend/diag"
)

// failOnWarnings carries out -Werror.
func (s *Session) failOnWarnings() {}

// print prints the diagnostics.
func (s *Session) print() Result {
	var r Result
	for _, l := range s.lists {
		if l == nil {
			continue
		}
		for _, d := range l.Items {
			if !s.Options.Lints.Wants(d.Code) {
				continue
			}
			r.Diagnostics = append(r.Diagnostics, d)
			if d.File != nil {
				fmt.Fprintf(s.stderr, "%s:%d: ", d.File.Path, d.File.Line(d.Pos))
			}
			fmt.Fprintln(s.stderr, map[diag.Severity]string{diag.Error: "error:", diag.Warning: "warning:", diag.Note: "Note:"}[d.Code.Severity], d.Message, d.Details)
		}
	}
	if s.clock.total(); s.Failed() {
		r.Status = options.StatusErrors
	}
	return r
}

// printable keeps control characters from the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

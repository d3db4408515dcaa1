package driver

import (
	"elvisc/cmd/internal/options"
	"elvisc/frontend/diag"
)

func (s *Session) printer() *diag.Printer {
	o := s.Options
	return &diag.Printer{
		Lints: o.Lints, NoWarn: o.NoWarn, WarningsFail: o.WarningsFail, MaxErrors: o.MaxErrors, MaxWarnings: o.MaxWarnings,
		Format: o.Format,
	}
}

// failsOnWarnings reports whether -Werror makes an error of a warning so far.
func (s *Session) failsOnWarnings() bool {
	return s.Options.WarningsFail && s.printer().Select(s.lists).Warnings > 0
}

// print prints the diagnostics.
func (s *Session) print() Result {
	printer := s.printer()
	selection := printer.Select(s.lists)
	if printer.Format == diag.SARIF {
		printer.Version = ownVersion()
	}
	printer.Color = len(selection.Diagnostics) > 0 && wantsColor(s.stderr)
	r := Result{Diagnostics: selection.Diagnostics}
	if err := printer.Print(s.stderr, selection); selection.Errors > 0 {
		r.Status = options.StatusErrors
	} else if err != nil {
		r.Status = options.StatusSystem
	}
	s.clock.total()
	return r
}

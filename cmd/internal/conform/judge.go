package conform

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"elvisc/cmd/internal/options"
)

// judge compares an outcome with a case's marks. Errors must be just where they
// are marked. So must warnings in a file, if the case marks any.
func judge(c *Case, outcome Outcome) error {
	var faults []string
	status := options.StatusOK
	if c.mustFail() {
		status = options.StatusErrors
	}
	if outcome.Status != status {
		faults = append(faults, fmt.Sprintf("exit status %d, wanted %d", outcome.Status, status))
	}
	for _, want := range c.Marks {
		if !slices.ContainsFunc(outcome.Marks, func(got Mark) bool {
			return samePlace(got, want) && (got.Code == "" || want.Code == "" || got.Code == want.Code)
		}) {
			faults = append(faults, "missing "+want.String())
		}
	}
	marksWarnings := slices.ContainsFunc(c.Marks, func(m Mark) bool { return m.Warning && m.File != "" })
	for _, got := range outcome.Marks {
		if got.File != "" && (marksWarnings || !got.Warning) && !slices.ContainsFunc(c.Marks, func(want Mark) bool { return samePlace(got, want) }) {
			faults = append(faults, "unexpected "+got.String())
		}
	}
	if faults == nil {
		return nil
	}
	return errors.New(strings.Join(slices.Compact(faults), "\n") + "\n" + firstLines(outcome.Log, logLines))
}

func samePlace(a, b Mark) bool { return a.File == b.File && a.Line == b.Line && a.Warning == b.Warning }

func (m Mark) String() string {
	severity := "error"
	if m.Warning {
		severity = "warning"
	}
	text := strings.TrimSpace(severity + " " + m.Code)
	if m.File == "" {
		return text
	}
	return fmt.Sprintf("%s at %s:%d", text, filepath.Base(m.File), m.Line)
}

// logLines is how much of a log a failure shows.
const logLines = 12

func firstLines(text string, n int) string {
	lines := strings.SplitAfterN(text, "\n", n+1)
	return strings.TrimRight(strings.Join(lines[:min(n, len(lines))], ""), "\n")
}

func firstDifference(want, got string) error {
	if want == got {
		return nil
	}
	wanted, printed := strings.SplitAfter(want, "\n"), strings.SplitAfter(got, "\n")
	line := 0
	for line < len(wanted)-1 && line < len(printed)-1 && wanted[line] == printed[line] {
		line++
	}
	return fmt.Errorf("line %d of the output should be %q, but from there on it is:\n%s",
		line+1, wanted[line], firstLines(strings.Join(printed[line:], ""), logLines/2))
}

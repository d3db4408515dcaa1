package conform

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"elvisc/cmd/internal/driver"
	"elvisc/frontend/diag"
)

// A Compiler compiles one javac command line.
type Compiler func(ctx context.Context, args []string) (Outcome, error)

// An Outcome is what a compiler said.
type Outcome struct {
	Status int
	Log    string
	Marks  []Mark // with codes, if the compiler has them
}

// InProcess is elvisc itself, without starting a process.
func InProcess(ctx context.Context, args []string) (Outcome, error) {
	done := make(chan Outcome, 1)
	go func() {
		var log bytes.Buffer
		result := driver.Run(args, &log, &log)
		outcome := Outcome{Status: result.Status, Log: log.String()}
		for _, d := range result.Diagnostics {
			mark := Mark{Warning: d.Code.Severity != diag.Error, Code: d.Code.ID}
			if d.File != nil && d.Pos >= 0 {
				mark.File, mark.Line = filepath.Clean(d.File.Path), d.File.Line(d.Pos)
			}
			outcome.Marks = append(outcome.Marks, mark)
		}
		done <- outcome
	}()
	select {
	case outcome := <-done:
		return outcome, nil
	case <-ctx.Done():
		return Outcome{}, errTimeout
	}
}

var (
	errTimeout      = errors.New("it took too long")
	headlinePattern = regexp.MustCompile(`(?m)^(?:(.*\.java):(\d+): )?(error|warning|Note): `)
)

// Command returns a compiler that starts a program with javac's command line and messages.
func Command(program string) Compiler {
	return func(ctx context.Context, args []string) (Outcome, error) {
		cmd := exec.CommandContext(ctx, program, args...)
		cmd.WaitDelay = time.Second
		log, err := cmd.CombinedOutput()
		if ctx.Err() != nil {
			return Outcome{}, errTimeout
		}
		if cmd.ProcessState == nil {
			return Outcome{}, err
		}
		outcome := Outcome{Status: cmd.ProcessState.ExitCode(), Log: string(log)}
		for _, match := range headlinePattern.FindAllStringSubmatch(outcome.Log, -1) {
			mark := Mark{Warning: match[3] != "error"}
			if mark.Line, _ = strconv.Atoi(match[2]); mark.Line > 0 {
				mark.File = filepath.Clean(match[1])
			}
			outcome.Marks = append(outcome.Marks, mark)
		}
		return outcome, nil
	}
}

// judge compares an outcome with a case's marks. Errors must be just where they
// are marked. So must warnings in a file, if the case marks any.
func judge(c *Case, outcome Outcome) error {
	var faults []string
	if want := map[bool]int{true: 1}[c.mustFail()]; outcome.Status != want {
		faults = append(faults, fmt.Sprintf("exit status %d, wanted %d", outcome.Status, want))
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
	text := strings.TrimSpace(map[bool]string{false: "error ", true: "warning "}[m.Warning] + m.Code)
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

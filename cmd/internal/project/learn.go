package project

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"time"
)

// Learn asks the build tool at root how it compiles, which RUNS THE PROJECT'S CODE and may
// take minutes. The tool generates sources, but compiles nothing. It is stopped when ctx ends.
// Open returns the same from then on, until a build file changes. An error says in one line why there is no answer.
func Learn(ctx context.Context, root string) (*Project, error) {
	root = absolute(root)
	kind := Tool(root)
	if kind == "" {
		return nil, fmt.Errorf("%s is not a project of Maven or Gradle", root)
	}
	// The build files are read first, so that a change during the run outdates its answer.
	k := &kept{Version: keptVersion, Root: root, Kind: kind, Inputs: digests(inputsOf(ctx, root))}
	records, err := ask(ctx, root, kind)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	} else if err != nil {
		return nil, fmt.Errorf("%s could not describe the project: %w", kind, err)
	}
	k.add(records)
	p := k.project(ctx)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if err := k.save(); err != nil {
		return nil, fmt.Errorf("what %s said cannot be kept: %w", kind, err)
	}
	return p, nil
}

// A survey is one use of a build tool.
type survey struct {
	root    string
	scratch string // a private folder, removed afterwards
}

func (s *survey) recordFolder() string { return filepath.Join(s.scratch, "records") }

func ask(ctx context.Context, root string, kind Kind) ([]*record, error) {
	scratch, err := os.MkdirTemp("", "elvisc-project-")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	s := &survey{root: root, scratch: scratch}
	if err := os.Mkdir(s.recordFolder(), 0o700); err != nil {
		return nil, err
	}
	if kind == Maven {
		err = askMaven(ctx, s)
	} else {
		err = askGradle(ctx, s)
	}
	if err != nil {
		return nil, err
	}
	return readRecords(s.recordFolder())
}

// program returns the command that starts the tool: the project's wrapper, or else the one on PATH.
func (s *survey) program(wrapper, windowsSuffix, installed string) ([]string, error) {
	if runtime.GOOS == "windows" {
		wrapper += windowsSuffix
	}
	path := filepath.Join(s.root, wrapper)
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
		if runtime.GOOS != "windows" && info.Mode()&0o100 == 0 { // as after unpacking a zip file
			return []string{"sh", path}, nil
		}
		return []string{path}, nil
	}
	path, err := exec.LookPath(installed)
	if err != nil {
		return nil, fmt.Errorf("the project has no %s, and %s is not on PATH", wrapper, installed)
	}
	return []string{path}, nil
}

// run runs the tool to its end, and returns all that it printed, without colours.
func (s *survey) run(ctx context.Context, program []string, args ...string) (string, error) {
	cmd := exec.CommandContext(ctx, program[0], append(program[1:len(program):len(program)], args...)...)
	cmd.Dir = s.root
	cmd.Env = append(cmd.Environ(), "ELVISC_RECORDS="+s.recordFolder())
	cmd.WaitDelay = 2 * time.Second // a process that the build leaves behind may hold the pipe
	cancelWithChildren(cmd)
	output, err := cmd.CombinedOutput()
	if errors.Is(err, exec.ErrWaitDelay) {
		err = nil
	}
	return regexp.MustCompile("\x1b\\[[0-9;]*m").ReplaceAllString(string(output), ""), err
}

// explained returns the tool's own reason for a failure, if it gave one, cut to what a message can show.
func explained(reason string, err error) error {
	const longest = 400
	if err == nil || reason == "" {
		return err
	}
	if letters := []rune(reason); len(letters) > longest {
		reason = string(letters[:longest]) + "…"
	}
	return errors.New(strings.TrimSuffix(reason, "."))
}

// firstLine returns the first line of a tool's output that is no remark of its JVM.
func firstLine(output string) string {
	for text := range strings.Lines(output) {
		text = strings.TrimSpace(text)
		if text != "" && !strings.HasPrefix(text, "WARNING:") && !strings.HasPrefix(text, "Picked up ") && !strings.HasPrefix(text, "Downloading ") {
			return text
		}
	}
	return ""
}

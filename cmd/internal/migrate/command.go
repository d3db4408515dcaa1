// Package migrate is the migrate command. Checked sources go in; out come the
// hand-written null checks in them, and edits that replace by a null-safe
// operator each one whose meaning and static type that provably keeps.
package migrate

import (
	"io"
	"os"
	"path/filepath"
	"sync"

	"github.com/rogpeppe/go-internal/diff"
	"github.com/urfave/cli/v2"

	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/output"
	"elvisc/cmd/internal/rewrite"
	"elvisc/frontend/lang"
)

// Command returns elvisc migrate.
func Command() *cli.Command {
	return &cli.Command{
		Name: "migrate", Usage: "Find hand-written null checks, and replace them by the operators",
		ArgsUsage: "[--json | --diff] [--write] [options] PATH...",
		Description: "Each PATH is a source file or a folder of them; the options are the compiler's. By default it\n" +
			"counts the checks, and lists those that must stay. --json prints the same as JSON, --diff prints\n" +
			"the rewrite instead, and --write makes it. Only what --null-ops accepts is written.",
		SkipFlagParsing: true, HideHelp: true,
		Action: rewrite.Action(run),
	}
}

func run(c *cli.Context, args []string) (int, error) {
	project, err := rewrite.Open(args, "--json", "--diff", "--write")
	switch {
	case err != nil:
		return 0, err
	case project.Has("--json") && project.Has("--diff"):
		return 0, options.Usage("--json and --diff cannot be used together")
	}
	return project.Run(&migration{project: project, out: c.App.Writer}, c.App.Writer, c.App.ErrWriter), nil
}

type migration struct {
	project *rewrite.Project
	out     io.Writer

	mu    sync.Mutex
	found map[*rewrite.File][]*survey
}

func (m *migration) Start() { m.found = map[*rewrite.File][]*survey{} }

func (m *migration) Edit(c *rewrite.Class) []rewrite.Edit {
	f := &finder{Class: c, mode: m.project.Options.NullOps, survey: &survey{start: c.Tree.Start}}
	edits := f.search(c.Tree)
	m.mu.Lock()
	defer m.mu.Unlock()
	m.found[c.File] = append(m.found[c.File], f.survey)
	return edits
}

// Finish writes no file unless the new text of every file is ready.
func (m *migration) Finish() error {
	type change struct {
		path          string
		before, after []byte
	}
	var changes []change
	for _, f := range m.project.Files {
		if f.Changed() && (m.project.Has("--diff") || m.project.Has("--write")) {
			before, after, err := f.Contents()
			if err != nil {
				return err
			}
			changes = append(changes, change{f.Path, before, after})
		}
	}
	for _, c := range changes {
		if m.project.Has("--write") {
			if err := overwrite(c.path, c.after); err != nil {
				return err
			}
		}
		if m.project.Has("--diff") {
			if _, err := m.out.Write(diff.Diff(c.path, c.before, c.path, c.after)); err != nil {
				return err
			}
		}
	}
	switch r := m.report(); {
	case m.project.Has("--json"):
		return r.writeJSON(m.out)
	case m.project.Has("--diff"):
		return nil
	default:
		return r.writeText(m.out)
	}
}

// overwrite replaces a file at once, and keeps its permissions and the links to it.
func overwrite(path string, data []byte) error {
	path, err := filepath.EvalSymlinks(path)
	if err != nil {
		return err
	}
	info, err := os.Stat(path)
	if err != nil {
		return err
	}
	if err := output.Replace(path, data); err != nil {
		return err
	}
	return os.Chmod(path, info.Mode().Perm())
}

// modeReason says why a rewrite that needs the mode needed cannot be made in mode, or returns "".
func modeReason(mode, needed lang.NullOps) reason {
	switch {
	case mode >= needed:
		return ""
	case needed == lang.NullOpsAll:
		return needsAll
	}
	return needsCoin
}

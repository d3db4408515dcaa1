// Package migrate is the migrate command. Checked sources go in; out come the
// hand-written null checks in them, and edits that replace by a null-safe
// operator each one whose meaning and static type that provably keeps.
package migrate

import (
	"io"
	"sync"

	"github.com/rogpeppe/go-internal/diff"

	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/output"
	"elvisc/cmd/internal/rewrite"
	"elvisc/cmd/internal/rewrite/project"
	"elvisc/frontend/diag"
)

// Run carries out elvisc migrate, and returns its exit status or an error about its arguments.
func Run(args []string, stdout, stderr io.Writer) (int, error) {
	p, err := project.Open(args, "--json", "--diff", "--write")
	switch {
	case err != nil:
		return 0, err
	case p.Has("--json") && p.Has("--diff"):
		return 0, options.Usage(diag.OneOfTwo.With("--json", "--diff"))
	}
	return p.Run(&migration{project: p, out: stdout}, stdout, stderr), nil
}

type migration struct {
	project *project.Project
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
			if err := output.Overwrite(c.path, c.after); err != nil {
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

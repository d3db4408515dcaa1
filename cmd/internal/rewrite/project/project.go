// Package project is what the commands that edit sources share. A command line
// goes in; each top-level class is checked and handed to a function that
// returns edits to its text; the edited files come out, in their own encodings.
// Nothing comes out if any source has an error.
package project

import (
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"elvisc/check"
	"elvisc/check/typed"
	"elvisc/cmd/internal/driver"
	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/rewrite"
	"elvisc/frontend/diag"
	"elvisc/frontend/diag/near"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A Project is the sources that a command was given.
type Project struct {
	Options *options.Options
	Files   []*rewrite.File // in the order of the command line, and of their names in a folder

	flags []string // those of the command's own that were given
}

// Open reads a command line of the compiler's options, the command's own flags, files and folders.
func Open(args []string, flags ...string) (*Project, error) {
	words, err := options.ExpandFiles(args)
	if err != nil {
		return nil, err
	}
	p := new(Project)
	var compilerWords, paths []string
	for len(words) > 0 {
		n := 1
		switch {
		case slices.Contains(flags, words[0]):
			p.flags = append(p.flags, words[0])
		case strings.HasPrefix(words[0], "-"):
			n = max(options.Length(words), 1)
			compilerWords = append(compilerWords, words[:n]...)
		default:
			paths = append(paths, words[0])
		}
		words = words[n:]
	}
	for _, word := range compilerWords {
		if strings.HasPrefix(word, "-") && options.Length([]string{word}) == 0 && near.Word(word, flags) != "" {
			return nil, options.Suggesting(diag.InvalidFlag.With(word), word, flags)
		}
	}
	if p.Options, err = options.Parse(compilerWords); err != nil {
		return nil, err
	}
	seen := map[string]bool{}
	for _, path := range paths {
		if err := p.add(path, seen); err != nil {
			return nil, err
		}
	}
	if len(p.Files) == 0 {
		return nil, options.Usage(diag.NoSourceFiles)
	}
	return p, nil
}

// add adds the Java file at root, or those in the folder there, unless they were seen.
func (p *Project) add(root string, seen map[string]bool) error {
	info, err := os.Stat(root)
	if err != nil {
		return options.Usage(diag.FileNotFound.With(root))
	}
	folder := ""
	if info.IsDir() {
		folder, root = root, root+string(filepath.Separator) // which follows a link to a folder
	} else if !strings.HasSuffix(root, ".java") {
		return options.Usage(diag.NotASource.With(root))
	}
	return filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		skipped := err == nil && path != root && p.skips(path, entry)
		if skipped && entry.IsDir() {
			return fs.SkipDir
		}
		if err != nil || skipped || entry.IsDir() || !strings.HasSuffix(path, ".java") {
			return err
		}
		if target := driver.RealPath(path); !seen[target] {
			seen[target] = true
			p.Files = append(p.Files, &rewrite.File{Path: path, Folder: folder})
			p.Options.Files = append(p.Options.Files, path)
		}
		return nil
	})
}

// skips reports whether something in a folder holds no source: it is hidden, as an
// editor's lock file is, or it is the output of an earlier run.
func (p *Project) skips(path string, entry fs.DirEntry) bool {
	output := p.Options.Output
	return strings.HasPrefix(entry.Name(), ".") || entry.IsDir() && output != "" && driver.RealPath(path) == driver.RealPath(output)
}

// Has reports whether one of the command's own flags was given.
func (p *Project) Has(flag string) bool { return slices.Contains(p.flags, flag) }

// An Editor is a command's share of Run.
type Editor interface {
	// Start is called before each pass over the classes, and drops what an earlier one found.
	Start()
	// Edit returns edits within one class that do not overlap. It is called concurrently.
	Edit(c *rewrite.Class) []rewrite.Edit
	// Finish is called once all classes are edited, unless there was an error.
	Finish() error
}

// Run checks the project, has e edit it, prints the diagnostics, and returns the exit status.
func (p *Project) Run(e Editor, stdout, stderr io.Writer) int {
	byPath := make(map[string]*rewrite.File, len(p.Files))
	for _, f := range p.Files {
		byPath[f.Path] = f
	}
	var program *check.Program
	analysis := driver.Analysis{
		Start: func(current *check.Program) {
			program = current
			for _, f := range p.Files {
				f.Reset()
			}
			e.Start()
		},
		Record: func(file *source.File, written syntax.Expr, checked typed.Expr) {
			if f := byPath[file.Path]; f != nil {
				f.Record(written, checked)
			}
		},
		NewVisitor: func() func(driver.Unit, *diag.List) {
			return func(unit driver.Unit, _ *diag.List) {
				if f := byPath[unit.File.Path]; f != nil && unit.Class != nil {
					f.EditClass(unit.Unit, program.Universe, e.Edit)
				}
			}
		},
	}
	p.Options.ErrorsOnly = true
	return driver.Do(p.Options, stdout, stderr, func(s *driver.Session) error {
		s.AssumeLombok()
		if err := s.Analyze(analysis); err != nil || s.Failed() {
			return err
		}
		return e.Finish()
	}).Status
}

package driver

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"elvisc/check/lint"
	"elvisc/check/load"
	"elvisc/cmd/internal/heap"
	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/parallel"
	"elvisc/frontend/diag"
	"elvisc/frontend/lombok"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
	"elvisc/runtime/store"
)

// An input is a source file of the compilation.
type input struct {
	load.Source
	origin store.File
	size   int64
	file   *source.File
	syntax *diag.List // what reading and parsing it found
	clean  bool       // it was checked, without an error, in an earlier round

	skipped *syntax.Skipped // the bodies that Tree lacks, or lacked while it was kept
	wave    int             // how often sources had been added from the paths when this one was

	// With Lombok:
	lombok              *lombokRun   // that of the workspace which first parsed it
	written             *syntax.File // Tree without what Lombok has done, once it is needed
	expansion           *lombok.Expansion
	expanded, delegated *diag.List // what carrying out its annotations found, before and after declaring

	// In a Workspace:
	isDraft   bool // it is being typed, at caret
	caret     source.Pos
	wantsInfo bool // Check is asked for it
}

// canBeChecked reports whether the parsed input has a tree that the checker takes.
func (in *input) canBeChecked() bool { return in.syntax.Errors == 0 || in.isDraft }

func (s *Session) absolute(path string) string {
	if filepath.IsAbs(path) {
		return filepath.Clean(path)
	}
	return filepath.Join(s.cwd, path)
}

// add makes a file an input, unless it is one already.
func (s *Session) add(in *input) {
	if key := s.absolute(in.origin.Path()); s.known[key] == nil {
		s.known[key] = in
		s.inputs = append(s.inputs, in)
	}
}

// addNamedFiles adds the files of the command line. One that links give several paths is added once.
func (s *Session) addNamedFiles() error {
	s.cwd, _ = os.Getwd() // without it, relative paths are compared as they are
	files := s.Options.Files
	sizes, errs := make([]int64, len(files)), make([]error, len(files))
	if p := parallel.For(len(files), s.workers, func(i int) { sizes[i], errs[i] = sizeOfSource(files[i]) }); p != nil {
		return &internalError{panic: p}
	}
	if err := cmp.Or(errs...); err != nil {
		return err
	}
	// Following links is slow, so it is done only for files that look alike.
	type look struct {
		name string
		size int64
	}
	alike, targets := make(map[look]int, len(files)), map[string]bool{}
	for i, path := range files {
		alike[look{filepath.Base(path), sizes[i]}]++
	}
	for i, path := range files {
		if alike[look{filepath.Base(path), sizes[i]}] > 1 {
			target := RealPath(path)
			if targets[target] {
				continue
			}
			targets[target] = true
		}
		s.add(&input{origin: store.DiskFile(path), size: sizes[i]})
	}
	return nil
}

// RealPath returns the absolute path of a file without any link in it, as far as that can be found.
func RealPath(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}

// sizeOfSource returns the size of a named source, or the usage error for one that is not there.
func sizeOfSource(path string) (int64, error) {
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrPermission):
		return 0, nil // reading it gives the error
	case err != nil:
		neighbours, _ := filepath.Glob(filepath.Join(filepath.Dir(path), "*.java")) // without any, there is no suggestion
		for i, neighbour := range neighbours {
			neighbours[i] = filepath.Base(neighbour)
		}
		return 0, options.Suggesting(diag.FileNotFound.With(path), filepath.Base(path), neighbours)
	case !info.Mode().IsRegular():
		return 0, options.Usage(diag.NotAFile.With(path))
	}
	return info.Size(), nil
}

// addModuleFiles adds the sources of the modules that --module names, unless their classes are up to date.
func (s *Session) addModuleFiles() error {
	for _, module := range s.Options.Modules {
		path := s.paths.ModuleSources[module]
		if path == nil {
			return options.Usage(diag.ModuleWithoutSources.With(module))
		}
		for _, dir := range path.Stores.Dirs() {
			if strings.Contains(dir, "-") { // such as doc-files, which is no package
				continue
			}
			for _, name := range path.Stores.List(dir) {
				if stem, ok := strings.CutSuffix(name, ".java"); ok {
					s.addIfChanged(path.Stores.Find(dir, name), store.Join(module, dir), stem+".class")
				}
			}
		}
	}
	return nil
}

func (s *Session) addIfChanged(file store.File, classDir, className string) {
	if s.paths.Output != nil {
		if class := s.paths.Output.Find(classDir, className); class != nil && !class.Modified().Before(file.Modified()) {
			return
		}
	}
	s.add(&input{origin: file})
}

// parse gives a tree to each input that has none.
func (s *Session) parse() error {
	var pending []*input
	var sizes []int
	var total int64
	for _, in := range s.inputs {
		total += in.size
		if in.Tree == nil {
			pending, sizes = append(pending, in), append(sizes, int(in.size))
		}
	}
	heap.Expect(total)
	s.progress.phase("parsing", len(pending))
	p := parallel.Spread(sizes, s.workers, func() func(int) {
		return func(i int) {
			s.parseOne(pending[i])
			s.progress.step()
		}
	})
	if p != nil {
		return &internalError{pending[p.Task].origin.Path() + ":1", p}
	}
	s.clock.lap("parse")
	return nil
}

func (s *Session) parseOne(in *input) {
	var err error
	if in.file == nil {
		in.file, err = read(in.origin, s.Options.Encoding)
	}
	in.syntax = &diag.List{File: in.file}
	if err != nil {
		in.syntax.Report(diag.CannotReadSource, source.NoPos, err.Error())
		return
	}
	config := s.lombokConfig(in)
	if in.written, in.expansion, in.expanded, in.delegated = nil, nil, nil, nil; s.parsesOutlines && config == nil {
		in.Tree = parser.ParseOutline(in.file, s.Options.Source, in.syntax)
		in.skipped = in.Tree.Skipped
		return
	}
	if in.Tree = parser.Parse(in.file, s.Options.Source, in.syntax); in.syntax.Errors == 0 {
		lint.CheckLayout(in.Tree, s.Options.Lints, in.syntax)
	}
	if in.isDraft && (in.syntax.Errors > 0 || in.caret != source.NoPos) {
		in.Tree = parser.ParseDraft(in.file, s.Options.Source, in.caret)
	}
	if config != nil {
		in.expand(config)
	}
}

func read(file store.File, encoding string) (*source.File, error) {
	if path, ok := file.(store.DiskFile); ok {
		return source.Read(string(path), encoding)
	}
	data, err := file.Read()
	if err != nil {
		return nil, err
	}
	return source.Decode(file.Path(), slices.Clone(data), encoding) // diagnostics outlive the jar's mapping
}

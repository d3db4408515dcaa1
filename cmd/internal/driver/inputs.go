package driver

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"elvisc/check/load"
	"elvisc/cmd/internal/heap"
	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/parallel"
	"elvisc/frontend/diag"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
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
}

func sortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }

func (s *Session) absolute(path string) string {
	if filepath.IsAbs(path) {
		return filepath.Clean(path)
	}
	return filepath.Join(s.cwd, path)
}

// add makes a file an input, unless it is one already.
func (s *Session) add(in *input) {
	if key := s.absolute(in.origin.Path()); !s.known[key] {
		s.known[key] = true
		s.inputs = append(s.inputs, in)
	}
}

// addNamedFiles adds the files of the command line, and those of --module.
func (s *Session) addNamedFiles() error {
	s.cwd, _ = os.Getwd() // without it, relative paths are compared as they are
	files := s.Options.Files
	sizes, errs := make([]int64, len(files)), make([]error, len(files))
	if p := parallel.Each(len(files), s.workers, func() func(int) {
		return func(i int) { sizes[i], errs[i] = options.SizeOfSource(files[i]) }
	}); p != nil {
		return &internalError{panic: p}
	}
	for i, path := range files {
		if errs[i] != nil {
			return errs[i]
		}
		s.add(&input{origin: store.DiskFile(path), size: sizes[i]})
	}
	for _, module := range s.Options.Modules {
		path := s.paths.ModuleSources[module]
		if path == nil {
			return options.Usage("module " + module + " not found in module source path")
		}
		for _, dir := range path.Stores.Dirs() {
			for _, name := range path.Stores.List(dir) {
				if stem, ok := strings.CutSuffix(name, ".java"); ok && !strings.Contains(dir, "-") {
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

// parse gives a tree to each input that has none, the largest first.
func (s *Session) parse() error {
	var pending []*input
	var total int64
	for _, in := range s.inputs {
		if total += in.size; in.Tree == nil {
			pending = append(pending, in)
		}
	}
	heap.Expect(total)
	slices.SortStableFunc(pending, func(a, b *input) int { return int(b.size - a.size) })
	s.progress.phase("parsing", len(pending))
	p := parallel.Each(len(pending), s.workers, func() func(int) {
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
	if in.syntax = (&diag.List{File: in.file}); err != nil {
		in.syntax.Report(diag.CannotReadSource, source.NoPos, err.Error())
		return
	}
	in.Tree = parser.Parse(in.file, s.Options.Source, in.syntax)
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

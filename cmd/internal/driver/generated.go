package driver

import (
	"maps"
	"slices"
	"strings"
	"time"

	"elvisc/cmd/internal/processing"
	"elvisc/runtime/store"
)

// adopt makes inputs of the generated sources, and puts the generated classes ahead of all others.
// The sources that were found on paths are sought anew, as a generated one may hide them.
func (s *Session) adopt(generated []processing.Generated) {
	if len(generated) == 0 {
		return
	}
	s.inputs = slices.DeleteFunc(s.inputs, func(in *input) bool {
		if in.Implicit {
			delete(s.known, s.absolute(in.origin.Path()))
		}
		return in.Implicit
	})
	classes, now := madeClasses{}, time.Now()
	for _, g := range generated {
		file := &madeFile{g.Path, g.Data, now}
		if !g.IsClass {
			in := &input{origin: store.DiskFile(g.Path), size: int64(len(g.Data))}
			if s.Options.WritesJar() {
				in.origin = file
			}
			if in.Generated = true; s.paths.ModuleSources != nil {
				in.Module = g.Module
			}
			s.add(in)
			continue
		}
		path := strings.ReplaceAll(g.Name, ".", "/") + ".class"
		if s.paths.ModuleSources != nil {
			path = store.Join(g.Module, path)
		}
		classes.add(path, file)
	}
	if len(classes) == 0 {
		return
	}
	s.paths.ClassPath = append(store.Union{classes}, s.paths.ClassPath...)
	if earlier := s.paths.Output; earlier != nil {
		s.paths.Output = store.Union{classes, earlier}
	} else {
		s.paths.Output = classes
	}
}

// A madeFile is a generated file as it was closed. It may be gone from the disk, if the output is a jar.
type madeFile struct {
	path     string
	data     []byte
	modified time.Time
}

func (f *madeFile) Path() string          { return f.path }
func (f *madeFile) Read() ([]byte, error) { return f.data, nil }
func (f *madeFile) Modified() time.Time   { return f.modified }

// madeClasses is the store.Store of the generated class files, by folder and name.
type madeClasses map[string]map[string]store.File

func (m madeClasses) add(path string, file store.File) {
	slash := strings.LastIndexByte(path, '/')
	dir := path[:max(slash, 0)]
	if m[dir] == nil {
		m[dir] = map[string]store.File{}
	}
	m[dir][path[slash+1:]] = file
}

func (m madeClasses) Has(dir string) bool              { return m[dir] != nil }
func (m madeClasses) Find(dir, name string) store.File { return m[dir][name] }
func (m madeClasses) List(dir string) []string         { return slices.Sorted(maps.Keys(m[dir])) }
func (m madeClasses) Dirs() []string                   { return slices.Sorted(maps.Keys(m)) }

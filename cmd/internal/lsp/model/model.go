// Package model keeps the compiler's view of a workspace while it is edited. What is on disk and
// the texts of open documents go in; checked files and diagnostics come out, made only when they are asked for.
//
// Each module has a driver.Workspace with its own sources and those of the modules that it depends on. They share
// the syntax trees, so an unsaved edit is seen by all. A Model is for one goroutine.
package model

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"elvisc/cmd/internal/driver"
	"elvisc/cmd/internal/lsp/disk"
	"elvisc/cmd/internal/lsp/library"
	"elvisc/cmd/internal/lsp/position"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/frontend/source"
)

// A Model is a workspace.
type Model struct {
	Encoding position.Encoding
	Library  *library.Shelf

	tell    func(message string) // the user, of what keeps a module from being checked
	state   *disk.State
	modules []*Module // those of state, and then one for each open file outside them
	files   map[string]*File
	gone    []*File   // that may still have diagnostics in the client
	live    []*Module // those that have symbols, the latest used first
	latest  *View     // if its symbols are still current
	edits   int
}

// A File is a source.
type File struct {
	Path   string
	Module *Module // the first that has it
	// Document is how the client names it, if it is open.
	Document *protocol.Document

	text     []byte        // of the open document
	stamp    disk.Stamp    // 0 if no survey has found it
	draft    *driver.Draft // nil until it is needed
	stale    bool          // its diagnostics must be found again
	lastEdit int
}

// New returns an empty workspace.
func New(encoding position.Encoding, shelf *library.Shelf, tell func(message string)) *Model {
	return &Model{Encoding: encoding, Library: shelf, tell: tell, state: &disk.State{}, files: map[string]*File{}}
}

// Close releases the libraries.
func (m *Model) Close() {
	for _, module := range m.modules {
		module.close()
	}
	m.Library.Close()
}

// Recover drops all symbols, any of which a panic may have left half made.
func (m *Model) Recover() {
	for _, module := range m.live {
		module.workspace.Forget()
		module.program = nil
	}
	m.live, m.latest = nil, nil
}

// File returns the source at a path, or nil.
func (m *Model) File(path string) *File { return m.files[path] }

// Modules returns the modules, but for those of a library's sources.
func (m *Model) Modules() []*Module {
	return slices.DeleteFunc(slices.Clone(m.modules), func(module *Module) bool { return module.isLibrary })
}

// URI returns the name by which the client knows a path.
func (m *Model) URI(path string) protocol.URI { return m.DocumentAt(path).URI }

// DocumentAt returns the name and the version by which the client knows a path.
func (m *Model) DocumentAt(path string) protocol.Document {
	if f := m.files[path]; f != nil && f.Document != nil {
		return *f.Document
	}
	return protocol.Document{URI: protocol.FileURI(path)}
}

// Location returns a range of a source.
func (m *Model) Location(file *source.File, start, end source.Pos) protocol.Location {
	return protocol.Location{URI: m.URI(file.Path), Range: position.Of(file.Text, m.Encoding).Range(start, end)}
}

// Edit opens a document or replaces its text, which must not be changed afterwards.
func (m *Model) Edit(path string, document protocol.Document, text []byte) {
	f := m.files[path]
	if f == nil {
		f = &File{Path: path}
		m.files[path] = f
	}
	m.edits++
	f.Document, f.text, f.lastEdit, f.stale = &document, text, m.edits, true
	if f.draft != nil && string(f.draft.Tree().Source.Text) != string(text) {
		m.changed(f)
	}
	if f.Module == nil {
		m.arrange()
	}
}

// OpenText returns the text of an open document.
func (f *File) OpenText() []byte { return f.text }

// CloseDocument makes the file on disk count again.
func (m *Model) CloseDocument(path string) {
	f := m.files[path]
	if f == nil || f.Document == nil {
		return
	}
	if f.stamp == 0 {
		m.remove(f)
		m.arrange()
		return
	}
	f.Document, f.text = nil, nil
	if f.draft == nil || string(f.draft.Tree().Source.Text) != string(f.read().Text) {
		m.changed(f)
	}
}

func (m *Model) changed(f *File) {
	f.draft, f.stale, m.latest = nil, true, nil
	if isDescriptor(f.Path) && f.Module != nil {
		f.Module.graphErrors = nil
	}
}

func (m *Model) remove(f *File) {
	delete(m.files, f.Path)
	m.gone = append(m.gone, f)
}

// Update takes what a survey has found, unless a later one was taken. It reports whether anything has changed.
func (m *Model) Update(state *disk.State) bool {
	if state.Number <= m.state.Number {
		return false
	}
	same := state.Equal(m.state)
	if m.state = state; same {
		return false
	}
	for path, f := range m.files {
		if _, exists := state.Sources[path]; !exists {
			if f.stamp = 0; f.Document == nil {
				m.remove(f)
			}
		}
	}
	for path, stamp := range state.Sources {
		f := m.files[path]
		if f == nil {
			f = &File{Path: path}
			m.files[path] = f
		}
		if f.stamp != stamp && f.Document == nil {
			m.changed(f)
		}
		f.stamp = stamp
	}
	m.arrange()
	return true
}

// arrange makes the modules those of the survey and the open documents. It keeps each that is as it was.
func (m *Model) arrange() {
	specs := slices.Clone(m.state.Modules)
	for _, path := range slices.Sorted(maps.Keys(m.files)) {
		if m.files[path].stamp != 0 {
			continue
		}
		if i := m.homeOf(path); i >= 0 {
			specs[i].Files = append(slices.Clip(specs[i].Files), path)
		} else {
			specs = append(specs, m.moduleApart(m.files[path]))
		}
	}
	former := map[string]*Module{}
	for _, module := range m.modules {
		former[module.spec.Name] = module
	}
	byName, owners := map[string]*Module{}, map[*File]*Module{}
	m.modules, m.latest = nil, nil
	for _, spec := range specs {
		module := former[spec.Name]
		if module == nil || !slices.Equal(module.spec.Args, spec.Args) || module.spec.Unnamed != spec.Unnamed || module.spec.Lombok != spec.Lombok {
			module = &Module{model: m, isLibrary: m.Library.Holds(spec.Name)}
		} else if delete(former, spec.Name); module.spec.Libraries != spec.Libraries {
			module.close()
		}
		module.spec, module.listed, module.Files = spec, nil, nil
		for _, path := range spec.Files {
			f := m.files[path]
			if module.listed = append(module.listed, f); owners[f] == nil {
				owners[f], module.Files = module, append(module.Files, f)
			}
		}
		m.modules, byName[spec.Name] = append(m.modules, module), module
	}
	for _, module := range former {
		module.close()
	}
	for f, owner := range owners {
		if f.Module != owner {
			f.Module = owner
			m.changed(f)
		}
	}
	for _, module := range m.modules {
		module.link(byName)
	}
}

// homeOf returns the index of the surveyed module with the nearest source folder around a path, or -1.
func (m *Model) homeOf(path string) int {
	home, longest := -1, 0
	for i, spec := range m.state.Modules {
		for _, folder := range spec.Folders {
			if len(folder) > longest && isWithin(folder, path) && !m.Library.Holds(path) {
				home, longest = i, len(folder)
			}
		}
	}
	return home
}

func isWithin(folder, path string) bool {
	const separator = string(filepath.Separator)
	return strings.HasPrefix(path, strings.TrimSuffix(folder, separator)+separator)
}

func isDescriptor(path string) bool { return filepath.Base(path) == "module-info.java" }

// IsGenerated reports whether the build writes f.
func (f *File) IsGenerated() bool {
	return slices.ContainsFunc(f.Module.spec.Generated, func(folder string) bool { return isWithin(folder, f.Path) })
}

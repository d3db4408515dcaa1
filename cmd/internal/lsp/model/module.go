package model

import (
	"cmp"
	"errors"
	"runtime"
	"slices"

	"elvisc/check"
	"elvisc/cmd/internal/driver"
	"elvisc/cmd/internal/lsp/disk"
	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/parallel"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/runtime/searchpath"
)

// maxLive is how many modules keep their symbols at a time.
const maxLive = 4

// A Module is the sources of one run of the compiler.
type Module struct {
	Files   []*File          // its own
	Options *options.Options // nil until it is opened

	model     *Model
	spec      disk.Module
	isLibrary bool
	listed    []*File // Files, and those that it shares with an earlier module
	depends   []*Module
	visible   []*File // listed, and those of depends

	workspace *driver.Workspace
	failure   error // why it cannot be opened
	given     map[*File]*driver.Draft
	program   *check.Program // the latest
	touched   bool           // the workspace has taken a draft since
	// graphErrors are those of a module-info.java that is left out, since with it nothing could be checked.
	graphErrors []*diag.Diagnostic
	classNames  map[string][]string // of the packages that have no sources, by name
}

// Sees reports whether the sources of other are visible in m.
func (m *Module) Sees(other *Module) bool { return m == other || slices.Contains(m.depends, other) }

// link finds the files that m sees. If they are others than before, all its own must be checked again.
func (m *Module) link(byName map[string]*Module) {
	before := m.visible
	m.depends, m.visible = nil, slices.Clone(m.listed)
	for _, name := range m.spec.Depends {
		if other := byName[name]; other != nil {
			m.depends = append(m.depends, other)
		}
	}
	seen := map[*File]bool{}
	for _, f := range m.listed {
		seen[f] = true
	}
	for _, other := range m.depends {
		for _, f := range other.listed {
			if !seen[f] {
				seen[f], m.visible = true, append(m.visible, f)
			}
		}
	}
	if slices.ContainsFunc(before, func(f *File) bool { return !seen[f] }) {
		m.close() // its paths may still list a file that is gone
	}
	if len(before) != len(m.visible) || m.workspace == nil {
		m.outdate()
	}
}

// outdate says that the diagnostics of all its files must be found again.
func (m *Module) outdate() {
	for _, f := range m.Files {
		f.stale = true
	}
}

func (m *Module) close() {
	if m.workspace != nil {
		m.workspace.Close()
	}
	m.workspace, m.failure, m.program, m.classNames, m.graphErrors = nil, nil, nil, nil, nil
	m.model.latest = nil
	m.model.live = slices.DeleteFunc(m.model.live, func(other *Module) bool { return other == m })
}

// open opens the JDK and the paths. Where the options are refused, it tries the class path alone.
func (m *Module) open() error {
	if m.workspace != nil || m.failure != nil {
		return m.failure
	}
	try := func(args []string) (err error) {
		if m.Options, err = options.Parse(args); err == nil {
			m.workspace, err = driver.OpenWorkspace(m.Options)
		}
		if err == nil {
			m.Options.Lints.AddMarkedNullness()
		}
		return err
	}
	m.given = map[*File]*driver.Draft{}
	err := try(m.spec.Args)
	if err == nil {
		return m.dropUnreadable(try)
	}
	path := []string{noPath}
	if m.Options != nil {
		path = slices.Concat(path, m.Options.ClassPath, m.Options.ModulePath)
	}
	if fatal := try([]string{"-cp", searchpath.Join(path)}); fatal != nil {
		m.failure = errors.New(diag.CannotCheck.With(m.spec.Name, fatal.Error()))
		m.model.tell(m.failure.Error())
	} else {
		m.model.tell(diag.OptionsRefused.With(m.spec.Name, err.Error()))
	}
	return m.failure
}

// dropUnreadable opens the module again without the jars of its class path that cannot be read, with which nothing is checked.
func (m *Module) dropUnreadable(open func(args []string) error) error {
	unreadable := m.workspace.Unreadable()
	if len(unreadable) == 0 {
		return nil
	}
	for _, fault := range m.workspace.Faults() {
		m.model.tell(fault.Message)
	}
	path := slices.DeleteFunc(searchpath.ExpandWildcards(m.Options.ClassPath), func(element string) bool { return slices.Contains(unreadable, element) })
	m.workspace.Close()
	m.failure = open(slices.Concat(m.spec.Args, []string{"-cp", searchpath.Join(append(path, noPath))}))
	return m.failure
}

// read returns the text of f. One that cannot be read is empty, until a survey finds it changed or gone.
func (f *File) read() *source.File {
	var file *source.File
	if f.Document != nil {
		file, _ = source.Decode(f.Path, f.text, "")
	} else if f.Module.Options != nil {
		file, _ = source.Read(f.Path, f.Module.Options.Encoding)
	}
	if file == nil {
		file = &source.File{Path: f.Path}
	}
	return file
}

// parse gives a draft to each of files that has none, in the language of its own module. For a file
// that is not open, that may be an outline.
func parse(files []*File) error {
	var pending []*File
	for _, f := range files {
		if f.draft == nil {
			if err := f.Module.open(); err != nil {
				return err
			}
			pending = append(pending, f)
		}
	}
	p := parallel.For(len(pending), runtime.GOMAXPROCS(0), func(i int) {
		if f := pending[i]; f.Document == nil {
			f.draft = f.Module.workspace.Outline(f.read())
		} else {
			f.draft = f.Module.workspace.Parse(f.read(), source.NoPos)
		}
	})
	if p != nil {
		// The parser would fail again, so the file counts as empty until it is edited.
		f := pending[p.Task]
		f.draft = f.Module.workspace.Parse(&source.File{Path: f.Path}, source.NoPos)
		return errors.New(diag.ServerFault.With(f.Path, p.Value))
	}
	return nil
}

// parseWhole gives f a draft that is no outline.
func (f *File) parseWhole() error {
	if err := cmp.Or(parse([]*File{f}), f.Module.open()); err != nil {
		return err
	}
	if f.draft.IsOutline() {
		f.draft = f.Module.workspace.Parse(f.draft.Tree().Source, source.NoPos)
	}
	return nil
}

// counts reports whether a visible file is among the sources of the workspace.
func (m *Module) counts(f *File) bool {
	if !isDescriptor(f.Path) || m.Options.ModuleSourcePath != nil {
		return true
	}
	return f.Module == m && !m.spec.Unnamed && m.graphErrors == nil
}

// prepare gives the workspace the present draft of each file that it sees.
func (m *Module) prepare() error {
	if m.workspace != nil && m.workspace.IsRewritten() { // which no survey has seen yet
		m.close()
		m.outdate()
	}
	if err := m.open(); err != nil {
		return err
	}
	if err := parse(m.visible); err != nil {
		return err
	}
	for _, f := range m.visible {
		if counts := m.counts(f); counts && m.given[f] != f.draft {
			m.workspace.Take(f.draft)
			m.given[f], m.touched = f.draft, true
		} else if !counts && m.given[f] != nil {
			m.workspace.Remove(f.Path)
			m.given[f], m.touched = nil, true
		}
	}
	model := m.model
	model.latest = nil
	model.live = slices.Insert(slices.DeleteFunc(model.live, func(other *Module) bool { return other == m }), 0, m)
	if len(model.live) > maxLive {
		oldest := model.live[maxLive]
		oldest.workspace.Forget()
		oldest.program, model.live = nil, model.live[:maxLive]
	}
	return nil
}

// ask runs a question to the workspace, which returns the program that it was answered from.
// A new program after an edit means that a declaration has changed, and so may the diagnostics of any file that sees it.
func (m *Module) ask(question func() (*check.Program, error)) error {
	if err := m.prepare(); err != nil {
		return err
	}
	program, err := question()
	if err == nil && program == nil && (m.workspace.MendFound() || m.leaveOutDescriptor()) {
		return m.ask(question)
	}
	for _, fault := range m.workspace.Faults() {
		m.model.tell(fault.Message)
	}
	if m.touched && (program != m.program || program == nil) {
		for _, other := range m.model.modules {
			if other.Sees(m) {
				other.outdate()
			}
		}
	}
	m.program, m.touched = program, false
	return err
}

// leaveOutDescriptor goes on in the unnamed module if the module graph has errors, and reports whether it does.
func (m *Module) leaveOutDescriptor() bool {
	i := slices.IndexFunc(m.Files, func(f *File) bool { return isDescriptor(f.Path) })
	if i < 0 || !m.counts(m.Files[i]) || m.Options.ModuleSourcePath != nil {
		return false
	}
	_, found, err := m.workspace.Findings(m.Files[i].Path)
	if err != nil {
		return false
	}
	if shown := m.workspace.Shown(found[0]); len(shown) > 0 {
		m.graphErrors = shown
	}
	return m.graphErrors != nil
}

package driver

import (
	"fmt"
	"io"
	"slices"
	"strconv"

	"elvisc/check"
	"elvisc/check/load"
	"elvisc/check/typed"
	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/parallel"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
	"elvisc/runtime/store"
)

// A Workspace is a compilation that is kept while its sources change, as an editor needs.
// It works only when it is asked, and then as little as it can: an edit in a body declares and checks
// that one file again. Any other declares all files again, with the trees and library symbols that are there.
//
// It runs no processors and lowers nothing. It takes the paths to stay as they were when it was opened,
// and a source that it finds on one stays until it is removed. It is for one goroutine at a time.
type Workspace struct {
	session *Session
	finder  *load.Finder // the latest, which has the library symbols
	round   *round       // nil if all files must be declared again
	// edited has the files that were put since they were declared, each with the version that the program has.
	edited map[*input]*source.File
	// checked has what the jobs of a file have found, if they have run since it was declared.
	checked map[*input][]*diag.List
}

// A CheckedFile is all that is known of one file. Its trees stay whole for as long as the caller
// keeps them, but their symbols are current only until the next call of the Workspace.
type CheckedFile struct {
	Tree *syntax.File
	// Program, Info and Units are nil if a syntax error in a file from Put, or an error in the module graph, prevents checking.
	Program     *check.Program
	Info        *check.Info
	Units       []*typed.Unit // one for each job
	Diagnostics []*diag.List  // for a diag.Printer to select from
}

// OpenWorkspace opens the JDK and the paths of o. The files that o names are the first sources.
func OpenWorkspace(o *options.Options) (*Workspace, error) {
	s := newSession(o, newStreams(o.Format, io.Discard, io.Discard, nil))
	if err := guarded(s.open); err != nil {
		s.close()
		return nil, err
	}
	s.AssumeLombok()
	return &Workspace{session: s, edited: map[*input]*source.File{}, checked: map[*input][]*diag.List{}}, nil
}

// Close releases the paths. No symbol may be used afterwards.
func (w *Workspace) Close() { w.session.close() }

// Put adds a source file or replaces its text, which is UTF-8 and must not be changed afterwards.
func (w *Workspace) Put(path string, text []byte) error {
	in := w.input(path)
	if in != nil {
		path = in.origin.Path()
	}
	file, err := source.Decode(path, text, "")
	if err != nil {
		return err
	}
	if in == nil {
		in, w.round = &input{origin: store.DiskFile(path)}, nil
		w.session.add(in)
	} else if _, pending := w.edited[in]; !pending {
		w.edited[in] = in.file
	}
	in.file, in.size, in.Tree, in.isDraft = file, int64(len(text)), nil, false
	return nil
}

// Edit is Put for a file that is being typed, with the caret as parser.ParseDraft takes it.
// Its syntax errors are reported as ever, but do not prevent checking it or any other file.
func (w *Workspace) Edit(path string, text []byte, caret source.Pos) error {
	if err := w.Put(path, text); err != nil {
		return err
	}
	in := w.input(path)
	in.isDraft, in.caret = true, caret
	return nil
}

// Remove takes a source file away, if it is one.
func (w *Workspace) Remove(path string) {
	if in, s := w.input(path), w.session; in != nil {
		delete(s.known, s.absolute(path))
		delete(w.edited, in)
		s.inputs = slices.DeleteFunc(s.inputs, func(other *input) bool { return other == in })
		w.round = nil
	}
}

func (w *Workspace) input(path string) *input { return w.session.known[w.session.absolute(path)] }

// Check checks one file, whether or not it was checked before.
func (w *Workspace) Check(path string) (*CheckedFile, error) {
	in := w.input(path)
	if in == nil {
		return nil, fmt.Errorf("%s is not a source of the workspace", path)
	}
	if _, pending := w.edited[in]; !pending && w.round != nil {
		w.edited[in] = in.file // which gives it new jobs, and an Info
	}
	in.wantsInfo = true
	defer func() { in.wantsInfo = false }()
	var units []*typed.Unit
	r, err := w.settle(func() []*input { return []*input{in} }, &units)
	if err != nil {
		return nil, err
	}
	file := &CheckedFile{Tree: in.writtenTree(), Program: r.program, Diagnostics: slices.Concat([]*diag.List{in.syntax}, in.lombokFindings())}
	if r.finder != nil {
		isElsewhere := func(l *diag.List) bool { return l.File != in.file }
		file.Diagnostics = append(file.Diagnostics, slices.DeleteFunc(slices.Clone(r.finder.Diagnostics()), isElsewhere)...)
	}
	if r.program != nil {
		if file.Info = r.program.InfoOf(in.file); file.Tree != in.Tree {
			file.Info.Transfer(file.Tree)
		}
		file.Units, file.Diagnostics = units, slices.Concat(file.Diagnostics, w.findings(in))
	}
	return file, nil
}

// Diagnostics checks the files that need it, and returns what Analyze would find in all of them,
// for a diag.Printer to select from. It leaves out the warnings about the class files of libraries,
// and the error for a damaged one stays until a declaration changes.
func (w *Workspace) Diagnostics() ([]*diag.List, error) {
	s := w.session
	r, err := w.settle(func() []*input { return s.inputs }, nil)
	if err != nil {
		return nil, err
	}
	lists := []*diag.List{s.general}
	if r.finder != nil {
		lists = append(lists, r.finder.Faults())
	}
	for _, in := range s.inputs {
		lists = append(lists, in.syntax)
	}
	lists = append(lists, s.lombokFindings()...)
	if r.finder != nil {
		lists = append(lists, r.finder.Diagnostics()...)
	}
	if r.program != nil {
		lists = append(lists, r.program.Diagnostics()...)
		for _, in := range s.inputs {
			lists = append(lists, w.checked[in]...)
		}
	}
	return lists, nil
}

// findings returns what declaring and checking have found in a file so far.
func (w *Workspace) findings(in *input) []*diag.List {
	return append([]*diag.List{w.round.program.DiagnosticsOf(in.file)}, w.checked[in]...)
}

// settle brings the findings of some files up to date, and starts again whenever that wants a source
// from a path. If units is not nil, it is set to those of the jobs that were run.
func (w *Workspace) settle(files func() []*input, units *[]*typed.Unit) (r *round, err error) {
	for s := w.session; ; w.round = nil {
		err = guarded(func() (err error) {
			if r, err = w.declare(files()); err == nil && r.program != nil && !s.wantsMore(r) {
				err = w.check(files(), units)
			}
			return err
		})
		if err != nil {
			w.round, w.finder = nil, nil // a panic may have left any symbol half made
			return nil, err
		}
		if !s.wantsMore(r) {
			return r, nil
		}
		s.addWanted(r)
	}
}

// declare returns a round with the current text of all sources, in which no finding in files is outdated.
func (w *Workspace) declare(files []*input) (*round, error) {
	s := w.session
	if s.Failed() { // the options or the paths are bad
		return &round{}, nil
	}
	if w.round != nil {
		sound := true
		for in := range w.edited {
			if in.Tree == nil {
				s.parseOne(in)
			}
			sound = sound && in.canBeChecked()
		}
		if !sound {
			return &round{}, nil // the program waits for the files to parse again
		}
		if w.redeclareEdited() && w.redeclareOutdated(files) {
			return w.round, nil
		}
	}
	w.round = nil
	clear(w.edited)
	clear(w.checked)
	wantsInfo := func(file *source.File) bool {
		in := w.input(file.Path)
		return in != nil && in.wantsInfo
	}
	r, err := s.declare(check.Config{KeepTrees: true, WantsInfo: wantsInfo}, w.finder)
	if r.finder != nil {
		w.finder = r.finder
	}
	if r.program != nil {
		w.round = r
	}
	return r, err
}

// redeclareEdited gives the program the edited files, and reports whether it could take them all.
func (w *Workspace) redeclareEdited() bool {
	for in, old := range w.edited {
		if !w.redeclare(in, old) {
			return false
		}
	}
	clear(w.edited)
	return true
}

// redeclareOutdated declares again those of files in which a diagnostic points at
// a place in an earlier version of another file. It reports whether it could.
func (w *Workspace) redeclareOutdated(files []*input) bool {
	isOutdated := func(related diag.Related) bool { return w.round.homes[related.File].input == nil }
	pointsBack := func(d *diag.Diagnostic) bool { return slices.ContainsFunc(d.Related, isOutdated) }
	hasOutdated := func(l *diag.List) bool { return slices.ContainsFunc(l.Items, pointsBack) }
	for _, in := range files {
		if slices.ContainsFunc(w.findings(in), hasOutdated) && !w.redeclare(in, in.file) {
			return false
		}
	}
	return true
}

// redeclare replaces the version old of a file by its current one, if no other file can tell.
func (w *Workspace) redeclare(in *input, old *source.File) bool {
	if !w.round.program.Redeclare(old, in.Tree) {
		return false
	}
	place := w.round.homes[old]
	delete(w.round.homes, old)
	w.round.homes[in.file] = place
	delete(w.checked, in)
	return true
}

// check runs the jobs of those of files that are not checked. If units is not nil, it is set to their trees.
func (w *Workspace) check(files []*input, units *[]*typed.Unit) error {
	program := w.round.program
	var jobs []*check.Job
	for _, in := range files {
		if w.checked[in] == nil {
			jobs = append(jobs, program.JobsOf(in.file)...)
		}
	}
	found := make([]*diag.List, len(jobs))
	if units != nil {
		*units = make([]*typed.Unit, len(jobs))
	}
	p := parallel.Each(len(jobs), w.session.workers, func() func(int) {
		worker := program.NewWorker()
		return func(i int) {
			unit, diags := worker.Check(jobs[i])
			if found[i] = diags; units != nil {
				(*units)[i] = unit
			}
		}
	})
	if p != nil {
		job := jobs[p.Task]
		return &internalError{job.File.Path + ":" + strconv.Itoa(job.File.Line(job.Pos)), p}
	}
	for i, job := range jobs {
		in := w.round.homes[job.File].input
		w.checked[in] = append(w.checked[in], found[i])
	}
	return nil
}

// guarded runs f, and returns a panic in it as an error.
func guarded(f func() error) (err error) {
	if p := parallel.Guard(func() { err = f() }); p != nil {
		return &internalError{panic: p}
	}
	return err
}

package driver

import (
	"errors"
	"fmt"
	"slices"

	"elvisc/check"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
	"elvisc/runtime/jdk"
	"elvisc/runtime/store"
)

// This file has what an editor needs of a Workspace beyond one file's trees:
// to share sources among several, to check them a few at a time, and to list what is visible.

// Version returns elvisc's own version.
func Version() string { return ownVersion() }

// IsInternal reports whether an error is a fault of elvisc's own.
func IsInternal(err error) bool {
	_, ok := errors.AsType[*internalError](err)
	return ok
}

// A Draft is a parsed source that can be checked in spite of syntax errors. Any number of workspaces may have it.
type Draft struct{ in input }

// Tree returns the syntax of d, as it is written.
func (d *Draft) Tree() *syntax.File { return d.in.writtenTree() }

// HasSyntaxErrors reports whether the text of d is not Java.
func (d *Draft) HasSyntaxErrors() bool { return d.in.syntax.Errors > 0 }

// Parse parses a file in the language of w, as Edit would, but does not add it. It may be called concurrently.
func (w *Workspace) Parse(file *source.File, caret source.Pos) *Draft {
	d := &Draft{input{origin: store.DiskFile(file.Path), size: int64(len(file.Text)), file: file, isDraft: true, caret: caret}}
	w.session.parseOne(&d.in)
	d.in.writtenTree() // before it is copied, so that all have the same
	return d
}

// Take is Edit for a file that is parsed already.
func (w *Workspace) Take(d *Draft) {
	taken := d.in
	if taken.delegates() != nil { // declaring changes such a tree, so each workspace needs its own
		w.session.parseOne(&taken)
		taken.written = d.in.written
	}
	in := w.input(d.in.file.Path)
	if in == nil {
		in, w.round = &taken, nil
		w.session.add(in)
		return
	}
	if _, pending := w.edited[in]; !pending {
		w.edited[in] = in.file
	}
	implicit, module := in.Implicit, in.Module
	*in = taken
	in.Implicit, in.Module = implicit, module
}

// MendFound makes a draft of each source from a path that has a syntax error, and reports whether there was one.
func (w *Workspace) MendFound() (found bool) {
	for _, in := range w.session.inputs {
		if in.Implicit && in.syntax != nil && !in.canBeChecked() {
			if in.file == nil { // it cannot be read
				in.file = &source.File{Path: in.origin.Path()}
			}
			in.isDraft, in.caret, in.Tree, w.round, found = true, source.NoPos, nil, nil, true
		}
	}
	return found
}

// Forget lets go of all symbols and findings. They are made again when they are needed.
func (w *Workspace) Forget() {
	w.round, w.finder = nil, nil
	clear(w.edited)
	clear(w.checked)
}

// JDK returns the JDK that w compiles with.
func (w *Workspace) JDK() *jdk.JDK { return w.session.JDK }

// Findings checks those of some files that need it, and returns the program and what is known of each.
// With no files it only declares. The program is nil where that of a CheckedFile would be.
func (w *Workspace) Findings(paths ...string) (*check.Program, [][]*diag.List, error) {
	files := make([]*input, len(paths))
	for i, path := range paths {
		if files[i] = w.input(path); files[i] == nil {
			return nil, nil, fmt.Errorf("%s is not a source of the workspace", path)
		}
	}
	r, err := w.settle(func() []*input { return files }, nil)
	if err != nil {
		return nil, nil, err
	}
	found := make([][]*diag.List, len(files))
	for i, in := range files {
		found[i] = append([]*diag.List{in.syntax}, in.lombokFindings()...)
		if r.finder != nil {
			isElsewhere := func(l *diag.List) bool { return l.File != in.file }
			found[i] = append(found[i], slices.DeleteFunc(slices.Clone(r.finder.Diagnostics()), isElsewhere)...)
		}
		if r.program != nil {
			found[i] = append(found[i], w.findings(in)...)
		}
	}
	return r.program, found, nil
}

// Faults returns the errors that have no place in a source: those of the paths, the module graph, class files and lombok.config.
func (w *Workspace) Faults() []*diag.Diagnostic {
	lists := []*diag.List{w.session.general}
	if w.finder != nil {
		lists = append(append(lists, w.finder.Faults()), w.finder.Diagnostics()...)
	}
	var faults []*diag.Diagnostic
	for _, l := range lists {
		for _, d := range l.Items {
			if d.File == nil && d.Code.Severity == diag.Error {
				faults = append(faults, d)
			}
		}
	}
	for _, l := range w.session.lombokFaults() {
		for _, d := range l.Items {
			faults = append(faults, &diag.Diagnostic{Code: d.Code, Pos: source.NoPos, Message: l.File.Path + ": " + d.Message})
		}
	}
	return faults
}

// Shown returns those diagnostics of one file that the options let a user see, however many they are.
func (w *Workspace) Shown(lists []*diag.List) []*diag.Diagnostic {
	printer := w.session.printer()
	printer.MaxErrors, printer.MaxWarnings = 0, 0
	return slices.DeleteFunc(printer.Select(lists).Diagnostics, func(d *diag.Diagnostic) bool { return d.File == nil })
}

// ModuleOf returns the module of a source in the latest program, or nil.
func (w *Workspace) ModuleOf(file *source.File) *types.Module {
	if w.round == nil {
		return nil
	}
	return w.round.homes[file].module
}

// VisiblePackages returns the packages that code in a module of the latest program can name.
func (w *Workspace) VisiblePackages(from *types.Module) []*types.Package {
	return w.finder.VisiblePackages(from)
}

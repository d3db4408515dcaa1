package driver

import (
	"slices"
	"sync"

	"elvisc/check"
	"elvisc/check/typed"
	"elvisc/cmd/internal/processing"
	"elvisc/cmd/internal/rewrite"
	"elvisc/cmd/internal/rewrite/plain"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// processAndAnalyze runs the processors, and leaves javac analysing the desugared sources.
//
// That is one task, as in javac, unless a file with operators needs a generated class: it cannot be
// desugared before the processors have run. Then a second task follows theirs.
func (s *Session) processAndAnalyze(task *processing.Task) error {
	h := &s.hosted
	edits, complete := s.desugared()
	if complete {
		task.Analyzes, task.Plain = true, edits
	} else if !task.Processes {
		return nil // the compilation will find the same errors
	}
	run := h.javac.Run(task)
	if task.Processes {
		if err := s.awaitProcessors(run); err != nil || s.stoppedByProcessors() {
			return err
		}
	}
	if complete {
		h.analysis = run
		return nil
	}
	run.Analyzed()
	if edits, complete = s.desugared(); !complete || s.Options.Proc == "only" {
		return nil
	}
	// The processors run again if one of them listens, or if javac would not find the classes that they make.
	isClass := func(g processing.Generated) bool { return g.IsClass }
	second := &processing.Task{
		Sources: slices.Clone(task.Sources), Needs: task.Needs, Analyzes: true, Repeats: true, Plain: edits,
		Processes: task.Needs.Listeners || slices.ContainsFunc(h.processed.Generated, isClass),
	}
	second.Sources = slices.DeleteFunc(second.Sources, func(s processing.Source) bool { return s.Implicit })
	for _, in := range s.inputs {
		if in.Generated && !second.Processes {
			second.Sources = append(second.Sources, processing.Source{Tree: in.Tree, Lombok: in.expansion, Module: in.Module})
		}
	}
	h.analysis = h.javac.Run(second)
	return nil
}

// desugared checks the program, and returns by absolute path the edits that make plain Java of each file with
// operators, or nil if there is none. They are complete unless such a file has an error. It reports nothing.
func (s *Session) desugared() (edits map[string][]rewrite.Edit, complete bool) {
	if s.parse() != nil {
		return nil, false
	}
	trees := map[*input]*syntax.File{}
	for _, in := range s.inputs {
		trees[in] = in.Tree
	}
	d := &desugaring{}
	find := func() {
		d.files = map[*source.File]*desugaredFile{}
		for _, in := range s.inputs {
			if in.Tree != nil {
				trees[in] = in.Tree
			}
			if tree := trees[in]; tree != nil && processing.HasOperators(tree) {
				d.files[in.file] = &desugaredFile{left: len(tree.Classes)}
			}
		}
	}
	find()
	var program *check.Program
	_, err := s.settle(&Analysis{
		Start: func(p *check.Program) { program = p; find() },
		Record: func(file *source.File, written syntax.Expr, checked typed.Expr) {
			if f := d.files[file]; f != nil {
				f.Record(written, checked)
			}
		},
		NewVisitor: func() func(Unit, *diag.List) {
			return func(unit Unit, _ *diag.List) { d.visit(unit, program) }
		},
	})
	for in, tree := range trees { // which the compilation would otherwise parse again
		in.Tree = tree
	}
	if program == nil {
		find() // for the files that were found meanwhile
	}
	for file, f := range d.files {
		if f.left > 0 {
			return nil, false
		}
		if edits == nil {
			edits = map[string][]rewrite.Edit{}
		}
		edits[s.absolute(file.Path)] = f.Edits()
	}
	return edits, err == nil
}

// A desugaring holds the files with operators while their classes are checked.
type desugaring struct {
	files map[*source.File]*desugaredFile
	mu    sync.Mutex
}

type desugaredFile struct {
	rewrite.File
	left int // of its classes
}

func (d *desugaring) visit(unit Unit, program *check.Program) {
	if f := d.files[unit.File]; f != nil && unit.Class != nil {
		f.EditClass(unit.Unit, program.Universe, plain.Edits)
		d.mu.Lock()
		defer d.mu.Unlock()
		f.left--
	}
}

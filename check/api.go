// Package check turns syntax trees into checked trees. Declare enters the
// classes of all files and resolves their headers and members. After that the
// symbols are read-only, and any number of Workers check the bodies, one
// top-level class at a time. It assumes that the files had no syntax error.
package check

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/lang"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// Config is what stays the same throughout a compilation.
type Config struct {
	Finder  types.Finder
	Level   lang.Level
	Lints   diag.Lints
	Workers int // how many goroutines Declare may use

	// Record, if set, is given the checked form of each expression, once its
	// top-level class is checked. Workers call it concurrently.
	Record func(*source.File, syntax.Expr, typed.Expr)
}

// A Source is a parsed file and the module that it belongs to.
type Source struct {
	Tree   *syntax.File
	Module *types.Module
}

// A Program is a set of files whose classes are declared.
type Program struct {
	Universe *types.Universe
}

// A Job is a top-level class, a package-info or a module-info.
type Job struct {
	File *source.File
	Size int // bytes of source, as a measure of the work
}

// A Worker checks jobs, one at a time.
type Worker struct{}

// Declare enters and resolves the declarations of sources.
func Declare(config *Config, sources []Source) *Program { return &Program{} }

// Diagnostics returns what Declare found, in the order of the files. Jobs may
// be checked even if it found errors.
func (p *Program) Diagnostics() []*diag.List { return nil }

// Jobs returns the jobs, in source order.
func (p *Program) Jobs() []*Job { return nil }

// NewWorker returns a worker for one goroutine.
func (p *Program) NewWorker() *Worker { return &Worker{} }

// Check checks a job and analyses its flow. The unit may be lowered only if
// neither this list nor Declare has an error.
func (w *Worker) Check(job *Job) (*typed.Unit, *diag.List) { return nil, &diag.List{File: job.File} }

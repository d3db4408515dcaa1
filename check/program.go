package check

import (
	"elvisc/check/body"
	"elvisc/check/declare"
	"elvisc/check/notes"
	"elvisc/check/scope"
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
	// ParameterNames: the class files will have them (-parameters).
	ParameterNames bool
	// KeepTrees: the syntax of a job and its checked tree outlast its check, and files can be redeclared.
	KeepTrees bool
	// SkipsNullness: -Xlint:nullness is not carried out, and so asks the Finder for nothing.
	SkipsNullness bool

	// WantsInfo, if set, says for which files the program keeps an Info; see Program.InfoOf.
	WantsInfo func(*source.File) bool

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

	config  *Config
	shared  *scope.Program
	options *body.Options
	files   []*scope.File
	jobs    []*Job
	kept    map[*source.File]keptFile // nil without Config.KeepTrees
}

// A Job is a top-level class, a package-info or a module-info.
type Job struct {
	File *source.File
	Pos  source.Pos
	Size int // bytes of source, as a measure of the work

	file  *scope.File
	class *scope.Class
}

// A Worker checks jobs, one at a time.
type Worker struct {
	checker   *body.Checker
	keepTrees bool
}

// Declare enters and resolves the declarations of sources.
func Declare(config *Config, sources []Source) *Program {
	p := &Program{
		config: config,
		shared: &scope.Program{
			Finder: config.Finder, Level: config.Level, Lints: config.Lints, RecordsExprs: config.Record != nil,
			Classes: make(map[*types.Class]*scope.Class, 2*len(sources)), Binaries: make(map[scope.BinaryName]bool, 2*len(sources)),
		},
		options: &body.Options{
			ParameterNames: config.ParameterNames, KeepUnits: config.KeepTrees || config.WantsInfo != nil,
			SkipsNullness: config.SkipsNullness, Record: config.Record,
		},
	}
	if config.KeepTrees {
		p.kept = make(map[*source.File]keptFile, len(sources))
	}
	for i, s := range sources {
		f, jobs := p.enter(s, nil)
		if config.KeepTrees {
			p.kept[s.Tree.Source] = keptFile{s.Tree, i, len(p.jobs), len(p.jobs) + len(jobs)}
		}
		p.files, p.jobs = append(p.files, f), append(p.jobs, jobs...)
	}
	p.Universe = types.NewUniverse(config.Finder)
	p.shared.Universe = p.Universe
	p.declare(p.files)
	return p
}

// enter makes the symbols of a file's classes, and returns the file with its jobs. If it takes
// the place of another version, former is that.
func (p *Program) enter(s Source, former *scope.File) (f *scope.File, jobs []*Job) {
	f = declare.EnterFile(p.shared, s.Tree, s.Module, former)
	if p.config.WantsInfo != nil && p.config.WantsInfo(s.Tree.Source) {
		f.Notes, f.Ranges = notes.New(s.Tree), &scope.Ranges{}
	}
	if f.PackageInfo != nil || f.ModuleDecl != nil {
		jobs = append(jobs, &Job{File: s.Tree.Source, file: f})
	}
	for _, class := range f.Top {
		d := class.Decl
		jobs = append(jobs, &Job{File: s.Tree.Source, Pos: d.At, Size: int(d.End - d.Start), file: f, class: class})
	}
	return f, jobs
}

// declare resolves the declarations of files whose classes are entered.
func (p *Program) declare(files []*scope.File) {
	declare.Team{Program: p.shared, Size: p.config.Workers, NewMember: func() *declare.Declarer {
		_, declarer := body.NewChecker(p.shared, p.options)
		return declarer
	}}.Declare(files)
}

// Diagnostics returns what Declare found, in the order of the files. Jobs may
// be checked even if it found errors.
func (p *Program) Diagnostics() []*diag.List {
	lists := make([]*diag.List, len(p.files))
	for i, f := range p.files {
		lists[i] = &f.Diags
	}
	return lists
}

// Jobs returns the jobs, in source order.
func (p *Program) Jobs() []*Job { return p.jobs }

// UsesPreview reports whether a file depends on a preview feature or API, which its class
// files must then say (JVMS 4.1). That is known once all its jobs are checked.
func (j *Job) UsesPreview() bool { return j.file.UsesPreview.Load() }

// NewWorker returns a worker for one goroutine.
func (p *Program) NewWorker() *Worker {
	checker, _ := body.NewChecker(p.shared, p.options)
	return &Worker{checker, p.config.KeepTrees}
}

// Check checks a job and analyses its flow. The unit may be lowered only if
// neither this list nor Declare has an error. A job can be checked once; Redeclare
// gives a file new ones. Unless Config.Record or Config.KeepTrees is set, the unit lasts only
// until the next call.
func (w *Worker) Check(job *Job) (*typed.Unit, *diag.List) {
	diags := &diag.List{File: job.File}
	unit := w.checker.Check(job.file, job.class, diags)
	if job.class != nil && !w.keepTrees {
		job.class.ReleaseSyntax()
	}
	return unit, diags
}

// Pos returns where the worker last was, for the report of a fault.
func (w *Worker) Pos() source.Pos { return w.checker.Pos() }

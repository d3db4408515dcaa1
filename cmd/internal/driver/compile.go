package driver

import (
	"errors"
	"path"
	"path/filepath"
	"slices"

	"elvisc/check"
	"elvisc/check/lint"
	"elvisc/classfile"
	"elvisc/cmd/internal/output"
	"elvisc/desugar"
	"elvisc/desugar/emit"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/runtime/store"
)

// A product is the files that one job makes.
type product struct {
	classes []output.File
	headers []header
	outline *desugar.Outline // nil unless the job is a class
}

// Compile does what javac does: it runs the annotation processors, compiles,
// and writes the classes if there is no error.
func (s *Session) Compile() error {
	resources, err := s.process()
	if err != nil || s.stoppedByProcessors() {
		return err
	}
	var products []product
	if s.Options.Proc != "only" {
		products, err = s.produceRest()
	}
	if err == nil {
		err = s.concludeHosted()
	}
	if err != nil || s.Failed() {
		return err
	}
	s.write(append(products, product{classes: resources}))
	return nil
}

// produce checks and lowers the sources, and returns what each job makes.
func (s *Session) produce() (products []product, err error) {
	var program *check.Program
	s.parsesOutlines = !lint.ChecksLayout(s.Options.Lints)
	err = s.Analyze(Analysis{
		Start: func(p *check.Program) { program, products = p, make([]product, len(p.Jobs())) },
		NewVisitor: func() func(Unit, *diag.List) {
			lower := s.newLowerer(program, nil)
			return func(unit Unit, diags *diag.List) {
				if s.yieldsClasses(unit) {
					products[unit.index] = lower(unit, diags)
				}
			}
		},
	})
	if err == nil && !s.Failed() {
		err = s.repeatBridges(products)
		s.lists = append(s.lists, headerClashes(products)...)
	}
	for i, p := range products {
		if program.Jobs()[i].UsesPreview() {
			for _, class := range p.classes {
				classfile.MarkPreview(class.Data)
			}
		}
	}
	return products, err
}

// yieldsClasses reports whether javac writes the classes of a unit. Where it runs
// processors, Lombok among them, it writes none for a module that it has found on a path.
func (s *Session) yieldsClasses(unit Unit) bool {
	processes := s.lombok != nil || s.hosted.found != nil && s.hosted.found.Processes()
	isProcessedModule := processes && filepath.Base(unit.File.Path) == "module-info.java"
	return !unit.implicit || !s.Options.NoImplicit && !isProcessedModule
}

// classFile returns the place of a class with a binary name.
func (s *Session) classFile(unit Unit, binary string, data []byte) output.File {
	o := s.Options
	switch name := binary + ".class"; {
	case o.Output == "" && unit.onDisk:
		return output.File{Root: filepath.Dir(unit.File.Path), Name: path.Base(name), Data: data}
	case o.Output == "":
		return output.File{Root: ".", Name: path.Base(name), Data: data}
	default:
		return output.File{Root: o.Output, Name: s.inModule(unit, name), Data: data}
	}
}

// inModule puts a file in its module's folder, where several modules are compiled.
func (s *Session) inModule(unit Unit, name string) string {
	if s.paths.ModuleSources == nil {
		return name
	}
	return store.Join(unit.module.Name, name)
}

// write writes the products, unless -Werror forbids it.
func (s *Session) write(products []product) {
	var classes, headers []output.File
	count := 0
	for _, p := range products {
		count += len(p.classes) + len(p.headers)
	}
	classes = slices.Grow(classes, count)
	for _, p := range products {
		classes = append(classes, p.classes...)
		for _, h := range p.headers {
			headers = append(headers, h.file)
		}
	}
	if s.Options.Lints.Wants(diag.OutputFileClash) && !s.Options.WritesJar() {
		for _, path := range output.Clashes(slices.Concat(classes, headers)) {
			s.general.Report(diag.OutputFileClash, source.NoPos, path)
		}
	}
	if s.failsOnWarnings() {
		return
	}
	s.progress.phase("writing", 0)
	s.close() // Windows cannot replace a jar that is mapped
	var err error
	if s.Options.WritesJar() {
		err = errors.Join(output.WriteJar(s.Options.Output, classes, s.workers), output.Write(headers, s.workers))
	} else {
		err = output.Write(append(classes, headers...), s.workers)
	}
	s.reportWrite(err)
	s.clock.lap("write")
}

func (s *Session) reportWrite(err error) {
	if err != nil {
		fault := store.Fail(s.Options.Output, err)
		s.general.Report(diag.CannotWrite, source.NoPos, fault.Path, fault.Err.Error())
	}
}

// newLowerer returns the function with which one goroutine turns units into files.
func (s *Session) newLowerer(program *check.Program, order desugar.BridgeOrder) func(Unit, *diag.List) product {
	o := s.Options
	config := &desugar.Config{
		Universe: program.Universe, Target: o.Target,
		Lines: o.Debug.Lines, Vars: o.Debug.Vars, SourceFile: o.Debug.Source,
		Parameters: o.Parameters, BridgeOrder: order, Lombok: s.lombok != nil,
	}
	switch o.StringConcat {
	case "inline":
		config.Concat = emit.Inline
	case "indy":
		config.Concat = emit.Indy
	}
	switch o.PackageInfo {
	case "always":
		config.PackageInfo = desugar.Always
	case "nonempty":
		config.PackageInfo = desugar.IfRetained
	}
	worker := desugar.NewWorker(config)
	return func(unit Unit, diags *diag.List) product {
		made := product{headers: s.headers(unit)}
		for _, class := range worker.Lower(unit.Unit, diags) {
			made.classes = append(made.classes, s.classFile(unit, class.Name, class.Bytes))
		}
		if unit.Class != nil {
			made.outline = worker.Outline()
		}
		return made
	}
}

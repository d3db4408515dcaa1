package driver

import (
	"cmp"
	"slices"
	"strings"

	"elvisc/check"
	"elvisc/cmd/internal/output"
	"elvisc/cmd/internal/processing"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// hosted is the part of a compilation that runs in the JDK's javac.
type hosted struct {
	found     *processing.Found
	javac     *processing.Javac // nil if no JVM was started
	processed *processing.Report
	relayed   int             // how many of the session's lists there were after that report
	analysis  *processing.Run // nil unless javac analyses beside the compilation
	ahead     *ahead          // what was compiled while the processors ran
	status    int             // javac's, if it crashed or was ended
}

// close ends the JVM.
func (h *hosted) close() {
	if h.javac != nil {
		h.javac.Close()
		h.javac = nil
	}
}

// process runs the annotation processors, if there are any, and adds the sources that they generate to
// the inputs. It returns what else they made for a jar. It leaves any plugins running, for concludeHosted.
func (s *Session) process() (resources []output.File, err error) {
	o := s.Options
	found := processing.Find(o, s.JDK.Feature, s.paths.ClassPath, &s.opener)
	s.hosted.found = found
	switch {
	case found.Processes():
	case len(o.ClassNames) > 0:
		s.general.Report(diag.ClassNamesWithoutProcessing, source.NoPos, strings.Join(o.ClassNames, ","))
		return nil, nil
	case o.Proc == "only" && s.lombok != nil:
		return nil, s.keep(s.declareAll())
	case o.Proc == "only":
		s.general.Report(diag.NoProcessors, source.NoPos)
		return nil, nil
	case !found.Plugins:
		return nil, nil
	}
	if err := s.runHosted(); err != nil || s.hosted.processed == nil {
		return nil, err
	}
	if resources, err = s.hosted.javac.ForJar(); s.hosted.analysis == nil {
		s.hosted.javac.Dismiss()
	}
	return resources, err
}

// runHosted starts the JVM as soon as it is known to be needed, and gives it the sources once they are declared.
func (s *Session) runHosted() error {
	o, found := s.Options, s.hosted.found
	needed := !found.IsChoosy(o)
	if !needed {
		if err := s.parse(); err != nil {
			return err
		}
		needed = slices.ContainsFunc(s.inputs, func(in *input) bool { return in.Tree != nil && found.SeemsUsedBy(in.Tree) })
	}
	if needed {
		if err := s.startJavac(); err != nil {
			return err
		}
	}
	r, err := s.declareAll()
	if r.finder == nil || err != nil {
		return s.keep(r, err)
	}
	task := &processing.Task{Sources: s.sourcesOf(r), Processes: found.Processes()}
	if task.Census = processing.TakeCensus(task.Sources); !needed {
		if r.program != nil && !found.Calls(o, task.Census) {
			return nil
		}
		if err := s.startJavac(); err != nil {
			return err
		}
	}
	if task.Needs = found.Needs(o); task.Needs.Analysis {
		return s.processAndAnalyze(task)
	}
	run := s.hosted.javac.Run(task)
	if !o.NoShortCuts && o.Proc != "only" {
		s.hosted.ahead = s.compileAhead(r)
	}
	return s.awaitProcessors(run)
}

func (s *Session) startJavac() (err error) {
	s.progress.stop() // the JVM prints to the same terminal
	s.hosted.javac, err = processing.Start(s.Options, s.JDK, s.hosted.found, s.stdout, s.stderr)
	s.clock.lap("start javac")
	return err
}

// declareAll declares the inputs, with the sources that their declarations need from the paths.
func (s *Session) declareAll() (*round, error) {
	for {
		r, err := s.declare(check.Config{}, nil)
		if err != nil || !s.wantsMore(r) {
			return r, err
		}
		s.addWanted(r)
	}
}

// sourcesOf describes the inputs of a round. That has no program if the module graph has an error, which
// may be an exported package that is yet to be generated; all the sources are faulty then.
func (s *Session) sourcesOf(r *round) []processing.Source {
	sources := make([]processing.Source, len(s.inputs))
	var faults []*diag.List
	if r.program != nil {
		faults = r.program.Diagnostics()
	}
	for i, in := range s.inputs {
		module := r.finder.ModuleOf(i)
		sources[i] = processing.Source{Tree: in.Tree, Lombok: in.expansion, Module: module.Name, Implicit: in.Implicit, Faulty: faults == nil || faults[i].Errors > 0}
		if in.Tree.Module != nil || faults == nil {
			continue
		}
		sources[i].Package = r.finder.DeclarePackage(module, packageName(in.Tree))
		for _, decl := range in.Tree.Classes {
			if c := sources[i].Package.Contents.Class(decl.Name); c != nil {
				sources[i].Classes = append(sources[i].Classes, c)
			}
		}
	}
	return sources
}

func packageName(tree *syntax.File) name.Name {
	if tree.Package == nil {
		return 0
	}
	return name.Of(syntax.Dotted(tree.Package.Name))
}

// awaitProcessors waits for the end of annotation processing, and takes over what it said and made.
func (s *Session) awaitProcessors(run *processing.Run) error {
	report := run.Processed()
	s.clock.lap("process annotations")
	s.hosted.processed = report
	// Where the processors fail, javac's own errors are all that is said of the program, as we compile nothing.
	if err := s.relay(report, report.Failed() || s.Options.Proc == "only"); err != nil {
		return err
	}
	s.hosted.relayed = len(s.lists)
	s.adopt(report.Generated)
	return nil
}

// relay makes a report's messages the session's, and returns its failure.
func (s *Session) relay(report *processing.Report, withJavacs bool) error {
	s.lists = append(s.lists, report.Diagnostics(withJavacs)...)
	s.hosted.status = report.Status
	if report.Fault != nil {
		return &internalError{panic: report.Fault}
	}
	return report.Failure
}

// stoppedByProcessors reports whether javac would compile nothing after annotation processing.
func (s *Session) stoppedByProcessors() bool {
	return s.Failed() || s.hosted.processed != nil && s.hosted.processed.StoppedByWarning && s.failsOnWarnings()
}

// concludeHosted waits for the plugins, after the compilation. The errors that javac finds in the program are ours
// to report. But where it finds any in the rounds of annotation processing it stops, and so those are all that is shown.
func (s *Session) concludeHosted() error {
	h := &s.hosted
	if h.processed != nil && s.Options.Proc != "only" {
		if objections := h.processed.Objections(); objections != nil && (h.processed.Rounds > 0 || !s.Failed()) {
			s.lists = append(s.lists[:h.relayed], inOurWords(objections, s.lists[h.relayed:])...)
		}
	}
	isUnnamed := func(in *input) bool { return in.Implicit }
	if h.found.Processes() && !s.Failed() && !s.Options.Has("-implicit:") && slices.ContainsFunc(s.inputs, isUnnamed) {
		list := &diag.List{}
		list.Report(diag.UnprocessedSources, source.NoPos)
		s.lists = append(s.lists, list)
	}
	if h.analysis == nil {
		return nil
	}
	report := h.analysis.Analyzed()
	s.clock.lap("plugins")
	return s.relay(report, !s.Failed())
}

// inOurWords returns javac's errors, with ours in place of those that are on the same line.
func inOurWords(javacs, ours []*diag.List) (lists []*diag.List) {
	type line struct {
		path   string
		number int
	}
	lineOf := func(d *diag.Diagnostic) line {
		if d.File == nil || d.Pos == source.NoPos {
			return line{}
		}
		return line{d.File.Path, d.File.Line(d.Pos)}
	}
	byLine := map[line]*diag.List{}
	for _, list := range ours {
		for i := 0; list != nil && i < len(list.Items); i++ {
			if d := list.Items[i]; d.Code.Severity == diag.Error {
				same := cmp.Or(byLine[lineOf(d)], &diag.List{File: d.File})
				same.Items, same.Errors, byLine[lineOf(d)] = append(same.Items, d), same.Errors+1, same
			}
		}
	}
	for _, list := range javacs {
		if same := cmp.Or(byLine[lineOf(list.Items[0])], list); !slices.Contains(lists, same) {
			lists = append(lists, same)
		}
	}
	return lists
}

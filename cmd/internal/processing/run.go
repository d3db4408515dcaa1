package processing

import (
	"errors"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/parallel"
	"elvisc/cmd/internal/processing/host"
	"elvisc/cmd/internal/rewrite"
	"elvisc/frontend/diag"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A Task is one run of javac.
type Task struct {
	Sources []Source
	Census  Census // of Sources; not needed where all are roots
	Needs   Needs
	// Processes: the processors run. Analyzes: javac goes on to check the code, with the plugins.
	Processes, Analyzes bool
	// Repeats: an earlier task has run the processors, so what they write and say again is dropped.
	Repeats bool
	// Plain has, by absolute path, the edits that desugar each source with operators. It is nil if there is none.
	Plain map[string][]rewrite.Edit
}

// A Generated is a source or a class that a processor has made.
type Generated struct {
	Path    string
	Data    []byte
	IsClass bool
	Name    string // the binary name of its class, with dots
	Module  string // if javac compiles several
}

// A Run is a Task under way.
type Run struct {
	*Task
	javac    *Javac
	known    map[string]*Source // by absolute path
	onDemand map[*Source]bool   // the named sources that are no roots
	views    map[string]*view   // by javac's name for the file

	processing, analysis Report
	current              *Report       // one of those two
	processed, ended     chan struct{} // closed when each is complete
}

// Run begins a task. The one before it must have ended.
func (j *Javac) Run(t *Task) *Run {
	r := &Run{
		Task: t, javac: j, onDemand: map[*Source]bool{}, known: map[string]*Source{}, views: map[string]*view{},
		processed: make(chan struct{}), ended: make(chan struct{}),
	}
	j.current, r.current = r, &r.processing
	if !t.Processes || t.Repeats {
		r.beginAnalysis()
	}
	records := append(j.arguments(t), r.files()...)
	if t.Repeats {
		records = append(records, host.Record{"repeat"})
	}
	go func() {
		defer close(r.ended)
		defer r.beginAnalysis()
		if p := parallel.Guard(func() { r.serve(append(records, host.Record{"run"})) }); p != nil {
			r.current.Fault = p
		}
	}()
	return r
}

// Processed waits for the end of annotation processing.
func (r *Run) Processed() *Report {
	<-r.processed
	return &r.processing
}

// Analyzed waits for the end of the task, and returns what came after annotation processing.
func (r *Run) Analyzed() *Report {
	<-r.ended
	return &r.analysis
}

func (r *Run) beginAnalysis() {
	if r.current != &r.analysis {
		r.current = &r.analysis
		close(r.processed)
	}
}

func absolute(path string) string {
	if full, err := filepath.Abs(path); err == nil {
		return full
	}
	return path
}

// files chooses the roots, and returns the records that name the sources of the command line.
func (r *Run) files() (records []host.Record) {
	var roots []bool
	if !r.Needs.AllRoots {
		roots = r.javac.found.chooseRoots(r.javac.options, r.Sources, r.Census)
	}
	for i := range r.Sources {
		s := &r.Sources[i]
		key := absolute(s.Tree.Source.Path)
		if r.known[key] = s; s.Implicit {
			continue
		}
		role, present := "root", ""
		if roots != nil && !roots[i] {
			role, present, r.onDemand[s] = "on demand", strings.Join(r.Census[i], " "), true
		}
		records = append(records, host.Record{"file", s.Tree.Source.Path, role, s.Module, packageOf(s.Tree), classesOf(s.Tree), present})
	}
	return records
}

// formOf returns the form in which javac gets a source. javac must come upon a faulty import as we have.
func (r *Run) formOf(s *Source) form {
	return form{
		code: r.Needs.Bodies && !r.onDemand[s], imports: s.Faulty, comments: r.Needs.Comments,
		plain: r.Plain[absolute(s.Tree.Source.Path)],
	}
}

func packageOf(tree *syntax.File) string { return strings.ReplaceAll(tree.PackageFolder(), "/", ".") }

func classesOf(tree *syntax.File) string {
	var names []string
	for _, c := range tree.Classes {
		names = append(names, strings.TrimPrefix(packageOf(tree)+"."+c.Name.String(), "."))
	}
	return strings.Join(names, " ")
}

// serve sends the task, and takes the host's records until it ends.
func (r *Run) serve(task []host.Record) {
	h := r.javac.host
	h.Send(task...)
	for record := range h.Records {
		switch fields := record[1:]; record[0] {
		case "text":
			h.Send(host.Record{string(r.view(fields[0], fields[1:]).text)})
		case "declared":
			h.Send(host.Record{diag.GeneratedIsDeclared.With(fields[0], fields[1])})
		case "diagnostic":
			r.relay(fields[0], fields[1], fields[2], fields[3], fields[4])
		case "not created":
			r.current.add(message{code: diag.ProcessorError, pos: source.NoPos, text: diag.ProcessorNotCreated.With(fields[0], fields[1])})
		case "generated":
			r.adopt(Generated{IsClass: fields[0] == "CLASS", Path: fields[1], Name: fields[2], Module: fields[3]})
		case "round":
			r.current.Rounds++
		case "analyzing":
			r.beginAnalysis()
		case "refused":
			r.current.Failure = options.Usage(strings.TrimPrefix(fields[0], "error: "))
			return
		case "crashed":
			r.current.crash(fields[0] == "processor", fields[1])
			return
		case "done":
			return
		}
	}
	r.current.exit(h.Status())
}

// view returns the text for a file that javac opens. Unless that is one of the named sources, content has its bytes.
func (r *Run) view(path string, content []string) *view {
	if s := r.known[absolute(path)]; s != nil {
		r.views[path] = r.viewOfSource(s)
		return r.views[path]
	}
	o, data := r.javac.options, []byte(strings.Join(content, ""))
	file, err := source.Decode(path, data, o.Encoding)
	if err != nil {
		file = &source.File{Path: path, Text: data}
	}
	faults := &diag.List{File: file}
	if tree := parser.Parse(file, o.Source, faults); faults.Errors == 0 {
		r.views[path] = viewOf(tree, r.formOf(&Source{Tree: tree, Faulty: true})) // nothing says that it is not
	} else {
		r.views[path] = edited(file, nil)
	}
	return r.views[path]
}

func (r *Run) adopt(g Generated) {
	var err error
	if g.Data, err = os.ReadFile(g.Path); err != nil {
		r.current.Failure = errors.Join(r.current.Failure, err)
		return
	}
	delete(r.known, absolute(g.Path)) // an earlier build's file may have been found on a path
	r.current.Generated = append(r.current.Generated, g)
}

// relay adds one of javac's diagnostics to the report.
func (r *Run) relay(kind, key, path, offset, text string) {
	m := message{code: codeOf(kind, r.current == &r.analysis), text: unindented(text), pos: source.NoPos}
	if v := r.views[path]; v != nil {
		m.file = v.file
		if units, _ := strconv.Atoi(offset); units >= 0 {
			m.pos = v.position(units)
		}
	}
	said := strings.Join([]string{kind, path, strconv.Itoa(int(m.pos)), text}, "\x00")
	if r.Repeats && r.javac.said[said] {
		return
	}
	r.javac.said[said] = !r.Repeats
	m.isJavacs = r.javac.isOwn(key)
	switch {
	case key == "compiler.err.warnings.and.werror":
		r.current.StoppedByWarning = true
	case key == "compiler.warn.proc.proc-only.requested.no.procs" && r.javac.options.Proc != "only":
	case !m.isJavacs || m.code.Severity == diag.Error: // elvisc gives its own warnings and notes
		r.current.add(m)
	}
}

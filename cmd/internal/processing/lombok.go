package processing

import (
	"bytes"
	"slices"

	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/rewrite"
	"elvisc/frontend/diag"
	"elvisc/frontend/parser"
	"elvisc/runtime/searchpath"
	"elvisc/runtime/store"
)

// Lombok's processor changes javac's trees, of which elvisc has no use; frontend/lombok does its work.
// Other processors are given sources that declare the generated members. Only where javac is
// to analyse the code, for a plugin, does it get the sources as they are written, and Lombok with them.

// LombokJar returns the jar from which the javac of a JDK would run Lombok's processor, or nil.
func LombokJar(o *options.Options, jdk int, classPath store.Union, opener *searchpath.Opener) store.Store {
	var path store.Union
	switch {
	case o.Proc == "none" || o.Print || o.Processors != nil && !slices.ContainsFunc(o.Processors, isLombok):
	case o.ProcessorModulePath != nil:
		for _, m := range opener.ModulePath(o.ProcessorModulePath) {
			path = append(path, m.Store)
		}
	case o.ProcessorPath != nil:
		path = opener.ClassPath(o.ProcessorPath)
	case jdk < firstWithoutDiscovery || o.Proc != "" || o.Processors != nil:
		path = classPath
	}
	for _, element := range path {
		if file := element.Find("META-INF/services", "javax.annotation.processing.Processor"); file != nil {
			// Find reports a file that cannot be read.
			if text, _ := file.Read(); bytes.Contains(text, []byte("lombok.launch.")) {
				return element
			}
		}
	}
	return nil
}

// lombokFor returns those of Lombok's processors that javac runs in a task.
func (j *Javac) lombokFor(t *Task) []string {
	if t.Needs.Analysis {
		return j.found.Lombok
	}
	return nil
}

// viewOfSource makes the text that javac is given for one of the compilation's sources.
func (r *Run) viewOfSource(s *Source) *view {
	f := r.formOf(s)
	if s.Lombok == nil {
		return viewOf(s.Tree, f)
	}
	written := parser.Parse(s.Tree.Source, r.javac.options.Source, &diag.List{File: s.Tree.Source})
	if len(r.javac.lombokFor(r.Task)) == 0 {
		for _, e := range s.Lombok.Declarations(written) {
			f.generated = append(f.generated, rewrite.Edit(e))
		}
	}
	return viewOf(written, f)
}

// findBindings notes the path elements that make MapStruct wait until Lombok has run, which it would do for ever.
func (f *Found) findBindings(o *options.Options, opener *searchpath.Opener) {
	if len(f.Lombok) == 0 {
		return
	}
	path := o.ProcessorPath
	if path == nil {
		path = o.ClassPath
	}
	for _, element := range path {
		if file := opener.Path([]string{element}).Find("META-INF/services", "org.mapstruct.ap.spi.AstModifyingAnnotationProcessor"); file != nil {
			if text, _ := file.Read(); bytes.Contains(text, []byte("lombok.")) { // MapStruct reports a file that cannot be read
				f.bindings = append(f.bindings, element)
			}
		}
	}
}

// pathFor returns a path as javac gets it in a task.
func (j *Javac) pathFor(t *Task, path []string) string {
	isBinding := func(element string) bool {
		return len(j.lombokFor(t)) == 0 && slices.Contains(j.found.bindings, element)
	}
	return searchpath.Join(slices.DeleteFunc(slices.Clone(path), isBinding))
}

// Package processing runs annotation processors. They are Java programs written
// against the JDK's compiler, so they run in its javac -proc:only, over sources
// from which the null-safe operators have been taken out. Parsed sources go in;
// generated files and messages come out. Nothing here compiles a class.
package processing

import (
	"strings"

	"elvisc/cmd/internal/options"
	"elvisc/runtime/searchpath"
	"elvisc/runtime/store"
)

// Found says which processors a command line would run.
type Found struct{ Lombok, Others bool }

// firstWithoutDiscovery is the JDK from which on the class path is searched only on request.
const firstWithoutDiscovery = 23

// Find looks for processors as the javac of the given JDK does.
func Find(o *options.Options, jdk int, classPath store.Union, opener *searchpath.Opener) Found {
	names := o.Processors
	switch {
	case o.Print: // it is a processor of javac's own
		return Found{Others: true}
	case o.Proc == "none":
		return Found{}
	case names != nil:
	case o.ProcessorModulePath != nil:
		return Found{Others: len(opener.ModulePath(o.ProcessorModulePath)) > 0}
	case o.ProcessorPath != nil:
		names = registered(opener.ClassPath(o.ProcessorPath))
	case jdk < firstWithoutDiscovery || o.Proc != "":
		names = registered(classPath)
	}
	var found Found
	for _, name := range names {
		if strings.HasPrefix(name, "lombok.") {
			found.Lombok = true
		} else {
			found.Others = true
		}
	}
	return found
}

// registered returns the processors that the service files of a path name.
func registered(path store.Union) []string {
	var names []string
	for _, element := range path {
		file := element.Find("META-INF/services", "javax.annotation.processing.Processor")
		if file == nil {
			continue
		}
		text, err := file.Read()
		if err != nil {
			names = append(names, file.Path()) // javac will say what is wrong with it
		}
		for line := range strings.Lines(string(text)) {
			line, _, _ = strings.Cut(line, "#")
			names = append(names, strings.Fields(line)...)
		}
	}
	return names
}

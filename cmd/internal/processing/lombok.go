package processing

import (
	"bytes"
	"slices"
	"strings"

	"elvisc/cmd/internal/options"
	"elvisc/runtime/searchpath"
	"elvisc/runtime/store"
)

// LombokJar returns the jar from which the javac of a JDK would run Lombok's processor, or nil.
// That processor changes javac's trees, so it is never run; frontend/lombok does its work.
func LombokJar(o *options.Options, jdk int, classPath store.Union, opener *searchpath.Opener) store.Store {
	isLomboks := func(processor string) bool { return strings.HasPrefix(processor, "lombok.") }
	var path store.Union
	switch {
	case o.Proc == "none" || o.Print || o.Processors != nil && !slices.ContainsFunc(o.Processors, isLomboks):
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

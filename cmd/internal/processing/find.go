// Package processing runs annotation processors, plugins and doclint. They are Java
// programs written against the JDK's compiler, so they run in its javac, which package
// host drives. Parsed sources go in; generated files and messages come out. javac
// compiles no class.
//
// find.go decides which of them run, roots.go which files are javac's roots, and view.go
// what text javac is given for a file.
package processing

import (
	"slices"
	"strings"

	"elvisc/classfile/reader"
	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/processing/probe"
	"elvisc/runtime/searchpath"
	"elvisc/runtime/store"
)

// Found says what a command line would run in javac.
type Found struct {
	// Lombok has those of its processors that javac would run. They are not in Processors.
	Lombok []string
	// Processors are those that the host runs, in javac's order.
	Processors []probe.Processor
	// Opaque: there is more than Processors says, which only javac can find or refuse.
	Opaque bool
	// Plugins: a plugin or doclint is to analyse the sources.
	Plugins bool

	path     *probe.Path
	bindings []string // see findBindings
}

// Processes reports whether there is any annotation processing.
func (f *Found) Processes() bool { return f.Opaque || len(f.Processors) > 0 }

const (
	processorService = "javax.annotation.processing.Processor"
	pluginService    = "com.sun.source.util.Plugin"

	// firstWithoutDiscovery is the JDK from which on the class path is searched only on request.
	firstWithoutDiscovery = 23
)

// Find looks for processors and plugins as the javac of the given JDK does.
func Find(o *options.Options, jdk int, classPath store.Union, opener *searchpath.Opener) *Found {
	stores, modules := classPath, opener.ModulePath(o.ProcessorModulePath)
	if o.ProcessorModulePath != nil {
		stores = nil
		for _, m := range modules {
			stores = append(stores, m.Store)
		}
	} else if o.ProcessorPath != nil {
		stores = opener.ClassPath(o.ProcessorPath)
	}
	f := &Found{path: probe.NewPath(stores)}
	providers := func(service string) ([]string, bool) {
		if o.ProcessorModulePath != nil {
			return provided(modules, service)
		}
		return f.path.Providers(service)
	}
	plugins, _ := providers(pluginService)
	f.Plugins = o.Has("-Xplugin:") || o.ChecksComments() && o.Proc != "only" || slices.ContainsFunc(plugins, f.path.StartsItself)

	names := o.Processors
	switch {
	case o.Print: // it is a processor of javac's own
		f.Opaque = true
		return f
	case o.Proc == "none":
		return f
	case names != nil:
	case o.ProcessorPath != nil || o.ProcessorModulePath != nil || jdk < firstWithoutDiscovery || o.Proc != "":
		var sure bool
		names, sure = providers(processorService)
		f.Opaque = !sure
	}
	f.Lombok = slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !isLombok(name) })
	if names = slices.DeleteFunc(slices.Clone(names), isLombok); len(names) > 0 {
		f.Processors = f.path.Processors(names, jdk, o.Source)
		f.findBindings(o, opener)
	}
	return f
}

// isLombok reports whether a processor is one of Lombok's, which change javac's trees; see lombok.go.
func isLombok(processor string) bool { return strings.HasPrefix(processor, "lombok.") }

// provided returns the classes that some modules provide for a service, and whether all could be read.
func provided(modules []*searchpath.Module, service string) (names []string, sure bool) {
	sure = true
	for _, m := range modules {
		descriptor := m.Store.Find("", "module-info.class")
		if m.Automatic || descriptor == nil {
			more, read := probe.NewPath(store.Union{m.Store}).Providers(service)
			names, sure = append(names, more...), sure && read
			continue
		}
		var classes []reader.Text
		class, _, err := searchpath.Descriptor(descriptor)
		if err == nil {
			classes, err = class.Providers(strings.ReplaceAll(service, ".", "/"))
		}
		sure = sure && err == nil
		for _, name := range classes {
			names = append(names, strings.ReplaceAll(name.String(), "/", "."))
		}
	}
	return names, sure
}

func (f *Found) names() []string {
	names := make([]string, len(f.Processors))
	for i, p := range f.Processors {
		names[i] = p.Name
	}
	return names
}

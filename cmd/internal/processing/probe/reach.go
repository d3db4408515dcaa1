package probe

import (
	"bytes"
	"runtime"
	"strings"

	"elvisc/cmd/internal/parallel"
)

// A Reach is a set of the parts of javac that some code can get at.
type Reach uint8

// The parts of a Reach.
const (
	Roots    Reach = 1 << iota // all the classes of a round, or all the packages of a module
	Comments                   // documentation comments
	Trees                      // syntax trees, or the text of a source
	Events                     // what happens after processing, through a TaskListener
)

// Reach returns what the named classes can get at, themselves or through the classes that they name.
// A string may name a class too, and a service leads to its providers. It also returns those classes, the nearest first.
func (p *Path) Reach(names []string) (reach Reach, classes []string) {
	var level []string
	seen := map[string]bool{}
	meet := func(name string) {
		if !seen[name] {
			seen[name], level = true, append(level, name)
		}
	}
	for _, name := range names {
		meet(internal(name))
	}
	services := map[string]bool{}
	for _, service := range p.stores.List("META-INF/services") {
		services[internal(service)] = true
	}
	for len(level) > 0 {
		current := level
		reaches, named := make([]Reach, len(current)), make([][]string, len(current))
		if parallel.For(len(current), runtime.GOMAXPROCS(0), func(i int) { reaches[i], named[i] = p.scan(current[i]) }) != nil {
			return Roots | Comments | Trees, nil // a jar was cut short meanwhile
		}
		level = nil
		for i, name := range current {
			if reach |= reaches[i]; isPlainLibrary(name) || p.class(name) != nil {
				classes = append(classes, strings.ReplaceAll(name, "/", "."))
			}
			if services[name] && !isOfJDK(name) {
				providers, _ := p.Providers(strings.ReplaceAll(name, "/", "."))
				named[i] = append(named[i], providers...)
			}
			for _, other := range named[i] {
				meet(internal(other))
			}
		}
	}
	return reach, classes
}

// scan returns what one class can get at by itself, and the classes that it may name.
func (p *Path) scan(name string) (reach Reach, named []string) {
	if isPlainLibrary(name) {
		return 0, nil
	}
	c := p.class(name)
	if c == nil {
		return 0, nil
	}
	for text := range c.Texts() {
		switch {
		case text.Is("getRootElements") || text.Is("javax/lang/model/element/ModuleElement") ||
			text.Is("getModuleOf") || text.Is("getModuleElement") || text.Is("getAllModuleElements"):
			reach |= Roots
		case bytes.HasPrefix(text, []byte("getDocComment")) || text.Is("printElements"):
			reach |= Comments
		case text.Is("forName") || text.Is("loadClass"): // a class that is not known here may want them
			reach |= Comments
		case text.Is("addTaskListener") || text.Is("setTaskListener") || text.Is("com/sun/source/util/TaskListener"):
			reach |= Trees | Events
		case text.Is("getFileObjectOf") || namesJavac(text):
			reach |= Trees
		}
	}
	for text := range c.Mentions() {
		if mayBeClassName(text) && !hasPrefix(string(text), "java/", "java.") {
			named = append(named, text.String())
		}
	}
	return reach, named
}

// isPlainLibrary reports whether a class is one of Guava's or Kotlin's, shaded or not. They are
// most of what many processors lead to, and know nothing of javac.
func isPlainLibrary(name string) bool {
	return strings.Contains(name, "com/google/common/") || strings.HasPrefix(name, "kotlin/")
}

func namesJavac(text []byte) bool {
	at := bytes.Index(text, []byte("sun"))
	return at >= 0 && hasPrefix(string(text[at:]), "sun/source/", "sun.source.", "sun/tools/javac", "sun.tools.javac")
}

func mayBeClassName(text []byte) bool {
	return len(text) > 0 && !bytes.ContainsAny(text, " ;[\\:\n") && text[0] != '/' && text[0] != '.' &&
		!bytes.Contains(text, []byte("..")) && !bytes.Contains(text, []byte("//"))
}

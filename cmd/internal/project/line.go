package project

import (
	"path/filepath"
	"slices"
	"strings"

	"elvisc/cmd/internal/options"
)

// The options that this package works with, each in the spelling that a line has.
const (
	classPath        = "--class-path"
	modulePath       = "--module-path"
	sourcePath       = "--source-path"
	moduleSourcePath = "--module-source-path"
	patchModule      = "--patch-module"
	outputFolder     = "-d"
	generatedFolder  = "-s"
)

var longSpellings = map[string]string{
	"-classpath": classPath, "-cp": classPath, "-p": modulePath, "-sourcepath": sourcePath, "-m": "--module",
	"-processorpath": "--processor-path", "-bootclasspath": "--boot-class-path", "-source": "--source", "-target": "--target",
}

// A setting is an option with the value that follows it, if it takes one.
type setting struct {
	name, value string
	hasValue    bool
}

// A line is the options of a command line. Its methods leave it as it is.
type line []setting

// parseLine returns the options among words, and the words that belong to none.
func parseLine(words []string) (l line, others []string) {
	for len(words) > 0 {
		s, length := setting{name: words[0]}, options.Length(words)
		if name, value, ok := strings.Cut(s.name, "="); length == 2 {
			s.value, s.hasValue = words[1], true
		} else if ok && strings.HasPrefix(name, "--") && options.Length([]string{name, value}) == 2 {
			s = setting{name, value, true}
		}
		if long, ok := longSpellings[s.name]; ok {
			s.name = long
		}
		if length == 0 {
			others = append(others, words[0])
		} else {
			l = append(l, s)
		}
		words = words[max(length, 1):]
	}
	return l, others
}

func (l line) words() []string {
	var words []string
	for _, s := range l {
		if words = append(words, s.name); s.hasValue {
			words = append(words, s.value)
		}
	}
	return words
}

func (l line) has(name string) bool {
	return slices.ContainsFunc(l, func(s setting) bool { return s.name == name })
}

// value returns what the last use of an option says.
func (l line) value(name string) string {
	for _, s := range slices.Backward(l) {
		if s.name == name {
			return s.value
		}
	}
	return ""
}

// path returns the elements of an option's value.
func (l line) path(name string) []string { return splitPath(l.value(name)) }

func (l line) without(names ...string) line {
	return slices.DeleteFunc(slices.Clone(l), func(s setting) bool { return slices.Contains(names, s.name) })
}

func (l line) with(name, value string) line {
	return append(slices.Clip(l), setting{name, value, true})
}

// withPath replaces the value of an option by elements, and removes the option if there are none.
func (l line) withPath(name string, elements []string) line {
	if l = l.without(name); len(elements) == 0 {
		return l
	}
	return l.with(name, joinPath(elements))
}

func splitPath(path string) []string {
	return slices.DeleteFunc(filepath.SplitList(path), func(e string) bool { return e == "" })
}

func joinPath(elements []string) string {
	return strings.Join(elements, string(filepath.ListSeparator))
}

// from returns l with absolute paths, given the folder in which the compiler would have run.
func (l line) from(dir string) line {
	resolveAll := func(path string) string {
		elements := splitPath(path)
		for i, e := range elements {
			elements[i] = resolve(dir, e)
		}
		return joinPath(elements)
	}
	l = slices.Clone(l)
	for i, s := range l {
		switch s.name {
		case classPath, modulePath, sourcePath, outputFolder, generatedFolder, "--processor-path", "--processor-module-path",
			"--upgrade-module-path", "--boot-class-path", "-extdirs", "-endorseddirs":
			l[i].value = resolveAll(s.value)
		case "--system":
			if s.value != "none" {
				l[i].value = resolveAll(s.value)
			}
		case patchModule, moduleSourcePath:
			if module, path, ok := strings.Cut(s.value, "="); ok {
				l[i].value = module + "=" + resolveAll(path)
			} else {
				l[i].value = resolveAll(s.value)
			}
		}
		if name, path, ok := strings.Cut(s.name, ":"); ok && strings.HasPrefix(name, "-Xbootclasspath") {
			l[i].name = name + ":" + resolveAll(path)
		}
	}
	return l
}

// forChecking returns l without what concerns only a build: its outputs, its report, its JVM and javac's plugins.
func (l line) forChecking() line {
	l = l.without(outputFolder, generatedFolder, "-h", "-Xstdout", "--diagnostics", "-Xmaxerrs", "-Xmaxwarns", "-verbose", "-Xprint", "--module")
	return slices.DeleteFunc(l, func(s setting) bool {
		return strings.HasPrefix(s.name, "-J") || strings.HasPrefix(s.name, "-Xplugin:") || strings.HasPrefix(s.name, "-Werror")
	})
}

package project

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"elvisc/cmd/internal/options"
	"elvisc/runtime/searchpath"
)

// Arguments returns the options, for options.Parse, with which to check the files of m. Nothing need
// have been built: the modules that m depends on are read from their sources, as those are wanted.
// What the compiler says about those sources does not count, since it has the options of m.
//
// If unnamed is true, the files are to be checked without their module-info.java.
func (p *Project) Arguments(m *Module) (args []string, unnamed bool) {
	l, _ := parseLine(m.Options)
	var needed []*Module
	for _, name := range m.Depends {
		if other := p.Module(name); other != nil {
			needed = append(needed, other)
		}
	}
	isNamed := m.descriptor.name != ""
	isUnnamed := func(other *Module) bool { return other.descriptor.name == "" }
	modular, isComplete := l, false
	if isNamed && !slices.ContainsFunc(needed, isUnnamed) {
		modular, isComplete = l.withRequired(append(needed, m))
	}
	switch {
	case len(needed) == 0:
		l = modular
	case isComplete:
		l = modular.withModuleSources(append(needed, m))
	default:
		// A plain module of the build has no name until it is a jar, tests are patched into the module that they
		// test, and with a module missing nothing could be checked. A class path shows at least as much.
		l, unnamed = l.withClassSources(needed), true
	}
	nowhere := filepath.Join(p.Root, ".elvisc-nowhere")
	if l.has(moduleSourcePath) { // which asks for an output folder
		l = l.with(outputFolder, nowhere)
	}
	if !l.has(classPath) { // or it would be $CLASSPATH, or the current folder
		l = l.with(classPath, nowhere)
	}
	words := l.words()
	for i, word := range words {
		if strings.HasPrefix(word, "@") { // it names no argument file
			words[i] = "@" + word
		}
	}
	return words, unnamed
}

// withRequired returns l with those jars moved from the class path to the module path that the
// descriptors of modules require, directly or not, as Maven and Gradle do. A module path that is given stays.
// It also reports whether each module that they require themselves is at hand.
func (l line) withRequired(modules []*Module) (_ line, isComplete bool) {
	if l.has(modulePath) {
		return l, true
	}
	opener := searchpath.Opener{Release: options.NewestRelease}
	defer func() { _ = opener.Close() }()
	elements := searchpath.ExpandWildcards(l.path(classPath))
	byName := map[string]*searchpath.Module{}
	for _, element := range slices.Backward(elements) {
		if isFile(element) || searchpath.IsExplodedModule(element) {
			for _, found := range opener.ModulePath([]string{element}) {
				byName[found.Name] = found
			}
		}
	}
	var wanted, moved []string
	for _, m := range modules {
		wanted = appendNew(wanted, m.descriptor.requires...)
	}
	isComplete = !slices.ContainsFunc(wanted, func(name string) bool {
		isIt := func(m *Module) bool { return m.descriptor.name == name }
		return byName[name] == nil && !isOfPlatform(name) && !slices.ContainsFunc(modules, isIt)
	})
	for i := 0; i < len(wanted); i++ {
		if found := byName[wanted[i]]; found != nil {
			moved, wanted = append(moved, found.Path), appendNew(wanted, requiredBy(found)...)
		}
	}
	rest := slices.DeleteFunc(elements, func(element string) bool { return slices.Contains(moved, element) })
	return l.withPath(classPath, rest).withPath(modulePath, moved), isComplete
}

func isOfPlatform(module string) bool {
	return strings.HasPrefix(module, "java.") || strings.HasPrefix(module, "jdk.")
}

// requiredBy returns the names that a compiled module requires. The compiler reports a damaged descriptor.
func requiredBy(m *searchpath.Module) (names []string) {
	if file := m.Store.Find("", "module-info.class"); file != nil {
		if _, d, err := searchpath.Descriptor(file); err == nil {
			for _, required := range d.Requires {
				names = append(names, strings.Clone(required.Name.String()))
			}
		}
	}
	return names
}

// withModuleSources returns l with the sources of named modules. Those that share a name are one module.
func (l line) withModuleSources(modules []*Module) line {
	var names []string
	folders := map[string][]string{}
	for _, m := range slices.Backward(modules) {
		name := m.descriptor.name
		names, folders[name] = appendNew(names, name), append(folders[name], existing(m.Folders())...)
	}
	l = l.without(sourcePath, patchModule)
	for _, name := range names {
		l = l.with(moduleSourcePath, name+"="+joinPath(folders[name]))
	}
	return l
}

// withClassSources returns l for the unnamed module, with the sources of modules at the head of its class
// path. There, unlike on the source path, a module-info.java has no effect.
func (l line) withClassSources(modules []*Module) line {
	path := l.path(sourcePath)
	for _, m := range modules {
		path = appendNew(path, existing(m.Folders())...)
	}
	path = appendNew(path, slices.Concat(l.path(classPath), l.path(modulePath))...)
	l = l.without(sourcePath, modulePath, patchModule, "--add-reads", "--module-version")
	for i, s := range l {
		switch exported, _, _ := strings.Cut(s.value, "="); s.name {
		case "--add-exports":
			l[i].value = exported + "=ALL-UNNAMED"
		case "--add-modules":
			l[i].value = strings.Join(slices.DeleteFunc(strings.Split(s.value, ","), func(module string) bool {
				return !isOfPlatform(module) && module != "ALL-SYSTEM"
			}), ",")
		}
	}
	l = slices.DeleteFunc(l, func(s setting) bool { return s.name == "--add-modules" && s.value == "" })
	return append(l.withPath(classPath, path), setting{name: "-Xprefer:source"})
}

func existing(paths []string) []string {
	return slices.DeleteFunc(paths, func(path string) bool { _, err := os.Stat(path); return err != nil })
}

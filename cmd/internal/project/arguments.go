package project

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Arguments returns a command line for options.Parse that checks the files of m. Nothing need
// have been built: the modules that m depends on are read from their sources, as those are wanted.
func (p *Project) Arguments(m *Module) []string {
	l, _ := parseLine(m.Options)
	var needed []*Module
	for _, name := range m.Depends {
		if other := p.Module(name); other != nil {
			needed = append(needed, other)
		}
	}
	files := m.Files
	own := descriptorIn(m.Folders()...).name
	isUnnamed := func(other *Module) bool { return descriptorIn(other.Folders()...).name == "" }
	switch {
	case len(needed) == 0:
	case own != "" && !slices.ContainsFunc(needed, isUnnamed):
		l = l.withModuleSources(append(needed, m))
	default:
		// A plain module of the build has no name until it is a jar, and tests are patched into
		// the module that they test. A class path shows at least as much as either.
		l = l.withClassSources(needed)
		files = slices.DeleteFunc(slices.Clone(files), func(file string) bool { return filepath.Base(file) == descriptorName })
	}
	if l.has(moduleSourcePath) { // which asks for an output folder
		l = l.with(outputFolder, filepath.Join(p.Root, ".elvisc-writes-nothing"))
	}
	if !l.has(classPath) { // or it would be that of the environment
		l = l.with(classPath, filepath.Join(p.Root, ".elvisc-writes-nothing"))
	}
	words := append(l.words(), files...)
	for i, word := range words {
		if strings.HasPrefix(word, "@") { // it names no argument file
			words[i] = "@" + word
		}
	}
	return words
}

// withModuleSources returns l with the sources of named modules. Those that share a name are one module.
func (l line) withModuleSources(modules []*Module) line {
	var names []string
	folders := map[string][]string{}
	for _, m := range slices.Backward(modules) {
		name := descriptorIn(m.Folders()...).name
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
	return append(l.withPath(classPath, path), setting{name: "-Xprefer:source"})
}

func existing(paths []string) []string {
	return slices.DeleteFunc(paths, func(path string) bool { _, err := os.Stat(path); return err != nil })
}

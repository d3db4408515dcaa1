package project

import (
	"context"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"elvisc/cmd/internal/options"
	"elvisc/runtime/searchpath"
)

// openArgFile reads elvisc.args, whose paths start at root. The sources are the files that it names and
// those on its source paths. If it has neither, they are found as in a plain folder.
func openArgFile(ctx context.Context, root string) (*Project, error) {
	words, err := options.ExpandFiles([]string{"@" + filepath.Join(root, string(ArgFile))})
	if err != nil {
		return nil, err
	}
	l, others := parseLine(words)
	m := &Module{Name: "."}
	for _, word := range others {
		if !strings.HasSuffix(word, ".java") || strings.HasPrefix(word, "-") {
			return nil, fmt.Errorf("%s: %s is neither an option nor a Java file", ArgFile, word)
		}
		if file := resolve(root, word); isFile(file) { // one that was deleted does not spoil the rest
			m.Files = append(m.Files, file)
		}
	}
	l = l.from(root)
	m.Generated, l = l.path(generatedFolder), l.forChecking()
	if _, err := options.Parse(l.words()); err != nil {
		return nil, fmt.Errorf("%s: %w", ArgFile, err)
	}
	if m.Roots, err = l.sourceRoots(); err != nil {
		return nil, fmt.Errorf("%s: %w", ArgFile, err)
	}
	p := &Project{Root: root, Modules: []*Module{m}}
	if len(m.Roots)+len(m.Files) == 0 {
		p = openPlain(ctx, root, l)
	} else {
		m.Options = l.words()
		m.addFiles(ctx)
		m.readDescriptor()
	}
	p.Kind = ArgFile
	return p, ctx.Err()
}

// sourceRoots returns the elements of the paths on which the compiler would look for sources.
func (l line) sourceRoots() ([]string, error) {
	roots := l.path(sourcePath)
	var patterns []string
	for _, s := range l {
		switch s.name {
		case patchModule:
			_, path, _ := strings.Cut(s.value, "=")
			roots = append(roots, splitPath(path)...)
		case moduleSourcePath:
			patterns = append(patterns, s.value)
		}
	}
	if patterns != nil {
		folders, err := searchpath.ModuleSources(patterns)
		if err != nil {
			return nil, err
		}
		for _, module := range slices.Sorted(maps.Keys(folders)) {
			roots = append(roots, folders[module]...)
		}
	}
	return slices.DeleteFunc(roots, isFile), nil
}

// addFiles adds the sources in m's folders to the files that it was given, and the roots of those to its folders.
func (m *Module) addFiles(ctx context.Context) {
	given := m.Files
	m.Files = filesUnder(ctx, m.Folders(), ".java")
	known, seenFolders := map[string]bool{}, map[string]bool{}
	for _, file := range m.Files {
		known[file] = true
	}
	for _, file := range given {
		if known[file] {
			continue
		}
		m.Files, known[file] = append(m.Files, file), true
		if dir := filepath.Dir(file); !seenFolders[dir] {
			seenFolders[dir] = true
			root, _ := rootOf(dir, packageOf(file))
			m.Roots = appendNew(m.Roots, root)
		}
	}
}

package project

import (
	"context"
	"path/filepath"
	"slices"
	"strings"
)

// A tree is the sources whose packages begin in one folder.
type tree struct {
	root    string
	files   []string
	classes []string // the names that the files' paths and packages promise
}

// openPlain makes modules of the sources under root, each with the given options and the jars under lib/.
//
// A tree with a module-info.java is a module of its own. The others are one module, as far as no class
// is in two of them. Each tree that would repeat a class, as in a folder of exercises, stands apart and sees that one.
func openPlain(ctx context.Context, root string, given line) *Project {
	p := &Project{Root: root, Kind: Plain}
	jars := filesUnder(ctx, []string{filepath.Join(root, "lib"), filepath.Join(root, "libs")}, ".jar")
	jars = slices.DeleteFunc(jars, func(jar string) bool {
		return strings.HasSuffix(jar, "-sources.jar") || strings.HasSuffix(jar, "-javadoc.jar")
	})
	if !given.has(classPath) && !given.has(modulePath) {
		given = given.withPath(classPath, jars)
	}
	common := &Module{Name: ".", Options: given.words()}
	var named, apart []*Module
	taken, names := map[string]bool{}, map[string]bool{common.Name: true}
	trees := treesUnder(ctx, root)
	slices.SortStableFunc(trees, func(a, b *tree) int { return len(b.files) - len(a.files) })
	for _, t := range trees {
		m := &Module{Name: unique(nameWithin(root, t.root), names), Roots: []string{t.root}, Files: t.files, Options: common.Options}
		switch {
		case slices.Contains(t.files, filepath.Join(t.root, descriptorName)):
			m.readDescriptor()
			named = append(named, m)
		case slices.ContainsFunc(t.classes, func(class string) bool { return taken[class] }):
			m.Depends = []string{common.Name}
			apart = append(apart, m)
		default:
			common.Roots, common.Files = append(common.Roots, t.root), append(common.Files, t.files...)
			for _, class := range t.classes {
				taken[class] = true
			}
		}
	}
	linkByRequires(named)
	p.Modules = slices.Concat(named, apart)
	if len(common.Files) > 0 || len(named) == 0 {
		if len(common.Roots) == 0 {
			common.Roots = []string{root}
		}
		p.Modules = slices.Insert(p.Modules, len(named), common)
	}
	for _, m := range p.Modules[len(named):] {
		for _, other := range named {
			m.Depends = append(m.Depends, other.Name)
		}
	}
	return p
}

// linkByRequires makes each module depend on those that its descriptor requires, directly or not.
func linkByRequires(modules []*Module) {
	byName := map[string]*Module{}
	for _, m := range slices.Backward(modules) {
		byName[m.descriptor.name] = m
	}
	for _, m := range modules {
		wanted := slices.Clone(m.descriptor.requires)
		for i := 0; i < len(wanted); i++ {
			if other := byName[wanted[i]]; other != nil && other != m {
				m.Depends = appendNew(m.Depends, other.Name)
				wanted = appendNew(wanted, other.descriptor.requires...)
			}
		}
	}
}

// treesUnder sorts the sources under dir by where their packages begin. A source
// whose folders do not spell its package counts as beginning in its own folder.
func treesUnder(ctx context.Context, dir string) []*tree {
	var trees []*tree
	byRoot := map[string]*tree{}
	walk(ctx, dir, mayHoldSources, func(dir string, files []string) {
		files = slices.DeleteFunc(files, func(name string) bool { return !strings.HasSuffix(name, ".java") })
		// One file whose package fits the folder speaks for all, so that few are read.
		root, fits := dir, false
		packages := make([]string, len(files))
		for i := 0; i < len(files) && !fits; i++ {
			packages[i] = packageOf(filepath.Join(dir, files[i]))
			if root, fits = rootOf(dir, packages[i]); fits {
				packages = slices.Repeat(packages[i:i+1], len(files))
			}
		}
		for i, name := range files {
			t := byRoot[root]
			if t == nil {
				t = &tree{root: root}
				byRoot[root], trees = t, append(trees, t)
			}
			t.files = append(t.files, filepath.Join(dir, name))
			if name != "package-info.java" {
				t.classes = append(t.classes, packages[i]+"."+name)
			}
		}
	})
	return trees
}

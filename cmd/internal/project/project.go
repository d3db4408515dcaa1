// Package project finds out how the Java sources under a folder are compiled. A root
// folder goes in, and modules come out: each a set of sources with its javac options.
//
// Open only reads files. Learn runs Maven or Gradle, and with that the project's own
// code, so its caller needs the user's consent. All paths are absolute and clean, and
// links in them are not followed.
package project

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A Kind says where the knowledge of a project comes from.
type Kind string

// The kinds, as a message would name them.
const (
	Plain   Kind = "a plain folder"
	ArgFile Kind = "elvisc.args"
	Maven   Kind = "Maven"
	Gradle  Kind = "Gradle"
)

// A Project is the modules under one root. Nothing changes it once it is returned:
// after a source is created or deleted, Open gives the new lists of files.
type Project struct {
	Root    string
	Kind    Kind
	Modules []*Module // at least one

	kept *kept // for Maven and Gradle
}

// A Module is the sources of one run of the compiler. It need not be a module of the language.
type Module struct {
	Name      string   // unique in the project
	Test      bool     // it holds tests
	Roots     []string // the folders in which its packages begin
	Generated []string // more such folders, which the build writes; they may not exist yet
	// Files has the sources that were there when the project was opened, generated ones included.
	// Two modules may share a file.
	Files []string `json:"-"`
	// Options is javac's options, without files and without what Depends stands for.
	Options []string
	// Depends has the names of all modules whose classes this one sees, in the order of its class path.
	Depends []string

	descriptor descriptor
}

// Open returns the project at root without running anything. It takes the first there is
// of: elvisc.args, what Learn has kept while the build files are as they were then, and the
// plain folder. So where Tool(root) is not "" and Kind is Plain, Learn would know more.
//
// An error says in one line what is wrong with elvisc.args, and comes with the plain
// folder to go on with. The project is nil only if ctx has ended.
func Open(ctx context.Context, root string) (*Project, error) {
	root = absolute(root)
	var fault error
	if isFile(filepath.Join(root, string(ArgFile))) {
		p, err := openArgFile(ctx, root)
		if err == nil {
			return p, nil
		}
		fault = err
	} else if p := recall(ctx, root); p != nil {
		return p, nil
	}
	p := openPlain(ctx, root, nil)
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	return p, fault
}

// Tool returns Maven or Gradle if Learn would run that at root, and otherwise "".
func Tool(root string) Kind {
	has := func(name string) bool { return isFile(filepath.Join(root, name)) }
	switch {
	case has(string(ArgFile)):
		return ""
	case has("pom.xml"):
		return Maven
	case slices.ContainsFunc([]string{"settings.gradle", "settings.gradle.kts", "build.gradle", "build.gradle.kts"}, has):
		return Gradle
	}
	return ""
}

// Module returns the module of that name, or nil.
func (p *Project) Module(name string) *Module {
	if i := slices.IndexFunc(p.Modules, func(m *Module) bool { return m.Name == name }); i >= 0 {
		return p.Modules[i]
	}
	return nil
}

// ModuleOf returns the module that a source belongs to, which need not exist yet: the first
// that lists it, or else the one with the nearest root around it. It is nil if there is none.
func (p *Project) ModuleOf(path string) *Module {
	var nearest *Module
	longest := 0
	for _, m := range p.Modules {
		if slices.Contains(m.Files, path) {
			return m
		}
		for _, root := range m.Folders() {
			if len(root) > longest && isWithin(root, path) {
				nearest, longest = m, len(root)
			}
		}
	}
	return nearest
}

// Folders returns Roots and Generated.
func (m *Module) Folders() []string { return slices.Concat(m.Roots, m.Generated) }

func absolute(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		return abs
	}
	return filepath.Clean(path)
}

// resolve returns a path that was written in the folder dir.
func resolve(dir, path string) string {
	if filepath.IsAbs(path) {
		return filepath.Clean(path)
	}
	return filepath.Join(dir, path)
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

// isWithin reports whether path is dir or lies under it.
func isWithin(dir, path string) bool {
	const separator = string(filepath.Separator)
	return path == dir || strings.HasPrefix(path, strings.TrimSuffix(dir, separator)+separator)
}

// nameWithin returns the path from root to dir with slashes, or root's own name for root.
func nameWithin(root, dir string) string {
	if rel, err := filepath.Rel(root, dir); err == nil && rel != "." {
		return filepath.ToSlash(rel)
	}
	return filepath.Base(dir)
}

// appendNew appends those of items that list does not have.
func appendNew(list []string, items ...string) []string {
	for _, item := range items {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}

// unique returns name, with primes after it if it is taken, and takes that.
func unique(name string, taken map[string]bool) string {
	for taken[name] {
		name += "'"
	}
	taken[name] = true
	return name
}

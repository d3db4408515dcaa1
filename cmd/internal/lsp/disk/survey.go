// Package disk looks at what a workspace has on disk. Its root folders go in, and a State comes out:
// the modules with their options, and a stamp of each source and library, by which a later State shows what changed.
package disk

import (
	"context"
	"maps"
	"slices"
	"sync"

	"elvisc/cmd/internal/project"
)

// A State is what one survey found.
type State struct {
	Number  int // a later survey has a higher one
	Roots   []Root
	Modules []Module
	Sources map[string]Stamp
}

// A Root is one folder of the workspace.
type Root struct {
	Path  string
	Fault string       // what is wrong with its elvisc.args
	Tool  project.Kind // the build tool that would know more, if any
	Build Stamp        // of its build files, if there is a Tool
}

// A Module is the sources of one run of the compiler.
type Module struct {
	Name      string // unique in the workspace
	Args      []string
	Files     []string
	Folders   []string // in which its packages begin
	Generated []string // those of Folders that the build writes
	Depends   []string
	// Unnamed: its module-info.java, if it has one, does not count with these Args.
	Unnamed   bool
	Libraries Stamp // of all that its paths hold, but for the workspace's sources
	Lombok    Stamp // of the files that configure Lombok for its sources
}

// Equal reports whether nothing changed from one survey to another.
func (s *State) Equal(other *State) bool {
	sameModule := func(a, b Module) bool {
		return a.Name == b.Name && a.Libraries == b.Libraries && a.Lombok == b.Lombok && a.Unnamed == b.Unnamed && slices.Equal(a.Args, b.Args) &&
			slices.Equal(a.Files, b.Files) && slices.Equal(a.Depends, b.Depends) && slices.Equal(a.Folders, b.Folders)
	}
	return other != nil && slices.Equal(s.Roots, other.Roots) && slices.EqualFunc(s.Modules, other.Modules, sameModule) &&
		maps.Equal(s.Sources, other.Sources)
}

// A Surveyor surveys the roots of one workspace. It is safe for concurrent use.
type Surveyor struct {
	mu      sync.Mutex
	roots   []string
	surveys int
	// learned has what a build tool last said of a root. It stands in while that is asked again.
	learned map[string]*project.Project
}

// Add adds a root.
func (s *Surveyor) Add(root string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !slices.Contains(s.roots, root) {
		s.roots = append(s.roots, root)
	}
}

// Remove takes a root away.
func (s *Surveyor) Remove(root string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.roots = slices.DeleteFunc(s.roots, func(other string) bool { return other == root })
	delete(s.learned, root)
}

// GiveUp says that the build tool of a root will not answer, so that its last answer no longer stands in.
func (s *Surveyor) GiveUp(root string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	delete(s.learned, root)
}

// Survey looks at all roots. It runs nothing. The result is nil if ctx has ended.
func (s *Surveyor) Survey(ctx context.Context) *State {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.surveys++
	state := &State{Number: s.surveys, Sources: map[string]Stamp{}}
	for _, path := range project.Roots(ctx, s.roots...) {
		p, err := project.Open(ctx, path)
		if p == nil {
			return nil
		}
		root := Root{Path: path}
		if err != nil {
			root.Fault = err.Error()
		}
		if p.Kind == project.Plain {
			root.Tool = project.Tool(path)
		}
		if root.Tool != "" {
			root.Build = stampOfAll(project.BuildFiles(ctx, path))
		}
		state.Roots = append(state.Roots, root)
		state.add(s.bestOf(ctx, root, p))
	}
	libraries := libraryStamps{sources: state.Sources, known: map[string]Stamp{}}
	for i := range state.Modules {
		state.Modules[i].Libraries = libraries.of(state.Modules[i].Args)
		state.Modules[i].Lombok = stampOfLombok(state.Modules[i].Files)
	}
	return state
}

// bestOf returns p, unless that is a plain folder for which an earlier answer of the build tool stands in.
func (s *Surveyor) bestOf(ctx context.Context, root Root, p *project.Project) *project.Project {
	if earlier := s.learned[root.Path]; root.Tool != "" && earlier != nil {
		return earlier.Refreshed(ctx)
	}
	if p.Kind == project.Maven || p.Kind == project.Gradle {
		if s.learned == nil {
			s.learned = map[string]*project.Project{}
		}
		s.learned[root.Path] = p
	}
	return p
}

func (s *State) add(p *project.Project) {
	qualified := func(module string) string { return p.Root + " (" + module + ")" }
	for _, m := range p.Modules {
		module := Module{Name: qualified(m.Name), Folders: m.Folders(), Generated: m.Generated}
		for _, other := range m.Depends {
			module.Depends = append(module.Depends, qualified(other))
		}
		for _, path := range m.Files {
			if stamp, exists := stampOf(path); exists {
				s.Sources[path], module.Files = stamp, append(module.Files, path)
			}
		}
		module.Args, module.Unnamed = p.Arguments(m)
		s.Modules = append(s.Modules, module)
	}
}

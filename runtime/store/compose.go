package store

import "strings"

// A Union lays stores over one another. The first that has a file wins.
type Union []Store

// Has implements Store.
func (u Union) Has(dir string) bool {
	for _, s := range u {
		if s.Has(dir) {
			return true
		}
	}
	return false
}

// Find implements Store.
func (u Union) Find(dir, name string) File {
	for _, s := range u {
		if f := s.Find(dir, name); f != nil {
			return f
		}
	}
	return nil
}

// List implements Store.
func (u Union) List(dir string) []string {
	var names []string
	for _, s := range u {
		names = append(names, s.List(dir)...)
	}
	return Sorted(names)
}

// Dirs implements Store.
func (u Union) Dirs() []string {
	var dirs []string
	for _, s := range u {
		dirs = append(dirs, s.Dirs()...)
	}
	return Sorted(dirs)
}

// Holding returns those of the stores that have files in dir.
func (u Union) Holding(dir string) Union {
	var holding Union
	for _, s := range u {
		if s.Has(dir) {
			holding = append(holding, s)
		}
	}
	return holding
}

// Sub returns the part of s that lies under root.
func Sub(s Store, root string) Store { return subtree{s, root} }

type subtree struct {
	whole Store
	root  string
}

func (s subtree) Has(dir string) bool        { return s.whole.Has(Join(s.root, dir)) }
func (s subtree) Find(dir, name string) File { return s.whole.Find(Join(s.root, dir), name) }
func (s subtree) List(dir string) []string   { return s.whole.List(Join(s.root, dir)) }

func (s subtree) Dirs() []string {
	var dirs []string
	for _, dir := range s.whole.Dirs() {
		if rest, ok := strings.CutPrefix(dir, s.root); ok && (rest == "" || rest[0] == '/') {
			dirs = append(dirs, strings.TrimPrefix(rest, "/"))
		}
	}
	return dirs
}

// Flatten returns all the modules of p as one store, as Java 8 sees them.
func Flatten(p Platform) Store { return flat{p} }

type flat struct{ platform Platform }

func (f flat) union(modules []string) Union {
	u := make(Union, len(modules))
	for i, name := range modules {
		u[i] = f.platform.Module(name)
	}
	return u
}

func (f flat) Has(dir string) bool        { return len(f.platform.Holders(dir)) > 0 }
func (f flat) Find(dir, name string) File { return f.union(f.platform.Holders(dir)).Find(dir, name) }
func (f flat) List(dir string) []string   { return f.union(f.platform.Holders(dir)).List(dir) }
func (f flat) Dirs() []string             { return f.union(f.platform.Modules()).Dirs() }

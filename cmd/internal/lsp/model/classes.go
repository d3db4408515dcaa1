package model

import (
	"iter"

	"elvisc/check"
	"elvisc/check/types"
	"elvisc/frontend/syntax"
)

// Classes returns the top-level and member classes of m's own sources, as they are declared now.
func (m *Module) Classes() ([]*types.Class, error) {
	err := m.ask(func() (program *check.Program, err error) {
		program, _, err = m.workspace.Findings()
		return program, err
	})
	if err != nil || m.program == nil {
		return nil, err
	}
	var classes []*types.Class
	for _, f := range m.Files {
		for _, decl := range f.draft.Tree().Classes {
			if m.counts(f) {
				classes = AppendWithMembers(classes, m.packageOf(f.draft.Tree()).Contents.Class(decl.Name))
			}
		}
	}
	return classes, nil
}

// AppendWithMembers appends a class, unless it is nil, and its member classes at any depth.
func AppendWithMembers(list []*types.Class, c *types.Class) []*types.Class {
	if c == nil {
		return list
	}
	list = append(list, c)
	for _, member := range c.Members().Classes {
		if member.Class.Header().Outer == c {
			list = AppendWithMembers(list, member.Class)
		}
	}
	return list
}

// Packages yields each package that v can name, with the simple names of its top-level classes, accessible or not.
func (v *View) Packages() iter.Seq2[*types.Package, []string] {
	module := v.File.Module
	if module.classNames == nil {
		module.classNames = map[string][]string{}
	}
	withSources := map[string]bool{}
	for _, f := range module.visible {
		withSources[module.packageName(f)] = true
	}
	return func(yield func(*types.Package, []string) bool) {
		packages := module.workspace.VisiblePackages(v.Package.Module)
		if v.Package.Name == 0 {
			packages = append(packages, v.Package)
		}
		for _, p := range packages {
			names, known := module.classNames[p.Name.String()]
			if changes := withSources[p.Name.String()] || p == v.Package; changes || !known {
				if names = p.Contents.Names(); !changes {
					module.classNames[p.Name.String()] = names
				}
			}
			if !yield(p, names) {
				return
			}
		}
	}
}

func (m *Module) packageName(f *File) string {
	if draft := m.given[f]; draft != nil && draft.Tree().Package != nil {
		return syntax.Dotted(draft.Tree().Package.Name)
	}
	return ""
}

// ClassOf returns the symbol of a class of v, or nil if the checker has not come to it.
func (v *View) ClassOf(decl *syntax.ClassDecl) *types.Class {
	for c := range v.Info.ScopeAt(decl.End - 1).Classes() {
		if n, _ := v.Info.Declaration(c); n.Declaration == syntax.Node(decl) {
			return c
		}
	}
	return nil
}

// Warm lists the classes that the file edited last can name, which the first completion there would otherwise wait for.
func (m *Model) Warm() {
	for _, f := range m.files {
		if f.lastEdit != m.edits || f.Document == nil || f.Module.classNames != nil || f.Module.isLibrary {
			continue
		}
		if v, err := m.View(f); err == nil && v.Info != nil {
			for range v.Packages() {
			}
		}
	}
}

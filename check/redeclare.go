package check

import (
	"slices"

	"elvisc/check/declare"
	"elvisc/check/scope"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A keptFile is what a program with Config.KeepTrees remembers of a file.
type keptFile struct {
	tree  *syntax.File
	index int // in Program.files
	// Its jobs are Program.jobs[firstJob:endJob].
	firstJob, endJob int
}

// JobsOf returns the jobs of one file. It needs Config.KeepTrees.
func (p *Program) JobsOf(file *source.File) []*Job {
	kept := p.kept[file]
	return p.jobs[kept.firstJob:kept.endJob]
}

// DiagnosticsOf returns what declaring found in one file. It needs Config.KeepTrees.
func (p *Program) DiagnosticsOf(file *source.File) *diag.List {
	return &p.files[p.kept[file].index].Diags
}

// Redeclare puts tree in the place of the file old, at a cost that depends on that file
// alone, and gives it new jobs. It needs Config.KeepTrees. It returns false, and changes
// nothing, if other files could tell the two apart: then a new program must be declared.
// With the tree that the file has already, it is the way to check its classes again.
//
// The file's classes stay the same symbols, for other files mention them; their members are
// made anew. What was found in other files still holds, but for the places in old that their
// diagnostics point at. No Worker may be running, and none from before may be used again.
func (p *Program) Redeclare(old *source.File, tree *syntax.File) bool {
	kept, ok := p.kept[old]
	if !ok || old.Path != tree.Source.Path {
		return false
	}
	f := p.files[kept.index]
	if !canBeDeclaredAlone(f) || tree != kept.tree && !declare.SameDeclarations(kept.tree, tree) {
		return false
	}
	f, jobs := p.enter(Source{Tree: tree, Module: f.Module}, f)
	p.files[kept.index], kept.tree = f, tree
	copy(p.jobs[kept.firstJob:kept.endJob], jobs)
	delete(p.kept, old)
	p.kept[tree.Source] = kept
	p.Universe.ForgetFunctions()
	p.declare([]*scope.File{f})
	return true
}

// canBeDeclaredAlone reports whether no error of f comes of comparing files. These do: a cycle of
// supertypes (JLS 8.1.4), a package that is annotated twice (JLS 7.4.1), and those of the module graph.
func canBeDeclaredAlone(f *scope.File) bool {
	annotatesPackage := f.PackageDecl != nil && len(f.PackageDecl.Annotations) > 0
	hasCycle := slices.ContainsFunc(f.Classes, func(info *scope.Class) bool { return info.Severed })
	return f.ModuleDecl == nil && !annotatesPackage && !hasCycle
}

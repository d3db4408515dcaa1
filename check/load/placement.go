package load

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
	"elvisc/runtime/searchpath"
	"elvisc/runtime/store"
)

// observe enters the observable modules. Of several with one name, that on the
// module source path counts, then the upgrade path, the system, the module path.
func (f *Finder) observe() {
	c := f.config
	add := func(moduleName string, origin origin, l layer) *module {
		if f.modules[moduleName] == nil {
			f.modules[moduleName] = f.newModule(moduleName, origin, l)
		}
		return f.modules[moduleName]
	}
	addPath := func(modules []*searchpath.Module, origin origin) {
		for _, m := range modules {
			if !m.Automatic {
				add(m.Name, origin, layer{classes: m.Store})
			} else if f.modules[m.Name] == nil {
				add(m.Name, automaticModule, layer{classes: m.Store})
			}
		}
	}
	for moduleName, path := range c.ModuleSources {
		add(moduleName, sourceModule, layer{classes: f.outputOf(moduleName), sources: path.Stores})
	}
	addPath(c.UpgradePath, upgradeModule)
	if c.Platform != nil {
		for _, moduleName := range c.Platform.Modules() {
			add(moduleName, systemModule, layer{classes: c.Platform.Module(moduleName), trusted: true})
		}
	}
	addPath(c.ModulePath, pathModule)
}

// outputOf returns the classes that an earlier build wrote for a module, or nil.
func (f *Finder) outputOf(moduleName string) store.Store {
	if f.config.Output == nil || f.config.ModuleSources == nil {
		return f.config.Output
	}
	return store.Sub(f.config.Output, moduleName)
}

func (f *Finder) sourcePath() store.Store {
	if f.config.SourcePath == nil {
		return nil
	}
	return f.config.SourcePath.Stores
}

func (f *Finder) classPathLayer() layer {
	l := layer{classes: f.config.ClassPath, sources: f.sourcePath()}
	if l.sources == nil {
		l.sources = l.classes
	}
	return l
}

// place decides the module of each source, and gives the modules their patches.
func (f *Finder) place(sources []Source) {
	f.homes = make([]*module, len(sources))
	if f.config.ModuleSources != nil {
		f.placeByFolder(sources)
	} else {
		sole := f.soleModule(sources)
		for i, s := range sources {
			if f.homes[i] = sole; s.Implicit && s.Module != "" && f.modules[s.Module] != nil {
				f.homes[i] = f.modules[s.Module]
			}
		}
		f.roots = []*module{sole}
	}
	for i, s := range sources {
		if m := f.homes[i]; s.Tree.Module != nil && m != f.unnamed && m.tree == nil {
			m.tree = s.Tree
			if written := syntax.Dotted(s.Tree.Module.Name); written != m.Name {
				f.report(s.Tree, diag.ModuleNameMismatch, s.Tree.Module.Name.Where().At, written, m.Name)
			}
		}
	}
	f.unnamed.layers = []layer{{classes: f.config.ClassPath}}
	if slices.Contains(f.roots, f.unnamed) {
		f.unnamed.layers[0] = f.classPathLayer()
	}
	for _, m := range f.sortedModules() {
		patch := f.config.Patches[m.Name]
		if patch != nil {
			top := layer{classes: patch.Stores, sources: patch.Stores}
			if slices.Contains(f.roots, m) && f.outputOf(m.Name) != nil {
				top.classes = store.Union{f.outputOf(m.Name), patch.Stores}
			}
			m.layers = slices.Insert(m.layers, 0, top)
		}
		if patch != nil || m.origin != systemModule || slices.Contains(f.roots, m) {
			f.loose = append(f.loose, m)
		}
	}
}

// placeByFolder places sources where several modules are compiled together.
func (f *Finder) placeByFolder(sources []Source) {
	patches, folders := newFolderIndex(f.config.Patches), newFolderIndex(f.config.ModuleSources)
	for i, s := range sources {
		moduleName := s.Module
		if !s.Implicit && !s.Generated {
			if moduleName = patches.owner(s.Tree.Source.Path); moduleName == "" {
				moduleName = folders.owner(s.Tree.Source.Path)
			}
		}
		m := f.modules[moduleName]
		switch {
		case m == nil && s.Tree.Module != nil:
			f.report(s.Tree, diag.ModuleNotOnSourcePath, s.Tree.Module.At)
			m = f.unnamed
		case m == nil:
			f.report(s.Tree, diag.NotInModule, startOf(s.Tree))
			m = f.unnamed
		case !s.Implicit && !slices.Contains(f.roots, m):
			f.roots = append(f.roots, m)
		}
		f.homes[i] = m
	}
}

// soleModule returns the one module that all the named sources belong to.
func (f *Finder) soleModule(sources []Source) *module {
	var declaration *syntax.File
	for _, s := range sources {
		switch {
		case s.Tree.Module == nil || s.Implicit && s.Module != "":
		case declaration != nil:
			f.report(s.Tree, diag.TooManyModules, s.Tree.Module.At)
		default:
			declaration = s.Tree
		}
	}
	own := layer{classes: f.config.Output, sources: f.sourcePath()}
	patched := f.patchedModule(sources)
	moduleName := patched
	switch {
	case declaration != nil:
		moduleName = syntax.Dotted(declaration.Module.Name)
	case patched != "" && f.modules[patched] != nil:
		return f.modules[patched]
	case patched == "":
		moduleName = f.moduleOnPath(own)
	case f.moduleOnPath(layer{classes: f.config.Patches[patched].Stores, sources: f.config.Patches[patched].Stores}) == "":
		f.general.Report(diag.ModuleNotFound, source.NoPos, patched)
	}
	if moduleName == "" {
		return f.unnamed
	}
	m := f.newModule(moduleName, sourceModule, own)
	if original := f.modules[moduleName]; original != nil && patched == moduleName {
		m.layers = append(m.layers, original.layers...)
	}
	f.modules[moduleName] = m
	f.checkOnSourcePath(sources, moduleName)
	return m
}

// moduleOnPath returns the name of the module whose declaration lies at the root of l.
func (f *Finder) moduleOnPath(l layer) string {
	switch file, isSource := f.choose([]layer{l}, "", "module-info"); {
	case isSource:
		f.want(file, f.unnamed)
	case file != nil:
		_, declaration, err := searchpath.Descriptor(file)
		if err == nil {
			return declaration.Name.String()
		}
		f.fault(file, err)
	}
	return ""
}

// patchedModule returns the name of the module in whose patch the sources lie, or "".
func (f *Finder) patchedModule(sources []Source) string {
	patches := newFolderIndex(f.config.Patches)
	owners := map[string]bool{}
	for _, s := range sources {
		if !s.Implicit {
			owners[patches.owner(s.Tree.Source.Path)] = true
		}
	}
	delete(owners, "")
	names := slices.Sorted(maps.Keys(owners))
	if len(names) > 1 {
		f.general.Report(diag.TooManyPatchedModules, source.NoPos, strings.Join(names, ", "))
	}
	if len(names) == 0 {
		return ""
	}
	return names[0]
}

// checkOnSourcePath holds that a source path, where there is one, has all of a named module.
func (f *Finder) checkOnSourcePath(sources []Source, moduleName string) {
	if f.config.SourcePath == nil {
		return
	}
	folders := newFolderIndex(map[string]*Path{"sources": f.config.SourcePath, "patch": f.config.Patches[moduleName]})
	for _, s := range sources {
		if !s.Implicit && !s.Generated && folders.owner(s.Tree.Source.Path) == "" {
			f.report(s.Tree, diag.NotOnSourcePath, startOf(s.Tree))
		}
	}
}

// notePackages records which packages the sources add to their modules.
func (f *Finder) notePackages(sources []Source) {
	for i, s := range sources {
		if m := f.homes[i]; s.Tree.Module == nil {
			if m.declared == nil {
				m.declared = map[name.Name]bool{}
			}
			m.declared[packageOf(s.Tree)] = true
		}
	}
}

func packageOf(tree *syntax.File) name.Name {
	if tree.Package == nil {
		return 0
	}
	return name.Of(syntax.Dotted(tree.Package.Name))
}

// startOf returns the place of an error that is about a whole file.
func startOf(tree *syntax.File) source.Pos {
	switch {
	case tree.Package != nil:
		return tree.Package.At
	case len(tree.Imports) > 0:
		return tree.Imports[0].Start
	case len(tree.Classes) > 0:
		return tree.Classes[0].Start
	case tree.Module != nil:
		return tree.Module.Start
	}
	return 0
}

// A folderIndex says which of some named paths a file lies in.
type folderIndex struct {
	roots  map[string]string // from a folder, both as named and without links, to its path's name
	owners map[string]string // what was found for the folders of files
}

func newFolderIndex(paths map[string]*Path) folderIndex {
	index := folderIndex{map[string]string{}, map[string]string{}}
	for _, pathName := range slices.Sorted(maps.Keys(paths)) {
		if paths[pathName] == nil {
			continue
		}
		for _, element := range paths[pathName].Elements {
			for _, spelling := range spellings(element) {
				index.roots[spelling] = pathName
			}
		}
	}
	return index
}

// spellings returns a folder's absolute path, and the same with links resolved.
func spellings(dir string) []string {
	absolute, err := filepath.Abs(dir)
	if err != nil {
		return []string{dir}
	}
	if target, err := filepath.EvalSymlinks(absolute); err == nil && target != absolute {
		return []string{absolute, target}
	}
	return []string{absolute}
}

// owner returns the name of the path whose folder most closely holds file, or "".
func (x folderIndex) owner(file string) string {
	if len(x.roots) == 0 {
		return ""
	}
	dir := filepath.Dir(file)
	owner, known := x.owners[dir]
	if !known {
		if absolute, err := filepath.Abs(dir); err == nil {
			owner = x.around(absolute)
		}
		if owner == "" { // following links is slow
			all := spellings(dir)
			owner = x.around(all[len(all)-1])
		}
		x.owners[dir] = owner
	}
	return owner
}

// around returns the name of the path that has dir or the nearest folder around it, or "".
func (x folderIndex) around(dir string) (owner string) {
	for previous := ""; owner == "" && dir != previous; previous, dir = dir, filepath.Dir(dir) {
		owner = x.roots[dir]
	}
	return owner
}

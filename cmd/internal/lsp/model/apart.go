package model

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"elvisc/cmd/internal/lsp/disk"
	"elvisc/cmd/internal/options"
	"elvisc/frontend/diag"
	"elvisc/frontend/parser"
	"elvisc/runtime/searchpath"
)

// noPath is a class path with nothing on it. Without one, that of the environment would count.
const noPath = ".elvisc-no-class-path"

// moduleApart returns the module of an open file that belongs to no project.
func (m *Model) moduleApart(f *File) disk.Module {
	spec := disk.Module{Name: f.Path, Files: []string{f.Path}}
	switch module, isPlatform := m.Library.ModuleOf(f.Path); {
	case isPlatform:
		spec.Args = []string{"--patch-module", module + "=" + filepath.Dir(f.Path), "-cp", noPath}
	case m.Library.Holds(f.Path):
		spec.Args = []string{"-cp", searchpath.Join(m.allLibraries())}
	case f.Module != nil && f.Module.spec.Name == f.Path:
		spec.Args = f.Module.spec.Args
	default:
		spec.Args = []string{"-cp", sourceRootOf(f)}
	}
	return spec
}

// ReopenApart has each open file outside the projects read its neighbours again, which no survey looks at.
func (m *Model) ReopenApart() {
	for _, module := range m.modules[len(m.state.Modules):] {
		if !module.isLibrary {
			module.close()
			module.outdate()
		}
	}
}

// allLibraries returns the elements of every module's class path and module path.
func (m *Model) allLibraries() []string {
	elements := []string{noPath}
	for _, spec := range m.state.Modules {
		if o, err := options.Parse(spec.Args); err == nil {
			for _, element := range slices.Concat(o.ClassPath, o.ModulePath) {
				if !slices.Contains(elements, element) {
					elements = append(elements, element)
				}
			}
		}
	}
	return elements
}

// sourceRootOf returns the folder in which the package of f begins, where its neighbours are found.
func sourceRootOf(f *File) string {
	if _, err := os.Stat(filepath.Dir(f.Path)); err != nil { // it was never saved
		return noPath
	}
	file := f.read()
	folder := parser.Parse(file, options.NewestRelease, &diag.List{File: file}).PackageFolder()
	return strings.TrimSuffix(filepath.Dir(f.Path), string(filepath.Separator)+filepath.FromSlash(folder))
}

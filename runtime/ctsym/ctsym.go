// Package ctsym reads a JDK's lib/ct.sym, which holds the API of earlier releases
// (JEP 247). It is a zip file of class files without code, named
// releases/module/package/Class.sig, where releases has one base-36 digit for
// each release in which the class is the same.
package ctsym

import (
	"bytes"
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"

	"elvisc/runtime/jar"
	"elvisc/runtime/store"
)

// A Release is the API of one release. It implements store.Platform.
type Release struct {
	archive *jar.Archive
	places  map[string][]place // by package
	modules map[string]bool
}

// A place is a folder of the archive.
type place struct{ module, folder string }

func digit(release int) string { return strings.ToUpper(strconv.FormatInt(int64(release), 36)) }

// Open opens the part of the archive at path that is about a release.
func Open(path string, release int) (*jar.Archive, error) {
	wanted := digit(release)[0]
	return jar.OpenPart(path, func(name []byte) bool {
		at := bytes.IndexByte(name, wanted)
		return at >= 0 && at < bytes.IndexByte(name, '/')
	})
}

// SystemModules returns the modules of the running JDK that make up the API of
// a release. It is empty where the archive has that API itself.
func SystemModules(archive *jar.Archive, release int) ([]string, error) {
	file := archive.Find(digit(release), "system-modules")
	if file == nil {
		return nil, nil
	}
	text, err := file.Read()
	return strings.Fields(string(text)), err
}

// Select returns the API of a release.
func Select(archive *jar.Archive, release int) (*Release, error) {
	r := &Release{archive, map[string][]place{}, map[string]bool{}}
	wanted := digit(release)
	for folder := range archive.AllDirs {
		releases, rest, ok := strings.Cut(folder, "/")
		if ok && strings.Contains(releases, wanted) && !strings.Contains(releases, "-") {
			module, dir, _ := strings.Cut(rest, "/")
			r.places[dir] = append(r.places[dir], place{module, folder})
			r.modules[module] = true
		}
	}
	if !r.modules["java.base"] {
		return nil, errors.New("it has no API of release " + strconv.Itoa(release))
	}
	return r, nil
}

// Modules implements store.Platform.
func (r *Release) Modules() []string { return slices.Sorted(maps.Keys(r.modules)) }

// Module implements store.Platform.
func (r *Release) Module(name string) store.Store {
	if !r.modules[name] {
		return nil
	}
	return module{r, name}
}

// Holders implements store.Platform.
func (r *Release) Holders(dir string) []string {
	if dir == "" {
		return nil
	}
	var holders []string
	for _, p := range r.places[dir] {
		holders = append(holders, p.module)
	}
	return store.Sorted(holders)
}

// A module shows each X.sig as X.class.
type module struct {
	release *Release
	name    string
}

func (m module) Has(dir string) bool {
	return slices.ContainsFunc(m.release.places[dir], func(p place) bool { return p.module == m.name })
}

func (m module) Find(dir, name string) store.File {
	stem, ok := strings.CutSuffix(name, ".class")
	if !ok {
		return nil
	}
	name = stem + ".sig"
	for _, p := range m.release.places[dir] {
		if p.module == m.name {
			if file := m.release.archive.Find(p.folder, name); file != nil {
				return file
			}
		}
	}
	return nil
}

func (m module) List(dir string) []string {
	var names []string
	for _, p := range m.release.places[dir] {
		if p.module == m.name {
			for _, name := range m.release.archive.List(p.folder) {
				names = append(names, strings.TrimSuffix(name, ".sig")+".class")
			}
		}
	}
	return store.Sorted(names)
}

func (m module) Dirs() []string {
	var dirs []string
	for dir := range m.release.places {
		if m.Has(dir) {
			dirs = append(dirs, dir)
		}
	}
	return store.Sorted(dirs)
}

package jdk

import (
	"errors"
	"io"
	"path/filepath"
	"slices"

	"elvisc/runtime/ctsym"
	"elvisc/runtime/jimage"
	"elvisc/runtime/store"
)

// A Library is an open class library.
type Library struct {
	store.Platform
	io.Closer
}

// System opens the JDK's own classes.
func (j *JDK) System() (*Library, error) {
	image, err := jimage.Open(filepath.Join(j.Home, "lib", "modules"))
	if err != nil {
		return nil, err
	}
	return &Library{image, image}, nil
}

// Release opens the documented API of a release, as --release selects it.
func (j *JDK) Release(release int) (*Library, error) {
	path := filepath.Join(j.Home, "lib", "ct.sym")
	archive, err := ctsym.Open(path, release)
	if err != nil {
		return nil, err
	}
	names, err := ctsym.SystemModules(archive, release)
	if err != nil {
		return nil, errors.Join(err, archive.Close())
	}
	if len(names) == 0 {
		api, err := ctsym.Select(archive, release)
		if err != nil && release == j.Feature && archive.Close() == nil {
			return j.System() // which has the API of its own release too
		}
		if err != nil {
			return nil, errors.Join(store.Fail(path, err), archive.Close())
		}
		return &Library{api, archive}, nil
	}
	if err := archive.Close(); err != nil {
		return nil, err
	}
	system, err := j.System()
	if err != nil {
		return nil, err
	}
	return &Library{selection{system.Platform, names}, system.Closer}, nil
}

// A selection is some of the modules of a platform.
type selection struct {
	whole store.Platform
	names []string
}

func (s selection) keep(modules []string) []string {
	return slices.DeleteFunc(slices.Clone(modules), func(name string) bool { return !slices.Contains(s.names, name) })
}

func (s selection) Modules() []string           { return s.keep(s.whole.Modules()) }
func (s selection) Holders(dir string) []string { return s.keep(s.whole.Holders(dir)) }

func (s selection) Module(name string) store.Store {
	if !slices.Contains(s.names, name) {
		return nil
	}
	return s.whole.Module(name)
}

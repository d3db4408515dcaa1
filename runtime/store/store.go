// Package store gives one face to every place that classes and sources come
// from: a folder, a jar, a module of the JDK. A folder inside a store is named
// with slashes, as a package is in a class file, and the root is "". Every store
// is safe for concurrent use, and reads nothing until it is asked.
package store

import (
	"errors"
	"io/fs"
	"slices"
	"time"
)

// A Store is a tree of files.
type Store interface {
	// Has reports whether dir holds at least one file of its own.
	Has(dir string) bool
	// Find returns the file of that name in dir, or nil.
	Find(dir, name string) File
	// List returns the names of the files in dir, sorted.
	List(dir string) []string
	// Dirs returns the folders that hold files, sorted.
	Dirs() []string
}

// A File is one file of a store.
type File interface {
	// Path names the file for the user.
	Path() string
	// Read returns the content, which must not be changed.
	Read() ([]byte, error)
	// Modified returns the time of the last change, if it is known.
	Modified() time.Time
}

// A Platform is the class library of one Java release.
type Platform interface {
	// Modules returns the names of the modules, sorted.
	Modules() []string
	// Module returns the files of a module, or nil.
	Module(name string) Store
	// Holders returns the modules that have files in dir.
	Holders(dir string) []string
}

// An Error says which file cannot be used, and why.
type Error struct {
	Path string
	Err  error
}

// Fail returns an Error about path. It drops the path from the cause's own text.
func Fail(path string, cause error) *Error {
	if e, ok := errors.AsType[*Error](cause); ok {
		return e
	}
	if e, ok := errors.AsType[*fs.PathError](cause); ok {
		cause = e.Err
	}
	return &Error{path, cause}
}

func (e *Error) Error() string { return e.Path + ": " + e.Err.Error() }
func (e *Error) Unwrap() error { return e.Err }

// Join returns the name of a file or folder in dir.
func Join(dir, name string) string {
	switch {
	case dir == "":
		return name
	case name == "":
		return dir
	}
	return dir + "/" + name
}

// Sorted sorts names in place and drops the repeated ones.
func Sorted(names []string) []string {
	slices.Sort(names)
	return slices.Compact(names)
}

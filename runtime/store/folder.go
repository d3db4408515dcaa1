package store

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"
)

// maxFileSize bounds a class or source file that is read from a folder.
const maxFileSize = 256 << 20

// A Folder is a store in the file system. It lists each folder once, so that a
// name is matched exactly even where the file system ignores case.
type Folder struct {
	root     string
	mu       sync.Mutex
	listings map[string]*listing
}

type listing struct {
	files, folders []string // sorted
}

// NewFolder returns the store at root, which need not exist.
func NewFolder(root string) *Folder {
	return &Folder{root: root, listings: map[string]*listing{}}
}

func (f *Folder) list(dir string) *listing {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.listLocked(dir)
}

// listLocked reads dir only if its parent lists it, which spares a system call
// for each package that is elsewhere, and keeps names such as ".." out.
func (f *Folder) listLocked(dir string) *listing {
	if l := f.listings[dir]; l != nil {
		return l
	}
	l := &listing{}
	f.listings[dir] = l
	if dir != "" {
		slash := strings.LastIndexByte(dir, '/')
		if _, ok := slices.BinarySearch(f.listLocked(dir[:max(slash, 0)]).folders, dir[slash+1:]); !ok {
			return l
		}
	}
	path := f.path(dir)
	entries, _ := os.ReadDir(path) // as for javac, a folder that cannot be listed is empty
	for _, e := range entries {
		isDir := e.IsDir()
		if e.Type()&(fs.ModeSymlink|fs.ModeIrregular) != 0 {
			info, err := os.Stat(filepath.Join(path, e.Name()))
			isDir = err == nil && info.IsDir()
		}
		if isDir {
			l.folders = append(l.folders, e.Name())
		} else {
			l.files = append(l.files, e.Name())
		}
	}
	return l
}

func (f *Folder) path(name string) string {
	if name == "" {
		return f.root
	}
	const separator = string(filepath.Separator)
	return strings.TrimSuffix(f.root, separator) + separator + filepath.FromSlash(name)
}

// Has implements Store.
func (f *Folder) Has(dir string) bool { return len(f.list(dir).files) > 0 }

// List implements Store.
func (f *Folder) List(dir string) []string { return slices.Clone(f.list(dir).files) }

// Find implements Store.
func (f *Folder) Find(dir, name string) File {
	if _, ok := slices.BinarySearch(f.list(dir).files, name); !ok {
		return nil
	}
	return DiskFile(f.path(Join(dir, name)))
}

// Dirs implements Store. It leaves out hidden folders, and follows no link back
// into a folder that it is in.
func (f *Folder) Dirs() []string {
	var dirs []string
	var walk func(dir string, inside []fs.FileInfo)
	walk = func(dir string, inside []fs.FileInfo) {
		info, err := os.Stat(f.path(dir))
		if err != nil || slices.ContainsFunc(inside, func(outer fs.FileInfo) bool { return os.SameFile(outer, info) }) {
			return
		}
		l := f.list(dir)
		if len(l.files) > 0 {
			dirs = append(dirs, dir)
		}
		for _, name := range l.folders {
			if !strings.HasPrefix(name, ".") {
				walk(Join(dir, name), append(inside, info))
			}
		}
	}
	walk("", nil)
	return Sorted(dirs)
}

// A DiskFile is the path of a file in the file system.
type DiskFile string

// Path implements File.
func (f DiskFile) Path() string { return string(f) }

// Read implements File.
func (f DiskFile) Read() ([]byte, error) {
	info, err := os.Stat(string(f))
	switch {
	case err != nil:
		return nil, Fail(string(f), err)
	case !info.Mode().IsRegular():
		return nil, Fail(string(f), errors.New("not a regular file"))
	case info.Size() > maxFileSize:
		return nil, Fail(string(f), errors.New("the file is larger than the limit of 256 MiB"))
	}
	data, err := os.ReadFile(string(f))
	if err != nil {
		return nil, Fail(string(f), err)
	}
	return data, nil
}

// Modified implements File.
func (f DiskFile) Modified() time.Time {
	info, err := os.Stat(string(f))
	if err != nil {
		return time.Time{}
	}
	return info.ModTime()
}

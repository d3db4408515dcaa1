// Package output writes what a compilation made, to folders or to a jar. Each
// file gets its name only when it is whole, so that a kill or a
// rival build leaves either the old file or the new one, and never a part.
package output

import (
	"bytes"
	"cmp"
	"errors"
	"io/fs"
	"math/rand/v2"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"elvisc/cmd/internal/parallel"
	"elvisc/runtime/store"
)

// A File is content with its place.
type File struct {
	Root string // the folder that the user chose
	Name string // below Root, with slashes; it may come from the input
	Data []byte
}

var errOutside = errors.New("the name would lead outside the output folder")

func (f *File) path() string { return filepath.Join(f.Root, filepath.FromSlash(f.Name)) }

// check refuses a name that could leave Root, on any system.
func (f *File) check() error {
	if !filepath.IsLocal(filepath.FromSlash(f.Name)) || strings.ContainsAny(f.Name, "\\\x00") || !fs.ValidPath(strings.ToValidUTF8(f.Name, "_")) {
		return store.Fail(f.Name, errOutside)
	}
	return nil
}

// liesBeside reports whether f is plainly a class in the folder of other, so that it passes check if that does.
func (f *File) liesBeside(other *File) bool {
	folder, _ := path.Split(other.Name)
	base, ok := strings.CutPrefix(f.Name, folder)
	return ok && f.Root == other.Root && strings.HasSuffix(base, ".class") && !strings.ContainsAny(base, "/\\\x00") && filepath.IsLocal(base)
}

// Write writes files, each folder on one of up to workers goroutines. An error
// is a *store.Error, about the first folder in which there was one.
func Write(files []File, workers int) error {
	byFolder := map[string][]*File{}
	var folders []string
	for rest := files; len(rest) > 0; {
		if err := rest[0].check(); err != nil {
			return err
		}
		dir := filepath.Dir(rest[0].path())
		list := byFolder[dir]
		if list == nil {
			folders = append(folders, dir)
		}
		list = append(list, &rest[0])
		for rest = rest[1:]; len(rest) > 0 && rest[0].liesBeside(list[len(list)-1]); rest = rest[1:] {
			list = append(list, &rest[0])
		}
		byFolder[dir] = list
	}
	slices.SortStableFunc(folders, func(a, b string) int { return len(byFolder[b]) - len(byFolder[a]) })
	errs := make([]error, len(folders))
	p := parallel.For(len(folders), workers, func(i int) { errs[i] = writeFolder(folders[i], byFolder[folders[i]]) })
	if p != nil {
		return store.Fail(folders[p.Task], errors.New(p.Value))
	}
	return cmp.Or(errs...)
}

func writeFolder(dir string, files []*File) error {
	_, err := os.Stat(dir)
	existed := err == nil
	if !existed {
		if err := os.MkdirAll(dir, 0o777); err != nil {
			return store.Fail(dir, err)
		}
		files = createUnnamed(dir, files)
	}
	temporary := temporaryIn(dir)
	for _, f := range files {
		path := f.path()
		if existed && refresh(path, f.Data) {
			continue
		}
		if err := replace(path, temporary, f.Data); err != nil {
			return store.Fail(path, err)
		}
	}
	return nil
}

func temporaryIn(dir string) string {
	return filepath.Join(dir, ".elvisc-"+strconv.FormatUint(rand.Uint64(), 36)+".tmp")
}

// refresh renews the time of a file that already holds data, and reports whether
// it did. Replacing a file costs far more, since file systems then flush it.
func refresh(path string, data []byte) bool {
	info, err := os.Lstat(path)
	if err != nil || !info.Mode().IsRegular() || info.Size() != int64(len(data)) {
		return false
	}
	old, err := os.ReadFile(path)
	now := time.Now()
	return err == nil && bytes.Equal(old, data) && os.Chtimes(path, now, now) == nil
}

// Replace makes data the content of the file at path, all at once.
func Replace(path string, data []byte) error {
	dir := filepath.Dir(path)
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return store.Fail(dir, err)
	}
	if err := replace(path, temporaryIn(dir), data); err != nil {
		return store.Fail(path, err)
	}
	return nil
}

func replace(path, temporary string, data []byte) error {
	err := create(temporary, data)
	if err == nil {
		err = rename(temporary, path)
	}
	if err != nil {
		_ = os.Remove(temporary) // the first error is the one to report
	}
	return err
}

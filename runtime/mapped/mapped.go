// Package mapped maps a file into memory, read-only, so that only the pages
// that are used are ever read. It assumes that nobody shortens the file meanwhile.
package mapped

import (
	"errors"
	"io/fs"
	"os"
)

// A File is the content of a file. Data must not be used after Close.
type File struct {
	Data []byte
}

// Open maps the regular file at path.
func Open(path string) (*File, error) {
	// Opening a pipe would block, so its kind is looked at first.
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return nil, &fs.PathError{Op: "open", Path: path, Err: errors.New("not a regular file")}
	}
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }()
	info, err := f.Stat()
	if err != nil {
		return nil, err
	}
	if info.Size() == 0 {
		return &File{}, nil
	}
	data, err := mapFile(f, int(info.Size()))
	if err != nil {
		return nil, &fs.PathError{Op: "map", Path: path, Err: err}
	}
	return &File{data}, nil
}

// Close releases the memory.
func (f *File) Close() error {
	data := f.Data
	f.Data = nil
	if data == nil {
		return nil
	}
	return unmap(data)
}

package output

import (
	"errors"
	"io/fs"
	"os"
	"time"
)

func create(path string, data []byte) error { return os.WriteFile(path, data, 0o666) }

// rename tries for a moment, since a virus scanner or a rival build may hold either file open.
func rename(from, to string) error {
	err := os.Rename(from, to)
	for wait := time.Millisecond; errors.Is(err, os.ErrPermission) && wait < time.Second; wait *= 2 {
		time.Sleep(wait)
		err = os.Rename(from, to)
	}
	return errors.Unwrap(err)
}

// copyOwner does nothing, since a new file takes its access rights from its folder.
func copyOwner(*os.File, fs.FileInfo) {}

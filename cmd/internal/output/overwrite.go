package output

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"elvisc/runtime/store"
)

// Overwrite is Replace for a file that the user wrote, and that no build can make
// again. It follows symbolic links, and the new file has the old one's permissions
// and is on the disk before it takes that one's place.
func Overwrite(path string, data []byte) error {
	if err := overwrite(path, data); err != nil {
		return store.Fail(path, err)
	}
	return nil
}

func overwrite(path string, data []byte) error {
	path, err := filepath.EvalSymlinks(path)
	if err != nil {
		return err
	}
	old, err := os.Stat(path)
	if err != nil {
		return err
	}
	temporary := temporaryIn(filepath.Dir(path))
	if err = createLike(temporary, old, data); err == nil {
		err = rename(temporary, path)
	}
	if err != nil {
		_ = os.Remove(temporary) // the first error is the one to report
	}
	return err
}

// createLike writes a new file, which is private until it has the owner and the permissions of model.
func createLike(path string, model fs.FileInfo, data []byte) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	copyOwner(file, model)
	return errors.Join(err, file.Chmod(model.Mode()), file.Sync(), file.Close())
}

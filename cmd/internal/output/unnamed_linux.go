package output

import (
	"path"
	"strconv"

	"golang.org/x/sys/unix"
)

// createUnnamed writes files that are not yet in the folder dir. Each gets its name only when it is whole, which
// costs a quarter less than a temporary name does. It returns those from the first that it could not write in that way.
func createUnnamed(dir string, files []*File) (rest []*File) {
	folder, err := unix.Open(dir, unix.O_PATH|unix.O_DIRECTORY|unix.O_CLOEXEC, 0)
	if err != nil {
		return files
	}
	defer func() { _ = unix.Close(folder) }() // it was not written to
	for len(files) > 0 && linkNew(folder, path.Base(files[0].Name), files[0].Data) == nil {
		files = files[1:]
	}
	return files
}

func linkNew(folder int, name string, data []byte) error {
	fd, err := unix.Openat(folder, ".", unix.O_TMPFILE|unix.O_WRONLY|unix.O_CLOEXEC, 0o666)
	if err != nil {
		return err
	}
	if err = writeAll(fd, data); err == nil {
		// Before Linux 6.10, only a privileged process may name a file by its descriptor.
		if err = unix.Linkat(fd, "", folder, name, unix.AT_EMPTY_PATH); err == unix.ENOENT {
			err = unix.Linkat(unix.AT_FDCWD, "/proc/self/fd/"+strconv.Itoa(fd), folder, name, unix.AT_SYMLINK_FOLLOW)
		}
	}
	if closeErr := unix.Close(fd); err == nil && closeErr != nil {
		_ = unix.Unlinkat(folder, name, 0) // it may not be whole after all
		err = closeErr
	}
	return err
}

//go:build unix

package output

import (
	"io/fs"
	"os"
	"syscall"
)

// create writes a new file. It makes three system calls where package os makes
// eight, which tells when there are thousands of small files.
func create(path string, data []byte) error {
	var fd int
	err := uninterrupted(func() (err error) {
		fd, err = syscall.Open(path, syscall.O_WRONLY|syscall.O_CREAT|syscall.O_EXCL|syscall.O_CLOEXEC, 0o666)
		return err
	})
	if err != nil {
		return err
	}
	err = writeAll(fd, data)
	if closeErr := syscall.Close(fd); err == nil {
		err = closeErr
	}
	return err
}

func writeAll(fd int, data []byte) (err error) {
	for len(data) > 0 && err == nil {
		err = uninterrupted(func() error {
			n, err := syscall.Write(fd, data)
			data = data[max(n, 0):]
			return err
		})
	}
	return err
}

func rename(from, to string) error {
	return uninterrupted(func() error { return syscall.Rename(from, to) })
}

// copyOwner gives file the group and the user of model, each as far as this process may.
func copyOwner(file *os.File, model fs.FileInfo) {
	const unchanged = -1
	owner := model.Sys().(*syscall.Stat_t)
	_ = file.Chown(unchanged, int(owner.Gid))
	_ = file.Chown(int(owner.Uid), unchanged)
}

func uninterrupted(call func() error) error {
	for {
		if err := call(); err != syscall.EINTR {
			return err
		}
	}
}

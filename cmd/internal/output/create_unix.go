//go:build unix

package output

import "syscall"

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
	for len(data) > 0 && err == nil {
		err = uninterrupted(func() error {
			n, err := syscall.Write(fd, data)
			data = data[max(n, 0):]
			return err
		})
	}
	if closeErr := syscall.Close(fd); err == nil {
		err = closeErr
	}
	return err
}

func rename(from, to string) error {
	return uninterrupted(func() error { return syscall.Rename(from, to) })
}

func uninterrupted(call func() error) error {
	for {
		if err := call(); err != syscall.EINTR {
			return err
		}
	}
}

//go:build unix

package source

import (
	"slices"
	"syscall"
)

// readBounded stops just past maxSize, whatever size the file claims to have. It makes
// five system calls where package os makes ten, which tells when there are thousands of files.
func readBounded(path string) ([]byte, error) {
	fd, err := uninterrupted(func() (int, error) { return syscall.Open(path, syscall.O_RDONLY|syscall.O_CLOEXEC, 0) })
	if err != nil {
		return nil, err
	}
	defer func() { _ = syscall.Close(fd) }() // only read from
	var info syscall.Stat_t
	if _, err := uninterrupted(func() (int, error) { return 0, syscall.Fstat(fd, &info) }); err != nil {
		return nil, err
	}
	if info.Size > maxSize {
		return nil, errTooLarge
	}
	data := make([]byte, 0, info.Size+1) // the last read must have room to find nothing
	for len(data) <= maxSize {
		data = slices.Grow(data, 1)
		n, err := uninterrupted(func() (int, error) { return syscall.Read(fd, data[len(data):cap(data)]) })
		if n <= 0 {
			return data, err
		}
		data = data[:len(data)+n]
	}
	return data, nil
}

func uninterrupted(call func() (int, error)) (int, error) {
	for {
		if n, err := call(); err != syscall.EINTR {
			return n, err
		}
	}
}

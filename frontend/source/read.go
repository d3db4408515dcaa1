package source

import (
	"errors"
	"fmt"
	"io/fs"
)

// maxSize is the size in bytes of the largest source file that is accepted.
const maxSize = 32 << 20

var errTooLarge = fmt.Errorf("the file is larger than the limit of %d MiB", maxSize>>20)

// Read reads the file at path and decodes it as Decode does. An error names the file.
func Read(path, encoding string) (*File, error) {
	data, err := readBounded(path)
	if err != nil {
		if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
			err = pathErr.Err
		}
		return nil, fmt.Errorf("cannot read %s: %w", path, err)
	}
	return Decode(path, data, encoding)
}

// Decode makes a File of data, which it may keep. The encoding is one of
// Java's names, or "" for UTF-8; a byte-order mark overrides it.
func Decode(path string, data []byte, encoding string) (*File, error) {
	if len(data) > maxSize {
		return nil, fmt.Errorf("cannot read %s: %w", path, errTooLarge)
	}
	cs, err := lookupCharset(encoding)
	if err != nil {
		return nil, err
	}
	f := &File{Path: path, charset: cs}
	if mark, marked := byteOrderMark(data); mark != "" {
		f.mark, f.charset, data = mark, marked, data[len(mark):]
	}
	if f.Text, err = f.charset.decode(data); err != nil {
		return nil, fmt.Errorf("cannot read %s as %s: %w", path, f.Encoding(), err)
	}
	return f, nil
}

// Encoding names the encoding that f was read in.
func (f *File) Encoding() string {
	if f.charset.name == "" {
		return "UTF-8"
	}
	return f.charset.name
}

// HasByteOrderMark reports whether the file began with one.
func (f *File) HasByteOrderMark() bool { return f.mark != "" }

package jar

import (
	"bytes"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"sync"
	"time"

	"github.com/klauspost/compress/flate"

	"elvisc/runtime/store"
)

// MaxEntrySize bounds an entry once it is inflated.
const MaxEntrySize = 128 << 20

const (
	methodStored   = 0
	methodDeflated = 8
	flagEncrypted  = 1
	extraZip64     = 1
	inZip64        = 0xFFFFFFFF
)

var (
	errEntry    = errors.New("the entry is corrupt")
	errTooLarge = errors.New("the entry inflates to more than the limit of 128 MiB")
)

type entry struct {
	archive *Archive
	header  header
}

func (e entry) Path() string { return e.archive.path + "!/" + string(e.header.name()) }

func (e entry) Modified() time.Time {
	clock, date := u16(e.header, 12), u16(e.header, 14)
	return time.Date(1980+date>>9, time.Month(date>>5&15), date&31, clock>>11, clock>>5&63, clock&31*2, 0, time.Local)
}

func (e entry) Read() ([]byte, error) {
	data, err := e.content()
	if err == nil && uint64(crc32.ChecksumIEEE(data)) != u32(e.header, 16) {
		err = errEntry
	}
	if err != nil {
		return nil, store.Fail(e.Path(), err)
	}
	return data, nil
}

func (e entry) content() ([]byte, error) {
	size, packedSize, offset := e.extent()
	entries := e.archive.entries
	if offset > uint64(len(entries)) || uint64(len(entries))-offset < localSize || u32(entries[offset:], 0) != localSignature {
		return nil, errEntry
	}
	local := entries[offset:]
	start := localSize + u16(local, 26) + u16(local, 28)
	if start > len(local) || packedSize > uint64(len(local)-start) {
		return nil, errEntry
	}
	packed := local[start:][:packedSize]
	switch method := u16(e.header, 10); {
	case u16(e.header, 8)&flagEncrypted != 0:
		return nil, errors.New("the entry is encrypted")
	case size > MaxEntrySize:
		return nil, errTooLarge
	case method == methodStored:
		return bytes.Clone(packed), nil // which stays as it is, whatever becomes of the file
	case method == methodDeflated:
		return Inflate(packed, size)
	default:
		return nil, fmt.Errorf("the entry is compressed by the unknown method %d", method)
	}
}

// extent returns the entry's sizes and its place. Those that do not fit in the
// header follow one another in its ZIP64 field.
func (e entry) extent() (size, packedSize, offset uint64) {
	values := [...]uint64{u32(e.header, 24), u32(e.header, 20), u32(e.header, 42)}
	for extra := e.header.extra(); len(extra) >= 4 && len(extra) >= 4+u16(extra, 2); extra = extra[4+u16(extra, 2):] {
		if u16(extra, 0) != extraZip64 {
			continue
		}
		field := extra[4:][:u16(extra, 2)]
		for i := range values {
			if values[i] == inZip64 && len(field) >= 8 {
				values[i], field = u64(field, 0), field[8:]
			}
		}
	}
	return values[0], values[1], values[2]
}

// An inflater is a flate reader, which is too large to make for each entry.
type inflater interface {
	io.Reader
	flate.Resetter
}

var inflaters = sync.Pool{New: func() any { return flate.NewReader(bytes.NewReader(nil)) }}

// maxDeflateRatio is the most that DEFLATE can make of one byte.
const maxDeflateRatio = 1032

// Inflate returns the first size bytes of a DEFLATE stream.
func Inflate(packed []byte, size uint64) ([]byte, error) {
	if size > MaxEntrySize {
		return nil, errTooLarge
	}
	r := inflaters.Get().(inflater)
	defer inflaters.Put(r)
	if size > maxDeflateRatio*uint64(len(packed)) || r.Reset(bytes.NewReader(packed), nil) != nil {
		return nil, errEntry
	}
	data := make([]byte, size)
	if _, err := io.ReadFull(r, data); err != nil {
		return nil, errEntry
	}
	return data, nil
}

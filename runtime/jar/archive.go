// Package jar reads jar and other zip files as stores. Opening one makes a single
// pass over its central directory and notes where each folder's entries lie;
// unlike archive/zip it allocates nothing per entry, which is what makes a class
// path of hundreds of jars cheap. Damage is an error that names the file.
package jar

import (
	"bytes"
	"encoding/binary"
	"errors"
	"maps"
	"slices"
	"sync"
	"unsafe"

	"elvisc/runtime/mapped"
	"elvisc/runtime/store"
)

// The signatures and fixed sizes of the records of a zip file.
const (
	localSignature, localSize     = 0x04034b50, 30
	centralSignature, centralSize = 0x02014b50, 46
	endSignature, endSize         = 0x06054b50, 22
	end64Signature, end64Size     = 0x06064b50, 56
	locatorSignature, locatorSize = 0x07064b50, 20
)

var (
	errNoEnd     = errors.New("it is not a zip file, or it is truncated")
	errDirectory = errors.New("its zip directory is corrupt")
)

// An Archive is a zip file. It implements store.Store.
type Archive struct {
	path    string
	file    *mapped.File
	entries []byte // from the first entry up to the central directory
	folders map[string]*folder
}

type folder struct {
	runs  [][]byte // stretches of the central directory
	once  sync.Once
	files map[string]header
}

// A header is a checked record of the central directory, and perhaps more.
type header []byte

func u16(b []byte, at int) int    { return int(binary.LittleEndian.Uint16(b[at:])) }
func u32(b []byte, at int) uint64 { return uint64(binary.LittleEndian.Uint32(b[at:])) }
func u64(b []byte, at int) uint64 { return binary.LittleEndian.Uint64(b[at:]) }

func (h header) size() int     { return centralSize + u16(h, 28) + u16(h, 30) + u16(h, 32) }
func (h header) name() []byte  { return h[centralSize:][:u16(h, 28)] }
func (h header) extra() []byte { return h[centralSize+u16(h, 28):][:u16(h, 30)] }

// Open maps the zip file at path.
func Open(path string) (*Archive, error) { return OpenPart(path, nil) }

// OpenPart is Open for a zip file that is to seem to have only the entries whose names are wanted. A nil wanted takes all.
func OpenPart(path string, wanted func(name []byte) bool) (*Archive, error) {
	file, err := mapped.Open(path)
	if err != nil {
		return nil, store.Fail(path, err)
	}
	a, err := read(path, file.Data, wanted)
	if err != nil {
		return nil, errors.Join(err, file.Close())
	}
	a.file = file
	return a, nil
}

// Read is Open for a zip file that is in memory.
func Read(path string, data []byte) (*Archive, error) { return read(path, data, nil) }

func read(path string, data []byte, wanted func(name []byte) bool) (*Archive, error) {
	a := &Archive{path: path, folders: map[string]*folder{}}
	directory, err := a.locate(data)
	if err == nil {
		err = a.index(directory, wanted)
	}
	if err != nil {
		return nil, store.Fail(path, err)
	}
	return a, nil
}

// Close releases the file. Nothing that was read from it may be used afterwards.
func (a *Archive) Close() error {
	if a.file == nil {
		return nil
	}
	return a.file.Close()
}

// Rewritten reports whether the file was written to since Open, which makes void
// all that was read from it, and explains any panic.
func (a *Archive) Rewritten() bool { return a.file != nil && a.file.Rewritten() }

// locate returns the central directory. Offsets in it count from the first
// entry, before which a jmod has its magic number and a launcher its script.
//
// A comment may hold what looks like an end record, so the true one is that whose
// comment ends with the file. Failing that, as in a padded file, it is the last.
func (a *Archive) locate(data []byte) (directory []byte, err error) {
	err = errNoEnd
	for at := len(data) - endSize; at >= max(0, len(data)-endSize-0xFFFF); at-- {
		if u32(data, at) != endSignature {
			continue
		}
		end, size, offset := uint64(at), u32(data, at+12), u32(data, at+16)
		if at64 := at - locatorSize - end64Size; at64 >= 0 &&
			u32(data, at-locatorSize) == locatorSignature && u32(data, at64) == end64Signature {
			end, size, offset = uint64(at64), u64(data, at64+40), u64(data, at64+48)
		}
		switch fits := size <= end && offset <= end-size; {
		case fits && at+endSize+u16(data, at+20) == len(data):
			a.entries = data[end-size-offset : end-size]
			return data[end-size : end], nil
		case fits && err != nil:
			a.entries, directory, err = data[end-size-offset:end-size], data[end-size:end], nil
		case err != nil:
			err = errDirectory
		}
	}
	return directory, err
}

func (a *Archive) index(directory []byte, wanted func(name []byte) bool) error {
	var current *folder
	var currentName []byte
	for at, start := 0, 0; at < len(directory); {
		h := header(directory[at:])
		if len(h) < centralSize || u32(h, 0) != centralSignature || len(h) < h.size() {
			return errDirectory
		}
		name, next := h.name(), at+h.size()
		if wanted != nil && !wanted(name) {
			current, at = nil, next
			continue
		}
		slash := bytes.LastIndexByte(name, '/')
		dir := name[:max(slash, 0)]
		switch {
		case slash == len(name)-1:
			current = nil
		case current != nil && bytes.Equal(dir, currentName):
			current.runs[len(current.runs)-1] = directory[start:next]
		default:
			key := withoutEmptySteps(dir)
			if current = a.folders[string(key)]; current == nil {
				current = &folder{}
				a.folders[string(key)] = current
			}
			currentName, start = dir, at
			current.runs = append(current.runs, directory[at:next])
		}
		at = next
	}
	return nil
}

// withoutEmptySteps returns p/q for a folder that is written /p/q, p//q or p/q/.
func withoutEmptySteps(dir []byte) []byte {
	if len(dir) == 0 || dir[0] != '/' && dir[len(dir)-1] != '/' && !bytes.Contains(dir, []byte("//")) {
		return dir
	}
	return bytes.Join(bytes.FieldsFunc(dir, func(r rune) bool { return r == '/' }), []byte("/"))
}

func (a *Archive) files(dir string) map[string]header {
	f := a.folders[dir]
	if f == nil {
		return nil
	}
	f.once.Do(func() {
		f.files = map[string]header{}
		for _, run := range f.runs {
			for h := header(run); len(h) > 0; h = h[h.size():] {
				name := h.name()
				name = name[bytes.LastIndexByte(name, '/')+1:]
				f.files[unsafe.String(unsafe.SliceData(name), len(name))] = h
			}
		}
	})
	return f.files
}

// Has implements store.Store.
func (a *Archive) Has(dir string) bool { return a.folders[dir] != nil }

// Find implements store.Store.
func (a *Archive) Find(dir, name string) store.File {
	if h, ok := a.files(dir)[name]; ok {
		return entry{a, h}
	}
	return nil
}

// List implements store.Store.
func (a *Archive) List(dir string) []string {
	var names []string
	for name := range a.files(dir) {
		names = append(names, string([]byte(name))) // a copy outlives the mapping
	}
	return store.Sorted(names)
}

// Dirs implements store.Store.
func (a *Archive) Dirs() []string { return slices.Sorted(a.AllDirs) }

// AllDirs yields the folders that hold files, in no particular order.
func (a *Archive) AllDirs(yield func(string) bool) { maps.Keys(a.folders)(yield) }

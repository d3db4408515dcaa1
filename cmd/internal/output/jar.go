package output

import (
	"archive/zip"
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"hash/crc32"
	"io"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/klauspost/compress/flate"

	"elvisc/cmd/internal/parallel"
	"elvisc/runtime/store"
)

const (
	manifestName    = "META-INF/MANIFEST.MF"
	defaultManifest = "Manifest-Version: 1.0\r\nCreated-By: elvisc\r\n\r\n"

	// fixedDate is 1 February 2010 in the form of MS-DOS. Tools that compare it
	// with a source's time in a source jar want a date well after 1980.
	fixedDate = (2010-1980)<<9 | 2<<5 | 1
	flagUTF8  = 1 << 11
	zipFormat = 20
)

// WriteJar writes files as the jar at jarPath. Its bytes depend on the names and
// contents of the files alone. Root is ignored. It overwrites the Data of the files.
func WriteJar(jarPath string, files []File, workers int) error {
	entries, err := jarEntries(files)
	if err != nil {
		return err
	}
	packed := make([]packedEntry, len(entries))
	p := parallel.Each(len(entries), workers, func() func(int) {
		deflater, _ := flate.NewWriter(nil, flate.BestSpeed) // the level is valid
		var b bytes.Buffer
		return func(i int) {
			b.Reset()
			deflater.Reset(&b)
			_, _ = deflater.Write(entries[i].Data) // a Buffer takes everything
			_ = deflater.Close()
			packed[i] = pack(entries[i], b.Bytes())
		}
	})
	if p != nil {
		return store.Fail(jarPath, errors.New(p.Value))
	}
	return replaceWith(jarPath, func(file io.Writer) error {
		w := zip.NewWriter(file)
		for _, e := range packed {
			if err := e.addTo(w); err != nil {
				return err
			}
		}
		return w.Close()
	})
}

// jarEntries returns files with their folders and a manifest, in order: the
// manifest first, where JarInputStream looks for it, and the rest by name.
func jarEntries(files []File) ([]File, error) {
	entries := append(slices.Clone(files), File{Name: manifestName, Data: []byte(defaultManifest)})
	folders := map[string]bool{".": true}
	for _, f := range entries {
		if err := f.check(); err != nil {
			return nil, err
		}
		for dir := path.Dir(f.Name); !folders[dir]; dir = path.Dir(dir) {
			folders[dir] = true
			entries = append(entries, File{Name: dir + "/"})
		}
	}
	// Indices are sorted, which unlike the files needs no stable sort.
	order, keys := make([]int, len(entries)), make([]string, len(entries))
	for i, f := range entries {
		if order[i], keys[i] = i, f.Name; f.Name == manifestName || f.Name == "META-INF/" {
			keys[i] = "\x00" + f.Name
		}
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(strings.Compare(keys[a], keys[b]), a-b) })
	sorted := make([]File, len(entries))
	for at, i := range order {
		sorted[at] = entries[i]
	}
	return slices.CompactFunc(sorted, func(a, b File) bool { return a.Name == b.Name }), nil
}

// A packedEntry is a file as a jar holds it.
type packedEntry struct {
	header *zip.FileHeader
	data   []byte
}

// pack returns the entry of f, with its deflated form in the place of its Data unless that is no smaller.
func pack(f File, deflated []byte) packedEntry {
	header := &zip.FileHeader{
		Name: f.Name, Flags: flagUTF8, Method: zip.Deflate, CreatorVersion: zipFormat, ReaderVersion: zipFormat,
		ModifiedDate: fixedDate, //nolint:staticcheck // CreateRaw reads no other field for the time
		CRC32:        crc32.ChecksumIEEE(f.Data), UncompressedSize64: uint64(len(f.Data)),
	}
	data := f.Data
	if len(deflated) < len(data) {
		data = append(data[:0], deflated...)
	} else {
		header.Method = zip.Store
	}
	header.CompressedSize64 = uint64(len(data))
	return packedEntry{header, data}
}

func (e packedEntry) addTo(w *zip.Writer) error {
	entry, err := w.CreateRaw(e.header)
	if err == nil && len(e.data) > 0 {
		_, err = entry.Write(e.data)
	}
	return err
}

// replaceWith is Replace for the content that write gives.
func replaceWith(path string, write func(io.Writer) error) error {
	dir := filepath.Dir(path)
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return store.Fail(dir, err)
	}
	temporary := temporaryIn(dir)
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return store.Fail(path, err)
	}
	buffer := bufio.NewWriterSize(file, 256<<10)
	if err = cmp.Or(write(buffer), buffer.Flush(), file.Close()); err == nil {
		err = rename(temporary, path)
	}
	if err != nil {
		_ = os.Remove(temporary) // the first error is the one to report
		return store.Fail(path, err)
	}
	return nil
}

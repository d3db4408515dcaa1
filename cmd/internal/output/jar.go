package output

import (
	"archive/zip"
	"bytes"
	"cmp"
	"compress/flate"
	"errors"
	"hash/crc32"
	"path"
	"slices"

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
// contents of the files alone. Root is ignored.
func WriteJar(jarPath string, files []File, workers int) error {
	entries, err := jarEntries(files)
	if err != nil {
		return err
	}
	packed := make([][]byte, len(entries))
	p := parallel.Each(len(entries), workers, func() func(int) {
		deflater, _ := flate.NewWriter(nil, flate.BestSpeed) // the level is valid
		return func(i int) {
			var b bytes.Buffer
			deflater.Reset(&b)
			_, _ = deflater.Write(entries[i].Data) // a Buffer takes everything
			_ = deflater.Close()
			packed[i] = b.Bytes()
		}
	})
	if p != nil {
		return store.Fail(jarPath, errors.New(p.Value))
	}
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	for i, e := range entries {
		if err := addEntry(w, e, packed[i]); err != nil {
			return store.Fail(jarPath, err)
		}
	}
	if err := w.Close(); err != nil {
		return store.Fail(jarPath, err)
	}
	return Replace(jarPath, archive.Bytes())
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
	rank := func(f File) int { return -slices.Index([]string{manifestName, "META-INF/"}, f.Name) }
	slices.SortStableFunc(entries, func(a, b File) int { return cmp.Or(rank(a)-rank(b), cmp.Compare(a.Name, b.Name)) })
	return slices.CompactFunc(entries, func(a, b File) bool { return a.Name == b.Name }), nil
}

func addEntry(w *zip.Writer, f File, packed []byte) error {
	header := &zip.FileHeader{
		Name: f.Name, Flags: flagUTF8, Method: zip.Deflate, CreatorVersion: zipFormat, ReaderVersion: zipFormat,
		ModifiedDate: fixedDate, //nolint:staticcheck // CreateRaw reads no other field for the time
		CRC32:        crc32.ChecksumIEEE(f.Data), UncompressedSize64: uint64(len(f.Data)),
	}
	if len(packed) >= len(f.Data) {
		header.Method, packed = zip.Store, f.Data
	}
	header.CompressedSize64 = uint64(len(packed))
	entry, err := w.CreateRaw(header)
	if err == nil && len(packed) > 0 {
		_, err = entry.Write(packed)
	}
	return err
}

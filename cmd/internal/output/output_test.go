package output

import (
	"archive/zip"
	"bytes"
	"errors"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"elvisc/cmd/internal/fixture"
)

func TestNoNameLeavesTheFolder(t *testing.T) {
	outer := t.TempDir()
	for _, name := range []string{"../A.class", "a/../../A.class", filepath.ToSlash(outer) + "/A.class", `..\A.class`, "a//b", "", "a\x00", "a\x00.class", ".."} {
		files := []File{{Root: filepath.Join(outer, "out"), Name: "Good.class"}, {Root: filepath.Join(outer, "out"), Name: name}}
		if !errors.Is(Write(files, 1), errOutside) || !errors.Is(WriteJar(filepath.Join(outer, "out.jar"), files, 1), errOutside) {
			t.Errorf("%q is accepted", name)
		}
	}
	if left, _ := os.ReadDir(outer); len(left) != 0 {
		t.Errorf("%v was written", left)
	}
}

func TestTheLastFileOfANameStays(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "new")
	files := []File{{dir, "p/A.class", []byte("first")}, {dir, "p/A.class", []byte("second")}, {dir, "B.class", nil}, {dir, "p/C.class", []byte("third")}}
	if err := Write(files, 2); err != nil {
		t.Fatal(err)
	}
	if got, want := fixture.Tree(t, dir), (map[string]string{"p/A.class": "second", "B.class": "", "p/C.class": "third"}); !maps.Equal(got, want) {
		t.Errorf("the folder has %q, not %q", got, want)
	}
}

func TestALinkIsReplacedAndNotFollowed(t *testing.T) {
	dir, other := t.TempDir(), filepath.Join(t.TempDir(), "other")
	if err := errors.Join(os.WriteFile(other, []byte("old"), 0o666), os.Symlink(other, filepath.Join(dir, "A.class"))); err != nil {
		t.Skip(err)
	}
	if err := Write([]File{{dir, "A.class", []byte("new")}}, 1); err != nil {
		t.Fatal(err)
	}
	if text, err := os.ReadFile(other); err != nil || string(text) != "old" {
		t.Errorf("%q, %v", text, err)
	}
}

func TestJarDependsOnContentAlone(t *testing.T) {
	var jars [2][]byte
	for i := range jars {
		files := []File{{Name: "p/q/B.class", Data: bytes.Repeat([]byte("b"), 500)}, {Name: "A.class", Data: []byte("a")}}
		if i > 0 {
			slices.Reverse(files)
		}
		path := filepath.Join(t.TempDir(), "out.jar")
		err := WriteJar(path, files, 1+3*i)
		if err == nil {
			jars[i], err = os.ReadFile(path)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	r, err := zip.NewReader(bytes.NewReader(jars[0]), int64(len(jars[0])))
	if err != nil || !bytes.Equal(jars[0], jars[1]) {
		t.Fatal("the jars differ, or ", err)
	}
	var names []string
	for _, f := range r.File {
		names = append(names, f.Name)
		if f.Modified.Year() != 2010 {
			t.Errorf("%s has the time %v", f.Name, f.Modified)
		}
	}
	if !slices.Equal(names, []string{"META-INF/", "META-INF/MANIFEST.MF", "A.class", "p/", "p/q/", "p/q/B.class"}) {
		t.Errorf("%q", names)
	}
}

package annotated

import (
	"flag"
	"maps"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"elvisc/cmd/internal/driver"
	"elvisc/cmd/internal/fixture"
	"elvisc/cmd/internal/options"
	"elvisc/frontend/source"
)

var drafts = flag.Int("drafts", 150, "how many half-typed files to check")

// TestDrafts holds that an annotated file that has lost some text is checked without a fault, as an editor needs.
func TestDrafts(t *testing.T) {
	o, err := options.Parse([]string{"-cp", fixture.Lombok(t)})
	if err != nil {
		t.Fatal(err)
	}
	w, err := driver.OpenWorkspace(o)
	if err != nil {
		t.Fatal(err)
	}
	defer w.Close()
	files := Mixed(3, *drafts, true)
	maps.Copy(files, fixture.Tree(t, "testdata"))
	random, path := rand.New(rand.NewPCG(3, 0)), filepath.Join(t.TempDir(), "Draft.java")
	for _, name := range slices.Sorted(maps.Keys(files)) {
		if !strings.HasSuffix(name, ".java") {
			continue
		}
		text := files[name]
		start := len(text)/4 + random.IntN(len(text)*3/4)
		text = text[:start] + text[min(start+1+random.IntN(25), len(text)):]
		if err := w.Edit(path, []byte(text), source.Pos(start)); err != nil {
			t.Fatal(err)
		}
		if _, err := w.Check(path); err != nil {
			t.Errorf("%v\n%s", err, text)
		}
	}
}

package driver

import (
	"bytes"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"elvisc/runtime/jdk"
)

// classFiles compiles with elvisc, or with the given command, and returns what it wrote.
func classFiles(t *testing.T, javac string, args ...string) map[string][]byte {
	t.Helper()
	dir := t.TempDir()
	args = append([]string{"-nowarn", "-d", dir}, args...)
	var log bytes.Buffer
	if javac == "" {
		Run(args, &log, &log)
	} else if out, err := exec.Command(javac, args...).CombinedOutput(); err != nil {
		t.Fatalf("javac: %v\n%s", err, out)
	}
	files := map[string][]byte{}
	err := fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[path], err = os.ReadFile(filepath.Join(dir, path))
		}
		return err
	})
	if err != nil || len(files) == 0 {
		t.Fatalf("no classes: %v\n%s", err, &log)
	}
	return files
}

func TestLoweringCasesGiveTheBytesOfJavac25(t *testing.T) {
	installed, err := jdk.Find()
	if err != nil || installed.Feature != 25 {
		t.Skip("needs JDK 25")
	}
	const dir = "../../../testdata/lowering/"
	sources, _ := filepath.Glob(dir + "*.java")
	inFolders, _ := filepath.Glob(dir + "*.case/*.java")
	inPackages, _ := filepath.Glob(dir + "*.case/*/*.java")
	var all []string
	for _, path := range slices.Concat(sources, inFolders, inPackages) {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if bytes.Contains(text, []byte("// ERROR")) || bytes.Contains(text, []byte("--null-ops")) || filepath.Base(path) == "BeyondJavac.java" {
			continue
		}
		all = append(all, path)
	}
	for flags, paths := range map[string][]string{
		"-g -parameters":                 all,
		"-g:none -XDstringConcat=inline": all,
		"--release 8":                    {dir + "Arithmetic.java", dir + "Concatenation.java", dir + "InnerClasses.java"},
	} {
		args := append(strings.Fields(flags), paths...)
		want, got := classFiles(t, installed.Tool("javac"), args...), classFiles(t, "", args...)
		for _, name := range slices.Sorted(maps.Keys(want)) {
			if !bytes.Equal(got[name], want[name]) {
				t.Errorf("with %s, %s differs", flags, name)
			}
		}
		if len(got) != len(want) {
			t.Errorf("with %s, there are %d classes and not %d", flags, len(got), len(want))
		}
	}
}

func TestANullSafeChainSharesOneExit(t *testing.T) {
	path := write(t, filepath.Join(t.TempDir(), "G.java"),
		[]byte(`class G { G[] members; String name; static String f(G g) { return g?.members?[0]?.name ?: "nobody"; } }`))
	want := []byte{
		0x2a, 0x59, 0xc6, 0, 23, // aload_0; dup; ifnull L
		0xb4, 0, 7, 0x59, 0xc6, 0, 16, // getfield members; dup; ifnull L
		0x03, 0x32, 0x59, 0xc6, 0, 10, // iconst_0; aaload; dup; ifnull L
		0xb4, 0, 13, 0x59, 0xc7, 0, 6, // getfield name; dup; ifnonnull END
		0x57, 0x12, 17, 0xb0, // L: pop; ldc "nobody"; END: areturn
	}
	if class := classFiles(t, "", path)["G.class"]; !bytes.Contains(class, want) {
		t.Errorf("G.class does not hold the code % x:\n% x", want, class)
	}
}

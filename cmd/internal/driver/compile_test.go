package driver

import (
	"bytes"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"elvisc/cmd/internal/fixture"
)

// classFiles compiles with elvisc, or with the given command, and returns what it wrote.
func classFiles(t *testing.T, javac string, args ...string) map[string]string {
	t.Helper()
	dir := t.TempDir()
	args = append([]string{"-nowarn", "-d", dir}, args...)
	var log bytes.Buffer
	if javac == "" {
		Run(args, &log, &log)
	} else if out, err := exec.Command(javac, args...).CombinedOutput(); err != nil {
		t.Fatalf("javac: %v\n%s", err, out)
	}
	files := fixture.Tree(t, dir)
	if len(files) == 0 {
		t.Fatalf("no classes:\n%s", &log)
	}
	return files
}

func TestLoweringCasesGiveTheBytesOfJavac25(t *testing.T) {
	installed := fixture.JDK(t)
	if installed.Feature != 25 {
		t.Skip("needs JDK 25")
	}
	const dir = "../../../testdata/lowering/"
	sources, _ := filepath.Glob(dir + "*.java")
	inFolders, _ := filepath.Glob(dir + "*.case/*.java")
	inPackages, _ := filepath.Glob(dir + "*.case/*/*.java")
	var all []string
	for _, path := range slices.Concat(sources, inFolders, inPackages) {
		text := fixture.Read(t, path)
		if strings.Contains(text, "// ERROR") || strings.Contains(text, "--null-ops") || filepath.Base(path) == "BeyondJavac.java" {
			continue
		}
		all = append(all, path)
	}
	for flags, paths := range map[string][]string{
		"-g -parameters":                    all,
		"-g:none -XDstringConcat=inline":    all,
		"--release 8":                       {dir + "Arithmetic.java", dir + "Concatenation.java", dir + "InnerClasses.java", dir + "PrivateAccessors.java"},
		"--release 21 -XDstringConcat=indy": {dir + "Concatenation.java", dir + "SharedComponents.java"},
	} {
		args := append(strings.Fields(flags), paths...)
		want, got := classFiles(t, installed.Tool("javac"), args...), classFiles(t, "", args...)
		for _, name := range slices.Sorted(maps.Keys(want)) {
			if got[name] != want[name] {
				t.Errorf("with %s, %s differs", flags, name)
			}
		}
		if len(got) != len(want) {
			t.Errorf("with %s, there are %d classes and not %d", flags, len(got), len(want))
		}
	}
}

func TestANullSafeChainSharesOneExit(t *testing.T) {
	path := fixture.Write(t, t.TempDir(), "G.java",
		`class G { G[] members; String name; static String f(G g) { return g?.members?[0]?.name ?: "nobody"; } }`)
	want := []byte{
		0x2a, 0x59, 0xc6, 0, 23, // aload_0; dup; ifnull L
		0xb4, 0, 7, 0x59, 0xc6, 0, 16, // getfield members; dup; ifnull L
		0x03, 0x32, 0x59, 0xc6, 0, 10, // iconst_0; aaload; dup; ifnull L
		0xb4, 0, 13, 0x59, 0xc7, 0, 6, // getfield name; dup; ifnonnull END
		0x57, 0x12, 17, 0xb0, // L: pop; ldc "nobody"; END: areturn
	}
	if class := classFiles(t, "", path)["G.class"]; !strings.Contains(class, string(want)) {
		t.Errorf("G.class does not hold the code % x:\n% x", want, class)
	}
}

func TestRequiringAnAutomaticModuleRecordsNoVersion(t *testing.T) {
	dir := t.TempDir()
	jar := filepath.Join(dir, "library-1.2.3.jar")
	Run([]string{"-d", jar, fixture.Write(t, dir, "A.java", "package p; class A {}")}, os.Stdout, os.Stderr)
	args := []string{"-p", jar, fixture.Write(t, dir, "module-info.java", "module m { requires library; }")}
	if got := classFiles(t, "", args...)["module-info.class"]; !strings.Contains(got, "library") || strings.Contains(got, "1.2.3") {
		t.Errorf("got %q", got)
	}
}

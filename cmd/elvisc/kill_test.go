package main

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"elvisc/cmd/internal/fixture"
)

// A variant is a program, and the files that a whole build of it writes.
type variant struct {
	source string
	files  map[string]string
}

func compiler(out, source string) *exec.Cmd {
	cmd := exec.Command("elvisc", "-d", out, source)
	cmd.Env = append(os.Environ(), "GORACE=atexit_sleep_ms=0")
	return cmd
}

// outputs returns the files under dir, but for the temporary ones that a kill leaves.
func outputs(t *testing.T, dir string) map[string]string {
	files := fixture.Tree(t, dir)
	maps.DeleteFunc(files, func(name, _ string) bool { return filepath.Ext(name) == ".tmp" })
	return files
}

// twoVariants builds two programs that have the same classes with other bytes,
// into out, and returns them with the time that a build takes.
func twoVariants(t *testing.T, out string) (variants [2]variant, span time.Duration) {
	for v := range variants {
		var text strings.Builder
		for class := range 40 {
			fmt.Fprintf(&text, "class C%d { String s = %q; }\n", class, strings.Repeat(fmt.Sprint(v), 3000+2000*v))
		}
		source, dir := fixture.Write(t, t.TempDir(), "Many.java", text.String()), t.TempDir()
		start := time.Now()
		if log, err := compiler(filepath.Join(dir, out), source).CombinedOutput(); err != nil {
			t.Fatalf("%v\n%s", err, log)
		}
		span, variants[v] = time.Since(start), variant{source, outputs(t, dir)}
	}
	return variants, span
}

// whole holds that each file under dir is all of one variant's, and counts those of the first.
func whole(t *testing.T, dir string, variants [2]variant) (first int) {
	t.Helper()
	for name, data := range outputs(t, dir) {
		if data == variants[0].files[name] {
			first++
		} else if data != variants[1].files[name] {
			t.Fatalf("%s is corrupt, with %d bytes", name, len(data))
		}
	}
	return first
}

func TestAKillLeavesNoPartialFile(t *testing.T) {
	for out, kills := range map[string]int{"classes": 200, "out.jar": 50} {
		if testing.Short() {
			kills /= 10
		}
		variants, span := twoVariants(t, out)
		dir, killed, mixed := t.TempDir(), 0, 0
		for i := 0; killed < kills; i++ {
			if i%3 == 0 { // a new folder is written in another way
				dir = t.TempDir()
			}
			cmd := compiler(filepath.Join(dir, out), variants[i%2].source)
			if err := cmd.Start(); err != nil {
				t.Fatal(err)
			}
			time.Sleep(span/2 + rand.N(span/2+1))
			_ = cmd.Process.Kill() // it may have finished
			// The moments are kept near the end of a build, where it writes.
			if cmd.Wait() != nil {
				killed, span = killed+1, span+span/20
			} else {
				span -= span / 4
			}
			if first := whole(t, dir, variants); first > 0 && first < len(variants[0].files) {
				mixed++
			}
		}
		t.Logf("%s: %d kills; %d times the folder held only some classes of the first build", out, killed, mixed)
	}
}

func TestTwoBuildsShareAFolder(t *testing.T) {
	variants, _ := twoVariants(t, "classes")
	for range 10 {
		dir := t.TempDir()
		failures := make(chan error)
		for _, v := range variants {
			go func() { failures <- compiler(filepath.Join(dir, "classes"), v.source).Run() }()
		}
		for range variants {
			if err := <-failures; err != nil {
				t.Error(err)
			}
		}
		whole(t, dir, variants)
		if entries, _ := os.ReadDir(filepath.Join(dir, "classes")); len(entries) != len(variants[0].files) {
			t.Fatalf("the folder has %d files", len(entries))
		}
	}
}

// Package agree gives test scripts a command that compares elvisc with the JDK's
// javac on a command line with processors or plugins.
package agree

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"

	"elvisc/runtime/jdk"
)

// An outcome is all that a compiler did.
type outcome struct {
	status      int
	stdout      string
	diagnostics []string
	files       map[string]string
}

// Command returns the script command
//
//	agree [-places] [-twins] STATUS ARGUMENT...
//
// It runs javac, elvisc without its short cuts, and elvisc. Each writes under the folder o, which begins as
// a copy of the folder seed if there is one. They must have that status, and the same standard output, diagnostics
// and files. Classes are compared after a success, by their bytes if the JDK is 25. The last run's output stays.
//
// With -places the diagnostics need only have the same lines and kinds, in any order, as elvisc has words of its own.
// With -twins, javac gets the text of each X.java.plain in place of X.java, and classes are compared by name.
func Command(home *jdk.JDK, elvisc string) func(*testscript.TestScript, bool, []string) {
	return func(ts *testscript.TestScript, _ bool, args []string) {
		flags := map[string]bool{}
		for ; strings.HasPrefix(args[0], "-"); args = args[1:] {
			flags[args[0]] = true
		}
		run := func(command ...string) outcome {
			o := observe(ts, append(command, args[1:]...), flags["-places"])
			for name := range o.files {
				if isClass := strings.HasSuffix(name, ".class"); isClass && o.status != 0 {
					delete(o.files, name)
				} else if isClass && (home.Feature != 25 || flags["-twins"]) {
					o.files[name] = ""
				}
			}
			return o
		}
		swapTwins(ts, flags["-twins"])
		want := run(home.Tool("javac"), "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-encoding", "UTF-8")
		swapTwins(ts, flags["-twins"])
		if fmt.Sprint(want.status) != args[0] {
			ts.Fatalf("javac has the status %d", want.status)
		}
		compare(ts, "without the short cuts", run(elvisc, "--no-processor-shortcuts", "-J-XX:TieredStopAtLevel=1"), want)
		compare(ts, "with the short cuts", run(elvisc), want)
	}
}

var headline = regexp.MustCompile(`(?m)^((?:\S+\.java:\d+: )?(?:error|warning|Note):).*`)

func observe(ts *testscript.TestScript, command []string, onlyPlaces bool) (o outcome) {
	out := ts.MkAbs("o")
	ts.Check(errors.Join(os.RemoveAll(out), os.Mkdir(out, 0o777)))
	if _, err := os.Stat(ts.MkAbs("seed")); err == nil {
		ts.Check(os.CopyFS(out, os.DirFS(ts.MkAbs("seed"))))
	}
	err := ts.Exec(command[0], command[1:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		o.status = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	o.stdout, o.files = ts.ReadFile("stdout"), map[string]string{}
	for _, match := range headline.FindAllStringSubmatch(ts.ReadFile("stderr"), -1) {
		if onlyPlaces {
			match[0] = match[1]
		}
		o.diagnostics = append(o.diagnostics, match[0])
	}
	if onlyPlaces {
		slices.Sort(o.diagnostics)
	}
	ts.Check(fs.WalkDir(os.DirFS(out), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			o.files[name] = ts.ReadFile(filepath.Join(out, name))
		}
		return err
	}))
	return o
}

func compare(ts *testscript.TestScript, how string, got, want outcome) {
	switch {
	case got.status != want.status:
		ts.Fatalf("%s, the status is %d", how, got.status)
	case got.stdout != want.stdout:
		ts.Fatalf("%s, the standard output %s", how, firstDifference(got.stdout, want.stdout))
	case !slices.Equal(got.diagnostics, want.diagnostics):
		ts.Fatalf("%s, the diagnostics are\n%s\nand javac's\n%s", how, strings.Join(got.diagnostics, "\n"), strings.Join(want.diagnostics, "\n"))
	case !slices.Equal(slices.Sorted(maps.Keys(got.files)), slices.Sorted(maps.Keys(want.files))):
		ts.Fatalf("%s, the files are %v, and javac's %v", how, slices.Sorted(maps.Keys(got.files)), slices.Sorted(maps.Keys(want.files)))
	}
	for name, data := range want.files {
		if got.files[name] != data {
			ts.Fatalf("%s, %s %s", how, name, firstDifference(got.files[name], data))
		}
	}
}

func firstDifference(got, want string) string {
	at := 0
	for at < min(len(got), len(want)) && got[at] == want[at] {
		at++
	}
	at = strings.LastIndexByte(got[:at], '\n') + 1
	return fmt.Sprintf("has\n%.300q\nwhere javac's has\n%.300q", got[at:], want[at:])
}

// swapTwins exchanges each X.java.plain with its X.java, if wanted.
func swapTwins(ts *testscript.TestScript, wanted bool) {
	if !wanted {
		return
	}
	ts.Check(filepath.WalkDir(ts.MkAbs("."), func(twin string, _ fs.DirEntry, err error) error {
		if source, ok := strings.CutSuffix(twin, ".plain"); ok && err == nil {
			return errors.Join(os.Rename(source, twin+"~"), os.Rename(twin, source), os.Rename(twin+"~", twin))
		}
		return err
	}))
}

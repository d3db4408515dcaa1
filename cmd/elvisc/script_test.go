package main

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"
	"unicode/utf16"

	"elvisc/cmd/internal/fixture"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"elvisc": main}) }

// TestScripts runs the command lines in testdata/*.txtar. Beside testscript's own commands they have
//
//	status N COMMAND...     run a command, which must end with the status N
//	jar FILE FOLDER         pack a folder
//	truncate FILE SIZE      shorten a file
//	poke FILE OFFSET BYTE   change one byte of a file
//	swap FILE OLD NEW       replace text in a file
//	utf16 FILE              save a file as UTF-16LE
func TestScripts(t *testing.T) {
	home := fixture.JDK(t)
	lombok := fixture.Lombok(t)
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			env.Setenv("JAVA_HOME", home.Home)
			env.Setenv("JAVA", home.Tool("java"))
			env.Setenv("LOMBOK", lombok)
			env.Setenv("JAVA_VERSION", home.Version)
			env.Setenv("ELVISC_TRACE", "1") // so that an error in the sources hides no fault of ours
			env.Setenv("GORACE", "atexit_sleep_ms=0")
			return nil
		},
		Condition: func(name string) (bool, error) {
			switch name {
			case "jdk25":
				return home.Feature == 25, nil
			case "root":
				return os.Geteuid() == 0, nil
			case "discovers": // processors on the class path, unasked
				return home.Feature < 23, nil
			}
			return false, errors.New("unknown condition " + name)
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": status, "jar": pack,
			"truncate": edit(func(data []byte, args []string) []byte { return data[:number(args[0])] }),
			"poke": edit(func(data []byte, args []string) []byte {
				data[number(args[0])] = byte(number(args[1]))
				return data
			}),
			"utf16": edit(func(data []byte, _ []string) []byte {
				wide, _ := binary.Append(nil, binary.LittleEndian, utf16.Encode(bytes.Runes(data)))
				return wide
			}),
			"swap": edit(func(data []byte, args []string) []byte {
				return bytes.ReplaceAll(data, []byte(args[0]), []byte(args[1]))
			}),
		},
	})
}

func number(text string) int {
	n, _ := strconv.Atoi(text)
	return n
}

func status(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if got != number(args[0]) {
		ts.Fatalf("exit status %d", got)
	}
}

func pack(ts *testscript.TestScript, _ bool, args []string) {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	path := ts.MkAbs(args[0])
	ts.Check(errors.Join(w.AddFS(os.DirFS(ts.MkAbs(args[1]))), w.Close(), os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, b.Bytes(), 0o666)))
}

func edit(change func(data []byte, args []string) []byte) func(*testscript.TestScript, bool, []string) {
	return func(ts *testscript.TestScript, _ bool, args []string) {
		ts.Check(os.WriteFile(ts.MkAbs(args[0]), change([]byte(ts.ReadFile(args[0])), args[1:]), 0o666))
	}
}

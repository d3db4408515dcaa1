package plain

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/urfave/cli/v2"

	"elvisc/frontend/diag"
	"elvisc/frontend/lang"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
	"elvisc/runtime/jdk"
)

// runner compiles the one file in each folder with javac, runs it, and keeps what it prints.
const runner = `
import java.io.*;
import java.net.*;

public class Runner {
    public static void main(String[] folders) throws Exception {
        for (String folder : folders) {
            String name = new File(folder).list()[0];
            if (javax.tools.ToolProvider.getSystemJavaCompiler().run(null, null, null,
                    "-nowarn", "-encoding", "UTF-8", new File(folder, name).getPath()) != 0) continue;
            var loader = new URLClassLoader(new URL[] {new File(folder).toURI().toURL()});
            var main = loader.loadClass(name.replace(".java", "")).getMethod("main", String[].class);
            main.setAccessible(true);
            try (var out = new PrintStream(new File(folder, "out"), "UTF-8")) {
                System.setOut(out);
                main.invoke(null, (Object) new String[0]);
            }
        }
    }
}`

func hasOperators(tree *syntax.File) (found bool) {
	syntax.InspectFile(tree, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Elvis, *syntax.NullAssign, *syntax.NotNull, *syntax.SafeCast:
			found = true
		case syntax.Expr:
			found = found || isLink(n)
		}
		return !found
	})
	return found
}

func read(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Error(err)
	}
	return data
}

// TestCasesBehaveTheSame takes every runnable case that has an operator through desugar and javac.
func TestCasesBehaveTheSame(t *testing.T) {
	home, err := jdk.Find()
	if err != nil {
		t.Fatal(err)
	}
	outs, _ := filepath.Glob("../../../testdata/*/*.out")
	work := t.TempDir()
	var folders, expected []string
	for _, out := range outs {
		path := strings.TrimSuffix(out, ".out") + ".java"
		file, err := source.Read(path, "")
		if err != nil || !hasOperators(parser.Parse(file, lang.Level{Source: 25}, &diag.List{File: file})) ||
			home.Feature < 25 && bytes.Contains(file.Text, []byte("// jdk:")) {
			continue
		}
		folder := filepath.Join(work, filepath.Base(filepath.Dir(path))+"-"+filepath.Base(out))
		var messages bytes.Buffer
		app := &cli.App{Commands: []*cli.Command{Command()}, ErrWriter: &messages, ExitErrHandler: func(*cli.Context, error) {}}
		if err := app.Run([]string{"elvisc", "desugar", "-d", folder, path}); err != nil {
			t.Fatalf("%s: %v\n%s", path, err, &messages)
		}
		if text := read(t, filepath.Join(folder, filepath.Base(path))); bytes.Count(text, []byte("\n")) != bytes.Count(file.Text, []byte("\n")) {
			t.Errorf("%s: the number of lines has changed", path)
		}
		folders, expected = append(folders, folder), append(expected, out)
	}
	if len(folders) == 0 {
		t.Fatal("no case has an operator")
	}
	program := filepath.Join(work, "Runner.java")
	if err := os.WriteFile(program, []byte(runner), 0o666); err != nil {
		t.Fatal(err)
	}
	messages, err := exec.Command(home.Tool("java"), append([]string{"-XX:TieredStopAtLevel=1", program}, folders...)...).CombinedOutput()
	if err != nil || bytes.Contains(messages, []byte("error")) {
		t.Fatalf("%v\n%s", err, messages)
	}
	for i, folder := range folders {
		if got := read(t, filepath.Join(folder, "out")); !bytes.Equal(got, read(t, expected[i])) {
			t.Errorf("%s: printed\n%s", expected[i], got)
		}
	}
}

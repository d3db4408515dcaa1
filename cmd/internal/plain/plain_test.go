package plain

import (
	"bytes"
	"errors"
	"flag"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/urfave/cli/v2"

	"elvisc/cmd/internal/twins"
	"elvisc/frontend/diag"
	"elvisc/frontend/lang"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
	"elvisc/runtime/jdk"
)

// runner compiles each folder with javac, runs its one file or its Main, and keeps what it prints.
const runner = `
import java.io.*;
import java.net.*;

public class Runner {
    public static void main(String[] folders) throws Exception {
        for (String folder : folders) {
            String[] names = new File(folder).list();
            String name = names.length == 1 ? names[0] : "Main.java";
            if (javax.tools.ToolProvider.getSystemJavaCompiler().run(null, null, null, "-nowarn", "-encoding", "UTF-8",
                    "-XDstringConcat=inline", "-cp", folder, new File(folder, name).getPath()) != 0) System.exit(1);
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

func write(t *testing.T, path, text string) {
	t.Helper()
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666)); err != nil {
		t.Fatal(err)
	}
}

func findJDK(t *testing.T) *jdk.JDK {
	home, err := jdk.Find()
	if err != nil {
		t.Fatal(err)
	}
	return home
}

// desugar returns a new folder with the plain form of path.
func desugar(t *testing.T, path string) string {
	folder := t.TempDir()
	var messages bytes.Buffer
	app := &cli.App{Commands: []*cli.Command{Command()}, ErrWriter: &messages, ExitErrHandler: func(*cli.Context, error) {}}
	if err := app.Run([]string{"elvisc", "desugar", "-d", folder, path}); err != nil {
		t.Fatalf("%s: %v\n%.4000s", path, err, &messages)
	}
	return folder
}

// runAll leaves in each folder a file named out, with what its program prints.
func runAll(t *testing.T, folders ...string) {
	program := filepath.Join(t.TempDir(), "Runner.java")
	write(t, program, runner)
	java := findJDK(t).Java(append([]string{"-XX:TieredStopAtLevel=1", program}, folders...)...)
	java.Dir = filepath.Dir(program) // where javac leaves a file if it fails
	if messages, err := java.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%.8000s", err, messages)
	}
}

// TestCasesBehaveTheSame takes every runnable case that has an operator through desugar and javac.
func TestCasesBehaveTheSame(t *testing.T) {
	outs, _ := filepath.Glob("../../../testdata/*/*.out")
	var folders, expected []string
	for _, out := range outs {
		path := strings.TrimSuffix(out, ".out") + ".java"
		file, err := source.Read(path, "")
		if err != nil || !hasOperators(parser.Parse(file, lang.Level{Source: 25}, &diag.List{File: file})) ||
			findJDK(t).Feature < 25 && bytes.Contains(file.Text, []byte("// jdk:")) {
			continue
		}
		folder := desugar(t, path)
		if text := read(t, filepath.Join(folder, filepath.Base(path))); bytes.Count(text, []byte("\n")) != bytes.Count(file.Text, []byte("\n")) {
			t.Errorf("%s: the number of lines has changed", path)
		}
		folders, expected = append(folders, folder), append(expected, out)
	}
	if len(folders) == 0 {
		t.Fatal("no case has an operator")
	}
	runAll(t, folders...)
	for i, folder := range folders {
		if got := read(t, filepath.Join(folder, "out")); !bytes.Equal(got, read(t, expected[i])) {
			t.Errorf("%s: printed\n%s", expected[i], got)
		}
	}
}

var (
	nestCount = flag.Int("nests", 100, "how many random nests of operators to desugar")
	pairs     = flag.Bool("pairs", false, "also desugar ?: for every pair of operand types, which keeps javac busy")
)

func TestNestsBehaveAsTheirTwins(t *testing.T) {
	p := twins.Nests(1, *nestCount, true)
	// javac crashes on some switch expressions that hold a try, with or without operators.
	for i, c := range p.Cases {
		if !strings.Contains(c.Operators, "default -> { try") {
			continue
		}
		named := strings.NewReplacer("Case", "Case"+strconv.Itoa(i))
		for name, text := range p.Files {
			text.Operators = strings.Replace(text.Operators, named.Replace("Case "+c.Operators), named.Replace("Case "+c.Plain), 1)
			p.Files[name] = text
		}
	}
	agreeWithTwin(t, p)
}

func TestOperandPairsBehaveAsTheirTwins(t *testing.T) {
	if !*pairs {
		t.Skip("needs -pairs")
	}
	agreeWithTwin(t, twins.OperandPairs())
}

func agreeWithTwin(t *testing.T, p twins.Program) {
	operators, twin := t.TempDir(), t.TempDir()
	for name, text := range p.Files {
		write(t, filepath.Join(operators, name), text.Operators)
		write(t, filepath.Join(twin, name), text.Plain)
	}
	plain := desugar(t, operators)
	runAll(t, plain, twin)
	got := strings.Split(string(read(t, filepath.Join(plain, "out"))), "\n")
	want := strings.Split(string(read(t, filepath.Join(twin, "out"))), "\n")
	for i, c := range p.Cases {
		if got[i] != want[i] {
			t.Errorf("%s\nprints %s\nwant   %s", c.Operators, got[i], want[i])
		}
	}
}

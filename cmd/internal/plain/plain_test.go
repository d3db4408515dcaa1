package plain

import (
	"bytes"
	"flag"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"elvisc/cmd/internal/fixture"
	"elvisc/cmd/internal/twins"
	"elvisc/frontend/diag"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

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

// desugar returns a new folder with the plain form of path.
func desugar(t *testing.T, path string) string {
	folder := t.TempDir()
	var messages bytes.Buffer
	if status, err := Run([]string{"-d", folder, path}, &messages, &messages); status != 0 || err != nil {
		t.Fatalf("%s: %v\n%.4000s", path, err, &messages)
	}
	return folder
}

// runAll leaves in each folder a file named out, with what its program prints.
func runAll(t *testing.T, folders ...string) {
	program := fixture.Write(t, t.TempDir(), "Runner.java", fixture.Read(t, "testdata", "Runner.java"))
	java := fixture.JDK(t).Java(append([]string{"-XX:TieredStopAtLevel=1", program}, folders...)...)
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
		if err != nil || !hasOperators(parser.Parse(file, 25, &diag.List{File: file})) ||
			fixture.JDK(t).Feature < 25 && bytes.Contains(file.Text, []byte("// jdk:")) {
			continue
		}
		folder := desugar(t, path)
		if text := fixture.Read(t, folder, filepath.Base(path)); strings.Count(text, "\n") != bytes.Count(file.Text, []byte("\n")) {
			t.Errorf("%s: the number of lines has changed", path)
		}
		folders, expected = append(folders, folder), append(expected, out)
	}
	if len(folders) == 0 {
		t.Fatal("no case has an operator")
	}
	runAll(t, folders...)
	for i, folder := range folders {
		if got := fixture.Read(t, folder, "out"); got != fixture.Read(t, expected[i]) {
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
		fixture.Write(t, operators, name, text.Operators)
		fixture.Write(t, twin, name, text.Plain)
	}
	plain := desugar(t, operators)
	runAll(t, plain, twin)
	got := strings.Split(fixture.Read(t, plain, "out"), "\n")
	want := strings.Split(fixture.Read(t, twin, "out"), "\n")
	for i, c := range p.Cases {
		if got[i] != want[i] {
			t.Errorf("%s\nprints %s\nwant   %s", c.Operators, got[i], want[i])
		}
	}
}

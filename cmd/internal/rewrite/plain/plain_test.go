package plain_test

import (
	"bytes"
	"flag"
	"path/filepath"
	"strings"
	"testing"

	"elvisc/cmd/internal/driver"
	"elvisc/cmd/internal/fixture"
	"elvisc/cmd/internal/lab/twins"
	"elvisc/cmd/internal/rewrite/plain"
	"elvisc/cmd/internal/rewrite/project"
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
			found = found || plain.IsLink(n)
		}
		return !found
	})
	return found
}

// desugar returns a new folder with the plain form of path.
func desugar(t *testing.T, path string) string {
	folder := t.TempDir()
	var messages bytes.Buffer
	if status, err := project.Desugar([]string{"-d", folder, path}, &messages, &messages); status != 0 || err != nil {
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
	outs, _ := filepath.Glob("../../../../testdata/*/*.out")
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
	nestSeed  = flag.Uint64("seed", 1, "the seed of the random nests")
	pairs     = flag.Bool("pairs", false, "also desugar ?: for every pair of operand types, which keeps javac busy")
)

// TestNestsBehaveAsTheirTwins gives javac the nests without a try in a switch
// expression. It crashes on one of those under a long or double on the operand
// stack, with or without operators.
func TestNestsBehaveAsTheirTwins(t *testing.T) {
	agreeWithTwin(t, twins.Nests(*nestSeed, *nestCount, true).Keep(func(c twins.Text) bool { return !holdsTry(c) }), byJavac)
}

// TestNestsWithATryBehaveAsTheirTwins gives those others to elvisc, as plain Java.
// testdata/desugar/Tries.java takes such code through javac.
func TestNestsWithATryBehaveAsTheirTwins(t *testing.T) {
	agreeWithTwin(t, twins.Nests(*nestSeed, *nestCount*2, true).Keep(holdsTry), byElvisc)
}

// TestExceptionsKeepTheirLines runs nests that are spread over many lines, as they are and desugared.
func TestExceptionsKeepTheirLines(t *testing.T) {
	p := twins.Nests(*nestSeed, *nestCount, true).Spread(*nestSeed)
	operators := t.TempDir()
	for name, text := range p.Files {
		fixture.Write(t, operators, name, text.Operators)
	}
	got := byElvisc(t, desugar(t, operators))
	compare(t, p, got, compileAndRun(t, operators, "--null-ops=all"))
}

func holdsTry(c twins.Text) bool { return strings.Contains(c.Operators, "default -> { try") }

func TestOperandPairsBehaveAsTheirTwins(t *testing.T) {
	if !*pairs {
		t.Skip("needs -pairs")
	}
	agreeWithTwin(t, twins.OperandPairs(), byJavac)
}

// byJavac compiles and runs the plain Java in a folder, and returns what it prints.
func byJavac(t *testing.T, folder string) string {
	runAll(t, folder)
	return fixture.Read(t, folder, "out")
}

// byElvisc does the same with elvisc, which is told to refuse any operator.
func byElvisc(t *testing.T, folder string) string { return compileAndRun(t, folder, "--null-ops=none") }

func compileAndRun(t *testing.T, folder, mode string) string {
	var log bytes.Buffer
	if driver.Run([]string{mode, "-cp", folder, filepath.Join(folder, "Main.java")}, &log, &log).Status != 0 {
		t.Fatalf("%.4000s", &log)
	}
	out, err := fixture.JDK(t).Java("-XX:TieredStopAtLevel=1", "-cp", folder, "Main").CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%.4000s", err, out)
	}
	return string(out)
}

// agreeWithTwin requires that p, desugared and given to run, prints what its twin does under javac.
func agreeWithTwin(t *testing.T, p twins.Program, run func(t *testing.T, folder string) string) {
	operators, twin := t.TempDir(), t.TempDir()
	for name, text := range p.Files {
		fixture.Write(t, operators, name, text.Operators)
		fixture.Write(t, twin, name, text.Plain)
	}
	compare(t, p, run(t, desugar(t, operators)), byJavac(t, twin))
}

// compare requires that two runs of p print the same for each case.
func compare(t *testing.T, p twins.Program, printed, wanted string) {
	got, want := strings.Split(printed, "\n"), strings.Split(wanted, "\n")
	if len(p.Cases) == 0 || len(got) != len(p.Cases)+1 || len(want) != len(got) {
		t.Fatalf("%d cases print %d lines, and their twins %d", len(p.Cases), len(got)-1, len(want)-1)
	}
	t.Logf("%d cases", len(p.Cases))
	for i, c := range p.Cases {
		if got[i] != want[i] {
			t.Errorf("%s\nprints %s\nwant   %s", c.Operators, got[i], want[i])
		}
	}
}

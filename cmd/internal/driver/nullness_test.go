package driver

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"elvisc/frontend/diag"
)

const nullnessCases = "../../../testdata/nullness"

// nullnessOf returns what is shown for the text of a file.
func nullnessOf(t *testing.T, w *Workspace, path, text string) []*diag.Diagnostic {
	t.Helper()
	put(t, w, path, text)
	lists, err := w.Diagnostics()
	if err != nil {
		t.Fatal(err)
	}
	return w.Shown(lists)
}

func openForNullness(t *testing.T, nullOps string) *Workspace {
	t.Helper()
	return openWorkspace(t, "-Xlint:none,nullness", "--null-ops="+nullOps, "-sourcepath", filepath.Join(nullnessCases, "Annotations.case"))
}

func withFix(text string, fix diag.Fix) string {
	edits := slices.SortedStableFunc(slices.Values(fix.Edits), func(a, b diag.Edit) int { return cmp.Compare(a.Start, b.Start) })
	for _, e := range slices.Backward(edits) {
		text = text[:e.Start] + e.Text + text[e.End:]
	}
	return text
}

func TestNullnessFixesCompileAndEndTheirWarning(t *testing.T) {
	for _, nullOps := range []string{"none", "coin", "all"} {
		w, fixes := openForNullness(t, nullOps), 0
		for _, name := range []string{"Uses", "Flow", "Generics", "Overrides", "Fields", "Platform", "Misplaced"} {
			text, err := os.ReadFile(filepath.Join(nullnessCases, name+".java"))
			if err != nil {
				t.Fatal(err)
			}
			for _, d := range nullnessOf(t, w, "Case.java", string(text)) {
				for _, fix := range d.Fixes {
					fixes++
					line := d.File.Line(d.Pos)
					for _, after := range nullnessOf(t, w, "Case.java", withFix(string(text), fix)) {
						if after.Code.Severity == diag.Error || after.Message == d.Message && after.File.Line(after.Pos) == line {
							t.Errorf("%s.java:%d, --null-ops=%s: after %q: %s", name, line, nullOps, fix.Title, after.Message)
						}
					}
				}
			}
		}
		if fixes == 0 {
			t.Errorf("there is no fix under --null-ops=%s", nullOps)
		}
	}
}

func TestNullnessFixesAreThoseOfTheMode(t *testing.T) {
	const before, after = "import org.jspecify.annotations.*; @NullMarked class A { ", " }"
	for _, c := range []struct{ nullOps, member, want string }{
		{"none", "Object f(@Nullable A a) { return a.toString(); }", ""},
		{"none", "java.util.Map.Entry<A, A> f = null;", "java.util.Map.@Nullable Entry<A, A> f = null;"},
		{"none", "int[][] f() { return null; }", "int @Nullable [][] f() { return null; }"},
		{"none", "A a = this, b = null;", ""},
		{"none", "void f(A... all) { f(this, null); }", "void f(@Nullable A... all) { f(this, null); }"},
		{"coin", "void f(@Nullable A a) { a /* . */ .toString(); }", "void f(@Nullable A a) { a /* . */ ?.toString(); }"},
		{"coin", "void f(@Nullable A a) { a.notify(); }", ""},
		{"coin", "long f(@Nullable Long n) { return 2 * n; }", "long f(@Nullable Long n) { return 2 * (n ?: 0L); }"},
		{"all", "void f(@Nullable A a) { a.notify(); }", "void f(@Nullable A a) { a?.notify(); } | void f(@Nullable A a) { a!!.notify(); }"},
		{"all", "int f(int @Nullable [] a) { return a[0]; }", "int f(int @Nullable [] a) { return (a?[0] ?: 0); } | int f(int @Nullable [] a) { return a!![0]; }"},
		{"all", "A f(@Nullable Object o) { return (A) o; }", "A f(@Nullable Object o) { return ((A) o)!!; } | @Nullable A f(@Nullable Object o) { return (A) o; }"},
	} {
		var got []string
		for _, fix := range nullnessOf(t, openForNullness(t, c.nullOps), "A.java", before+c.member+after)[0].Fixes {
			got = append(got, strings.TrimSuffix(strings.TrimPrefix(withFix(before+c.member+after, fix), before), after))
		}
		if joined := strings.Join(got, " | "); joined != c.want {
			t.Errorf("--null-ops=%s: %s\n got %s\nwant %s", c.nullOps, c.member, joined, c.want)
		}
	}
}

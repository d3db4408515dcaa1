package parser

import (
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// parseInTwoSteps returns the outline of text with its bodies put in, and how many those were.
func parseInTwoSteps(text string) (tree *syntax.File, clean bool, bodies int) {
	file := &source.File{Path: "T.java", Text: []byte(text)}
	diags := &diag.List{File: file}
	tree = ParseOutline(file, 25, diags)
	skipped := tree.Skipped
	var parser BodyParser
	syntax.InspectFile(tree, func(n syntax.Node) bool {
		if class, ok := n.(*syntax.ClassDecl); ok {
			for _, member := range class.Members {
				if m, ok := member.(*syntax.MethodDecl); ok && m.Body != nil && m.Body.Skipped != 0 {
					m.Body = parser.Parse(file, skipped, class, m.Body)
					bodies++
				}
			}
		}
		return true
	})
	tree.Skipped = nil
	return tree, len(diags.Items) == 0 && (skipped == nil || skipped.AllClean()), bodies
}

// agreeWithParse fails unless two steps find a diagnostic where one does, and otherwise the same tree.
func agreeWithParse(t *testing.T, label, text string) (bodies int) {
	t.Helper()
	whole, diags := parseText(text)
	tree, clean, bodies := parseInTwoSteps(text)
	if tree.Source = whole.Source; clean != (len(diags.Items) == 0) {
		t.Errorf("%s: clean is %v, with %d diagnostics from Parse", label, clean, len(diags.Items))
	} else if clean && !reflect.DeepEqual(tree, whole) {
		t.Errorf("%s: the trees differ", label)
	}
	return bodies
}

func TestOutlineSkipsOnlyBodies(t *testing.T) {
	for members, want := range map[string]int{
		`void f() { g("}", '}', '\'', "\\"); /* } */ } int g() throws a.B, C { // }` + "\n}": 2,
		"List<int[]> f() { s = \"\"\"\n } \\\"\"\" \"\"\"; } int[] g() { { } }":              2,
		"public T() { this(1); } Object o = new A() { void f() { } };":                       2,
		"record R(int x) { } static { if (a) { } synchronized (b) { } }":                     0,
		"void f() { } enum E { @A B(1) { }; }":                                               0, // which only the parser can tell from a method
		`void f() { char c = '\u007d'; }`:                                                    1,
		`int \u0078; void f() \u007b // \u000a \u0078++; \u007d void g() { }`:                2,
		`void f() { \u12 }`:                          0,
		"void f() { int; }":                          1,
		"void f() { /*/ } */ }":                      1,
		"void f() { g(\"}\n); } void h() { g(\"); }": 1,
	} {
		if got := agreeWithParse(t, members, "class T { "+members+" }"); got != want {
			t.Errorf("%s: %d bodies were skipped, want %d", members, got, want)
		}
	}
}

func TestOutlinesOfAllCases(t *testing.T) {
	paths, _ := filepath.Glob("../../testdata/*/*.java")
	bodies := 0
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		bodies += agreeWithParse(t, path, string(text))
	}
	if bodies < len(paths) || bodies == 0 {
		t.Errorf("only %d bodies were skipped in %d files", bodies, len(paths))
	}
}

func FuzzOutline(f *testing.F) {
	f.Add(`class T { int f(int a) throws E { return "}".length() + '{'; /* } */ } }`)
	f.Add(`class T { int \u0078; void f() \u007b s = "\\u007d"; \u007d }`)
	f.Fuzz(func(t *testing.T, text string) { agreeWithParse(t, "the input", text) })
}

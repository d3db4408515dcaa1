package parser

import (
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

func parseText(text string) (*syntax.File, *diag.List) {
	file := &source.File{Path: "T.java", Text: []byte(text)}
	diags := &diag.List{File: file}
	return Parse(file, 25, diags), diags
}

func mustParse(t *testing.T, text string) *syntax.File {
	t.Helper()
	tree, diags := parseText(text)
	for _, d := range diags.Items {
		t.Fatalf("%.100s: %s at %d", text, d.Message, d.Pos)
	}
	return tree
}

func initializer(t *testing.T, expression string) (*syntax.File, syntax.Expr) {
	t.Helper()
	tree := mustParse(t, "class T { T v = "+expression+"; }")
	return tree, tree.Classes[0].Members[0].(*syntax.VarDecl).Vars[0].Init
}

// shape writes a node as Kind(children), and a leaf as its text.
func shape(text []byte, n syntax.Node) string {
	var children []string
	syntax.Inspect(n, func(child syntax.Node) bool {
		if child != n {
			children = append(children, shape(text, child))
		}
		return child == n
	})
	if children == nil {
		return string(text[n.Where().Start:n.Where().End])
	}
	node := reflect.ValueOf(n).Elem()
	label := node.Type().Name()
	if op := node.FieldByName("Op"); op.IsValid() && op.Uint() != 0 {
		label = syntax.Op(op.Uint()).String()
	}
	if safe := node.FieldByName("NullSafe"); safe.IsValid() && safe.Bool() {
		label = "?" + label
	}
	return label + "(" + strings.Join(children, " ") + ")"
}

func TestShapes(t *testing.T) {
	for expression, want := range map[string]string{
		"a + b * c - d":                "-(+(a *(b c)) d)",
		"a || b && c | d ^ e & f == g": "||(a &&(b |(c ^(d &(e ==(f g))))))",
		"a == b + c instanceof D":      "==(a InstanceOf(+(b c) D))",
		"a = b ? c : d ? e : f":        "Assign(a Conditional(b c Conditional(d e f)))",
		"a ? b : c = d":                "Assign(Conditional(a b c) d)",
		"(a) - b":                      "-(Paren(a) b)",
		"(int) - b":                    "Cast(int -(b))",
		"(A & B) c":                    "Cast(IntersectionType(A B) c)",
		"(a & b) + c":                  "+(Paren(&(a b)) c)",
		"f(a < b, c > d)":              "Call(<(a b) >(c d))",
		"f(A<B, C>::m)":                "Call(MethodRef(TypeApply(A B C)))",
		"- 1 - -2":                     "-(- 1 -2)",
		`a + "b" + "c" + d`:            `+(+(a "b" + "c") d)`,
		"a?.b.c?[0]?.m()":              "?Call(?Index(Select(?Select(a)) 0))",
		"a ? . new B()":                "?New(a B)",
		"c ?.5 : 1":                    "Conditional(c .5 1)",
		"a ?: b ?: c ? d : e":          "Elvis(a Elvis(b Conditional(c d e)))",
		"a || b ?: x -> c ?: d":        "Elvis(||(a b) Lambda(x Elvis(c d)))",
		"c ? a ?: b : d":               "Conditional(c Elvis(a b) d)",
		"a ?: throw b":                 "Elvis(a Jump(Throw(b)))",
		"a ?: return":                  "Elvis(a Jump(return))",
		"a ??= b ??= c":                "NullAssign(a NullAssign(b c))",
		"a!!.b!![0]":                   "Index(NotNull(Select(NotNull(a))) 0)",
		"(T) !!flag":                   "Cast(T !(!(flag)))",
		"(a)!! - 1":                    "-(NotNull(Paren(a)) 1)",
		"(a)!!.b":                      "Select(NotNull(Paren(a)))",
		"a + b as? T == c":             "==(SafeCast(+(a b) T) c)",
		"(a) as? L<?> ?: b":            "Elvis(SafeCast(Paren(a) TypeApply(L ?)) b)",
		"(T) as ? a : b":               "Conditional(Cast(T as) a b)",
		"c ? (a) as? T : b":            "Conditional(c SafeCast(Paren(a) T) b)",
		"c ? (T) as ? a : b : d":       "Conditional(c Conditional(Cast(T as) a b) d)",
		"a instanceof T as ? b : c":    "Conditional(InstanceOf(a TypePattern(Var(T))) b c)",
		"new int @A [1] @B []":         "NewArray(ArrayType(ArrayType(int Annotation(B)) Annotation(A)) 1)",
		"switch (a) { case b -> c; }":  "SwitchExpr(Paren(a) Case(b ExprStmt(c)))",
		"switch (a) { case R(_) when (b) -> c -> d; }": "SwitchExpr(Paren(a) Case(RecordPattern(R TypePattern(_)) Paren(b) ExprStmt(Lambda(c d))))",
	} {
		tree, e := initializer(t, expression)
		if got := shape(tree.Source.Text, e); got != want {
			t.Errorf("%s\n got %s\nwant %s", expression, got, want)
		}
	}
}

// The carets are those that javac's Trees.printMessage gives.
func TestCarets(t *testing.T) {
	for _, marked := range []string{
		"a^.b", "a.b^(c)", "a^[0]", "a ^+ b", "a^++", "^-a", "a ^= b", "a ^? b : c", "^(T) a", "a ^instanceof T",
		"^(a, b) -> c", "^a.b::c", "a.^new B()", "^new int[1]", "int[]^.class", "T^.this", "^{1}", `a + ^"b" + "c"`,
	} {
		tree, e := initializer(t, strings.Replace(marked, "^", "", 1))
		text, span := string(tree.Source.Text), e.Where()
		if got := text[span.Start:span.At] + "^" + text[span.At:span.End]; got != marked {
			t.Errorf("got %s, want %s", got, marked)
		}
	}
}

func TestPositionsAfterUnicodeEscapes(t *testing.T) {
	tree, e := initializer(t, `\u0061 \u002b\uu0062c`)
	if got, want := shape(tree.Source.Text, e), `+(\u0061 \uu0062c)`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// The expected values are the Deprecated attributes that javac writes.
func TestDeprecatedTag(t *testing.T) {
	for comment, want := range map[string]bool{
		"/** @deprecated */": true, "/** x\n * @deprecated*/": true, "/** @deprecated */ /* x */": true,
		"/* @deprecated */": false, "/** x @deprecated */": false, "/** @deprecated. */": false, "/// @deprecated\n": false,
	} {
		class := mustParse(t, comment+" @A public class T {}").Classes[0]
		if got := class.Flags&syntax.DeprecatedTag != 0; got != want {
			t.Errorf("%q: deprecated is %v", comment, got)
		}
	}
}

func TestGeneratedParserNeverPredicts(t *testing.T) {
	code, err := os.ReadFile("java_parser.go")
	if err != nil {
		t.Fatal(err)
	}
	if n := bytes.Count(code, []byte("AdaptivePredict")); n != 0 {
		t.Errorf("%d calls of AdaptivePredict: Java.g4 is no longer LL(1)", n)
	}
}

// repeated returns bodies of a method that nest or chain n times.
func repeated(n int) map[string]string {
	times := func(s string) string { return strings.Repeat(s, n) }
	return map[string]string{
		"sum":         "x = a" + times(" + a") + ";",
		"else if":     times("if (a) b(); else ") + ";",
		"calls":       "a" + times(".b()") + ";",
		"parentheses": "x = " + times("(") + "a" + times(")") + ";",
		"blocks":      times("{") + times("}"),
		"generics":    times("L<") + "T" + times(">") + " x;",
		"comparisons": "x = a" + times(" < a") + ";",
		"lambdas":     "x = " + times("a -> ") + "a;",
		"dimensions":  "int" + times("[]") + " x;",
		"names":       "a" + times(".a") + " x;",
		"patterns":    "x = a instanceof " + times("R(") + times(")") + ";",
	}
}

func TestGeneratedCodeFits(t *testing.T) {
	for _, body := range repeated(5000) {
		mustParse(t, "class T { void m() { "+body+" } }")
	}
}

func TestNestingLimit(t *testing.T) {
	for what, body := range repeated(4 * maxNesting) {
		_, diags := parseText("class T { void m() { " + body + " } }")
		if len(diags.Items) != 1 || diags.Items[0].Code != diag.NestingTooDeep {
			t.Errorf("%s: %d diagnostics, want just that of the limit", what, len(diags.Items))
		}
	}
}

func TestErrorLimit(t *testing.T) {
	for _, junk := range []string{"#", "1;", `\u`, "\xff\n", `"\q"`, "{ int int; }"} {
		_, diags := parseText("class T { void m() { " + strings.Repeat(junk, 5*maxErrors) + " } }")
		if diags.Errors == 0 || diags.Errors > maxErrors {
			t.Errorf("%q: %d errors", junk, diags.Errors)
		}
	}
}

// cases returns the text of every Java file under testdata.
func cases(tb testing.TB) [][]byte {
	var texts [][]byte
	err := filepath.WalkDir("../../testdata", func(path string, _ fs.DirEntry, err error) error {
		if err == nil && strings.HasSuffix(path, ".java") {
			var text []byte
			text, err = os.ReadFile(path)
			texts = append(texts, text)
		}
		return err
	})
	if err != nil || len(texts) == 0 {
		tb.Fatalf("no cases: %v", err)
	}
	return texts
}

func summary(text []byte) string {
	tree, diags := parseText(string(text))
	var b strings.Builder
	syntax.InspectFile(tree, func(n syntax.Node) bool {
		fmt.Fprintf(&b, "%T%v", n, *n.Where())
		return true
	})
	for _, d := range diags.Items {
		fmt.Fprint(&b, d.Pos, d.Message)
	}
	return b.String()
}

func TestWorkersKeepNothingOfEarlierFiles(t *testing.T) {
	texts := cases(t)
	want := make([]string, len(texts))
	for i, text := range texts {
		want[i] = summary(text)
	}
	var group sync.WaitGroup
	for range 3 {
		group.Go(func() {
			for i, text := range slices.Backward(texts) {
				if summary(text) != want[i] {
					t.Errorf("another result for %.60q", text)
				}
			}
		})
	}
	group.Wait()
}

// FuzzParse checks that any bytes give errors or a tree, both within the file.
func FuzzParse(f *testing.F) {
	for _, text := range cases(f) {
		if len(text) < 4096 {
			f.Add(text, uint8(17))
		}
	}
	f.Add([]byte("@A open module m { requires static transitive a.b; exports p to q, r; provides a with b; }"), uint8(1))
	f.Fuzz(func(t *testing.T, text []byte, release uint8) {
		file, err := source.Decode("T.java", text, "")
		if err != nil {
			t.Skip(err)
		}
		diags, size := &diag.List{File: file}, source.Pos(len(file.Text))
		tree := Parse(file, 8+int(release)%18, diags)
		for _, d := range diags.Items {
			if d.Pos < 0 || d.Pos > size {
				t.Fatalf("%s at %d of %d", d.Message, d.Pos, size)
			}
		}
		var printer diag.Printer
		if err := printer.Print(new(bytes.Buffer), printer.Select([]*diag.List{diags})); err != nil {
			t.Fatal(err)
		}
		syntax.InspectFile(tree, func(n syntax.Node) bool {
			if s := n.Where(); diags.Errors == 0 && (s.Start < 0 || s.Start > s.End || s.At < 0 || s.At > size || s.End > size) {
				t.Fatalf("%T at %v", n, *s)
			}
			return true
		})
	})
}

// BenchmarkParse parses the sources under $ELVISC_SOURCES, or else the cases.
func BenchmarkParse(b *testing.B) {
	var files []*source.File
	if root := os.Getenv("ELVISC_SOURCES"); root == "" {
		for _, text := range cases(b) {
			files = append(files, &source.File{Path: "T.java", Text: text})
		}
	} else if err := filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
		if err == nil && strings.HasSuffix(path, ".java") {
			var file *source.File
			file, err = source.Read(path, "")
			files = append(files, file)
		}
		return err
	}); err != nil {
		b.Fatal(err)
	}
	b.ReportAllocs()
	for b.Loop() {
		for _, file := range files {
			Parse(file, 25, &diag.List{File: file})
		}
	}
}

package parser

import (
	"strings"
	"testing"

	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// draftOf parses text, in which a ^ stands for the caret.
func draftOf(text string) *syntax.File {
	file := &source.File{Path: "T.java", Text: []byte(strings.Replace(text, "^", "", 1))}
	return ParseDraft(file, 25, source.Pos(strings.Index(text, "^")))
}

// outline lists the names in a tree in the order of Inspect, with their roles.
func outline(tree *syntax.File) string {
	var words []string
	syntax.InspectFile(tree, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Ident:
			words = append(words, n.Name.String())
		case *syntax.Select:
			words = append(words, map[bool]string{true: "?.", false: "."}[n.NullSafe]+n.Name.String())
		case *syntax.Call:
			words = append(words, n.Name.String()+"()")
		case *syntax.MethodRef:
			words = append(words, "::"+n.Name.String())
		case *syntax.New:
			words = append(words, "new")
		case *syntax.Var:
			words = append(words, "var:"+n.Name.String())
		}
		return true
	})
	return strings.Join(words, " ")
}

func TestADraftKeepsAHalfTypedLine(t *testing.T) {
	for line, want := range map[string]string{
		"user?.^":                  "?.<hole> user",
		"user.^":                   ".<hole> user",
		"user.na":                  ".na user",
		"us":                       "us",
		"new Ar":                   "new Ar",
		"f(a, ":                    "f() a <hole>",
		"f(g(a), x -> x.":          "f() g() a var:x .<hole> x",
		"int n = a +":              "var:n a <hole>",
		"List<Str":                 "List Str",
		"if (a.":                   ".<hole> a <hole>",
		"for (String s : ":         "var:s String <hole> <hole>",
		"run(String::":             "run() ::<hole> String",
		"return a ?: ":             "a <hole>",
		"f(\"abc":                  "f() <hole>",
		"f(a b);":                  "f() a b",
		"a[i":                      "a i",
		"f(a));":                   "f() a",
		"try { f(); } catch (IOEx": "f() var:<hole> IOEx",
		"while (a) {":              "a",
	} {
		tree := draftOf("class T {\n  void m() {\n    " + line + "\n    Item next = first();\n  }\n  int last;\n}\n")
		if got, want := outline(tree), want+" var:next Item first() var:last"; got != want || len(tree.Damaged) == 0 {
			t.Errorf("%s: got %s, want %s; damaged: %v", line, got, want, tree.Damaged)
		}
		if len(tree.Classes) != 1 || len(tree.Classes[0].Members) != 2 {
			t.Errorf("%s: the class has lost its shape", line)
		}
	}
}

func TestADraftIsClosedAtItsEnd(t *testing.T) {
	for text, want := range map[string]string{
		"import java.util.":                   ".<hole> .util java",
		"class T extends ":                    "<hole>",
		"class T { void m() { user?.":         "?.<hole> user",
		"class T { int n = f(new A() { int k": "var:n f() new A var:k",
		"enum E { A(x, ":                      "x <hole>",
		"@Deprecated(since = ":                "",
	} {
		if got := outline(draftOf(text)); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestIndentationPlacesAMissingBrace(t *testing.T) {
	const whole = "class T {\n  class In {\n    void a() {\n      if (x) {\n        f();\n      }\n    }\n  }\n  void b() {\n    g();\n  }\n}\n"
	for _, lost := range []string{"if (x) {", "\n      }", "\n    }", "\n  }", "void a() {", "\n      }\n    }\n  }"} {
		tree := draftOf(strings.Replace(whole, lost, "", 1))
		members := tree.Classes[0].Members
		if last, ok := members[len(members)-1].(*syntax.MethodDecl); len(members) != 2 || !ok || last.Name.String() != "b" {
			t.Errorf("without %q, b is not the second member of T", lost)
		}
	}
}

func TestADraftOfWholeCodeIsNotDamaged(t *testing.T) {
	const text = "class T { List<List<T>> all = f(x -> x?.y); }"
	if tree := draftOf(text); tree.Damaged != nil || outline(tree) != outline(mustParse(t, text)) {
		t.Errorf("got %s, damaged at %v", outline(tree), tree.Damaged)
	}
}

func FuzzDraft(f *testing.F) {
	f.Add("class T { void m() { f(a, x -> { switch (x) { case A(var b) -> new T<>() {")
	f.Add("} ) module m { requires ; @ enum E { , , int[ ] > super")
	f.Add("class T {\n    T a extends B {\nc[] d() {\n        return new E[] {\n            { \"f\n            { 1, 2 },\n" +
		"            { 3, \"\\uinstanceof 8\" },\n            { 4, 5 },\n        };\n    }\n}")
	f.Fuzz(func(t *testing.T, text string) {
		tree := draftOf(text)
		syntax.InspectFile(tree, func(n syntax.Node) bool {
			if span := n.Where(); span.Start < 0 || span.Start > span.End || int(span.End) > len(tree.Source.Text) {
				t.Fatalf("%T has the span %v", n, *span)
			}
			return true
		})
	})
}

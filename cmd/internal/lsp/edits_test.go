package lsp_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"elvisc/cmd/internal/lab/editing/client"
	"elvisc/cmd/internal/lsp/protocol"
)

// renamed returns the edited files, one a line, with any move; or else why renaming is refused.
func (e *editor) renamed(at protocol.PositionParams, newName string) string {
	e.t.Helper()
	var edit protocol.WorkspaceEdit
	if err := e.Call("textDocument/rename", protocol.RenameParams{PositionParams: at, NewName: newName}, &edit); err != nil {
		_, why, _ := strings.Cut(err.Error(), "message: ")
		return "refused: " + why
	}
	var results []string
	for _, change := range edit.DocumentChanges {
		if change.TextDocument == nil {
			results = append(results, "moved to "+filepath.Base(string(change.NewURI)))
		} else {
			path, _ := change.TextDocument.URI.Path()
			results = append(results, e.edited(path, change.Edits...))
		}
	}
	return strings.Join(results, "\n")
}

func TestRenamingInOneFile(t *testing.T) {
	e := edit(t, "A.java", "")
	for _, c := range []struct{ text, want string }{
		{"class A { int x; /** @param x it */ int f(int ‸x) { return x + this.x; } }", "class A { int x; /** @param y it */ int f(int y) { return y + this.x; } }"},
		{"/** @param <T> it */ class A<‸T> { T t; <T> T f() { return null; } }", "/** @param <y> it */ class A<y> { y t; <T> T f() { return null; } }"},
		{"class A { void f() { ‸x: for (;;) break x; } }", "class A { void f() { y: for (;;) break y; } }"},
		{"class A { A ‸x; A f() { return x?.x ?: \\u0078; } }", "class A { A y; A f() { return y?.y ?: y; } }"},
		{"class A { class ‸B { B() {} } B b = new B(); java.util.function.Supplier<B> s = B::new; }",
			"class A { class y { y() {} } y b = new y(); java.util.function.Supplier<y> s = y::new; }"},
		{"interface I { int x(); } record R(int ‸x) implements I { R { x++; } } record S(int x) implements I { S(int x) { this.x = x; } public int x() { return x; } }",
			"interface I { int y(); } record R(int y) implements I { R { y++; } } record S(int y) implements I { S(int y) { this.y = y; } public int y() { return y; } }"},
		{"interface I { void x(); } class B { public void ‸x() {} void x(int i) {} } class C extends B implements I {}",
			"interface I { void y(); } class B { public void y() {} void x(int i) {} } class C extends B implements I {}"},
		{"interface I { void x(); } class B { public void ‸x() {} void f() { class C extends B implements I {} } }",
			"interface I { void y(); } class B { public void y() {} void f() { class C extends B implements I {} } }"},
		{"/** {@link #x(int)} {@link #x()} */ class A<T> { void ‸x(int i) {} void x() {} A<T> a = new A<>() { void x(int i) {} }; }",
			"/** {@link #y(int)} {@link #x()} */ class A<T> { void y(int i) {} void x() {} A<T> a = new A<>() { void y(int i) {} }; }"},
		{"@interface N { int ‸value(); } @N(1) class A { @N(value = 2) int f; }", "@interface N { int y(); } @N(y = 1) class A { @N(y = 2) int f; }"},
		{"enum E { ‸x; int f(E e) { return switch (e) { case x -> 1; }; } }", "enum E { y; int f(E e) { return switch (e) { case y -> 1; }; } }"},

		{"class A { int y; int f(int ‸x) { return y; } }", "refused: the name y at A.java:1 would mean something else"},
		{"class A { int ‸x; int f(int y) { return x; } }", "refused: the name x at A.java:1 would mean something else"},
		{"class A { void y(Object o) { y(\"\"); } void ‸x(String s) {} }", "refused: the name y at A.java:1 would mean something else"},
		{"class A { int y, ‸x; }", "refused: it would cause an error at A.java:1"},
		{"class A { void y() {} } class B extends A { void ‸x() {} }", "refused: in B, it would clash with method y() of A"},
		{"class A implements Runnable { public void ‸run() {} }", "refused: run would no longer override the method of java.lang.Runnable"},
		{"class A { ‸String s; }", "refused: String is declared in a library"},
		{"enum A { B; Object o = ‸values(); }", "refused: values is not declared in the text"},
		{"class A { int ‸x; void f() { gone().x = 1; } }", "refused: an error hides what the name x at A.java:1 means"},
		{"class A { ‸java.io.File f; }", "refused: a package"},
		{"class A { int x = ‸1; }", "refused: there is no name"},
	} {
		if got := e.renamed(e.put("A.java", c.text), "y"); got != c.want && (!strings.HasPrefix(c.want, "refused") || !strings.HasPrefix(got, c.want)) {
			t.Errorf("%s\nbecomes\n%s\nwant\n%s", c.text, got, c.want)
		}
	}
	same(t, e.renamed(e.put("A.java", "class A { int ‸x; }"), "class"), "refused: class is not an identifier")
	same(t, e.spelling(e.path("A.java"), ask[protocol.Range](e, "prepareRename", e.put("A.java", "class A { int na‸me; }"))), "name")
}

func TestRenamingAcrossFiles(t *testing.T) {
	files := []string{
		"p/Old.java", "package p; public class Old { public static void go() {} public static void go(int n) {} public static int only; }",
		"p/Taken.java", "package p; class Other {}",
		"q/U.java", "package q; import p.Old; import static p.Old.go; import static p.Old.only; /** @see Old#only */ class U { Old o; { go(); go(only); } }",
	}
	e := edit(t, files...)
	same(t, e.renamed(e.find("q/U.java", "‸Old o"), "New"), strings.ReplaceAll(files[5]+"\n"+files[1], "Old", "New")+"\nmoved to New.java")
	same(t, e.renamed(e.find("q/U.java", "(‸only"), "one"), strings.ReplaceAll(files[5]+"\n"+files[1], "only", "one"))
	contains(t, e.renamed(e.find("q/U.java", "‸go()"), "run"), "import static p.Old.go;\nimport static p.Old.run;", "run(); go(only);", "void run() {} public static void go(int")
	contains(t, e.renamed(e.find("q/U.java", "‸Old o"), "Taken"), "refused", "Taken.java exists already")
	same(t, e.codes("q/U.java"), "")

	params := client.Capable(e.root)
	params.Capabilities.Workspace.WorkspaceEdit.ResourceOperations = nil
	e = connect(t, params, nil)
	contains(t, e.renamed(e.find("q/U.java", "‸Old o"), "New"), "refused: the file must become New.java")
}

// acted returns the text of A.java after the action with a title, or else the titles that are offered.
func (e *editor) acted(text, title string) string {
	e.t.Helper()
	at := e.put("A.java", text)
	actions := ask[[]protocol.CodeAction](e, "codeAction", protocol.RangeParams{TextDocument: at.TextDocument, Range: protocol.Range{Start: at.Position, End: at.Position}})
	var titles []string
	for _, action := range actions {
		titles = append(titles, action.Title)
	}
	if i := slices.IndexFunc(titles, func(offered string) bool { return strings.HasPrefix(offered, title) }); i >= 0 {
		return e.edited("A.java", actions[i].Edit.Changes[at.TextDocument.URI]...)
	}
	return "only " + strings.Join(titles, ", ")
}

func TestCodeActions(t *testing.T) {
	e := edit(t, "A.java", "", "elvisc.args", "--null-ops=all")
	const operator, plain = "Replace the null check", "Replace the null-safe"
	for _, c := range []struct{ text, title, want string }{
		{"class A { int n = 1‸ }", "Insert", "class A { int n = 1; }"},
		{"class A { List<A> a;\n‸List<A> b; }", "Import java.util.List", "import java.util.List;\n\nclass A { List<A> a;\nList<A> b; }"},
		{"class A { Object o = ‸Files.class, p = Files.size(null); }", "Import java.nio.file.Files",
			"import java.nio.file.Files;\n\nclass A { Object o = Files.class, p = Files.size(null); }"},
		{"import java.util.Set; // kept\nimport java.util.Map;\nimport java.util.Deque;\nimport java.util.Set;\n\nimport java.io.File;\n\n" +
			"/** {@link Deque} */ class A { Set<‸HashSet<A>> s; }", "Organise",
			"import java.util.Deque;\nimport java.util.HashSet;\nimport java.util.Set; // kept\n\n/** {@link Deque} */ class A { Set<HashSet<A>> s; }"},
		{"import java.io.*;\nimport java.util.*;\nimport static java.lang.Math.*;\nimport static java.lang.Long.*;\nclass A { Set<A> s; double d = ‸abs(PI); }", "Organise",
			"import java.util.*;\nimport static java.lang.Math.*;\nclass A { Set<A> s; double d = abs(PI); }"},
		{"interface I<T> { java.util.Set<T> f(T item, int... more) throws Exception; }\nclass ‸A implements I<String> {\n}", "Implement",
			"import java.util.Set;\n\ninterface I<T> { java.util.Set<T> f(T item, int... more) throws Exception; }\nclass A implements I<String> {\n" +
				"    @Override\n    public Set<String> f(String item, int... more) throws Exception {\n" +
				"        throw new UnsupportedOperationException(\"not implemented\");\n    }\n}"},
		{"class A {\n\tRunnable r = new ‸Runnable() {};\n}", "Implement",
			"class A {\n\tRunnable r = new Runnable() {\n\t\t@Override\n\t\tpublic void run() {\n" +
				"\t\t\tthrow new UnsupportedOperationException(\"not implemented\");\n\t\t}\n\t};\n}"},
		{"enum ‸A implements Runnable { B }", "Implement",
			"enum A implements Runnable { B;\n\n    @Override\n    public void run() {\n        throw new UnsupportedOperationException(\"not implemented\");\n    }\n}"},
		{"class A { String f(String s, String t) { t = t != null ? t : s; return s ‸!= null ? s.trim() : null; } }", operator,
			"class A { String f(String s, String t) { t = t != null ? t : s; return s?.trim(); } }"},
		{"class A { String f(String s, String t) { t = t ?: s; return s?.‸trim(); } }", plain,
			"class A { String f(String s, String t) { t = t ?: s; return s == null ? null : s.trim(); } }"},
		{"class A { void f(A a) { a‸?.f(a); } }", plain, "class A { void f(A a) { if (a != null) a.f(a); } }"},
		{"class A { void f(A a) { A b = a ‸?: return; } }", plain, "class A { void f(A a) { A b = a; if (b == null) return; } }"},
	} {
		got := e.acted(c.text, c.title)
		same(t, got, c.want)
		e.put("A.java", got)
		same(t, strings.ReplaceAll(e.codes("A.java"), "unreported-exception", ""), "")
	}
	same(t, e.acted("class A { String g() { return g() ‸!= null ? g() : \"\"; } }", operator), "only ")
}

package lsp_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"elvisc/cmd/internal/lsp/protocol"
)

const user = `package p;
public class User {
    public enum Role { ADMIN, GUEST }
    public static final int LIMIT = 3;
    private int secret;
    protected int kin;
    /** The {@code name}. */
    public String getName() { return ""; }
    public int getAge() { return 0; }
    public void greet() {}
    public void greet(String how, int times) {}
    public static User of(Role role) { return null; }
    @Deprecated public String getAlias() { return ""; }
}`

func inMethod(code string) string {
	return "package q;\nimport java.util.*;\nimport p.User;\nimport static java.lang.Math.floorMod;\nclass A {\n    int field;\n" +
		"    void m(User user, List<String> names, int[] ints) {\n        " + code + "\n    }\n    static void shared() {}\n}\n"
}

func labelsOf(list protocol.CompletionList) (labels []string) {
	for _, item := range list.Items {
		labels = append(labels, item.Label)
	}
	return labels
}

func TestCompletionProposes(t *testing.T) {
	e := edit(t, "p/User.java", user, "q/A.java", "package q; class A {}")
	for _, c := range []struct{ text, first, has, lacks string }{
		{inMethod("user?.‸"), "", "getName greet hashCode", "secret kin clone Role"},
		{inMethod("user.‸\n        names.clear();"), "", "getName", "clear"},
		{inMethod("user.‸\n        field = 1;"), "", "getName", ""},
		{inMethod("user.greet(names.stream().map(n -> n.‸\n            .findAny());"), "", "charAt", ""},
		{inMethod("names.stream().collect(() -> null, (all, n) -> n.‸"), "", "charAt", ""},
		{inMethod("int n = user.get‸"), "getAge", "getName", "greet"},
		{inMethod("String s = user.g‸"), "getName", "getAlias", ""},
		{inMethod("user.gN‸"), "getName", "", "getAge"},
		{inMethod("user?.getName()?.len‸"), "length", "", ""},
		{inMethod("User.‸"), "", "LIMIT of Role class", "getName"},
		{inMethod("ints.‸"), "", "length clone", ""},
		{inMethod("names.forEach(n -> n.‸"), "", "charAt", ""},
		{inMethod("names.stream().map(n -> n.length()).filter(n -> n.‸"), "", "intValue", "charAt"},
		{inMethod("names.forEach(String::‸);"), "", "length valueOf new", "CASE_INSENSITIVE_ORDER"},
		{inMethod("if (user.‸"), "", "getAge", ""},
		{inMethod("Math.do‸"), "", "", "do"},
		{inMethod("int count = 0; int cost = co‸"), "count", "", "cost"},
		{inMethod("{ int gone; } int later‸;"), "", "", "gone"},
		{inMethod("f‸"), "field", "for floorMod final", "floorDiv"},
		{inMethod("user.greet(\"\", ‸"), "field", "user", "if"},
		{inMethod("ret‸"), "return", "", ""},
		{inMethod("List<String> l = new Arr‸"), "ArrayList", "ArrayDeque", ""},
		{inMethod("switch (User.Role.ADMIN) { case ADMIN: case ‸ }"), "GUEST", "", "ADMIN user"},
		{inMethod("try {} catch (Ill‸"), "", "IllegalStateException", ""},
		{inMethod("StringBuilder ‸"), "builder", "stringBuilder", "user"},
		{inMethod("out: for (;;) break ‸"), "out", "", "user"},
		{inMethod("java.util.con‸"), "concurrent", "", ""},
		{inMethod("// user.‸"), "", "", "getName"},
		{inMethod(`String s = "user.‸";`), "", "", "getName user"},
		{inMethod("double d = 1.‸"), "", "", "user"},
		{"package q; class A { int own; static int all; static void m() { ‸ } }", "", "all m", "own this"},
		{"package q; class A extends p.User { void m() { super.‸ } }", "", "kin clone", "secret"},
		{"package q; import java.util.‸\nclass A {}", "", "List concurrent", "JumboEnumSet"},
		{"package q; import static java.lang.Math.a‸\nclass A {}", "abs", "", ""},
		{"package q; class A { @Overr‸ void m() {} }", "Override", "", "OverlappingFileLockException"},
		{"package q; @Deprecated(‸) class A {}", "", "since forRemoval", ""},
		{"package q; class A { pri‸ }", "private", "", ""},
		{"package q; class A<Elem> { void m(El‸) {} }", "Elem", "", ""},
		{inMethod("new Thread() { inter‸ };"), "interrupt()", "", ""},
		{"package q; record A(int size) implements Runnable { @Override ‸ }", "", "run() toString()", "getClass()"},
		{"package q; class A { String name; Object o = na‸; }", "name", "", ""},
		{"package q; class A { java.util.List<Stri‸> l; }", "String", "", ""},
		{inMethod("Object o = user; if (o instanceof User u && u.‸"), "", "getAge", ""},
		{inMethod("for (var n : names) n?.‸"), "", "charAt", ""},
		{inMethod("(user ?: new User()).‸"), "", "getAge", ""},
		{inMethod("User[] all = {}; all?[0]?.‸"), "", "getAge", ""},
		{"void main() { String s = \"\"; s.‸ }", "", "charAt", ""},
		{"package q; pub‸", "public", "", ""},
	} {
		labels := labelsOf(ask[protocol.CompletionList](e, "completion", e.put("q/A.java", c.text)))
		isOffered := func(label string) bool { return slices.Contains(labels, label) }
		if c.first != "" && (len(labels) == 0 || labels[0] != c.first) || slices.ContainsFunc(strings.Fields(c.lacks), isOffered) ||
			slices.ContainsFunc(strings.Fields(c.has), func(label string) bool { return !isOffered(label) }) {
			t.Errorf("%s\nhas %q\nwant %q first, %q, and not %q", c.text, labels[:min(len(labels), 20)], c.first, c.has, c.lacks)
		}
	}
}

func (e *editor) item(text, label string) protocol.CompletionItem {
	e.t.Helper()
	list := ask[protocol.CompletionList](e, "completion", e.put("q/A.java", text))
	i := slices.Index(labelsOf(list), label)
	if i < 0 {
		e.t.Fatalf("%s is not among %q", label, labelsOf(list))
	}
	return list.Items[i]
}

func TestCompletionInserts(t *testing.T) {
	e := edit(t, "p/User.java", user, "q/A.java", "package q; class A {}")
	for _, c := range []struct{ text, label, want string }{
		{"package q;\nclass A { Us‸ u; }", "User", "package q;\n\nimport p.User;\nclass A { User u; }"},
		{"package q;\nimport java.io.File;\nimport java.util.Set;\nclass A { Object o = new HashM‸; }", "HashMap",
			"package q;\nimport java.io.File;\nimport java.util.HashMap;\nimport java.util.Set;\nclass A { Object o = new HashMap<>($0); }"},
		{"package q; class A { class User {} p.User u = Use‸; }", "User", "package q; class A { class User {} p.User u = User; }"},
		{"package q; class A { int n = \"\".len‸; }", "length", "package q; class A { int n = \"\".length(); }"},
		{"package q; class A { int n = \"\".len‸(); }", "length", "package q; class A { int n = \"\".length(); }"},
		{"package q; class A { int n = \"\".index‸; }", "indexOf", "package q; class A { int n = \"\".indexOf($0); }"},
		{"package q; class A extends p.User {\n  getA‸\n  int x; }", "getAge()",
			"package q; class A extends p.User {\n  @Override\npublic int getAge() {\n  $0return super.getAge();\n\\}\n  int x; }"},
	} {
		item := e.item(c.text, c.label)
		same(t, e.edited("q/A.java", append(item.AdditionalTextEdits, *item.TextEdit)...), c.want)
	}
}

func TestCompletionFillsInTypeArgumentsAndResolvesDocumentation(t *testing.T) {
	e := edit(t, "p/User.java", user)
	contains(t, e.item(inMethod("names?.‸"), "get").Detail, "String get(int")
	same(t, e.item(inMethod("user.‸"), "greet").Detail, "void greet() (+1 more)")
	item := e.item(inMethod("user.‸"), "getName")
	e.must(e.Call("completionItem/resolve", item, &item))
	contains(t, item.Documentation.Value, "public String getName()", "The `name`.")
}

func TestSignatureHelp(t *testing.T) {
	e := edit(t, "p/User.java", user)
	for code, want := range map[string]string{
		`user.greet("", ‸`:                           "void greet(String how, int times): int times",
		`user?.greet(‸"a, b", 1);`:                   "void greet(String how, int times): String how",
		`user.greet(names.get(0), (1 + ‸2));`:        "void greet(String how, int times): int times",
		`user.greet(User.of(‸).getName(), 1);`:       "User of(Role role): Role role",
		`record R(int x, int... y) {} new R(1, 2, ‸`: "R(int x, int... y): int... y",
	} {
		help := ask[*protocol.SignatureHelp](e, "signatureHelp", e.put("q/A.java", inMethod(code)))
		if help == nil {
			t.Errorf("no help in %s", code)
			continue
		}
		active := help.Signatures[help.ActiveSignature]
		var ends [2]int
		e.must(json.Unmarshal(active.Parameters[help.ActiveParameter].Label, &ends))
		same(t, active.Label+": "+active.Label[ends[0]:ends[1]], want)
	}
	same(t, ask[*protocol.SignatureHelp](e, "signatureHelp", e.put("q/A.java", inMethod("user.greet();‸"))), nil)
}

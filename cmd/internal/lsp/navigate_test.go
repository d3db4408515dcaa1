package lsp_test

import (
	"archive/zip"
	"bytes"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"elvisc/cmd/internal/driver"
	"elvisc/cmd/internal/fixture"
	"elvisc/cmd/internal/lab/editing/client"
	"elvisc/cmd/internal/lsp/protocol"
)

var shapes = []string{
	"Shape.java", `/** A figure. */
interface Shape {
    /**
     * The area.
     * @param scale by how much
     * @return square units
     */
    double area(int scale);
}`,
	"Square.java", `record Square(int side) implements Shape {
    Square(String text) { this(text.length()); }
    public double area(int scale) { return side * side() * scale; }
}`,
	"Main.java", `import java.util.List;
class Main {
    double sum(List<Shape> shapes) {
        double total = 0;
        for (var shape : shapes) total += shape.area(1);
        Shape odd = new Shape() { public double area(int s) { return 0; } };
        return total + new Square("").area(2) + new Square(1).side() + shapes.get(0).hashCode();
    }
}`,
}

func TestNavigation(t *testing.T) {
	e := edit(t, shapes...)
	for _, c := range []struct{ method, file, at, want string }{
		{"definition", "Main.java", "shape.ar‸ea", "Shape.java:8:area"},
		{"definition", "Main.java", "return ‸total", "Main.java:4:total"},
		{"definition", "Main.java", "List<Shape‸>", "Shape.java:2:Shape"},
		{"definition", "Main.java", `new ‸Square("")`, "Square.java:2:Square"},
		{"definition", "Main.java", "new ‸Square(1)", "Square.java:1:Square"},
		{"definition", "Main.java", ".‸side()", "Square.java:1:side"},
		{"definition", "Main.java", "v‸ar", "Shape.java:2:Shape"},
		{"definition", "Square.java", "double ‸area", "Shape.java:8:area"},
		{"definition", "Main.java", "= ‸0", ""},
		{"typeDefinition", "Main.java", "+= ‸shape", "Shape.java:2:Shape"},
		{"typeDefinition", "Main.java", ".‸get(0)", "Shape.java:2:Shape"},
		{"implementation", "Shape.java", "‸area(", "Square.java:3:area Main.java:6:area"},
		{"implementation", "Shape.java", "interface ‸Shape", "Square.java:1:Square Main.java:6:"},
		{"references", "Square.java", "‸area(", "Main.java:5:area Main.java:7:area"},
		{"references", "Square.java", "int ‸side", "Main.java:7:side Square.java:3:side Square.java:3:side"},
		{"references", "Square.java", "‸Square(String", "Main.java:7:new"},
	} {
		if got := e.places(ask[[]protocol.Location](e, c.method, e.find(c.file, c.at))); got != c.want {
			t.Errorf("%s at %s is %q, want %q", c.method, c.at, got, c.want)
		}
	}
	var kinds []int
	for _, h := range ask[[]protocol.Highlight](e, "documentHighlight", e.find("Main.java", "total")) {
		kinds = append(kinds, h.Kind)
	}
	if len(kinds) != 3 || [3]int(kinds) != [3]int{protocol.WriteHighlight, protocol.WriteHighlight, protocol.ReadHighlight} {
		t.Errorf("the highlights are of the kinds %v", kinds)
	}
}

func TestHover(t *testing.T) {
	e := edit(t, shapes...)
	hover := func(at string) string { return ask[protocol.Hover](e, "hover", e.find("Main.java", at)).Contents.Value }
	same(t, hover(".‸area(2)"), "```java\npublic double area(int scale)\n```\n\n`Square`\n\nThe area.\n\n"+
		"**Parameters:**\n- `scale` by how much\n\n**Returns:** square units")
	contains(t, hover(".‸get(0)"), "Shape get(int", "java.util.List")
	contains(t, hover("v‸ar"), "Shape", "A figure.")
	contains(t, hover("return ‸total"), "double total")
}

// jar writes a zip file of entries, each a name and a content.
func jar(t *testing.T, path string, entries ...string) {
	t.Helper()
	var data bytes.Buffer
	w := zip.NewWriter(&data)
	for ; len(entries) > 0; entries = entries[2:] {
		entry, err := w.Create(entries[0])
		if err == nil {
			_, err = io.WriteString(entry, entries[1])
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	fixture.Write(t, filepath.Dir(path), filepath.Base(path), data.String())
}

// library compiles the class lib.Lib into a jar.
func library(t *testing.T, path, text string) {
	t.Helper()
	dir := t.TempDir()
	if driver.Run([]string{"-d", dir, fixture.Write(t, dir, "Lib.java", text)}, os.Stderr, os.Stderr).Status != 0 {
		t.Fatal("the library does not compile")
	}
	classes, _ := filepath.Glob(filepath.Join(dir, "lib", "*.class"))
	var entries []string
	for _, class := range classes {
		entries = append(entries, "lib/"+filepath.Base(class), fixture.Read(t, class))
	}
	jar(t, path, entries...)
}

const lib = `package lib;
public class Lib {
    public static final String NAME = "a\"\n";
    public void run(int[] counts) {}
    /** Runs by <b>name</b>. */
    public <T extends Comparable<T>> Lib run(T label) { return new Part(); }
    public static class Part extends Lib {}
}`

func TestALibraryOpensAsItsSourceOrAnOutline(t *testing.T) {
	root := folder(t, "A.java", `class A { Object o = new lib.Lib().run(""); }`)
	library(t, filepath.Join(root, "lib", "lib.jar"), lib)
	e := connect(t, client.Capable(root), nil)
	found := ask[[]protocol.Location](e, "definition", e.find("A.java", "run"))
	outline, _ := found[0].URI.Path()
	same(t, e.spelling(outline, found[0].Range), "run")
	contains(t, strings.Split(string(e.Text(outline)), "\n")[found[0].Range.Start.Line], "public <T extends Comparable<T>> Lib run(T arg0)")
	contains(t, string(e.Text(outline)), `String NAME = "a\"\n";`, "public static class Part extends Lib {")
	if info, err := os.Stat(outline); err != nil || info.Mode()&0o222 != 0 {
		t.Errorf("the outline is not read-only: %v", err)
	}

	jar(t, filepath.Join(root, "lib", "lib-sources.jar"), "lib/Lib.java", lib)
	found = ask[[]protocol.Location](e, "definition", e.find("A.java", "run"))
	same(t, e.places(found), "Lib.java:6:run")
	contains(t, ask[protocol.Hover](e, "hover", e.find("A.java", "run")).Contents.Value, "run(String label)", "Runs by **name**.")
	same(t, e.places(ask[[]protocol.Location](e, "implementation", e.find("A.java", "Lib"))), "Lib.java:7:Part")

	source, _ := found[0].URI.Path()
	same(t, e.places(ask[[]protocol.Location](e, "definition", e.find(source, "Part()"))), "Lib.java:7:Part")
	same(t, e.places(ask[[]protocol.Location](e, "references", e.find(source, "run(T"))), "A.java:1:run")
}

func TestThePlatformOpensAndLeadsOn(t *testing.T) {
	for _, options := range []string{"", "--release 8", "--release 11"} {
		e := edit(t, "elvisc.args", options, "A.java", "class A { java.util.ArrayList<String> list; }")
		found := ask[[]protocol.Location](e, "definition", e.find("A.java", "ArrayList"))
		path, _ := found[0].URI.Path()
		same(t, e.spelling(path, found[0].Range), "ArrayList")
		found = ask[[]protocol.Location](e, "definition", e.find(path, "extends ‸AbstractList<E>"))
		contains(t, e.places(found), "AbstractList.java:", ":AbstractList")
		contains(t, string(found[0].URI), "/jdk-", "/java.base/java/util/")
	}
}

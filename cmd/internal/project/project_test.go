package project

import (
	"bytes"
	"context"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"elvisc/cmd/internal/driver"
	"elvisc/cmd/internal/fixture"
	"elvisc/cmd/internal/options"
)

// unpack writes the files of an archive into a new folder, and gives the test a cache of its own.
func unpack(t *testing.T, archive string) string {
	t.Helper()
	home, root := t.TempDir(), filepath.Join(t.TempDir(), "my project")
	for _, variable := range []string{"HOME", "XDG_CACHE_HOME", "LocalAppData"} {
		t.Setenv(variable, home)
	}
	for _, file := range txtar.Parse([]byte(archive)).Files {
		fixture.Write(t, root, file.Name, string(file.Data))
	}
	return root
}

// writeJar compiles one source into a jar.
func writeJar(t *testing.T, jar, name, text string) {
	t.Helper()
	fixture.Write(t, filepath.Dir(jar), "README", "")
	var report bytes.Buffer
	if driver.Run([]string{"--release", "11", "-d", jar, fixture.Write(t, t.TempDir(), name, text)}, io.Discard, &report).Status != 0 {
		t.Fatal(&report)
	}
}

func open(t *testing.T, root string) *Project {
	t.Helper()
	p, err := Open(t.Context(), root)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// outline returns a line for each module that has files: its name, roots and dependencies.
func outline(p *Project) []string {
	var lines []string
	for _, m := range p.Modules {
		if len(m.Files) == 0 {
			continue
		}
		text := m.Name
		for _, root := range slices.Sorted(slices.Values(m.Folders())) {
			rel, _ := filepath.Rel(p.Root, root)
			text += " " + filepath.ToSlash(rel)
		}
		for _, name := range m.Depends {
			text += " <" + name
		}
		lines = append(lines, text)
	}
	return lines
}

// errorsIn checks each module by its Arguments, and returns the names of the files with errors, once each.
func errorsIn(t *testing.T, p *Project) []string {
	t.Helper()
	var files []string
	for _, m := range p.Modules {
		args, unnamed := p.Arguments(m)
		for _, file := range m.Files {
			if !unnamed || filepath.Base(file) != descriptorName {
				args = append(args, file)
			}
		}
		o, err := options.Parse(args)
		if err != nil {
			t.Fatalf("%s: %v", m.Name, err)
		}
		w, err := driver.OpenWorkspace(o)
		if err != nil {
			t.Fatalf("%s: %v", m.Name, err)
		}
		lists, err := w.Diagnostics()
		if err != nil {
			t.Fatalf("%s: %v", m.Name, err)
		}
		for _, list := range lists {
			if list == nil || list.Errors == 0 {
				continue
			}
			if list.File == nil {
				t.Fatalf("%s: %s", m.Name, list.Items[0].Message)
			}
			if slices.Contains(m.Files, list.File.Path) {
				t.Logf("%s: %s", list.File.Path, list.Items[0].Message)
				files = appendNew(files, filepath.Base(list.File.Path))
			}
		}
		w.Close()
	}
	return files
}

func expect(t *testing.T, what string, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("%s: got %q, want %q", what, got, want)
	}
}

func TestPlainFolder(t *testing.T) {
	root := unpack(t, `
-- src/shop/Item.java --
package shop;
public class Item { public String name = money.Coin.NAME?.trim() ?: ""; }
-- src/shop/package-info.java --
@Deprecated(since = ")") package shop;
-- test/shop/ItemTest.java --
package shop;
class ItemTest extends Item { Misplaced m; }
-- notes/Misplaced.java --
package shop;
class Misplaced {}
-- src/test/resources/Broken.java --
class {
-- .hidden/Broken.java --
class {
`)
	fixture.Write(t, root, "src/shop/Cart.java", "\ufeff/* package wrong; */ package /**/ shop; class Cart { int n = \"\"; }")
	writeJar(t, filepath.Join(root, "lib", "deep", "money.jar"), "Coin.java", `package money; public class Coin { public static String NAME; }`)
	p := open(t, root)
	expect(t, "modules", outline(p), ". notes src test")
	expect(t, "errors", errorsIn(t, p), "Cart.java")
	if p.Kind != Plain || p.ModuleOf(filepath.Join(root, "src", "shop", "New.java")) != p.Modules[0] || p.ModuleOf(root+"2/A.java") != nil {
		t.Errorf("%+v", p)
	}
}

func TestRepeatedClassesStandApart(t *testing.T) {
	p := open(t, unpack(t, `
-- common/util/Text.java --
package util;
public class Text {}
-- one/Main.java --
class Main { util.Text text; int one; }
-- two/Main.java --
class Main { util.Text text; int two; }
-- two/Second.java --
class Second { int n = new Main().two; }
`))
	expect(t, "modules", outline(p), ". common two", "one one <.")
	expect(t, "errors", errorsIn(t, p))
}

func TestNamedModules(t *testing.T) {
	root := unpack(t, `
-- core/module-info.java --
import java.lang.Deprecated;
@SuppressWarnings("module") open module shop.core { requires transitive money; exports core; }
-- core/core/Price.java --
package core;
public class Price { public money.Coin coin; }
-- core/hidden/Secret.java --
package hidden;
public class Secret {}
-- app/module-info.java --
module shop.app { requires static shop.core; }
-- app/app/Main.java --
package app;
class Main { money.Coin coin = new core.Price().coin; }
-- app/app/Spy.java --
package app;
class Spy { hidden.Secret secret; }
-- test/core/PriceTest.java --
package core;
class PriceTest { hidden.Secret secret; money.Coin coin = new Price().coin; }
`)
	writeJar(t, filepath.Join(root, "lib", "money-1.0.jar"), "Coin.java", `package money; public class Coin {}`)
	p := open(t, root)
	expect(t, "modules", outline(p), "app app <core", "core core", ". test <app <core")
	expect(t, "errors", errorsIn(t, p), "Spy.java")
}

func TestArgFile(t *testing.T) {
	const files = `
-- pom.xml --
-- src/p/A.java --
package p;
class A { int n = money.Coin.NAME?.length() ?: 0; }
-- old/Wrong.java --
class Wrong { int n = ""; }
`
	for args, want := range map[string][]string{
		`--null-ops=all -cp "my jars/*"`:                                          {"Wrong.java"},
		`--null-ops all -cp "my jars/money.jar" -sourcepath src # a comment`:      nil,
		`--null-ops=all --class-path="my jars/*" src/p/A.java src/p/Deleted.java`: nil,
		`-cp "my jars/*" -Xstdout log -Xplugin:Other -Werror -d out src/p/A.java`: {"A.java"},
	} {
		root := unpack(t, files)
		fixture.Write(t, root, "elvisc.args", args)
		writeJar(t, filepath.Join(root, "my jars", "money.jar"), "Coin.java", `package money; public class Coin { public static String NAME; }`)
		p := open(t, root)
		expect(t, args, errorsIn(t, p), want...)
		if p.Kind != ArgFile || Tool(root) != "" || isFile(filepath.Join(root, "log")) {
			t.Errorf("%s: %+v", args, p)
		}
	}
}

func TestBadArgFile(t *testing.T) {
	for args, want := range map[string]string{"--relase 17": "--relase", "--null-ops=most": "most", "-cp": "requires an argument", "@more": "@more"} {
		p, err := Open(t.Context(), unpack(t, "-- elvisc.args --\n"+args+"\n-- A.java --\nclass A {}\n"))
		if err == nil || !strings.HasPrefix(err.Error(), "elvisc.args: ") || !strings.Contains(err.Error(), want) || p.Kind != Plain {
			t.Errorf("%s: %v, %+v", args, err, p)
		}
	}
}

func TestCancelledOpen(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if p, err := Open(ctx, unpack(t, "-- A.java --\n")); p != nil || err == nil {
		t.Errorf("%v, %v", p, err)
	}
}

func TestFilter(t *testing.T) {
	f := filter{Includes: []string{"**/*.java"}, Excludes: []string{"old/", "**/Draft?.java", "module-info.java"}}
	for file, want := range map[string]bool{
		"A.java": true, "p/old/A.java": true, "p/module-info.java": true,
		"old/p/A.java": false, "p/q/Draft1.java": false, "module-info.java": false, "A.txt": false,
	} {
		if f.selects(file) != want {
			t.Errorf("%s: want %v", file, want)
		}
	}
}

func TestRoots(t *testing.T) {
	root := unpack(t, "-- a/back/pom.xml --\n-- a/back/core/pom.xml --\n-- a/back/A.java --\n-- b/build.gradle --\n-- web/index.html --\n")
	back := filepath.Join(root, "a", "back")
	expect(t, "nested", Roots(t.Context(), root, back), back, filepath.Join(root, "b"))
	fixture.Write(t, root, "web/Loose.java", "")
	expect(t, "with a source outside them", Roots(t.Context(), root), root)
}

func TestMissingModuleDoesNotStopItsUsersFromBeingChecked(t *testing.T) {
	p := open(t, unpack(t, `
-- core/module-info.java --
module core { requires absent; }
-- app/module-info.java --
module app { requires core; }
-- app/app/Wrong.java --
package app;
class Wrong { int n = ""; }
`))
	expect(t, "errors", errorsIn(t, p), "Wrong.java", "module-info.java")
}

package lsp_test

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync/atomic"
	"testing"

	"elvisc/cmd/internal/fixture"
	"elvisc/cmd/internal/lab/editing/client"
	"elvisc/cmd/internal/lsp/protocol"
)

func TestDiagnosticsFollowUnsavedText(t *testing.T) {
	e := edit(t, "A.java", "class A { int f() { return 1; } }", "B.java", "class B { int n = new A().f(); }", "Broken.java", "class Broken { int }",
		"Body.java", "class Body { int f() { int n = \"\"; return 1 } }")
	e.put("A.java", `class A { int f() { return ""; } }`)
	same(t, e.codes("A.java"), "incompatible-types")
	e.put("A.java", `class A { String f() { return new A()?.f(); } void g() { this. } }`)
	contains(t, e.codes("A.java"), "expected")
	e.awaitCodes("B.java", "incompatible-types")
	e.must(e.Close(e.path("A.java")))
	e.awaitCodes("B.java", "")
	e.awaitCodes("A.java", "")
	e.must(e.Await(func() bool {
		return len(e.Published(e.path("Broken.java")).Diagnostics) == 1 && len(e.Published(e.path("Body.java")).Diagnostics) == 2
	}))
}

func TestPositionsCountAsTheClientOffers(t *testing.T) {
	for encoding, column := range map[string]int{"utf-16": 26, "utf-8": 29} {
		params := client.Capable(folder(t, "A.java", ""))
		params.Capabilities.General.PositionEncodings = []string{"utf-32", encoding}
		e := connect(t, params, nil)
		same(t, e.Capabilities.PositionEncoding, encoding)
		const text = "class A {\r\n\rString s = \"é😀\"; int n = 1; }"
		e.put("A.java", text)
		e.must(e.Replace(e.path("A.java"), strings.Index(text, "1"), strings.Index(text, "1")+1, "gone"))
		diagnostics, err := e.Diagnostics(e.path("A.java"))
		e.must(err)
		same(t, diagnostics[0].Range, protocol.Range{Start: protocol.Position{Line: 2, Character: column}, End: protocol.Position{Line: 2, Character: column + 4}})
	}
}

// The client here says nothing of the changes.
func TestChangesOnDiskAreFollowed(t *testing.T) {
	root := folder(t, "A.java", "class A { B b; int n = lib.Lib.count; }")
	path := filepath.Join(root, "lib", "lib.jar")
	library(t, path, "package lib; public class Lib { public static int count; }")
	e := connect(t, client.Capable(root), nil)
	e.awaitCodes("A.java", "cannot-find-symbol")
	fixture.Write(t, root, "B.java", "class B { Gone g; }")
	e.awaitCodes("A.java", "")
	e.awaitCodes("B.java", "cannot-find-symbol")
	if runtime.GOOS != "windows" { // where a mapped file cannot be written
		library(t, path, "package lib; public class Lib { public static String count; }")
		e.awaitCodes("A.java", "incompatible-types")
	}
	e.must(os.Remove(e.path("B.java")))
	e.must(e.Notify("workspace/didChangeWatchedFiles", struct{}{}))
	e.awaitCodes("B.java", "")
	fixture.Write(t, root, "A.java", "class A { A a = this?.a; }")
	fixture.Write(t, root, "elvisc.args", "--null-ops=none")
	e.awaitCodes("A.java", "operator-not-enabled")
}

func TestModulesSeeEachOthersUnsavedText(t *testing.T) {
	e := edit(t,
		"core/module-info.java", "module core { exports core; }",
		"core/core/Core.java", "package core; public class Core { public int size() { return 0; } }",
		"app/module-info.java", "module app { requires core; }",
		"app/app/App.java", "package app; class App { int n = new core.Core().size(); }",
		"test/Check.java", "class Check extends core.Core { public int size() { return 1; } }")
	same(t, e.places(ask[[]protocol.Location](e, "definition", e.find("app/app/App.java", "size"))), "Core.java:1:size")
	contains(t, e.renamed(e.find("core/core/Core.java", "size"), "count"), "Core().count()", "int count() { return 0", "int count() { return 1")
	e.put("core/core/Core.java", "package core; public class Core { public long size() { return 0; } }")
	e.must(e.Await(func() bool {
		return len(e.Published(e.path("app/app/App.java")).Diagnostics) == 1 && len(e.Published(e.path("test/Check.java")).Diagnostics) == 1
	}))
	e.must(e.Close(e.path("core/core/Core.java")))
	e.awaitCodes("app/app/App.java", "")
	e.put("core/module-info.java", "module core {}")
	e.awaitCodes("app/app/App.java", "package-not-visible")
}

func TestAModuleGraphWithErrorsStopsNothing(t *testing.T) {
	e := edit(t, "module-info.java", "module m { requires absent; }", "p/A.java", "package p; class A { int n = \"\"; }")
	e.awaitCodes("module-info.java", "module-not-found")
	e.awaitCodes("p/A.java", "incompatible-types")
	e.put("module-info.java", "module m {}")
	same(t, e.codes("module-info.java"), "")
	e.put("p/A.java", "package p; class A { java.sql.Date d; }")
	same(t, e.codes("p/A.java"), "package-not-visible")
}

func TestAFileOutsideAnyProjectFindsItsNeighbours(t *testing.T) {
	e := edit(t)
	elsewhere := t.TempDir()
	fixture.Write(t, elsewhere, "p/B.java", "package p; class B { int size; void broken() { this. } }")
	e.put(filepath.Join(elsewhere, "p", "A.java"), "package p; class A { String s = new B().size; }")
	same(t, e.codes(filepath.Join(elsewhere, "p", "A.java")), "incompatible-types")

	unsaved := protocol.OpenedDocument{URI: "untitled:Untitled-1", LanguageID: "java", Text: `class U { int n = "".length(); }`}
	e.must(e.Notify("textDocument/didOpen", protocol.DidOpenParams{TextDocument: unsaved}))
	at := protocol.PositionParams{TextDocument: protocol.Document{URI: unsaved.URI}, Position: protocol.Position{Character: 23}}
	contains(t, ask[protocol.Hover](e, "hover", at).Contents.Value, "int length()")
	shown, _ := e.Messages()
	same(t, strings.Join(shown, ""), "")
}

func TestADamagedJarIsLeftOut(t *testing.T) {
	e := edit(t, "lib/bad.jar", "not a zip", "A.java", `class A { int n = ""; }`)
	e.awaitCodes("A.java", "incompatible-types")
	shown, _ := e.Messages()
	contains(t, strings.Join(shown, ""), "bad.jar")
}

func TestBadOptionsAreToldOnce(t *testing.T) {
	e := edit(t, "elvisc.args", "--release 99", "A.java", `class A { int n = ""; }`)
	e.awaitCodes("A.java", "incompatible-types")
	e.put("A.java", "class A {}")
	same(t, e.codes("A.java"), "")
	shown, _ := e.Messages()
	same(t, len(shown), 1)
	contains(t, strings.Join(shown, ""), "99")
}

func TestABuildToolRunsOnlyWithConsent(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the wrapper here is a shell script")
	}
	for _, c := range []struct {
		settings     string
		button       int // -1 closes the message
		asked, tried bool
	}{
		{`null`, 0, true, true}, {`{"runBuildTools": "ask"}`, 1, true, false}, {`[]`, -1, true, false},
		{`{"runBuildTools": "always"}`, 1, false, true}, {`{"runBuildTools": "never"}`, 0, false, false},
	} {
		root := folder(t, "build.gradle", "", "src/A.java", `class A { int n = ""; }`,
			"gradle/wrapper/gradle-wrapper.properties", "", "gradle/wrapper/gradle-wrapper.jar", "",
			"gradlew", "#!/bin/sh\necho >>\"$(dirname \"$0\")/ran\"\necho the build is broken >&2\nexit 1\n")
		if err := os.Chmod(filepath.Join(root, "gradlew"), 0o755); err != nil {
			t.Fatal(err)
		}
		params := client.Capable(root)
		params.InitializationOptions = []byte(c.settings)
		var asked atomic.Bool
		e := connect(t, params, func(question protocol.MessageParams) *protocol.MessageAction {
			if asked.Store(true); c.button < 0 {
				return nil
			}
			return &question.Actions[c.button]
		})
		e.awaitCodes("src/A.java", "incompatible-types")
		e.must(e.Await(func() bool {
			shown, _ := e.Messages()
			return asked.Load() == c.asked && (len(shown) > 0) == c.tried
		}))
		e.put("src/A.java", "class A {}")
		same(t, e.codes("src/A.java"), "")
		runs, _ := os.ReadFile(filepath.Join(root, "ran"))
		if shown, _ := e.Messages(); c.tried {
			same(t, len(runs), 1)
			contains(t, shown[0], "Gradle", "plain folder")
		} else {
			same(t, len(runs), 0)
		}
	}
}

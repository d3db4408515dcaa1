//go:build unix

package project

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"elvisc/cmd/internal/fixture"
)

// The wrappers here stand in for a build tool. The real ones run in tools_test.go.

const described = `
-- build.gradle --
-- gradlew --
echo run >>runs
mkdir -p build/made
printf '%s\0' name=main "folder=$PWD" root=src root=build/made "build=$PWD/build" output=build/main \
  option=-source option=1.6 option=-Xep:Other option=-Xlint:unheard option=--null-ops=all >"$ELVISC_RECORDS/1"
printf '%s\0' name=test "folder=$PWD" test=true root=test classes=build/main classes=lib.jar >"$ELVISC_RECORDS/2"
-- src/A.java --
class A { int n = "".trim()?.length() ?: 0; }
-- test/B.java --
class B extends A {}
`

func TestAnswerIsKeptUntilTheBuildChanges(t *testing.T) {
	root := unpack(t, described)
	kept, err := keptPath(root)
	if err != nil {
		t.Fatal(err)
	}
	if p := open(t, root); p.Kind != Plain || isFile(filepath.Join(root, "runs")) {
		t.Fatal("opening ran the build")
	}
	for change, apply := range map[string]func(){
		"a changed build file": func() { fixture.Write(t, root, "build.gradle", "// other") },
		"a new build file":     func() { fixture.Write(t, root, "more/build.gradle.kts", "") },
		"a clean":              func() { _ = os.RemoveAll(filepath.Join(root, "build")) },
		"a cut-off cache":      func() { _ = os.Truncate(kept, 50) },
		"another version": func() {
			fixture.Write(t, filepath.Dir(kept), filepath.Base(kept), strings.Replace(fixture.Read(t, kept), `"Version":`, `"Version":9`, 1))
		},
	} {
		if _, err := Learn(t.Context(), root); err != nil {
			t.Fatal(err)
		}
		added := fixture.Write(t, root, "test/Added.java", "class Added extends B {}")
		p := open(t, root)
		expect(t, "modules", outline(p), "main build/made src", "test test <main")
		expect(t, "options", p.Modules[0].Options, "--source", "8", "--null-ops", "all")
		expect(t, "files", p.Modules[1].Files, added, filepath.Join(root, "test", "B.java"))
		if apply(); open(t, root).Kind != Plain {
			t.Errorf("the answer outlives %s", change)
		}
		if err := os.Remove(added); err != nil {
			t.Fatal(err)
		}
		expect(t, "files later", p.Refreshed(t.Context()).Modules[1].Files, filepath.Join(root, "test", "B.java"))
	}
}

func TestReasons(t *testing.T) {
	for _, c := range []struct{ files, want string }{
		{"-- build.gradle --\n-- gradlew --\nprintf 'WARNING: x\\n\\n* What went wrong:\\nIt broke.\\n> Here.\\n\\n* Try:\\n'; exit 1", "Gradle could not describe the project: It broke. Here"},
		{"-- build.gradle --\n-- gradlew --\nexit 3", "Gradle could not describe the project: exit status 3"},
		{"-- build.gradle --\n-- gradlew --\n", "Gradle could not describe the project: it has no Java sources to compile"},
		{"-- pom.xml --\n-- mvnw --\necho 'No JAVA_HOME' >&2; exit 1", "Maven could not describe the project: No JAVA_HOME"},
	} {
		if _, err := Learn(t.Context(), unpack(t, c.files)); err == nil || err.Error() != c.want {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
	t.Setenv("PATH", "")
	if _, err := Learn(t.Context(), unpack(t, "-- pom.xml --\n")); err == nil || !strings.HasSuffix(err.Error(), "mvn is not on PATH") {
		t.Errorf("got %v", err)
	}
}

func TestCancellingEndsTheToolsChildren(t *testing.T) {
	root := unpack(t, "-- build.gradle --\n-- gradlew --\n(trap 'echo >ended; exit' TERM; echo >started; sleep 600 & wait) &\nwait\n")
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		for !isFile(filepath.Join(root, "started")) && ctx.Err() == nil {
			time.Sleep(10 * time.Millisecond)
		}
		cancel()
	}()
	if _, err := Learn(ctx, root); !errors.Is(err, context.Canceled) || !isFile(filepath.Join(root, "ended")) {
		t.Errorf("got %v; the child has ended: %v", err, isFile(filepath.Join(root, "ended")))
	}
}

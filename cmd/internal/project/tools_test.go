//go:build integration

package project

import (
	"maps"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"elvisc/cmd/internal/fixture"
)

// learnFrom learns the project of testdata with one tool, and holds that it harms nothing that was built before.
func learnFrom(t *testing.T, root string, built map[string]string) *Project {
	t.Helper()
	for name, content := range built {
		fixture.Write(t, root, name, content)
	}
	before := fixture.Tree(t, root)
	p, err := Learn(t.Context(), root)
	if err != nil {
		t.Fatal(err)
	}
	after := fixture.Tree(t, root)
	maps.DeleteFunc(after, func(name, _ string) bool {
		return strings.HasPrefix(name, ".gradle/") || strings.Contains(name, "/made/")
	})
	if !maps.Equal(before, after) {
		t.Errorf("the files were %q, and are %q", slices.Sorted(maps.Keys(before)), slices.Sorted(maps.Keys(after)))
	}
	expect(t, "errors", errorsIn(t, p), "Wrong.java")
	expect(t, "kept", outline(open(t, root)), outline(p)...)
	if l, _ := parseLine(p.Module("app:test").Options); l.value("--release") != "11" || !p.Module("app:test").Test || p.Module("app:main").Test {
		t.Errorf("%+v", p.Module("app:test"))
	}
	return p
}

func expectFailure(t *testing.T, root, want string) {
	t.Helper()
	if _, err := Learn(t.Context(), root); err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "\n") {
		t.Errorf("got %v, want one line with %s", err, want)
	}
}

func TestMaven(t *testing.T) {
	root := unpack(t, fixture.Read(t, "testdata/sources.txtar")+archiveFiles(t, "maven"))
	repository := filepath.Join(t.TempDir(), "repository") // Maven writes to it
	if output, err := exec.Command("cp", "-rL", "/usr/share/maven-repo", repository).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	fixture.Write(t, root, ".mvn/maven.config", "-o\n-Dmaven.repo.local="+repository+"\n")
	p := learnFrom(t, root, map[string]string{"core/target/classes/core/User.class": "stale", "app/src/main/resources/a.txt": ""})
	expect(t, "modules", outline(p),
		"core:main core/src/main/java core/target/generated-sources/annotations core/target/made",
		"core:test core/src/test/java core/target/generated-test-sources/test-annotations <core:main",
		"app:main app/src/main/java app/target/generated-sources/annotations <core:main",
		"app:test app/src/test/java app/target/generated-test-sources/test-annotations <app:main <core:main")

	fixture.Write(t, root, "app/pom.xml", strings.Replace(fixture.Read(t, root, "app/pom.xml"), "<artifactId>core", "<artifactId>absent", 1))
	expectFailure(t, root, "demo:absent")
}

func TestGradle(t *testing.T) {
	root := unpack(t, fixture.Read(t, "testdata/sources.txtar")+archiveFiles(t, "gradle"))
	t.Setenv("GRADLE_USER_HOME", t.TempDir())
	p := learnFrom(t, root, map[string]string{"core/build/classes/java/main/core/User.class": "stale", "app/src/main/resources/a.txt": ""})
	expect(t, "core", p.Module("core:main").Generated[:1], filepath.Join(root, "core", "build", "made"))
	expect(t, "core's tests", p.Module("core:test").Depends, "core:main")
	expect(t, "app's tests", p.Module("app:test").Depends, "app:main", "core:main")

	fixture.Write(t, root, "app/build.gradle", "dependencies { implementation project(':absent') }")
	expectFailure(t, root, ":absent")
}

// archiveFiles returns an archive of testdata without its opening comment.
func archiveFiles(t *testing.T, name string) string {
	_, files, _ := strings.Cut(fixture.Read(t, "testdata", name+".txtar"), "\n")
	return files
}

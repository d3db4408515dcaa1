//go:build integration

package integration

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"golang.org/x/tools/txtar"

	"elvisc/cmd/internal/fixture"
)

// TestNeovim has testdata/neovim.lua work on a project of two modules, with the manual's init.lua.
func TestNeovim(t *testing.T) {
	_, settings, _ := strings.Cut(fixture.Read(t, repository, "docs", "editors.md"), "```lua\n")
	settings, _, _ = strings.Cut(settings, "```")
	for _, tool := range []string{"maven", "gradle"} {
		t.Run(tool, func(t *testing.T) {
			t.Parallel()
			user, root := t.TempDir(), t.TempDir()
			for _, name := range []string{"sources", tool} {
				archive := fixture.Read(t, repository, "cmd", "internal", "project", "testdata", name+".txtar")
				for _, file := range txtar.Parse([]byte(archive)).Files {
					fixture.Write(t, root, file.Name, string(file.Data))
				}
			}
			if tool == "maven" { // it writes to its repository
				jars := filepath.Join(user, "repository")
				if output, err := exec.Command("cp", "-rL", "/usr/share/maven-repo", jars).CombinedOutput(); err != nil {
					t.Fatalf("%v: %s", err, output)
				}
				fixture.Write(t, root, ".mvn/maven.config", "-o\n-Dmaven.repo.local="+jars+"\n")
			}

			ctx, cancel := context.WithTimeout(t.Context(), 10*time.Minute)
			defer cancel()
			script := fixture.Write(t, user, "neovim.lua", fixture.Read(t, "testdata", "neovim.lua"))
			nvim := exec.CommandContext(ctx, "nvim", "--headless", "-n", "-i", "NONE", "-u", fixture.Write(t, user, "init.lua", settings), "-S", script)
			nvim.Dir = root
			nvim.Env = append(os.Environ(), "HOME="+user, "XDG_CACHE_HOME="+user, "GRADLE_USER_HOME="+filepath.Join(user, "gradle"),
				"JAVA_HOME="+home.Home, "PATH="+filepath.Dir(elvisc)+string(filepath.ListSeparator)+os.Getenv("PATH"))
			if output, err := nvim.CombinedOutput(); err != nil || !strings.Contains(string(output), "All is well.") {
				t.Errorf("%v:\n%s", err, output)
			}
		})
	}
}

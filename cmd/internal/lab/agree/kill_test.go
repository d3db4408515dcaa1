//go:build unix

package agree

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"

	"elvisc/cmd/internal/fixture"
)

// The JVM shares elvisc's standard error stream, and so does the process that Hang starts.
// That stream ends when all three are gone; if one stays, the test times out.
func TestAKillLeavesNothing(t *testing.T) {
	tools := tools(t)
	for name, kill := range map[string]func(pid int) error{
		"of elvisc":            func(pid int) error { return syscall.Kill(pid, syscall.SIGKILL) },
		"of its process group": func(pid int) error { return syscall.Kill(-pid, syscall.SIGTERM) },
	} {
		t.Run(name, func(t *testing.T) {
			dir, temporary := t.TempDir(), t.TempDir()
			source, jar := fixture.Write(t, dir, "Shop.java", "class Shop {}"), filepath.Join(dir, "shop.jar")
			cmd := exec.Command("elvisc", "-d", jar, "-processorpath", tools, "-processor", "tools.Unruly", "-Ado=hang", source)
			cmd.Env, cmd.SysProcAttr = append(os.Environ(), "TMPDIR="+temporary), &syscall.SysProcAttr{Setpgid: true}
			stream, err := cmd.StderrPipe()
			if err == nil {
				err = cmd.Start()
			}
			if err != nil {
				t.Fatal(err)
			}
			if line, _ := bufio.NewReader(stream).ReadString('\n'); line != "hanging\n" {
				t.Errorf("the processor printed %q", line)
			}
			if err := kill(cmd.Process.Pid); err != nil {
				t.Fatal(err)
			}
			if _, err := io.ReadAll(stream); err != nil || cmd.Wait() == nil {
				t.Errorf("elvisc was not killed: %v", err)
			}
			if left, _ := os.ReadDir(temporary); len(left) > 0 || len(fixture.Tree(t, dir)) != 1 {
				t.Errorf("it left %v, and %v", left, fixture.Tree(t, dir))
			}
		})
	}
}

package agree

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"elvisc/cmd/internal/driver"
	"elvisc/cmd/internal/fixture"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"elvisc": func() { os.Exit(driver.Run(os.Args[1:], os.Stdout, os.Stderr).Status) }})
}

// tools compiles the processors and plugins of testdata/tools, and returns their folder.
func tools(t *testing.T) string {
	dir := t.TempDir()
	sources, _ := filepath.Glob("testdata/tools/*.java") // the pattern is well-formed
	if driver.Run(append([]string{"-d", dir}, sources...), os.Stdout, os.Stderr).Status != 0 {
		t.Fatal("the tools do not compile")
	}
	return dir
}

// TestScripts runs testdata/*.txtar, in which $TOOLS has the classes of testdata/tools. Beside agree they have
//
//	status N COMMAND...     run a command, which must end with the status N
func TestScripts(t *testing.T) {
	home, tools := fixture.JDK(t), tools(t)
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			for name, value := range map[string]string{
				"JAVA_HOME": home.Home, "JAVA": home.Tool("java"), "TOOLS": tools, "LC_ALL": "C.UTF-8",
				"ELVISC_TRACE": "1", "GORACE": "atexit_sleep_ms=0",
			} {
				env.Setenv(name, value)
			}
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"agree": Command(home, "elvisc"), "status": status},
	})
}

func status(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d", got)
	}
}

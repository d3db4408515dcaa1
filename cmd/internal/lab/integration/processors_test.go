//go:build integration

package integration

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"elvisc/cmd/internal/lab/agree"
	"elvisc/runtime/jdk"
)

// TestProcessors compares elvisc with javac under Debian's processors, on each release of the JDK that is installed beside the usual.
func TestProcessors(t *testing.T) {
	beside, _ := filepath.Glob(filepath.Join(filepath.Dir(home.Home), "*")) // the pattern is well-formed
	tested := map[int]bool{}
	for _, dir := range append([]string{home.Home, os.Getenv("JDK25")}, beside...) {
		found, err := jdk.At(dir)
		if err != nil || found.Feature < 17 || tested[found.Feature] {
			continue
		}
		tested[found.Feature] = true
		t.Run(fmt.Sprint("jdk", found.Feature), func(t *testing.T) {
			testscript.Run(t, testscript.Params{
				Dir: "testdata/processors",
				Setup: func(env *testscript.Env) error {
					for name, value := range map[string]string{"JAVA_HOME": found.Home, "ELVISC": elvisc, "J": "/usr/share/java", "LANG": "C.UTF-8"} {
						env.Setenv(name, value)
					}
					return nil
				},
				Cmds: map[string]func(*testscript.TestScript, bool, []string){"agree": agree.Command(found, elvisc)},
			})
		})
	}
}

package conform

import (
	"encoding/xml"
	"path/filepath"
	"strings"
	"testing"

	"elvisc/cmd/internal/fixture"
)

// TestVerdicts holds that the harness fails each kind of wrong case.
func TestVerdicts(t *testing.T) {
	program := func(name, body string) string {
		return "public class " + name + " { public static void main(String[] a) { " + body + " } }\n"
	}
	dir := t.TempDir()
	for name, text := range map[string]string{
		"Prints.java": program("Prints", `System.out.println("a");`), "Prints.out": "a\n",
		"Exits.java": program("Exits", `System.out.println("a"); System.exit(0);`), "Exits.out": "a\n",
		"Marked.java":    "class Marked { int x = y; } // ERROR\n",
		"Skipped.java":   "// jdk: 99\nnonsense\n",
		"BadOutput.java": program("BadOutput", `System.out.println("<b>");`), "BadOutput.out": "a\n",
		"BadThrows.java": program("BadThrows", `throw new Error();`), "BadThrows.out": "",
		"BadLine.java":           "class BadLine { // ERROR\n int x = y; }\n",
		"BadCode.java":           "class BadCode { int x = y; } // ERROR not-this-code\n",
		"BadAccepted.java":       "class BadAccepted { } // ERROR\n",
		"BadRejected.java":       "class BadRejected { int x = y; }\n",
		"BadWithoutWarning.java": "class BadWithoutWarning { } // WARNING\n",
	} {
		fixture.Write(t, dir, name, text)
	}
	cases, err := Find(dir)
	if err != nil {
		t.Fatal(err)
	}
	results, err := newSuite(t, InProcess).Run(cases)
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range results {
		if bad := strings.HasPrefix(filepath.Base(r.Case.Path), "Bad"); bad != (r.Failure != nil) {
			t.Errorf("%s: %v", r.Case.Path, r.Failure)
		}
	}
	if summary, ok := Summary(results); ok || !strings.HasSuffix(summary, "\n3 passed, 7 failed, 1 skipped\n") {
		t.Errorf("summary:\n%s", summary)
	}
	report, err := JUnit(results)
	var suite junitSuite
	if err != nil || xml.Unmarshal(report, &suite) != nil || len(suite.Cases) != 11 || suite.Failures != 7 || suite.Skipped != 1 {
		t.Errorf("%v:\n%s", err, report)
	}
}

package conform

import (
	"context"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"elvisc/cmd/internal/fixture"
)

const repository = "../../.."

func newSuite(t *testing.T, compiler Compiler) *Suite {
	t.Helper()
	home := fixture.JDK(t)
	return &Suite{Compiler: compiler, Java: home.Tool("java"), JDK: home.Feature, Workers: runtime.GOMAXPROCS(0), Timeout: 2 * time.Minute}
}

// TestCases runs testdata/, and then holds that it left no diagnostic untried.
func TestCases(t *testing.T) {
	root := filepath.Join(repository, "testdata")
	cases, err := Find(root)
	if err != nil {
		t.Fatal(err)
	}
	var mu sync.Mutex
	produced := map[string]bool{}
	note := func(marks []Mark) {
		mu.Lock()
		defer mu.Unlock()
		for _, m := range marks {
			produced[m.Code] = true
		}
	}
	results, err := newSuite(t, func(ctx context.Context, args []string) (Outcome, error) {
		outcome, err := InProcess(ctx, args)
		note(outcome.Marks)
		return outcome, err
	}).Run(cases)
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range results {
		t.Run(filepath.ToSlash(strings.TrimPrefix(r.Case.Path, root)[1:]), func(t *testing.T) {
			if r.Skipped != "" {
				note(r.Case.Marks)
				t.Skip(r.Skipped)
			}
			if r.Failure != nil {
				t.Error(r.Failure)
			}
		})
	}
	t.Run("EveryCodeIsProduced", func(t *testing.T) {
		tests := otherTests(t)
		for _, c := range catalogue(t) {
			if !produced[c.id] && !strings.Contains(tests, `"`+c.id+`"`) && !strings.Contains(tests, "diag."+c.variable) {
				t.Errorf("no case produces %s, and no other test names it", c.id)
			}
		}
	})
}

func TestCodesAreUnique(t *testing.T) {
	seen := map[string]bool{}
	for _, c := range catalogue(t) {
		if seen[c.id] {
			t.Errorf("two codes have the ID %s", c.id)
		}
		seen[c.id] = true
	}
}

type code struct{ variable, id string }

// catalogue reads the codes from the source, since they are in no list at run time.
func catalogue(t *testing.T) []code {
	paths, _ := filepath.Glob(filepath.Join(repository, "frontend", "diag", "codes_*.go"))
	var codes []code
	for _, path := range paths {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		var variable string
		for n := range ast.Preorder(file) {
			switch n := n.(type) {
			case *ast.ValueSpec:
				variable = n.Names[0].Name
			case *ast.KeyValueExpr:
				key, _ := n.Key.(*ast.Ident)
				if value, ok := n.Value.(*ast.BasicLit); ok && key != nil && key.Name == "ID" {
					id, _ := strconv.Unquote(value.Value)
					codes = append(codes, code{variable, id})
				}
			}
		}
	}
	if len(codes) == 0 {
		t.Fatal("the catalogue is empty")
	}
	return codes
}

// otherTests returns the text of the Go tests and scripts, which produce the
// diagnostics that no small Java file can.
func otherTests(t *testing.T) string {
	var all strings.Builder
	err := filepath.WalkDir(repository, func(path string, d fs.DirEntry, err error) error {
		if err == nil && (d.Name() == ".git" || path == filepath.Join(repository, "build")) {
			return fs.SkipDir
		}
		if err != nil || !strings.HasSuffix(path, "_test.go") && !strings.HasSuffix(path, ".txtar") {
			return err
		}
		text, err := os.ReadFile(path)
		all.Write(text)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return all.String()
}

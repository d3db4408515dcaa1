package main

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"
)

// mayImport lists, for each top-level folder, the others that it may use.
var mayImport = map[string][]string{
	"frontend":  nil,
	"classfile": nil,
	"runtime":   {"classfile"},
	"check":     {"frontend", "classfile", "runtime"},
	"desugar":   {"check", "frontend", "classfile"},
	"cmd":       {"frontend", "classfile", "runtime", "check", "desugar"},
}

// lab holds what only measures the product.
const lab = "cmd/internal/lab/"

func TestImportsGoOneWay(t *testing.T) {
	repository := os.DirFS("../..")
	for folder, allowed := range mayImport {
		err := fs.WalkDir(repository, folder, func(path string, _ fs.DirEntry, err error) error {
			if path == "cmd/vscode/node_modules" {
				return fs.SkipDir
			}
			if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
				return err
			}
			file, err := parser.ParseFile(token.NewFileSet(), "../../"+path, nil, parser.ImportsOnly)
			if err != nil {
				return err
			}
			for _, spec := range file.Imports {
				imported, ours := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), "elvisc/")
				top, _, _ := strings.Cut(imported, "/")
				wrongWay := top != folder && !slices.Contains(allowed, top)
				intoLab := strings.HasPrefix(imported, lab) && !strings.HasPrefix(path, lab)
				if ours && (wrongWay || intoLab) {
					t.Errorf("%s imports %s", path, imported)
				}
			}
			return nil
		})
		if err != nil {
			t.Error(err)
		}
	}
}

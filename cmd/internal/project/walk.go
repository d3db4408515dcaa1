package project

import (
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// walk calls visit for dir and each folder under it that enter allows, with the names of the files
// there. It leaves out hidden folders, links to folders and what cannot be read, and stops when ctx ends.
func walk(ctx context.Context, dir string, enter func(dir string) bool, visit func(dir string, files []string)) {
	if ctx.Err() != nil {
		return
	}
	entries, _ := os.ReadDir(dir) // a folder that cannot be read has nothing to compile
	var files, folders []string
	for _, entry := range entries {
		switch name := entry.Name(); {
		case strings.HasPrefix(name, "."):
		case entry.IsDir():
			folders = append(folders, filepath.Join(dir, name))
		case entry.Type().IsRegular(), entry.Type() == fs.ModeSymlink && isFile(filepath.Join(dir, name)):
			files = append(files, name)
		}
	}
	visit(dir, files)
	for _, folder := range folders {
		if enter(folder) {
			walk(ctx, folder, enter, visit)
		}
	}
}

// mayHoldSources reports whether Java files under dir may be meant for the compiler,
// unlike those among resources or documentation.
func mayHoldSources(dir string) bool {
	switch filepath.Base(dir) {
	case "node_modules", "doc-files", "snippet-files":
		return false
	case "resources":
		set := filepath.Dir(dir) // src/test/resources, but not the package src/app/resources
		isSet := filepath.Base(set) == "main" || filepath.Base(set) == "test"
		return !isSet || filepath.Base(filepath.Dir(set)) != "src"
	}
	return true
}

// filesUnder returns the files under dirs whose names end in suffix, each once.
func filesUnder(ctx context.Context, dirs []string, suffix string) []string {
	var found []string
	seen := map[string]bool{}
	for _, dir := range dirs {
		walk(ctx, dir, mayHoldSources, func(dir string, files []string) {
			if seen[dir] {
				return
			}
			seen[dir] = true
			for _, name := range files {
				if strings.HasSuffix(name, suffix) {
					found = append(found, filepath.Join(dir, name))
				}
			}
		})
	}
	return found
}

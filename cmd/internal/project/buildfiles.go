package project

import (
	"context"
	"path/filepath"
	"slices"
	"strings"
)

// WatchPatterns returns glob patterns, as an editor's file watcher takes them, that cover all for which IsBuildFile holds.
func WatchPatterns() []string {
	return []string{
		"**/elvisc.args", "**/pom.xml", "**/.mvn/**", "**/*.gradle", "**/*.gradle.kts",
		"**/gradle.properties", "**/gradle-wrapper.properties", "**/*.versions.toml", "**/gradle.lockfile",
	}
}

// IsBuildFile reports whether a file, by its name, says how a project is compiled.
// After such a file has changed, come or gone, open the project again.
func IsBuildFile(path string) bool {
	switch name := filepath.Base(path); name {
	case string(ArgFile), "pom.xml", "gradle.properties", "gradle-wrapper.properties", "gradle.lockfile":
		return true
	case "maven.config", "jvm.config", "extensions.xml", "maven-wrapper.properties":
		return strings.Contains(filepath.ToSlash(path), "/.mvn/")
	default:
		return slices.ContainsFunc([]string{".gradle", ".gradle.kts", ".versions.toml"}, func(suffix string) bool {
			return strings.HasSuffix(name, suffix) && name != suffix
		})
	}
}

// BuildFiles returns the files under root for which IsBuildFile holds, but for those among sources and outputs.
func BuildFiles(ctx context.Context, root string) []string {
	var found []string
	owners := map[string]bool{} // the folders that have a build file
	visit := func(dir string, files []string) {
		for _, name := range files {
			if path := filepath.Join(dir, name); IsBuildFile(path) {
				found, owners[dir] = append(found, path), true
			}
		}
	}
	enter := func(dir string) bool {
		switch filepath.Base(dir) {
		case "target", "build":
			return !owners[filepath.Dir(dir)] || Tool(dir) != ""
		case "java":
			return filepath.Base(filepath.Dir(filepath.Dir(dir))) != "src"
		}
		return mayHoldSources(dir)
	}
	root = absolute(root)
	walk(ctx, root, enter, visit)
	walk(ctx, filepath.Join(root, ".mvn"), enter, visit)
	return found
}

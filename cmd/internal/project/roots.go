package project

import (
	"context"
	"path/filepath"
	"slices"
	"strings"
)

// mostNested bounds the projects under one folder, since each may start a build tool.
const mostNested = 8

// Roots returns the roots of the projects in some folders. A folder is its own root, unless it has no build
// file and all its sources are in a few folders that do, as with the backend/pom.xml of a larger repository.
func Roots(ctx context.Context, folders ...string) (roots []string) {
	for _, folder := range folders {
		roots = appendNew(roots, rootsIn(ctx, absolute(folder))...)
	}
	return roots
}

func rootsIn(ctx context.Context, folder string) []string {
	isRoot := func(dir string) bool { return Tool(dir) != "" || isFile(filepath.Join(dir, string(ArgFile))) }
	if isRoot(folder) {
		return []string{folder}
	}
	var nested []string
	isPlain := false
	enter := func(dir string) bool {
		if isPlain || !mayHoldSources(dir) {
			return false
		}
		if isRoot(dir) {
			nested, isPlain = append(nested, dir), len(nested) == mostNested
			return false
		}
		return true
	}
	walk(ctx, folder, enter, func(_ string, files []string) {
		isPlain = isPlain || slices.ContainsFunc(files, func(name string) bool { return strings.HasSuffix(name, ".java") })
	})
	if isPlain || nested == nil {
		return []string{folder}
	}
	return nested
}

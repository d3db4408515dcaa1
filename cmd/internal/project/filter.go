package project

import (
	"path"
	"slices"
	"strings"
)

// A filter selects the files under a root by Ant's patterns, as Maven and Gradle do.
type filter struct {
	Includes []string `json:",omitempty"` // none includes all
	Excludes []string `json:",omitempty"`
}

// selects takes a file's path from its root, with slashes.
func (f filter) selects(file string) bool {
	matches := func(pattern string) bool {
		if pattern = strings.ReplaceAll(pattern, `\`, "/"); strings.HasSuffix(pattern, "/") {
			pattern += "**"
		}
		return matchParts(strings.Split(strings.TrimPrefix(pattern, "/"), "/"), strings.Split(file, "/"))
	}
	return (len(f.Includes) == 0 || slices.ContainsFunc(f.Includes, matches)) && !slices.ContainsFunc(f.Excludes, matches)
}

// matchParts matches the names of a path. In the pattern, ** stands for any number of them.
func matchParts(pattern, names []string) bool {
	switch {
	case len(pattern) == 0:
		return len(names) == 0
	case pattern[0] == "**":
		return matchParts(pattern[1:], names) || len(names) > 0 && matchParts(pattern, names[1:])
	case len(names) == 0:
		return false
	}
	matched, _ := path.Match(pattern[0], names[0]) // a malformed pattern matches nothing
	return matched && matchParts(pattern[1:], names[1:])
}

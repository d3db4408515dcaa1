package disk

import (
	"fmt"
	"hash/fnv"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"elvisc/cmd/internal/options"
	"elvisc/frontend/lombok"
	"elvisc/runtime/searchpath"
)

// A Stamp stands for the names, sizes and times of some files. It changes when one of them does.
type Stamp uint64

func stampOf(path string) (stamp Stamp, exists bool) {
	info, err := os.Stat(path)
	if err != nil {
		return 0, false
	}
	h := fnv.New64a()
	_, _ = fmt.Fprint(h, path, info.Size(), info.ModTime().UnixNano()) // a hash takes all
	return Stamp(h.Sum64()), true
}

func stampOfAll(paths []string) (sum Stamp) {
	for _, path := range paths {
		stamp, _ := stampOf(path)
		sum += stamp
	}
	return sum
}

// libraryStamps looks at each element of the modules' paths once.
type libraryStamps struct {
	sources map[string]Stamp // which have their own stamps
	known   map[string]Stamp
}

// of returns the stamp of all paths in a command line.
func (l libraryStamps) of(args []string) (sum Stamp) {
	o, err := options.Parse(args)
	if err != nil {
		return 0
	}
	elements := slices.Concat(searchpath.ExpandWildcards(o.ClassPath), o.SourcePath, o.ModulePath, o.UpgradeModulePath,
		o.BootPath, o.BootPrepend, o.BootAppend)
	for _, patch := range o.Patches {
		elements = append(elements, patch.Path...)
	}
	for _, element := range elements {
		if _, seen := l.known[element]; !seen {
			l.known[element] = l.ofElement(element)
		}
		sum += l.known[element]
	}
	return sum
}

func (l libraryStamps) ofElement(element string) (sum Stamp) {
	if info, err := os.Stat(element); err != nil || !info.IsDir() {
		return stampOfAll([]string{element})
	}
	root := element + string(filepath.Separator) // which follows a link to a folder
	// What cannot be read has no stamp, and gets one when it can.
	_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		switch _, isSource := l.sources[path]; {
		case err != nil || isSource:
		case entry.IsDir() && path != root && strings.HasPrefix(entry.Name(), "."):
			return fs.SkipDir
		case slices.Contains([]string{".class", ".jar", ".java"}, filepath.Ext(path)):
			sum += stampOfAll([]string{path})
		}
		return nil
	})
	return sum
}

// stampOfLombok returns the stamp of each lombok.config in the folders of some sources, or above them.
func stampOfLombok(sources []string) Stamp {
	var configs []string
	seen := map[string]bool{}
	for _, path := range sources {
		for dir := filepath.Dir(path); !seen[dir]; dir = filepath.Dir(dir) {
			seen[dir] = true
			config := filepath.Join(dir, lombok.ConfigName)
			if _, err := os.Stat(config); err == nil {
				configs = append(configs, config)
			}
		}
	}
	return stampOfAll(configs)
}

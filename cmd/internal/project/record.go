package project

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"elvisc/cmd/internal/options"
)

// A record is what a build tool says of one compilation. In its file each
// fact is key=value and a zero byte, and a key is repeated to make a list.
type record struct {
	name      string
	folder    string // where the compiler would run
	build     string // the folder for all that the build writes
	test      bool
	roots     []string
	files     []string // sources, of which only those outside the roots matter
	generated []string // where processors write
	outputs   []string // the folders and jars by which other compilations know its classes
	classes   []string // the class path
	options   []string
	inputs    []string // build files
	filter    filter
}

func parseRecord(text string) *record {
	facts := map[string][]string{}
	for fact := range strings.SplitSeq(text, "\x00") {
		if key, value, _ := strings.Cut(fact, "="); value != "" {
			facts[key] = append(facts[key], value)
		}
	}
	one := func(key string) string { return strings.Join(facts[key], "") }
	paths := func(key string) []string {
		for i, path := range facts[key] {
			facts[key][i] = resolve(one("folder"), path)
		}
		return facts[key]
	}
	return &record{
		name: one("name"), folder: one("folder"), build: one("build"), test: one("test") == "true",
		roots: paths("root"), files: paths("file"), generated: paths("generated"), outputs: paths("output"),
		classes: paths("classes"), inputs: paths("input"), options: facts["option"],
		filter: filter{Includes: facts["include"], Excludes: facts["exclude"]},
	}
}

// readRecords returns the records in dir, in the order of their files' names, with unique names.
func readRecords(dir string) ([]*record, error) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	var records []*record
	taken := map[string]bool{}
	for _, entry := range entries {
		text, err := os.ReadFile(filepath.Join(dir, entry.Name()))
		if err != nil {
			return nil, err
		}
		r := parseRecord(string(text))
		r.name = unique(r.name, taken)
		records = append(records, r)
	}
	if len(records) == 0 {
		return nil, errors.New("it has no Java sources to compile")
	}
	return records, nil
}

// module returns what r says, given all records of the build.
func (r *record) module(all []*record) *keptModule {
	m := &keptModule{Module: Module{Name: r.name, Test: r.test}, Filter: r.filter}
	for _, root := range slices.Concat(r.roots, r.generated) {
		if slices.Contains(r.generated, root) || r.build != "" && isWithin(r.build, root) {
			m.Generated = appendNew(m.Generated, root)
		} else {
			m.Roots = appendNew(m.Roots, root)
		}
	}
	folders := m.Folders()
	for _, file := range r.files {
		if !slices.ContainsFunc(folders, func(root string) bool { return isWithin(root, file) }) {
			m.Others = append(m.Others, file)
		}
	}

	// withoutBuilt turns the outputs of the build among elements into dependencies. Where several
	// compilations write to one folder, each sees those before it, and all others see them all.
	withoutBuilt := func(elements []string) (rest []string) {
		for _, element := range elements {
			isBuilt, isLater := false, false
			for _, other := range all {
				if !slices.Contains(other.outputs, element) {
					continue
				}
				if isBuilt, isLater = true, isLater || other == r; !isLater {
					m.Depends = appendNew(m.Depends, other.name)
				}
				if other.hasOtherLanguages() { // whose classes only a build can give
					rest = appendNew(rest, element)
				}
			}
			if !isBuilt {
				rest = appendNew(rest, element)
			}
		}
		return rest
	}
	l := r.line()
	l = l.withPath(classPath, withoutBuilt(slices.Concat(l.path(classPath), r.classes)))
	m.Options = l.withPath(modulePath, withoutBuilt(l.path(modulePath))).words()
	return m
}

// hasOtherLanguages reports whether sources for another compiler stand beside r's.
func (r *record) hasOtherLanguages() bool {
	for _, root := range r.roots {
		parent := filepath.Dir(root)
		if len(existing([]string{filepath.Join(parent, "kotlin"), filepath.Join(parent, "groovy"), filepath.Join(parent, "scala")})) > 0 {
			return true
		}
	}
	return false
}

// line returns those of r's options that elvisc can check with. A build may have others, for another
// compiler or a plugin, and may ask for a release that is older than any that elvisc knows.
func (r *record) line() line {
	var words []string
	for _, word := range r.options {
		if file, ok := strings.CutPrefix(word, "@"); ok {
			inFile, _ := options.ExpandFiles([]string{"@" + resolve(r.folder, file)}) // the build may not have written it yet
			words = append(words, inFile...)
		} else {
			words = append(words, word)
		}
	}
	given, _ := parseLine(words)
	if given = given.from(r.folder).forChecking(); given.has("--release") {
		given = given.without("--source", "--target")
	}
	var l line
	for _, s := range given {
		if s.name == "--release" || s.name == "--source" || s.name == "--target" {
			if release, err := strconv.Atoi(strings.TrimPrefix(s.value, "1.")); err == nil {
				s.value = strconv.Itoa(max(release, options.OldestRelease))
			}
		}
		if _, err := options.Parse(line{s}.words()); err == nil {
			l = append(l, s)
		}
	}
	return l
}

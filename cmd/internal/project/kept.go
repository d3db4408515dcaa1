package project

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"slices"
)

// keptVersion changes with the form or the meaning of kept. A file of another version counts as absent.
const keptVersion = 1

// kept is the answer of a build tool, as it lies in the user's cache folder.
// It is not in the project, where anyone who wrote the project could have put it.
type kept struct {
	Version int
	Root    string
	Kind    Kind
	Inputs  map[string]string // the digest of each file that the answer rests on
	Needs   []string          // the jars and generated folders that were there, which only the tool can bring back
	Modules []*keptModule
}

type keptModule struct {
	Module
	Filter filter
	Others []string `json:",omitempty"` // sources outside its folders
}

// add takes in the records of a build.
func (k *kept) add(records []*record) {
	for _, r := range records {
		m := r.module(records)
		k.Modules = append(k.Modules, m)
		l, _ := parseLine(m.Options)
		k.Needs = append(k.Needs, slices.Concat(l.path(classPath), l.path(modulePath), m.Others)...)
		for _, folder := range m.Generated {
			if !slices.Contains(r.generated, folder) {
				k.Needs = append(k.Needs, folder)
			}
		}
		for _, file := range r.inputs {
			if _, known := k.Inputs[file]; !known {
				k.Inputs[file] = digest(file)
			}
		}
	}
	slices.Sort(k.Needs)
	k.Needs = existing(slices.Compact(k.Needs))
}

// project returns the modules with the sources that are on disk now.
func (k *kept) project(ctx context.Context) *Project {
	p := &Project{Root: k.Root, Kind: k.Kind, kept: k}
	for _, learnt := range k.Modules {
		m := learnt.Module
		l, _ := parseLine(m.Options)
		predatesModules := l.value("--release") == "8" || l.value("--source") == "8"
		seen := map[string]bool{}
		for _, root := range m.Folders() {
			for _, file := range filesUnder(ctx, []string{root}, ".java") {
				name := nameWithin(root, file)
				if !seen[file] && learnt.Filter.selects(name) && (name != descriptorName || !predatesModules) {
					m.Files, seen[file] = append(m.Files, file), true
				}
			}
		}
		m.Files = append(m.Files, existing(slices.Clone(learnt.Others))...)
		m.readDescriptor()
		p.Modules = append(p.Modules, &m)
	}
	return p
}

// Refreshed returns a project of Maven or Gradle with the sources that are on disk now, even if
// the tool's answer is outdated. Any other project is returned as it is.
func (p *Project) Refreshed(ctx context.Context) *Project {
	if p.kept == nil {
		return p
	}
	return p.kept.project(ctx)
}

// recall returns the project that Learn has kept for root, or nil if that is absent, unreadable or outdated.
func recall(ctx context.Context, root string) *Project {
	kind := Tool(root)
	if kind == "" {
		return nil
	}
	path, err := keptPath(root)
	if err != nil {
		return nil
	}
	text, err := os.ReadFile(path)
	var k kept
	if err != nil || json.Unmarshal(text, &k) != nil || k.Version != keptVersion || k.Root != root || k.Kind != kind ||
		len(k.Modules) == 0 || slices.Contains(k.Modules, nil) || !k.isCurrent(ctx) {
		return nil
	}
	if p := k.project(ctx); ctx.Err() == nil {
		return p
	}
	return nil
}

func (k *kept) isCurrent(ctx context.Context) bool {
	for _, file := range inputsOf(ctx, k.Root) {
		if _, known := k.Inputs[file]; !known {
			return false
		}
	}
	for file, was := range k.Inputs {
		if digest(file) != was {
			return false
		}
	}
	return len(existing(slices.Clone(k.Needs))) == len(k.Needs)
}

// save replaces the file in one step, since two servers may have the same project open.
func (k *kept) save() error {
	path, err := keptPath(k.Root)
	if err != nil {
		return err
	}
	text, err := json.Marshal(k)
	if err = errors.Join(err, os.MkdirAll(filepath.Dir(path), 0o700)); err != nil {
		return err
	}
	file, err := os.CreateTemp(filepath.Dir(path), "new-")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(file.Name()) }()
	_, err = file.Write(text)
	if err = errors.Join(err, file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}

func keptPath(root string) (string, error) {
	cache, err := os.UserCacheDir()
	sum := sha256.Sum256([]byte(root))
	return filepath.Join(cache, "elvisc", "projects", hex.EncodeToString(sum[:16])+".json"), err
}

// inputsOf returns the build files under root, the code of a Gradle build, and the user's settings for both tools.
func inputsOf(ctx context.Context, root string) []string {
	files := append(BuildFiles(ctx, root), filesUnder(ctx, []string{filepath.Join(root, "buildSrc", "src")}, "")...)
	if home, err := os.UserHomeDir(); err == nil {
		files = append(files, filepath.Join(home, ".m2", "settings.xml"), filepath.Join(home, ".gradle", "gradle.properties"))
	}
	return files
}

func digests(files []string) map[string]string {
	sums := make(map[string]string, len(files))
	for _, file := range files {
		sums[file] = digest(file)
	}
	return sums
}

// digest returns a sum of a file's content, or "" if it cannot be read.
func digest(file string) string {
	text, err := os.ReadFile(file)
	if err != nil {
		return ""
	}
	sum := sha256.Sum256(text)
	return hex.EncodeToString(sum[:])
}

// Package library finds the text of a class that comes from a class file: its source in the JDK's src.zip
// or in a -sources.jar, or else an outline. It writes them as read-only files, which any editor can open.
package library

import (
	"encoding/hex"
	"errors"
	"hash/fnv"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"elvisc/check/types"
	"elvisc/cmd/internal/options"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
	"elvisc/runtime/jar"
)

// keptTexts is how many parsed texts a Shelf remembers.
const keptTexts = 12

// platformFolder begins the name of the folder for a JDK's classes, which has one for each module.
const platformFolder = "jdk-"

// A Shelf has the texts of libraries. It is for one goroutine.
type Shelf struct {
	folder   string
	archives map[string]*archive // by path
	texts    []*Text             // the latest used first
}

// An archive is an open file of sources.
type archive struct {
	*jar.Archive
	info os.FileInfo
}

// A Text is the source or the outline of a top-level class. Its file has the path that Write gives it.
type Text struct {
	Tree  *syntax.File
	class string // the binary name
	stamp string
}

// NewShelf returns a shelf that writes into the user's cache folder.
func NewShelf() *Shelf {
	folder, err := os.UserCacheDir()
	if err != nil {
		folder = os.TempDir()
	}
	return &Shelf{folder: filepath.Join(folder, "elvisc", "sources"), archives: map[string]*archive{}}
}

// Close releases the archives.
func (s *Shelf) Close() {
	for _, a := range s.archives {
		_ = a.Close() // it was only read
	}
	clear(s.archives)
}

// Holds reports whether a path is that of a library's text.
func (s *Shelf) Holds(path string) bool {
	return len(path) > len(s.folder) && strings.HasPrefix(path, s.folder) && path[len(s.folder)] == filepath.Separator
}

// ModuleOf returns the module of the JDK whose text is at a path, if it is one.
func (s *Shelf) ModuleOf(path string) (module string, ok bool) {
	if !s.Holds(path) {
		return "", false
	}
	parts := strings.Split(path[len(s.folder)+1:], string(filepath.Separator))
	if len(parts) < 3 || !strings.HasPrefix(parts[0], platformFolder) {
		return "", false
	}
	return parts[1], true
}

// Text returns the text that declares a class from a class file. The platform is that of the JDK at home.
func (s *Shelf) Text(c *types.Class, u *types.Universe, home string) *Text {
	c = c.Outermost()
	container, _, _ := strings.Cut(c.File(), "!/")
	label, sources := "lib-"+strings.TrimSuffix(filepath.Base(container), ".jar"), sourceJars(container)
	// Class.InLibrary holds too for a module that is patched, and under --release.
	isPlatform := !c.InLibrary() || slices.Contains([]string{"modules", "ct.sym"}, filepath.Base(container))
	if isPlatform {
		label = platformFolder + filepath.Base(home)
		sources = []string{filepath.Join(home, "lib", "src.zip"), filepath.Join(home, "src.zip")}
	}
	stamp := stampOf(append(sources, container))
	if i := slices.IndexFunc(s.texts, func(t *Text) bool { return t.class == c.Binary && t.stamp == stamp }); i >= 0 {
		t := s.texts[i]
		s.texts = slices.Insert(slices.Delete(s.texts, i, i+1), 0, t)
		return t
	}
	dir, simple := "", c.Binary
	if slash := strings.LastIndexByte(c.Binary, '/'); slash >= 0 {
		dir, simple = c.Binary[:slash], c.Binary[slash+1:]
	}
	dirs := []string{dir}
	if isPlatform {
		dirs = s.platformDirs(c, sources[0], dir)
	} else if module := c.Package.Module.Name; module != "" {
		dirs = append(dirs, module+"/"+dir)
	}
	text, entry := s.find(sources, dirs, simple+".java", u.SourceFile(c))
	if text == nil {
		text, entry = outline(c), dirs[0]+"/"+simple+".java"
	}
	path := filepath.Join(s.folder, label+"-"+stamp, safePath(entry))
	file, err := source.Decode(path, text, "")
	if err != nil {
		file = &source.File{Path: path, Text: outline(c)}
	}
	t := &Text{Tree: parser.ParseDraft(file, options.NewestRelease, source.NoPos), class: c.Binary, stamp: stamp}
	s.texts = slices.Insert(s.texts[:min(len(s.texts), keptTexts-1)], 0, t)
	return t
}

// platformDirs returns the folders of a src.zip that may have a package. At release 8, a class does not say its module.
func (s *Shelf) platformDirs(c *types.Class, zip, dir string) []string {
	if module := c.Package.Module.Name; module != "" {
		return []string{module + "/" + dir}
	}
	var dirs []string
	if a := s.open(zip); a != nil {
		for _, other := range a.Dirs() {
			if _, rest, _ := strings.Cut(other, "/"); rest == dir {
				dirs = append(dirs, other)
			}
		}
	}
	return append(dirs, "java.base/"+dir)
}

// safePath makes a relative path of an entry's name, whatever a class file has made of that.
func safePath(entry string) string {
	parts := strings.FieldsFunc(entry, func(r rune) bool { return r == '/' || r == '\\' || r == ':' })
	return filepath.Join(slices.DeleteFunc(parts, func(part string) bool { return part == ".." })...)
}

// sourceJars returns where the sources of a jar may be: beside it, as in a Maven repository,
// in a folder beside its own, as in Gradle's cache, or in the jar itself.
func sourceJars(container string) []string {
	stem, isJar := strings.CutSuffix(filepath.Base(container), ".jar")
	if !isJar {
		return nil
	}
	dir, file := filepath.Dir(container), stem+"-sources.jar"
	jars := []string{filepath.Join(dir, file)}
	if strings.Contains(filepath.ToSlash(dir), "/files-2.1/") {
		siblings, _ := os.ReadDir(filepath.Dir(dir)) // without any, there is an outline
		for _, sibling := range siblings {
			jars = append(jars, filepath.Join(filepath.Dir(dir), sibling.Name(), file))
		}
	}
	return append(jars, container)
}

// stampOf returns a short text that changes with any of some files.
func stampOf(paths []string) string {
	h := fnv.New32a()
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil {
			_, _ = h.Write([]byte(path + info.ModTime().UTC().String() + strconv.FormatInt(info.Size(), 10))) // a hash takes all
		}
	}
	return hex.EncodeToString(h.Sum(nil))
}

// find returns the first of some files in some folders of some archives, and its name there.
func (s *Shelf) find(archives, dirs []string, names ...string) (text []byte, entry string) {
	for _, path := range archives {
		a := s.open(path)
		for i := 0; a != nil && i < len(dirs)*len(names); i++ {
			dir, name := dirs[i/len(names)], names[i%len(names)]
			if file := a.Find(dir, name); file != nil && strings.HasSuffix(name, ".java") {
				if data, err := file.Read(); err == nil {
					return slices.Clone(data), dir + "/" + name
				}
			}
		}
	}
	return nil, ""
}

// open returns an archive as it is now, or nil if it cannot be read.
func (s *Shelf) open(path string) *archive {
	info, err := os.Stat(path)
	if a := s.archives[path]; a != nil {
		if err == nil && info.ModTime().Equal(a.info.ModTime()) && info.Size() == a.info.Size() {
			return a
		}
		_ = a.Close() // it was only read
		delete(s.archives, path)
	}
	opened, openErr := jar.Open(path)
	if err != nil || openErr != nil {
		return nil
	}
	s.archives[path] = &archive{opened, info}
	return s.archives[path]
}

// Write makes the file of t, unless it is there.
func (t *Text) Write() error {
	file := t.Tree.Source
	if there, err := os.ReadFile(file.Path); err == nil && string(there) == string(file.Text) {
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(file.Path), 0o755); err != nil {
		return err
	}
	temporary, err := os.CreateTemp(filepath.Dir(file.Path), ".writing")
	if err != nil {
		return err
	}
	_, err = temporary.Write(file.Text)
	if err = errors.Join(err, temporary.Chmod(0o444), temporary.Close()); err == nil {
		err = os.Rename(temporary.Name(), file.Path)
	}
	if err != nil {
		_ = os.Remove(temporary.Name()) // the first error is the one to tell
	}
	return err
}

package processing

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"time"

	"elvisc/check/load"
	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/output"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
	"elvisc/runtime/jdk"
	"elvisc/runtime/store"
)

// A Request is one run of the processors.
type Request struct {
	Options        *options.Options
	JDK            *jdk.JDK
	Paths          *load.Config
	Sources        []Source
	Scratch        string    // an empty folder, which must last as long as the Result
	Stdout, Stderr io.Writer // for what the processors print by themselves
}

// A Source is a file that the processors may see.
type Source struct {
	Tree     *syntax.File
	Module   string
	Implicit bool // it was found on a path
}

// A Result is what the processors made. Their resources are in the output
// folder already, unless the output is a jar.
type Result struct {
	Generated   []output.File // the sources, with the places where they belong
	Resources   []output.File // for the jar
	ClassDir    string        // set if they wrote class files
	Diagnostics []*diag.List
}

// A run is a Request under way.
type run struct {
	*Request
	classDir, generatedDir string
	files                  []string                // for javac's command line
	copyRoots              map[string]string       // by module
	originals              map[string]*source.File // by the path that javac knows
}

// Run runs the processors. An error means that they could not be started.
func Run(request *Request) (*Result, error) {
	o := request.Options
	r := &run{
		Request: request, classDir: o.Output, generatedDir: filepath.Join(request.Scratch, "generated"),
		copyRoots: map[string]string{}, originals: map[string]*source.File{},
	}
	if o.WritesJar() {
		r.classDir = filepath.Join(r.Scratch, "classes")
	}
	if err := r.copySources(); err != nil {
		return nil, err
	}
	before := r.classTimes()
	log, status, err := r.callJavac()
	if err != nil {
		return nil, err
	}
	result, err := r.collect(before)
	if err != nil {
		return nil, err
	}
	result.Diagnostics = r.messages(log, status)
	return result, nil
}

// copySources writes a stand-in for each source that javac cannot read as it is.
func (r *run) copySources() error {
	var copies []output.File
	for _, s := range r.Sources {
		file := s.Tree.Source
		path := file.Path
		if text, needed := standIn(s.Tree); needed {
			data, err := source.Encode(text, r.Options.Encoding)
			if err != nil {
				return err
			}
			root := filepath.Join(r.Scratch, "sources", cmp.Or(s.Module, "unnamed"))
			name := store.Join(s.Tree.PackageFolder(), filepath.Base(path))
			r.copyRoots[s.Module], path = root, filepath.Join(root, filepath.FromSlash(name))
			copies = append(copies, output.File{Root: root, Name: name, Data: data})
		}
		r.originals[filepath.Clean(path)] = file
		if !s.Implicit {
			r.files = append(r.files, path)
		}
	}
	return output.Write(copies, 1)
}

// collect gathers what was generated.
func (r *run) collect(before map[string]time.Time) (result *Result, err error) {
	o := r.Options
	result = &Result{}
	home := cmp.Or(o.GeneratedDir, o.Output, ".")
	if o.GeneratedDir == "" && o.WritesJar() {
		home = r.generatedDir
	}
	if result.Generated, err = readTree(r.generatedDir, home); err != nil {
		return nil, err
	}
	if !maps.EqualFunc(before, r.classTimes(), time.Time.Equal) {
		result.ClassDir = r.classDir
	}
	if o.WritesJar() {
		result.Resources, err = readTree(r.classDir, "")
	}
	return result, err
}

// classTimes returns when each class file in the output folder was written.
func (r *run) classTimes() map[string]time.Time {
	if r.classDir == "" {
		return nil
	}
	times := map[string]time.Time{}
	folder := store.NewFolder(r.classDir)
	for _, dir := range folder.Dirs() {
		for _, name := range folder.List(dir) {
			if strings.HasSuffix(name, ".class") {
				times[store.Join(dir, name)] = folder.Find(dir, name).Modified()
			}
		}
	}
	return times
}

// readTree returns the files under dir, as they would lie under root.
func readTree(dir, root string) ([]output.File, error) {
	var files []output.File
	tree := os.DirFS(dir)
	err := fs.WalkDir(tree, ".", func(name string, d fs.DirEntry, err error) error {
		if err != nil || d.IsDir() {
			return err
		}
		data, err := fs.ReadFile(tree, name)
		files = append(files, output.File{Root: root, Name: name, Data: data})
		return err
	})
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	return files, err
}

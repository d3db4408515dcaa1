package processing

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"elvisc/check/load"
	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/output"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
	"elvisc/runtime/jdk"
	"elvisc/runtime/searchpath"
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

// copySources makes a plain copy of each source that javac cannot read as it is.
func (r *run) copySources() error {
	var copies []output.File
	for _, s := range r.Sources {
		file := s.Tree.Source
		path := file.Path
		if text, changed := plainText(s.Tree); changed {
			root := filepath.Join(r.Scratch, "sources", cmp.Or(s.Module, "unnamed"))
			name := store.Join(s.Tree.PackageFolder(), filepath.Base(path))
			r.copyRoots[s.Module], path = root, filepath.Join(root, filepath.FromSlash(name))
			copies = append(copies, output.File{Root: root, Name: name, Data: text})
		}
		if r.originals[filepath.Clean(path)] = file; !s.Implicit {
			r.files = append(r.files, path)
		}
	}
	return output.Write(copies, 1)
}

// withheld are the options that javac does not get as they were given.
const withheld = "-d -s -h --class-path --source-path --module-source-path --patch-module --module --null-ops --workers " +
	"--diagnostics -encoding -proc: -J -Werror -Xlint -Xlint: -deprecation -warnunchecked -Xstdout -Xdoclint -verbose " +
	"--version --full-version --help --help-extra --help-lint --should-stop --should-stop: -implicit: -Xmaxerrs -Xmaxwarns"

func (r *run) arguments(logPath string) []string {
	o := r.Options
	args := []string{"-proc:only", "-implicit:none", "-Xstdout", logPath, "-s", r.generatedDir,
		"-encoding", cmp.Or(o.Encoding, "UTF-8"), "-cp", searchpath.Join(o.ClassPath)}
	if o.Lints["processing"] {
		args = append(args, "-Xlint:processing")
	}
	if r.classDir != "" {
		args = append(args, "-d", r.classDir)
	}
	for _, g := range o.Given {
		switch {
		case g.Name == "--processor-path":
			args = append(args, g.Name, searchpath.Join(o.ProcessorPath))
		case !slices.Contains(strings.Fields(withheld), g.Name):
			args = append(args, g.Words...)
		}
	}
	return slices.Concat(args, r.sourceArguments(), r.files, o.ClassNames)
}

// sourceArguments puts each module's copies ahead of its other sources.
func (r *run) sourceArguments() []string {
	var args []string
	ahead := func(module string, path []string) string {
		if root := r.copyRoots[module]; root != "" {
			path = append([]string{root}, path...)
		}
		return searchpath.Join(path)
	}
	for _, patch := range r.Options.Patches {
		args = append(args, "--patch-module", patch.Module+"="+ahead(patch.Module, patch.Path))
	}
	for _, module := range slices.Sorted(maps.Keys(r.Paths.ModuleSources)) {
		if r.Paths.Patches[module] == nil {
			args = append(args, "--module-source-path", module+"="+ahead(module, r.Paths.ModuleSources[module].Elements))
		} else {
			args = append(args, "--module-source-path", module+"="+searchpath.Join(r.Paths.ModuleSources[module].Elements))
		}
	}
	if r.Paths.ModuleSources != nil || len(r.Sources) == 0 {
		return args
	}
	switch module := r.Sources[0].Module; {
	case r.Options.SourcePath != nil && r.Paths.Patches[module] != nil:
		args = append(args, "-sourcepath", searchpath.Join(r.Options.SourcePath))
	case r.Options.SourcePath != nil:
		args = append(args, "-sourcepath", ahead(module, r.Options.SourcePath))
	case module == "":
		args = append(args, "-sourcepath", ahead(module, r.Options.ClassPath))
	}
	return args
}

// callJavac starts the JDK's compiler through java, since bin/javac may be a link to elvisc.
func (r *run) callJavac() (log string, status int, err error) {
	logPath, argumentsPath := filepath.Join(r.Scratch, "log"), filepath.Join(r.Scratch, "arguments")
	var arguments strings.Builder
	for _, arg := range r.arguments(logPath) {
		arguments.WriteString(options.Quote(arg))
	}
	if err := errors.Join(os.MkdirAll(r.generatedDir, 0o777), os.WriteFile(argumentsPath, []byte(arguments.String()), 0o666)); err != nil {
		return "", 0, err
	}
	cmd := r.JDK.Java(slices.Concat(
		[]string{"-XX:+IgnoreUnrecognizedVMOptions", "-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8"},
		r.Options.JVMFlags,
		[]string{"-Duser.language=en", "--add-modules", "ALL-DEFAULT", "-m", "jdk.compiler/com.sun.tools.javac.Main", "@" + argumentsPath})...)
	cmd.Env = append(os.Environ(), "JDK_JAVAC_OPTIONS=") // its words are among the arguments
	cmd.Stdout, cmd.Stderr = r.Stdout, r.Stderr
	if err := cmd.Run(); cmd.ProcessState == nil {
		return "", 0, fmt.Errorf("cannot start the annotation processors: %w", err)
	}
	text, err := os.ReadFile(logPath)
	if err != nil {
		return "", 0, fmt.Errorf("annotation processors need the module jdk.compiler of %s, which did not start", r.JDK.Home)
	}
	return string(text), cmd.ProcessState.ExitCode(), nil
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

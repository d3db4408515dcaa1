package processing

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/output"
	"elvisc/cmd/internal/processing/host"
	"elvisc/runtime/jdk"
)

// A Javac is the JDK's compiler, in a JVM that runs one task at a time.
type Javac struct {
	options *options.Options
	jdk     *jdk.JDK
	found   *Found
	host    *host.Host
	current *Run
	said    map[string]bool // the messages of the task that a later one repeats
	bundle  []byte          // the class file with the keys of javac's messages, once it is needed
}

// Start starts the JVM, and does not wait for it. What it prints goes to stdout and stderr.
func Start(o *options.Options, home *jdk.JDK, found *Found, stdout, stderr io.Writer) (*Javac, error) {
	h, err := host.Start(home, jvmFlags(o), !o.NoShortCuts, stdout, stderr)
	if err != nil {
		return nil, err
	}
	return &Javac{options: o, jdk: home, found: found, host: h, said: map[string]bool{}}, nil
}

// Dismiss lets the JVM end, and takes its temporary files along.
func (j *Javac) Dismiss() { j.host.Dismiss() }

// Close ends the JVM, also in the middle of a task, and waits until it is gone.
func (j *Javac) Close() {
	j.host.Close()
	if j.current != nil {
		<-j.current.ended
	}
}

// classDir returns javac's CLASS_OUTPUT, or "" for its default.
func (j *Javac) classDir() string {
	if j.options.WritesJar() {
		return filepath.Join(j.host.Scratch, "classes")
	}
	return j.options.Output
}

// generatedDir returns javac's SOURCE_OUTPUT, or "" for its default.
func (j *Javac) generatedDir() string {
	if j.options.GeneratedDir == "" && j.options.WritesJar() {
		return filepath.Join(j.host.Scratch, "generated")
	}
	return j.options.GeneratedDir
}

// ForJar returns what the processors have written to CLASS_OUTPUT, if the output is a jar.
func (j *Javac) ForJar() (files []output.File, err error) {
	if !j.options.WritesJar() {
		return nil, nil
	}
	tree := os.DirFS(j.classDir())
	err = fs.WalkDir(tree, ".", func(name string, d fs.DirEntry, err error) error {
		if err != nil || d.IsDir() {
			return err
		}
		data, err := fs.ReadFile(tree, name)
		files = append(files, output.File{Name: name, Data: data})
		return err
	})
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	return files, err
}

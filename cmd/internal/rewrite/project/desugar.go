package project

import (
	"io"
	"path/filepath"
	"runtime"

	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/output"
	"elvisc/cmd/internal/rewrite"
	"elvisc/cmd/internal/rewrite/plain"
	"elvisc/frontend/diag"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
)

// Desugar carries out elvisc desugar, and returns its exit status or an error about its arguments.
func Desugar(args []string, stdout, stderr io.Writer) (int, error) {
	p, err := Open(append([]string{"--null-ops=all"}, args...))
	if err != nil {
		return 0, err
	}
	if p.Options.Output == "" {
		return 0, options.Usage("desugar needs a folder to write to, as in: elvisc desugar -d plain src")
	}
	editor := &desugarer{p, p.Options.Output}
	p.Options.Output = "" // no classes lie there
	return p.Run(editor, stdout, stderr), nil
}

type desugarer struct {
	project *Project
	folder  string
}

func (*desugarer) Start() {}

func (*desugarer) Edit(c *rewrite.Class) []rewrite.Edit { return plain.Edits(c) }

// Finish writes every file, once all of them are known to have a place and a text.
func (d *desugarer) Finish() error {
	var files []output.File
	origins := map[string]string{}
	for _, f := range d.project.Files {
		_, data, err := f.Contents()
		if err != nil {
			return err
		}
		name, err := d.placeOf(f, data)
		if err != nil {
			return err
		}
		if other, taken := origins[name]; taken {
			return options.Usage(other + " and " + f.Path + " would both be written to " + filepath.Join(d.folder, name))
		}
		origins[name] = f.Path
		files = append(files, output.File{Root: d.folder, Name: filepath.ToSlash(name), Data: data})
	}
	return output.Write(files, runtime.GOMAXPROCS(0))
}

// placeOf returns the path of f below its folder or, for a file named by itself, below its package's.
func (d *desugarer) placeOf(f *rewrite.File, data []byte) (string, error) {
	if f.Folder != "" {
		return filepath.Rel(f.Folder, f.Path)
	}
	file, err := source.Decode(f.Path, data, d.project.Options.Encoding)
	if err != nil {
		return "", err
	}
	tree := parser.Parse(file, options.NewestRelease, &diag.List{File: file})
	return filepath.Join(tree.PackageFolder(), filepath.Base(f.Path)), nil
}

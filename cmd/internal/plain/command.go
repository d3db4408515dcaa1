// Package plain is the desugar command. Checked sources with the null-safe
// operators go in, and the same sources come out as plain Java 17, with the same
// behaviour, comments and line numbers.
package plain

import (
	"path/filepath"
	"runtime"
	"strings"

	"github.com/urfave/cli/v2"

	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/output"
	"elvisc/cmd/internal/rewrite"
	"elvisc/frontend/diag"
	"elvisc/frontend/lang"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// Command returns elvisc desugar.
func Command() *cli.Command {
	return &cli.Command{
		Name: "desugar", Usage: "Write sources as plain Java, without the null-safe operators", ArgsUsage: "-d DIR [options] PATH...",
		Description: "Each PATH is a source file or a folder of them. The options are the compiler's, and\n" +
			"--null-ops is all unless given. Files without operators are copied unchanged.",
		SkipFlagParsing: true, HideHelp: true,
		Action: rewrite.Action(run),
	}
}

func run(c *cli.Context, args []string) (int, error) {
	project, err := rewrite.Open(append([]string{"--null-ops=all"}, args...))
	if err != nil {
		return 0, err
	}
	if project.Options.Output == "" {
		return 0, options.Usage("desugar needs a folder to write to, as in: elvisc desugar -d plain src")
	}
	editor := &desugarer{project, project.Options.Output}
	project.Options.Output = "" // no classes lie there
	return project.Run(editor, c.App.Writer, c.App.ErrWriter), nil
}

type desugarer struct {
	project *rewrite.Project
	folder  string
}

func (*desugarer) Start() {}

func (*desugarer) Edit(c *rewrite.Class) []rewrite.Edit {
	w := &writer{Class: c}
	w.visit(c.Tree, nil)
	return w.edits
}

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
	name := filepath.Base(f.Path)
	if pkg := parser.Parse(file, lang.Level{Source: options.NewestRelease}, &diag.List{File: file}).Package; pkg != nil {
		name = filepath.Join(strings.ReplaceAll(syntax.Dotted(pkg.Name), ".", "/"), name)
	}
	return name, nil
}

package host

import (
	"embed"
	"errors"
	"io/fs"
	"runtime"

	"elvisc/check"
	"elvisc/check/load"
	"elvisc/cmd/internal/output"
	"elvisc/desugar"
	"elvisc/desugar/emit"
	"elvisc/frontend/diag"
	"elvisc/frontend/lang"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/runtime/jdk"
	"elvisc/runtime/store"
)

//go:embed java/*.java
var sources embed.FS

// release is that of the host's sources and classes: the oldest JDK that elvisc runs on.
const release = 17

// writeClasses compiles the host against a JDK, into dir.
func writeClasses(home *jdk.JDK, library *jdk.Library, dir string) error {
	found, err := parseSources()
	if err != nil {
		return err
	}
	const majorOfRelease0 = 44
	finder := load.New(&load.Config{
		Source: release, Target: release, JDK: home.Feature, NewestClass: majorOfRelease0 + home.Feature,
		Platform: library.Platform, Compiled: func(store.File) bool { return false },
	}, found)
	declared := make([]check.Source, len(found))
	for i, s := range found {
		declared[i] = check.Source{Tree: s.Tree, Module: finder.ModuleOf(i)}
	}
	program := check.Declare(&check.Config{Finder: finder, Level: lang.Level{Source: release}, Workers: runtime.GOMAXPROCS(0)}, declared)
	if err := firstError(home, program.Diagnostics()...); err != nil {
		return err
	}
	// Concatenation by invokedynamic would cost the JVM's start some milliseconds for each site.
	lowerer := desugar.NewWorker(&desugar.Config{Universe: program.Universe, Target: release, Lines: true, SourceFile: true, Concat: emit.Inline})
	var files []output.File
	worker := program.NewWorker()
	for _, job := range program.Jobs() {
		unit, diags := worker.Check(job)
		if err := firstError(home, diags); err != nil {
			return err
		}
		for _, class := range lowerer.Lower(unit, diags) {
			files = append(files, output.File{Root: dir, Name: class.Name + ".class", Data: class.Bytes})
		}
	}
	return output.Write(files, 1)
}

func parseSources() ([]load.Source, error) {
	names, err := fs.Glob(sources, "java/*.java")
	var found []load.Source
	for _, name := range names {
		text, err := sources.ReadFile(name)
		if err != nil {
			return nil, err
		}
		file := &source.File{Path: name, Text: text}
		found = append(found, load.Source{Tree: parser.Parse(file, release, &diag.List{File: file})})
	}
	return found, err
}

// firstError returns the first error of the lists, as one about the JDK: the host's sources are known to be right.
func firstError(home *jdk.JDK, lists ...*diag.List) error {
	for _, list := range lists {
		for i := 0; list != nil && i < len(list.Items); i++ {
			if d := list.Items[i]; d.Code.Severity == diag.Error {
				return errors.New(diag.HostNotCompiled.With(home.Home, d.Message))
			}
		}
	}
	return nil
}

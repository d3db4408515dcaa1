package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/output"
	"elvisc/runtime/searchpath"
)

// valueSource is a class for AutoValue, with a property of some type.
const valueSource = `package demo;

import com.google.auto.value.AutoValue;

@AutoValue
public abstract class Frame {
    public abstract String name();

    public abstract %[1]s where();

    public static Frame of(String name, %[1]s where) {
        return new AutoValue_Frame(name, where);
    }
}
`

// processors compares builds that have Debian's AutoValue on the processor path.
func (b *bench) processors() error {
	var jars []string
	for _, name := range []string{"auto-value-annotations", "auto-value", "auto-common", "guava", "javapoet", "escapevelocity", "asm"} {
		jars = append(jars, "/usr/share/java/"+name+".jar")
		if _, err := os.Stat(jars[len(jars)-1]); err != nil {
			fmt.Println("| AutoValue | | javac | needs Debian's libgoogle-auto-value-java | | |")
			return nil
		}
	}
	library, err := b.library()
	if err != nil {
		return err
	}
	alone, among := filepath.Join(b.dir, "alone", "Frame.java"), filepath.Join(b.dir, "among", "Frame.java")
	for path, property := range map[string]string{alone: "long", among: "com.sun.jdi.Location"} {
		if err := output.Replace(path, fmt.Appendf(nil, valueSource, property)); err != nil {
			return err
		}
	}
	paths := []string{"-cp", jars[0], "-processorpath", searchpath.Join(jars)}
	for _, w := range []workload{
		{title: "one AutoValue class", args: slices.Concat(paths, []string{alone})},
		{title: library.title + ", one AutoValue class", args: slices.Concat(paths, library.args, []string{among})},
		{title: library.title + ", AutoValue unused", args: slices.Concat(paths, library.args)},
	} {
		samples, err := b.inTurn(b.jdk25, thoroughly, slices.Concat([]string{b.elvisc}, w.args), slices.Concat([]string{b.jdk25.Tool("javac")}, w.args))
		if err != nil {
			return err
		}
		row(w.title, samples[0], "javac", samples[1])
	}
	return nil
}

// library makes an ordinary library, in no module, of the sources of the JDK's two debuggers. The JDK's own are hidden.
func (b *bench) library() (workload, error) {
	var list []byte
	lines := 0
	for _, module := range []string{"jdk.hotspot.agent", "jdk.jdi"} {
		if _, err := b.module(b.jdk25, module); err != nil {
			return workload{}, err
		}
		files, err := options.ExpandFiles([]string{"@" + filepath.Join(b.dir, "src25", module+".files")})
		if err != nil {
			return workload{}, err
		}
		for _, file := range files {
			text, err := os.ReadFile(file)
			if err != nil {
				return workload{}, err
			}
			list, lines = append(list, options.Quote(file)...), lines+bytes.Count(text, []byte("\n"))
		}
	}
	path := filepath.Join(b.dir, "library.files")
	args := []string{"-g", "-nowarn", "--limit-modules", "java.se,jdk.attach", "@" + path}
	return workload{title: fmt.Sprintf("a library of %dk lines", (lines+500)/1000), args: args}, output.Replace(path, list)
}

package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/output"
	"elvisc/runtime/jar"
	"elvisc/runtime/jdk"
	"elvisc/runtime/store"
)

// A workload is a command line, without its output folder.
type workload struct {
	title    string
	args     []string
	isModule bool
}

const smallSource = `import java.util.*;

public class Small {
    public static void main(String[] args) {
        List<String> names = new ArrayList<>(List.of(args));
        names.sort(Comparator.comparing(String::length));
        for (String name : names) {
            System.out.println("Hello, " + name);
        }
    }
}
`

func (b *bench) workload(name string) (workload, error) {
	if name == "generic" {
		return b.genericTests()
	}
	if name != "small" && name != "jars" {
		return b.module(b.jdk25, name)
	}
	path := filepath.Join(b.dir, "Small.java")
	if err := output.Replace(path, []byte(smallSource)); err != nil || name == "small" {
		return workload{title: "one small file", args: []string{path}}, err
	}
	classPath, err := b.jars()
	return workload{title: "one file, 300 jars", args: []string{"-cp", classPath, path}}, err
}

// jars makes 300 jars of 600 classes in 30 packages each, and returns their class path.
func (b *bench) jars() (string, error) {
	var paths []string
	for i := range 300 {
		path := filepath.Join(b.dir, "jars", fmt.Sprintf("library-%d.jar", i))
		paths = append(paths, path)
		if _, err := os.Stat(path); err == nil {
			continue
		}
		var files []output.File
		for class := range 600 {
			files = append(files, output.File{Name: fmt.Sprintf("org/example/library%d/part%d/UnusedClass%d.class", i, class%30, class), Data: make([]byte, 64)})
		}
		if err := output.WriteJar(path, files, 1); err != nil {
			return "", err
		}
	}
	return strings.Join(paths, string(filepath.ListSeparator)), nil
}

// module unpacks the sources of one of a JDK's modules.
func (b *bench) module(home *jdk.JDK, name string) (_ workload, err error) {
	archive, err := jar.Open(filepath.Join(home.Home, "lib", "src.zip"))
	if err != nil {
		return workload{}, err
	}
	defer func() { err = errors.Join(err, archive.Close()) }()
	root := filepath.Join(b.dir, fmt.Sprint("src", home.Feature), name)
	sources := store.Sub(archive, name)
	var list strings.Builder
	lines := 0
	for _, dir := range sources.Dirs() {
		for _, file := range sources.List(dir) {
			if dir == "" || strings.Contains(dir, "-files") || !strings.HasSuffix(file, ".java") {
				continue
			}
			text, err := sources.Find(dir, file).Read()
			if err == nil {
				err = output.Write([]output.File{{Root: root, Name: dir + "/" + file, Data: text}}, 1)
			}
			if err != nil {
				return workload{}, err
			}
			list.WriteString(options.Quote(filepath.Join(root, dir, file)))
			lines += bytes.Count(text, []byte("\n"))
		}
	}
	if lines == 0 {
		return workload{}, fmt.Errorf("%s is neither a workload nor a module of JDK %d", name, home.Feature)
	}
	args := []string{"-g", "-nowarn", "-proc:none", "--patch-module", name + "=" + root, "@" + root + ".files"}
	if name == "java.base" {
		args = append(args, "-XDstringConcat=inline")
	}
	return workload{fmt.Sprintf("%s, %dk lines", name, (lines+500)/1000), args, true}, output.Replace(root+".files", []byte(list.String()))
}

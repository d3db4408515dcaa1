package main

import (
	_ "embed" // for the sources
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/output"
)

var (
	//go:embed Fluent.java
	fluentLibrary []byte
	//go:embed Pipelines.java
	pipelines string
)

// genericTests is code whose cost is inference: copies of a test class full of lambdas
// and generic calls, against the JDK's streams and a small library with many overloads.
func (b *bench) genericTests() (workload, error) {
	const copies = 1000
	root := filepath.Join(b.dir, "generic")
	files := []output.File{{Root: root, Name: "Fluent.java", Data: fluentLibrary}}
	for i := range copies {
		class := "Pipelines" + strconv.Itoa(i)
		files = append(files, output.File{Root: root, Name: class + ".java", Data: []byte(strings.ReplaceAll(pipelines, "Pipelines", class))})
	}
	var list strings.Builder
	for _, f := range files {
		list.WriteString(options.Quote(filepath.Join(root, f.Name)))
	}
	files = append(files, output.File{Root: root, Name: "files", Data: []byte(list.String())})
	title := fmt.Sprintf("lambdas and generic calls, %dk lines", copies*strings.Count(pipelines, "\n")/1000)
	return workload{title: title, args: []string{"-g", "-proc:none", "@" + filepath.Join(root, "files")}}, output.Write(files, 1)
}

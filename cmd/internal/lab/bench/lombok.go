package main

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"elvisc/cmd/internal/lab/annotated"
	"elvisc/cmd/internal/output"
)

// lombok times 500 annotated classes against javac with the jar that $LOMBOK names.
func (b *bench) lombok() error {
	const title = "500 classes with Lombok"
	jar := os.Getenv("LOMBOK")
	if jar == "" {
		fmt.Printf("| %s | | javac | needs $LOMBOK, a jar that runs on JDK 25 | | |\n", title)
		return nil
	}
	args := []string{"-cp", jar, "-processorpath", jar}
	files := annotated.Usual(500)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		path := filepath.Join(b.dir, "lombok", name)
		if err := output.Write([]output.File{{Root: filepath.Join(b.dir, "lombok"), Name: name, Data: []byte(files[name])}}, 1); err != nil {
			return err
		}
		if strings.HasSuffix(name, ".java") {
			args = append(args, path)
		}
	}
	samples, err := b.inTurn(b.jdk25, thoroughly, slices.Concat([]string{b.elvisc}, args), slices.Concat([]string{b.jdk25.Tool("javac")}, args))
	if err == nil {
		row(title, samples[0], "javac", samples[1])
	}
	return err
}

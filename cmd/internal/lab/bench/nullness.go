package main

import (
	"fmt"
	"path/filepath"
	"slices"

	"elvisc/cmd/internal/lab/shapes"
	"elvisc/cmd/internal/output"
)

// nullness measures what -Xlint:nullness adds to a build, and how that grows with a method.
func (b *bench) nullness() error {
	fmt.Println("\n| input | without -Xlint:nullness | with it | adds |\n|---|---|---|--:|")
	compare := func(title string, args ...string) error {
		samples, err := b.inTurn(b.jdk25, thoroughly, slices.Concat([]string{b.elvisc}, args), slices.Concat([]string{b.elvisc, "-Xlint:nullness"}, args))
		if err == nil {
			fmt.Printf("| %s | %v | %v | %.0f%% |\n", title, samples[0], samples[1], 100*(samples[1].time.Seconds()/samples[0].time.Seconds()-1))
		}
		return err
	}
	for _, name := range []string{"small", "java.net.http", "java.base", "generic"} {
		w, err := b.workload(name)
		if err == nil {
			err = compare(w.title, w.args...)
		}
		if err != nil {
			return err
		}
	}
	path := filepath.Join(b.dir, "Main.java")
	for _, shape := range shapes.NullShapes {
		for _, n := range []int{shape.Size / 10, shape.Size} {
			err := output.Replace(path, []byte(shape.Text(n)))
			if err == nil {
				err = compare(fmt.Sprint(n, " ", shape.Name), path)
			}
			if err != nil {
				return err
			}
		}
	}
	return nil
}

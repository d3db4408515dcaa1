package main

import (
	_ "embed" // for warmSource
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"elvisc/runtime/jdk"
)

// A sample is the cost of one compilation.
type sample struct {
	time   time.Duration
	memory int64 // the peak resident size in bytes, or 0 if it is not known
}

func (s sample) String() string {
	text := fmt.Sprintf("%.2f s", s.time.Seconds())
	if s.time < time.Second {
		text = fmt.Sprintf("%.1f ms", s.time.Seconds()*1000)
	}
	if s.memory > 0 {
		text += fmt.Sprintf(", %d MiB", s.memory>>20)
	}
	return text
}

func median(samples []sample) sample {
	var times, sizes []int64
	for _, s := range samples {
		times, sizes = append(times, int64(s.time)), append(sizes, s.memory)
	}
	slices.Sort(times)
	slices.Sort(sizes)
	return sample{time.Duration(times[len(times)/2]), sizes[len(sizes)/2]}
}

// The least time to spend on one row.
const (
	thoroughly = 8 * time.Second
	briefly    = time.Second
)

// inTurn runs each command once a round, so that all meet the same conditions,
// and returns their medians. Quick commands get more rounds.
func (b *bench) inTurn(home *jdk.JDK, leastTotal time.Duration, commands ...[]string) ([]sample, error) {
	samples := make([][]sample, len(commands))
	for round, start := 0, time.Now(); round < b.runs || time.Since(start) < leastTotal; round++ {
		for i, command := range commands {
			s, err := b.measure(home, command)
			if err != nil {
				return nil, err
			}
			samples[i] = append(samples[i], s)
		}
	}
	medians := make([]sample, len(commands))
	for i := range medians {
		medians[i] = median(samples[i])
	}
	return medians, nil
}

// emptyFolder returns a new folder for output. All of them are kept until the
// end, since a file system is slow for a while after many files are deleted.
func (b *bench) emptyFolder() (string, error) {
	if err := os.MkdirAll(b.outputs(), 0o777); err != nil {
		return "", err
	}
	return os.MkdirTemp(b.outputs(), "")
}

func (b *bench) outputs() string { return filepath.Join(b.dir, "out") }

// jarOutput, as the last word of a command, has it write to a jar in its output folder.
const jarOutput = "classes.jar"

func (b *bench) measure(home *jdk.JDK, command []string) (sample, error) {
	out, err := b.emptyFolder()
	if err != nil {
		return sample{}, err
	}
	if last := len(command) - 1; command[last] == jarOutput {
		command, out = command[:last], filepath.Join(out, jarOutput)
	}
	cmd := exec.Command(command[0], slices.Concat(command[1:], []string{"-d", out})...)
	cmd.Env = append(os.Environ(), "JAVA_HOME="+home.Home)
	start := time.Now()
	log, err := cmd.CombinedOutput()
	elapsed := time.Since(start)
	if err != nil {
		return sample{}, fmt.Errorf("%s: %w\n%.2000s", command[0], err, log)
	}
	return sample{elapsed, peakMemory(cmd.ProcessState)}, nil
}

//go:embed WarmJavac.java
var warmSource []byte

// warmJavac compiles again and again in one JVM, as Gradle's daemon does, and
// returns the median of the runs after the warm-up.
func (b *bench) warmJavac(w workload) (sample, error) {
	out, err := b.emptyFolder()
	if err != nil {
		return sample{}, err
	}
	path := filepath.Join(b.dir, "WarmJavac.java")
	if err := os.WriteFile(path, warmSource, 0o666); err != nil {
		return sample{}, err
	}
	cmd := b.jdk25.Java(slices.Concat([]string{path, strconv.Itoa(b.runs), out}, w.args)...)
	cmd.Stderr = os.Stderr
	text, err := cmd.Output()
	if err != nil {
		return sample{}, fmt.Errorf("warm javac: %w", err)
	}
	var samples []sample
	for field := range strings.FieldsSeq(string(text)) {
		elapsed, err := time.ParseDuration(field)
		if err != nil {
			return sample{}, err
		}
		samples = append(samples, sample{time: elapsed})
	}
	return median(samples), nil
}

package verdicts

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"elvisc/runtime/jdk"
)

var cacheFolder = flag.String("cache", "", "a folder that keeps javac's verdicts between runs")

// A verdict lists diagnostics in order: E12 is an error on line 12, W7 a warning.
type verdict []string

func (v verdict) firstError() string {
	if i := slices.IndexFunc(v, func(d string) bool { return d[0] == 'E' }); i >= 0 {
		return v[i]
	}
	return ""
}

// A program is one source file and the options to compile it with.
type program struct {
	options []string
	path    string
	text    string
}

func (p *program) write(t *testing.T) {
	t.Helper()
	if err := errors.Join(os.MkdirAll(filepath.Dir(p.path), 0o777), os.WriteFile(p.path, []byte(p.text), 0o666)); err != nil {
		t.Fatal(err)
	}
}

// compilers are the two that are compared.
type compilers struct {
	jdk    *jdk.JDK
	elvisc string
}

func findCompilers(t *testing.T) *compilers {
	t.Helper()
	home, err := jdk.Find()
	if err != nil {
		t.Fatal(err)
	}
	c := &compilers{jdk: home, elvisc: filepath.Join(t.TempDir(), "elvisc.exe")}
	if out, err := exec.Command("go", "build", "-o", c.elvisc, "elvisc/cmd/elvisc").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	return c
}

// runJava runs a program of testdata on lines of input, and returns its output.
func (c *compilers) runJava(t *testing.T, file string, input []string) string {
	t.Helper()
	cmd := c.jdk.Java("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", filepath.Join("testdata", file))
	cmd.Stdin, cmd.Stderr = strings.NewReader(strings.Join(input, "\n")), os.Stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	return string(out)
}

func (c *compilers) cacheFile(p *program) string {
	sum := sha256.Sum256([]byte(c.jdk.Version + p.text))
	return filepath.Join(*cacheFolder, hex.EncodeToString(sum[:]))
}

// javac returns javac's verdict on each program.
func (c *compilers) javac(t *testing.T, programs []*program) []verdict {
	t.Helper()
	verdicts := make([]verdict, len(programs))
	var unknown []int
	var commands []string
	for i, p := range programs {
		if text, err := os.ReadFile(c.cacheFile(p)); *cacheFolder != "" && err == nil {
			verdicts[i] = strings.Fields(string(text))
			continue
		}
		unknown = append(unknown, i)
		commands = append(commands, strings.Join(slices.Concat(p.options, []string{p.path}), "\t"))
	}
	if len(unknown) == 0 {
		return verdicts
	}
	lines := strings.Split(c.runJava(t, "Oracle.java", commands), "\n")
	for j, i := range unknown {
		verdicts[i] = strings.Fields(lines[j])
		if *cacheFolder != "" {
			if err := os.WriteFile(c.cacheFile(programs[i]), []byte(lines[j]), 0o666); err != nil {
				t.Fatal(err)
			}
		}
	}
	return verdicts
}

var headline = regexp.MustCompile(`(?m)^\S.*\.java:(\d+): (error|warning): `)

// ours compiles p into the folder classes. It returns the verdict and the
// diagnostics, or an error if elvisc crashed or hung.
func (c *compilers) ours(p *program, classes string) (verdict, string, error) {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	cmd := exec.CommandContext(ctx, c.elvisc, slices.Concat(p.options, []string{"--null-ops=none", "-d", classes, p.path})...)
	cmd.Env = append(os.Environ(), "JAVA_HOME="+c.jdk.Home)
	out, err := cmd.CombinedOutput()
	var v verdict
	for _, m := range headline.FindAllStringSubmatch(string(out), -1) {
		v = append(v, strings.ToUpper(m[2][:1])+m[1])
	}
	if cmd.ProcessState.ExitCode() == 1 && v.firstError() != "" {
		err = nil
	}
	return v, string(out), err
}

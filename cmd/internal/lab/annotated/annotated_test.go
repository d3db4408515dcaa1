//go:build integration

package annotated

import (
	"archive/zip"
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"flag"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"elvisc/cmd/internal/conform"
	"elvisc/cmd/internal/driver"
	"elvisc/cmd/internal/fixture"
	"elvisc/runtime/jdk"
)

var (
	classes = flag.Int("classes", 100, "how many classes to write")
	seed    = flag.Uint64("seed", 1, "the seed")
	keep    = flag.String("keep", "", "a folder to work in, which is left; a second run with the same seed and Lombok reuses javac's answers")
)

// lombokJar returns $LOMBOK, which must run on the JDK in use. Without that it returns
// Debian's jar, and makes JDK 17, the only one that it runs on, that of the test.
func lombokJar(t *testing.T) string {
	if jar := os.Getenv("LOMBOK"); jar != "" {
		return jar
	}
	if fixture.JDK(t).Feature != 17 {
		homes, _ := filepath.Glob("/usr/lib/jvm/java-17-openjdk-*") // the pattern is sound
		if len(homes) == 0 {
			t.Skip("it needs $LOMBOK, or JDK 17 for Debian's Lombok")
		}
		t.Setenv("JAVA_HOME", homes[0])
	}
	return "/usr/share/java/lombok.jar"
}

// TestCasesAreLomboks runs testdata/ with javac and Lombok.
func TestCasesAreLomboks(t *testing.T) {
	jar := lombokJar(t)
	runCases(t, conform.Command(fixture.JDK(t).Tool("javac")), "-cp", jar, "-processorpath", jar, "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC")
}

// A contest is the files that both compilers get.
type contest struct {
	*testing.T
	jdk      *jdk.JDK
	dir, jar string
}

// TestAgainstLombok holds that elvisc refuses the files that javac with Lombok refuses, and that
// the others give the same classes.
func TestAgainstLombok(t *testing.T) {
	path := lombokJar(t)
	c := contest{t, fixture.JDK(t), cmp.Or(*keep, t.TempDir()), path}
	jar, err := zip.OpenReader(c.jar)
	if err != nil {
		t.Fatal(err)
	}
	_, noLocked := fs.Stat(jar, "lombok/Locked.class")
	if err := jar.Close(); err != nil {
		t.Fatal(err)
	}
	var sources, shared []string
	for name, text := range Mixed(*seed, *classes, noLocked == nil) {
		if path := fixture.Write(t, filepath.Join(c.dir, "src"), name, text); strings.HasPrefix(name, "shared/") {
			shared = append(shared, path)
		} else if strings.HasSuffix(name, ".java") {
			sources = append(sources, path)
		}
	}
	slices.Sort(sources)

	javac := c.startOracle()
	sources = slices.DeleteFunc(sources, func(path string) bool {
		files := append(slices.Clip(shared), path)
		log := c.verdict(javac, files)
		if log == "" {
			return false
		}
		// Before @Locked, Lombok had faults with generics that elvisc does not copy. It still has one; see docs/lombok.md.
		isLomboksFault := noLocked != nil || strings.Contains(log, ".Inner cannot be referenced from a static context")
		if ok, _ := c.elvisc("refused", files); ok && isLomboksFault {
			t.Logf("only elvisc takes %s:\n%.400s", path, log)
		} else if ok {
			t.Errorf("elvisc takes %s, which javac refuses:\n%.1000s", path, log)
		}
		return true
	})
	if len(sources) < *classes/2 {
		t.Fatalf("javac takes only %d of %d files", len(sources), *classes)
	}
	c.remove("got")
	if ok, log := c.elvisc("got", slices.Concat(shared, sources)); !ok {
		t.Fatalf("elvisc refuses what javac takes:\n%s", log)
	}
	total, identical := c.compare()
	t.Logf("javac takes %d of %d files; of its %d classes, %d have elvisc's bytes", len(sources), *classes, total, identical)
}

// flags leaves out line numbers, which differ where Lombok moves code. Strings are
// joined inline, since javac 17 has another way of joining them dynamically than javac 25.
func (c contest) flags(output string) []string {
	flags := []string{"-d", filepath.Join(c.dir, output), "-cp", c.jar, "-processorpath", c.jar, "-g:none", "-parameters", "-nowarn", "-encoding", "UTF-8", "-Xmaxerrs", "100000"}
	if c.jdk.Feature < 25 {
		flags = append(flags, "-XDstringConcat=inline")
	}
	return flags
}

// An oracle is javac with Lombok, in one JVM for all files.
type oracle struct {
	*testing.T
	requests io.Writer
	answers  *bufio.Reader
}

func (c contest) startOracle() oracle {
	level := "-XX:TieredStopAtLevel=1"
	if *classes >= 2000 { // the optimizing compiler pays only in a long run
		level = "-XX:+TieredCompilation"
	}
	program, err := filepath.Abs("Oracle.java")
	if err != nil {
		c.Fatal(err)
	}
	java := c.jdk.Java("-XX:+UseSerialGC", level, "-cp", c.jar, program)
	java.Dir, java.Stderr = c.dir, os.Stderr // javac leaves its arguments in a file there if it crashes
	in, inErr := java.StdinPipe()
	out, outErr := java.StdoutPipe()
	if err := errors.Join(inErr, outErr, java.Start()); err != nil {
		c.Fatal(err)
	}
	c.Cleanup(func() { _, _ = in.Close(), java.Wait() })
	return oracle{c.T, in, bufio.NewReader(out)}
}

func (o oracle) compile(args []string) (ok bool, log string) {
	if _, err := io.WriteString(o.requests, strings.Join(args, "\t")+"\n"); err != nil {
		o.Fatal(err)
	}
	answer, err := o.answers.ReadString('\n')
	if err != nil {
		o.Fatal("the oracle ended: ", err)
	}
	status, log, _ := strings.Cut(answer, "\t")
	return status == "0", strings.ReplaceAll(log, "\t", "\n")
}

// verdict returns the log of javac if it refuses some files, and else adds their classes to the folder want.
func (c contest) verdict(javac oracle, files []string) string {
	name := filepath.Join("verdicts", filepath.Base(files[len(files)-1])+".log")
	if log, err := os.ReadFile(filepath.Join(c.dir, name)); err == nil {
		return string(log)
	}
	ok, log := javac.compile(append(c.flags("one"), files...))
	if ok {
		log = ""
		for name, data := range fixture.Tree(c, filepath.Join(c.dir, "one")) {
			fixture.Write(c, filepath.Join(c.dir, "want"), name, data)
		}
	}
	c.remove("one")
	fixture.Write(c, c.dir, name, log)
	return log
}

func (c contest) remove(output string) {
	if err := os.RemoveAll(filepath.Join(c.dir, output)); err != nil {
		c.Fatal(err)
	}
}

func (c contest) elvisc(output string, sources []string) (ok bool, log string) {
	var out bytes.Buffer
	status := driver.Run(append(c.flags(output), sources...), &out, &out).Status
	if status > 1 {
		c.Fatalf("elvisc ends with status %d:\n%s", status, &out)
	}
	return status == 0, out.String()
}

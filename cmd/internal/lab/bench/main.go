// Command bench times elvisc against javac, a warm javac and ecj, and prints a
// table in Markdown. The compilers run in turn on the same files, as whole
// processes that write to an empty folder. docs/performance.md has the method.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"

	"elvisc/runtime/jdk"
)

// A bench is the settings of one run of the command.
type bench struct {
	elvisc, ecj  string
	other        string   // another build of elvisc, or ""
	jdk25, jdk17 *jdk.JDK // the second may be nil
	dir          string
	runs         int
}

func main() {
	b := &bench{}
	flag.StringVar(&b.elvisc, "elvisc", "bin/elvisc", "the compiler to measure")
	flag.StringVar(&b.other, "other", "", "another build of elvisc, to run beside javac")
	flag.StringVar(&b.dir, "dir", "build/bench", "the scratch folder")
	flag.IntVar(&b.runs, "runs", 3, "how often each compiler runs; the median counts")
	flag.Parse()
	names := flag.Args()
	if len(names) == 0 {
		names = []string{"small", "release", "jars", "java.net.http", "java.xml", "java.base", "jar", "generic",
			"processors", "lombok", "lsp", "ecj", "scaling", "growth", "nullness", "operators"}
	}
	if err := b.run(names); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

// installed returns the JDK that JDKnn names, else that release under /usr/lib/jvm, or nil.
func installed(feature int) *jdk.JDK {
	homes, _ := filepath.Glob("/usr/lib/jvm/*")
	for _, home := range append([]string{os.Getenv(fmt.Sprint("JDK", feature)), os.Getenv("JAVA_HOME")}, homes...) {
		if j, err := jdk.At(home); err == nil && j.Feature == feature {
			return j
		}
	}
	return nil
}

func (b *bench) run(names []string) (err error) {
	if b.jdk25, b.jdk17 = installed(25), installed(17); b.jdk25 == nil || b.runs < 1 {
		return errors.New("JDK25 must name a JDK 25 with lib/src.zip, and -runs must be at least 1")
	}
	if b.dir, err = filepath.Abs(b.dir); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(b.outputs())) }()
	b.ecj, _ = exec.LookPath("ecj")
	fmt.Printf("%d processors, %s/%s, javac %s, medians of %d runs\n\n", runtime.NumCPU(), runtime.GOOS, runtime.GOARCH, b.jdk25.Version, b.runs)
	fmt.Println("| work | elvisc | peer | its time and memory | elvisc is faster by | memory, elvisc to peer |\n|---|---|---|---|---|---|")
	for _, name := range names {
		switch name {
		case "release":
			err = b.withRelease()
		case "jar":
			err = b.intoJar()
		case "processors":
			err = b.processors()
		case "lombok":
			err = b.lombok()
		case "lsp":
			err = b.servers()
		case "ecj":
			err = b.againstEcj()
		case "scaling":
			err = b.scaling()
		case "growth":
			err = b.growth()
		case "nullness":
			err = b.nullness()
		case "operators":
			err = b.operators()
		default:
			err = b.againstJavac(name)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func row(work string, ours sample, peer string, theirs sample) {
	memory := ""
	if theirs.memory > 0 {
		memory = fmt.Sprintf("%.2f", float64(ours.memory)/float64(theirs.memory))
	}
	fmt.Printf("| %s | %v | %s | %v | %.1f× | %s |\n", work, ours, peer, theirs, theirs.time.Seconds()/ours.time.Seconds(), memory)
}

func (b *bench) againstJavac(name string) error {
	w, err := b.workload(name)
	if err != nil {
		return err
	}
	commands := [][]string{slices.Concat([]string{b.elvisc}, w.args), slices.Concat([]string{b.jdk25.Tool("javac")}, w.args)}
	if b.other != "" {
		commands = append(commands, slices.Concat([]string{b.other}, w.args))
	}
	samples, err := b.inTurn(b.jdk25, thoroughly, commands...)
	if err != nil {
		return err
	}
	row(w.title, samples[0], "javac", samples[1])
	if b.other != "" {
		row(w.title, samples[0], filepath.Base(b.other), samples[2])
	}
	if !w.isModule {
		return nil
	}
	warm, err := b.warmJavac(w)
	if err == nil {
		row(w.title, samples[0], "warm javac", warm)
	}
	return err
}

// againstEcj uses JDK 17's java.xml, since Debian's ecj knows no later Java. It
// cannot patch a module either, so the JDK's own java.xml is hidden instead.
func (b *bench) againstEcj() error {
	if b.ecj == "" || b.jdk17 == nil {
		fmt.Println("| java.xml of JDK 17 | | ecj | needs ecj, and JDK 17 with its sources | | |")
		return nil
	}
	w, err := b.module(b.jdk17, "java.xml")
	if err != nil {
		return err
	}
	patch := slices.Index(w.args, "--patch-module")
	args := slices.Replace(w.args, patch, patch+2, "--limit-modules", "java.base")
	samples, err := b.inTurn(b.jdk17, thoroughly, slices.Concat([]string{b.elvisc}, args), slices.Concat([]string{b.ecj, "-17"}, args))
	if err == nil {
		row("JDK 17's "+w.title, samples[0], "ecj", samples[1])
	}
	return err
}

// scaling compares all processors with one, and gives the serial share by Amdahl's law.
func (b *bench) scaling() error {
	w, err := b.module(b.jdk25, "java.base")
	if err != nil {
		return err
	}
	samples, err := b.inTurn(b.jdk25, thoroughly, slices.Concat([]string{b.elvisc}, w.args), slices.Concat([]string{"env", "GOMAXPROCS=1", b.elvisc}, w.args))
	if err != nil {
		return err
	}
	row(w.title, samples[0], "elvisc on one processor", samples[1])
	if n := float64(runtime.NumCPU()); n > 1 {
		fmt.Printf("\nThe serial share of java.base is %.0f%%.\n", 100*(n*samples[0].time.Seconds()/samples[1].time.Seconds()-1)/(n-1))
	}
	return nil
}

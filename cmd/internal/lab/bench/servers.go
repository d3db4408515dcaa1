package main

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"elvisc/cmd/internal/output"
	"elvisc/runtime/jar"
)

var jdtls = flag.String("jdtls", os.Getenv("JDTLS"), "the folder of Eclipse JDT LS, which holds plugins/")

// A server starts a language server that has never seen the project.
type server struct {
	command  func() (*exec.Cmd, error)
	settings json.RawMessage // its initializationOptions
	quiet    time.Duration   // after this long without a message, it has done its work in the background
}

// A scene is the place in a module of the JDK where someone types.
type scene struct {
	module, file string
	after        string // the line that opens a method's body
	typed, want  string // half a statement, and a name that completes it
}

var (
	smallScene = scene{"java.net.http", "jdk/internal/net/http/HttpClientImpl.java",
		"    public Optional<Duration> connectTimeout() {", "connectTimeout.", "abs"}
	largeScene = scene{"java.base", "java/util/ArrayList.java", "    public int size() {", "iterator().", "hasNext"}
)

// A sitting is what one run of a server costs. The peak memory of the whole run goes with first.
type sitting struct{ first, edit, completion sample }

// servers compares `elvisc lsp` with JDT LS on a small module, and with a batch build on a large one.
func (b *bench) servers() error {
	ours := server{quiet: 3 * time.Second, command: func() (*exec.Cmd, error) {
		cmd := exec.Command(b.elvisc, "lsp")
		cmd.Env = append(os.Environ(), "JAVA_HOME="+b.jdk25.Home)
		return cmd, nil
	}}
	all := []server{ours}
	if *jdtls != "" {
		all = append(all, b.peerServer(*jdtls))
	}
	w, small, err := b.sitInTurn(smallScene, all)
	if err != nil {
		return err
	}
	rows := []struct {
		what string
		of   func(sitting) sample
	}{
		{"first diagnostics", func(s sitting) sample { return s.first }},
		{"edit to diagnostics", func(s sitting) sample { return s.edit }},
		{"completion", func(s sitting) sample { return s.completion }},
	}
	for _, r := range rows {
		if title := w.title + ": " + r.what; *jdtls == "" {
			fmt.Printf("| %s | %v | JDT LS | needs -jdtls or JDTLS | | |\n", title, r.of(small[0]))
		} else {
			row(title, r.of(small[0]), "JDT LS", r.of(small[1]))
		}
	}

	w, large, err := b.sitInTurn(largeScene, all[:1])
	if err != nil {
		return err
	}
	batch, err := b.inTurn(b.jdk25, briefly, slices.Concat([]string{b.elvisc}, w.args))
	if err != nil {
		return err
	}
	row(w.title+": "+rows[0].what, large[0].first, "elvisc's batch build", batch[0])
	for _, r := range rows[1:] {
		row(w.title+": "+r.what, r.of(large[0]), "elvisc in "+smallScene.module, r.of(small[0]))
	}
	return nil
}

// peerServer runs JDT LS with the JVM flags that its editors' extensions give it, and without build tools or telemetry.
func (b *bench) peerServer(home string) server {
	const settings = `{"settings": {"java": {
		"import": {"maven": {"enabled": false}, "gradle": {"enabled": false}},
		"telemetry": {"enabled": false}, "project": {"sourcePaths": ["."]}}}}`
	return server{settings: json.RawMessage(settings), quiet: 10 * time.Second, command: func() (*exec.Cmd, error) {
		launchers, _ := filepath.Glob(filepath.Join(home, "plugins", "org.eclipse.equinox.launcher_*.jar"))
		if len(launchers) == 0 {
			return nil, fmt.Errorf("%s does not hold JDT LS", home)
		}
		shared, err := filepath.Abs(filepath.Join(home, "config_"+strings.NewReplacer("darwin", "mac", "windows", "win").Replace(runtime.GOOS)))
		if err != nil {
			return nil, err
		}
		data, err := b.emptyFolder()
		return b.jdk25.Java("-XX:+UseParallelGC", "-XX:GCTimeRatio=4", "-XX:AdaptiveSizePolicyWeight=90", "-Xms100m", "-Xmx2G",
			"-Declipse.application=org.eclipse.jdt.ls.core.id1", "-Declipse.product=org.eclipse.jdt.ls.core.product",
			"-Dosgi.bundles.defaultStartLevel=4", "-Dosgi.configuration.cascaded=true", "-Dosgi.sharedConfiguration.area="+shared,
			"--add-modules=ALL-SYSTEM", "--add-opens=java.base/java.util=ALL-UNNAMED", "--add-opens=java.base/java.lang=ALL-UNNAMED",
			"-jar", launchers[0], "-configuration", filepath.Join(b.dir, "jdtls"), "-data", data), err
	}}
}

// sitInTurn runs each server once a round on a scene, and returns their medians.
func (b *bench) sitInTurn(s scene, servers []server) (workload, []sitting, error) {
	w, err := b.module(b.jdk25, s.module)
	if err != nil {
		return w, nil, err
	}
	root := filepath.Join(b.dir, fmt.Sprint("src", b.jdk25.Feature), s.module)
	// As a plain folder, the sources need their descriptor. The batch builds patch the module, and must not find it.
	descriptor := filepath.Join(root, "module-info.java")
	defer func() { _ = os.Remove(descriptor) }()
	if err := b.unpack(s.module, "module-info.java", descriptor); err != nil {
		return w, nil, err
	}
	costs := make([]struct{ first, edit, completion []sample }, len(servers))
	for range b.runs {
		for i, server := range servers {
			cost, err := s.sit(server, root)
			if err != nil {
				return w, nil, fmt.Errorf("%s: %w", s.module, err)
			}
			c := &costs[i]
			c.first, c.edit, c.completion = append(c.first, cost.first), append(c.edit, cost.edit), append(c.completion, cost.completion)
		}
	}
	medians := make([]sitting, len(servers))
	for i, c := range costs {
		medians[i] = sitting{median(c.first), median(c.edit), median(c.completion)}
	}
	return w, medians, nil
}

// unpack copies one file of JDK 25's sources.
func (b *bench) unpack(dir, name, to string) error {
	archive, err := jar.Open(filepath.Join(b.jdk25.Home, "lib", "src.zip"))
	if err != nil {
		return err
	}
	defer func() { _ = archive.Close() }() // it was only read
	file := archive.Find(dir, name)
	if file == nil {
		return fmt.Errorf("src.zip has no %s/%s", dir, name)
	}
	text, err := file.Read()
	if err != nil {
		return err
	}
	return output.Replace(to, text)
}

// sit opens the scene's file with an unknown name in it, changes that name some times, and then asks for completions.
func (s scene) sit(server server, root string) (cost sitting, err error) {
	const rounds, pause = 11, 300 * time.Millisecond
	unknown := func(n int) string { return fmt.Sprintf("absent%03d", n) }
	statement := func(n int) string { return "        Object probe = " + unknown(n) + ";" }

	file := filepath.Join(root, s.file)
	text, err := os.ReadFile(file)
	if err != nil {
		return cost, err
	}
	lines := strings.Split(string(text), "\n")
	line := slices.Index(lines, s.after) + 1
	if line == 0 {
		return cost, fmt.Errorf("%s has no line %q", file, s.after)
	}
	opened := strings.Join(slices.Insert(lines, line, statement(0)), "\n")
	cmd, err := server.command()
	if err != nil {
		return cost, err
	}

	start := time.Now()
	e, err := startEditor(cmd, server.settings, root, file, opened)
	if err != nil {
		return cost, err
	}
	defer func() { cost.first.memory = e.close() }()
	if err := e.awaitError(unknown(0)); err != nil {
		return cost, err
	}
	cost.first.time = time.Since(start)
	e.awaitQuiet(server.quiet)

	// timed changes the line in each round, and returns the median time until the answer.
	timed := func(text func(n int) string, answer func(n int) error) (sample, error) {
		var samples []sample
		for n := 1; n <= rounds; n++ {
			time.Sleep(pause)
			start := time.Now()
			if err := e.setLine(line, text(n)); err != nil {
				return sample{}, err
			}
			if err := answer(n); err != nil {
				return sample{}, err
			}
			samples = append(samples, sample{time: time.Since(start)})
		}
		return median(samples), nil
	}
	if cost.edit, err = timed(statement, func(n int) error { return e.awaitError(unknown(n)) }); err != nil {
		return cost, err
	}
	halfTyped := func(n int) string { return fmt.Sprintf("        Object probe%d = %s", n, s.typed) }
	cost.completion, err = timed(halfTyped, func(n int) error { return e.complete(line, len(halfTyped(n)), s.want) })
	return cost, err
}

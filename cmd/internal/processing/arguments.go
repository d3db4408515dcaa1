package processing

import (
	"bytes"
	"cmp"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"

	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/processing/host"
)

// jvmFlags returns the flags of the JVM: ours, which suit a short run, and then the user's.
func jvmFlags(o *options.Options) []string {
	flags := []string{"-XX:+IgnoreUnrecognizedVMOptions", "-XX:-UsePerfData"} // its file would outlast a kill
	if o.NoShortCuts {
		return append(flags, o.JVMFlags...)
	}
	flags = append(flags, "-XX:TieredStopAtLevel=1", "-XX:+UnlockDiagnosticVMOptions", "-XX:-PrintWarnings", "-XX:-BytecodeVerificationRemote",
		"-XX:ArchiveRelocationMode=0", "-XX:C1MaxInlineSize=6") // the JIT's own work is a quarter of a short run
	if modes, _ := os.ReadFile("/sys/kernel/mm/transparent_hugepage/enabled"); bytes.Contains(modes, []byte("[madvise]")) {
		flags = append(flags, "-XX:+UseTransparentHugePages") // elsewhere it changes nothing, or gives a warning
	}
	given := strings.Join(append([]string{os.Getenv("JAVA_TOOL_OPTIONS"), os.Getenv("_JAVA_OPTIONS")}, o.JVMFlags...), " ")
	if !strings.Contains(given, "GC") { // a JVM refuses two collectors
		flags = append(flags, "-XX:+UseSerialGC")
	}
	return append(flags, o.JVMFlags...)
}

// withheld are the options that javac does not get as they were given. Nor does it get those that it does not know.
const withheld = "-d -s --class-path --processor-path -processor -proc: -encoding -implicit: --module -J -Xlint -Xlint: -Xstdout " +
	"-verbose -Xmaxerrs -Xmaxwarns --version --full-version --help --help-extra --help-lint --diagnostics -XDstringConcat="

// arguments returns the records that give javac its options for a task.
func (j *Javac) arguments(t *Task) []host.Record {
	o := j.options
	// elvisc applies the limits itself, to the diagnostics that are left when javac's own are taken out.
	unlimited := strconv.Itoa(math.MaxInt32)
	implicit := "-implicit:none"
	if t.Analyzes && !o.NoImplicit {
		implicit = "-implicit:class"
	}
	ours := host.Record{"option", implicit, "-encoding", cmp.Or(o.Encoding, "UTF-8"), "-cp", j.pathFor(t, o.ClassPath),
		"-Xmaxerrs", unlimited, "-Xmaxwarns", unlimited}
	if o.ProcessorPath != nil {
		ours = append(ours, "--processor-path", j.pathFor(t, o.ProcessorPath))
	}
	if classes := j.classDir(); classes != "" {
		ours = append(ours, "-d", classes)
	}
	if generated := j.generatedDir(); generated != "" {
		ours = append(ours, "-s", generated)
	}
	var records []host.Record
	for _, g := range o.Given {
		records = append(records, forwarded(g, t)...)
	}
	if t.Plain != nil && o.Source < firstWithDesugared {
		records = slices.DeleteFunc(records, setsRelease)
		level := "-source"
		if o.Release != 0 {
			level = "--release"
		}
		ours = append(ours, level, strconv.Itoa(firstWithDesugared))
	}
	return slices.Concat(records, []host.Record{ours}, j.stages(t))
}

// firstWithDesugared is the release of the Java that stands for the operators.
const firstWithDesugared = 17

// setsRelease reports whether an option cannot stay when the release is raised.
func setsRelease(r host.Record) bool {
	return slices.ContainsFunc(strings.Fields("--release --source -source --target -target --boot-class-path -bootclasspath "+
		"-Xbootclasspath -extdirs -endorseddirs -Djava.ext.dirs -Djava.endorsed.dirs -profile"), func(name string) bool {
		rest, ok := strings.CutPrefix(r[1], name)
		return ok && (rest == "" || strings.ContainsAny(rest[:1], "=:/"))
	})
}

// forwarded returns the records for one of the user's options.
func forwarded(g options.Given, t *Task) (records []host.Record) {
	const ifKnown = "option if known"
	switch {
	case g.Name == "-Xlint":
		return []host.Record{{ifKnown, "-Xlint:all"}}
	case g.Name == "-Xlint:": // javac knows only some of the keys
		for key := range strings.SplitSeq(strings.TrimPrefix(g.Words[0], g.Name), ",") {
			records = append(records, host.Record{ifKnown, g.Name + key})
		}
		return records
	case slices.Contains(strings.Fields(withheld), g.Name), !t.Analyzes && (g.Name == "-Xplugin:" || g.Name == "-Xdoclint"):
		return nil
	}
	return []host.Record{append(host.Record{ifKnown}, g.Words...)}
}

// stages returns the records that say which processors run, and where javac stops.
func (j *Javac) stages(t *Task) (records []host.Record) {
	if t.Analyzes {
		records = append(records, host.Record{"option", "--should-stop=ifNoError=FLOW"})
	}
	lombok := j.lombokFor(t)
	switch {
	case !t.Processes && len(lombok) > 0:
		return append(records, host.Record{"option", "-processor", strings.Join(lombok, ",")})
	case !t.Processes:
		return append(records, host.Record{"option", "-proc:none"})
	case t.Analyzes && j.options.Proc != "only":
		records = append(records, host.Record{"option if known", "-proc:full"})
	default:
		records = append(records, host.Record{"option", "-proc:only"})
	}
	switch {
	case !t.Needs.AllRoots:
		records = append(records, append(host.Record{"processors"}, j.found.names()...))
	case len(j.found.Lombok) > 0 || j.options.Processors != nil:
		records = append(records, host.Record{"option", "-processor", strings.Join(slices.Concat(lombok, j.found.names()), ",")})
	}
	return append(records, append(host.Record{"likely"}, t.Needs.likelyClasses...), append(host.Record{"classes"}, j.options.ClassNames...))
}

package processing

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/parallel"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// A Report is what came of annotation processing, or of the analysis after it.
type Report struct {
	Generated []Generated
	// Rounds is 0 if the program has an error that nothing generated could mend, and javac called no processor.
	Rounds int
	// Status is javac's exit status if it crashed or was ended, and else 0.
	Status int
	// StoppedByWarning: -Werror made javac fail.
	StoppedByWarning bool
	// Failure is an error that is no diagnostic, and Fault is one of our own.
	Failure error
	Fault   *parallel.Panic

	messages []message
}

// A message is a diagnostic from the JVM, at the user's position.
type message struct {
	code *diag.Code
	file *source.File
	pos  source.Pos
	text string
	// isJavacs: it is an error that javac itself finds in the program, as elvisc should too.
	isJavacs bool
}

func (r *Report) add(m message) { r.messages = append(r.messages, m) }

// Failed reports whether a processor or a plugin has failed the build.
func (r *Report) Failed() bool {
	return slices.ContainsFunc(r.messages, func(m message) bool { return m.code.Severity == diag.Error && !m.isJavacs })
}

// Diagnostics returns the messages in javac's order, with or without its own errors.
func (r *Report) Diagnostics(withJavacs bool) []*diag.List {
	return r.lists(func(m message) bool { return withJavacs || !m.isJavacs })
}

// Objections returns the errors that javac itself found in the program.
func (r *Report) Objections() []*diag.List {
	return r.lists(func(m message) bool { return m.isJavacs })
}

func (r *Report) lists(wanted func(message) bool) (lists []*diag.List) {
	for _, m := range r.messages {
		if wanted(m) {
			list := &diag.List{File: m.file}
			headline, rest, continued := strings.Cut(m.text, "\n")
			if d := list.Report(m.code, m.pos, headline); continued {
				d.Detail(strings.Split(rest, "\n")...)
			}
			lists = append(lists, list)
		}
	}
	return lists
}

// crash reports an exception that a processor or else a plugin let out, with the status that javac has for it.
func (r *Report) crash(inProcessor bool, trace string) {
	code, what := diag.ProcessorError, diag.ProcessorThrew
	if r.Status = options.StatusSystem; !inProcessor {
		code, what, r.Status = diag.PluginError, diag.PluginThrew, options.StatusInternal
	}
	// The frames from the host on are the same for every crash.
	lines := strings.Split(strings.TrimSpace(strings.ReplaceAll(trace, "\r\n", "\n")), "\n")
	lines = slices.DeleteFunc(lines, func(line string) bool { return strings.HasPrefix(line, "\tat elvisc.host.") })
	r.add(message{code: code, pos: source.NoPos, text: what.With(strings.Join(lines, "\n"))})
}

// exit reports that the JVM ended in the middle of a task. javac would have that status; but 0 is no way to tell of missing classes.
func (r *Report) exit(status int) {
	text := diag.HostExited.With(strconv.Itoa(status))
	if r.Status = status; status <= 0 {
		r.Status = options.StatusSystem
	}
	if status < 0 {
		text = diag.HostKilled
	}
	r.add(message{code: diag.ProcessorError, pos: source.NoPos, text: text})
}

// codeOf returns the code for a javax.tools.Diagnostic.Kind.
func codeOf(kind string, inAnalysis bool) *diag.Code {
	codes := [...]*diag.Code{diag.ProcessorError, diag.ProcessorWarning, diag.ProcessorNote}
	if inAnalysis {
		codes = [...]*diag.Code{diag.PluginError, diag.PluginWarning, diag.PluginNote}
	}
	switch kind {
	case "ERROR":
		return codes[0]
	case "WARNING", "MANDATORY_WARNING":
		return codes[1]
	}
	return codes[2]
}

// unindented takes from the later lines of a message the blanks that the printer will add again.
func unindented(text string) string {
	return strings.ReplaceAll(strings.TrimRight(strings.ReplaceAll(text, "\r\n", "\n"), "\n"), "\n  ", "\n")
}

// isOwn reports whether the diagnostic with a key is javac's own word on the program. The others are about
// processors and plugins, or are theirs: a plugin may bring keys, which the JDK's bundle of messages then lacks.
func (j *Javac) isOwn(key string) bool {
	if strings.Contains(key, ".proc.") || strings.Contains(key, ".plugin.") || strings.Contains(key, ".doclint.") {
		return false
	}
	if j.bundle == nil {
		j.bundle = []byte{}
		if library, err := j.jdk.System(); err == nil {
			defer func() { _ = library.Close() }() // only read from
			if file := library.Module("jdk.compiler").Find("com/sun/tools/javac/resources", "compiler.class"); file != nil {
				data, _ := file.Read() // without it, nothing is held back
				j.bundle = bytes.Clone(data)
			}
		}
	}
	return bytes.Contains(j.bundle, append([]byte{byte(len(key))}, key...)) // a Utf8 constant has its length in front
}

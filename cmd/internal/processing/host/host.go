// Package host runs a JVM with the Java program in java/, which drives the JDK's javac
// through its public API. Records that describe a task go in; records of its diagnostics,
// its files and its end come out. The JVM ends when its standard input does, and so never
// outlives elvisc.
package host

import (
	"errors"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"elvisc/frontend/diag"
	"elvisc/runtime/jdk"
)

// A Host is a running JVM.
type Host struct {
	// Scratch is a temporary folder, which lasts until the JVM ends.
	Scratch string
	// Records is closed when the JVM has ended. It must be drained, as Close does.
	Records <-chan Record

	cmd   *exec.Cmd
	input io.WriteCloser
}

// Start starts the JVM with some flags, and if wanted has it load javac's classes on a second thread.
// What it prints goes to stdout and stderr.
func Start(home *jdk.JDK, flags []string, loadAhead bool, stdout, stderr io.Writer) (_ *Host, err error) {
	library, err := home.System()
	if err != nil {
		return nil, err
	}
	defer func() { _ = library.Close() }() // only read from
	compiler := library.Module("jdk.compiler")
	if compiler == nil {
		return nil, errors.New(diag.HostNeedsCompiler.With(home.Home))
	}
	records := make(chan Record, 64)
	h := &Host{Records: records}
	if h.Scratch, err = os.MkdirTemp("", "elvisc-"); err != nil {
		return nil, errors.New(diag.HostNotStarted.With(err.Error()))
	}
	defer func() {
		if err != nil {
			_ = os.RemoveAll(h.Scratch) // the first error matters more
		}
	}()
	classes, key := filepath.Join(h.Scratch, "host"), strconv.FormatUint(rand.Uint64(), 36)
	if err := writeClasses(home, library, classes); err != nil {
		return nil, err
	}
	var mu sync.Mutex
	out := &splitter{mark: []byte("\x00" + key), printed: shared(stdout, &mu), deliver: func(r Record) { records <- r }}
	h.cmd = home.Java(slices.Concat(flags, []string{"-cp", classes, "elvisc.host.Main", key, h.Scratch})...)
	h.cmd.Stdout, h.cmd.Stderr = out, shared(stderr, &mu)
	h.cmd.Env = slices.DeleteFunc(os.Environ(), func(v string) bool { return strings.HasPrefix(v, "JDK_JAVA_OPTIONS=") }) // javac does not read it
	h.cmd.WaitDelay = time.Second                                                                                         // a process that a processor started may keep the pipes open
	if h.input, err = h.cmd.StdinPipe(); err == nil {
		err = h.cmd.Start()
	}
	if err != nil {
		return nil, errors.New(diag.HostNotStarted.With(err.Error()))
	}
	go func() {
		_ = h.cmd.Wait() // Status tells
		close(records)
	}()
	var ahead Record
	if loadAhead {
		ahead = busyClasses(compiler)
	}
	h.Send(ahead)
	return h, nil
}

// Send sends records. If the JVM has ended they are lost, and Records tells of that.
func (h *Host) Send(records ...Record) {
	var data []byte
	for _, r := range records {
		data = r.appendTo(data)
	}
	_, _ = h.input.Write(data)
}

// Status returns the JVM's exit status, or -1 if a signal ended it. Records must be closed.
func (h *Host) Status() int { return h.cmd.ProcessState.ExitCode() }

// Dismiss tells the JVM to end, and does not wait for it. One that is in the middle of a task ends at once.
func (h *Host) Dismiss() { _ = h.input.Close() }

// Close dismisses the JVM, waits for its end, and removes Scratch.
func (h *Host) Close() {
	const patience = 15 * time.Second // a little more than the host gives the shutdown hooks
	h.Dismiss()
	kill := time.AfterFunc(patience, func() { _ = h.cmd.Process.Kill() })
	defer kill.Stop()
	for range h.Records {
	}
	_ = os.RemoveAll(h.Scratch) // what is left harms no later build
}

// shared returns w, made safe for the two goroutines that copy the JVM's streams.
func shared(w io.Writer, mu *sync.Mutex) io.Writer {
	if file, ok := w.(*os.File); ok {
		return file
	}
	return &lockedWriter{w, mu}
}

type lockedWriter struct {
	w  io.Writer
	mu *sync.Mutex
}

func (l *lockedWriter) Write(data []byte) (int, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.w.Write(data)
}

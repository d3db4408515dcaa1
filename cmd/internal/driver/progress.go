package driver

import (
	"fmt"
	"io"
	"sync"
	"sync/atomic"
	"time"

	"elvisc/cmd/internal/options"
)

// The progress line appears after patience, and is drawn anew at each interval.
const (
	patience = 2 * time.Second
	interval = 100 * time.Millisecond
)

// A progress is one line on a terminal that shows how far a long build has come.
type progress struct {
	done atomic.Int64

	mu    sync.Mutex
	out   io.Writer // nil if it is silent
	timer *time.Timer
	name  string
	total int
	width int // of the line that stands on the terminal
}

func (p *progress) start(o *options.Options, out io.Writer) {
	if !o.Verbose && isTerminal(out) {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.out, p.timer = out, time.AfterFunc(patience, p.draw)
	}
}

// phase begins a phase of total steps, or with 0, one that is not counted.
// Without a name it takes the line away, for others to write on the terminal.
func (p *progress) phase(name string, total int) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.name, p.total = name, total
	p.done.Store(0)
	if name == "" {
		p.show("")
	}
}

func (p *progress) step() { p.done.Add(1) }

func (p *progress) draw() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.out == nil {
		return
	}
	if p.total > 0 {
		p.show(fmt.Sprintf("%s %d/%d", p.name, p.done.Load(), p.total))
	} else {
		p.show(p.name)
	}
	p.timer.Reset(interval)
}

func (p *progress) show(line string) {
	if line != "" || p.width > 0 {
		_, _ = fmt.Fprintf(p.out, "%-*s\r", p.width, line)
		p.width = len(line)
	}
}

func (p *progress) stop() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.out != nil {
		p.show("")
		p.timer.Stop()
		p.out = nil
	}
}

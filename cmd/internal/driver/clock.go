package driver

import (
	"fmt"
	"io"
	"time"
)

// A clock prints the time of each phase, under -verbose.
type clock struct {
	out         io.Writer // nil if it is silent
	begin, last time.Time
}

func (c *clock) start(verbose bool, out io.Writer) {
	if verbose {
		c.out, c.begin, c.last = out, time.Now(), time.Now()
	}
}

func (c *clock) lap(phase string) {
	if c.out != nil {
		now := time.Now()
		c.say(phase, now.Sub(c.last))
		c.last = now
	}
}

func (c *clock) total() {
	if c.out != nil {
		c.say("total", time.Since(c.begin))
	}
}

func (c *clock) say(phase string, d time.Duration) {
	_, _ = fmt.Fprintf(c.out, "[%s %.1fms]\n", phase, d.Seconds()*1000)
}

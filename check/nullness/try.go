package nullness

import (
	"elvisc/check/typed"
	"elvisc/frontend/diag"
)

// An exception can leave a try block at any call. To join the states of all of them would take quadratic
// time, so each notes only what it knows less than the one before.

// A tryLog is what the try statements around the walk need to know of it.
type tryLog struct {
	depth int
	last  state    // at the latest place that can throw
	lost  []change // since the outermost try began
	// writes has the assignments since the outermost of some finally blocks began.
	finallies int
	writes    []change
}

// mayThrow notes that an exception can be thrown in the current state.
func (w *walker) mayThrow() {
	if log := &w.body.tries; log.depth > 0 && w.state.live && w.state != log.last {
		_, losses := log.last.compare(w.state)
		log.lost, log.last = append(log.lost, losses...), w.state
	}
}

// try walks a try statement.
func (w *walker) try(s *typed.Try) {
	log := &w.body.tries
	w.mayThrow()
	entry, mark, jumps := w.state, len(log.lost), len(w.body.jumps)
	log.depth, log.last = log.depth+1, entry
	for _, r := range s.Resources {
		if r.Local != nil {
			w.declareLocal(r.Local, r.X)
		} else {
			w.expr(r.X) // a null resource is not closed (JLS 14.20.3.1)
		}
	}
	w.stmt(s.Body)
	if len(s.Resources) > 0 {
		w.mayThrow()
	}
	ends, thrown := []state{w.state}, entry.weakened(log.lost[mark:])
	for _, c := range s.Catches {
		for _, a := range c.Alternatives {
			w.rejectAll(a.Annotations, diag.OnCaughtType)
		}
		w.declareAs(c.Param, w.plain(c.Param.Type))
		ends = append(ends, w.stmtFrom(thrown, c.Body))
	}
	w.state = joinAll(ends)
	// A try around this one needs only the sum of the losses.
	thrown = entry.weakened(log.lost[mark:])
	if log.depth, log.lost = log.depth-1, log.lost[:mark]; log.depth > 0 {
		_, losses := entry.compare(thrown)
		log.lost = append(log.lost, losses...)
	}
	if s.Finally != nil {
		w.finally(s.Finally, thrown, jumps)
	}
}

// finally walks a finally block once, from a state that covers the normal way into it, an exception in the state
// thrown, and each jump since mark. What the block did is then applied to each way, which keeps what else it knows.
func (w *walker) finally(block *typed.Block, thrown state, mark int) {
	b, log := w.body, &w.body.tries
	normal, writes, passing := w.state, len(log.writes), len(b.jumps)
	ways := []state{thrown}
	for _, j := range b.jumps[mark:] {
		ways = append(ways, j.state)
	}
	before := join(joinAll(ways), normal)
	log.finallies++
	after := w.stmtFrom(before, block)
	assigned := log.writes[writes:]
	if log.finallies--; log.finallies == 0 {
		log.writes = nil
	}
	sure, _ := before.compare(after)
	for _, c := range assigned {
		sure = append(sure, change{c.key, after.get(c.key)})
	}
	through := func(s state) state {
		if !after.live {
			return after
		}
		return s.weakened(assigned).strengthened(sure)
	}
	for i := mark; i < passing; i++ {
		b.jumps[i].state = through(b.jumps[i].state)
	}
	w.state = through(thrown) // which goes on its way
	w.mayThrow()
	w.state = through(normal)
}

package driver

import (
	"slices"

	"elvisc/cmd/internal/parallel"
	"elvisc/frontend/parser"
)

// A build that only wants classes parses outlines, and leaves the bodies of methods to the checker (see parser.ParseOutline).
// It reports what any other would: a file with a body that had a diagnostic, or that was not checked, is parsed again in full.

// finishParsing gives the last round, which ended with err, the syntax diagnostics of whole files. After an
// error in those it returns a round that has nothing else, as if no body had been checked.
func (s *Session) finishParsing(r *round, err error) (*round, error) {
	var doubtful []*input
	for _, in := range s.inputs {
		if in.skipped != nil && !in.skipped.AllClean() {
			doubtful = append(doubtful, in)
		}
	}
	if len(doubtful) == 0 {
		return r, err
	}
	p := parallel.For(len(doubtful), s.workers, func(i int) {
		parser.Parse(doubtful[i].file, s.Options.Source, doubtful[i].syntax) // which r has, and which is empty so far
		doubtful[i].skipped = nil
	})
	if p != nil {
		return r, &internalError{doubtful[p.Task].origin.Path() + ":1", p}
	}
	first := slices.IndexFunc(s.inputs, func(in *input) bool { return in.syntax.Errors > 0 })
	if first < 0 {
		return r, err
	}
	stopped := &round{}
	for _, in := range s.inputs {
		if in.wave <= s.inputs[first].wave { // the error would have kept later ones from being found
			stopped.lists = append(stopped.lists, in.syntax)
		}
	}
	return stopped, nil
}

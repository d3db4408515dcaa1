package driver

import (
	"bytes"
	"maps"
	"slices"
	"strings"

	"elvisc/check"
	"elvisc/cmd/internal/parallel"
	"elvisc/cmd/internal/processing"
	"elvisc/desugar"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

// An ahead is a compilation that was made while the processors ran, as if they generated nothing.
// Most classes come out the same whatever is generated, and are not compiled again.
type ahead struct {
	round *round
	done  map[diag.Place]finished // the jobs without an error
}

// finished is all that came of a job.
type finished struct {
	outcome
	product
}

// compileAhead checks and lowers the jobs of r. It returns nil where no result could be kept.
func (s *Session) compileAhead(r *round) *ahead {
	if s.Options.Preview || hasErrors(r.lists) || slices.ContainsFunc(s.inputs, func(in *input) bool { return in.Implicit }) {
		return nil
	}
	jobs := r.program.Jobs()
	postponed := map[diag.Place]finished{} // an annotated file is likely to name what is generated for it
	for _, job := range jobs {
		if s.hosted.found.SeemsUsedBy(r.homes[job.File].input.Tree) {
			postponed[diag.Place{File: job.File, Pos: job.Pos}] = finished{}
		}
	}
	results, sound := s.runMissing(r, postponed, max(1, s.workers-1)) // the JVM needs a processor
	s.clock.lap("compile ahead")
	if !sound || len(r.finder.Faults().Items)+len(r.finder.Warnings(s.Options.Lints).Items) > 0 {
		return nil
	}
	a := &ahead{r, map[diag.Place]finished{}}
	for i, f := range results {
		if f.visited != nil && f.outline != nil { // a module or a package is checked against all classes
			a.done[diag.Place{File: jobs[i].File, Pos: jobs[i].Pos}] = f
		}
	}
	return a
}

// runMissing returns a result for each job of r, which it checks and lowers unless done has one.
// They are not sound if a job has panicked or wants a source.
func (s *Session) runMissing(r *round, done map[diag.Place]finished, workers int) (results []finished, sound bool) {
	jobs := r.program.Jobs()
	results = make([]finished, len(jobs))
	var order []int
	for i, job := range jobs {
		var kept bool
		if results[i], kept = done[diag.Place{File: job.File, Pos: job.Pos}]; !kept {
			order = append(order, i)
		}
	}
	p := parallel.Spread(sizesOf(jobs, order), workers, func() func(int) {
		worker, lower := r.program.NewWorker(), s.newLowerer(r.program, nil)
		visit := func(unit Unit, diags *diag.List) { results[unit.index].product = lower(unit, diags) }
		return func(turn int) { r.runJob(order[turn], worker, visit, &results[order[turn]].outcome) }
	})
	return results, p == nil && !s.wantsMore(r)
}

// produceRest is produce for a session that may have compiled ahead.
func (s *Session) produceRest() ([]product, error) {
	a := s.hosted.ahead
	if s.hosted.ahead = nil; a == nil {
		return s.produce()
	}
	r, err := s.declare(check.Config{}, nil)
	if err != nil || r.program == nil || hasErrors(r.lists) || s.wantsMore(r) || !s.forgetAffected(a, r) {
		return s.produce()
	}
	results, sound := s.runMissing(r, a.done, s.workers)
	outcomes, products, outlines := make([]outcome, len(results)), make([]product, len(results)), make([]*desugar.Outline, len(results))
	for i, f := range results {
		outcomes[i], products[i], outlines[i] = f.outcome, f.product, f.outline
	}
	if !sound || desugar.HasBridgeOrder(outlines) {
		return s.produce()
	}
	r.collect(nil, outcomes)
	s.clock.lap("check, lower")
	if err = s.keep(r, nil); !s.Failed() {
		s.lists = append(s.lists, headerClashes(products)...)
	}
	return products, err
}

// forgetAffected drops the results of the files whose code may name a generated class. It returns false
// if any file may depend on one without naming it: where a declaration names it, or a path has an earlier version.
func (s *Session) forgetAffected(a *ahead, r *round) bool {
	names, allNew := s.generatedNames(a, r)
	if !allNew {
		return false
	}
	affected := map[*source.File]bool{}
	for _, in := range s.inputs {
		if !in.Generated && maySpell(in.file.Text, names) {
			var inDeclarations bool
			if affected[in.file], inDeclarations = processing.Mentions(in.Tree, names); inDeclarations {
				return false
			}
		}
	}
	maps.DeleteFunc(a.done, func(place diag.Place, _ finished) bool { return affected[place.File] })
	return true
}

// generatedNames returns the simple names of the generated top-level classes, and whether all that was generated is new.
func (s *Session) generatedNames(a *ahead, r *round) (names map[name.Name]bool, allNew bool) {
	names, allNew = map[name.Name]bool{}, true
	add := func(module string, pkg, simple name.Name) {
		names[simple], allNew = true, allNew && !a.knew(module, pkg, simple)
	}
	for _, g := range s.hosted.processed.Generated {
		if dot := strings.LastIndexByte(g.Name, '.'); strings.HasSuffix(g.Name, "package-info") {
			return nil, false
		} else if g.IsClass {
			add(g.Module, name.Of(g.Name[:max(dot, 0)]), name.Of(g.Name[dot+1:]))
		}
	}
	for _, in := range s.inputs {
		for i := 0; in.Generated && i < len(in.Tree.Classes); i++ {
			add(r.homes[in.file].module.Name, packageName(in.Tree), in.Tree.Classes[i].Name)
		}
	}
	return names, allNew
}

// maySpell is a quick test that spares most files a walk over their trees.
func maySpell(text []byte, names map[name.Name]bool) bool {
	const few = 16
	if len(names) == 0 || len(names) > few {
		return len(names) > 0
	}
	for n := range names {
		if bytes.Contains(text, []byte(n.String())) {
			return true
		}
	}
	return bytes.Contains(text, []byte(`\u`))
}

// knew reports whether a class could be found before anything was generated. Without a module, any counts.
func (a *ahead) knew(module string, pkg, simple name.Name) bool {
	seen := map[string]bool{}
	for _, home := range a.round.homes {
		if m := home.module; !seen[m.Name] && (module == "" || m.Name == module) {
			seen[m.Name] = true
			if p := a.round.finder.Package(m, pkg); p != nil && p.Contents.Class(simple) != nil {
				return true
			}
		}
	}
	return len(a.round.finder.Wanted()) > 0
}

package driver

import (
	"slices"

	"elvisc/check"
	"elvisc/check/load"
	"elvisc/check/types"
	"elvisc/cmd/internal/parallel"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// A round is one attempt to compile the inputs that are known so far.
type round struct {
	finder  *load.Finder   // nil if a file has a syntax error
	program *check.Program // nil if the module graph has an error too, or wants a source
	homes   map[*source.File]home
	lists   []*diag.List
}

// A home is where a source file belongs.
type home struct {
	input  *input
	module *types.Module
}

// settle runs rounds until one wants no more sources from the paths, and returns that one.
// A round that wants any is void, and the next has them among its inputs. No file is
// parsed twice for that, as syntax trees are immutable.
//
// Most compilations have one round. But once a body has wanted a source, more are likely to
// follow, so the rounds only search: they check the files that are new or had errors, and
// analyse nothing. When all is found, a last round analyses it.
//
// The nullness check reads more of a library's signatures than the checker does, but must add no class to the output.
// So what a round with it wants is sought again without it, and left out if that round wants nothing.
func (s *Session) settle(a *Analysis) (*round, error) {
	current := a // nil while the rounds only search
	doubted, complete := false, false
	for {
		config := check.Config{SkipsNullness: current == nil}
		if current != nil {
			config.Record = current.Record
		}
		r, err := s.declare(config, nil)
		checksBodies := r.program != nil && !s.wantsMore(r)
		if checksBodies {
			err = s.checkJobs(r, current)
		}
		switch wantsMore := s.wantsMore(r) && !complete; {
		case wantsMore && checksBodies && current != nil && s.Options.Lints.Wants(diag.NullDereference):
			current, doubted = nil, true
			for _, in := range s.inputs {
				in.clean = false
			}
		case wantsMore:
			s.addWanted(r)
			if doubted = false; checksBodies {
				current = nil
			}
		case checksBodies && current != a: // the search is over
			current, complete = a, doubted
		default:
			return s.finishParsing(r, err)
		}
	}
}

// wantsMore reports whether r has asked for a source that is no input yet.
func (s *Session) wantsMore(r *round) bool {
	isNew := func(w load.Wanted) bool { return !s.paths.Compiled(w.File) }
	return r.finder != nil && slices.ContainsFunc(r.finder.Wanted(), isNew)
}

// addWanted makes inputs of the sources that r has asked for.
func (s *Session) addWanted(r *round) {
	wave := s.inputs[len(s.inputs)-1].wave + 1
	for _, w := range r.finder.Wanted() {
		s.add(&input{wave: wave, Source: load.Source{Implicit: true, Module: w.Module}, origin: w.File})
	}
}

// declareOnce begins a round: it runs the phases between parsing and the bodies, as far as the sources allow.
// It completes config from the options. The round takes over the library symbols of earlier, unless that is nil.
func (s *Session) declareOnce(config check.Config, earlier *load.Finder) (*round, error) {
	r := &round{}
	found := make([]load.Source, len(s.inputs))
	for i, in := range s.inputs {
		found[i], r.lists = in.Source, append(r.lists, in.syntax)
	}
	if slices.ContainsFunc(s.inputs, func(in *input) bool { return !in.canBeChecked() }) {
		return r, nil
	}
	// As javac does, a build stops after Lombok's errors. An editor wants to hear of the others too.
	if r.lists = append(r.lists, s.lombokFindings()...); hasErrors(s.lombokFindings()) && !config.KeepTrees {
		return r, nil
	}
	if earlier == nil {
		r.finder = load.New(&s.paths, found)
	} else {
		r.finder = earlier.Next(found)
	}
	if r.lists = append(r.lists, r.finder.Diagnostics()...); hasErrors(r.finder.Diagnostics()) || len(r.finder.Wanted()) > 0 {
		return r, nil
	}
	r.homes = make(map[*source.File]home, len(s.inputs))
	sources := make([]check.Source, len(s.inputs))
	for i, in := range s.inputs {
		sources[i] = check.Source{Tree: in.Tree, Module: r.finder.ModuleOf(i)}
		r.homes[in.file] = home{in, sources[i].Module}
	}
	o := s.Options
	config.Finder, config.Level, config.Lints, config.Workers, config.ParameterNames = r.finder, o.Level(), o.Lints, s.workers, o.Parameters
	s.progress.phase("declaring", 0)
	if p := parallel.Guard(func() { r.program = check.Declare(&config, sources) }); p != nil {
		return r, &internalError{panic: p}
	}
	r.lists = append(r.lists, r.program.Diagnostics()...)
	s.clock.lap("declare")
	return r, nil
}

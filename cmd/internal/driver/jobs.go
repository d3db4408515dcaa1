package driver

import (
	"slices"
	"strconv"

	"elvisc/check"
	"elvisc/cmd/internal/parallel"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/runtime/store"
)

// An outcome is what came of one job.
type outcome struct {
	checked *diag.List // nil if the job was not checked, or the checker panicked
	visited *diag.List
	place   source.Pos // to name if there was a panic
}

// checkJobs checks the bodies, and gives each sound unit to a visitor.
// Without an analysis the round only searches for sources.
func (s *Session) checkJobs(r *round, a *Analysis) error {
	jobs := r.program.Jobs()
	order := s.schedule(r, a == nil)
	visiting := a != nil && !hasErrors(r.lists)
	if visiting {
		a.Start(r.program)
	}
	outcomes := make([]outcome, len(jobs))
	s.progress.phase("compiling", len(order))
	p := parallel.Spread(sizesOf(jobs, order), s.workers, func() func(int) {
		worker := r.program.NewWorker()
		var visit func(Unit, *diag.List)
		if visiting {
			visit = a.NewVisitor()
		}
		return func(turn int) {
			r.runJob(order[turn], worker, visit, &outcomes[order[turn]])
			s.progress.step()
		}
	})
	r.collect(order, outcomes)
	s.clock.lap("check, lower")
	if p != nil {
		file, place := jobs[order[p.Task]].File, outcomes[order[p.Task]].place
		return &internalError{file.Path + ":" + strconv.Itoa(file.Line(max(place, 0))), p}
	}
	return nil
}

// sizesOf returns the sizes of the jobs with some indices.
func sizesOf(jobs []*check.Job, indices []int) []int {
	sizes := make([]int, len(indices))
	for turn, i := range indices {
		sizes[turn] = jobs[i].Size
	}
	return sizes
}

// runJob checks job i and, unless it has an error or visit is nil, visits it.
// It fills in out even if it panics.
func (r *round) runJob(i int, worker *check.Worker, visit func(Unit, *diag.List), out *outcome) {
	job := r.program.Jobs()[i]
	out.place = job.Pos
	defer func() {
		if out.checked == nil {
			out.place = worker.Pos()
		}
	}()
	unit, diags := worker.Check(job)
	out.checked = diags
	if visit == nil || diags.Errors > 0 || unit == nil {
		return
	}
	home := r.homes[job.File]
	_, onDisk := home.input.origin.(store.DiskFile)
	out.visited = &diag.List{File: job.File}
	visit(Unit{unit, i, home.module, home.input.Implicit, onDisk}, out.visited)
}

// collect adds the diagnostics of the jobs to r, and notes the files that must be checked again.
func (r *round) collect(order []int, outcomes []outcome) {
	jobs := r.program.Jobs()
	for _, i := range order {
		if checked := outcomes[i].checked; checked == nil || checked.Errors > 0 {
			r.homes[jobs[i].File].input.clean = false
		}
	}
	for _, out := range outcomes {
		r.lists = append(r.lists, out.checked)
	}
	if hasErrors(r.lists) {
		return
	}
	for _, out := range outcomes {
		r.lists = append(r.lists, out.visited)
	}
}

// schedule returns the indices of the jobs to check.
func (s *Session) schedule(r *round, searching bool) []int {
	jobs := r.program.Jobs()
	var order []int
	for i, job := range jobs {
		if !searching || !r.homes[job.File].input.clean {
			order = append(order, i)
		}
	}
	// Most compilations have one round, in which each tree can go when its job is done.
	single := !searching && !slices.ContainsFunc(s.inputs, func(in *input) bool { return in.Implicit })
	for _, in := range s.inputs {
		in.clean = true
		if single {
			in.Tree = nil
		}
	}
	return order
}

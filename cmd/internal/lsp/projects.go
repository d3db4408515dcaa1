package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"time"

	"elvisc/cmd/internal/lsp/disk"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/cmd/internal/parallel"
	"elvisc/cmd/internal/project"
	"elvisc/frontend/diag"
)

// The disk is looked at once a second, or less often where that would take more than a fiftieth of the time.
const (
	surveyInterval = time.Second
	surveyShare    = 50
)

// A consent says whether build tools may be run. It is the setting runBuildTools.
type consent string

const (
	ask    consent = "ask"
	always consent = "always"
	never  consent = "never"
)

// projects is the roots of the workspace, and what is being done to learn more of them.
type projects struct {
	surveyor   disk.Surveyor
	woken      chan struct{}
	isFollowed bool
	consent    consent
	roots      []disk.Root // of the latest survey
	builds     map[string]*build
}

// A build is the state of one root's build tool.
type build struct {
	answer   consent // of the user for this root; ask while the question is open
	tried    bool
	triedFor disk.Stamp
	cancel   context.CancelFunc // of the run that is under way
}

func (p *projects) start(roots []string) {
	p.woken, p.consent, p.builds = make(chan struct{}, 1), ask, map[string]*build{}
	for _, root := range roots {
		p.surveyor.Add(root)
	}
}

// wake has the disk looked at soon.
func (p *projects) wake() { signal(p.woken) }

// follow looks at the disk from time to time. A client's notices only make that sooner,
// since not all clients send them, and none for a jar outside the workspace.
func (s *server) follow() {
	var last *disk.State
	for pause := surveyInterval; ; {
		select {
		case <-s.ctx.Done():
			return
		case <-s.projects.woken:
		case <-time.After(pause):
		}
		start := time.Now()
		var state *disk.State
		if p := parallel.Guard(func() { state = s.projects.surveyor.Survey(s.ctx) }); p != nil {
			s.queue.push(func() { s.tell(diag.ServerFault.With("a project", p.Value)) })
		}
		// A survey between the two may have seen another state.
		if state != nil && (!state.Equal(last) || state.Number != last.Number+1) {
			s.queue.push(func() { s.take(state) })
		}
		last, pause = state, max(surveyInterval, surveyShare*time.Since(start))
	}
}

func (s *server) surveyNow() {
	if state := s.projects.surveyor.Survey(s.ctx); state != nil {
		s.take(state)
	}
}

func (s *server) take(state *disk.State) {
	if !s.model.Update(state) {
		return
	}
	s.projects.roots = state.Roots
	for _, root := range state.Roots {
		if root.Fault != "" {
			s.tell(diag.GoesOnPlainly.With(root.Fault))
		}
	}
	s.considerBuilds()
}

func (s *server) diskChanged(ignored) error {
	s.projects.wake()
	s.model.ReopenApart()
	return nil
}

func (s *server) foldersChanged(params protocol.FoldersParams) error {
	for _, folder := range params.Event.Removed {
		s.projects.surveyor.Remove(pathOf(folder.URI))
	}
	for _, folder := range params.Event.Added {
		if path, ok := folder.URI.Path(); ok {
			s.projects.surveyor.Add(path)
		}
	}
	s.surveyNow()
	return nil
}

func (s *server) configurationChanged(params protocol.ConfigurationParams) error {
	var settings struct{ Elvisc json.RawMessage }
	if json.Unmarshal(params.Settings, &settings) == nil {
		s.configure(settings.Elvisc)
	}
	return nil
}

// configure takes the settings, as far as they are given. Clients send anything for none: null, [] or {}.
func (s *server) configure(given json.RawMessage) {
	var settings struct{ RunBuildTools json.RawMessage }
	if json.Unmarshal(given, &settings) != nil || settings.RunBuildTools == nil {
		return
	}
	var value consent
	if json.Unmarshal(settings.RunBuildTools, &value) != nil || value != ask && value != always && value != never {
		s.tell(diag.UnknownConsent.With(string(settings.RunBuildTools)))
		value = ask
	}
	s.projects.consent = value
	s.considerBuilds()
}

// considerBuilds runs the build tool of each root that needs it and has consent, and asks for consent where that is open.
func (s *server) considerBuilds() {
	p := &s.projects
	for _, root := range p.roots {
		if p.builds[root.Path] == nil {
			p.builds[root.Path] = new(build)
		}
		b, allowed := p.builds[root.Path], p.consent
		if allowed == ask {
			allowed = b.answer
		}
		switch {
		case allowed == never && b.cancel != nil:
			b.cancel()
		case root.Tool == "" || b.cancel != nil || b.tried && b.triedFor == root.Build:
		case allowed == always:
			s.runBuild(root, b)
		case allowed == "":
			s.askToBuild(root, b)
		}
	}
}

func (s *server) askToBuild(root disk.Root, b *build) {
	b.answer = ask
	yes := protocol.MessageAction{Title: diag.RunTool.With(string(root.Tool))}
	question := protocol.MessageParams{
		Type: protocol.Information, Message: withoutLinks(diag.AskToRunTool.With(string(root.Tool), root.Path)),
		Actions: []protocol.MessageAction{yes, {Title: diag.DoNotRunTool}},
	}
	s.background.Go(func() {
		var chosen protocol.MessageAction
		err := s.conn.Call(s.ctx, "window/showMessageRequest", question, &chosen)
		s.queue.push(func() {
			if b.answer = never; err == nil && chosen == yes {
				b.answer = always
			}
			s.considerBuilds()
		})
	})
}

// runBuild asks the tool in the background. What it says is kept on disk, where the next survey finds it.
func (s *server) runBuild(root disk.Root, b *build) {
	ctx, cancel := context.WithCancel(s.ctx)
	b.tried, b.triedFor, b.cancel = true, root.Build, cancel
	showsProgress := s.client.Window.WorkDoneProgress
	s.background.Go(func() {
		defer cancel()
		progress := protocol.ProgressParams{Token: "build " + root.Path}
		if showsProgress && s.conn.Call(ctx, "window/workDoneProgress/create", progress, nil) == nil {
			progress.Value = &protocol.Progress{Kind: "begin", Title: diag.AskingTool.With(string(root.Tool))}
			s.notify("$/progress", progress)
			progress.Value = &protocol.Progress{Kind: "end"}
			defer s.notify("$/progress", progress)
		}
		var err error
		if p := parallel.Guard(func() { _, err = project.Learn(ctx, root.Path) }); p != nil {
			err = errors.New(diag.ServerFault.With(string(root.Tool), p.Value))
		}
		wasStopped := ctx.Err() != nil
		s.queue.push(func() {
			if b.cancel, b.tried = nil, !wasStopped; err != nil && !wasStopped {
				s.tell(diag.GoesOnPlainly.With(err.Error()))
				s.projects.surveyor.GiveUp(root.Path)
			}
			s.surveyNow()
			s.considerBuilds()
		})
	})
}

package driver

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"elvisc/check"
	"elvisc/check/delegate"
	"elvisc/check/load"
	"elvisc/check/types"
	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/parallel"
	"elvisc/cmd/internal/processing"
	"elvisc/frontend/diag"
	"elvisc/frontend/lombok"
	"elvisc/frontend/name"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
	"elvisc/runtime/store"
)

// A lombokRun is Lombok's part in a compilation for which javac would run its processor.
type lombokRun struct {
	lombok.Options
	configs lombok.Configs
}

// findLombok returns nil if javac would not run Lombok.
func (s *Session) findLombok() *lombokRun {
	return s.lombokIn(processing.LombokJar(s.Options, s.JDK.Feature, s.paths.ClassPath, &s.opener))
}

// AssumeLombok is for what only reads sources, and may not have been told how processors are
// run: Lombok's annotations count as long as its jar is on the class path, and -proc:none is not given.
func (s *Session) AssumeLombok() {
	if s.lombok == nil {
		s.lombok = s.lombokIn(processing.LombokJar(&options.Options{Proc: s.Options.Proc}, 0, s.paths.ClassPath, &s.opener))
	}
}

func (s *Session) lombokIn(jar store.Store) *lombokRun {
	if jar == nil {
		return nil
	}
	var manifest []byte
	if file := jar.Find("META-INF", "MANIFEST.MF"); file != nil {
		manifest, _ = file.Read() // without it, the version is taken to be the newest
	}
	has := func(qualified string) bool {
		dot := strings.LastIndexByte(qualified, '.')
		return jar.Find(strings.ReplaceAll(qualified[:dot], ".", "/"), qualified[dot+1:]+".class") != nil
	}
	return &lombokRun{Options: lombok.Options{Version: lombok.VersionIn(string(manifest)), Release: s.Options.Source, Has: has}}
}

// lombokConfig returns the configuration for an input, or nil if Lombok has nothing to do in it.
func (s *Session) lombokConfig(in *input) *lombok.Config {
	if in.lombok = cmp.Or(in.lombok, s.lombok); in.lombok == nil {
		return nil
	}
	config := in.lombok.configs.In(filepath.Dir(s.absolute(in.origin.Path())))
	if !lombok.Concerns(in.file, config) {
		return nil
	}
	return config
}

// expand carries out Lombok's annotations in an input that has just been parsed in full.
func (in *input) expand(config *lombok.Config) {
	if in.canBeChecked() {
		in.expanded = &diag.List{File: in.file}
		in.expansion = lombok.Expand(in.Tree, &in.lombok.Options, config, in.expanded)
	}
}

// writtenTree returns the tree of a parsed input without what Lombok has done to it.
func (in *input) writtenTree() *syntax.File {
	switch {
	case in.expansion == nil:
		return in.Tree
	case in.written != nil:
	case in.isDraft && (in.syntax.Errors > 0 || in.caret != source.NoPos):
		in.written = parser.ParseDraft(in.file, in.lombok.Release, in.caret)
	default:
		in.written = parser.Parse(in.file, in.lombok.Release, &diag.List{File: in.file})
	}
	return in.written
}

// Derived returns the names that Lombok makes from those of the variables in d.
func (d *Draft) Derived() []lombok.Derived {
	if d.in.expansion == nil {
		return nil
	}
	return d.in.expansion.Derived
}

// lombokFaults returns what is wrong in Lombok's configuration.
func (s *Session) lombokFaults() []*diag.List {
	if s.lombok == nil {
		return nil
	}
	return s.lombok.configs.Diagnostics()
}

// lombokFindings returns those faults, and what is wrong with the annotations of the inputs.
func (s *Session) lombokFindings() []*diag.List {
	lists := s.lombokFaults()
	for _, in := range s.inputs {
		if in.expanded != nil {
			lists = append(lists, in.lombokFindings()...)
		}
	}
	return lists
}

func (in *input) lombokFindings() []*diag.List {
	return slices.DeleteFunc([]*diag.List{in.expanded, in.delegated}, func(l *diag.List) bool { return l == nil })
}

func (in *input) delegates() []*lombok.Delegate {
	if in.expansion == nil {
		return nil
	}
	return in.expansion.Delegates
}

// declare is declareOnce, but for @Delegate. Its methods depend on the members of other
// classes, so a program that has any is declared without them first.
func (s *Session) declare(config check.Config, earlier *load.Finder) (*round, error) {
	if err := s.parse(); err != nil {
		return &round{}, err
	}
	if !slices.ContainsFunc(s.inputs, func(in *input) bool { return in.delegates() != nil }) {
		return s.declareOnce(config, earlier)
	}
	for _, in := range s.inputs {
		for _, d := range in.delegates() {
			d.Forward(nil)
		}
		in.delegated = nil
	}
	r, err := s.declareOnce(check.Config{KeepTrees: config.KeepTrees}, earlier)
	if r.program == nil {
		return r, err
	}
	p := parallel.Guard(func() {
		for _, in := range s.inputs {
			r.forward(in)
		}
	})
	if p != nil {
		return &round{}, &internalError{panic: p}
	}
	if s.wantsMore(r) { // the round is void
		return r, nil
	}
	if earlier != nil {
		earlier = r.finder
	}
	return s.declareOnce(config, earlier)
}

// forward gives the classes of an input the methods of their delegates.
func (r *round) forward(in *input) {
	if in.delegates() == nil {
		return
	}
	in.delegated = &diag.List{File: in.file}
	dotted := strings.ReplaceAll(in.Tree.PackageFolder(), "/", ".")
	pkg := r.finder.DeclarePackage(r.homes[in.file].module, name.Of(dotted))
	classes := map[*types.Class]*delegate.Class{}
	for _, d := range in.delegates() {
		if class := pkg.Contents.Class(name.Of(d.Class)); class != nil {
			if classes[class] == nil {
				classes[class] = delegate.In(class)
			}
			d.Forward(classes[class].Methods(d, in.delegated))
		}
	}
}

package processing

import (
	"slices"
	"strings"
	"unicode"

	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/processing/probe"
	"elvisc/frontend/syntax"
)

// Needs says how much of the program javac must be given.
type Needs struct {
	AllRoots bool // every named file is a root
	Bodies   bool // the roots keep their code
	Comments bool // declarations keep their comments
	Analysis bool // javac checks that code, for those who listen
	// Listeners: there are processors among those.
	Listeners bool

	likelyClasses []string // of the processors, to load while javac starts
}

// Needs reads the processors' code, to learn what they can see.
func (f *Found) Needs(o *options.Options) Needs {
	var promising, others []string
	for _, p := range f.Processors {
		if p.Incremental {
			promising = append(promising, p.Name)
		} else {
			others = append(others, p.Name)
		}
	}
	ofOthers, classes := f.path.Reach(append(others, namedByOptions(o)...))
	ofAll, more := f.path.Reach(promising)
	if slices.ContainsFunc(f.Processors, func(p probe.Processor) bool { return p.Dynamic }) {
		ofOthers |= ofAll & probe.Trees // the host can make up for missing roots, but not for missing code
	}
	ofAll, classes = ofAll|ofOthers, append(classes, more...)
	if o.NoShortCuts || o.ProcessorModulePath != nil {
		classes = nil
	}
	const worthPreloading = 500
	listeners := ofAll&probe.Events != 0 && o.Proc != "only"
	analysis := f.Plugins || listeners
	everything := analysis || f.Opaque || o.NoShortCuts
	// With a subset the host creates the processors, and our compilation finds the errors of the other files.
	onlyJavacCan := o.ProcessorModulePath != nil || o.ClassNames != nil || o.Proc == "only" || o.Has("-XprintRounds") ||
		slices.ContainsFunc(f.Processors, func(p probe.Processor) bool { return !p.Sound })
	return Needs{
		AllRoots: everything || onlyJavacCan || ofOthers&(probe.Roots|probe.Trees) != 0,
		Bodies:   everything || ofAll&probe.Trees != 0,
		Comments: everything || onlyJavacCan || ofAll&(probe.Comments|probe.Trees) != 0,
		Analysis: analysis, Listeners: listeners,
		likelyClasses: classes[:min(len(classes), worthPreloading)],
	}
}

// namedByOptions returns the words in the values of -A that may name a class, such as an extension of a processor.
func namedByOptions(o *options.Options) (names []string) {
	separates := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("._$", r)
	}
	for _, g := range o.Given {
		if g.Name != "-A" {
			continue
		}
		_, value, _ := strings.Cut(g.Words[0], "=")
		for word := range strings.FieldsFuncSeq(value, separates) {
			if !slices.Contains(strings.Split(word, "."), "") {
				names = append(names, word)
			}
		}
	}
	return names
}

// IsChoosy reports whether javac would do nothing that shows unless the sources have
// an annotation that Calls looks for.
func (f *Found) IsChoosy(o *options.Options) bool {
	if f.Opaque || f.Plugins || o.NoShortCuts || o.Proc == "only" || o.ClassNames != nil ||
		o.Has("-XprintRounds") || o.Has("-XprintProcessorInfo") {
		return false
	}
	for _, g := range o.Given {
		key, _, _ := strings.Cut(strings.TrimPrefix(g.Words[0], "-A"), "=")
		if g.Name == "-A" && !slices.ContainsFunc(f.Processors, func(p probe.Processor) bool { return slices.Contains(p.Options, key) }) {
			return false // javac may warn of it
		}
	}
	return !slices.ContainsFunc(f.Processors, func(p probe.Processor) bool { return !p.Quiet || isUniversal(p) })
}

// isUniversal reports whether a processor may support "*".
func isUniversal(p probe.Processor) bool {
	return p.Types == nil || slices.ContainsFunc(p.Types, func(t string) bool { return withoutModule(t) == "*" })
}

func withoutModule(supported string) string { return supported[strings.IndexByte(supported, '/')+1:] }

// Supports reports whether a processor asks for an annotation by its name or its package's.
func (f *Found) Supports(annotation string) bool {
	for _, p := range f.Processors {
		for _, t := range p.Types {
			t = withoutModule(t)
			if prefix, wild := strings.CutSuffix(t, ".*"); t == annotation || wild && strings.HasPrefix(annotation, prefix+".") {
				return true
			}
		}
	}
	return false
}

// SeemsUsedBy reports whether a class of a file, or a member of it, has an annotation that is written like
// a supported one. That is known before any name is resolved, and is reason enough to start the JVM.
func (f *Found) SeemsUsedBy(tree *syntax.File) (seems bool) {
	syntax.InspectFile(tree, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.Annotation:
			written := syntax.Dotted(n.Type)
			seems = seems || f.Supports(written) || f.Supports(qualified(tree, written))
			return false
		case *syntax.ClassDecl, *syntax.MethodDecl, *syntax.VarDecl, *syntax.Var:
			return !seems
		}
		return false
	})
	return seems
}

// qualified returns a written name in full, if a single-type import says how.
func qualified(tree *syntax.File, written string) string {
	first, _, _ := strings.Cut(written, ".")
	for _, i := range tree.Imports {
		if last, ok := i.Name.(*syntax.Select); ok && !i.OnDemand && last.Name.String() == first {
			return syntax.Dotted(last.X) + "." + written
		}
	}
	return written
}

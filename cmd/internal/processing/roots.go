package processing

import (
	"path/filepath"
	"slices"
	"strings"

	"elvisc/check/types"
	"elvisc/cmd/internal/options"
	"elvisc/frontend/lombok"
	"elvisc/frontend/syntax"
)

// A Source is a file that javac may see.
type Source struct {
	Tree     *syntax.File
	Lombok   *lombok.Expansion // what Lombok has done to Tree, or nil
	Module   string
	Implicit bool // it was found on a path
	// Faulty: its declarations have an error, which a generated class may mend.
	Faulty bool
	// Classes are its top-level classes, and Package is theirs or the one that it annotates.
	Classes []*types.Class
	Package *types.Package
}

// A Census has, for each source, the qualified names of the annotations that are present
// in it (javax.lang.model.AnnotatedConstruct), inherited ones included.
type Census [][]string

// unresolved stands in a Census for annotations whose names are not known.
const unresolved = "?"

// TakeCensus finds the annotations of the named sources. As in javac, it looks into no code.
func TakeCensus(sources []Source) Census {
	census := make(Census, len(sources))
	for i, s := range sources {
		if s.Implicit {
			continue
		}
		var present presence
		for _, c := range s.Classes {
			present.addClass(c)
		}
		if s.Package != nil && s.Tree.Package != nil && len(s.Tree.Package.Annotations) > 0 {
			present.add(s.Package.Annotated())
		}
		for _, a := range present {
			census[i] = append(census[i], a.QualifiedName())
		}
		if hasAnnotationsWithoutSymbols(s.Tree) {
			census[i] = append(census[i], unresolved)
		}
	}
	return census
}

// A presence is a list of annotation interfaces, each once.
type presence []*types.Class

func (p *presence) add(annotated *types.Annotated) {
	for i := 0; annotated != nil && i < len(annotated.Annotations); i++ {
		p.addType(annotated.Annotations[i].Class)
	}
}

func (p *presence) addType(c *types.Class) {
	if c != nil && !slices.Contains(*p, c) {
		*p = append(*p, c)
	}
}

func (p *presence) addClass(c *types.Class) {
	p.add(c.Annotated())
	for _, ancestor := range c.Ancestors() { // JLS 9.6.4.3
		if annotated := ancestor.Class.Annotated(); annotated != nil && !ancestor.Class.Is(types.Interface) {
			for _, a := range annotated.Annotations {
				if a.Class.Annotated().Find("java/lang/annotation/Inherited") != nil {
					p.addType(a.Class)
				}
			}
		}
	}
	members := c.Members()
	for _, component := range members.Components {
		p.add(component.Annotated())
	}
	for _, field := range members.Fields {
		p.add(field.Annotated())
	}
	for _, method := range members.Methods {
		p.add(method.Annotated())
		for _, param := range method.Params() {
			p.add(param.Annotated)
		}
	}
	for _, member := range members.Classes {
		if member.Class.Header().Outer == c {
			p.addClass(member.Class)
		}
	}
}

// hasAnnotationsWithoutSymbols reports whether a module or a type parameter is annotated.
func hasAnnotationsWithoutSymbols(tree *syntax.File) (has bool) {
	syntax.InspectFile(tree, func(n syntax.Node) bool {
		switch n := n.(type) {
		case *syntax.TypeParam:
			has = has || len(n.Annotations) > 0
		case *syntax.ModuleDecl:
			has = has || len(n.Annotations) > 0
		case *syntax.ClassDecl, *syntax.MethodDecl:
			return !has
		}
		return false
	})
	return has
}

// Calls reports whether a source may have an annotation that a processor asks for, or that javac warns of if none does.
func (f *Found) Calls(o *options.Options, census Census) bool {
	neverClaimed := []string{"java.lang.Override", "java.lang.Deprecated", "java.lang.SuppressWarnings", "java.lang.SafeVarargs"}
	counts := func(annotation string) bool {
		return f.mayAskFor(annotation) || o.Lints["processing"] && !slices.Contains(neverClaimed, annotation)
	}
	return slices.ContainsFunc(census, func(present []string) bool { return slices.ContainsFunc(present, counts) })
}

func (f *Found) mayAskFor(annotation string) bool {
	return annotation == unresolved || f.Supports(annotation)
}

// chooseRoots returns, for each source, whether javac must have it as a root. javac must come upon
// the same errors and call the same processors as with all of them; the host makes up for the rest.
// It returns nil if all must be roots.
func (f *Found) chooseRoots(o *options.Options, sources []Source, census Census) []bool {
	if slices.ContainsFunc(sources, isAnnotatedModule) { // a module has only those packages that javac has come upon
		return nil
	}
	// Which annotations stay unclaimed may matter. Those of java.lang are everywhere, so one file stands for each.
	choosy := f.IsChoosy(o) && !o.Lints["processing"]
	roots, met := make([]bool, len(sources)), map[string]bool{}
	first := slices.IndexFunc(sources, func(s Source) bool { return !s.Implicit })
	for i, s := range sources {
		roots[i] = !s.Implicit && (s.Faulty || !canBeFoundByName(s.Tree))
		for _, annotation := range census[i] {
			isCommon := strings.HasPrefix(annotation, "java.")
			roots[i] = roots[i] || f.mayAskFor(annotation) || !choosy && (!isCommon || !met[annotation])
			met[annotation] = true
		}
	}
	if first >= 0 && !slices.Contains(roots, true) {
		roots[first] = true
	}
	return roots
}

func isAnnotatedModule(s Source) bool {
	return !s.Implicit && s.Tree.Module != nil && len(s.Tree.Module.Annotations) > 0
}

// canBeFoundByName reports whether a file is an ordinary one: it has the class that it is named for, and no other that is public.
func canBeFoundByName(tree *syntax.File) (can bool) {
	for _, c := range tree.Classes {
		isNamesake := c.Name.String()+".java" == filepath.Base(tree.Source.Path)
		if c.Kind == syntax.ImplicitClass || !isNamesake && c.Flags&syntax.Public != 0 {
			return false
		}
		can = can || isNamesake
	}
	return can
}

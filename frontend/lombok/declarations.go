package lombok

import (
	"slices"
	"strings"

	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// Declarations returns the edits that give the text of a file the declarations of its expanded tree, as
// annotation processors must see them. Generated methods get empty bodies, and written code stays as
// it is. The tree that is given is that of the same text, fresh from the parser.
func (e *Expansion) Declarations(written *syntax.File) []diag.Edit {
	w := declarer{expander: e.expander}
	for i, d := range written.Classes {
		w.class(d, e.tree.Classes[i])
	}
	return w.edits
}

type declarer struct {
	*expander
	edits []diag.Edit
}

func (w *declarer) replace(start, end source.Pos, text string) {
	if start != end || text != "" {
		w.edits = append(w.edits, diag.Edit{Start: start, End: end, Text: text})
	}
}

func (w *declarer) class(written, expanded *syntax.ClassDecl) {
	if written.Kind != syntax.ImplicitClass {
		w.modifiers(written.Start, &written.Modifiers, &expanded.Modifiers)
	}
	for i, v := range written.Components {
		w.modifiers(v.Start, &v.Modifiers, &expanded.Components[i].Modifiers)
	}
	rest := written.Members
	for _, member := range expanded.Members {
		if w.isGenerated(member) {
			continue
		}
		switch m := member.(type) {
		case *syntax.ClassDecl:
			w.class(rest[0].(*syntax.ClassDecl), m)
		case *syntax.MethodDecl:
			w.modifiers(m.Start, &rest[0].(*syntax.MethodDecl).Modifiers, &m.Modifiers)
			for i, p := range rest[0].(*syntax.MethodDecl).Params {
				w.modifiers(p.Start, &p.Modifiers, &m.Params[i].Modifiers)
			}
		case *syntax.VarDecl:
			w.fields(rest[0].(*syntax.VarDecl), m)
		}
		rest = rest[1:]
	}
	constants, others := w.generatedIn(expanded)
	if constants != "" {
		at := written.End - 1
		if len(written.Members) > 0 {
			at = written.Members[0].Where().Start
		}
		if !slices.ContainsFunc(written.Members, isConstant) { // there is a semicolon, if there is anything
			at = written.At + source.Pos(slices.Index(w.tree.Source.Text[written.At:], '{')) + 1
		}
		w.replace(at, at, constants)
	}
	if at := written.End - 1; written.Kind == syntax.ImplicitClass {
		w.replace(written.End, written.End, others)
	} else {
		w.replace(at, at, when(written.Kind == syntax.EnumClass && others != "", "; ")+others)
	}
}

func isConstant(m syntax.Member) bool {
	_, ok := m.(*syntax.EnumConstant)
	return ok
}

func (w *declarer) fields(written, expanded *syntax.VarDecl) {
	first := written.Vars[0]
	w.modifiers(written.Start, &first.Modifiers, &expanded.Vars[0].Modifiers)
	for i, v := range written.Vars {
		if v.Init != nil && (expanded.Vars[i].Init == nil || expanded.Vars[i].Init.Where().End != v.Init.Where().End) {
			w.replace(v.Init.Where().Start, v.Init.Where().End, "_$()") // it has moved, so the field is no constant
		}
	}
	if was, is := first.Type.Where(), expanded.Vars[0].Type; *is.Where() != *was && was.End <= first.At {
		w.replace(was.Start, was.End, w.spell(is))
	}
}

// modifiers adds the keywords and annotations that a declaration has gained, and rewrites those annotations that have changed.
func (w *declarer) modifiers(start source.Pos, written, expanded *syntax.Modifiers) {
	gained := expanded.Flags &^ written.Flags
	w.replace(start, start, w.annotated[expanded]+when(gained&syntax.Public != 0, "public ")+when(gained&syntax.Protected != 0, "protected ")+
		when(gained&syntax.Private != 0, "private ")+when(gained&syntax.Static != 0, "static ")+when(gained&syntax.Final != 0, "final "))
	for i, was := range written.Annotations {
		if is := expanded.Annotations[i]; len(is.Args) != len(was.Args) || *is.Type.Where() != *was.Type.Where() {
			args := each(is.Args, func(arg syntax.AnnotationArg) string { return arg.Name.String() + " = " + w.written(arg.Value) })
			w.replace(was.Start, was.End, "@"+syntax.Dotted(is.Type)+"("+commas(args)+")")
		}
	}
}

// generatedIn returns the text of the generated enum constants of a class, and that of its other generated members.
func (w *declarer) generatedIn(d *syntax.ClassDecl) (constants, others string) {
	for _, member := range d.Members {
		text, ok := w.generated[member]
		if !ok || strings.Contains(text, keywordMark) { // no source can name such a member
			continue
		}
		switch m := member.(type) {
		case *syntax.EnumConstant:
			constants += text + ", "
		case *syntax.ClassDecl:
			if m.Flags&syntax.Private == 0 {
				text = strings.Replace(text, "private static ", "static ", 1) // for Jackson's sake
			}
			first, then := w.generatedIn(m)
			others += w.annotated[&m.Modifiers] + strings.TrimSuffix(text, "}") + first + when(m.Kind == syntax.EnumClass, "; ") + then + "} "
		default:
			others += text + " "
		}
	}
	return constants, others
}

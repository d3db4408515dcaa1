package lombok

import (
	"slices"

	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A Derived is a name that comes from that of a field, a record component, or a parameter under @Builder.
type Derived struct {
	From source.Pos // the name in that variable's declaration
	// Name and Pos are those of a generated method, field or enum constant.
	Name string
	Pos  source.Pos
	// Literal is instead the place of a string that names the variable, as in @ToString(of = "size").
	Literal *syntax.Span
	// NameFor returns the name that it would be if the variable had another, or "" if there would be none.
	NameFor func(variable string) string
}

func unchanged(name string) string { return name }

// derive notes that a member at the site is named after a variable.
func (s site) derive(from *field, nameFor func(string) string) {
	s.result.Derived = append(s.result.Derived, Derived{From: from.v.At, Name: nameFor(from.name), Pos: s.pos, NameFor: nameFor})
}

// deriveLiterals notes the strings in some annotations that name fields of the class.
func (c *class) deriveLiterals(ns notes) {
	for _, a := range ns {
		var parameters []string
		switch a.name {
		case toStringName, equalsName:
			parameters = []string{"of", "exclude"}
		case equalsName + include:
			parameters = []string{"replaces"}
		case obtainViaName:
			parameters = []string{"field"}
		case synchronizedName, lockedName, readLockedName, writeLockedName:
			parameters = []string{"value"}
		}
		for _, parameter := range parameters {
			for _, value := range elements(a.argument(parameter)) {
				literal, ok := value.(*syntax.Literal)
				if i := slices.IndexFunc(c.fields, func(f *field) bool { return ok && f.name == literal.Text }); i >= 0 {
					c.result.Derived = append(c.result.Derived, Derived{From: c.fields[i].v.At, Literal: &literal.Span, NameFor: unchanged})
				}
			}
		}
	}
}

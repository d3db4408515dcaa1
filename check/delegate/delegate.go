// Package delegate finds the methods that Lombok's @Delegate stands for. A class whose
// members are declared goes in; signatures come out, as Java text for frontend/lombok.
package delegate

import (
	"slices"
	"strconv"
	"strings"

	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/lombok"
	"elvisc/frontend/name"
	"elvisc/frontend/parser"
)

// A member is a method, with its signature in the type that it was found in.
type member struct {
	*types.Method
	sig *types.Signature
}

func (m member) sameAs(other member) bool {
	return m.Name == other.Name && slices.EqualFunc(m.sig.Params, other.sig.Params, types.SameErasure)
}

// A Class is one that has delegates.
type Class struct {
	symbol  *types.Class
	members []member // its own, and those that it passes on so far
}

// In returns the Class for one that was declared without any forwarded method.
func In(class *types.Class) *Class {
	c := &Class{symbol: class}
	for _, m := range class.Members().Methods {
		c.members = append(c.members, member{m, m.Signature()})
	}
	return c
}

// Methods returns those that c passes on to the next of its delegates: the public instance methods of the
// delegate's type, or of the listed types, less those of Object, of the excluded types and of c itself.
func (c *Class) Methods(d *lombok.Delegate, diags *diag.List) []lombok.Signature {
	typ, annotated := declaration(c.symbol, d)
	a := annotationIn(annotated)
	if a == nil {
		return nil // declaring has an error for that
	}
	offered := a.Classes(name.Of("types"))
	if len(offered) == 0 {
		offered = []types.Type{typ}
	}
	var excluded []member
	for _, t := range a.Classes(name.Of("excludes")) {
		excluded = append(excluded, methodsOf(t, d, diags)...)
	}
	var list []lombok.Signature
	for _, t := range offered {
		for _, m := range methodsOf(t, d, diags) {
			if !slices.ContainsFunc(c.members, m.sameAs) && !slices.ContainsFunc(excluded, m.sameAs) && !isOfObject(m) {
				c.members, list = append(c.members, m), append(list, signature(m))
			}
		}
	}
	return list
}

// declaration returns the type and the annotations of a delegate.
func declaration(class *types.Class, d *lombok.Delegate) (typ types.Type, annotated *types.Annotated) {
	withoutParameters := func(method string) *types.Method {
		for _, m := range class.Members().MethodsNamed(name.Of(method)) {
			if m.Arity == 0 {
				return m
			}
		}
		return nil
	}
	if m := withoutParameters(d.Annotated); d.OnMethod && m != nil {
		return m.Signature().Result, m.Annotated()
	}
	f := class.Members().Field(name.Of(d.Annotated))
	if f == nil {
		return nil, nil
	}
	if getter := withoutParameters(d.LazyGetter); getter != nil {
		return getter.Signature().Result, f.Annotated()
	}
	return f.Type, f.Annotated()
}

func annotationIn(annotated *types.Annotated) *types.Annotation {
	if annotated == nil {
		return nil
	}
	if a := annotated.Find("lombok/experimental/Delegate"); a != nil {
		return a
	}
	return annotated.Find("lombok/Delegate")
}

// methodsOf returns the public instance methods of a type and then of its supertypes, overridden ones too.
func methodsOf(t types.Type, d *lombok.Delegate, diags *diag.List) []member {
	site, ok := t.(*types.ClassType)
	if !ok {
		if !types.IsInvalid(t) {
			diags.Report(diag.LombokMisuse, d.Pos, diag.LombokDelegateType.With(t.String()))
		}
		return nil
	}
	var list []member
	var seen []*types.Class
	var visit func(*types.Class)
	visit = func(class *types.Class) {
		header := class.Header()
		if header.Super == nil || slices.Contains(seen, class) {
			return
		}
		if seen = append(seen, class); delegates(class) {
			diags.Report(diag.LombokMisuse, d.Pos, diag.LombokDelegateChain.With(class.String()))
		}
		for _, m := range class.Members().Methods {
			if m.Flags.Has(types.Public) && !m.Flags.Has(types.Static) && !m.IsConstructor() {
				list = append(list, member{m, types.MethodType(site, m)})
			}
		}
		visit(header.Super.Class)
		for _, super := range header.Interfaces {
			visit(super.Class)
		}
	}
	visit(site.Class)
	return list
}

// delegates reports whether a class from source has a delegate of its own.
func delegates(class *types.Class) bool {
	members := class.Members()
	return class.FromSource() && (slices.ContainsFunc(members.Fields, func(f *types.Field) bool { return annotationIn(f.Annotated()) != nil }) ||
		slices.ContainsFunc(members.Methods, func(m *types.Method) bool { return annotationIn(m.Annotated()) != nil }))
}

// isOfObject reports whether a method overrides one of Object's.
func isOfObject(m member) bool {
	switch m.Name.String() {
	case "equals":
		return len(m.sig.Params) == 1 && spell(types.Erase(m.sig.Params[0])) == "java.lang.Object"
	case "hashCode", "toString", "clone", "finalize":
		return len(m.sig.Params) == 0
	}
	return false
}

func signature(m member) lombok.Signature {
	s := lombok.Signature{Name: m.Name.String(), Result: spell(m.sig.Result), Throws: spellAll(m.sig.Throws), Deprecated: m.Flags.Has(types.Deprecated)}
	for _, v := range m.sig.TypeParams {
		s.TypeArguments = append(s.TypeArguments, v.Name.String())
		s.TypeParams = append(s.TypeParams, v.Name.String()+" extends "+strings.Join(spellAll(types.Parts(v.Bound)), " & "))
	}
	for i, p := range m.Params() {
		typ, name := spell(m.sig.Params[i]), p.Name.String()
		if m.Flags.Has(types.Varargs) && i == len(m.sig.Params)-1 {
			typ = strings.TrimSuffix(typ, "[]") + "..."
		}
		if !parser.IsIdentifier(name) { // a class file may have any
			name = "arg" + strconv.Itoa(i)
		}
		s.Params, s.Arguments = append(s.Params, "final "+typ+" "+name), append(s.Arguments, name)
	}
	return s
}

// spell returns a type as Java, with qualified names. A wildcard that stands alone is given by its bound.
func spell(t types.Type) string {
	switch t := t.(type) {
	case *types.Array:
		return spell(t.Elem) + "[]"
	case *types.Wildcard:
		if t.Bound == nil || t.IsSuper {
			return "java.lang.Object"
		}
		return spell(t.Bound)
	case *types.ClassType:
		text := t.Class.QualifiedName()
		if t.Outer != nil {
			text = spell(t.Outer) + "." + t.Class.Header().Name.String()
		}
		if len(t.Args) == 0 {
			return text
		}
		args := make([]string, len(t.Args))
		for i, arg := range t.Args {
			args[i] = spellArgument(arg)
		}
		return text + "<" + strings.Join(args, ", ") + ">"
	}
	if types.IsInvalid(t) {
		return "java.lang.Object" // declaring has an error for that
	}
	return t.String()
}

func spellArgument(t types.Type) string {
	switch w, ok := t.(*types.Wildcard); {
	case !ok:
		return spell(t)
	case w.Bound == nil:
		return "?"
	case w.IsSuper:
		return "? super " + spell(w.Bound)
	default:
		return "? extends " + spell(w.Bound)
	}
}

func spellAll(list []types.Type) []string {
	texts := make([]string, len(list))
	for i, t := range list {
		texts[i] = spell(t)
	}
	return texts
}

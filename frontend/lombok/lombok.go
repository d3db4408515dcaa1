// Package lombok carries out Lombok's annotations. A file's syntax tree goes in, straight from
// the parser, and is changed into the tree that javac has after Lombok's processor has run.
// It needs no other file and no types: like Lombok, it goes by the file's imports.
//
// Each member is written as Java text, parsed, and given the position of the annotation that
// asks for it. Three things wait for types: @Delegate (Expansion.Forward), @ExtensionMethod
// (syntax.ClassDecl.Extensions), and val before Java 10 (syntax.VarType.Denotable).
//
// The behaviour is that of Lombok's manual and of the classes that Lombok makes; docs/lombok.md has the limits.
package lombok

import (
	"bytes"
	"slices"

	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// Options is what stays the same for all files of a compilation.
type Options struct {
	Version Version
	Release int // of the sources
	// Has reports whether Lombok's jar has a top-level class with a qualified name.
	Has func(qualified string) bool
}

// An Expansion is what Expand has done to a file.
type Expansion struct {
	Derived   []Derived
	Delegates []*Delegate

	*expander
}

// An expander holds what the classes of one file share.
type expander struct {
	*Options
	config  *Config
	tree    *syntax.File
	diags   *diag.List
	imports imports
	result  *Expansion

	hiding    []string // the simple names of the file's own types that are in scope
	resolved  map[*syntax.Annotation]*annotation
	generated map[syntax.Node]string       // the members that are not written, as Java without any code
	annotated map[*syntax.Modifiers]string // the annotations that declarations have gained
}

// Concerns reports whether Expand may have something to do in a file. It need not be parsed for that.
func Concerns(file *source.File, config *Config) bool {
	mayNameLombok := bytes.Contains(file.Text, []byte("lombok")) || bytes.Contains(file.Text, []byte(`u006`))
	return mayNameLombok || config.is(keyDefaultFinal) || config.is(keyDefaultPrivate)
}

// Expand changes a tree that has all its bodies, and that nothing else uses yet.
func Expand(tree *syntax.File, o *Options, config *Config, diags *diag.List) *Expansion {
	x := &expander{
		Options: o, config: config, tree: tree, diags: diags, imports: importsOf(tree),
		resolved: map[*syntax.Annotation]*annotation{}, generated: map[syntax.Node]string{}, annotated: map[*syntax.Modifiers]string{},
	}
	x.result = &Expansion{expander: x}
	reported := len(diags.Items)
	for _, d := range tree.Classes {
		x.hiding = append(x.hiding, d.Name.String())
	}
	x.refuseVar()
	if tree.Package != nil {
		x.annotations(tree.Package.Annotations)
	}
	for _, d := range tree.Classes {
		x.expand(d, nil, false)
		d.ExpandedFrom = o.Release
	}
	slices.SortStableFunc(diags.Items[reported:], func(a, b *diag.Diagnostic) int { return int(a.Pos - b.Pos) })
	return x.result
}

func (x *expander) isGenerated(m syntax.Node) bool {
	_, ok := x.generated[m]
	return ok
}

// expand carries out the annotations in a class and in all that it holds. The
// order of the steps decides that of the members, and which annotation gives way to which.
func (x *expander) expand(d *syntax.ClassDecl, outer *class, local bool) {
	c := &class{expander: x, decl: d, outer: outer, local: local}
	defer x.restoreScope(len(x.hiding))
	var nested []*syntax.ClassDecl
	for _, m := range d.Members {
		if member, ok := m.(*syntax.ClassDecl); ok {
			nested, x.hiding = append(nested, member), append(x.hiding, member.Name.String())
		}
	}
	c.notes = x.annotations(d.Annotations) // to Lombok, though not to Java, the members hide these too
	c.collectMembers()
	c.expandCode()

	c.applyModifiers()
	c.addBuilders()
	c.jacksonize()
	if a := c.notes.find(valueName); a != nil {
		c.at(a).value(a)
	}
	for _, a := range c.notes {
		c.at(a).onClass(a)
	}
	c.deriveLiterals(c.notes)
	for _, f := range c.fields {
		c.deriveLiterals(f.notes)
		for _, a := range f.notes {
			c.at(a).onField(f, a)
		}
	}
	c.guardComponents()
	for _, m := range c.methods {
		c.deriveLiterals(m.notes)
		c.wrapBody(m)
	}
	c.collectDelegates()

	for _, member := range nested {
		x.expand(member, c, false)
	}
}

func (x *expander) restoreScope(length int) { x.hiding = x.hiding[:length] }

// onClass carries out one of the annotations on a class that take their turn as they are written.
func (s site) onClass(a *annotation) {
	switch a.name {
	case dataName:
		s.data(a)
	case getterName, setterName, withName, withByName:
		s.accessorsOfClass(a)
	case toStringName:
		s.toString(a)
	case equalsName:
		s.equalsAndHashCode(a)
	case noArgsName, requiredArgsName, allArgsName:
		s.annotatedConstructor(a)
	case fieldNamesName:
		s.fieldNameConstants(a)
	case standardExceptionName:
		s.standardException(a)
	case extensionMethodName:
		s.decl.Extensions = &syntax.Extensions{SuppressBase: a.boolean("suppressBaseMethods", true)}
	case helperName:
		if !s.local {
			s.misplaced(a, diag.LombokOnLocalClasses)
		}
	default:
		if a.kind != nil && a.kind.logger != nil {
			s.logger(a)
		}
	}
}

// onField is onClass for a field.
func (s site) onField(f *field, a *annotation) {
	switch a.name {
	case getterName, setterName, withName, withByName:
		s.accessor(f, a, true)
	case nonNullName:
		if isPrimitive(f.typ) {
			s.warn(diag.LombokPrimitive)
		}
	}
}

// data carries out @Data, each part of which gives way to its own annotation and to what is written.
func (s site) data(a *annotation) {
	if !s.requireKind(a, diag.LombokOnClasses, syntax.PlainClass) {
		return
	}
	s.impliedConstructor(a, s.requiredFields())
	s.impliedAccessors(getterName)
	s.impliedAccessors(setterName)
	s.impliedObjectMethods()
}

// value carries out @Value, but for its modifiers.
func (s site) value(a *annotation) {
	if !s.requireKind(a, diag.LombokOnClasses, syntax.PlainClass) {
		return
	}
	s.impliedConstructor(a, s.settableFields())
	s.impliedAccessors(getterName)
	s.impliedObjectMethods()
}

func (s site) impliedObjectMethods() {
	if !s.notes.has(equalsName) {
		s.equalsAndHashCode(implied(equalsName))
	}
	if !s.notes.has(toStringName) {
		s.toString(implied(toStringName))
	}
}

// report adds a diagnostic whose whole text is given, unless the same is there already.
func (x *expander) report(code *diag.Code, pos source.Pos, text string) {
	isSame := func(d *diag.Diagnostic) bool { return d.Pos == pos && d.Message == text }
	if !slices.ContainsFunc(x.diags.Items, isSame) {
		x.diags.Report(code, pos, text)
	}
}

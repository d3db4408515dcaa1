// Package nullness is -Xlint:nullness: it finds where a null can arrive that the code does not allow
// for, by JSpecify's annotations. It takes a checked tree without errors, changes nothing in it,
// and adds warnings to a list.
//
// One walk gives each expression its augmented type (package augment), from the declarations (package
// declared) and from what the flow so far has shown of variables and other paths.
//
//	flow          state, paths, conditions, statements, loops, try, switch
//	expressions   expressions, variables, nullsafe, calls, contracts, jdk, functions, sinks
//	declarations  classes, fields, overrides, written
//	warnings      report, origins, text, fixes, suppress
package nullness

import (
	"cmp"
	"slices"

	"elvisc/check/nullness/augment"
	"elvisc/check/nullness/declared"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/classfile/slab"
	"elvisc/frontend/diag"
	"elvisc/frontend/lang"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A Checker checks one unit after another, and keeps what it has read of their
// declarations. It belongs to one goroutine, and to symbols that do not change.
type Checker struct {
	u       *types.Universe
	read    *declared.Reader
	options Options
	locals  []local // of the current unit, by Local.ID

	// These are used again for each unit.
	inferred   augment.Arena
	sites      slab.Slab[substitution]
	bodies     slab.Slab[body]
	classWalks slab.Slab[classWalk]
	delayed    slab.Slab[delayedCheck]
}

// Options say what a Checker reports.
type Options struct {
	NullOps    lang.NullOps // the operators that a fix may use
	MarkedOnly bool         // code that is not null-marked is passed over
}

// NewChecker returns a Checker for the classes of u.
func NewChecker(u *types.Universe, options Options) *Checker {
	return &Checker{u: u, read: declared.NewReader(), options: options}
}

// A Header is what a file has before its classes. A fix may add an import to it.
type Header struct {
	Package *syntax.PackageDecl
	Imports []*syntax.Import
}

// Check reports the warnings of a unit, after those of package lint.
func (c *Checker) Check(unit *typed.Unit, header Header, diags *diag.List) {
	c.locals = append(c.locals[:0], make([]local, unit.Locals)...)
	c.inferred.Reset()
	c.sites.Reset()
	c.bodies.Reset()
	c.classWalks.Reset()
	c.delayed.Reset()
	w := &walker{
		Checker: c, unit: unit, header: header, found: diag.List{File: diags.File},
		suppressions: relevant(diags.Suppressions),
	}
	switch {
	case unit.Package != nil && !c.options.MarkedOnly:
		w.checkMarking(&unit.Package.Annotated)
	case unit.Class != nil:
		w.class(unit.Class, reachable)
		w.reportLocalAnnotations()
	}
	slices.SortStableFunc(w.found.Items, func(a, b *diag.Diagnostic) int { return cmp.Compare(a.Pos, b.Pos) })
	w.deliver(diags)
}

// A walker is the state of the check of one unit.
type walker struct {
	*Checker
	unit         *typed.Unit
	header       Header
	found        diag.List
	suppressions []diag.Suppression

	state state // what is known at the point that the walk has reached
	body  *body
	paths pathTable
	loops loopTable

	guards    map[*typed.Guarded]guard
	sieves    map[*typed.Call]*sieve
	annotated map[*types.Local]*localAnnotation
	written   indexes
	chains    map[source.Pos]bool // the null-safe operators whose results have been reported
}

// A body is that of the method, initialiser or lambda that is being walked.
type body struct {
	class  *types.Class
	scope  declared.Scope
	result sink
	// sets is there if the body has to set fields: it is a constructor or an initialiser.
	sets *initialization

	jumps   []jump
	results []*switchResults
	tries   tryLog
}

// A value is what an expression yields.
type value struct {
	t *augment.Type
	// from is the expression that a null would come from.
	from typed.Expr
}

func (v value) withoutNull() value { return value{v.t.WithoutNull(), v.from} }

// either returns the value of an expression that yields a or b. Either may be the zero value, for no value at all.
func either(a, b value) value {
	switch {
	case a.t == nil:
		return b
	case b.t == nil:
		return a
	case b.doubt() > a.doubt():
		return value{augment.Join(a.t, b.t), b.from}
	}
	return value{augment.Join(a.t, b.t), a.from}
}

// Doubts rank the reasons for which a value may be null.
const (
	notNull    = iota
	parametric // its type is a variable that may stand for a nullable type
	documented // the JDK's Javadoc says so
	literal    // it is written null
	annotated  // an annotation or a null-safe operator says so
)

func (v value) doubt() int {
	switch _, isLiteral := v.from.(*typed.Null); {
	case !v.t.MayBeNull():
		return notNull
	case v.t.Op == augment.Documented:
		return documented
	case v.t.Op != augment.Nullable:
		return parametric
	case isLiteral:
		return literal
	}
	return annotated
}

// caret returns the place for a warning about e.
func caret(e typed.Expr) source.Pos {
	if call, ok := e.(*typed.Call); ok {
		return call.NamePos
	}
	return e.Info().Pos
}

package body

import (
	"elvisc/check/annotate"
	"elvisc/check/constant"
	"elvisc/check/declare"
	"elvisc/check/flow"
	"elvisc/check/infer"
	"elvisc/check/lint"
	"elvisc/check/notes"
	"elvisc/check/nullness"
	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// Options say what a Checker's caller wants beyond the verdict.
type Options struct {
	ParameterNames bool // the class files will have them
	// KeepUnits: a checked tree outlasts the next job.
	KeepUnits bool
	// SkipsNullness: -Xlint:nullness is not carried out.
	SkipsNullness bool
	// Record, if set, is given the checked form of each expression, once its top-level class is checked.
	Record func(*source.File, syntax.Expr, typed.Expr)
}

// A Checker checks one job after another, at the place of its Resolver. It belongs to one goroutine.
type Checker struct{ c checker }

// checker holds the rules, none of which is for other packages to call.
type checker struct {
	*scope.Resolver
	decls    Declarations
	options  *Options
	solver   *infer.Solver
	arena    arena
	bodies   parser.BodyParser
	wantsRaw bool              // raw types are warned of
	nullness *nullness.Checker // nil unless its warnings are wanted
	control  control
	jobState
}

// Declarations is all that bodies need of the rules for declarations.
type Declarations interface {
	// EnterLocal does for a local or anonymous class what Team.Declare does for the others (JLS 14.3, 15.9.5).
	EnterLocal(*scope.Class)
	// FieldConstant returns the value of a constant variable, or the zero Value.
	FieldConstant(*types.Field) constant.Value

	// The annotations in code are resolved like those of declarations, and those of
	// declarations once more, so that their errors stand in order among those of the bodies.

	Placer() *annotate.Placer
	AnnotationFlags([]*syntax.Annotation) types.Flags
	AnnotateClass(*scope.Class) types.Annotated
	CheckMethodAnnotations(*types.Method, *syntax.MethodDecl)
}

// jobState is what a checker forgets after each job.
type jobState struct {
	localCount   int32
	unnumbered   []*scope.Class // local classes, in the order that numbers them
	patternCount int            // how many pattern variables were declared
	sum          constant.Sum
	spare        *invocation // one that may be used again
	recorded     []recordedExpr
	hasOperators bool // the job has a null-safe operator
}

type recordedExpr struct {
	written syntax.Expr
	checked typed.Expr
}

// NewChecker returns a Checker, and the Declarer that stands at the same place.
func NewChecker(p *scope.Program, options *Options) (*Checker, *declare.Declarer) {
	outer := &Checker{}
	c := &outer.c
	declarer := declare.NewDeclarer(p, c)
	c.Resolver, c.decls, c.options = declarer.Resolver, declarer, options
	c.solver, c.wantsRaw = infer.NewSolver(c.U), p.Lints.Wants(diag.RawType)
	if p.Lints.Wants(diag.NullDereference) && !options.SkipsNullness {
		c.nullness = nullness.NewChecker(p.Universe, nullness.Options{NullOps: p.Level.NullOps, MarkedOnly: p.Lints.HasMarkedNullness()})
	}
	return outer, declarer
}

// Check checks a top-level class of f or, if class is nil, its module or package declaration.
// It then analyses the flow, and looks for what lint warns of.
func (outer *Checker) Check(f *scope.File, class *scope.Class, diags *diag.List) *typed.Unit {
	c := &outer.c
	c.begin(f, diags)
	unit, pos := &typed.Unit{File: f.Diags.File}, source.Pos(0)
	switch {
	case class != nil:
		unit.Class, pos = c.classBody(class), class.Decl.At
		c.nameLocalClasses()
	case f.ModuleDecl != nil:
		unit.Module = c.moduleDecl(f.ModuleDecl)
	default:
		unit.Package = c.packageInfo(f)
	}
	unit.Locals = int(c.localCount)
	if f.Damaged == nil { // flow analysis would judge statements that are not finished
		c.analyze(f, unit, pos)
	}
	f.DropInDamage(diags)
	for _, r := range c.recorded {
		c.options.Record(unit.File, r.written, r.checked)
	}
	c.jobState = jobState{}
	c.Begin(nil, diags) // so that it holds no syntax
	return unit
}

// Pos returns where the checker last was, for the report of a fault.
func (outer *Checker) Pos() source.Pos { return outer.c.LastPos }

// begin starts a job.
func (c *checker) begin(f *scope.File, diags *diag.List) {
	c.jobState, c.control = jobState{}, control{}
	c.Begin(f, diags)
	if c.options.KeepUnits {
		c.arena = arena{} // the last unit lasts as long as the caller keeps it, and no longer
		c.bodies = parser.BodyParser{}
		c.KeepBindings()
	} else if c.options.Record == nil {
		c.arena.reset()
		c.bodies.Reset()
		c.ReuseBindings()
	}
}

// analyze runs the passes over the checked tree of the declaration at pos.
func (c *checker) analyze(f *scope.File, unit *typed.Unit, pos source.Pos) {
	diags := c.Diags
	if c.ReportNeed(pos); c.SawError && diags.Errors == 0 && !c.Program.Failed {
		// Only a damaged class file can spoil a type without an error in a source file.
		c.Report(diag.CannotAccess, pos, diag.SomeNeededClass)
	}
	if c.SawError || diags.Errors > 0 || f.Diags.Errors > 0 {
		flow.AnalyzeBroken(c.Program.Universe, unit, diags)
		return
	}
	flow.Analyze(c.Program.Universe, unit, diags)
	if unit.Class != nil && diags.Errors == 0 {
		unit.HasOperators = c.hasOperators
		lint.Check(c.Program.Universe, unit, c.Program.Lints, diags)
	}
	if c.nullness != nil && diags.Errors == 0 {
		c.nullness.Check(unit, nullness.Header{Package: f.PackageDecl, Imports: f.Written}, diags)
	}
}

// Assigned makes a checker the Bodies of its Declarer.
func (c *checker) Assigned(e syntax.Expr, to types.Type) typed.Expr {
	around := c.control
	c.control = control{}
	x := c.exprTo(e, to)
	c.control = around
	return x
}

// Lookup returns the variable and the class or type variable that a simple name would mean at
// a place (JLS 6.5.6.1, 6.5.5.1). Either is nil where there is none, or where naming it is an error.
func (outer *Checker) Lookup(place scope.Env, n name.Name) (variable, typ types.Symbol) {
	c := &outer.c
	c.Begin(place.File, &diag.List{File: place.File.Diags.File})
	c.Env, c.control = place, control{}
	id := &syntax.Ident{Span: syntax.Span{Start: source.NoPos}, Name: n} // written nowhere, so it is not noted
	if place.Member != nil && place.Member.Method == nil {
		c.Env.Member = nil // without a position, no reference is a forward one
	}
	var x typed.Expr
	if c.Quietly(func() { x, _ = c.lookupVariable(id, asOperand) }) {
		switch x := x.(type) {
		case *typed.LocalRef:
			variable = x.Local
		case *typed.FieldRef:
			variable = x.Field
		}
	}
	c.Quietly(func() { typ = notes.TypeSymbol(c.LookupType(id)) })
	c.jobState, c.Env = jobState{}, scope.Env{}
	return variable, typ
}

package flow

import (
	"slices"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

// Thrown returns the checked exceptions that the body of l can throw (JLS 18.2.5).
// A type that mentions an inference variable is among them, and is never caught.
func Thrown(u *types.Universe, l *typed.Lambda) []types.Type {
	x := newExceptions(u, nil)
	x.lambdaBody(l)
	var list []types.Type
	for _, t := range x.pending {
		if (!types.IsProper(t.what) || !u.IsUnchecked(t.what)) && !slices.Contains(list, t.what) {
			list = append(list, t.what)
		}
	}
	return list
}

// A throw is an exception, checked or not, that no catch clause has taken yet.
type throw struct {
	what     types.Type
	pos      source.Pos
	resource *typed.Resource // whose close() throws it
}

// exceptions checks that checked exceptions are caught or declared (JLS 11.2).
// Without findings, it only collects them.
type exceptions struct {
	u       *types.Universe
	found   *findings
	walker  typed.Visitor
	pending []throw
	open    []handler // the catch clauses around this point
}

func newExceptions(u *types.Universe, found *findings) *exceptions {
	x := &exceptions{u: u, found: found}
	x.walker = typed.Visitor{Expr: x.expr, Stmt: x.stmt}
	return x
}

func (x *exceptions) throws(pos source.Pos, list ...types.Type) {
	for _, t := range list {
		if t = types.Follow(t); t != nil && t.Kind() > types.NullKind {
			x.pending = append(x.pending, throw{what: t, pos: pos})
		}
	}
}

func (x *exceptions) invoke(receiver typed.Expr, call *typed.Invocation, pos source.Pos) {
	x.walker.WalkExpr(receiver)
	for _, arg := range call.Args {
		x.walker.WalkExpr(arg)
	}
	if call.Signature != nil {
		x.throws(pos, call.Signature.Throws...)
	}
}

// expr notes what e can throw (JLS 11.2.1), and returns whether the walk is to go on into its parts. A lambda throws nothing
// where it stands: its body answers to its function type.
func (x *exceptions) expr(e typed.Expr) bool {
	switch e := e.(type) {
	case *typed.Call:
		if e.Method != nil && e.Method.Name == name.Clone && e.Site != nil && types.AsArray(e.Site) != nil {
			return true // an array's clone() throws nothing (JLS 10.7)
		}
		x.invoke(e.X, &e.Invocation, e.Pos)
	case *typed.ConstructorCall:
		x.invoke(e.Outer, &e.Invocation, e.Pos)
	case *typed.New:
		x.invoke(e.Outer, &e.Invocation, e.Pos)
		if e.Body != nil {
			x.anonymous(e)
		}
	case *typed.Lambda:
		if mark := len(x.pending); x.found != nil {
			x.lambdaBody(e)
			x.mustDeclare(mark, diag.UnreportedException, diag.CatchInLambda, e.Signature.Throws)
		}
	case *typed.MethodRef:
		if x.found != nil && e.TargetSignature != nil {
			x.methodRef(e)
		}
		return true
	default:
		return true
	}
	return false
}

func (x *exceptions) lambdaBody(l *typed.Lambda) {
	x.walker.WalkExpr(l.Value)
	x.block(l.Block)
}

func (x *exceptions) block(b *typed.Block) {
	if b != nil {
		x.walker.WalkStmt(b)
	}
}

// methodRef checks the exceptions of a method reference (JLS 15.13.2).
func (x *exceptions) methodRef(e *typed.MethodRef) {
	var extra []types.Type
	for _, t := range e.TargetSignature.Throws {
		if !x.u.IsUnchecked(t) && !x.isCovered(t, e.Signature.Throws) {
			extra = append(extra, t)
		}
	}
	if extra != nil {
		x.found.form.report(diag.ReferenceThrows, e.Start, types.Join(extra, ","))
	}
}

// stmt notes what s can throw (JLS 11.2.2), and returns whether the walk is to go on into its parts.
func (x *exceptions) stmt(s typed.Stmt) bool {
	switch s := s.(type) {
	case *typed.Throw:
		x.throwStmt(s)
	case *typed.Try:
		x.try(s)
	case *typed.ClassDecl:
		if x.found != nil {
			x.class(s)
		}
	default:
		return true
	}
	return false
}

// isCovered reports whether t is a subtype of one of list.
func (x *exceptions) isCovered(t types.Type, list []types.Type) bool {
	return types.IsProper(t) && slices.ContainsFunc(list, func(s types.Type) bool { return x.u.IsSubtype(t, s) })
}

// mustDeclare takes the exceptions since mark, and reports the checked ones that
// are not allowed by each of the clauses, with help as the advice.
func (x *exceptions) mustDeclare(mark int, code *diag.Code, help diag.Phrase, clauses ...[]types.Type) {
	for _, t := range x.pending[mark:] {
		if !slices.ContainsFunc(clauses, func(clause []types.Type) bool { return !x.isCovered(t.what, clause) }) || x.u.IsUnchecked(t.what) {
			continue
		}
		d := x.found.paths.report(code, t.pos, t.what.String()).Advise(help.With(t.what.String()))
		if t.resource != nil {
			d.Detail(diag.ThrownByClose.With(resourceName(t.resource)))
		}
	}
	x.pending = x.pending[:mark]
}

func resourceName(r *typed.Resource) string {
	if r.Local != nil {
		return r.Local.Name.String()
	}
	switch e := typed.Unparen(r.X).(type) {
	case *typed.LocalRef:
		return e.Local.Name.String()
	case *typed.FieldRef:
		return e.Field.Name.String()
	}
	return "this"
}

// class checks a named class. Its instance initialisers may throw what every
// constructor that runs them declares (JLS 11.2.3).
func (x *exceptions) class(c *typed.ClassDecl) {
	mark := len(x.pending)
	if x.initializers(c); len(x.pending) > mark {
		var clauses [][]types.Type
		for _, m := range c.Members {
			if m, ok := m.(*typed.MethodDecl); ok && m.Method.IsConstructor() && !m.Delegates() {
				clauses = append(clauses, m.Method.Signature().Throws)
			}
		}
		x.mustDeclare(mark, diag.UnreportedException, diag.CatchInInitializer, clauses...)
	}
	x.methods(c)
}

// initializers checks the static initialisers and member classes of c, and
// leaves pending what its instance initialisers throw.
func (x *exceptions) initializers(c *typed.ClassDecl) {
	for _, m := range c.Members {
		mark, static := len(x.pending), false
		switch m := m.(type) {
		case *typed.MethodDecl:
			continue
		case *typed.FieldDecl:
			static = m.Field.Flags.Has(types.Static)
		case *typed.Initializer:
			static = m.Static
		}
		switch {
		case !static:
			x.walker.WalkStmt(m)
		case x.found != nil:
			x.walker.WalkStmt(m)
			x.mustDeclare(mark, diag.UnreportedException, diag.CatchInStatic, nil)
		}
	}
}

// methods holds each body against its throws clause (JLS 11.2.3). An anonymous class's constructor declares whatever it throws.
func (x *exceptions) methods(c *typed.ClassDecl) {
	for _, m := range c.Members {
		m, ok := m.(*typed.MethodDecl)
		if !ok || m.Method.IsConstructor() && c.Class.Is(types.Anonymous) {
			continue
		}
		mark, code := len(x.pending), diag.UnreportedException
		if m.Method.Flags.Has(types.Implicit) {
			code = diag.UnreportedByDefault
		}
		x.block(m.Body)
		x.mustDeclare(mark, code, code.Help, m.Method.Signature().Throws)
	}
}

// anonymous makes what the initialisers of e's class throw exceptions of its
// constructor, and so of e (JLS 15.9.5.1).
func (x *exceptions) anonymous(e *typed.New) {
	mark := len(x.pending)
	x.initializers(e.Body)
	if x.found == nil {
		return
	}
	if signature := *e.Method.Signature(); len(x.pending) > mark || len(signature.Throws) > 0 {
		inherited := signature.Throws
		signature.Throws = nil
		for _, t := range inherited {
			signature.Throws = x.include(signature.Throws, t)
		}
		for _, t := range x.pending[mark:] {
			signature.Throws = x.include(signature.Throws, t.what)
		}
		e.Method.SetSignature(&signature)
	}
	x.methods(e.Body)
}

// include returns a list that covers list and, if it is checked, t. No member covers
// another. The order, newest first, shows in class files.
func (x *exceptions) include(list []types.Type, t types.Type) []types.Type {
	if x.u.IsUnchecked(t) || x.isCovered(t, list) {
		return list
	}
	result := []types.Type{t}
	for _, s := range list {
		if !x.u.IsSubtype(s, t) {
			result = append(result, s)
		}
	}
	return result
}

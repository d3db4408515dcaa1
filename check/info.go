package check

import (
	"iter"

	"elvisc/check/notes"
	"elvisc/check/scope"
	"elvisc/check/types"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// An Info is what checking found out about the text of one file; see Config.WantsInfo.
// It is complete, and may be read from any goroutine, once all the jobs of its file are checked.
type Info struct {
	*notes.File
	file *scope.File
}

// These are the parts of an Info.
type (
	Name = notes.Name
	Call = notes.Call
)

// InfoOf returns the Info of a file, or nil if Config.WantsInfo did not ask for it.
func (p *Program) InfoOf(file *source.File) *Info {
	for _, f := range p.files {
		if f.Diags.File == file && f.Notes != nil {
			return &Info{f.Notes, f}
		}
	}
	return nil
}

// A Scope is a place in a file, as far as it decides what names mean (JLS 6.3).
type Scope struct{ env scope.Env }

// ScopeAt returns the scope of a caret before the byte at pos.
func (in *Info) ScopeAt(pos source.Pos) Scope { return Scope{in.file.EnvAt(pos)} }

// Classes yields the classes around the place, innermost first.
func (s Scope) Classes() iter.Seq[*types.Class] {
	return func(yield func(*types.Class) bool) {
		for e := &s.env; e.Class != nil && yield(e.Class.Sym); e = &e.Class.Outer {
		}
	}
}

// Method returns the method or constructor of the innermost class that the place is in, or nil.
func (s Scope) Method() *types.Method {
	if s.env.Member == nil {
		return nil
	}
	return s.env.Member.Method
}

// IsStatic reports whether the place is in a static context (JLS 8.1.3).
func (s Scope) IsStatic() bool { return s.env.Static }

// Locals yields the local variables, parameters, local classes and type parameters that are in
// scope, nearest first. One may be shadowed, or out of a static context's reach: Worker.Lookup tells.
func (s Scope) Locals() iter.Seq[types.Symbol] {
	return func(yield func(types.Symbol) bool) {
		for e := &s.env; e.Class != nil; e = &e.Class.Outer {
			for l := e.Scope; l != nil; l = l.Outer {
				symbol := notes.TypeSymbol(l.Type)
				if l.Local != nil {
					symbol = l.Local
				}
				if l.Name != syntax.Hole && !yield(symbol) {
					return
				}
			}
			for _, v := range e.Class.Sym.Header().TypeParams {
				if !yield(v) {
					return
				}
			}
		}
	}
}

// Lookup returns the variable and the class or type variable that a simple name would mean in
// a scope (JLS 6.5.6.1, 6.5.5.1). Either is nil where there is none, or where naming it is an error.
func (w *Worker) Lookup(s Scope, n name.Name) (variable, typ types.Symbol) {
	return w.checker.Lookup(s.env, n)
}

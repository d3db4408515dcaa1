package check

import (
	"elvisc/check/body"
	"elvisc/check/typed"
	"elvisc/check/types"
)

// A Listing is fields and methods that code in a scope can use, as members of its Site.
type Listing = body.Listing

// MembersOf lists the members of an expression that are accessible in a scope (JLS 6.6).
func (w *Worker) MembersOf(s Scope, x typed.Expr) Listing { return w.checker.MembersOf(s.env, x) }

// MembersOfType lists the members of a type that are accessible in a scope, static or not.
func (w *Worker) MembersOfType(s Scope, t types.Type) Listing {
	return w.checker.MembersOfType(s.env, t)
}

// MembersInScope lists the fields and methods that simple names can mean in a scope: those of each class
// around it, innermost first, and then the imported ones. One may be shadowed by an earlier one of its name.
func (w *Worker) MembersInScope(s Scope) []Listing { return w.checker.MembersInScope(s.env) }

// CanName reports whether a class is accessible in a scope (JLS 6.6.1).
func (w *Worker) CanName(s Scope, c *types.Class) bool { return w.checker.CanName(s.env, c) }

// CanCall reports whether a method or constructor is accessible in a scope, on some receiver.
func (w *Worker) CanCall(s Scope, m *types.Method) bool { return w.checker.CanCall(s.env, m) }

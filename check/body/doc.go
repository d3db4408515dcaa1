// Package body checks the code in a declared class, and returns it as a checked tree (JLS 14, 15, 18).
//
// It may assume that the symbols of all top-level and member classes are finished, and writes
// to none of them. Declarations says what it needs to declare the classes in a body. Its files follow the JLS:
//
//	names (6.5.6)         names, fields, locals, sites, unknown
//	bodies (8, 9, 14)     classes, constructors, enums, localclasses, anonymous, modules,
//	                      stmt, loops, jumps, switch, try, patterns
//	expressions (15)      expr, this, operators, conditional, arrays, calls, creation, nullsafe
//	overloads (15.12.2)   overloads, applicable, specific, inapplicable
//	inference (5, 18)     poly, choice, contexts, invocation, deferred, inputs, functional, lambda, methodref, mismatch
package body

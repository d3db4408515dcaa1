// Package declare makes the symbols of classes from source, and finishes them (JLS 7 to 9).
//
// EnterFile makes a symbol for each class of a file. Once all files are entered, Team.Declare takes
// them through the steps below, after which nothing writes to the symbols. Declarer.EnterLocal takes a local
// class through the same steps. No step checks a body; Bodies says what they need of expressions.
//
//	entering     enter, classes, locals
//	headers      supertypes, headers, limits
//	members      members, constants
//	annotations  annotations, elements, finish, removal
//
// The rules that only judge a finished declaration are in package decl.
package declare

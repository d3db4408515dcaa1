// Package check turns syntax trees into checked trees. Declare enters the
// classes of all files and resolves their headers and members. After that the
// symbols are read-only, and any number of Workers check the bodies, one
// top-level class at a time. A file has no syntax error, or else its tree is from
// parser.ParseDraft.
//
// This package is what callers use. The rules that depend on a place in the source are in three
// packages, each of which imports only those before it:
//
//	scope    what names and written types mean (JLS 4, 6, 7.5)
//	declare  classes, headers, members, constants and annotations (JLS 7 to 9)
//	body     statements, expressions, overloads and inference (JLS 14, 15, 18)
//
// Those that need only types or a checked tree are in its other packages.
package check

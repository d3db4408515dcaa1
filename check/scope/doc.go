// Package scope says what names and written types mean at a place in the source (JLS 4, 6, 7.5).
//
// A Program has Files, a File has Classes, and an Env is a place in them. A Resolver stands
// at one Env, and reports what is wrong with the names that it is given. It may assume that all
// classes are entered. Their headers need not be resolved: it asks its Headers for those that it needs.
//
//	places        program, file, class, env, ranges
//	imports       imports, importchecks, toplevel
//	types         typenames, typeexprs, typeparams, supertypes
//	using a name  access, deprecation, preview, suppress, needs, unknown, notes
package scope

package lombok

import (
	"slices"
	"strings"

	"elvisc/frontend/syntax"
)

// imports is what a file's header says about the names in it (JLS 7.5).
type imports struct {
	single   map[string]string // qualified names by simple ones
	onDemand []string          // each with a final dot; the file's own package is the first
}

func importsOf(tree *syntax.File) imports {
	im := imports{single: make(map[string]string, len(tree.Imports))}
	if tree.Package != nil {
		im.onDemand = append(im.onDemand, syntax.Dotted(tree.Package.Name)+".")
	}
	for _, written := range tree.Imports {
		switch dotted := syntax.Dotted(written.Name); {
		case written.IsModule:
		case written.OnDemand:
			im.onDemand = append(im.onDemand, dotted+".")
		case !written.Static || strings.HasPrefix(dotted, "lombok."): // any other may be of a method or field
			im.single[lastName(dotted)] = dotted
		}
	}
	im.onDemand = append(im.onDemand, "java.lang.")
	return im
}

func lastName(dotted string) string { return dotted[strings.LastIndexByte(dotted, '.')+1:] }

// resolve returns the qualified name of a written type if that is one of those that matter, or else "".
// A type of the file hides an import, and a single import hides those on demand (JLS 6.4.1).
func (x *expander) resolve(dotted string, matters func(qualified string) bool) string {
	first, _, _ := strings.Cut(dotted, ".")
	if dotted == "" || slices.Contains(x.hiding, first) {
		return ""
	}
	return x.imports.resolve(dotted, matters)
}

func (im imports) resolve(dotted string, matters func(qualified string) bool) string {
	first, _, _ := strings.Cut(dotted, ".")
	if imported, ok := im.single[first]; ok {
		if qualified := imported + dotted[len(first):]; matters(qualified) {
			return qualified
		}
		return ""
	}
	if matters(dotted) {
		return dotted
	}
	for _, prefix := range im.onDemand {
		if matters(prefix + dotted) {
			return prefix + dotted
		}
	}
	return ""
}

// typeName returns the name in a class type, without type arguments and annotations, or "" for any other type.
func typeName(t syntax.Expr) string {
	switch t := t.(type) {
	case *syntax.Ident:
		return t.Name.String()
	case *syntax.Select:
		return typeName(t.X) + "." + t.Name.String()
	case *syntax.TypeApply:
		return typeName(t.Type)
	case *syntax.AnnotatedType:
		return typeName(t.Type)
	}
	return ""
}

// typeArguments returns those of the last name of a class type.
func typeArguments(t syntax.Expr) []syntax.Expr {
	if apply, ok := t.(*syntax.TypeApply); ok {
		return apply.Args
	}
	return nil
}

func unannotated(t syntax.Expr) syntax.Expr {
	if annotated, ok := t.(*syntax.AnnotatedType); ok {
		return annotated.Type
	}
	return t
}

// primitiveName returns the keyword of a primitive type or of void, and "" for any other type.
func primitiveName(t syntax.Expr) string {
	if p, ok := unannotated(t).(*syntax.PrimitiveType); ok {
		return [...]string{"boolean", "byte", "short", "char", "int", "long", "float", "double", "void"}[p.Kind]
	}
	return ""
}

func isPrimitive(t syntax.Expr) bool { return primitiveName(t) != "" }

// boxName returns the simple name of the class that boxes a primitive type.
func boxName(primitive string) string {
	switch primitive {
	case "int":
		return "Integer"
	case "char":
		return "Character"
	}
	return titleCase(primitive)
}

// arraysMethod returns the name of the method of java.util.Arrays that does for
// an array type what a method of Object does for others, or "" if t is no array.
func arraysMethod(t syntax.Expr, method string) string {
	switch array, ok := t.(*syntax.ArrayType); {
	case !ok:
		return ""
	case isPrimitive(array.Elem):
		return "java.util.Arrays." + method
	}
	return "java.util.Arrays.deep" + titleCase(method)
}

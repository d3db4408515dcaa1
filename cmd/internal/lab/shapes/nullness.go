package shapes

import (
	"fmt"
	"strings"
)

// A NullShape is a family of null-marked methods that grow in length or in nesting. Each has one null to find, at its far end.
type NullShape struct {
	Name string
	Size int
	body func(n int) string
}

// NullShapes lists them.
var NullShapes = []NullShape{
	{"tested variables", 2000, func(n int) string {
		return each(n, "String v# = find();\n") + each(n, "if (v# == null) return;\n") + "find().length();"
	}},
	{"breaks from one loop", 2000, func(n int) string {
		return each(n, "String v# = find();\n") + "while (more()) {\n" + each(n, "if (v# == null) break;\n") + "}\nv0.length();"
	}},
	{"loops in one loop", 2000, func(n int) string {
		return each(n, "String v# = \"\";\n") + "while (more()) {\nv0.length();\n" + each(n, "while (more()) v# = find();\n") + "}"
	}},
	{"calls in one try", 2000, func(n int) string {
		return each(n, "String v# = \"\";\n") + "try {\n" + each(n, "v# = find(); more();\n") + "} catch (Error e) { v0.length(); }"
	}},
	{"nested loops", 1000, func(n int) string {
		return "String v = \"\";\nwhile (more()) { v.length();\n" + strings.Repeat("while (more()) {\n", n) + "v = find();" + strings.Repeat("}", n+1)
	}},
	{"nested tests", 2000, func(n int) string {
		return each(n, "String v# = find(); if (v# != null) {\n") + "find().length();" + strings.Repeat("}", n)
	}},
	{"nested try statements", 500, func(n int) string {
		return "String v = \"\";\n" + strings.Repeat("try {\n", n) + "v = find();" + strings.Repeat("} catch (Error e) { more(); }\n", n) + "v.length();"
	}},
	{"nested generic calls with lambdas", 200, func(n int) string {
		return strings.Repeat("run(() ->\n", n) + "find()" + strings.Repeat(")", n) + ".length();"
	}},
}

// Text returns the class Main for a size. It declares the annotations that it needs.
func (s NullShape) Text(n int) string {
	return fmt.Sprintf(`package org.jspecify.annotations;
@java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface Nullable {}
@interface NullMarked {}
@NullMarked abstract class Main {
abstract @Nullable String find();
abstract boolean more();
abstract <T extends @Nullable Object> T run(java.util.function.Supplier<T> s);
void grown() {
%s
}
}
`, s.body(n))
}

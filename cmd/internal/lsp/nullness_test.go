package lsp_test

import (
	"strings"
	"testing"

	"elvisc/cmd/internal/lsp/protocol"
)

const nullableAnnotation = `package org.jspecify.annotations;
@java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) public @interface Nullable {}`

const greeter = `package shop;

import org.jspecify.annotations.Nullable;

class Greeter {
    @Nullable String greet(@Nullable String name) { return name.trim(); }
}
`

func editWithJSpecify(t *testing.T, args string, files ...string) *editor {
	t.Helper()
	return edit(t, append(files, "elvisc.args", args,
		"org/jspecify/annotations/Nullable.java", nullableAnnotation,
		"org/jspecify/annotations/NullMarked.java", "package org.jspecify.annotations; public @interface NullMarked {}")...)
}

// quickFixes returns the text of a file after each of the quick fixes at a place, by title.
func (e *editor) quickFixes(file, place string) map[string]string {
	e.t.Helper()
	at := e.find(file, place)
	params := protocol.CodeActionParams{RangeParams: protocol.RangeParams{TextDocument: at.TextDocument, Range: protocol.Range{Start: at.Position, End: at.Position}}}
	texts := map[string]string{}
	for _, action := range ask[[]protocol.CodeAction](e, "codeAction", params) {
		if action.Kind == protocol.QuickFix {
			texts[action.Title] = e.edited(file, action.Edit.Changes[at.TextDocument.URI]...)
		}
	}
	return texts
}

func TestNullnessIsOnInMarkedCode(t *testing.T) {
	e := editWithJSpecify(t, "", "shop/Greeter.java", greeter, "shop/package-info.java", "package shop;")
	e.put("shop/Greeter.java", greeter)
	same(t, e.codes("shop/Greeter.java"), "")

	e.put("shop/Greeter.java", strings.Replace(greeter, "class", "@org.jspecify.annotations.NullMarked class", 1))
	same(t, e.codes("shop/Greeter.java"), "null-dereference")

	e.put("shop/Greeter.java", greeter)
	same(t, e.codes("shop/Greeter.java"), "")

	e.put("shop/package-info.java", "@org.jspecify.annotations.NullMarked package shop;")
	e.awaitCodes("shop/Greeter.java", "null-dereference")
}

func TestNullnessObeysTheProject(t *testing.T) {
	e := editWithJSpecify(t, "-Xlint:nullness", "shop/Greeter.java", greeter)
	e.put("shop/Greeter.java", greeter)
	same(t, e.codes("shop/Greeter.java"), "null-dereference")

	e = editWithJSpecify(t, "-Xlint:-nullness", "shop/Greeter.java", greeter, "shop/package-info.java", "@org.jspecify.annotations.NullMarked package shop;")
	e.put("shop/Greeter.java", greeter)
	same(t, e.codes("shop/Greeter.java"), "")
}

func TestNullnessQuickFixes(t *testing.T) {
	const file, finder = "shop/Greeter.java", "package shop;\n\nclass Finder {\n    String find() { return null; }\n}\n"
	e := editWithJSpecify(t, "--null-ops=all", file, greeter, "shop/Finder.java", finder,
		"shop/package-info.java", "@org.jspecify.annotations.NullMarked package shop;")
	fixes := e.quickFixes(file, "name.trim")
	same(t, len(fixes), 3)
	contains(t, fixes["Write ?."], "name?.trim()")
	contains(t, fixes[`Give a default with ?: ""`], `(name ?: "").trim()`)
	contains(t, fixes["Assert it with !!"], "name!!.trim()")
	for _, text := range fixes {
		e.put(file, text)
		same(t, e.codes(file), "")
	}

	fixed := e.quickFixes("shop/Finder.java", "null")["Add @Nullable to the result"]
	same(t, fixed, "package shop;\n\nimport org.jspecify.annotations.Nullable;\n\nclass Finder {\n    @Nullable String find() { return null; }\n}\n")
}

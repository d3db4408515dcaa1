package lombok

import (
	"cmp"
	"strings"
)

// marks returns the annotations that say of a member that it is generated. Lombok's
// @SuppressWarnings("all") is left out: it means nothing to a compiler, and reaches no class file.
func (x *expander) marks() string {
	text := ""
	if x.config.is(keyFindBugs) {
		text += `@edu.umd.cs.findbugs.annotations.SuppressFBWarnings(justification = "generated code") `
	}
	if x.config.isOr(keyJavaxGenerated, x.config.is(keyGenerated)) {
		text += `@javax.annotation.Generated("lombok") `
	}
	if x.config.is(keyJakartaGenerated) {
		text += `@jakarta.annotation.Generated("lombok") `
	}
	if x.config.isOr(keyLombokGenerated, x.Version >= marksGenerated) {
		text += "@lombok.Generated "
	}
	return text
}

// A nullLibrary is a value of lombok.addNullAnnotations.
type nullLibrary struct {
	nonNull, nullable string
	onTypes           bool // they annotate types, not declarations
}

// nullLibraryNamed returns the zero value for a name that it does not know.
func nullLibraryNamed(value string) nullLibrary {
	in := func(pkg, nonNull, nullable string, onTypes bool) nullLibrary {
		return nullLibrary{pkg + "." + nonNull, pkg + "." + nullable, onTypes}
	}
	switch strings.ToLower(value) {
	case "javax", "jakarta":
		return in(strings.ToLower(value)+".annotation", "Nonnull", "Nullable", false)
	case "androidx", "android.support":
		return in(strings.ToLower(value)+".annotation", "NonNull", "Nullable", false)
	case "jetbrains":
		return in("org.jetbrains.annotations", "NotNull", "Nullable", false)
	case "netbeans":
		return in("org.netbeans.api.annotations.common", "NonNull", "NullAllowed", false)
	case "findbugs":
		return in("edu.umd.cs.findbugs.annotations", "NonNull", "Nullable", false)
	case "spring":
		return in("org.springframework.lang", "NonNull", "Nullable", false)
	case "jml":
		return in("org.jmlspecs.annotation", "NonNull", "Nullable", false)
	case "eclipse":
		return in("org.eclipse.jdt.annotation", "NonNull", "Nullable", true)
	case "checkerframework":
		return in(checkerPackage+"checker.nullness.qual", "NonNull", "Nullable", true)
	case "jspecify":
		return in("org.jspecify.annotations", "NonNull", "Nullable", true)
	}
	parts := strings.Split(value, ":") // CUSTOM:[TYPE_USE:]non.Null[:null.Able]
	if len(parts) < 2 || !strings.EqualFold(parts[0], "custom") {
		return nullLibrary{}
	}
	library := nullLibrary{onTypes: strings.EqualFold(parts[1], "type_use")}
	if parts = parts[1:]; library.onTypes {
		parts = parts[1:]
	}
	if len(parts) == 0 || len(parts) > 2 || !isQualifiedName(strings.Join(parts, ".")) {
		return nullLibrary{}
	}
	if library.nonNull = parts[0]; len(parts) == 2 {
		library.nullable = parts[1]
	}
	return library
}

// A declared is a type with the annotations that go before the declaration that has it.
type declared struct{ annotations, typ string }

// nonNull returns the result or parameter type of a generated method, marked as the configuration asks.
func (x *expander) nonNull(typ string) declared {
	library := nullLibraryNamed(x.config.text(keyNullAnnotations))
	return library.mark(typ, library.nonNull)
}

// nullable is nonNull for a parameter that takes null.
func (x *expander) nullable(typ string) declared {
	library := nullLibraryNamed(x.config.text(keyNullAnnotations))
	return library.mark(typ, library.nullable)
}

func (l nullLibrary) mark(typ, annotation string) declared {
	switch {
	case annotation == "":
		return declared{"", typ}
	case l.onTypes:
		return declared{"", annotateType(typ, "@"+annotation+" ")}
	}
	return declared{"@" + annotation + " ", typ}
}

// annotateType puts annotations on the last name of a class type: java.util.@A List<T>.
func annotateType(typ, annotations string) string {
	if annotations == "" {
		return typ
	}
	last, depth := 0, 0
	for i := 0; i < len(typ) && (depth > 0 || typ[i] != '@'); i++ {
		switch typ[i] {
		case '<':
			depth++
		case '>':
			depth--
		case '.':
			if depth == 0 {
				last = i + 1
			}
		}
	}
	return typ[:last] + annotations + typ[last:]
}

// The annotations that the key checkerframework asks for. The last two need version 4.
const (
	pure           = "dataflow.qual.Pure"
	sideEffectFree = "dataflow.qual.SideEffectFree"
	unique         = "common.aliasing.qual.Unique"
	returnsThis    = "common.returnsreceiver.qual.This"
	calledMethods  = "checker.calledmethods.qual.CalledMethods"
)

// checker returns one of those annotations with a blank after it, or "" if it is not wanted.
func (x *expander) checker(annotation string) string {
	version := cmp.Or(x.config.text(keyCheckerFramework), "false")
	if version == "false" || version[0] == '3' && (annotation == returnsThis || annotation == calledMethods) {
		return ""
	}
	return "@" + checkerPackage + annotation + " "
}

// Package annotated writes classes with Lombok's annotations, from a seed. Its test holds
// that elvisc makes of them what javac with Lombok makes; the benchmark times the usual ones.
package annotated

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// perPackage is how many classes share a configuration.
const perPackage = 20

type generator struct {
	*rand.Rand
	hasLocked bool
}

// Mixed returns sources and configuration files by their paths. Annotations, fields, written members
// and keys are combined at random, so Lombok or javac refuses some files. Each stands alone, but for shared/.
func Mixed(seed uint64, classes int, hasLocked bool) map[string]string {
	g := generator{rand.New(rand.NewPCG(seed, 0)), hasLocked}
	files := map[string]string{
		"lombok.config": "config.stopBubbling = true\nlombok.accessors.prefix += m\nlombok.accessors.prefix +=\n",
		"shared/Tag.java": "package shared;\nimport java.lang.annotation.*;\n" +
			"@Retention(RetentionPolicy.RUNTIME) public @interface Tag { String value() default \"\"; }\n",
		"shared/Sure.java":  "package shared;\npublic @interface Sure {}\n",
		"shared/Maybe.java": "package shared;\npublic @interface Maybe {}\n",
	}
	for i := range classes {
		pkg := fmt.Sprint("p", i/perPackage)
		if i%perPackage == 0 {
			files[pkg+"/lombok.config"] = g.config()
		}
		name := fmt.Sprint("C", i)
		files[pkg+"/"+name+".java"] = "package " + pkg + ";\n" + header + g.file(name)
	}
	return files
}

const header = `import java.util.*;
import lombok.*;
import lombok.experimental.*;
import lombok.experimental.Delegate;
import lombok.extern.java.Log;
import shared.Tag;
`

func (g generator) oneIn(n int) bool { return g.IntN(n) == 0 }

func (g generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

// maybe returns one of some choices once in n times, and else "".
func (g generator) maybe(n int, choices ...string) string {
	if g.oneIn(n) {
		return g.pick(choices...)
	}
	return ""
}

// annotation returns one with some of its possible arguments. Alternatives for a parameter are set apart by |.
func (g generator) annotation(name string, arguments ...string) string {
	var chosen []string
	for _, argument := range arguments {
		if g.oneIn(5) {
			chosen = append(chosen, g.pick(strings.Split(argument, "|")...))
		}
	}
	if chosen == nil {
		return "@" + name + " "
	}
	return "@" + name + "(" + strings.Join(chosen, ", ") + ") "
}

// shuffled joins texts in a random order.
func (g generator) shuffled(texts []string, separator string) string {
	texts = slices.DeleteFunc(texts, func(s string) bool { return s == "" })
	g.Shuffle(len(texts), func(i, j int) { texts[i], texts[j] = texts[j], texts[i] })
	return strings.Join(texts, separator)
}

func (g generator) config() string {
	text := ""
	for _, line := range []string{
		"lombok.accessors.chain = true|lombok.accessors.chain = false", "lombok.accessors.fluent = true", "lombok.accessors.makeFinal = true",
		"clear lombok.accessors.prefix|lombok.accessors.prefix -= m|lombok.accessors.prefix += _", "lombok.accessors.capitalization = beanspec",
		"lombok.getter.noIsPrefix = true", "lombok.addLombokGeneratedAnnotation = false|lombok.addLombokGeneratedAnnotation = true",
		"lombok.anyConstructor.addConstructorProperties = true", "lombok.builder.className = Maker|lombok.builder.className = *Draft",
		"lombok.copyableAnnotations += shared.Tag", "lombok.addNullAnnotations = CUSTOM:shared.Sure:shared.Maybe",
		"lombok.equalsAndHashCode.callSuper = call|lombok.equalsAndHashCode.callSuper = skip", "lombok.equalsAndHashCode.doNotUseGetters = true",
		"lombok.toString.callSuper = call", "lombok.toString.doNotUseGetters = true", "lombok.toString.includeFieldNames = false",
		"lombok.toString.onlyExplicitlyIncluded = true", "lombok.fieldDefaults.defaultPrivate = true",
		"lombok.fieldNameConstants.uppercase = true", "lombok.fieldNameConstants.innerTypeName = Names",
		"lombok.log.fieldName = logger", "lombok.log.fieldIsStatic = false", "lombok.noArgsConstructor.extraPrivate = true",
		"lombok.nonNull.exceptionType = IllegalArgumentException|lombok.nonNull.exceptionType = JDK|lombok.nonNull.exceptionType = Assertion",
	} {
		if g.oneIn(5) {
			text += g.pick(strings.Split(line, "|")...) + "\n"
		}
	}
	return text
}

// A shape is what a class's members must know of it.
type shape struct {
	generic  bool
	builds   bool // it has @Builder or @SuperBuilder
	isRecord bool
}

// crashesInLocalClass is what Lombok cannot cope with there.
var crashesInLocalClass = []string{"(on", ", on", "-1", "@Delegate"}

func (g generator) file(name string) string {
	switch g.IntN(12) {
	case 0:
		return g.enum(name)
	case 1:
		return g.record(name)
	case 2:
		return "class " + name + g.maybe(2, "<O>") + " {\n" + g.pick(g.class("Member", "static ", ""), g.class("Inner", "", "")) + "}\n"
	case 3:
		local := g.class("Local", "", "")
		for slices.ContainsFunc(crashesInLocalClass, func(text string) bool { return strings.Contains(local, text) }) {
			local = g.class("Local", "", "")
		}
		return "class " + name + " { void m() {\n" + local + "} }\n"
	case 4, 5:
		builder := "@SuperBuilder" + g.maybe(2, "(toBuilder = true)") + " "
		base := g.maybe(2, "@Getter ", "@ToString ", "@Data ") + builder + g.maybe(2, "abstract ") + "class " + name + "Base<K> {\nK key;\n@Singular Set<K> aliases;\n}\n"
		return base + g.classWith(name, builder, " extends "+name+"Base<String>")
	}
	return g.class(name, g.maybe(8, "final "), g.maybe(8, " extends Random", " implements Cloneable"))
}

const levels = "AccessLevel.PROTECTED|AccessLevel.PACKAGE|AccessLevel.PRIVATE|AccessLevel.NONE"

func level(parameter string) string {
	return parameter + " = " + strings.ReplaceAll(levels, "|", "|"+parameter+" = ")
}

func (g generator) builder() string {
	return g.annotation("Builder", "toBuilder = true", `setterPrefix = "with"|setterPrefix = "set"`, `builderMethodName = "start"|builderMethodName = ""`,
		`buildMethodName = "end"`, `builderClassName = "Kit"`, "access = AccessLevel.PROTECTED|access = AccessLevel.PACKAGE|access = AccessLevel.PRIVATE")
}

func (g generator) class(name, modifiers, supertypes string) string {
	if name != "Inner" && name != "Local" && g.oneIn(2) {
		modifiers = g.builder() + modifiers
	}
	return g.classWith(name, modifiers, supertypes)
}

func (g generator) classWith(name, modifiers, supertypes string) string {
	s := shape{generic: g.oneIn(3), builds: strings.Contains(modifiers, "Builder")}
	isInner := name == "Inner" || name == "Local"
	sometimes := func(n int, annotation string) string { return g.maybe(n, annotation) }
	constructor := func(name string, more ...string) string {
		return g.annotation(name, append(more, level("access"), `staticName = "of"`, "onConstructor_ = @Tag")...)
	}
	notes := []string{
		g.maybe(2, g.annotation("Data", `staticConstructor = "make"`), g.annotation("Data"), g.annotation("Value", `staticConstructor = "make"`)),
		g.maybe(4, g.annotation("Getter", level("value")), g.annotation("Getter", "onMethod_ = @Deprecated")),
		sometimes(4, g.annotation("Setter", level("value"))),
		sometimes(4, g.annotation("ToString", "callSuper = true", "includeFieldNames = false", "doNotUseGetters = true|doNotUseGetters = false", "onlyExplicitlyIncluded = true")),
		sometimes(4, g.annotation("EqualsAndHashCode", "callSuper = false", "doNotUseGetters = true", "onlyExplicitlyIncluded = true",
			"cacheStrategy = EqualsAndHashCode.CacheStrategy.LAZY", "onParam_ = @Tag")),
		sometimes(5, "@Accessors("+g.pick("fluent = true", "chain = true", "fluent = true, chain = false", `prefix = {"m", "_", ""}`, "makeFinal = true")+") "),
		sometimes(6, "@FieldDefaults("+g.pick("level = AccessLevel.PRIVATE", "level = AccessLevel.PUBLIC", "level = AccessLevel.PROTECTED, makeFinal = true")+") "),
		sometimes(12, "@NonFinal "),
	}
	if g.oneIn(2) {
		notes = append(notes, constructor("AllArgsConstructor"), sometimes(3, "@NoArgsConstructor(force = true) "), sometimes(3, "@With "), sometimes(6, "@WithBy "))
	} else if !s.builds {
		notes = append(notes, g.maybe(2, constructor("RequiredArgsConstructor"), constructor("NoArgsConstructor", "force = true")))
	}
	if !isInner {
		notes = append(notes, sometimes(6, g.annotation("Log", `topic = "t"`)),
			sometimes(6, g.annotation("FieldNameConstants", "asEnum = true", `innerTypeName = "Keys"`, "level = AccessLevel.PACKAGE")))
	}
	parameters := ""
	if s.generic {
		parameters = g.pick("<T>", "<T extends Number>", "<T extends Comparable<T> & Cloneable, B>")
	}
	members := append(g.fields(s), g.written()...)
	if strings.Contains(modifiers, `"Kit"`) && g.oneIn(2) {
		members = append(members, "static class Kit"+parameters+" { "+g.maybe(2, "@Tolerate ")+"void size(Void v) {} "+g.maybe(3, "Kit() {} ")+g.maybe(3, "int count; ")+"}")
	}
	return g.shuffled(notes, "\n") + "\n" + modifiers + "class " + name + parameters + supertypes + " {\n" + g.shuffled(members, "\n") + "\n}\n"
}

func (g generator) enum(name string) string {
	notes := []string{g.maybe(2, "@Getter "), g.maybe(2, "@ToString "), g.pick("@AllArgsConstructor ", "@RequiredArgsConstructor "), g.maybe(4, "@Log "), g.maybe(4, "@FieldNameConstants ")}
	return g.shuffled(notes, "") + "enum " + name + " {\nA(1, null), B(2, \"\") {};\nfinal int rank;\n" + g.maybe(2, "@NonNull ") + "final String label;\n" +
		g.maybe(2, "@Getter @Setter static boolean isOpen;\n") + strings.Join(g.written(), "\n") + "}\n"
}

func (g generator) record(name string) string {
	s := shape{generic: g.oneIn(3), builds: g.oneIn(2), isRecord: true}
	notes := []string{g.maybe(2, "@With "), g.maybe(4, "@WithBy "), g.maybe(4, "@Log "), g.maybe(4, "@FieldNameConstants ")}
	if s.builds {
		notes = append(notes, g.builder())
	}
	declared := name
	if s.generic {
		declared += "<T>"
	}
	return g.shuffled(notes, "") + "record " + declared + "(" + strings.Join(g.fields(s), ", ") + ") {\n" + g.maybe(3, name+" { System.gc(); }\n") + "}\n"
}

// fields returns the declarations of some fields or record components.
func (g generator) fields(s shape) []string {
	names := []string{"size", "mColour", "_depth", "isOpen", "xRay", "URL", "value", "other", "o", "result", "builder", "b", "$hidden", "größe"}
	plurals := []string{"items", "entries", "mChildren", "statuses", "boxes", "imports", "leaves"}
	g.Shuffle(len(names), func(i, j int) { names[i], names[j] = names[j], names[i] })
	if s.isRecord { // javac would report the clash with its accessor without a place
		names = slices.DeleteFunc(names, func(name string) bool { return name == "builder" })
	}
	var list []string
	for _, name := range names[:g.IntN(6)] {
		list = append(list, g.field(s, name))
	}
	for _, name := range plurals {
		if s.builds && g.oneIn(7) {
			element := g.pick("String", "? extends Number", "? super Integer", "?", "List<int[]>", "Long")
			typ := g.pick("List<"+element+">", "Set<"+element+">", "Collection<"+element+">", "SortedSet<String>", "NavigableSet<Long>",
				"Map<String, "+element+">", "SortedMap<Long, "+element+">", "java.util.NavigableMap<String, String>")
			declaration := g.annotation("Singular", "ignoreNullCollections = true", `value = "one`+name+`"`) + g.maybe(5, "@NonNull ", "@Tag ") + typ + " " + name
			if !s.isRecord {
				declaration = g.maybe(3, "final ") + declaration + ";"
			}
			list = append(list, declaration)
		}
	}
	return list
}

func (g generator) field(s shape, name string) string {
	types := [][2]string{
		{"boolean", "true"}, {"boolean", "false"}, {"byte", "1"}, {"short", "2"}, {"char", "'c'"}, {"int", "3"}, {"long", "System.nanoTime()"}, {"float", "1f"}, {"double", "2"},
		{"Boolean", "true"}, {"Integer", "4"}, {"java.lang.Long", "5L"}, {"String", `"s"`}, {"String", `"s".trim()`}, {"Object", "new Object() {}"},
		{"int[]", "{1, 2}"}, {"String[]", "new String[0]"}, {"double[][]", "{}"}, {"List<String>", "new ArrayList<>()"},
		{"Map<String, ? extends List<?>>", "Map.of()"}, {"Runnable", "() -> {}"}, {"Thread.State", "null"},
	}
	if s.generic {
		types = append(types, [2]string{"T", "null"}, [2]string{"T[]", "null"}, [2]string{"List<? super T>", "null"}, [2]string{"Optional<T>", "Optional.empty()"})
	}
	chosen := types[g.IntN(len(types))]
	typ, value := chosen[0], chosen[1]
	notes := []string{g.maybe(5, "@NonNull "), g.maybe(6, "@Tag ", `@Tag("a\"b") `), g.maybe(15, "@Deprecated ")}
	if s.isRecord {
		return g.shuffled(notes[:2], "") + typ + " " + name
	}
	if g.oneIn(20) {
		return "@Getter(lazy = true) private final " + typ + " " + name + " = " + value + ";"
	}
	notes = append(notes,
		g.maybe(7, g.annotation("Getter", level("value")), g.annotation("Getter", "onMethod_ = {@Deprecated}")),
		g.maybe(7, g.annotation("Setter", level("value")), g.annotation("Setter", "onParam_ = @Deprecated", "onMethod = @__(@Tag)")),
		g.maybe(7, "@ToString.Exclude ", g.annotation("ToString.Include", "rank = 1|rank = -1", `name = "n\\"`)),
		g.maybe(7, "@EqualsAndHashCode.Exclude ", g.annotation("EqualsAndHashCode.Include", "rank = 900")),
		g.maybe(15, "@NonFinal ", "@PackagePrivate ", "@Accessors(fluent = true) ", "@FieldNameConstants.Exclude "))
	modifiers, initialiser := g.maybe(2, "private ", "private ", "protected ")+g.maybe(10, "transient "), ""
	switch g.IntN(10) {
	case 0, 1, 2:
		initialiser, modifiers = " = "+value, modifiers+g.maybe(3, "final ")
		if s.builds && name[0] != '$' && !g.oneIn(4) {
			notes = append(notes, "@Builder.Default ")
		}
	case 3:
		if !strings.Contains(typ, "T") {
			initialiser, modifiers = " = "+value, modifiers+"static "
		}
	case 4:
		if s.builds {
			modifiers += "final "
		}
	}
	return g.shuffled(notes, "") + modifiers + typ + " " + name + initialiser + ";"
}

// written returns methods that stand in the way of generated ones, or that have annotations themselves.
func (g generator) written() []string {
	wrappers := []string{g.maybe(2, "@SneakyThrows ", "@SneakyThrows({java.io.IOException.class, Error.class}) "), g.maybe(2, "@Synchronized ")}
	if g.hasLocked && wrappers[1] == "" {
		wrappers[1] = g.maybe(2, "@Locked ", "@Locked.Read ", "@Locked.Write ")
	}
	body := g.maybe(3, "Objects.requireNonNull(a); ", "if (b == null) throw new Error(); ") + "val n = a.length(); for (val x : b) System.out.println(x + n); "
	if wrappers[0] != "" {
		body += "@Cleanup java.io.Reader in = new java.io.StringReader(a); in.read(); "
	}
	return []string{
		g.maybe(10, "public String toString() { return \"\"; }", "public int hashCode() { return 0; }", "boolean canEqual(Object o) { return true; }"),
		g.maybe(8, "long getSize() { return 0; }", "void setValue(Void... v) {}", "@Tolerate void setSize(Void v) {}", "String getcolour() { return null; }", "static int size() { return 0; }"),
		g.maybe(10, "@ToString.Include @EqualsAndHashCode.Include double result() { return 0; }", `@ToString.Include(name = "size") @EqualsAndHashCode.Include(replaces = "size") int[] sizes() { return null; }`),
		g.maybe(4, g.shuffled(wrappers, "")+g.maybe(4, "static ")+"int work("+g.maybe(2, "@NonNull ")+"String a, "+g.maybe(2, "@NonNull ")+"int... b) { "+body+"return n; }"),
		g.maybe(25, "@Delegate Comparable<String> delegate() { return null; }", "@Delegate(types = AutoCloseable.class) java.io.Reader delegate() { return null; }"),
		g.maybe(25, "@Builder(builderMethodName = \"task\", builderClassName = \"Task\") <V extends Number> V run(@Singular List<V> values, @NonNull String name) throws Exception { return null; }"),
	}
}

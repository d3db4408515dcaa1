package lombok

import (
	"slices"
	"strings"
	"sync"
)

// A role says what becomes of another library's annotation.
type role uint16

const (
	copied        role = 1 << iota // from a field to its getter, and to each parameter that sets it
	forbidsNull                    // and such a parameter is checked
	toBuilder                      // Jackson's: to the builder's method
	toAdder                        // Jackson's: to the method that adds one element
	toSetter                       // Jackson's: to the setter, if the configuration says so
	toGetter                       // Jackson's: to the getter, likewise
	toBuilderType                  // Jackson's: from a @Jacksonized class to its builder
	deprecates
)

const (
	jacksonCore        = "com.fasterxml.jackson.annotation."
	jackson2, jackson3 = "com.fasterxml.jackson.", "tools.jackson."
	checkerPackage     = "org.checkerframework."
)

// roles has the annotations that Lombok knows without being told, as trying each on a field shows.
var roles = sync.OnceValue(func() map[string]role {
	table := map[string]role{"java.lang.Deprecated": deprecates}
	add := func(r role, prefix, names string) {
		for _, simple := range strings.Fields(names) {
			table[prefix+simple] |= r
		}
	}
	for _, library := range [][3]string{ // the package, the names that forbid null, and the others
		{"android.annotation", "NonNull", "Nullable"},
		{"android.support.annotation", "NonNull RecentlyNonNull", "Nullable RecentlyNullable"},
		{"androidx.annotation", "NonNull RecentlyNonNull", "Nullable RecentlyNullable"},
		{"com.android.annotations", "NonNull", "Nullable"},
		{"com.google.firebase.database.annotations", "NotNull", "Nullable"},
		{"com.mongodb.lang", "NonNull", "Nullable"},
		{"com.sun.istack", "NotNull", "Nullable"},
		{"com.unboundid.util", "NotNull", "Nullable"},
		{"edu.umd.cs.findbugs.annotations", "NonNull", "Nullable CheckForNull PossiblyNull UnknownNullness"},
		{"io.micrometer.core.lang", "NonNull", "Nullable"},
		{"io.reactivex.annotations", "NonNull", "Nullable"},
		{"io.reactivex.rxjava3.annotations", "NonNull", "Nullable"},
		{"jakarta.annotation", "Nonnull", "Nullable"},
		{"javax.annotation", "Nonnull", "Nullable CheckForNull"},
		{"libcore.util", "NonNull", "Nullable"},
		{"lombok", "NonNull", ""},
		{"org.checkerframework.checker.nullness.qual", "NonNull", "Nullable MonotonicNonNull PolyNull KeyFor KeyForBottom UnknownKeyFor PolyKeyFor"},
		{"org.checkerframework.checker.nullness.compatqual", "NonNullDecl NonNullType", "NullableDecl NullableType"},
		{"org.codehaus.commons.nullanalysis", "NotNull", "Nullable"},
		{"org.eclipse.jdt.annotation", "NonNull", "Nullable"},
		{"org.jetbrains.annotations", "NotNull", "Nullable UnknownNullability"},
		{"org.jmlspecs.annotation", "NonNull", "Nullable"},
		{"org.jspecify.annotations", "NonNull", "Nullable"},
		{"org.netbeans.api.annotations.common", "NonNull", "CheckForNull NullUnknown NullAllowed"},
		{"org.springframework.lang", "NonNull", "Nullable"},
		{"reactor.util.annotation", "NonNull", "Nullable"},
	} {
		add(copied|forbidsNull, library[0]+".", library[1])
		add(copied, library[0]+".", library[2])
	}
	for _, system := range [][2]string{
		{"checker.calledmethods", "CalledMethods"},
		{"checker.compilermsgs", "CompilerMessageKey"},
		{"checker.fenum", "Fenum"},
		{"checker.formatter", "Format"},
		{"checker.guieffect", "UI"},
		{"checker.i18n", "Localized"},
		{"checker.i18nformatter", "I18nFormat"},
		{"checker.index", "GTENegativeOne IndexFor IndexOrHigh IndexOrLow LengthOf LessThan LTEqLengthOf LTLengthOf LTOMLengthOf " +
			"NegativeIndexFor NonNegative PolyIndex Positive SameLen SearchIndexFor"},
		{"checker.initialization", "Initialized UnknownInitialization"},
		{"checker.interning", "Interned InternedDistinct"},
		{"checker.lock", "GuardedBy GuardSatisfied"},
		{"checker.mustcall", "MustCall"},
		{"checker.optional", "Present MaybePresent"},
		{"checker.propkey", "PropertyKey"},
		{"checker.regex", "Regex PolyRegex"},
		{"checker.signature", "BinaryName ClassGetName FullyQualifiedName"},
		{"checker.signedness", "Signed Unsigned"},
		{"checker.tainting", "Tainted Untainted PolyTainted"},
		{"checker.units", "m kg s Length Speed"},
		{"common.aliasing", "Unique"},
		{"common.reflection", "ClassVal"},
		{"common.returnsreceiver", "This"},
		{"common.value", "IntRange MinLen"},
	} {
		add(copied, checkerPackage+system[0]+".qual.", system[1])
	}

	const toAccessors = toBuilder | toSetter | toGetter
	add(toAdder, jacksonCore, "JsonAnySetter")
	add(toBuilder|toSetter, jacksonCore, "JacksonInject JsonAlias JsonSetter")
	add(toAccessors, jacksonCore, "JsonIgnore JsonProperty JsonUnwrapped")
	add(toAccessors|toBuilderType, jacksonCore, "JsonFormat JsonIgnoreProperties JsonSubTypes JsonTypeInfo JsonView")
	add(toBuilderType, jacksonCore, "JsonAutoDetect JsonIgnoreType JsonPropertyOrder JsonRootName JsonTypeName")
	for _, root := range []string{jackson2, jackson3} {
		add(toBuilder|toSetter, root+"databind.annotation.", "JsonDeserialize")
		add(toBuilderType, root+"databind.annotation.", "JsonNaming")
		add(toAccessors, root+"dataformat.xml.annotation.", "JacksonXmlElementWrapper JacksonXmlProperty JacksonXmlText")
	}
	return table
})

// roleOf returns the role of an annotation under the version and the configuration.
func (x *expander) roleOf(qualified string) role {
	r := roles()[qualified]
	isTooNew := func(prefix string, since Version) bool {
		return x.Version < since && strings.HasPrefix(qualified, prefix)
	}
	if isTooNew("jakarta.", knowsJakarta) || isTooNew("org.jspecify.", knowsJSpecify) || isTooNew(jackson3, knowsJackson3) {
		r = 0
	}
	if slices.Contains(x.config.values[keyCopyable], qualified) {
		r |= copied
	}
	return r
}

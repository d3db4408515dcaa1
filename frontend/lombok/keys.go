package lombok

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"elvisc/frontend/parser"
)

// The keys of lombok.config, in lower case, as their case does not matter.
const (
	keyCheckerFramework      = "checkerframework"
	keyStopBubbling          = "config.stopbubbling"
	keyCapitalization        = "lombok.accessors.capitalization"
	keyChain                 = "lombok.accessors.chain"
	keyFluent                = "lombok.accessors.fluent"
	keyMakeFinal             = "lombok.accessors.makefinal"
	keyPrefix                = "lombok.accessors.prefix"
	keyGenerated             = "lombok.addgeneratedannotation"
	keyJakartaGenerated      = "lombok.addjakartageneratedannotation"
	keyJavaxGenerated        = "lombok.addjavaxgeneratedannotation"
	keyLombokGenerated       = "lombok.addlombokgeneratedannotation"
	keyNullAnnotations       = "lombok.addnullannotations"
	keySuppressWarnings      = "lombok.addsuppresswarnings"
	keyConstructorProperties = "lombok.anyconstructor.addconstructorproperties"
	keyNoProperties          = "lombok.anyconstructor.suppressconstructorproperties"
	keyBuilderName           = "lombok.builder.classname"
	keyCopyable              = "lombok.copyableannotations"
	keyCopyJackson           = "lombok.copyjacksonannotationstoaccessors"
	keyEqualsSuper           = "lombok.equalsandhashcode.callsuper"
	keyEqualsFields          = "lombok.equalsandhashcode.donotusegetters"
	keyFindBugs              = "lombok.extern.findbugs.addsuppressfbwarnings"
	keyDefaultFinal          = "lombok.fielddefaults.defaultfinal"
	keyDefaultPrivate        = "lombok.fielddefaults.defaultprivate"
	keyNamesType             = "lombok.fieldnameconstants.innertypename"
	keyNamesUppercase        = "lombok.fieldnameconstants.uppercase"
	keyNoIsPrefix            = "lombok.getter.noisprefix"
	keyJacksonVersion        = "lombok.jacksonized.jacksonversion"
	keyCustomLog             = "lombok.log.custom.declaration"
	keyLogIsStatic           = "lombok.log.fieldisstatic"
	keyLogName               = "lombok.log.fieldname"
	keyExtraPrivate          = "lombok.noargsconstructor.extraprivate"
	keyNullException         = "lombok.nonnull.exceptiontype"
	keyAutoSingular          = "lombok.singular.auto"
	keyUseGuava              = "lombok.singular.useguava"
	keyToStringSuper         = "lombok.tostring.callsuper"
	keyToStringFields        = "lombok.tostring.donotusegetters"
	keyToStringNames         = "lombok.tostring.includefieldnames"
	keyToStringExplicit      = "lombok.tostring.onlyexplicitlyincluded"
)

// A key says which values it takes.
type key struct {
	isList bool
	// words, if there are any, are all its values. Their case and underscores do not matter.
	words []string
	// accepts judges a value that is none of the words.
	accepts func(string) bool
}

// normal returns a value as it is kept, and whether the key takes it.
func (k key) normal(value string) (string, bool) {
	if word := strings.ToLower(strings.ReplaceAll(value, "_", "")); slices.Contains(k.words, word) {
		return word, true
	}
	return value, k.accepts != nil && k.accepts(value)
}

// flagKey returns the key that flags the use of a feature.
func flagKey(feature string) string { return "lombok." + feature + ".flagUsage" }

var keys = sync.OnceValue(func() map[string]key {
	callSuper := key{words: []string{"call", "skip", "warn"}}
	table := map[string]key{
		keyCheckerFramework: {words: []string{"true", "false"}, accepts: regexp.MustCompile(`^(3(\.\d+)?|4(\.0+)?)$`).MatchString},
		keyCapitalization:   {words: []string{"basic", "beanspec"}},
		keyPrefix:           {isList: true, accepts: func(string) bool { return true }},
		keyNullAnnotations:  {words: []string{"none"}, accepts: func(s string) bool { return nullLibraryNamed(s) != nullLibrary{} }},
		keyBuilderName:      {accepts: func(s string) bool { return s == "" || parser.IsIdentifier(strings.ReplaceAll(s, "*", "X")) }},
		keyCopyable:         {isList: true, accepts: isQualifiedName},
		keyEqualsSuper:      callSuper,
		keyToStringSuper:    callSuper,
		keyNamesType:        {accepts: parser.IsIdentifier},
		keyLogName:          {accepts: parser.IsIdentifier},
		keyJacksonVersion:   {isList: true, words: []string{"2", "3", "two", "three"}},
		keyCustomLog:        {accepts: func(s string) bool { return parseLogger(s) != nil }},
		keyNullException:    {words: []string{"nullpointerexception", "illegalargumentexception", "assertion", "jdk", "guava"}},
	}
	for _, k := range []string{
		keyStopBubbling, keyChain, keyFluent, keyMakeFinal, keyGenerated, keyJakartaGenerated, keyJavaxGenerated,
		keyLombokGenerated, keySuppressWarnings, keyConstructorProperties, keyNoProperties, keyCopyJackson, keyEqualsFields,
		keyFindBugs, keyDefaultFinal, keyDefaultPrivate, keyNamesUppercase, keyNoIsPrefix, keyLogIsStatic, keyExtraPrivate,
		keyAutoSingular, keyUseGuava, keyToStringFields, keyToStringNames, keyToStringExplicit,
	} {
		table[k] = key{words: []string{"true", "false"}}
	}
	features := []string{"getter.lazy", "onX", "val", "var"}
	for _, k := range kinds() {
		features = append(features, k.features...)
	}
	for _, feature := range features {
		table[strings.ToLower(flagKey(feature))] = key{words: []string{"warning", "error", "allow"}}
	}
	return table
})

func isQualifiedName(s string) bool {
	for part := range strings.SplitSeq(s, ".") {
		if !parser.IsIdentifier(part) {
			return false
		}
	}
	return true
}

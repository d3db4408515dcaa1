package lombok

import (
	"strings"
	"sync"
)

// The qualified names of Lombok's annotations.
const (
	allArgsName           = "lombok.AllArgsConstructor"
	builderName           = "lombok.Builder"
	defaultName           = "lombok.Builder.Default"
	obtainViaName         = "lombok.Builder.ObtainVia"
	cleanupName           = "lombok.Cleanup"
	customLogName         = "lombok.CustomLog"
	dataName              = "lombok.Data"
	equalsName            = "lombok.EqualsAndHashCode"
	getterName            = "lombok.Getter"
	lockedName            = "lombok.Locked"
	readLockedName        = "lombok.Locked.Read"
	writeLockedName       = "lombok.Locked.Write"
	noArgsName            = "lombok.NoArgsConstructor"
	nonNullName           = "lombok.NonNull"
	requiredArgsName      = "lombok.RequiredArgsConstructor"
	setterName            = "lombok.Setter"
	singularName          = "lombok.Singular"
	sneakyThrowsName      = "lombok.SneakyThrows"
	synchronizedName      = "lombok.Synchronized"
	toStringName          = "lombok.ToString"
	valueName             = "lombok.Value"
	withName              = "lombok.With"
	accessorsName         = "lombok.experimental.Accessors"
	delegateName          = "lombok.experimental.Delegate"
	extensionMethodName   = "lombok.experimental.ExtensionMethod"
	fieldDefaultsName     = "lombok.experimental.FieldDefaults"
	fieldNamesName        = "lombok.experimental.FieldNameConstants"
	helperName            = "lombok.experimental.Helper"
	nonFinalName          = "lombok.experimental.NonFinal"
	packagePrivateName    = "lombok.experimental.PackagePrivate"
	standardExceptionName = "lombok.experimental.StandardException"
	superBuilderName      = "lombok.experimental.SuperBuilder"
	tolerateName          = "lombok.experimental.Tolerate"
	utilityClassName      = "lombok.experimental.UtilityClass"
	withByName            = "lombok.experimental.WithBy"
	jacksonizedName       = "lombok.extern.jackson.Jacksonized"

	// The members that choose what toString, equals and @FieldNameConstants cover.
	include, exclude = ".Include", ".Exclude"
)

// A kind is one of Lombok's annotations that is carried out.
type kind struct {
	name       string   // the present one, where it has had another
	parameters []string // all that are carried out
	features   []string // those whose flagUsage concerns it, the most specific first
	logger     *logger
}

var kinds = sync.OnceValue(func() map[string]*kind {
	table := map[string]*kind{}
	add := func(name, features, parameters string) *kind {
		table[name] = &kind{name: name, features: strings.Fields(features), parameters: strings.Fields(parameters)}
		return table[name]
	}
	const constructor = "staticName onConstructor access"
	const builder = "builderMethodName buildMethodName toBuilder setterPrefix"
	const members = "exclude of callSuper doNotUseGetters onlyExplicitlyIncluded"
	add(allArgsName, "allArgsConstructor anyConstructor", constructor)
	add(noArgsName, "noArgsConstructor anyConstructor", constructor+" force")
	add(requiredArgsName, "requiredArgsConstructor anyConstructor", constructor)
	add(builderName, "builder", builder+" builderClassName access")
	add(defaultName, "", "")
	add(obtainViaName, "", "field method isStatic")
	add(singularName, "", "value ignoreNullCollections")
	add(cleanupName, "cleanup", "value")
	add(dataName, "data", "staticConstructor")
	add(valueName, "value", "staticConstructor")
	add(equalsName, "equalsAndHashCode", members+" cacheStrategy onParam")
	add(equalsName+include, "", "replaces rank")
	add(equalsName+exclude, "", "")
	add(toStringName, "toString", members+" includeFieldNames")
	add(toStringName+include, "", "name rank")
	add(toStringName+exclude, "", "")
	add("lombok.Generated", "", "")
	add(getterName, "getter", "value onMethod lazy")
	add(setterName, "setter", "value onMethod onParam")
	table["lombok.experimental.Wither"] = add(withName, "with", "value onMethod onParam")
	add(lockedName, "locked", "value")
	add(readLockedName, "locked", "value")
	add(writeLockedName, "locked", "value")
	add(synchronizedName, "synchronized", "value")
	add(nonNullName, "nonNull", "")
	add(sneakyThrowsName, "sneakyThrows", "value")

	add(accessorsName, "accessors experimental", "fluent chain makeFinal prefix")
	table["lombok.Delegate"] = add(delegateName, "delegate experimental", "types excludes")
	add(extensionMethodName, "extensionMethod experimental", "value suppressBaseMethods")
	add(fieldDefaultsName, "fieldDefaults experimental", "level makeFinal")
	add(fieldNamesName, "fieldNameConstants experimental", "level asEnum innerTypeName onlyExplicitlyIncluded")
	add(fieldNamesName+include, "", "")
	add(fieldNamesName+exclude, "", "")
	add(helperName, "helper experimental", "")
	add(nonFinalName, "", "")
	add(packagePrivateName, "", "")
	add(tolerateName, "", "")
	add(standardExceptionName, "standardException", "access")
	add(superBuilderName, "superBuilder experimental", builder)
	add(utilityClassName, "utilityClass experimental", "")
	add(withByName, "withBy experimental", "value onMethod")
	add(jacksonizedName, "jacksonized experimental", "")

	// Each logger is given as lombok.log.custom.declaration would give it.
	for _, l := range [][3]string{
		{"apachecommons.CommonsLog", "apacheCommons", "org.apache.commons.logging.Log org.apache.commons.logging.LogFactory.getLog(TYPE)(TOPIC)"},
		{"flogger.Flogger", "flogger", "com.google.common.flogger.FluentLogger.forEnclosingClass()"},
		{"java.Log", "javaUtilLogging", "java.util.logging.Logger.getLogger(NAME)(TOPIC)"},
		{"jbosslog.JBossLog", "jbosslog", "org.jboss.logging.Logger.getLogger(TYPE)(TOPIC)"},
		{"log4j.Log4j", "log4j", "org.apache.log4j.Logger.getLogger(TYPE)(TOPIC)"},
		{"log4j.Log4j2", "log4j2", "org.apache.logging.log4j.Logger org.apache.logging.log4j.LogManager.getLogger(TYPE)(TOPIC)"},
		{"slf4j.Slf4j", "slf4j", "org.slf4j.Logger org.slf4j.LoggerFactory.getLogger(TYPE)(TOPIC)"},
		{"slf4j.XSlf4j", "xslf4j", "org.slf4j.ext.XLogger org.slf4j.ext.XLoggerFactory.getXLogger(TYPE)(TOPIC)"},
	} {
		add("lombok.extern."+l[0], "log."+l[1]+" log", "topic access").logger = parseLogger(l[2])
	}
	add(customLogName, "log.custom log", "topic access").logger = &logger{}
	return table
})

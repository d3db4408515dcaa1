package declared

import (
	"strings"

	"elvisc/check/nullness/augment"
)

// tableOf returns the table of one of the JDK's classes, or nil. An entry holds for overriding methods too.
//
// The table is model-labelled, from the methods' Javadoc. It has the methods for which null is
// an everyday answer. It leaves out those where the caller mostly knows better, such as
// Matcher.group, Path.getFileName, Class.getClassLoader, Method.invoke and ThreadLocal.get.
func tableOf(binary string) table {
	if !strings.HasPrefix(binary, "java/") {
		return nil
	}
	switch binary[len("java/"):] {
	case "io/BufferedReader", "io/DataInput":
		return table{}.with(reads, "readLine/0")
	case "io/Console":
		return table{}.with(reads, "readLine readPassword")
	case "io/File":
		return table{}.with(mayBeNull, "getParent getParentFile list listFiles")
	case "lang/Class":
		return table{"isInstance": {contract: "null -> false"}, "cast": {role: Defaults}}.with(mayBeNull,
			"getSuperclass getCanonicalName getEnclosingClass getEnclosingMethod getEnclosingConstructor getResource getResourceAsStream")
	case "lang/ClassLoader":
		return table{}.with(mayBeNull, "getParent getResource getResourceAsStream getSystemResource getSystemResourceAsStream")
	case "lang/Integer":
		return table{"getInteger/1": mayBeNull}
	case "lang/Long":
		return table{"getLong/1": mayBeNull}
	case "lang/Package":
		return table{}.with(mayBeNull, "getImplementationTitle getImplementationVendor getImplementationVersion "+
			"getSpecificationTitle getSpecificationVendor getSpecificationVersion")
	case "lang/StackTraceElement":
		return table{}.with(mayBeNull, "getFileName getModuleName getModuleVersion getClassLoaderName")
	case "lang/String":
		return table{"equalsIgnoreCase": {contract: "null -> false"}}
	case "lang/System":
		return table{"getProperty/2": {role: Defaults}, "exit": {contract: "_ -> fail"}}.with(mayBeNull,
			"getenv/1 getProperty/1 setProperty clearProperty console")
	case "lang/Throwable":
		return table{}.with(mayBeNull, "getMessage getLocalizedMessage getCause")
	case "lang/ref/Reference":
		return table{"get/0": mayBeNull}
	case "lang/ref/ReferenceQueue":
		return table{}.with(reads, "poll remove/1")
	case "lang/reflect/AnnotatedElement":
		return table{"isAnnotationPresent": {role: HasKey}}.with(entry{role: Gets, result: augment.Documented}, "getAnnotation getDeclaredAnnotation")
	case "lang/reflect/InvocationTargetException", "io/UncheckedIOException", "util/concurrent/ExecutionException", "util/concurrent/CompletionException":
		return table{"getCause": {result: augment.Unspecified}}
	case "net/URLConnection":
		return table{}.with(mayBeNull, "getContentType getContentEncoding getHeaderField getRequestProperty")
	case "net/HttpURLConnection":
		return table{"getErrorStream": mayBeNull}
	case "nio/file/Files":
		return table{"probeContentType": mayBeNull}
	case "nio/file/Path":
		return table{}.with(mayBeNull, "getParent getRoot")
	case "nio/file/WatchService", "util/concurrent/CompletionService":
		return table{"poll": reads}
	case "util/Arrays":
		return table{"stream": {role: Maps}}
	case "util/Collection":
		return table{"isEmpty/0": {role: IsEmpty}, "size/0": {role: Size}, "clear/0": {role: Clears}, "stream/0": {role: Preserves}}
	case "util/Deque":
		return table{}.with(peeks, "peekFirst peekLast").with(polls, "pollFirst pollLast").
			with(entry{role: Adds}, "push addFirst addLast offerFirst offerLast")
	case "util/Dictionary":
		return table{"get/1": gets}
	case "util/Map":
		return table{
			"get/1": gets, "remove/1": {role: Removes, result: augment.Documented}, "containsKey/1": {role: HasKey},
			"getOrDefault/2": {role: Defaults}, "keySet/0": {role: Keys},
			"isEmpty/0": {role: IsEmpty}, "size/0": {role: Size}, "clear/0": {role: Clears},
			"compute/2": {role: Computes, result: augment.Unspecified, remapsNull: true},
		}.with(entry{role: Puts, result: augment.Documented}, "put/2 putIfAbsent/2").
			with(entry{role: Computes, result: augment.Unspecified}, "computeIfAbsent/2 merge/3").
			with(reads, "replace/2 computeIfPresent/2")
	case "util/NavigableMap", "util/SequencedMap":
		return table{}.with(peeks, "firstEntry lastEntry").with(polls, "pollFirstEntry pollLastEntry").with(mayBeNull,
			"lowerEntry lowerKey floorEntry floorKey ceilingEntry ceilingKey higherEntry higherKey")
	case "util/NavigableSet":
		return table{}.with(polls, "pollFirst pollLast").with(mayBeNull, "lower floor ceiling higher")
	case "util/Objects":
		return table{
			"requireNonNull": {contract: "null -> fail", result: augment.NonNull},
			"nonNull":        {contract: "null -> false; !null -> true"},
			"isNull":         {contract: "null -> true; !null -> false"},
			"equals/2":       {contract: "null, !null -> false; !null, null -> false"},
			"toString/2":     {role: Defaults},
		}
	case "util/Optional":
		return table{"of": {rejectsNull: true}, "orElse": {role: Defaults}, "filter": {role: Filters}}
	case "util/Properties":
		return table{"getProperty/1": gets, "getProperty/2": {role: Defaults}, "stringPropertyNames": {role: Keys}}
	case "util/Queue":
		return table{"peek/0": peeks, "poll": polls, "add/1": {role: Adds}, "offer/1": {role: Adds}}
	case "util/SortedMap", "util/SortedSet":
		return table{"comparator/0": mayBeNull}
	case "util/concurrent/atomic/AtomicReference":
		return table{}.with(entry{result: augment.Unspecified}, "updateAndGet accumulateAndGet")
	case "util/jar/Attributes":
		return table{"getValue": mayBeNull}
	case "util/jar/JarFile":
		return table{}.with(mayBeNull, "getManifest getJarEntry")
	case "util/Spliterator":
		return table{"trySplit/0": reads}
	case "util/stream/BaseStream":
		return table{}.with(entry{role: Preserves}, "parallel sequential unordered")
	case "util/stream/Stream":
		return table{"map": {role: Maps}}.with(entry{role: Filters}, "filter takeWhile").
			with(entry{role: Preserves}, "distinct sorted peek limit skip dropWhile findFirst findAny min max")
	case "util/zip/ZipFile":
		return table{"getEntry": mayBeNull}
	case "util/zip/ZipInputStream":
		return table{}.with(reads, "getNextEntry getNextJarEntry")
	}
	return nil
}

// The common entries.
var (
	mayBeNull = entry{result: augment.Documented}
	reads     = entry{result: augment.Documented, role: Advances}
	gets      = entry{result: augment.Documented, role: Gets}
	peeks     = entry{result: augment.Documented, role: Peeks}
	polls     = entry{result: augment.Documented, role: Polls}
)

// with gives one entry to several methods.
func (t table) with(e entry, methods string) table {
	for key := range strings.FieldsSeq(methods) {
		t[key] = e
	}
	return t
}

package host

import (
	"strings"

	"elvisc/runtime/store"
)

// busyPackages are the packages of jdk.compiler most of whose classes every run of javac loads, as -verbose:class
// shows, in the order that suits a second thread. Of all but the first, that holds only for the top-level classes.
var busyPackages = [...]string{"code", "comp", "jvm", "tree", "parser", "processing", "model"}

// busyClasses returns the names of the classes that the host loads ahead of javac.
func busyClasses(compiler store.Store) (names []string) {
	for i, pkg := range busyPackages {
		for _, file := range compiler.List("com/sun/tools/javac/" + pkg) {
			if class, ok := strings.CutSuffix(file, ".class"); ok && (i == 0 || !strings.Contains(class, "$")) {
				names = append(names, "com.sun.tools.javac."+pkg+"."+class)
			}
		}
	}
	return names
}

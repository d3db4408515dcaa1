package probe

import (
	"slices"
	"strings"

	"elvisc/classfile/reader"
)

// A call names a method.
type call struct{ class, name, descriptor string }

// startsQuietly reports whether creating and initialising a processor has no effect that a build shows.
// It follows the calls that are made unless an exception is caught, as far as their targets are named.
// A throw counts only in the processor's own classes: those in libraries check their arguments.
func (p *Path) startsQuietly(lineage []*reader.Class) bool {
	const mostMethods = 1000
	own := lineage[0].Name().String()
	pending := []call{{own, "<init>", "()V"}, {own, "init", "(Ljavax/annotation/processing/ProcessingEnvironment;)V"}}
	for _, c := range lineage {
		pending = append(pending, call{c.Name().String(), "<clinit>", "()V"})
	}
	for seen := map[call]bool{}; len(pending) > 0; pending = pending[1:] {
		next := pending[0]
		if seen[next] {
			continue
		}
		if seen[next] = true; len(seen) > mostMethods {
			return false
		}
		classes := p.lineage(next.class)
		if classes == nil {
			return false // the JVM will not find it either
		}
		code, _ := method(classes, next.name, next.descriptor)
		for _, i := range code {
			if hasEffect(i) || i.Opcode == opThrow && isIn(lineage, classes[0].Name()) {
				return false
			}
			if i.Opcode >= opInvokeVirtual && i.Opcode <= opInvokeInterface && !isOfJDK(i.Class.String()) {
				target := call{i.Class.String(), i.Name.String(), i.Descriptor.String()}
				if i.Opcode == opInvokeVirtual && isIn(lineage, i.Class) {
					target.class = own
				}
				pending = append(pending, target)
			}
		}
	}
	return true
}

func isOfJDK(class string) bool {
	return hasPrefix(class, "[", "java/", "javax/", "jdk/", "sun/", "com/sun/", "org/w3c/", "org/xml/")
}

func hasPrefix(text string, prefixes ...string) bool {
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(text, prefix) })
}

// hasEffect reports whether an instruction may print, write a file, end the JVM, or hook into javac.
func hasEffect(i reader.Instruction) bool {
	switch class, name := i.Class.String(), i.Name.String(); class {
	case "java/lang/System":
		return name == "out" || name == "err" || name == "exit"
	case "java/lang/Runtime", "java/lang/ProcessBuilder":
		return name != "getRuntime" && name != "version" && name != "availableProcessors"
	case "java/lang/Thread":
		return name == "start"
	case "java/nio/file/Files":
		return hasPrefix(name, "write", "create", "delete", "copy", "move", "newOutput", "newBufferedWriter")
	case "java/io/File":
		return hasPrefix(name, "create", "delete", "mkdir", "rename")
	case "java/util/logging/Logger":
		return name != "getLogger"
	case "javax/annotation/processing/Messager", "javax/annotation/processing/Filer",
		"java/io/FileOutputStream", "java/io/FileWriter", "java/io/PrintWriter", "java/io/PrintStream":
		return name != ""
	default:
		return hasPrefix(class, "com/sun/source/util/JavacTask", "com/sun/tools/")
	}
}

package probe

import (
	"slices"
	"strconv"
	"strings"

	"elvisc/classfile/reader"
)

// Opcodes (JVMS 6.5).
const (
	opFalse, opShort                   = 3, 17 // and between them, the other integers
	opLdc, opLdcWide                   = 18, 19
	opLoad, opLoad0, opLoad3           = 25, 42, 45 // of references
	opStore, opStore0, opStore3        = 58, 75, 78
	opArrayStore, opPop, opDup         = 83, 87, 89
	opReturnReference, opGetStatic     = 176, 178
	opInvokeVirtual, opInvokeInterface = 182, 185
	opInvokeSpecial                    = 183
	opNew, opNewArray, opThrow, opCast = 187, 189, 191, 192
)

// A Processor is what its class files tell of an annotation processor.
type Processor struct {
	Name string
	// Sound: its class is on the path, and is one that javac can create.
	Sound bool
	// Types has all the names and patterns that it supports, and perhaps more. It is nil if they are not known.
	Types []string
	// Options are those of its options that are known.
	Options []string
	// Quiet: nothing can be seen to happen unless its process method is called.
	Quiet bool
	// Incremental: it has promised Gradle to use no trees, and to cope with a part of the sources.
	Incremental bool
	// Dynamic: it decides only as it runs whether that promise holds.
	Dynamic bool
}

// Processors describes the named processors, as the javac of a JDK would run them for a source release.
func (p *Path) Processors(names []string, jdk, source int) []Processor {
	promises, _ := p.lines("META-INF/gradle", "incremental.annotation.processors")
	processors := make([]Processor, len(names))
	for i, name := range names {
		processors[i].Name = name
		lineage := p.lineage(internal(name))
		if !p.canBeCreated(lineage, jdk) {
			continue
		}
		processors[i] = Processor{
			Name: name, Sound: true,
			Types:       supported(lineage, "AnnotationTypes"),
			Options:     supported(lineage, "Options"),
			Quiet:       supportsRelease(lineage, source) && p.startsQuietly(lineage),
			Incremental: slices.ContainsFunc(promises, func(line string) bool { return strings.HasPrefix(line, name+",") }),
			Dynamic:     slices.ContainsFunc(promises, func(line string) bool { return strings.EqualFold(line, name+",dynamic") }),
		}
	}
	return processors
}

// canBeCreated reports whether the first of lineage is a processor that a JVM of this JDK can make an instance of.
func (p *Path) canBeCreated(lineage []*reader.Class, jdk int) bool {
	const public, abstract, majorOfRelease0 = 0x0001, 0x0400, 44
	if len(lineage) == 0 || lineage[0].Flags&(public|abstract) != public || reader.Version(p.read(lineage[0].Name().String())) > majorOfRelease0+jdk {
		return false
	}
	base := lineage[len(lineage)-1].Super()
	return (base.Is("javax/annotation/processing/AbstractProcessor") || base.Is("java/lang/Object")) &&
		slices.ContainsFunc(lineage[0].Methods(), func(m reader.Member) bool {
			return m.Name.Is("<init>") && m.Descriptor.Is("()V") && m.Flags&public != 0
		})
}

// declared returns the value of one of the annotations that AbstractProcessor reads, or nil.
func declared(c *reader.Class, what string) *reader.Value {
	if attribute, ok := c.Attributes.Find("RuntimeVisibleAnnotations"); ok {
		annotations, _ := attribute.Annotations()
		for _, a := range annotations {
			if a.Type.Is("Ljavax/annotation/processing/Supported"+what+";") && len(a.Elements) == 1 {
				return &a.Elements[0].Value
			}
		}
	}
	return nil
}

// supported returns the result of getSupportedAnnotationTypes or getSupportedOptions, or nil if it is not known.
func supported(lineage []*reader.Class, what string) []string {
	const depth = 4
	if code, overridden := method(lineage, "getSupported"+what, "()Ljava/util/Set;"); overridden {
		return collected(lineage, code, depth)
	}
	var names []string
	if value := declared(lineage[0], what); value != nil {
		for _, element := range value.Values {
			names = append(names, element.Constant.Text.String())
		}
	}
	return names
}

// collected returns the strings and class names of code that does nothing but put them into
// a collection, as in Set.of(Entity.class.getName(), "shop.Table"). For any other code it returns nil.
func collected(lineage []*reader.Class, code []reader.Instruction, depth int) (names []string) {
	for _, i := range code {
		isCall := i.Opcode >= opInvokeVirtual && i.Opcode <= opInvokeInterface
		switch op := i.Opcode; {
		case (op == opLdc || op == opLdcWide) && i.String != nil:
			names = append(names, i.String.String())
		case (op == opLdc || op == opLdcWide) && i.Class != nil:
			binary := strings.ReplaceAll(i.Class.String(), "/", ".")
			names = append(names, binary, strings.ReplaceAll(binary, "$", "."))
		case isCall && op != opInvokeSpecial && depth > 0 && isIn(lineage, i.Class) && strings.HasPrefix(i.Descriptor.String(), "()"):
			callee, _ := method(lineage, i.Name.String(), i.Descriptor.String())
			more := collected(lineage, callee, depth-1)
			if more == nil {
				return nil
			}
			names = append(names, more...)
		case isCall && onlyCollects(i), movesReference(op):
		default:
			return nil
		}
	}
	return names
}

func isIn(lineage []*reader.Class, name reader.Text) bool {
	return slices.ContainsFunc(lineage, func(c *reader.Class) bool { return string(c.Name()) == string(name) })
}

func movesReference(op byte) bool {
	return op >= opFalse && op <= opShort || op >= opLoad0 && op <= opLoad3 || op >= opStore0 && op <= opStore3 ||
		slices.Contains([]byte{opLoad, opStore, opArrayStore, opPop, opDup, opReturnReference, opNew, opNewArray, opCast}, op)
}

// onlyCollects reports whether a call names a class, or fills a collection of the JDK or of Guava, shaded or not.
func onlyCollects(call reader.Instruction) bool {
	class, name := call.Class.String(), call.Name.String()
	if class == "java/lang/Class" {
		return name == "getName" || name == "getCanonicalName"
	}
	return (strings.HasPrefix(class, "java/util/") || strings.Contains(class, "/collect/")) &&
		slices.Contains(strings.Fields("<init> of copyOf add addAll asList singleton singletonList unmodifiableSet newHashSet builder build"), name)
}

// supportsRelease reports whether javac is sure to give no warning about the processor's source version.
func supportsRelease(lineage []*reader.Class, source int) bool {
	var constant string
	code, overridden := method(lineage, "getSupportedSourceVersion", "()Ljavax/lang/model/SourceVersion;")
	if value := declared(lineage[0], "SourceVersion"); !overridden && value != nil {
		constant = value.Name.String()
	} else if len(code) == 2 && code[0].Class.Is("javax/lang/model/SourceVersion") {
		constant = code[0].Name.String()
	}
	release, _ := strconv.Atoi(strings.TrimPrefix(constant, "RELEASE_"))
	return release >= source || constant == "latest" || constant == "latestSupported"
}

// Package probe reads the class files of annotation processors and plugins, to learn
// without running them what they ask for and what they can look at. A path and class
// names go in. Where the code is not plain, the answer is the one that assumes the most.
package probe

import (
	"path"
	"slices"
	"strings"
	"sync"

	"elvisc/classfile/reader"
	"elvisc/runtime/store"
)

// A Path is where the processors are loaded from. It is safe for concurrent use.
type Path struct {
	stores  store.Union
	classes sync.Map // from a name in internal form to its *reader.Class, which may be nil
	folders sync.Map // from a folder to the store.Union of those that have it
}

// NewPath returns the Path of some jars and folders.
func NewPath(stores store.Union) *Path { return &Path{stores: stores} }

// class returns the class with a name in internal form, or nil if the path has none that can be read.
func (p *Path) class(name string) *reader.Class {
	if known, ok := p.classes.Load(name); ok {
		return known.(*reader.Class)
	}
	var class *reader.Class
	if data := p.read(name); data != nil {
		class, _ = reader.Parse(data) // javac will say what is wrong with it
	}
	p.classes.Store(name, class)
	return class
}

func (p *Path) read(name string) []byte {
	dir, base := path.Split(name)
	dir = strings.TrimSuffix(dir, "/")
	holders, ok := p.folders.Load(dir)
	if !ok {
		holders = p.stores.Holding(dir)
		p.folders.Store(dir, holders)
	}
	if file := holders.(store.Union).Find(dir, base+".class"); file != nil {
		data, _ := file.Read()
		return data
	}
	return nil
}

func internal(binary string) string { return strings.ReplaceAll(binary, ".", "/") }

// lineage returns a class and those of its superclasses that are on the path.
func (p *Path) lineage(name string) []*reader.Class {
	var classes []*reader.Class
	for c := p.class(name); c != nil && !slices.Contains(classes, c); c = p.class(c.Super().String()) {
		classes = append(classes, c)
	}
	return classes
}

// method returns the code of the first method with a name and a descriptor in some classes.
// That is nil if there is none, and also if it cannot be read, which found tells apart.
func method(classes []*reader.Class, name, descriptor string) (code []reader.Instruction, found bool) {
	const bridge = 0x0040
	for i, c := range classes {
		for _, m := range c.Methods() {
			if m.Name.Is(name) && m.Descriptor.Is(descriptor) {
				if attribute, ok := m.Attributes.Find("Code"); ok {
					code, _ = attribute.Instructions()
				}
				// A public class has such a bridge to each public method that it inherits from one that is not.
				if m.Flags&bridge != 0 && slices.ContainsFunc(code, func(i reader.Instruction) bool { return i.Opcode == opInvokeSpecial && i.Descriptor.Is(descriptor) }) {
					return method(classes[i+1:], name, descriptor)
				}
				return code, true
			}
		}
	}
	return nil, false
}

// Providers returns the classes that service files name for a service, in order and each once.
// It is not sure of them if a file cannot be read.
func (p *Path) Providers(service string) (names []string, sure bool) {
	lines, sure := p.lines("META-INF/services", service)
	for _, name := range lines {
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names, sure
}

// lines returns the lines of all the files with one name, without comments and blanks.
func (p *Path) lines(dir, name string) (lines []string, sure bool) {
	sure = true
	for _, element := range p.stores {
		if file := element.Find(dir, name); file != nil {
			text, err := file.Read()
			sure = sure && err == nil
			for line := range strings.Lines(string(text)) {
				line, _, _ = strings.Cut(line, "#")
				if line = strings.TrimSpace(line); line != "" {
					lines = append(lines, line)
				}
			}
		}
	}
	return lines, sure
}

// StartsItself reports whether a com.sun.source.util.Plugin may run without -Xplugin.
func (p *Path) StartsItself(plugin string) bool {
	code, overridden := method(p.lineage(internal(plugin)), "autoStart", "()Z")
	return overridden && (len(code) != 2 || code[0].Opcode != opFalse)
}

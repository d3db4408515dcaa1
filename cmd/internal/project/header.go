package project

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"elvisc/frontend/parser"
	"elvisc/frontend/source"
)

const descriptorName = "module-info.java"

// A header is the tokens of a source from its first declaration on. It is read
// without the parser, so that errors further down do not matter.
type header []string

// readHeader returns up to limit tokens of a file, after the imports and annotations that it begins with.
func readHeader(path string, limit int) header {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil
	}
	file, err := source.Decode(path, text, "")
	if err != nil {
		return nil
	}
	var h header
	for _, span := range parser.Tokens(file) {
		if len(h) == limit {
			break
		}
		h = append(h, string(file.Text[span.Start:span.End]))
	}
	return h.afterPreamble()
}

func (h header) afterPreamble() header {
	for len(h) > 0 {
		switch h[0] {
		case "import":
			for len(h) > 0 && h[0] != ";" {
				h = h[1:]
			}
		case ";", "\ufeff":
			h = h[1:]
		case "@":
			_, h = h[1:].name()
			for depth := 0; len(h) > 0 && (depth > 0 || h[0] == "("); h = h[1:] {
				switch h[0] {
				case "(":
					depth++
				case ")":
					depth--
				}
			}
		default:
			return h
		}
	}
	return h
}

// name returns the qualified name at the head of h, and what follows it.
func (h header) name() (string, header) {
	var parts []string
	for len(h) > 0 && parser.IsIdentifier(h[0]) {
		if parts, h = append(parts, h[0]), h[1:]; len(h) == 0 || h[0] != "." {
			break
		}
		h = h[1:]
	}
	return strings.Join(parts, "."), h
}

// packageOf returns the package that a source declares (JLS 7.4), or "" for the unnamed one.
func packageOf(path string) string {
	const enough = 1000 // for the annotations of a package-info.java
	if h := readHeader(path, enough); len(h) > 0 && h[0] == "package" {
		name, _ := h[1:].name()
		return name
	}
	return ""
}

// rootOf returns the folder in which pkg begins if dir is its folder, and otherwise dir and false.
func rootOf(dir, pkg string) (string, bool) {
	separator := string(filepath.Separator)
	if root, ok := strings.CutSuffix(dir, separator+strings.ReplaceAll(pkg, ".", separator)); ok && pkg != "" {
		return filepath.Clean(root + separator), true
	}
	return dir, false
}

// A descriptor is what a module-info.java says (JLS 7.7).
type descriptor struct {
	name     string // "" if there is no such file
	requires []string
}

// readDescriptor reads the first of m's files that is a module-info.java at the top of one of its folders.
func (m *Module) readDescriptor() {
	for _, root := range m.Folders() {
		if file := filepath.Join(root, descriptorName); slices.Contains(m.Files, file) {
			m.descriptor = readHeader(file, -1).descriptor()
			return
		}
	}
}

func (h header) descriptor() (d descriptor) {
	if len(h) > 0 && h[0] == "open" {
		h = h[1:]
	}
	if len(h) == 0 || h[0] != "module" {
		return d
	}
	for d.name, h = h[1:].name(); len(h) > 2; h = h[1:] {
		if (h[0] == ";" || h[0] == "{") && h[1] == "requires" {
			rest := h[2:]
			for len(rest) > 1 && (rest[0] == "static" || rest[0] == "transitive") && rest[1] != ";" && rest[1] != "." {
				rest = rest[1:]
			}
			required, _ := rest.name()
			d.requires = append(d.requires, required)
		}
	}
	return d
}

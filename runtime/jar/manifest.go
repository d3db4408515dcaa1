package jar

import (
	"bytes"
	"strconv"
	"strings"

	"elvisc/runtime/store"
)

// A Manifest is what the compiler needs of a manifest's main section.
type Manifest struct {
	ClassPath           []string // relative URLs
	MultiRelease        bool
	AutomaticModuleName string
}

// Manifest reads META-INF/MANIFEST.MF. A jar need not have one.
func (a *Archive) Manifest() (Manifest, error) {
	file := a.Find("META-INF", "MANIFEST.MF")
	if file == nil {
		return Manifest{}, nil
	}
	text, err := file.Read()
	var m Manifest
	for len(text) > 0 {
		var line []byte
		if line, text = logicalLine(text); len(line) == 0 {
			break
		}
		key, value, _ := bytes.Cut(line, []byte(":"))
		switch {
		case bytes.EqualFold(key, []byte("Class-Path")):
			m.ClassPath = strings.Fields(string(value))
		case bytes.EqualFold(key, []byte("Multi-Release")):
			m.MultiRelease = bytes.EqualFold(bytes.TrimSpace(value), []byte("true"))
		case bytes.EqualFold(key, []byte("Automatic-Module-Name")):
			m.AutomaticModuleName = string(bytes.TrimSpace(value))
		}
	}
	return m, err
}

// logicalLine returns the first line of text, with the lines that continue it.
func logicalLine(text []byte) (line, rest []byte) {
	for {
		end := bytes.IndexAny(text, "\r\n")
		if end < 0 {
			return append(line, text...), nil
		}
		line = append(line, text[:end]...)
		if bytes.HasPrefix(text[end:], []byte("\r\n")) {
			end++
		}
		if text = text[end+1:]; len(line) == 0 || len(text) == 0 || text[0] != ' ' {
			return line, text
		}
		text = text[1:]
	}
}

// ForRelease returns a multi-release jar as the given release sees it (JEP 238).
func (a *Archive) ForRelease(release int) store.Store {
	const versions = "META-INF/versions/"
	present := map[string]bool{}
	for dir := range a.folders {
		if rest, ok := strings.CutPrefix(dir, versions); ok {
			version, _, _ := strings.Cut(rest, "/")
			present[version] = true
		}
	}
	var layers store.Union
	for ; release >= 9; release-- {
		if version := strconv.Itoa(release); present[version] {
			layers = append(layers, store.Sub(a, versions+version))
		}
	}
	return append(layers, a)
}

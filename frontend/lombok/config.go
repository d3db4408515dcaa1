package lombok

import (
	"archive/zip"
	"bytes"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"syscall"

	"elvisc/frontend/diag"
	"elvisc/frontend/diag/near"
	"elvisc/frontend/source"
)

// ConfigName is the name of the files that configure the sources in their folder and below it.
const ConfigName = "lombok.config"

// A Config is the settings that hold in one folder. A key that is no list has one value.
type Config struct{ values map[string][]string }

// text returns the value of a key, or "" if it is not set.
func (c *Config) text(key string) string {
	if values := c.values[key]; len(values) > 0 {
		return values[0]
	}
	return ""
}

func (c *Config) is(key string) bool { return c.text(key) == "true" }

// isOr is `is` with the answer for a key that is not set.
func (c *Config) isOr(key string, unset bool) bool { return c.is(key) || unset && c.text(key) == "" }

// Configs reads each configuration file once. Its zero value is ready, and safe for concurrent use.
type Configs struct {
	mu      sync.Mutex
	folders map[string]*Config
	files   map[configPath]*configFile
}

// A configPath names a file, or an entry of the archive there.
type configPath struct{ file, entry string }

func (p configPath) String() string {
	if p.entry == "" {
		return p.file
	}
	return p.file + "!" + p.entry
}

type configFile struct {
	err      error
	imports  []*configFile
	settings []setting
	diags    diag.List
}

// A setting is `key = value`, `key += value`, `key -= value` or `clear key`, by its operator.
type setting struct{ key, operator, value string }

// In returns the configuration of the sources in a folder, which is given by its absolute path.
func (cs *Configs) In(folder string) *Config {
	cs.mu.Lock()
	defer cs.mu.Unlock()
	if cs.folders == nil {
		cs.folders, cs.files = map[string]*Config{}, map[configPath]*configFile{}
	}
	if cs.folders[folder] == nil {
		cs.folders[folder] = combine(cs.bubble(folder))
	}
	return cs.folders[folder]
}

// Diagnostics returns what is wrong in the files that have been read, by their paths.
func (cs *Configs) Diagnostics() []*diag.List {
	cs.mu.Lock()
	defer cs.mu.Unlock()
	var lists []*diag.List
	for _, f := range cs.files {
		if len(f.diags.Items) > 0 {
			lists = append(lists, &f.diags)
		}
	}
	slices.SortFunc(lists, func(a, b *diag.List) int { return strings.Compare(a.File.Path, b.File.Path) })
	return lists
}

// bubble returns the files that count in a folder, each once, the strongest first: a file
// comes before those that it imports, a later import before an earlier one, and a folder before its parent.
func (cs *Configs) bubble(folder string) []*configFile {
	var order []*configFile
	var visit func(*configFile)
	visit = func(f *configFile) {
		if !slices.Contains(order, f) {
			order = append(order, f)
			for _, imported := range slices.Backward(f.imports) {
				visit(imported)
			}
		}
	}
	for {
		f := cs.read(configPath{file: filepath.Join(folder, ConfigName)})
		if f.err == nil {
			visit(f)
		} else if !isAbsent(f.err) && f.diags.Items == nil {
			f.diags.Report(diag.LombokConfig, source.NoPos, diag.LombokCannotRead.With(ConfigName, f.err.Error()))
		}
		parent := filepath.Dir(folder)
		if parent == folder || combine(order).is(keyStopBubbling) {
			return order
		}
		folder = parent
	}
}

func isAbsent(err error) bool {
	return errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) || errors.Is(err, syscall.EISDIR)
}

func combine(strongestFirst []*configFile) *Config {
	values := map[string][]string{}
	for _, f := range slices.Backward(strongestFirst) {
		for _, s := range f.settings {
			var kept []string
			if s.operator == "+=" || s.operator == "-=" {
				kept = slices.DeleteFunc(values[s.key], func(v string) bool { return v == s.value })
			}
			if s.operator == "+=" || s.operator == "=" {
				kept = append(kept, s.value)
			}
			values[s.key] = kept
		}
	}
	return &Config{values}
}

func (cs *Configs) read(at configPath) *configFile {
	if f := cs.files[at]; f != nil {
		return f
	}
	f := new(configFile)
	cs.files[at] = f // before its imports, which may lead back to it
	var text []byte
	text, f.err = at.read()
	text = bytes.TrimPrefix(text, []byte("\uFEFF"))
	f.diags.File = &source.File{Path: at.String(), Text: text}
	pos := 0
	for raw := range strings.Lines(string(text)) {
		if line := strings.TrimSpace(raw); line != "" && line[0] != '#' {
			if problem := cs.addLine(f, at, line); problem != "" {
				start := source.Pos(pos + strings.Index(raw, line))
				f.diags.Report(diag.LombokConfig, start, problem).Range(start, start+source.Pos(len(line)))
			}
		}
		pos += len(raw)
	}
	return f
}

func (p configPath) read() ([]byte, error) {
	if p.entry == "" {
		return os.ReadFile(p.file)
	}
	archive, err := zip.OpenReader(p.file)
	if err != nil {
		return nil, err
	}
	defer func() { _ = archive.Close() }() // nothing was written to it
	return fs.ReadFile(archive, p.entry)
}

// addLine adds an import or a setting to the file at a path, or says what is wrong with it.
func (cs *Configs) addLine(f *configFile, at configPath, line string) (problem string) {
	first := strings.Fields(line)[0]
	rest := strings.TrimSpace(line[len(first):])
	switch {
	case first == "import" && rest != "":
		if len(f.settings) > 0 {
			return diag.LombokLateImport
		}
		imported := cs.read(at.resolve(rest))
		if imported.err != nil {
			return diag.LombokCannotRead.With(rest, imported.err.Error())
		}
		f.imports = append(f.imports, imported)
		return ""
	case first == "clear" && rest != "":
		return f.add(setting{rest, "clear", ""})
	}
	written, value, found := strings.Cut(line, "=")
	if !found {
		return diag.LombokBadLine
	}
	operator := "="
	if strings.HasSuffix(written, "+") || strings.HasSuffix(written, "-") {
		written, operator = written[:len(written)-1], written[len(written)-1:]+"="
	}
	return f.add(setting{strings.TrimSpace(written), operator, strings.TrimSpace(value)})
}

// add adds a setting as it is written, or says what is wrong with it.
func (f *configFile) add(s setting) (problem string) {
	lower := strings.ToLower(s.key)
	k, known := keys()[lower]
	value, valid := k.normal(s.value)
	switch {
	case !known:
		if like := near.Word(lower, slices.Sorted(maps.Keys(keys()))); like != "" {
			return diag.LombokKeyLike.With(s.key, like)
		}
		return diag.LombokUnknownKey.With(s.key)
	case s.operator == "clear":
	case k.isList && s.operator == "=":
		return diag.LombokIsList.With(s.key)
	case !k.isList && s.operator != "=":
		return diag.LombokIsNoList.With(s.key)
	case !valid:
		return diag.LombokBadValue.With(s.key, s.value)
	}
	f.settings = append(f.settings, setting{lower, s.operator, value})
	return ""
}

// resolve returns what an import in the file at p means. In an archive it means another entry.
func (p configPath) resolve(written string) configPath {
	if p.entry != "" {
		return configPath{p.file, strings.TrimPrefix(path.Join("/", path.Dir(p.entry), written), "/")}
	}
	file, entry, _ := strings.Cut(expandVariables(written), "!")
	if !filepath.IsAbs(file) {
		file = filepath.Join(filepath.Dir(p.file), file)
	}
	if ext := strings.ToLower(filepath.Ext(file)); entry == "" && (ext == ".jar" || ext == ".zip") {
		entry = ConfigName
	}
	if target, err := filepath.EvalSymlinks(file); err == nil {
		file = target // or a link to its own folder would give a file endless names
	}
	return configPath{filepath.Clean(file), strings.TrimPrefix(entry, "/")}
}

// expandVariables replaces a leading ~ by the home folder, and <NAME> by the environment variable, if there is one.
func expandVariables(s string) string {
	if home, err := os.UserHomeDir(); err == nil && strings.HasPrefix(s, "~") {
		s = home + s[1:]
	}
	var b strings.Builder
	for {
		before, rest, _ := strings.Cut(s, "<")
		variable, after, closed := strings.Cut(rest, ">")
		if !closed {
			return b.String() + s
		}
		value, set := os.LookupEnv(variable)
		if !set {
			value = "<" + variable + ">"
		}
		b.WriteString(before + value)
		s = after
	}
}

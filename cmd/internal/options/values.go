package options

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"elvisc/check/load"
	"elvisc/frontend/diag"
	"elvisc/frontend/lang"
	"elvisc/runtime/searchpath"
)

// maxWorkers bounds --workers, since each worker has memory of its own.
const maxWorkers = 1024

func oneOf(value, choices string) error {
	if !slices.Contains(strings.Fields(choices), value) {
		return errValue
	}
	return nil
}

// classPath returns the elements of a class path, where an empty one is the
// current folder. The result is not nil.
func classPath(path string) []string {
	return append([]string{}, searchpath.ExpandWildcards(searchpath.Split(path))...)
}

// elements returns the elements of any other path, where an empty one is
// nothing. The result is not nil.
func elements(path string) []string {
	return slices.DeleteFunc(strings.Split(path, string(filepath.ListSeparator)), func(e string) bool { return e == "" })
}

func setModulePath(path *[]string, name, value string) error {
	*path = elements(value)
	for _, e := range *path {
		info, err := os.Stat(e)
		if ext := filepath.Ext(e); err == nil && !info.IsDir() && ext != ".jar" && ext != ".jmod" {
			return Usage(diag.NotModuleElement.With(name, e))
		}
	}
	return nil
}

func (o *Options) setBootPath(value string) error {
	o.BootPath, o.BootPrepend, o.BootAppend = elements(value), nil, nil
	return nil
}

func (o *Options) setExtensionDirs(value string) error {
	o.ExtensionDirs = elements(value)
	return nil
}

func (o *Options) setEndorsedDirs(value string) error {
	o.EndorsedDirs = elements(value)
	return nil
}

func (o *Options) setNullOps(value string) error {
	mode := slices.Index([]string{lang.NullOpsNone: "none", lang.NullOpsCoin: "coin", lang.NullOpsAll: "all"}, value)
	if mode < 0 {
		return Suggesting(diag.BadValue.With("--null-ops", value)+"; "+diag.NullOpsModes, value, []string{"none", "coin", "all"})
	}
	o.NullOps = lang.NullOps(mode)
	return nil
}

// setAllDebug is -g, which gives way to a -g: wherever that stands.
func (o *Options) setAllDebug(string) error {
	if !o.debugChosen {
		o.Debug = Debug{Source: true, Lines: true, Vars: true}
	}
	return nil
}

// chooseDebug is -g:, whose uses add up.
func (o *Options) chooseDebug(list string) error {
	if !o.debugChosen {
		o.Debug, o.debugChosen = Debug{}, true
	}
	if list == "none" {
		return nil
	}
	tables, err := commaList(list)
	for _, table := range tables {
		switch table {
		case "source":
			o.Debug.Source = true
		case "lines":
			o.Debug.Lines = true
		case "vars":
			o.Debug.Vars = true
		default:
			return errValue
		}
	}
	return err
}

func (o *Options) setWorkers(value string) error {
	n, err := strconv.Atoi(value)
	if err != nil || n < 1 || n > maxWorkers {
		return errValue
	}
	o.Workers = n
	return nil
}

// setLimit does as javac does: no number leaves the limit, and none above zero lifts it.
func setLimit(limit *int, value string) error {
	if n, err := strconv.Atoi(value); err == nil && n > 0 {
		*limit = n
	} else if err == nil {
		*limit = math.MaxInt
	}
	return nil
}

func (o *Options) setModuleVersion(value string) error {
	if value == "" || value[0] < '0' || value[0] > '9' || strings.HasSuffix(value, "-") || strings.HasSuffix(value, "+") {
		return errValue
	}
	o.ModuleVersion = value
	return nil
}

// commaList returns the items of a list, in which commas may be repeated.
func commaList(list string) ([]string, error) {
	items := strings.FieldsFunc(list, func(r rune) bool { return r == ',' })
	if len(items) == 0 {
		return nil, errValue
	}
	return items, nil
}

// moduleNames returns a list of modules, among which the special words may stand.
func moduleNames(option, list string, special ...string) ([]string, error) {
	names, err := commaList(list)
	for _, name := range names {
		if !isName(name) && !slices.Contains(special, name) {
			return nil, Usage(diag.NotModuleName.With(option, name))
		}
	}
	return names, err
}

func (o *Options) addModules(list string) error {
	names, err := moduleNames("--add-modules", list, "ALL-MODULE-PATH", "ALL-SYSTEM", "ALL-DEFAULT")
	o.AddModules = append(o.AddModules, names...)
	return err
}

// addExports and addReads take any names. As in javac, one that is no module's gets a warning.

func (o *Options) addExports(value string) error {
	from, list, _ := strings.Cut(value, "=")
	module, pkg, _ := strings.Cut(from, "/")
	targets, err := commaList(list)
	if err != nil || module == "" || pkg == "" {
		return errValue
	}
	o.AddExports = append(o.AddExports, load.Edge{Module: module, Package: pkg, Targets: targets})
	return nil
}

func (o *Options) addReads(value string) error {
	module, list, _ := strings.Cut(value, "=")
	targets, err := commaList(list)
	if err != nil || module == "" {
		return errValue
	}
	o.AddReads = append(o.AddReads, load.Edge{Module: module, Targets: targets})
	return nil
}

func (o *Options) addPatch(value string) error {
	module, path, _ := strings.Cut(value, "=")
	if module == "" || len(elements(path)) == 0 {
		return errValue
	}
	if slices.ContainsFunc(o.Patches, func(p Patch) bool { return p.Module == module }) {
		return Usage(diag.PatchedTwice.With(module))
	}
	o.Patches = append(o.Patches, Patch{module, elements(path)})
	return nil
}

func checkProcessorOption(_ *Options, value string) error {
	if value == "" {
		return Usage(diag.ProcessorKeyMissing)
	}
	if key, _, _ := strings.Cut(value, "="); !isName(key) {
		return Usage(diag.ProcessorKeyBad.With(value))
	}
	return nil
}

func checkDoclint(_ *Options, value string) error {
	if value == "" || strings.HasPrefix(value, "/package:") {
		return nil
	}
	checks, ok := strings.CutPrefix(value, ":")
	if !ok {
		return errValue
	}
	for check := range strings.SplitSeq(checks, ",") {
		group, access, limited := strings.Cut(strings.TrimPrefix(check, "-"), "/")
		if oneOf(group, "all none accessibility html missing reference syntax") != nil ||
			limited && oneOf(access, "public protected package private") != nil {
			return errValue
		}
	}
	return nil
}

// ChecksComments reports whether an -Xdoclint asks for any check.
func (o *Options) ChecksComments() bool {
	return slices.ContainsFunc(o.Given, func(g Given) bool {
		return g.Name == "-Xdoclint" && g.Words[0] != "-Xdoclint:none" && !strings.HasPrefix(g.Words[0], "-Xdoclint/")
	})
}

func checkPlugin(_ *Options, value string) error {
	if strings.TrimSpace(value) == "" {
		return errValue
	}
	return nil
}

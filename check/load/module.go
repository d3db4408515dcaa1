package load

import (
	"maps"
	"slices"
	"strings"
	"sync"

	"elvisc/check/types"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
	"elvisc/runtime/store"
)

// origin says where a module comes from.
type origin uint8

const (
	unnamedModule origin = iota
	systemModule
	upgradeModule
	pathModule
	automaticModule
	sourceModule
)

// A layer is one place where a module has files. An earlier layer hides a later
// one; within a layer, a source and a class file compete. Either store may be nil.
type layer struct {
	classes, sources store.Store
	trusted          bool // it is the platform's
}

// A module is an observable module, or the unnamed one.
type module struct {
	types.Module
	finder *Finder
	origin origin
	layers []layer
	tree   *syntax.File // its declaration, if that is being compiled

	declared     map[name.Name]bool // the packages of the sources
	addedReads   []*module
	addedExports map[name.Name][]*module

	describeOnce sync.Once
	descriptor   descriptor
	readsOnce    sync.Once
	readable     map[*module]bool
	listOnce     sync.Once
	packageList  []name.Name

	mu       sync.RWMutex
	packages map[name.Name]*pkg
	seen     map[name.Name]*pkg // what each package name means here; nil for nothing
	folders  map[string]*pkg    // the same for the names in its class files
}

func (f *Finder) newModule(moduleName string, origin origin, layers ...layer) *module {
	m := &module{Module: types.Module{Name: moduleName}, finder: f, origin: origin, layers: layers}
	f.symbols[&m.Module] = m
	return m
}

func (m *module) String() string {
	if m.Name == "" {
		return "the unnamed module"
	}
	return "module " + m.Name
}

// cached returns the entry of one of m's tables, and makes it if there is none.
// No lock is held while it is made, so the first one to be stored is kept.
func cached[K comparable](m *module, table *map[K]*pkg, key K, make func() *pkg) *pkg {
	m.mu.RLock()
	p, ok := (*table)[key]
	m.mu.RUnlock()
	if ok {
		return p
	}
	p = make()
	m.mu.Lock()
	defer m.mu.Unlock()
	if first, ok := (*table)[key]; ok {
		return first
	}
	if *table == nil {
		*table = map[K]*pkg{}
	}
	(*table)[key] = p
	return p
}

// pkg returns m's own part of a package, which may be empty.
func (m *module) pkg(dotted name.Name) *pkg {
	return cached(m, &m.packages, dotted, func() *pkg { return newPackage(m, dotted) })
}

// holds reports whether m has a class in a package.
func (m *module) holds(dotted name.Name) bool {
	if m.declared[dotted] {
		return true
	}
	dir := folderOf(dotted)
	for _, l := range m.layers {
		if l.trusted && l.classes != nil && l.classes.Has(dir) ||
			hasFileOfKind(l.classes, dir, ".class") || hasFileOfKind(l.sources, dir, ".java") {
			return true
		}
	}
	return false
}

func folderOf(dotted name.Name) string { return strings.ReplaceAll(dotted.String(), ".", "/") }

func hasFileOfKind(s store.Store, dir, suffix string) bool {
	if union, ok := s.(store.Union); ok {
		return slices.ContainsFunc(union, func(s store.Store) bool { return hasFileOfKind(s, dir, suffix) })
	}
	return s != nil && s.Has(dir) && slices.ContainsFunc(s.List(dir), func(file string) bool { return strings.HasSuffix(file, suffix) })
}

// allPackages returns the named packages in which m has files, sorted.
func (m *module) allPackages() []name.Name {
	m.listOnce.Do(func() {
		var dirs []string
		for dotted := range m.declared {
			dirs = append(dirs, folderOf(dotted))
		}
		for _, l := range m.layers {
			for _, s := range []store.Store{l.classes, l.sources} {
				if s != nil {
					dirs = append(dirs, s.Dirs()...)
				}
			}
		}
		for _, dir := range store.Sorted(dirs) {
			if dir != "" && !strings.ContainsAny(dir, "-. ") {
				m.packageList = append(m.packageList, name.Of(strings.ReplaceAll(dir, "/", ".")))
			}
		}
	})
	return m.packageList
}

// exportedPackages returns the packages that m exports to anyone, sorted.
func (m *module) exportedPackages() []name.Name {
	if m.origin == automaticModule || m.origin == unnamedModule {
		return m.allPackages()
	}
	packages := slices.AppendSeq(slices.Collect(maps.Keys(m.describe().exports)), maps.Keys(m.addedExports))
	slices.SortFunc(packages, func(a, b name.Name) int { return strings.Compare(a.String(), b.String()) })
	return slices.Compact(packages)
}

// exports reports whether m exports a package to another module (JLS 7.7.2).
func (m *module) exports(dotted name.Name, to *module) bool {
	if m.origin == automaticModule || m.origin == unnamedModule {
		return true
	}
	targets := m.describe().exports[dotted]
	return targets != nil && (len(targets) == 0 || slices.Contains(targets, to.Name)) || slices.Contains(m.addedExports[dotted], to)
}

// sees reports whether a package of other is visible to m (JLS 7.3).
func (m *module) sees(other *module, dotted name.Name) bool {
	return m.reads(other) && other.exports(dotted, m)
}

// visible returns the package that code in m means by a name, or nil.
func (m *module) visible(dotted name.Name) *pkg {
	return cached(m, &m.seen, dotted, func() *pkg {
		unnamed := m.finder.unnamed
		if (m != unnamed || dotted == 0) && m.holds(dotted) {
			return m.pkg(dotted)
		}
		if exporter := m.exporterOf(dotted); exporter != nil {
			return exporter.pkg(dotted)
		}
		if dotted != 0 && m.reads(unnamed) && unnamed.holds(dotted) {
			return unnamed.pkg(dotted)
		}
		return nil
	})
}

// exporterOf returns another named module from which m sees a package, or nil.
func (m *module) exporterOf(dotted name.Name) *module {
	for _, holder := range m.finder.holders(dotted) {
		if holder != m && m.sees(holder, dotted) {
			return holder
		}
	}
	return nil
}

// mention returns the class that a class file of m means by a binary name. The
// class need be neither visible nor there.
func (m *module) mention(binary []byte) *types.Class {
	slash := len(binary) - 1
	for slash >= 0 && binary[slash] != '/' {
		slash--
	}
	dir := binary[:max(slash, 0)]
	m.mu.RLock()
	p := m.folders[string(dir)]
	m.mu.RUnlock()
	if p == nil {
		p = cached(m, &m.folders, string(dir), func() *pkg { return m.linked(name.Of(strings.ReplaceAll(string(dir), "/", "."))) })
	}
	return p.mention(name.OfBytes(binary[slash+1:]))
}

// linked is visible for a class file, which was compiled where more was visible.
func (m *module) linked(dotted name.Name) *pkg {
	holders := m.finder.holders(dotted)
	if m.origin == systemModule && len(holders) == 1 && holders[0].origin == systemModule {
		return holders[0].pkg(dotted) // which spares reading descriptors
	}
	if p := m.visible(dotted); p != nil {
		return p
	}
	if len(holders) > 0 {
		return holders[0].pkg(dotted)
	}
	if unnamed := m.finder.unnamed; unnamed.holds(dotted) {
		return unnamed.pkg(dotted)
	}
	return m.pkg(dotted)
}

// holders returns the named observable modules that have a package.
func (f *Finder) holders(dotted name.Name) []*module {
	if dotted == 0 || len(f.modules) == 0 {
		return nil
	}
	var holders []*module
	for _, m := range f.loose {
		if m.holds(dotted) {
			holders = append(holders, m)
		}
	}
	if f.config.Platform != nil {
		for _, moduleName := range f.config.Platform.Holders(folderOf(dotted)) {
			if m := f.modules[moduleName]; m != nil && m.origin == systemModule && !slices.Contains(holders, m) {
				holders = append(holders, m)
			}
		}
	}
	return holders
}

func (f *Finder) sortedModules() []*module {
	return slices.SortedFunc(maps.Values(f.modules), func(a, b *module) int { return strings.Compare(a.Name, b.Name) })
}

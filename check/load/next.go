package load

import (
	"maps"
	"slices"
	"sync"

	"elvisc/check/types"
	"elvisc/frontend/name"
)

// Next returns a Finder for another set of sources on the same paths, as New would. Where the
// modules are the same it is f itself, which keeps each library class that the sources, old or
// new, have no bearing on. Either way the program that used f is void, and must not be running.
func (f *Finder) Next(sources []Source) *Finder {
	fresh := New(f.config, sources)
	// A fault is noted only once, and the new sources may not need that class.
	if len(f.faults)+len(fresh.faults)+len(fresh.wanted) > 0 || !f.hasModulesOf(fresh) {
		return fresh
	}
	f.wanted, f.used = fresh.wanted, nil
	all := append(f.sortedModules(), f.unnamed)
	before := map[*module]map[name.Name]bool{}
	for _, m := range all {
		before[m], m.declared = m.declared, fresh.counterpart(m).declared
		m.seen, m.packageList, m.listOnce = nil, nil, sync.Once{}
	}
	f.forget(all, func(p *pkg) bool { return before[p.module][p.Name] || p.mayHaveSources() })
	f.homes = make([]*module, len(sources))
	for i, home := range fresh.homes {
		f.homes[i] = f.counterpart(home)
	}
	f.general, f.byFile, f.lists = fresh.general, fresh.byFile, fresh.lists
	return f
}

// counterpart returns f's module with the name of another Finder's.
func (f *Finder) counterpart(m *module) *module {
	if m.origin == unnamedModule {
		return f.unnamed
	}
	return f.modules[m.Name]
}

// hasModulesOf reports whether two Finders with one Config have the same module graph.
// It is false, too, if other has a source in a module that is not observable.
func (f *Finder) hasModulesOf(other *Finder) bool {
	same := func(a, b *module) bool {
		return a.Name == b.Name && a.origin == b.origin && a.tree == b.tree && len(a.layers) == len(b.layers)
	}
	isLost := func(m *module) bool { return other.counterpart(m) != m }
	return maps.EqualFunc(f.modules, other.modules, same) && slices.EqualFunc(f.roots, other.roots, same) &&
		!slices.ContainsFunc(other.homes, isLost)
}

// mayHaveSources reports whether a source that is being compiled, or one on a path, may declare a class of p.
func (p *pkg) mayHaveSources() bool {
	return p.module.declared[p.Name] ||
		slices.ContainsFunc(p.places(), func(l layer) bool { return hasFileOfKind(l.sources, p.dir, ".java") })
}

// forget drops the classes of the packages that change with the sources, and all classes that
// may mention a dropped one. Which those are is known by module: its table of folders has each
// package that one of its loaded classes mentions. So the class path is read again if it has a
// subclass of a class from source, and the platform is not.
func (f *Finder) forget(all []*module, changes func(*pkg) bool) {
	dropped := map[*pkg]bool{}
	for _, m := range all {
		for _, p := range m.packages {
			dropped[p] = changes(p)
		}
	}
	// An absent class extends Object, which is in no table of folders.
	losesObject := func() bool { return f.base != nil && dropped[f.base.pkg(name.JavaLang)] }
	isStale := func(m *module) bool {
		for _, p := range m.folders {
			if dropped[p] || m.linked(p.Name) != p {
				return true
			}
		}
		return losesObject()
	}
	for kept := slices.Clone(all); ; {
		i := slices.IndexFunc(kept, isStale)
		if i < 0 {
			break
		}
		for _, p := range kept[i].packages {
			dropped[p] = true
		}
		kept[i].folders = nil
		kept = slices.Delete(kept, i, i+1)
	}
	for p, drop := range dropped {
		if drop {
			p.declared, p.entries = name.Map[*types.Class]{}, name.Map[*entry]{}
		}
	}
}

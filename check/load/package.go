package load

import (
	"strings"
	"sync"

	"elvisc/check/types"
	"elvisc/frontend/name"
	"elvisc/runtime/store"
)

// A pkg is one module's part of a package. It implements types.PackageContents.
type pkg struct {
	types.Package
	module *module
	dir    string

	// declared is complete before the first lookup, and is read without the lock.
	declared name.Map[*types.Class]

	mu      sync.RWMutex
	entries name.Map[*entry] // nil for a name that was sought and is not there

	layersOnce sync.Once
	layers     []layer

	rivalKnown bool // used by New alone
	rivalIs    *module
}

func newPackage(m *module, dotted name.Name) *pkg {
	p := &pkg{module: m, dir: folderOf(dotted)}
	p.Package = types.Package{Name: dotted, Module: &m.Module, IsPlatform: m.origin == systemModule && len(m.layers) == 1, Contents: p}
	return p
}

// rival returns another module from which p's module sees the same package, or nil.
func (p *pkg) rival() *module {
	if !p.rivalKnown {
		p.rivalKnown, p.rivalIs = true, p.module.exporterOf(p.Name)
	}
	return p.rivalIs
}

// places returns the module's layers, less the stores that have nothing in p.
func (p *pkg) places() []layer {
	narrow := func(s store.Store) store.Store {
		if union, ok := s.(store.Union); ok {
			if s = union.Holding(p.dir); len(s.(store.Union)) == 0 {
				return nil
			}
		}
		return s
	}
	p.layersOnce.Do(func() {
		for _, l := range p.module.layers {
			if l.classes, l.sources = narrow(l.classes), narrow(l.sources); l.classes != nil || l.sources != nil {
				p.layers = append(p.layers, l)
			}
		}
	})
	return p.layers
}

// choose returns the file that defines a class, or nil. Where a layer has both a
// source and a class file, the newer one counts.
func (f *Finder) choose(layers []layer, dir, stem string) (file store.File, isSource bool) {
	for _, l := range layers {
		var class, source store.File
		if l.classes != nil {
			class = l.classes.Find(dir, stem+".class")
		}
		if l.sources != nil {
			source = l.sources.Find(dir, stem+".java")
		}
		if source != nil && !f.config.Compiled(source) &&
			(class == nil || f.config.PreferSource || source.Modified().After(class.Modified())) {
			return source, true
		}
		if class != nil {
			return class, false
		}
	}
	return nil, false
}

// Declare implements types.PackageContents.
func (p *pkg) Declare(n name.Name, c *types.Class) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.declared.Set(n, c)
}

// Class implements types.PackageContents.
func (p *pkg) Class(n name.Name) *types.Class {
	if c := p.declared.Get(n); c != nil {
		return c
	}
	p.mu.RLock()
	e, known := p.entries.Lookup(n)
	p.mu.RUnlock()
	if !known {
		file, isSource := p.module.finder.choose(p.places(), p.dir, n.String())
		if file == nil {
			p.mu.Lock()
			if _, made := p.entries.Lookup(n); !made {
				p.entries.Set(n, nil)
			}
			p.mu.Unlock()
			return nil
		}
		e = p.entry(n)
		e.locateOnce.Do(func() { e.settle(file, isSource) })
	}
	if e == nil || e.locate() == nil {
		return nil
	}
	return e.class
}

// Source implements types.PackageContents.
func (p *pkg) Source(n name.Name) []byte {
	if p.declared.Get(n) != nil {
		return nil
	}
	file, isSource := p.module.finder.choose(p.places(), p.dir, n.String())
	if !isSource {
		return nil
	}
	text, err := file.Read()
	if err != nil {
		return []byte{} // a source that says nothing
	}
	return text
}

// mention returns the class with a binary name in p, without looking for its file.
func (p *pkg) mention(n name.Name) *types.Class {
	if c := p.declared.Get(n); c != nil {
		return c
	}
	return p.entry(n).class
}

// entry returns the one entry for the class file n of this package, whether or not there is such a file.
func (p *pkg) entry(n name.Name) *entry {
	p.mu.RLock()
	e := p.entries.Get(n)
	p.mu.RUnlock()
	if e != nil {
		return e
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	if e = p.entries.Get(n); e == nil {
		e = &entry{pkg: p, stem: n}
		e.class = types.NewClass(&p.Package, store.Join(p.dir, n.String()), e)
		p.entries.Set(n, e)
	}
	return e
}

// lists reports whether p has a class of that name. It wants no source.
func (p *pkg) lists(n name.Name) bool {
	file, _ := p.module.finder.choose(p.places(), p.dir, n.String())
	return file != nil || p.declared.Get(n) != nil
}

// Names implements types.PackageContents.
func (p *pkg) Names() []string {
	var names []string
	add := func(stem string, ok bool) {
		if ok && !strings.ContainsAny(stem, "$-") {
			names = append(names, stem)
		}
	}
	for n := range p.declared.All() {
		add(n.String(), true)
	}
	for _, l := range p.places() {
		for suffix, s := range map[string]store.Store{".class": l.classes, ".java": l.sources} {
			if s != nil {
				for _, file := range s.List(p.dir) {
					add(strings.CutSuffix(file, suffix))
				}
			}
		}
	}
	return store.Sorted(names)
}

// File implements types.ClassLoader.
func (e *entry) File() string {
	if file := e.locate(); file != nil {
		return file.Path()
	}
	return ""
}

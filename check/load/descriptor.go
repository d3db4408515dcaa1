package load

import (
	"strings"

	"elvisc/check/types"
	"elvisc/classfile/reader"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
	"elvisc/runtime/searchpath"
	"elvisc/runtime/store"
)

const javaBase = "java.base"

// A descriptor is what the module graph needs of a module's declaration.
type descriptor struct {
	requires   []dependence
	exports    map[name.Name][]string // to whom; empty but not nil for everyone
	hasAPI     bool                   // it exports a package to everyone
	resolution uint16
}

type dependence struct {
	module             string
	transitive, static bool
}

// describe reads m's declaration on first use.
func (m *module) describe() *descriptor {
	m.describeOnce.Do(func() {
		if m.origin == unnamedModule || m.origin == automaticModule {
			return
		}
		if m.tree != nil {
			m.describeSource(m.tree.Module)
			return
		}
		switch file, isSource := m.finder.choose(m.layers, "", "module-info"); {
		case isSource:
			m.finder.want(file, m)
		case file != nil:
			m.describeClass(file)
		}
	})
	return &m.descriptor
}

func (m *module) export(dotted string, to []string) {
	d := &m.descriptor
	if d.exports == nil {
		d.exports = map[name.Name][]string{}
	}
	d.exports[name.Of(dotted)] = to
	d.hasAPI = d.hasAPI || len(to) == 0
}

func (m *module) describeClass(file store.File) {
	class, declaration, err := searchpath.Descriptor(file)
	if err != nil {
		m.finder.fault(file, err)
		return
	}
	m.Version = declaration.Version.String()
	for a := range class.Attributes.All {
		flags, _ := attributeFlags(a) // the graph does not depend on them
		m.Flags |= flags
	}
	m.descriptor.resolution = declaration.Resolution
	for _, r := range declaration.Requires {
		m.descriptor.requires = append(m.descriptor.requires,
			dependence{r.Name.String(), r.Flags&reader.RequiresTransitive != 0, r.Flags&reader.RequiresStatic != 0})
	}
	for _, e := range declaration.Exports {
		to := make([]string, len(e.To))
		for i, target := range e.To {
			to[i] = target.String()
		}
		m.export(strings.ReplaceAll(e.Package.String(), "/", "."), to)
	}
}

func (m *module) describeSource(decl *syntax.ModuleDecl) {
	m.Version = m.finder.config.ModuleVersion
	m.Flags = deprecationOf(decl)
	if m.Name != javaBase {
		m.descriptor.requires = []dependence{{module: javaBase}}
	}
	for _, d := range decl.Directives {
		switch d.Kind {
		case syntax.Requires:
			m.descriptor.requires = append(m.descriptor.requires, dependence{syntax.Dotted(d.Name), d.Transitive, d.Static})
		case syntax.Exports:
			to := make([]string, len(d.Targets))
			for i, target := range d.Targets {
				to[i] = syntax.Dotted(target)
			}
			m.export(syntax.Dotted(d.Name), to)
		}
	}
}

// deprecationOf reads @Deprecated off a declaration, before any name is resolved.
func deprecationOf(decl *syntax.ModuleDecl) types.Flags {
	for _, a := range decl.Annotations {
		if written := syntax.Dotted(a.Type); written != "Deprecated" && written != "java.lang.Deprecated" {
			continue
		}
		for _, arg := range a.Args {
			if literal, ok := syntax.Unparen(arg.Value).(*syntax.Literal); ok && arg.Name.String() == "forRemoval" && literal.Bits != 0 {
				return types.Deprecated | types.ForRemoval
			}
		}
		return types.Deprecated
	}
	return 0
}

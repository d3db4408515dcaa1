package classfile

// A Module is the Module attribute (JVMS 4.7.25).
type Module struct {
	Name, Version  string
	Flags          Flags
	Requires       []Require
	Exports, Opens []Export
	Uses           []*Type
	Provides       []Provide
}

// A Require is a dependence on a module.
type Require struct {
	Name, Version string
	Flags         Flags
}

// An Export exports or opens a package, to the modules To if there are any.
type Export struct {
	Package string // with slashes
	To      []string
}

// A Provide names the implementations of a service.
type Provide struct {
	Service *Type
	With    []*Type
}

func (l attributeList) addModule(m *Module) {
	w := l.w
	l.add("Module", func() {
		w.ref(w.pool.named(TagModule, m.Name))
		w.u2(int(m.Flags))
		w.optionalText(m.Version)
		w.count(len(m.Requires))
		for _, r := range m.Requires {
			w.ref(w.pool.named(TagModule, r.Name))
			w.u2(int(r.Flags))
			w.optionalText(r.Version)
		}
		w.exports(m.Exports)
		w.exports(m.Opens)
		w.classes(m.Uses)
		w.count(len(m.Provides))
		for _, p := range m.Provides {
			w.class(p.Service)
			w.classes(p.With)
		}
	})
}

func (w *Writer) exports(list []Export) {
	w.count(len(list))
	for _, e := range list {
		w.ref(w.pool.named(TagPackage, e.Package))
		w.u2(0)
		w.count(len(e.To))
		for _, to := range e.To {
			w.ref(w.pool.named(TagModule, to))
		}
	}
}

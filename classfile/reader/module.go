package reader

import "errors"

// Flags of a dependence (JVMS 4.7.25).
const (
	RequiresTransitive = 0x0020
	RequiresStatic     = 0x0040
)

// Flags of the JDK's ModuleResolution attribute (JEP 11).
const (
	DoNotResolveByDefault = 0x0001
	WarnIncubating        = 0x0008
)

// A Module is what a compiler needs of the descriptor in a module-info.class.
type Module struct {
	Name, Version Text
	Resolution    uint16
	Requires      []Requires
	Exports       []Export
}

// Requires is a dependence on another module.
type Requires struct {
	Name  Text
	Flags uint16
}

// An Export exports a package, to all modules where To is empty.
type Export struct {
	Package Text // in internal form
	To      []Text
}

var errNoModule = errors.New("it has no Module attribute")

// Module decodes the attributes Module and ModuleResolution.
func (c *Class) Module() (*Module, error) {
	a, ok := c.Attributes.Find("Module")
	if !ok {
		return nil, errNoModule
	}
	in := a.open()
	m := &Module{Name: in.name(tagModule)}
	in.u2() // module_flags
	m.Version = in.optionalText()
	m.Requires = make([]Requires, in.count(6))
	for i := range m.Requires {
		m.Requires[i] = Requires{in.name(tagModule), in.u2()}
		in.optionalText() // requires_version_index
	}
	m.Exports = make([]Export, in.count(6))
	for i := range m.Exports {
		m.Exports[i].Package = in.name(tagPackage)
		in.u2() // exports_flags
		m.Exports[i].To = in.names(tagModule)
	}
	if in.err != nil {
		return nil, in.err
	}
	if a, ok := c.Attributes.Find("ModuleResolution"); ok {
		in = a.open()
		m.Resolution = in.u2()
	}
	return m, in.err
}

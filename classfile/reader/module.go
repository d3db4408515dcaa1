package reader

import "errors"

// Flags of a module and of its dependences (JVMS 4.7.25).
const (
	ModuleOpen         = 0x0020
	RequiresTransitive = 0x0020
	RequiresStatic     = 0x0040
)

// Flags of the JDK's ModuleResolution attribute (JEP 11).
const (
	DoNotResolveByDefault = 0x0001
	WarnIncubating        = 0x0008
)

// A Module is the descriptor in a module-info.class. Packages and classes are
// named in internal form.
type Module struct {
	Name, Version  Text
	Flags          uint16
	Resolution     uint16
	Requires       []Requires
	Exports, Opens []Access
	Uses           []Text
	Provides       []Provides
}

// Requires is a dependence on another module.
type Requires struct {
	Name    Text
	Flags   uint16
	Version Text
}

// Access exports or opens a package, to all modules where To is empty.
type Access struct {
	Package Text
	Flags   uint16
	To      []Text
}

// Provides lists the implementations of a service.
type Provides struct {
	Service Text
	With    []Text
}

var errNoModule = errors.New("it has no Module attribute")

// Module decodes the attributes Module and ModuleResolution.
func (c *Class) Module() (*Module, error) {
	a, ok := c.Attributes.Find("Module")
	if !ok {
		return nil, errNoModule
	}
	in := a.open()
	m := &Module{Name: in.name(tagModule), Flags: in.u2(), Version: in.optionalText()}
	m.Requires = make([]Requires, in.count(6))
	for i := range m.Requires {
		m.Requires[i] = Requires{in.name(tagModule), in.u2(), in.optionalText()}
	}
	m.Exports = in.accesses()
	m.Opens = in.accesses()
	m.Uses = in.names(tagClass)
	m.Provides = make([]Provides, in.count(4))
	for i := range m.Provides {
		m.Provides[i] = Provides{in.name(tagClass), in.names(tagClass)}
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

func (in *cursor) accesses() []Access {
	accesses := make([]Access, in.count(6))
	for i := range accesses {
		accesses[i] = Access{in.name(tagPackage), in.u2(), in.names(tagModule)}
	}
	return accesses
}

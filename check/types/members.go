package types

import "elvisc/frontend/name"

// Members are what one class declares, each list in the order of declaration.
type Members struct {
	Fields     []*Field
	Methods    []*Method // constructors too
	Classes    []MemberClass
	Components []*Component // of a record

	fields  name.Map[*Field]
	classes name.Map[*Class]
	// methods has for each name the index in Methods of its only method, or else the complement of an index in overloads.
	methods   name.Map[int32]
	overloads [][]*Method
	// Most lookups find nothing, which these tell without a map.
	fieldNames, methodNames, classNames nameFilter
}

// A nameFilter is a set of names that may claim to hold some others too.
type nameFilter [4]uint64

func (f *nameFilter) add(n name.Name)          { f[n>>6&3] |= 1 << (n & 63) }
func (f *nameFilter) mayHave(n name.Name) bool { return f[n>>6&3]&(1<<(n&63)) != 0 }

// fewFields is how many fields are searched without a map.
const fewFields = 8

// MemberClass names a member class, so that finding one loads no other.
type MemberClass struct {
	Name  name.Name
	Class *Class
}

// AddField adds f. Of two fields with one name, Field finds the first.
func (m *Members) AddField(f *Field) {
	m.Fields = append(m.Fields, f)
	m.fieldNames.add(f.Name)
	unmapped := m.Fields[len(m.Fields)-1:]
	if len(m.Fields) <= fewFields {
		return
	}
	if len(m.Fields) == fewFields+1 {
		m.fields.Reserve(cap(m.Fields))
		unmapped = m.Fields
	}
	for _, f := range unmapped {
		if m.fields.Get(f.Name) == nil {
			m.fields.Set(f.Name, f)
		}
	}
}

// AddMethod adds a method or constructor.
func (m *Members) AddMethod(method *Method) {
	method.Index = int32(len(m.Methods))
	m.Methods = append(m.Methods, method)
	m.methodNames.add(method.Name)
	if len(m.Methods) == 1 {
		m.methods.Reserve(cap(m.Methods))
	}
	switch i, known := m.methods.Lookup(method.Name); {
	case !known:
		m.methods.Set(method.Name, int32(len(m.Methods)-1))
	case i >= 0:
		m.methods.Set(method.Name, ^int32(len(m.overloads)))
		m.overloads = append(m.overloads, []*Method{m.Methods[i], method})
	default:
		m.overloads[^i] = append(m.overloads[^i], method)
	}
}

// AddClass adds a member class.
func (m *Members) AddClass(n name.Name, c *Class) {
	m.Classes = append(m.Classes, MemberClass{n, c})
	m.classNames.add(n)
	m.classes.Set(n, c)
}

// Field returns the field with a name, or nil.
func (m *Members) Field(n name.Name) *Field {
	if !m.fieldNames.mayHave(n) {
		return nil
	}
	if len(m.Fields) > fewFields {
		return m.fields.Get(n)
	}
	for _, f := range m.Fields {
		if f.Name == n {
			return f
		}
	}
	return nil
}

// MethodsNamed returns the methods with a name; name.Init gives the constructors.
func (m *Members) MethodsNamed(n name.Name) []*Method {
	if !m.methodNames.mayHave(n) {
		return nil
	}
	switch i, known := m.methods.Lookup(n); {
	case !known:
		return nil
	case i >= 0:
		return m.Methods[i : i+1 : i+1]
	default:
		return m.overloads[^i]
	}
}

// Class returns the member class with a name, or nil.
func (m *Members) Class(n name.Name) *Class {
	if !m.classNames.mayHave(n) {
		return nil
	}
	return m.classes.Get(n)
}

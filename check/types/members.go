package types

import "elvisc/frontend/name"

// Members are what one class declares, each list in the order of declaration.
type Members struct {
	Fields     []*Field
	Methods    []*Method // constructors too
	Classes    []MemberClass
	Components []*Component // of a record

	fields  map[name.Name]*Field
	methods map[name.Name][]*Method
	classes map[name.Name]*Class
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
	if m.fields == nil {
		m.fields, unmapped = make(map[name.Name]*Field, cap(m.Fields)), m.Fields
	}
	for _, f := range unmapped {
		if m.fields[f.Name] == nil {
			m.fields[f.Name] = f
		}
	}
}

// AddMethod adds a method or constructor.
func (m *Members) AddMethod(method *Method) {
	m.Methods = append(m.Methods, method)
	m.methodNames.add(method.Name)
	if m.methods == nil {
		m.methods = make(map[name.Name][]*Method, cap(m.Methods))
	}
	if overloads := m.methods[method.Name]; overloads != nil {
		m.methods[method.Name] = append(overloads, method)
		return
	}
	n := len(m.Methods)
	m.methods[method.Name] = m.Methods[n-1 : n : n]
}

// AddClass adds a member class.
func (m *Members) AddClass(n name.Name, c *Class) {
	m.Classes = append(m.Classes, MemberClass{n, c})
	m.classNames.add(n)
	if m.classes == nil {
		m.classes = make(map[name.Name]*Class)
	}
	m.classes[n] = c
}

// Field returns the field with a name, or nil.
func (m *Members) Field(n name.Name) *Field {
	if !m.fieldNames.mayHave(n) {
		return nil
	}
	if m.fields != nil {
		return m.fields[n]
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
	return m.methods[n]
}

// Class returns the member class with a name, or nil.
func (m *Members) Class(n name.Name) *Class {
	if !m.classNames.mayHave(n) {
		return nil
	}
	return m.classes[n]
}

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
}

// MemberClass names a member class, so that finding one loads no other.
type MemberClass struct {
	Name  name.Name
	Class *Class
}

// AddField adds f. Of two fields with one name, Field finds the first.
func (m *Members) AddField(f *Field) {
	m.Fields = append(m.Fields, f)
	if m.fields == nil {
		m.fields = make(map[name.Name]*Field, cap(m.Fields))
	}
	if m.fields[f.Name] == nil {
		m.fields[f.Name] = f
	}
}

// AddMethod adds a method or constructor.
func (m *Members) AddMethod(method *Method) {
	m.Methods = append(m.Methods, method)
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
	if m.classes == nil {
		m.classes = make(map[name.Name]*Class)
	}
	m.classes[n] = c
}

// Field returns the field with a name, or nil.
func (m *Members) Field(n name.Name) *Field { return m.fields[n] }

// MethodsNamed returns the methods with a name; name.Init gives the constructors.
func (m *Members) MethodsNamed(n name.Name) []*Method { return m.methods[n] }

// Class returns the member class with a name, or nil.
func (m *Members) Class(n name.Name) *Class { return m.classes[n] }

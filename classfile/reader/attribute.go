package reader

import "encoding/binary"

// Attributes is the attribute table of a class, member or record component.
type Attributes struct {
	class *Class
	table []byte // checked by cursor.attributes
}

// An Attribute is one entry of the table (JVMS 4.7). The caller picks the
// decoder that suits its Name.
type Attribute struct {
	Name  Text
	class *Class
	body  []byte
}

// All yields the attributes in the order of the file.
func (as Attributes) All(yield func(Attribute) bool) {
	for rest := as.table; len(rest) > 0; {
		end := 6 + int(binary.BigEndian.Uint32(rest[2:]))
		if !yield(Attribute{as.class.text(binary.BigEndian.Uint16(rest)), as.class, rest[6:end]}) {
			return
		}
		rest = rest[end:]
	}
}

// Find returns the first attribute with the given name.
func (as Attributes) Find(name string) (Attribute, bool) {
	for a := range as.All {
		if a.Name.Is(name) {
			return a, true
		}
	}
	return Attribute{}, false
}

func (a Attribute) open() cursor { return cursor{class: a.class, data: a.body} }

// Text decodes Signature or SourceFile.
func (a Attribute) Text() (Text, error) {
	in := a.open()
	text := in.text()
	return text, in.err
}

// Constant decodes ConstantValue.
func (a Attribute) Constant() (Constant, error) {
	in := a.open()
	constant := in.constant(tagString)
	return constant, in.err
}

// Classes decodes Exceptions, NestMembers or PermittedSubclasses.
func (a Attribute) Classes() ([]Text, error) {
	in := a.open()
	names := in.names(tagClass)
	return names, in.err
}

// An InnerClass describes a class that is not top level. Outer is empty for a
// local or anonymous one, and Simple for an anonymous one.
type InnerClass struct {
	Inner, Outer, Simple Text
	Flags                uint16
}

// InnerClasses decodes InnerClasses.
func (a Attribute) InnerClasses() ([]InnerClass, error) {
	in := a.open()
	classes := make([]InnerClass, in.count(8))
	for i := range classes {
		classes[i] = InnerClass{in.name(tagClass), a.class.named(in.optionalIndex(tagClass)), in.optionalText(), in.u2()}
	}
	return classes, in.err
}

// Components decodes Record. A component has no flags.
func (a Attribute) Components() ([]Member, error) {
	in := a.open()
	components := make([]Member, in.count(6))
	for i := range components {
		components[i] = Member{Name: in.text(), Descriptor: in.text(), Attributes: in.attributes()}
	}
	return components, in.err
}

// A Parameter is an entry of MethodParameters (JVMS 4.7.24). Its Name may be empty.
type Parameter struct {
	Name  Text
	Flags uint16
}

// Parameters decodes MethodParameters.
func (a Attribute) Parameters() ([]Parameter, error) {
	in := a.open()
	params := make([]Parameter, in.u1())
	for i := range params {
		params[i] = Parameter{in.optionalText(), in.u2()}
	}
	return params, in.err
}

// EntryVariables decodes Code. It returns, by slot, the names that its
// LocalVariableTable gives to the variables that hold a value on entry.
func (a Attribute) EntryVariables() (map[int]Text, error) {
	in := a.open()
	in.bytes(4) // max_stack and max_locals
	in.bytes(in.u4())
	in.bytes(8 * uint32(in.u2())) // the exception table
	table, ok := in.attributes().Find("LocalVariableTable")
	if !ok {
		return nil, in.err
	}
	in = table.open()
	names := map[int]Text{}
	for range in.count(10) {
		start, _, name, _, slot := in.u2(), in.u2(), in.text(), in.text(), in.u2()
		if start == 0 {
			names[int(slot)] = name
		}
	}
	return names, in.err
}

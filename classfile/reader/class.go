// Package reader decodes class files (JVMS 4). Bytes go in, and a view of them
// comes out: Parse checks the layout and the references of the constant pool,
// and strings and attributes are decoded only when they are asked for. No input
// makes it panic. A Class is immutable, keeps the bytes that it was given, and
// is safe for concurrent use.
package reader

import (
	"encoding/binary"
	"errors"
)

const magic = 0xCAFEBABE

var (
	errMagic     = errors.New("it does not begin as a class file does")
	errTruncated = errors.New("the class file is truncated")
	errReference = errors.New("a reference into the constant pool is of the wrong kind")
	errAttribute = errors.New("an attribute is malformed")
)

// A Class is one class file.
type Class struct {
	Minor      uint16 // Version gives the major version
	Flags      uint16
	Attributes Attributes

	data                        []byte
	pool                        []uint32 // the offset of each constant's tag; 0 for an unusable index
	this, super                 uint16
	interfaces, fields, methods int // the offsets of their counts
}

// A Member is a field or a method.
type Member struct {
	Flags            uint16
	Name, Descriptor Text
	Attributes       Attributes
}

// Version returns the major version of a class file, or 0 if data is none.
func Version(data []byte) int {
	if len(data) < 8 || binary.BigEndian.Uint32(data) != magic {
		return 0
	}
	return int(binary.BigEndian.Uint16(data[6:]))
}

// Parse checks that data has the layout of a class file.
func Parse(data []byte) (*Class, error) {
	c := &Class{data: data}
	in := cursor{class: c, data: data}
	if in.u4() != magic {
		return nil, errMagic
	}
	c.Minor, _ = in.u2(), in.u2()
	if err := c.scanPool(&in); err != nil {
		return nil, err
	}
	c.Flags = in.u2()
	c.this = in.index(tagClass)
	c.super = in.optionalIndex(tagClass)
	c.interfaces = in.at
	for n := in.u2(); n > 0 && in.err == nil; n-- {
		in.index(tagClass)
	}
	c.fields = in.at
	in.skipMembers()
	c.methods = in.at
	in.skipMembers()
	c.Attributes = in.attributes()
	if in.err != nil {
		return nil, in.err
	}
	return c, nil
}

// Name returns the binary name of the class, in internal form.
func (c *Class) Name() Text { return c.named(c.this) }

// Super returns the name of the superclass, which is empty where there is none.
func (c *Class) Super() Text { return c.named(c.super) }

// Interfaces returns the names of the direct superinterfaces.
func (c *Class) Interfaces() []Text {
	in := cursor{class: c, data: c.data, at: c.interfaces}
	return in.names(tagClass)
}

// Fields returns the fields in the order of the file.
func (c *Class) Fields() []Member { return c.members(c.fields) }

// Methods returns the methods in the order of the file.
func (c *Class) Methods() []Member { return c.members(c.methods) }

func (c *Class) members(at int) []Member {
	in := cursor{class: c, data: c.data, at: at}
	members := make([]Member, in.u2())
	for i := range members {
		members[i] = Member{Flags: in.u2(), Name: in.text(), Descriptor: in.text(), Attributes: in.attributes()}
	}
	return members
}

func (in *cursor) skipMembers() {
	for n := in.u2(); n > 0 && in.err == nil; n-- {
		in.u2()
		in.index(tagUtf8)
		in.index(tagUtf8)
		in.attributes()
	}
}

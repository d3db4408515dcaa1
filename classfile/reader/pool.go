package reader

import (
	"encoding/binary"
	"fmt"
	"unicode/utf16"
	"unicode/utf8"
)

// The tags of the constant pool (JVMS 4.4).
const (
	tagUtf8    = 1
	tagInteger = 3
	tagFloat   = 4
	tagLong    = 5
	tagDouble  = 6
	tagClass   = 7
	tagString  = 8
	tagModule  = 19
	tagPackage = 20
)

// constantSize is the size of each kind of constant but Utf8, without its tag.
var constantSize = [256]uint8{
	tagInteger: 4, tagFloat: 4, tagLong: 8, tagDouble: 8, tagClass: 2, tagString: 2,
	9: 4, 10: 4, 11: 4, 12: 4, 15: 3, 16: 2, 17: 4, 18: 4, tagModule: 2, tagPackage: 2,
}

// scanPool finds each constant, and checks those that name a Utf8 constant.
func (c *Class) scanPool(in *cursor) error {
	c.pool = make([]uint32, in.count(1))
	data, at := c.data, in.at
	for i := 1; i < len(c.pool); i++ {
		if at+3 > len(data) {
			return errTruncated
		}
		c.pool[i] = uint32(at)
		switch tag := data[at]; {
		case tag == tagUtf8:
			at += 3 + int(binary.BigEndian.Uint16(data[at+1:]))
		case constantSize[tag] == 0:
			return fmt.Errorf("constant %d has the unknown tag %d", i, tag)
		default:
			at += 1 + int(constantSize[tag])
			if tag == tagLong || tag == tagDouble {
				i++
			}
		}
	}
	if at > len(data) {
		return errTruncated
	}
	in.at = at
	for i := range c.pool {
		switch c.tag(uint16(i)) {
		case tagClass, tagString, tagModule, tagPackage:
			if c.tag(binary.BigEndian.Uint16(data[c.pool[i]+1:])) != tagUtf8 {
				return errReference
			}
		}
	}
	return in.err
}

func (c *Class) tag(i uint16) byte {
	if int(i) >= len(c.pool) || c.pool[i] == 0 {
		return 0
	}
	return c.data[c.pool[i]]
}

// text returns the Utf8 constant at a checked index, or nothing for index 0.
func (c *Class) text(i uint16) Text {
	if i == 0 {
		return nil
	}
	at := c.pool[i] + 3
	return c.data[at : at+uint32(binary.BigEndian.Uint16(c.data[at-2:]))]
}

// named returns the text that the constant at a checked index refers to.
func (c *Class) named(i uint16) Text {
	if i == 0 {
		return nil
	}
	return c.text(binary.BigEndian.Uint16(c.data[c.pool[i]+1:]))
}

// A Constant is a number or a string of the constant pool.
type Constant struct {
	Kind byte   // 'I', 'J', 'F', 'D', or 's' for a string
	Bits uint64 // a sign-extended integer, or the IEEE 754 bits of its own width
	Text Text
}

// constant reads a reference to a number, or to a string with the given tag.
func (in *cursor) constant(stringTag byte) Constant {
	c, i := in.class, in.u2()
	tag := c.tag(i)
	switch {
	case tag == tagInteger:
		return Constant{Kind: 'I', Bits: uint64(int32(binary.BigEndian.Uint32(c.data[c.pool[i]+1:])))}
	case tag == tagFloat:
		return Constant{Kind: 'F', Bits: uint64(binary.BigEndian.Uint32(c.data[c.pool[i]+1:]))}
	case tag == tagLong:
		return Constant{Kind: 'J', Bits: binary.BigEndian.Uint64(c.data[c.pool[i]+1:])}
	case tag == tagDouble:
		return Constant{Kind: 'D', Bits: binary.BigEndian.Uint64(c.data[c.pool[i]+1:])}
	case tag == stringTag && tag == tagString:
		return Constant{Kind: 's', Text: c.named(i)}
	case tag == stringTag:
		return Constant{Kind: 's', Text: c.text(i)}
	}
	in.fail(errReference)
	return Constant{}
}

// Text is a string in the JVM's modified UTF-8 (JVMS 4.4.7). It points into the
// class file.
type Text []byte

// Is reports whether t is the ASCII string s.
func (t Text) Is(s string) bool { return string(t) == s }

// String returns a copy of t in UTF-8.
func (t Text) String() string { return string(t.UTF8()) }

// UTF8 returns t in UTF-8, which is t itself unless it holds a zero or a
// surrogate. A surrogate that is not half of a pair keeps its three bytes.
func (t Text) UTF8() []byte {
	for i, b := range t {
		if b == 0xC0 || b == 0xED {
			return t.convert(i)
		}
	}
	return t
}

func (t Text) convert(from int) []byte {
	out := append(make([]byte, 0, len(t)), t[:from]...)
	for rest := t[from:]; len(rest) > 0; {
		switch {
		case len(rest) >= 2 && rest[0] == 0xC0 && rest[1] == 0x80:
			out, rest = append(out, 0), rest[2:]
		case len(rest) >= 6 && rest[0] == 0xED && rest[1]&0xF0 == 0xA0 && rest[3] == 0xED && rest[4]&0xF0 == 0xB0:
			out, rest = utf8.AppendRune(out, utf16.DecodeRune(surrogate(rest), surrogate(rest[3:]))), rest[6:]
		default:
			out, rest = append(out, rest[0]), rest[1:]
		}
	}
	return out
}

func surrogate(b []byte) rune { return 0xD000 | rune(b[1]&0x3F)<<6 | rune(b[2]&0x3F) }

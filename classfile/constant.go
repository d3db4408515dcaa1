package classfile

import (
	"bytes"
	"math"
	"strconv"
)

// A Tag is the kind of a pool entry (JVMS 4.4).
type Tag uint8

// The tags.
const (
	TagUtf8            Tag = 1
	TagInteger         Tag = 3
	TagFloat           Tag = 4
	TagLong            Tag = 5
	TagDouble          Tag = 6
	TagClass           Tag = 7
	TagString          Tag = 8
	TagField           Tag = 9
	TagMethod          Tag = 10
	TagInterfaceMethod Tag = 11
	TagNameAndType     Tag = 12
	TagMethodHandle    Tag = 15
	TagMethodType      Tag = 16
	TagDynamic         Tag = 17
	TagInvokeDynamic   Tag = 18
	TagModule          Tag = 19
	TagPackage         Tag = 20
)

// A HandleKind is the behaviour of a method handle (JVMS 5.4.3.5).
type HandleKind uint8

// The kinds of method handle.
const (
	RefGetField         HandleKind = 1
	RefInvokeVirtual    HandleKind = 5
	RefInvokeStatic     HandleKind = 6
	RefInvokeSpecial    HandleKind = 7
	RefNewInvokeSpecial HandleKind = 8
	RefInvokeInterface  HandleKind = 9
)

// A Constant is a loadable pool entry. Tag says which other fields count.
type Constant struct {
	Tag     Tag
	Handle  HandleKind
	Bits    uint64
	Text    string
	Type    *Type
	Proto   *Proto
	Member  *Member
	Dynamic *Dynamic
}

// A Dynamic is a call site, which has a Proto, or a computed constant, which
// has a Type (JVMS 4.4.10).
type Dynamic struct {
	Bootstrap *Member // a static method
	Args      []Constant
	Name      string
	Type      *Type
	Proto     *Proto
}

// IntConst returns a CONSTANT_Integer.
func IntConst(v int32) Constant { return Constant{Tag: TagInteger, Bits: uint64(uint32(v))} }

// LongConst returns a CONSTANT_Long.
func LongConst(v int64) Constant { return Constant{Tag: TagLong, Bits: uint64(v)} }

// FloatConst returns a CONSTANT_Float. Every NaN becomes the canonical one.
func FloatConst(v float32) Constant {
	if v != v {
		return Constant{Tag: TagFloat, Bits: 0x7fc00000}
	}
	return Constant{Tag: TagFloat, Bits: uint64(math.Float32bits(v))}
}

// DoubleConst returns a CONSTANT_Double. Every NaN becomes the canonical one.
func DoubleConst(v float64) Constant {
	if v != v {
		return Constant{Tag: TagDouble, Bits: 0x7ff8000000000000}
	}
	return Constant{Tag: TagDouble, Bits: math.Float64bits(v)}
}

// StringConst returns a CONSTANT_String.
func StringConst(s string) Constant { return Constant{Tag: TagString, Text: s} }

// ClassConst returns a CONSTANT_Class.
func ClassConst(t *Type) Constant { return Constant{Tag: TagClass, Type: t} }

// ProtoConst returns a CONSTANT_MethodType.
func ProtoConst(p *Proto) Constant { return Constant{Tag: TagMethodType, Proto: p} }

// HandleConst returns a CONSTANT_MethodHandle.
func HandleConst(kind HandleKind, m *Member) Constant {
	return Constant{Tag: TagMethodHandle, Handle: kind, Member: m}
}

// DynamicConst returns a CONSTANT_Dynamic.
func DynamicConst(d *Dynamic) Constant { return Constant{Tag: TagDynamic, Dynamic: d} }

// SameSite reports whether two call sites are linked alike.
func SameSite(a, b *Dynamic) bool {
	return a.Name == b.Name && a.Proto.Descriptor == b.Proto.Descriptor && bytes.Equal(a.appendKey(nil), b.appendKey(nil))
}

// appendKey appends bytes that are the same for two Dynamics exactly if they
// can share an entry of BootstrapMethods.
func (d *Dynamic) appendKey(b []byte) []byte {
	b = d.Bootstrap.appendKey(b)
	b = strconv.AppendInt(b, int64(len(d.Args)), 10)
	for i := range d.Args {
		c := &d.Args[i]
		b = append(b, byte(c.Tag), byte(c.Handle))
		switch c.Tag {
		case TagString:
			b = appendCounted(b, c.Text)
		case TagClass:
			b = appendCounted(b, c.Type.Name)
		case TagMethodType:
			b = appendCounted(b, c.Proto.Descriptor)
		case TagMethodHandle:
			b = c.Member.appendKey(b)
		case TagDynamic:
			b = appendCounted(appendCounted(b, c.Dynamic.Name), c.Dynamic.Type.Descriptor)
			b = c.Dynamic.appendKey(b)
		default:
			b = be.AppendUint64(b, c.Bits)
		}
	}
	return b
}

func (m *Member) appendKey(b []byte) []byte {
	return appendCounted(appendCounted(appendCounted(b, m.Owner.Name), m.Name), m.Descriptor())
}

func appendCounted(b []byte, s string) []byte {
	return append(be.AppendUint32(b, uint32(len(s))), s...)
}

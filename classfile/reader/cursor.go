package reader

import "encoding/binary"

// A cursor reads big-endian items. After its first error it yields zeros, so
// that a decoder need only look at err when it is done.
type cursor struct {
	class *Class
	data  []byte
	at    int
	err   error
}

func (in *cursor) fail(err error) {
	if in.err == nil {
		in.err = err
	}
	in.at = len(in.data)
}

func (in *cursor) bytes(n uint32) []byte {
	if uint64(n) > uint64(len(in.data)-in.at) {
		in.fail(errTruncated)
		return nil
	}
	in.at += int(n)
	return in.data[in.at-int(n) : in.at]
}

func (in *cursor) u1() byte {
	if b := in.bytes(1); b != nil {
		return b[0]
	}
	return 0
}

func (in *cursor) u2() uint16 {
	if in.at+2 > len(in.data) {
		in.fail(errTruncated)
		return 0
	}
	in.at += 2
	return binary.BigEndian.Uint16(in.data[in.at-2:])
}

func (in *cursor) u4() uint32 {
	if b := in.bytes(4); b != nil {
		return binary.BigEndian.Uint32(b)
	}
	return 0
}

// count reads the length of a table whose items take at least size bytes each.
func (in *cursor) count(size int) int {
	n := int(in.u2())
	if n*size > len(in.data)-in.at {
		in.fail(errTruncated)
		return 0
	}
	return n
}

// index reads a reference to a constant with the given tag.
func (in *cursor) index(tag byte) uint16 {
	i := in.u2()
	if in.class.tag(i) != tag {
		in.fail(errReference)
		return 0
	}
	return i
}

// optionalIndex is index for a reference that may be zero.
func (in *cursor) optionalIndex(tag byte) uint16 {
	i := in.u2()
	if i != 0 && in.class.tag(i) != tag {
		in.fail(errReference)
		return 0
	}
	return i
}

func (in *cursor) text() Text         { return in.class.text(in.index(tagUtf8)) }
func (in *cursor) optionalText() Text { return in.class.text(in.optionalIndex(tagUtf8)) }

// name reads a reference to a class, module or package.
func (in *cursor) name(tag byte) Text { return in.class.named(in.index(tag)) }

func (in *cursor) names(tag byte) []Text {
	names := make([]Text, in.count(2))
	for i := range names {
		names[i] = in.name(tag)
	}
	return names
}

func (in *cursor) attributes() Attributes {
	n := in.u2()
	start := in.at
	for ; n > 0 && in.err == nil; n-- {
		in.index(tagUtf8)
		in.bytes(in.u4())
	}
	if in.err != nil {
		return Attributes{}
	}
	return Attributes{in.class, in.data[start:in.at]}
}

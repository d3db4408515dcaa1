package classfile

import (
	"encoding/binary"
	"hash/maphash"
	"slices"
	"unsafe"
)

var (
	be   = binary.BigEndian
	seed = maphash.MakeSeed()
)

// An index is the number of a pool entry. It is wider than the format's, so
// that a pool can overflow and be refused afterwards.
type index = uint32

// A place is an index that holds for as long as the pool has the same stamp.
type place struct {
	stamp uint32
	index index
}

type entry struct {
	tag  Tag
	hash uint32
	bits uint64 // a number, or two indexes
	text string
}

// A pool is the constant pool of the class being written, with the two
// attributes that follow from what it holds.
type pool struct {
	stamp   uint32
	entries []entry
	table   []index // open addressing; the length is a power of two
	tooLong bool    // some text does not fit

	nested      []*Type // for InnerClasses, in the order of first mention
	bootstraps  []*Dynamic
	bootstrapAt map[string]index
	keys        []byte // the text of the keys of bootstrapAt
}

const firstTableSize = 1024

func (p *pool) reset() {
	p.stamp++
	p.entries = append(p.entries[:0], entry{})
	p.resize(firstTableSize)
	p.tooLong = false
	p.nested = p.nested[:0]
	p.bootstraps = p.bootstraps[:0]
	clear(p.bootstrapAt)
	p.keys = p.keys[:0]
}

func (p *pool) resize(size int) {
	if cap(p.table) < size {
		p.table = make([]index, size)
	}
	p.table = p.table[:size]
	clear(p.table)
	for i := range p.entries {
		if p.entries[i].tag != 0 {
			p.link(index(i))
		}
	}
}

func (p *pool) link(i index) {
	mask := uint32(len(p.table) - 1)
	at := p.entries[i].hash & mask
	for p.table[at] != 0 {
		at = (at + 1) & mask
	}
	p.table[at] = i
}

// find returns the index of the entry equal to e, or 0.
func (p *pool) find(e *entry) index {
	mask := uint32(len(p.table) - 1)
	for at := e.hash & mask; ; at = (at + 1) & mask {
		i := p.table[at]
		if i == 0 {
			return 0
		}
		if have := &p.entries[i]; have.hash == e.hash && have.tag == e.tag && have.bits == e.bits && have.text == e.text {
			return i
		}
	}
}

// reserve numbers an entry before its parts have numbers.
func (p *pool) reserve() index {
	if 2*len(p.entries) >= len(p.table) {
		p.resize(4 * len(p.table))
		p.entries = slices.Grow(p.entries, len(p.table)/2-len(p.entries))
	}
	p.entries = append(p.entries, entry{})
	return index(len(p.entries) - 1)
}

func (p *pool) fill(i index, e entry) index {
	p.entries[i] = e
	p.link(i)
	return i
}

func bitsEntry(tag Tag, bits uint64) entry {
	return entry{tag: tag, bits: bits, hash: uint32((bits + uint64(tag)<<56 + uint64(tag)) * 0x9E3779B97F4A7C15 >> 37)}
}

func pairEntry(tag Tag, a, b index) entry { return bitsEntry(tag, uint64(a)<<32|uint64(b)) }

func textEntry(s string) entry {
	s = Modified(s)
	return entry{tag: TagUtf8, text: s, hash: uint32(maphash.String(seed, s))}
}

// findPair returns the entry made of the entries a and b, or 0.
func (p *pool) findPair(tag Tag, a, b index) index {
	e := pairEntry(tag, a, b)
	return p.find(&e)
}

func (p *pool) add(e *entry) index {
	if i := p.find(e); i != 0 {
		return i
	}
	p.tooLong = p.tooLong || len(e.text) > MaxStringSize
	i := p.fill(p.reserve(), *e)
	if e.tag == TagLong || e.tag == TagDouble {
		p.reserve()
	}
	return i
}

func (p *pool) utf8(s string) index {
	e := textEntry(s)
	return p.add(&e)
}

// named returns the entry with the given tag whose one part is the text s.
func (p *pool) named(tag Tag, s string) index {
	text := textEntry(s)
	if i := p.findPair(tag, 0, p.find(&text)); i != 0 {
		return i
	}
	i := p.reserve()
	return p.fill(i, pairEntry(tag, 0, p.add(&text)))
}

func (p *pool) class(t *Type) index {
	if t.place.stamp != p.stamp {
		t.place = place{p.stamp, p.named(TagClass, t.Name)}
		p.mention(t)
	}
	return t.place.index
}

// mention notes that the class file names t, which InnerClasses must then
// describe if it is nested.
func (p *pool) mention(t *Type) {
	for t.Elem != nil {
		t = t.Elem
	}
	if t.Nesting != nil && t.listed != p.stamp {
		t.listed = p.stamp
		p.mention(t.Nesting.Around)
		p.nested = append(p.nested, t)
	}
}

// mentionAll mentions t or, where t is nil, the types in proto.
func (p *pool) mentionAll(t *Type, proto *Proto) {
	if t == nil {
		for _, param := range proto.Params {
			p.mention(param)
		}
		t = proto.Result
	}
	p.mention(t)
}

func (p *pool) descriptor(t *Type) index {
	p.mention(t)
	return p.utf8(t.Descriptor)
}

// A nameAndType is such an entry on its way into the pool.
type nameAndType struct {
	name, descriptor entry
	index            index // 0 until it has one
	isNew            bool
}

func (p *pool) findNameAndType(name, descriptor string) nameAndType {
	nt := nameAndType{name: textEntry(name), descriptor: textEntry(descriptor)}
	if n := p.find(&nt.name); n != 0 {
		nt.index = p.findPair(TagNameAndType, n, p.find(&nt.descriptor))
	}
	return nt
}

func (p *pool) reserveNameAndType(nt *nameAndType) {
	if nt.isNew = nt.index == 0; nt.isNew {
		nt.index = p.reserve()
	}
}

func (p *pool) fillNameAndType(nt *nameAndType) {
	if nt.isNew {
		p.fill(nt.index, pairEntry(TagNameAndType, p.add(&nt.name), p.add(&nt.descriptor)))
	}
}

func (p *pool) nameAndType(m *Member) index {
	nt := p.findNameAndType(m.Name, m.Descriptor())
	p.reserveNameAndType(&nt)
	p.fillNameAndType(&nt)
	p.mentionAll(m.Type, m.Proto)
	return nt.index
}

func (m *Member) tag() Tag {
	switch {
	case m.Proto == nil:
		return TagField
	case m.Owner.IsInterface:
		return TagInterfaceMethod
	}
	return TagMethod
}

func (p *pool) findClass(t *Type) index {
	if t.place.stamp == p.stamp {
		return t.place.index
	}
	text := textEntry(t.Name)
	return p.findPair(TagClass, 0, p.find(&text))
}

func (p *pool) member(m *Member) index {
	if m.place.stamp == p.stamp {
		return m.place.index
	}
	owner := p.findClass(m.Owner)
	nt := p.findNameAndType(m.Name, m.Descriptor())
	i := p.findPair(m.tag(), owner, nt.index)
	if i == 0 || m.Unshared {
		i = p.reserve()
		newOwner := owner == 0
		if newOwner {
			owner = p.reserve()
		}
		p.reserveNameAndType(&nt)
		if newOwner {
			p.fill(owner, pairEntry(TagClass, 0, p.utf8(m.Owner.Name)))
		}
		p.fillNameAndType(&nt)
		p.fill(i, pairEntry(m.tag(), owner, nt.index))
		m.Owner.place = place{p.stamp, owner}
		p.mention(m.Owner)
		p.mentionAll(m.Type, m.Proto)
	}
	m.place = place{p.stamp, i}
	return i
}

func (p *pool) handle(kind HandleKind, m *Member) index {
	member := p.findPair(m.tag(), p.findClass(m.Owner), p.findNameAndType(m.Name, m.Descriptor()).index)
	if i := p.findPair(TagMethodHandle, index(kind), member); i != 0 {
		return i
	}
	i := p.reserve()
	return p.fill(i, pairEntry(TagMethodHandle, index(kind), p.member(m)))
}

// dynamic adds d. Its bootstrap method and arguments enter the pool only when
// BootstrapMethods is written.
func (p *pool) dynamic(d *Dynamic) index {
	start := len(p.keys)
	p.keys = d.appendKey(p.keys)
	key := unsafe.String(&p.keys[start], len(p.keys)-start)
	bootstrap, ok := p.bootstrapAt[key]
	if ok {
		p.keys = p.keys[:start]
	} else {
		if p.bootstrapAt == nil {
			p.bootstrapAt = make(map[string]index)
		}
		bootstrap = index(len(p.bootstraps))
		p.bootstrapAt[key] = bootstrap
		p.bootstraps = append(p.bootstraps, d)
	}
	tag, site := TagInvokeDynamic, Member{Name: d.Name, Type: d.Type, Proto: d.Proto}
	if d.Proto == nil {
		tag = TagDynamic
	}
	if i := p.findPair(tag, bootstrap, p.findNameAndType(d.Name, site.Descriptor()).index); i != 0 {
		return i
	}
	i := p.reserve()
	return p.fill(i, pairEntry(tag, bootstrap, p.nameAndType(&site)))
}

func (p *pool) constant(c *Constant) index {
	switch c.Tag {
	case TagUtf8:
		return p.utf8(c.Text)
	case TagString:
		return p.named(TagString, c.Text)
	case TagClass:
		return p.class(c.Type)
	case TagMethodType:
		p.mentionAll(nil, c.Proto)
		return p.named(TagMethodType, c.Proto.Descriptor)
	case TagMethodHandle:
		return p.handle(c.Handle, c.Member)
	case TagDynamic:
		return p.dynamic(c.Dynamic)
	}
	e := bitsEntry(c.Tag, c.Bits)
	return p.add(&e)
}

// appendTo appends the count and the entries.
func (p *pool) appendTo(b []byte) []byte {
	b = be.AppendUint16(b, uint16(len(p.entries)))
	for i := range p.entries {
		e := &p.entries[i]
		switch e.tag {
		case 0:
		case TagUtf8:
			b = append(be.AppendUint16(append(b, byte(e.tag)), uint16(len(e.text))), e.text...)
		case TagInteger, TagFloat:
			b = be.AppendUint32(append(b, byte(e.tag)), uint32(e.bits))
		case TagLong, TagDouble:
			b = be.AppendUint64(append(b, byte(e.tag)), e.bits)
		case TagClass, TagString, TagMethodType, TagModule, TagPackage:
			b = append(b, byte(e.tag), byte(e.bits>>8), byte(e.bits))
		case TagMethodHandle:
			b = append(b, byte(e.tag), byte(e.bits>>32), byte(e.bits>>8), byte(e.bits))
		default:
			b = append(b, byte(e.tag), byte(e.bits>>40), byte(e.bits>>32), byte(e.bits>>8), byte(e.bits))
		}
	}
	return b
}

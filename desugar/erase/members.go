package erase

import (
	"strings"

	"elvisc/check/types"
	"elvisc/classfile"
	"elvisc/classfile/identity"
	"elvisc/classfile/slab"
)

type knownKey struct{ owner, name, descriptor string }

// members holds the erased members that one top-level class has needed. Making them again for the next, from symbols that
// its checker has just read, is faster than finding them in a table of all.
type members struct {
	protos identity.Map[types.Method, *classfile.Proto]
	// These have the last reference to a symbol. Few are used as members of more than one class, and the pool merges equal ones.
	methods identity.Map[types.Method, *classfile.Member]
	fields  identity.Map[types.Field, *classfile.Member]

	memberSlab  slab.Slab[classfile.Member]
	protoSlab   slab.Slab[classfile.Proto]
	signatures  slab.Slab[classfile.Signature]
	params      slab.Slab[*classfile.Type]
	descriptors []byte // the chunk that is being filled
}

// ForgetMembers takes back the memory of all members, method types and signatures, but for those of Known and Box.
func (m *members) ForgetMembers() {
	m.protos.Clear()
	m.methods.Clear()
	m.fields.Clear()
	m.memberSlab.Reset()
	m.protoSlab.Reset()
	m.signatures.Reset()
	m.params.Reset()
	m.descriptors = m.descriptors[:0]
}

func (m *members) takeDescriptor(n int) []byte {
	if n > cap(m.descriptors)-len(m.descriptors) {
		m.descriptors = make([]byte, 0, 2*cap(m.descriptors)+16*n)
	}
	m.descriptors = m.descriptors[:len(m.descriptors)+n]
	return m.descriptors[len(m.descriptors)-n:]
}

// Proto returns the erasure of m's declared type. That of a constructor lacks
// the parameters that lowering adds.
func (t *Table) Proto(m *types.Method) *classfile.Proto {
	p := t.protos.Get(m)
	if p == nil {
		p = t.SignatureProto(m.Signature())
		t.protos.Set(m, p)
	}
	return p
}

// SignatureProto returns the erasure of s.
func (t *Table) SignatureProto(s *types.Signature) *classfile.Proto {
	p := t.protoSlab.Add(classfile.Proto{Result: t.Type(s.Result)})
	if len(s.Params) > 0 {
		p.Params = t.params.Take(len(s.Params))
		for i, param := range s.Params {
			p.Params[i] = t.Type(param)
		}
	}
	p.Describe(t.takeDescriptor)
	return p
}

// NewProto returns a method type that has no symbol.
func (t *Table) NewProto(result *classfile.Type, params ...*classfile.Type) *classfile.Proto {
	p := t.protoSlab.Add(classfile.Proto{Params: t.params.Copy(params), Result: result})
	p.Describe(t.takeDescriptor)
	return p
}

// Method returns a reference to m as a member of owner, its qualifying type (JLS 13.1).
func (t *Table) Method(m *types.Method, owner *classfile.Type) *classfile.Member {
	member := t.methods.Get(m)
	if member == nil || member.Owner != owner {
		member = t.NewMethod(owner, m.Name.String(), t.Proto(m))
		t.methods.Set(m, member)
	}
	return member
}

// Constructor returns a reference to the constructor m, whose descriptor proto gives.
func (t *Table) Constructor(m *types.Method, proto func() *classfile.Proto) *classfile.Member {
	member := t.methods.Get(m)
	if member == nil {
		member = t.memberSlab.Add(classfile.Member{Owner: t.ClassType(m.Owner), Name: "<init>", Proto: proto()})
		t.methods.Set(m, member)
	}
	return member
}

// NewMethod returns a reference to a method that has no symbol.
func (t *Table) NewMethod(owner *classfile.Type, name string, proto *classfile.Proto) *classfile.Member {
	if c := t.symbols.Get(owner); c != nil {
		owner.IsInterface = c.Is(types.Interface)
	}
	return t.memberSlab.Add(classfile.Member{Owner: owner, Name: name, Proto: proto})
}

// Field returns a reference to f as a member of owner.
func (t *Table) Field(f *types.Field, owner *classfile.Type) *classfile.Member {
	member := t.fields.Get(f)
	if member == nil || member.Owner != owner {
		member = t.memberSlab.Add(classfile.Member{Owner: owner, Name: f.Name.String(), Type: t.Type(f.Type)})
		t.fields.Set(f, member)
	}
	return member
}

// The parts that the descriptors of bootstrap methods share.
const (
	LookupParams   = "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;"
	LinkParams     = LookupParams + "Ljava/lang/invoke/MethodType;"
	CallSiteResult = ")Ljava/lang/invoke/CallSite;"
)

// Known returns a method of the platform that translations call, by its class,
// name and descriptor. It loads no class.
func (t *Table) Known(owner, name, descriptor string) *classfile.Member {
	key := knownKey{owner, name, descriptor}
	member := t.known[key]
	if member == nil {
		var list []*classfile.Type
		for rest := descriptor; rest != ""; {
			var typ *classfile.Type
			typ, rest = t.parse(strings.TrimLeft(rest, "()"))
			list = append(list, typ)
		}
		last := len(list) - 1
		member = &classfile.Member{Owner: t.Platform(owner), Name: name, Proto: classfile.NewProto(list[last], list[:last]...)}
		member.Owner.IsInterface = owner == "java/util/Iterator" || owner == "java/lang/constant/ClassDesc"
		t.known[key] = member
	}
	return member
}

// RequireNonNull returns the method that implicit null checks call.
func (t *Table) RequireNonNull() *classfile.Member {
	return t.Known("java/util/Objects", "requireNonNull", "(Ljava/lang/Object;)Ljava/lang/Object;")
}

// parse returns the type with which a descriptor begins, and the rest.
func (t *Table) parse(descriptor string) (*classfile.Type, string) {
	switch descriptor[0] {
	case '[':
		elem, rest := t.parse(descriptor[1:])
		return t.Writer.ArrayOf(elem), rest
	case 'L':
		binary, rest, _ := strings.Cut(descriptor[1:], ";")
		return t.Platform(binary), rest
	}
	return classfile.Primitive(classfile.Kind(strings.IndexByte("IJFDLBCSZV", descriptor[0]))), descriptor[1:]
}

// A Box is the class that wraps a primitive type (JLS 5.1.7).
type Box struct {
	Type         *classfile.Type
	Wrap, Unwrap *classfile.Member // nil for void
}

var boxNames = [...]struct{ class, unwrap string }{
	classfile.Int:     {"java/lang/Integer", "intValue"},
	classfile.Long:    {"java/lang/Long", "longValue"},
	classfile.Float:   {"java/lang/Float", "floatValue"},
	classfile.Double:  {"java/lang/Double", "doubleValue"},
	classfile.Byte:    {"java/lang/Byte", "byteValue"},
	classfile.Char:    {"java/lang/Character", "charValue"},
	classfile.Short:   {"java/lang/Short", "shortValue"},
	classfile.Boolean: {"java/lang/Boolean", "booleanValue"},
	classfile.Void:    {class: "java/lang/Void"},
}

// Box returns the box of a primitive type or void.
func (t *Table) Box(primitive *classfile.Type) *Box {
	box, names := &t.boxes[primitive.Kind], boxNames[primitive.Kind]
	if box.Type == nil {
		box.Type = t.Platform(names.class)
		if primitive.IsPrimitive() {
			box.Wrap = &classfile.Member{Owner: box.Type, Name: "valueOf", Proto: classfile.NewProto(box.Type, primitive)}
			box.Unwrap = &classfile.Member{Owner: box.Type, Name: names.unwrap, Proto: classfile.NewProto(primitive)}
		}
	}
	return box
}

// Unboxed returns the primitive type that typ wraps, or nil.
func Unboxed(typ *classfile.Type) *classfile.Type {
	for kind, names := range boxNames[:classfile.Void] {
		if names.class == typ.Name && typ.Name != "" {
			return classfile.Primitive(classfile.Kind(kind))
		}
	}
	return nil
}

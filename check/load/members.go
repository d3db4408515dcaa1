package load

import (
	"errors"

	"elvisc/check/constant"
	"elvisc/check/types"
	"elvisc/classfile/reader"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
)

// The access flags of members (JVMS 4.5, 4.6).
const (
	fieldFlags  = types.AccessFlags | types.Static | types.Final | types.Volatile | types.Transient | types.Synthetic | types.Enum
	methodFlags = types.AccessFlags | types.Static | types.Final | types.Synchronized | types.Native | types.Abstract |
		types.Strictfp | types.Synthetic

	accBridge  = 0x0040
	accVarargs = 0x0080
)

// LoadMembers implements types.ClassLoader.
func (e *entry) LoadMembers(c *types.Class, m *types.Members) {
	if c.Is(types.Missing) {
		return
	}
	if err := errors.Join(e.readFields(m), e.readMethods(m), e.readMemberClasses(m), e.readComponents(m)); err != nil {
		e.fault(err)
	}
}

// memberFlags returns what the attributes of a member add to its flags.
func memberFlags(member *reader.Member) (flags types.Flags, err error) {
	for a := range member.Attributes.All {
		more, err := attributeFlags(a)
		if err != nil {
			return 0, err
		}
		flags |= more
	}
	return flags, nil
}

func (e *entry) readFields(m *types.Members) error {
	members := e.parsed.Fields()
	fields := make([]types.Field, len(members))
	m.Fields = make([]*types.Field, 0, len(members))
	for i := range members {
		member, f := &members[i], &fields[i]
		flags, err := memberFlags(member)
		if err != nil {
			return err
		}
		if f.Flags = flags | types.Flags(member.Flags)&fieldFlags; f.Flags.Has(types.Synthetic) {
			continue
		}
		f.Name, f.Owner = name.OfBytes(member.Name.UTF8()), e.class
		if f.Type, err = e.typeOf(member); err != nil {
			return err
		}
		if a, ok := member.Attributes.Find("ConstantValue"); ok && f.Flags.Has(types.Final) {
			value, err := a.Constant()
			if err != nil {
				return err
			}
			f.SetConstant(constantOf(value, constantKind(f.Type)))
		}
		m.AddField(f)
	}
	return nil
}

func constantKind(t types.Type) constant.Kind {
	if types.IsPrimitive(t) {
		return constant.Kind(t.Kind())
	}
	if class, ok := t.(*types.ClassType); ok && class.Class.Binary == "java/lang/String" {
		return constant.String
	}
	return constant.None
}

// typeOf returns the type of a field or a record component.
func (e *entry) typeOf(member *reader.Member) (types.Type, error) {
	text := member.Descriptor
	if a, ok := member.Attributes.Find("Signature"); ok {
		var err error
		if text, err = a.Text(); err != nil {
			return nil, err
		}
	}
	return e.newDecoder(text, e.class.Header()).fieldType()
}

// A methodEntry decodes the signature of one method. It implements types.MethodLoader.
type methodEntry struct {
	owner  *entry
	member *reader.Member
	hidden int // the leading parameters of the descriptor that the language does not see
}

func (e *entry) readMethods(m *types.Members) error {
	members := e.parsed.Methods()
	methods := make([]types.Method, len(members))
	loaders := make([]methodEntry, len(members))
	m.Methods = make([]*types.Method, 0, len(members))
	for i := range members {
		member, method := &members[i], &methods[i]
		flags, err := memberFlags(member)
		if err != nil {
			return err
		}
		if flags |= e.methodFlags(member); flags.Has(types.Synthetic) || member.Name.Is("<clinit>") {
			continue
		}
		method.Name, method.Flags, method.Owner = name.OfBytes(member.Name.UTF8()), flags, e.class
		count, lastIsArray := countParameters(member.Descriptor)
		loaders[i] = methodEntry{e, member, min(count, e.hiddenParameters(method))}
		method.Arity, method.Loader = count-loaders[i].hidden, &loaders[i]
		if member.Flags&accVarargs != 0 && lastIsArray && method.Arity > 0 {
			method.Flags |= types.Varargs
			if flags.Has(types.Native) && count == 1 &&
				(e.class.Binary == "java/lang/invoke/MethodHandle" || e.class.Binary == "java/lang/invoke/VarHandle") {
				method.Flags |= types.SignaturePolymorphic
			}
		}
		m.AddMethod(method)
	}
	return nil
}

func (e *entry) methodFlags(member *reader.Member) types.Flags {
	flags := types.Flags(member.Flags) & methodFlags
	if member.Flags&accBridge != 0 {
		flags |= types.Bridge
	}
	if e.class.Is(types.Interface) && !flags.Has(types.Abstract|types.Static|types.Private) {
		flags |= types.Default
	}
	return flags
}

// hiddenParameters counts an enclosing instance, or an enum constant's name and ordinal.
func (e *entry) hiddenParameters(method *types.Method) int {
	switch h := e.class.Header(); {
	case !method.IsConstructor():
		return 0
	case h.Flags.Has(types.Enum):
		return 2
	case h.HasOuterThis:
		return 1
	}
	return 0
}

// LoadSignature implements types.MethodLoader.
func (l *methodEntry) LoadSignature(m *types.Method) *types.Signature {
	s, err := l.read(m)
	if err == nil && len(s.Params) == m.Arity && (!m.Flags.Has(types.Varargs) || s.Params[m.Arity-1].Kind() == types.ArrayKind) {
		return s
	}
	if err == nil {
		err = errSignature
	}
	l.owner.fault(err)
	s = &types.Signature{Params: make([]types.Type, m.Arity), Result: types.Invalid}
	for i := range s.Params {
		s.Params[i] = &types.Array{Elem: types.Invalid}
	}
	return s
}

// read prefers the Signature attribute. Compilers differ on whether that lists
// the hidden parameters, and it may leave the thrown types out (JVMS 4.7.9.1).
func (l *methodEntry) read(m *types.Method) (s *types.Signature, err error) {
	decode := func(text reader.Text) {
		if s, err = l.owner.newDecoder(text, m.Owner.Header()).methodSignature(); err == nil && len(s.Params) == m.Arity+l.hidden {
			s.Params = s.Params[l.hidden:]
		}
	}
	if a, ok := l.member.Attributes.Find("Signature"); ok {
		text, _ := a.Text() // no text is no signature
		decode(text)
	}
	if err == nil && (s == nil || len(s.Params) != m.Arity) {
		decode(l.member.Descriptor)
	}
	if a, ok := l.member.Attributes.Find("Exceptions"); ok && err == nil && len(s.Throws) == 0 {
		var names []reader.Text
		names, err = a.Classes()
		for _, thrown := range names {
			s.Throws = append(s.Throws, l.owner.mention(thrown).Raw())
		}
	}
	return s, err
}

// readMemberClasses adds the members that the InnerClasses attribute lists (JVMS 4.7.6), without loading them.
func (e *entry) readMemberClasses(m *types.Members) error {
	nested, err := innerClasses(e.parsed)
	if err != nil {
		return err
	}
	for _, c := range nested {
		if isMember(c) && string(c.Outer) == string(e.parsed.Name()) && !types.Flags(c.Flags).Has(types.Synthetic) {
			m.AddClass(name.OfBytes(c.Simple.UTF8()), e.mention(c.Inner))
		}
	}
	return nil
}

// readComponents reads the Record attribute (JVMS 4.7.30), and finds each accessor among the methods, which must be read.
func (e *entry) readComponents(m *types.Members) error {
	a, ok := e.parsed.Attributes.Find("Record")
	if !ok {
		return nil
	}
	components, err := a.Components()
	if err != nil {
		return err
	}
	for i := range components {
		c := &types.Component{Name: name.OfBytes(components[i].Name.UTF8()), Owner: e.class}
		if c.Type, err = e.typeOf(&components[i]); err != nil {
			return err
		}
		for _, method := range m.MethodsNamed(c.Name) {
			if method.Arity == 0 {
				c.Accessor = method
			}
		}
		if c.Accessor == nil {
			return errors.New(diag.NoAccessor.With(c.Name.String()))
		}
		m.Components = append(m.Components, c)
	}
	return nil
}

package lint

import (
	"slices"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

const (
	versionField    = "serialVersionUID"
	persistentField = "serialPersistentFields"
)

// A hook is a method that serialization calls if it has the right form.
type hook struct {
	param   string   // the binary name of its parameter's class, if it has one
	throws  []string // what it may throw
	private bool     // it is private and void; any other is inheritable and returns Object
}

// hookNamed returns the form that the Java Object Serialization Specification gives the method n, if it is one that it calls.
func hookNamed(n name.Name) (hook, bool) {
	switch n.String() {
	case "writeObject":
		return hook{"java/io/ObjectOutputStream", []string{"java/io/IOException"}, true}, true
	case "readObject":
		return hook{"java/io/ObjectInputStream", []string{"java/io/IOException", "java/lang/ClassNotFoundException"}, true}, true
	case "readObjectNoData":
		return hook{"", []string{"java/io/ObjectStreamException"}, true}, true
	case "writeReplace", "readResolve":
		return hook{"", []string{"java/io/ObjectStreamException"}, false}, true
	}
	return hook{}, false
}

// A serialClass is a serializable class whose members are being held to the
// Java Object Serialization Specification.
type serialClass struct {
	*linter
	class    *types.Class
	decl     *typed.ClassDecl
	external bool
	// sort names the class in a message, if it is of a sort that ignores some members.
	sort string
}

// serial warns of what in a serializable class will fail or be ignored when it is serialized.
func (l *linter) serial(c *typed.ClassDecl) {
	class := c.Class
	if !l.wants.serial || !class.IsSubclassOf(l.u.Serializable.Class) || class.Is(types.Anonymous) && !class.Is(types.Enum) {
		return
	}
	s := serialClass{linter: l, class: class, decl: c, external: class.IsSubclassOf(l.u.Platform("java/io/Externalizable"))}
	switch {
	case class.Is(types.Enum):
		s.sort = diag.AnEnum
	case class.Is(types.Record):
		s.sort = diag.ARecord
	case class.Is(types.Interface):
		s.sort = diag.AnInterface
	default:
		if s.external {
			s.sort = diag.AnExternalizable
		}
		s.constructors(c)
		if class.Members().Field(name.Of(versionField)) == nil {
			l.diags.Report(diag.SerialNoVersion, c.Pos, class.String())
		}
	}
	for _, m := range c.Members {
		switch m := m.(type) {
		case *typed.FieldDecl:
			s.field(m)
		case *typed.MethodDecl:
			s.method(m)
		}
	}
}

// place returns where a warning about a member goes. As with javac, that is its
// first mention in the class, which may be a use in front of its declaration.
func (s serialClass) place(member typed.Member) source.Pos {
	pos := member.Place().Pos
	field, _ := member.(*typed.FieldDecl)
	method, _ := member.(*typed.MethodDecl)
	var search typed.Visitor
	search.Stmt = func(stmt typed.Stmt) bool {
		place := stmt.Place()
		return place.Start < pos && !(types.Extent{Start: place.Start, End: place.End}).IsGenerated()
	}
	search.Expr = func(e typed.Expr) bool {
		switch e := e.(type) {
		case *typed.Const:
			search.WalkExpr(e.Source)
		case *typed.FieldRef:
			if field != nil && e.Field == field.Field {
				pos = min(pos, e.Pos)
			}
		case *typed.Call:
			if method != nil && e.Method == method.Method {
				pos = min(pos, e.NamePos)
			}
		}
		return true
	}
	for _, m := range s.decl.Members {
		search.WalkStmt(m)
	}
	return pos
}

// report warns of a member, unless that is suppressed for the member itself.
func (s serialClass) report(code *diag.Code, member typed.Member, args ...string) {
	s.diags.Report(code, s.place(member), args...).Subject = member.Place().Pos
}

// constructors checks for the constructor that deserialization calls.
func (s serialClass) constructors(c *typed.ClassDecl) {
	if s.external {
		if m := withoutParameters(s.class); m == nil || !m.Flags.Has(types.Public) {
			s.diags.Report(diag.SerialConstructor, c.Pos)
		}
		return
	}
	super := s.class
	for super.IsSubclassOf(s.u.Serializable.Class) && super.Header().Super != nil {
		super = super.Header().Super.Class
	}
	isInnerMember := super.Header().HasOuterThis && !super.Is(types.LocalClass)
	if m := withoutParameters(super); m != nil && (m.Flags.Has(types.Private) || isInnerMember) {
		s.diags.Report(diag.SerialSuperclass, c.Pos, super.QualifiedName())
	}
}

// withoutParameters returns the constructor of class that has no parameters, or nil.
func withoutParameters(class *types.Class) *types.Method {
	for _, m := range class.Members().MethodsNamed(name.Init) {
		if m.Arity == 0 {
			return m
		}
	}
	return nil
}

// field warns of a serialization field that has the wrong form or no effect, and of a field whose type cannot be serialized.
func (s serialClass) field(decl *typed.FieldDecl) {
	f := decl.Field
	switch text := f.Name.String(); {
	case text == versionField && s.class.Is(types.Enum), text == persistentField && s.sort != "":
		s.report(diag.SerialIneffective, decl, "field "+text, s.sort)
	case text == versionField:
		s.version(decl)
	case text == persistentField:
		s.persistentFields(decl)
	case f.Flags.Has(types.Static|types.Transient) || s.class.Is(types.Enum):
	case s.class.Members().Field(name.Of(persistentField)) == nil:
		if t := types.ElementType(f.Type); !types.IsPrimitive(t) && !s.u.IsSubtype(t, s.u.Serializable) {
			s.report(diag.SerialFieldType, decl, t.String())
		}
	}
}

func (s serialClass) version(decl *typed.FieldDecl) {
	f := decl.Field
	if !f.Flags.Has(types.Static) || !f.Flags.Has(types.Final) {
		s.report(diag.SerialVersion, decl, diag.StaticAndFinal, s.class.String())
	}
	if f.Type != types.Long {
		s.report(diag.SerialVersion, decl, diag.ALong, s.class.String())
	}
	if !f.Constant().IsValid() {
		s.report(diag.SerialVersion, decl, "constant", s.class.String())
	}
}

func (s serialClass) persistentFields(decl *typed.FieldDecl) {
	const required, what = types.Private | types.Static | types.Final, "field " + persistentField
	if f := decl.Field; f.Flags&required != required {
		s.report(diag.SerialMember, decl, what, diag.SerialFieldsModifiers)
	}
	if !types.IsSame(decl.Field.Type, &types.Array{Elem: s.u.Platform("java/io/ObjectStreamField").Raw()}) {
		s.report(diag.SerialMember, decl, what, diag.SerialFieldsType)
	}
	if null, ok := typed.Unparen(decl.Init).(*typed.Null); ok {
		s.diags.Report(diag.SerialMember, null.Pos, what, diag.SerialFieldsNull)
	}
}

// method warns of a serialization method that has the wrong form, or no effect in this kind of class.
func (s serialClass) method(decl *typed.MethodDecl) {
	m := decl.Method
	what := "method " + m.Name.String()
	h, isHook := hookNamed(m.Name)
	switch {
	case !isHook:
		if s.external && s.class.Is(types.Enum|types.Record) && isExternalHook(m) {
			s.report(diag.SerialIneffective, decl, what, s.sort)
		}
	case s.class.Is(types.Interface):
		if h.private && !m.Flags.Has(types.Private) {
			s.report(diag.SerialMember, decl, what, diag.SerialHookInInterface)
		} else if m.Flags.Has(types.Default) {
			s.report(diag.SerialIneffective, decl, "default "+what, s.sort)
		}
	case s.class.Is(types.Enum), h.private && s.sort != "":
		s.report(diag.SerialIneffective, decl, what, s.sort)
	default:
		for _, fault := range s.faults(m, h) {
			s.report(diag.SerialMember, decl, what, fault)
		}
		if h.param == "" && m.Arity > 0 {
			s.diags.Report(diag.SerialMember, m.Params()[0].Pos, what, diag.SerialHookParameters)
		}
	}
}

func isExternalHook(m *types.Method) bool {
	if m.Arity != 1 {
		return false
	}
	param, ok := m.Signature().Params[0].(*types.ClassType)
	return ok && (m.Name.String() == "writeExternal" && param.Class.Binary == "java/io/ObjectOutput" ||
		m.Name.String() == "readExternal" && param.Class.Binary == "java/io/ObjectInput")
}

// faults says how m, apart from surplus parameters, lacks the form of its hook.
func (s serialClass) faults(m *types.Method, h hook) []string {
	var faults []string
	note := func(wrong bool, fault string) {
		if wrong {
			faults = append(faults, fault)
		}
	}
	sig := m.Signature()
	note(h.private && !m.Flags.Has(types.Private), diag.SerialHookPrivate)
	note(m.Flags.Has(types.Static|types.Abstract), diag.SerialHookConcrete)
	note(h.private && sig.Result != types.Void, diag.SerialHookResult.With("void"))
	note(!h.private && sig.Result != s.u.Object, diag.SerialHookResult.With("Object"))
	if h.param != "" {
		stream := s.u.Platform(h.param)
		note(m.Arity != 1 || sig.Params[0] != stream.Raw(), diag.SerialHookParameter.With(stream.String()))
	}
	for _, t := range sig.Throws {
		allows := func(allowed string) bool { return s.u.IsSubtype(t, s.u.Platform(allowed).Raw()) }
		note(!s.u.IsUnchecked(t) && !slices.ContainsFunc(h.throws, allows), diag.SerialHookThrows.With(t.String()))
	}
	return faults
}

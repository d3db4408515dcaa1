// Package erase says how Java's types, members and annotations appear in class
// files. In go the checker's symbols; out come descriptors, generic signatures
// and annotation structures. It assumes that the symbols are free of errors.
package erase

import (
	"strings"

	"elvisc/check/types"
	"elvisc/classfile"
	"elvisc/classfile/identity"
)

// A Table holds the erasures that one worker has needed so far.
type Table struct {
	Universe *types.Universe
	Writer   *classfile.Writer

	Object, String, Class, Throwable *classfile.Type

	classes  identity.Map[types.Class, *classfile.Type]
	symbols  identity.Map[classfile.Type, *types.Class]
	platform map[string]*classfile.Type
	members
	known map[knownKey]*classfile.Member
	boxes [classfile.Void + 1]Box

	text   []byte // the signature being written
	nested []*classfile.Type
}

// NewTable returns an empty table, with a Writer of its own.
func NewTable(u *types.Universe) *Table {
	t := &Table{
		Universe: u, Writer: &classfile.Writer{},
		platform: map[string]*classfile.Type{},
		known:    map[knownKey]*classfile.Member{},
	}
	t.Object, t.String = t.Type(u.Object), t.Type(u.String)
	t.Class, t.Throwable = t.Type(u.Class), t.Type(u.Throwable)
	return t
}

var basics = [...]*classfile.Type{
	types.BooleanKind: classfile.BooleanType, types.ByteKind: classfile.ByteType,
	types.ShortKind: classfile.ShortType, types.CharKind: classfile.CharType,
	types.IntKind: classfile.IntType, types.LongKind: classfile.LongType,
	types.FloatKind: classfile.FloatType, types.DoubleKind: classfile.DoubleType,
	types.VoidKind: classfile.VoidType, types.NullKind: classfile.NullType,
}

// Type returns the erasure of typ (JLS 4.6).
func (t *Table) Type(typ types.Type) *classfile.Type {
	switch typ := typ.(type) {
	case *types.ClassType:
		return t.ClassType(typ.Class)
	case *types.Basic:
		return basics[typ.Kind()]
	case *types.Array:
		return t.Writer.ArrayOf(t.Type(typ.Elem))
	case *types.Wildcard:
		if typ.Bound == nil || typ.IsSuper {
			return t.Object
		}
		return t.Type(typ.Bound)
	}
	return t.Type(types.Erase(typ))
}

// Types returns the erasures of a list of types.
func (t *Table) Types(list []types.Type) []*classfile.Type {
	if len(list) == 0 {
		return nil
	}
	erased := make([]*classfile.Type, len(list))
	for i, typ := range list {
		erased[i] = t.Type(typ)
	}
	return erased
}

const nestingFlags = types.AccessFlags | types.Static | types.Final | types.Interface | types.Abstract |
	types.Synthetic | types.AnnotationType | types.Enum

// ClassType returns the type of the class c. It loads c only if its name says that it may be nested.
func (t *Table) ClassType(c *types.Class) *classfile.Type {
	if typ := t.classes.Get(c); typ != nil {
		return typ
	}
	typ := classfile.NewClass(c.Binary)
	t.classes.Set(c, typ)
	t.symbols.Set(typ, c)
	if strings.IndexByte(c.Binary, '$') < 0 {
		return typ
	}
	if h := c.Header(); h.Outer != nil {
		typ.Nesting = &classfile.Nesting{
			Around: t.ClassType(h.Outer), IsMember: !h.Flags.Has(types.LocalClass),
			SimpleName: h.Name.String(), Flags: classfile.Flags(h.Flags & nestingFlags),
		}
		if h.Flags.Has(types.Interface) {
			typ.Nesting.Flags |= classfile.AccAbstract
		}
	}
	return typ
}

// Platform returns a class of java.base by its binary name.
func (t *Table) Platform(binary string) *classfile.Type {
	typ := t.platform[binary]
	if typ == nil {
		typ = t.ClassType(t.Universe.Platform(binary))
		t.platform[binary] = typ
	}
	return typ
}

// Symbol returns the class that typ is the erasure of, or nil for any other type.
func (t *Table) Symbol(typ *classfile.Type) *types.Class { return t.symbols.Get(typ) }

// IsSubtype reports whether one erased reference type is a subtype of another.
func (t *Table) IsSubtype(sub, super *classfile.Type) bool {
	switch {
	case sub == super:
		return true
	case sub.Kind != classfile.Reference || super.Kind != classfile.Reference:
		return false
	case super == t.Object || sub == classfile.NullType:
		return true
	case sub.Elem != nil && super.Elem != nil:
		return t.IsSubtype(sub.Elem, super.Elem)
	case sub.Elem != nil:
		return super.Name == "java/lang/Cloneable" || super.Name == "java/io/Serializable"
	}
	c, d := t.symbols.Get(sub), t.symbols.Get(super)
	return c != nil && d != nil && c.IsSubclassOf(d)
}

// Join returns the erased least upper bound of two reference types.
func (t *Table) Join(a, b *classfile.Type) *classfile.Type {
	switch {
	case t.IsSubtype(a, b):
		return b
	case t.IsSubtype(b, a):
		return a
	}
	return t.Type(t.Universe.Lub([]types.Type{t.javaType(a), t.javaType(b)}))
}

func (t *Table) javaType(typ *classfile.Type) types.Type {
	if typ.Elem != nil {
		return &types.Array{Elem: t.javaType(typ.Elem)}
	}
	if c := t.symbols.Get(typ); c != nil {
		return c.Raw()
	}
	for kind, basic := range basics {
		if basic == typ {
			return types.OfKind(types.Kind(kind))
		}
	}
	return t.Universe.Object
}

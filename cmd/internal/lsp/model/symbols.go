package model

import (
	"strings"

	"elvisc/check/types"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

// A Key is the same for one declaration in every program that has it, for as long as its file is not edited.
// A record component, its field and its implicit accessor and parameter have one key.
type Key struct {
	Path string     // of the source that declares it; empty for a library's
	Pos  source.Pos // there, if it is written
	Name string     // qualified, if it has no Pos
}

// Key returns the key of a symbol that is named in v.
func (v *View) Key(s types.Symbol) Key {
	switch s := s.(type) {
	case *types.Local:
		return Key{v.Source.Path, s.Pos, s.Name.String()}
	case *types.Label:
		return Key{v.Source.Path, s.Pos, s.Name.String()}
	case *types.TypeVar:
		if file := types.FileOf(s); file != nil {
			return Key{file.Path, s.Pos, s.Name.String()}
		}
		return Key{v.Source.Path, s.Pos, s.Name.String()}
	}
	return v.Model.Key(s)
}

// Key returns the key of a symbol that is not local to a method.
func (m *Model) Key(s types.Symbol) Key {
	keyIn := func(owner *types.Class, pos source.Pos, simple name.Name, suffix func() string) Key {
		file := owner.Place().File
		switch {
		case file == nil || m.Library.Holds(file.Path):
			return Key{Name: owner.Binary + suffix()}
		case pos == 0 && s != types.Symbol(owner):
			return Key{file.Path, owner.Place().Pos, suffix()}
		}
		return Key{file.Path, pos, simple.String()}
	}
	switch s := s.(type) {
	case *types.Class:
		return keyIn(s, s.Place().Pos, s.Header().Name, func() string { return "" })
	case *types.Field:
		return keyIn(s.Owner, s.Pos, s.Name, func() string { return "." + s.Name.String() })
	case *types.Method:
		if f := ComponentOf(s); f != nil && s.Flags.Has(types.Implicit) {
			return m.Key(f)
		}
		return keyIn(s.Owner, s.Pos, s.Name, func() string {
			return "." + s.Name.String() + "(" + types.Join(types.EraseAll(s.Signature().Params), ",") + ")"
		})
	case *types.Module:
		return Key{Name: "module " + s.Name}
	case types.PackageName:
		return Key{Name: "package " + string(s)}
	}
	return Key{Name: ".length"}
}

// ComponentOf returns the field of the record component whose accessor m is, or nil.
func ComponentOf(m *types.Method) *types.Field {
	if m.Arity == 0 && m.Owner.Is(types.Record) {
		if f := m.Owner.Members().Field(m.Name); f != nil && !f.Flags.Has(types.Static) {
			return f
		}
	}
	return nil
}

// OwnerOf returns a class itself, the class that declares a field or method, and otherwise nil.
func OwnerOf(s types.Symbol) *types.Class {
	switch s := s.(type) {
	case *types.Class:
		return s
	case *types.Field:
		return s.Owner
	case *types.Method:
		return s.Owner
	}
	return nil
}

// NameOf returns the simple name of a symbol. For a constructor it is that of the class.
func NameOf(s types.Symbol) string {
	switch s := s.(type) {
	case *types.Class:
		return s.Header().Name.String()
	case *types.Field:
		return s.Name.String()
	case *types.Method:
		if s.IsConstructor() {
			return NameOf(s.Owner)
		}
		return s.Name.String()
	case *types.Local:
		return s.Name.String()
	case *types.Label:
		return s.Name.String()
	case *types.TypeVar:
		return s.Name.String()
	case *types.Module:
		return s.Name[strings.LastIndexByte(s.Name, '.')+1:]
	case types.PackageName:
		return string(s[strings.LastIndexByte(string(s), '.')+1:])
	}
	return "length"
}

// FlagsOf returns the flags of a symbol that has any.
func FlagsOf(s types.Symbol) types.Flags {
	switch s := s.(type) {
	case *types.Class:
		return s.Header().Flags
	case *types.Field:
		return s.Flags
	case *types.Method:
		return s.Flags
	case *types.Local:
		return s.Flags
	}
	return 0
}

// Declaration returns the name that declares or implies a class, field or method from source. Else the file is nil.
func Declaration(s types.Symbol) (file *source.File, start, end source.Pos) {
	owner := OwnerOf(s)
	if owner == nil || owner.Place().File == nil {
		return nil, 0, 0
	}
	file = owner.Place().File
	switch s := s.(type) {
	case *types.Field:
		start, end = NameRange(file.Text, s.Pos, s.End, s.Name.String())
	case *types.Method:
		if f := ComponentOf(s); f != nil && s.Flags.Has(types.Implicit) {
			return Declaration(f)
		} else if s.Pos == 0 || s.Flags.Has(types.Implicit) && s.IsConstructor() {
			return Declaration(owner)
		}
		start, end = WordAt(file.Text, s.Pos)
	default:
		start, end = NameRange(file.Text, owner.Place().Pos, owner.Header().End, NameOf(owner))
	}
	return file, start, end
}

package model

import (
	"elvisc/check/types"
	"elvisc/frontend/lombok"
	"elvisc/frontend/source"
)

// DerivedIn returns the names that Lombok makes from those of the variables in a source.
func (m *Model) DerivedIn(path string) []lombok.Derived {
	if f := m.File(path); f != nil && f.draft != nil {
		return f.draft.Derived()
	}
	return nil
}

// Origin returns the name of the variable that Lombok has generated a member for. For any other symbol the file is nil.
func (m *Model) Origin(s types.Symbol) (file *source.File, start, end source.Pos) {
	key := m.Key(s)
	for _, d := range m.DerivedIn(key.Path) {
		if d.Literal == nil && d.Pos == key.Pos && d.Name == key.Name {
			file = OwnerOf(s).Place().File
			start, end = WordAt(file.Text, d.From)
			return file, start, end
		}
	}
	return nil, 0, 0
}

// OriginField returns the field that Lombok has generated a member for, or nil.
func (m *Model) OriginField(s types.Symbol) *types.Field {
	file, start, _ := m.Origin(s)
	for class := OwnerOf(s); file != nil && class != nil; class = class.Header().Outer {
		for _, f := range class.Members().Fields {
			if f.Pos == start {
				return f
			}
		}
	}
	return nil
}

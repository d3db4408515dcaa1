package inherit

import (
	"elvisc/check/types"
	"elvisc/frontend/name"
)

// All returns what FieldsOf and MethodsOf find in t under any name, without constructors.
// The names that the nearest class declares come first.
func (x *Table) All(t types.Type) (fields []*types.Field, methods []*types.Method) {
	bounds := types.ClassBounds(t)
	if t.Kind() == types.ArrayKind {
		bounds = []*types.ClassType{x.object}
	}
	fieldNames, methodNames := map[name.Name]bool{}, map[name.Name]bool{name.Init: true}
	for _, bound := range bounds {
		for _, a := range bound.Class.Ancestors() {
			for _, f := range a.Class.Members().Fields {
				if !fieldNames[f.Name] {
					fieldNames[f.Name], fields = true, append(fields, x.FieldsOf(t, f.Name)...)
				}
			}
			for _, m := range a.Class.Members().Methods {
				if !methodNames[m.Name] {
					methodNames[m.Name], methods = true, append(methods, x.MethodsOf(t, m.Name)...)
				}
			}
		}
	}
	return fields, methods
}

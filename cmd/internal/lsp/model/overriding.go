package model

import "elvisc/check/types"

// CanOverride reports whether m is a method that may override another or be overridden (JLS 8.4.8.1).
func CanOverride(m *types.Method) bool {
	return !m.IsConstructor() && !m.Flags.Has(types.Static|types.Private)
}

// Overridden returns the methods that m overrides from its own class, the nearest first.
func Overridden(m *types.Method) []*types.Method {
	var found []*types.Method
	for _, a := range m.Owner.Ancestors()[1:] {
		for _, other := range a.Class.Members().MethodsNamed(m.Name) {
			if CanOverride(m) && CanOverride(other) && types.Overrides(m, other, m.Owner) {
				found = append(found, other)
			}
		}
	}
	return found
}

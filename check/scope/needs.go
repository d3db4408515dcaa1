package scope

import (
	"slices"

	"elvisc/check/absent"
	"elvisc/check/types"
	"elvisc/frontend/source"
)

// Which classes a construct needs beside those that its subtype tests do, where a library
// mentions a class that is on no path. See types.Needs.

// ReportNeed reports at pos the absent class that was needed since the last call, and whether there is one.
func (r *Resolver) ReportNeed(pos source.Pos) bool {
	if r.U.Needs.Class == nil {
		return false
	}
	r.SawError = true
	return absent.Report(r.U, r.Diags, pos)
}

// requireClass reports at pos if class is absent, and returns whether it is there.
func (r *Resolver) requireClass(class *types.Class, pos source.Pos) bool {
	return r.U.NeedClass(class) || !r.ReportNeed(pos)
}

// RequireSupertypes reports at pos a supertype of t that is absent, and returns whether all are there.
func (r *Resolver) RequireSupertypes(t types.Type, pos source.Pos) bool {
	return r.U.NeedSupertypes(t) || !r.ReportNeed(pos)
}

// NeedInherited notes the supertypes of class with their type arguments, as it takes to declare it or a subtype of it.
func (r *Resolver) NeedInherited(class *types.Class) {
	for _, a := range class.Ancestors() {
		if r.U.NeedMentioned(a); r.U.Needs.Class != nil {
			return
		}
		r.U.Use(a.Class)
	}
}

// requireBound is NeedInherited for the classes in a bound or an intersection. It reports at pos, and returns whether all are there.
func (r *Resolver) requireBound(t types.Type, pos source.Pos) bool {
	for _, part := range types.Parts(t) {
		if class, ok := part.(*types.ClassType); ok && class.Class.InLibrary() && !r.provisional {
			r.NeedInherited(class.Class)
		}
	}
	return !r.ReportNeed(pos)
}

// needEnclosing notes the supertypes of the classes around the current place, which might declare any name.
func (r *Resolver) needEnclosing() {
	for e := &r.Env; e.Class != nil && !r.provisional && !e.Header; e = &e.Class.Outer {
		r.NeedInherited(e.Class.Sym)
	}
}

// NeedLookup notes the classes that a search of class for a field or a member class looks at (JLS 8.3, 8.5):
// all supertypes but those above a class that declares one. It is safe while headers are being resolved.
func (r *Resolver) NeedLookup(class *types.Class, declares func(*types.Members) bool) {
	if !class.InLibrary() {
		return
	}
	reached := []*types.Class{class}
	for i := 0; i < len(reached) && r.U.NeedClass(reached[i]); i++ {
		if r.U.Use(reached[i]); !reached[i].InLibrary() || declares(reached[i].Members()) {
			continue
		}
		for _, super := range r.DirectSupertypes(reached[i]) {
			if !slices.Contains(reached, super) {
				reached = append(reached, super)
			}
		}
	}
}

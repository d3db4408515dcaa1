package declare

import (
	"elvisc/check/scope"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// EnterLocal does for a local or anonymous class all that Team.Declare does for the others.
func (dr *Declarer) EnterLocal(info *scope.Class) {
	var all []*scope.Class
	dr.enterNested(info, &all)
	dr.completeHeaders(all)
	for _, n := range all {
		dr.enterMembers(n)
	}
	for _, n := range all {
		dr.evaluateConstants(n)
		dr.completeDeclaration(n)
	}
	for _, n := range all {
		dr.finishClass(n)
	}
}

// enterNested enters a local class and its member classes at any depth, and appends them to all.
func (dr *Declarer) enterNested(info *scope.Class, all *[]*scope.Class) {
	if dr.LocalClasses == nil {
		dr.LocalClasses = map[*types.Class]*scope.Class{}
	}
	dr.LocalClasses[info.Sym] = info
	*all = append(*all, info)
	checkModifiers(info, dr.Level, dr.Diags)
	for _, m := range info.Decl.Members {
		d, ok := m.(*syntax.ClassDecl)
		switch {
		case !ok:
		case info.Sym.Members().Class(d.Name) != nil:
			dr.Report(diag.AlreadyDefined, d.At, "class "+d.Name.String(), info.Sym.Describe()).
				SeeAt(diag.SeeFirst, info.Sym.Members().Class(d.Name).Place())
		default:
			n := NewClassInfo(d, info.Inside(), "", dr.Diags)
			addNested(info, n)
			dr.enterNested(n, all)
		}
	}
}

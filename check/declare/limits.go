package declare

import (
	"strconv"

	"elvisc/check/scope"
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// The work on a class grows with the classes around it and above it, so both are limited.
const (
	maxClassNesting     = 200
	maxInheritanceDepth = 500
)

// withinNesting returns d or, if it lies too deep in other classes, d without its members.
func withinNesting(d *syntax.ClassDecl, outer scope.Env, diags *diag.List) *syntax.ClassDecl {
	depth := 0
	for e := outer.Class; e != nil; e = e.Outer.Class {
		depth++
	}
	if depth < maxClassNesting {
		return d
	}
	diags.Report(diag.ClassesTooDeep, d.At, diag.AreNested, strconv.Itoa(maxClassNesting))
	empty := *d
	empty.Members = nil
	return &empty
}

// inheritanceDepth returns the length of the longest chain of supertypes from
// source that begins at a class. It cuts one that is too long.
func (dr *Declarer) inheritanceDepth(info *scope.Class) int {
	if info.Depth > 0 {
		return info.Depth
	}
	info.Depth = 1
	for _, class := range info.Direct {
		if super := dr.SourceClass(class); super != nil {
			info.Depth = max(info.Depth, dr.inheritanceDepth(super)+1)
		}
	}
	if info.Depth > maxInheritanceDepth {
		info.Direct, info.Severed = nil, true
		if info.Depth == maxInheritanceDepth+1 {
			dr.inHeader(info, func() {
				dr.Report(diag.ClassesTooDeep, info.Decl.At, diag.ExtendOneAnother, strconv.Itoa(maxInheritanceDepth))
			})
		}
	}
	return info.Depth
}

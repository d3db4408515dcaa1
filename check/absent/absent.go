// Package absent reports a class that a library mentions, that no path holds, and that
// the program turned out to need. In go the Needs of a watched Universe; out comes an error that
// names the class, and the library class that mentions it.
package absent

import (
	"slices"
	"strings"

	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// Report reports at pos the class that u has needed since the last call, and whether there is one.
func Report(u *types.Universe, diags *diag.List, pos source.Pos) bool {
	if u.Needs == nil || u.Needs.Class == nil {
		return false
	}
	report(u.Needs, diags, pos)
	return true
}

// ReportMention reports at pos the absent class lack, which the class by mentions.
func ReportMention(diags *diag.List, pos source.Pos, lack, by *types.Class) {
	report(&types.Needs{Class: lack, Used: []*types.Class{by}}, diags, pos)
}

// Replace is Report in place of the errors from the index first on, which may only follow from the absence.
func Replace(u *types.Universe, diags *diag.List, first int, pos source.Pos) {
	if u.Needs == nil || u.Needs.Class == nil {
		return
	}
	kept := slices.DeleteFunc(diags.Items[first:], func(d *diag.Diagnostic) bool { return d.Code.Severity == diag.Error })
	diags.Errors -= len(diags.Items) - first - len(kept)
	diags.Items = diags.Items[:first+len(kept)]
	report(u.Needs, diags, pos)
}

// report turns the noted class into an error, and forgets it. Only the first error about a class says who needs it.
func report(needs *types.Needs, diags *diag.List, pos source.Pos) {
	class := needs.Class
	needs.Class = nil
	d := diags.Report(diag.CannotAccess, pos, class.String())
	d.Cause = "the absence of " + class.Binary
	if slices.ContainsFunc(diags.Items, func(e *diag.Diagnostic) bool { return e != d && e.Cause == d.Cause }) {
		return // it will not be shown
	}
	if file := class.File(); file != "" {
		d.Detail(diag.ClassFileIsBad.With(file))
		return
	}
	d.Detail(diag.ClassIsAbsent.With(strings.ReplaceAll(class.Binary, "/", ".")))
	if by := mentionOf(class, needs.Used); by != nil {
		d.Detail(diag.AbsentClassNeededBy.With(by.QualifiedName(), libraryOf(by)))
	}
	d.Advise(diag.AddAbsentClass)
}

// libraryOf returns the jar or folder that holds a library class.
func libraryOf(c *types.Class) string {
	file := c.File()
	if root := len(file) - len("/"+c.Binary+".class"); root > 0 {
		return strings.TrimSuffix(file[:root], "!")
	}
	return "."
}

// maxSearched bounds how many classes are loaded to explain one error.
const maxSearched = 500

// mentionOf finds a library class that mentions lack, or returns nil. It searches
// the used classes, the latest first, and then those that they mention.
func mentionOf(lack *types.Class, used []*types.Class) *types.Class {
	var queue []*types.Class
	seen := map[*types.Class]bool{}
	add := func(c *types.Class) bool {
		if c.InLibrary() && !seen[c] {
			seen[c], queue = true, append(queue, c)
		}
		return c == lack
	}
	for _, c := range slices.Backward(used) {
		for _, a := range c.Ancestors() {
			add(a.Class)
		}
	}
	// Most often it is a supertype of the latest, whose members may mention it as well.
	if len(used) > 0 {
		for _, a := range used[len(used)-1].Ancestors() {
			if a.Class.InLibrary() && headerMentions(a.Class.Header(), func(c *types.Class) bool { return c == lack }) {
				return a.Class
			}
		}
	}
	for i := 0; i < min(len(queue), maxSearched); i++ {
		c := queue[i]
		if headerMentions(c.Header(), add) || memberMentions(c.Members(), add) {
			return c
		}
	}
	return nil
}

func headerMentions(h *types.Header, match func(*types.Class) bool) bool {
	return h.Super != nil && mentions(h.Super, match) ||
		slices.ContainsFunc(h.Interfaces, func(t *types.ClassType) bool { return mentions(t, match) }) ||
		boundsMention(h.TypeParams, match) || slices.ContainsFunc(h.Permits, match) || h.Outer != nil && match(h.Outer)
}

func memberMentions(members *types.Members, match func(*types.Class) bool) bool {
	for _, m := range members.Methods {
		sig := m.Signature()
		if anyMentions(sig.Params, match) || mentions(sig.Result, match) || anyMentions(sig.Throws, match) || boundsMention(sig.TypeParams, match) {
			return true
		}
	}
	return slices.ContainsFunc(members.Fields, func(f *types.Field) bool { return mentions(f.Type, match) }) ||
		slices.ContainsFunc(members.Classes, func(m types.MemberClass) bool { return match(m.Class) })
}

func boundsMention(params []*types.TypeVar, match func(*types.Class) bool) bool {
	return slices.ContainsFunc(params, func(v *types.TypeVar) bool { return mentions(v.Bound, match) })
}

func anyMentions(list []types.Type, match func(*types.Class) bool) bool {
	return slices.ContainsFunc(list, func(t types.Type) bool { return mentions(t, match) })
}

// mentions reports whether a class that matches is written in t.
func mentions(t types.Type, match func(*types.Class) bool) bool {
	switch t := t.(type) {
	case *types.ClassType:
		return match(t.Class) || anyMentions(t.Args, match) || t.Outer != nil && mentions(t.Outer, match)
	case *types.Array:
		return mentions(t.Elem, match)
	case *types.Wildcard:
		return mentions(t.Bound, match)
	case *types.Intersection:
		return anyMentions(t.Parts, match)
	}
	return false
}

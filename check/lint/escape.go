package lint

import (
	"maps"
	"slices"
	"strconv"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// The key this-escape warns where a constructor lets code that it cannot know
// see the new object, before the constructor of a subclass has run (JLS 12.5).
// This file has what is reported; escapeflow.go follows the object through the code.

// A trail is a place where the object escapes, and then the calls that lead there, innermost first.
type trail []source.Pos

// via returns t with one more call around it.
func (t trail) via(call source.Pos) trail {
	if t == nil {
		return nil
	}
	return append(slices.Clip(t), call)
}

// earlier returns the trail that escapes earlier in the file. Either may be nil.
func earlier(a, b trail) trail {
	if a == nil || b != nil && slices.Compare(b, a) < 0 {
		return b
	}
	return a
}

// escapes are those of a piece of code. As with javac, a constructor gets one
// warning at most, and so does each field or initialiser block that it runs.
type escapes struct {
	first        trail
	initializers map[typed.Member]initializerEscape
}

// An initializerEscape is the first escape of a field's initialiser or of a block.
type initializerEscape struct {
	own   trail // up to the initialiser
	whole trail // with the calls that run it, for when those are in an initialiser too
}

func (e *escapes) found() bool { return e.first != nil || len(e.initializers) > 0 }

func (e *escapes) addInitializer(m typed.Member, found initializerEscape) {
	if e.initializers == nil {
		e.initializers = map[typed.Member]initializerEscape{}
	}
	old := e.initializers[m]
	e.initializers[m] = initializerEscape{earlier(old.own, found.own), earlier(old.whole, found.whole)}
}

// addCall adds the escapes of the code that a call runs.
func (e *escapes) addCall(call source.Pos, callee escapes) {
	e.first = earlier(e.first, callee.first.via(call))
	for m, found := range callee.initializers {
		e.addInitializer(m, initializerEscape{found.own, found.whole.via(call)})
	}
}

// thisEscapes checks the constructors of a top-level class and of its member classes.
func (l *linter) thisEscapes(top *typed.ClassDecl) {
	if l.u.Exposure(top.Class.Package) == types.Concealed {
		return
	}
	var code *unitCode
	var check func(*typed.ClassDecl)
	check = func(class *typed.ClassDecl) {
		if isExtendable(class.Class) {
			if code == nil {
				code = indexCode(top)
			}
			l.constructorEscapes(class, code)
		}
		for _, m := range class.Members {
			if nested, ok := m.(*typed.ClassDecl); ok {
				check(nested)
			}
		}
	}
	check(top)
}

// isExtendable reports whether a class of another package may have c as its superclass or superinterface.
func isExtendable(c *types.Class) bool {
	if c.Is(types.Final | types.Sealed | types.Enum) {
		return false
	}
	for ; c != nil; c = c.Header().Outer {
		if !c.Is(types.Public) || c.Is(types.LocalClass) {
			return false
		}
	}
	return true
}

// constructorEscapes warns where this may reach overridable code, from each constructor that a subclass elsewhere can call and
// from the initialisers that it runs.
func (l *linter) constructorEscapes(class *typed.ClassDecl, code *unitCode) {
	tracker := newTracker(code, class.Class)
	var roots []*typed.MethodDecl
	for _, m := range class.Members {
		if d, ok := m.(*typed.MethodDecl); ok && d.Method.IsConstructor() {
			suppressed, inherited := l.suppressed(d.Pos, diag.ThisEscapes), d.Method.Flags.Has(types.Public|types.Protected)
			tracker.answered[d.Method] = suppressed || inherited
			if inherited && !suppressed {
				roots = append(roots, d)
			}
		}
	}
	var all escapes
	for _, d := range roots {
		found := tracker.run(d, itself, nil).escapes
		l.reportEscape(d, found.first)
		for m, escape := range found.initializers {
			all.addInitializer(m, escape)
		}
	}
	byPlace := func(a, b typed.Member) int { return int(a.Place().Pos - b.Place().Pos) }
	for _, m := range slices.SortedFunc(maps.Keys(all.initializers), byPlace) {
		l.reportEscape(m, all.initializers[m].own)
	}
}

// reportEscape warns of each step of a trail, which may be nil, from the outermost on.
func (l *linter) reportEscape(origin typed.Member, t trail) {
	for i, pos := range slices.Backward(t) {
		code, line := diag.ThisEscapesOnward, strconv.Itoa(l.diags.File.Line(t[len(t)-1]))
		if i == len(t)-1 {
			code = diag.ThisEscapes
		}
		l.diags.Report(code, pos, line).Subject = origin.Place().Pos
	}
}

// Package stubs writes the methods with which a class overrides or implements inherited ones.
package stubs

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"elvisc/check/decl"
	"elvisc/check/inherit"
	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/describe"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/present"
	"elvisc/frontend/diag"
	"elvisc/frontend/parser"
	"elvisc/frontend/syntax"
)

// Overridable returns the methods that c inherits and may override (JLS 8.4.8.1).
func Overridable(u *types.Universe, c *types.Class) []*types.Method {
	_, methods := inherit.NewTable(u).All(c.Type())
	for i, m := range methods {
		if m.Owner == c && m.Flags.Has(types.Implicit) && len(model.Overridden(m)) > 0 { // as a record's toString
			methods[i] = model.Overridden(m)[0]
		}
	}
	return distinct(c, slices.DeleteFunc(methods, func(m *types.Method) bool {
		return m.Owner == c || m.Flags.Has(types.Static|types.Final|types.Bridge) || !types.IsInheritedIn(m.Flags, m.Owner, c) ||
			c.Is(types.Interface) && present.IsObject(m.Owner)
	}))
}

// Missing returns the inherited methods that c must implement, unless it is abstract (JLS 8.1.1.1).
func Missing(u *types.Universe, c *types.Class) []*types.Method {
	return distinct(c, slices.DeleteFunc(decl.Unimplemented(u, c), func(m *types.Method) bool { return m.Owner == c }))
}

// distinct keeps one of the methods that a single declaration in c would override: one with the narrowest result.
func distinct(c *types.Class, methods []*types.Method) []*types.Method {
	var kept []*types.Method
	for _, m := range methods {
		sig := types.MethodType(c.Type(), m)
		i := slices.IndexFunc(kept, func(other *types.Method) bool {
			return other.Name == m.Name && types.OverrideEquivalent(sig, types.MethodType(c.Type(), other))
		})
		if i < 0 {
			kept = append(kept, m)
		} else if own, other := types.ClassOf(sig.Result), types.ClassOf(types.MethodType(c.Type(), kept[i]).Result); own != nil &&
			other != nil && own != other && own.IsSubclassOf(other) {
			kept[i] = m
		}
	}
	return kept
}

// A Stub is a method that overrides another.
type Stub struct {
	Modifiers string // each with a space after it
	Header    string
	Body      string // one statement
}

// For returns the method with which c overrides m. The body calls m, or else throws.
func For(v *model.View, c *types.Class, m *types.Method, namer present.Namer) Stub {
	sig := types.MethodType(c.Type(), m)
	for _, a := range c.Ancestors()[1:] { // it may throw only what all that it overrides allow (JLS 8.4.8.3)
		for _, other := range a.Class.Members().MethodsNamed(m.Name) {
			if theirs := types.MethodType(c.Type(), other); other != m && !other.Flags.Has(types.Private|types.Static) &&
				len(sig.TypeParams) == 0 && types.OverrideEquivalent(sig, theirs) {
				sig = &types.Signature{Params: sig.Params, Result: sig.Result, Throws: v.Program.Universe.CommonThrows(sig.Throws, theirs.Throws)}
			}
		}
	}
	names := describe.ParamNames(v, m)
	if names == nil {
		names = inventNames(sig.Params)
	}
	s := Stub{Modifiers: present.Modifiers(m.Flags & types.AccessFlags), Header: namer.Method(m, sig, names)}
	if c.Is(types.Interface) {
		s.Modifiers = "default "
	}
	if s.Body = `throw new UnsupportedOperationException("` + diag.NotImplementedYet + `");`; !m.Flags.Has(types.Abstract) {
		s.Body = superOf(c, m, namer) + "." + m.Name.String() + "(" + strings.Join(names, ", ") + ");"
		if sig.Result != types.Void {
			s.Body = "return " + s.Body
		}
	}
	return s
}

// superOf returns what stands before the name in a call of the inherited method m (JLS 15.12.1).
func superOf(c *types.Class, m *types.Method, namer present.Namer) string {
	if h := c.Header(); h.Super == nil || !h.Super.Class.IsSubclassOf(m.Owner) {
		for _, direct := range h.Interfaces {
			if direct.Class.IsSubclassOf(m.Owner) {
				return namer(direct.Class) + ".super"
			}
		}
	}
	return "super"
}

// NameFor returns a name for a variable of a class with a simple name: urlLoader for URLLoader.
func NameFor(class string) string {
	letters := []rune(class)
	for i := 0; i < len(letters) && unicode.IsUpper(letters[i]); i++ {
		if i == 0 || i+1 == len(letters) || !unicode.IsLower(letters[i+1]) {
			letters[i] = unicode.ToLower(letters[i])
		}
	}
	if word := string(letters); parser.IsIdentifier(word) {
		return word
	}
	return "value"
}

func inventNames(params []types.Type) []string {
	names := make([]string, len(params))
	for i, t := range params {
		simple, _, _ := strings.Cut(present.Namer(present.Simple).Type(types.ElementType(t)), "<")
		if names[i] = NameFor(simple); slices.Contains(names[:i], names[i]) {
			names[i] += strconv.Itoa(i + 1)
		}
	}
	return names
}

// IndentUnit returns one step of t's indentation.
func IndentUnit(t *model.Text) string {
	for _, class := range t.Tree.Classes {
		for _, member := range class.Members {
			outer, inner := t.Indentation(class.Start), t.Indentation(member.Where().Start)
			if unit := strings.TrimPrefix(inner, outer); unit != "" && class.Kind != syntax.ImplicitClass {
				return unit
			}
		}
	}
	return "    "
}

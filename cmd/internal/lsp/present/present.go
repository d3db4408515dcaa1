// Package present writes types and declarations as Java text, for people to read and for edits to insert.
package present

import (
	"strconv"
	"strings"

	"elvisc/check/types"
)

// A Namer says how a class is written.
type Namer func(*types.Class) string

// Simple writes the simple name of a class, and for an anonymous one that of its supertype.
func Simple(c *types.Class) string {
	if h := c.Header(); c.Is(types.Anonymous) && len(h.Interfaces) > 0 {
		return Simple(h.Interfaces[0].Class)
	} else if c.Is(types.Anonymous) && h.Super != nil {
		return Simple(h.Super.Class)
	}
	return c.String()
}

// Qualified writes the full name of a class.
func Qualified(c *types.Class) string { return c.QualifiedName() }

// maxDepth bounds the nesting that is written, since a type can be exponential in its source.
const maxDepth = 8

// Type writes a type. A captured variable is written as its wildcard or, by itself, as its bound.
func (n Namer) Type(t types.Type) string {
	for v, ok := t.(*types.TypeVar); ok && v.Captured != nil; v, ok = t.(*types.TypeVar) {
		if t = v.Bound; v.Lower != nil {
			return n.nested(v.Captured, 0)
		}
	}
	return n.nested(t, 0)
}

func (n Namer) nested(t types.Type, depth int) string {
	if depth > maxDepth {
		return "?"
	}
	list := func(parts []types.Type, separator string) string {
		texts := make([]string, len(parts))
		for i, part := range parts {
			texts[i] = n.nested(part, depth+1)
		}
		return strings.Join(texts, separator)
	}
	switch t := types.Follow(t).(type) {
	case *types.ClassType:
		text := ""
		if t.Outer != nil && !t.Class.Is(types.LocalClass) {
			text = n.nested(t.Outer, depth+1) + "." + t.Class.String()
		} else {
			text = n(t.Class)
		}
		if len(t.Args) > 0 {
			text += "<" + list(t.Args, ", ") + ">"
		}
		return text
	case *types.Array:
		return n.nested(t.Elem, depth) + "[]"
	case *types.Intersection:
		return list(t.Parts, " & ")
	case *types.Wildcard:
		if t.Bound == nil {
			return "?"
		} else if bound := n.nested(t.Bound, depth+1); strings.HasPrefix(bound, "?") {
			return bound
		} else if t.IsSuper {
			return "? super " + bound
		} else {
			return "? extends " + bound
		}
	case *types.TypeVar:
		if t.Captured != nil {
			return n.nested(t.Captured, depth+1)
		}
	}
	if written := types.UnresolvedName(t); written != "" {
		return written
	}
	return t.String()
}

// Types writes a list with commas.
func (n Namer) Types(list []types.Type) string {
	texts := make([]string, len(list))
	for i, t := range list {
		texts[i] = n.Type(t)
	}
	return strings.Join(texts, ", ")
}

// TypeParams writes a list of type parameters with their bounds, or nothing for an empty one.
func (n Namer) TypeParams(list []*types.TypeVar) string {
	if len(list) == 0 {
		return ""
	}
	texts := make([]string, len(list))
	for i, v := range list {
		texts[i] = n.TypeParam(v)
	}
	return "<" + strings.Join(texts, ", ") + ">"
}

// TypeParam writes a type variable with its bound.
func (n Namer) TypeParam(v *types.TypeVar) string {
	if c, ok := v.Bound.(*types.ClassType); ok && IsObject(c.Class) {
		return v.Name.String()
	}
	return v.Name.String() + " extends " + n.Type(v.Bound)
}

// IsObject reports whether c is java.lang.Object.
func IsObject(c *types.Class) bool { return c.Binary == "java/lang/Object" }

// ParamNames returns the names of m's parameters, or nil if its class file has none.
func ParamNames(m *types.Method) []string {
	var names []string
	for i, p := range m.Params() {
		if !m.Owner.FromSource() && p.Name.String() == "arg"+strconv.Itoa(i) {
			return nil
		}
		names = append(names, p.Name.String())
	}
	return names
}

// Params writes each parameter of m with its type in sig, and with its name if names has all.
func (n Namer) Params(m *types.Method, sig *types.Signature, names []string) []string {
	texts := make([]string, len(sig.Params))
	for i, t := range sig.Params {
		if texts[i] = n.Type(t); i == len(texts)-1 && m.Flags.Has(types.Varargs) {
			texts[i] = strings.TrimSuffix(texts[i], "[]") + "..."
		}
		if len(names) == len(texts) {
			texts[i] += " " + names[i]
		}
	}
	return texts
}

// Method writes the header of m, without modifiers, with the types of sig.
func (n Namer) Method(m *types.Method, sig *types.Signature, names []string) string {
	text := n.TypeParams(sig.TypeParams)
	if text != "" {
		text += " "
	}
	if m.IsConstructor() {
		text += Simple(m.Owner)
	} else {
		text += n.Type(sig.Result) + " " + m.Name.String()
	}
	text += "(" + strings.Join(n.Params(m, sig, names), ", ") + ")"
	if len(sig.Throws) > 0 {
		text += " throws " + n.Types(sig.Throws)
	}
	return text
}

// Class writes the header of c, with its modifiers.
func (n Namer) Class(c *types.Class) string {
	h := c.Header()
	flags := h.Flags
	if c.Is(types.Interface | types.Enum | types.Record) {
		flags &^= types.Abstract | types.Final | types.Static
	}
	if c.Is(types.Enum) {
		flags &^= types.Sealed
	}
	text := Modifiers(flags) + c.Keyword() + " " + Simple(c) + n.TypeParams(h.TypeParams)
	if c.Is(types.Record) {
		var components []string
		for _, component := range c.Members().Components {
			components = append(components, n.Type(component.Type)+" "+component.Name.String())
		}
		text += "(" + strings.Join(components, ", ") + ")"
	}
	if h.Super != nil && !IsObject(h.Super.Class) && !c.Is(types.Enum|types.Record) {
		text += " extends " + n.Type(h.Super)
	}
	var interfaces []types.Type
	for _, t := range h.Interfaces {
		interfaces = append(interfaces, t)
	}
	switch {
	case len(interfaces) == 0 || c.Is(types.AnnotationType):
	case c.Is(types.Interface):
		text += " extends " + n.Types(interfaces)
	default:
		text += " implements " + n.Types(interfaces)
	}
	return text
}

// Modifiers writes those of flags in the customary order, each with a space after it.
func Modifiers(flags types.Flags) string {
	order := []types.Flags{
		types.Public, types.Protected, types.Private, types.Abstract, types.Default, types.Static, types.Final,
		types.Sealed, types.NonSealed, types.Transient, types.Volatile, types.Synchronized, types.Native,
	}
	words := strings.Fields("public protected private abstract default static final sealed non-sealed transient volatile synchronized native")
	var text strings.Builder
	for i, flag := range order {
		if flags.Has(flag) {
			text.WriteString(words[i] + " ")
		}
	}
	return text.String()
}

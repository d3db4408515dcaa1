package library

import (
	"strconv"
	"strings"

	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/present"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
)

// outline writes the declarations of a top-level class that other code can use, as Java.
func outline(c *types.Class) []byte {
	var b strings.Builder
	b.WriteString("// " + diag.OutlineOf.With(diag.Printable(c.QualifiedName())) + "\n\n")
	if c.Package.Name != 0 {
		b.WriteString("package " + c.Package.Name.String() + ";\n\n")
	}
	namer := func(other *types.Class) string {
		if pkg := other.Package.Name; pkg != 0 && (pkg == c.Package.Name || pkg == name.JavaLang) {
			return strings.TrimPrefix(other.QualifiedName(), pkg.String()+".")
		}
		return other.QualifiedName()
	}
	writeClass(&b, c, namer, "")
	return []byte(b.String())
}

func writeClass(b *strings.Builder, c *types.Class, namer present.Namer, indent string) {
	inner := indent + "    "
	line := func(flags types.Flags, text string) {
		if flags.Has(types.Deprecated) {
			b.WriteString(inner + "@Deprecated\n")
		}
		b.WriteString(inner + text + "\n")
	}
	b.WriteString(indent + namer.Class(c) + " {\n")
	members := c.Members()
	if c.Is(types.Enum) {
		for _, f := range members.Fields {
			if f.Flags.Has(types.Enum) {
				line(f.Flags, f.Name.String()+",")
			}
		}
		line(0, ";")
	}
	for _, f := range members.Fields {
		if !f.Flags.Has(types.Private|types.Enum) && name.IsWord(f.Name.String()) {
			line(f.Flags, namer.Field(f, f.Type)+";")
		}
	}
	for _, m := range members.Methods {
		if m.Flags.Has(types.Private|types.Bridge) || !m.IsConstructor() && !name.IsWord(m.Name.String()) {
			continue
		}
		names := present.ParamNames(m)
		for i := len(names); i < m.Arity; i++ {
			names = append(names, "arg"+strconv.Itoa(i))
		}
		body := " { /* compiled code */ }"
		if m.Flags.Has(types.Abstract | types.Native) {
			body = ";"
		}
		b.WriteString("\n")
		line(m.Flags, present.Modifiers(m.Flags)+namer.Method(m, m.Signature(), names)+body)
	}
	for _, member := range members.Classes {
		if !member.Class.Is(types.Private|types.Missing) && member.Class.Header().Outer == c {
			b.WriteString("\n")
			writeClass(b, member.Class, namer, inner)
		}
	}
	b.WriteString(indent + "}\n")
}

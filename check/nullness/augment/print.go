package augment

import (
	"strings"

	"elvisc/check/types"
)

// String returns t as source code would have it in a null-marked scope. What is not known is "_".
func (t *Type) String() string {
	var b strings.Builder
	t.print(&b)
	return b.String()
}

func (t *Type) annotation() string {
	switch {
	case t.IsNullable():
		return "@Nullable "
	case t.Op == NonNull && t.Kind == Variable && t.With(NoChange).MayBeNull():
		return "@NonNull "
	}
	return ""
}

func (t *Type) print(b *strings.Builder) {
	switch t.Kind {
	case Primitive:
		b.WriteString(types.OfKind(t.basic).String())
	case Unknown:
		b.WriteString(t.annotation() + "_")
	case Variable:
		b.WriteString(t.annotation() + t.Var.Name)
		if t.Var.captured != nil {
			b.WriteString("capture of ")
			t.Var.captured.print(b)
		}
	case Wildcard:
		t.printWildcard(b)
	case Array:
		elem := t
		for elem.Kind == Array {
			elem = elem.Args[0]
		}
		for elem.print(b); t.Kind == Array; t = t.Args[0] {
			if a := t.annotation(); a != "" {
				b.WriteString(" " + a)
			}
			b.WriteString("[]")
		}
	case Declared:
		t.printClass(b)
	}
}

func (t *Type) printWildcard(b *strings.Builder) {
	switch {
	case t.Bare:
		b.WriteString("?")
		return
	case t.IsSuper:
		b.WriteString("? super ")
	default:
		b.WriteString("? extends ")
	}
	t.Args[0].print(b)
}

func (t *Type) printClass(b *strings.Builder) {
	if t.Outer != nil && !t.Class.Sym.Is(types.LocalClass) {
		t.Outer.print(b)
		b.WriteByte('.')
	}
	b.WriteString(t.annotation() + t.Class.Sym.String())
	for i, arg := range t.Args {
		if i == 0 {
			b.WriteByte('<')
		} else {
			b.WriteString(", ")
		}
		arg.print(b)
	}
	if len(t.Args) > 0 {
		b.WriteByte('>')
	}
}

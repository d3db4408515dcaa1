package structure

import (
	"slices"
	"strings"

	"elvisc/check"
	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/cmd/internal/rewrite"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// The types of token, in the order of TokenTypes.
const (
	namespaceToken = iota
	classToken
	interfaceToken
	enumToken
	structToken
	decoratorToken
	typeParameterToken
	methodToken
	propertyToken
	enumMemberToken
	variableToken
	parameterToken
	labelToken
	operatorToken
)

// TokenTypes returns the legend of the types.
func TokenTypes() []string {
	return strings.Fields("namespace class interface enum struct decorator typeParameter method property enumMember variable parameter label operator")
}

// TokenModifiers returns the legend of the modifiers.
func TokenModifiers() []string {
	return strings.Fields("declaration static readonly abstract deprecated defaultLibrary")
}

type token struct {
	start, end      source.Pos
	kind, modifiers int
}

// Tokens returns the names and the null-safe operators from start to end, in the protocol's encoding.
func Tokens(v *model.View, start, end source.Pos) protocol.SemanticTokens {
	tokens := operators(v.Text)
	for _, n := range v.Info.Names() {
		if m, ok := n.Symbol.(*types.Method); !ok || !m.IsConstructor() || n.Declaration != nil { // not new, this or super
			tokens = append(tokens, token{n.Start, n.End, kindOf(n.Symbol), modifiersOf(n)})
		}
	}
	slices.SortFunc(tokens, func(a, b token) int { return int(a.start - b.start) })
	data, last, free := []int{}, protocol.Position{}, source.Pos(0)
	for _, t := range tokens {
		if t.end <= start || t.start >= end || t.start < free {
			continue
		}
		r := v.Range(t.start, t.end)
		if r.Start.Line > last.Line {
			last.Character = 0
		}
		data = append(data, r.Start.Line-last.Line, r.Start.Character-last.Character, r.End.Character-r.Start.Character, t.kind, t.modifiers)
		last, free = r.Start, t.end
	}
	return protocol.SemanticTokens{Data: data}
}

// operators returns the tokens of the null-safe operators, each of which is several of Java's.
func operators(t *model.Text) (found []token) {
	syntax.InspectFile(t.Tree, func(n syntax.Node) bool {
		left, count := rewrite.Operator(n)
		if left != nil {
			after := t.TokensFrom(left.Where().End)
			for _, part := range after[:min(count, len(after))] {
				if part.End <= n.Where().End && t.Source.Text[part.Start] != '"' {
					found = append(found, token{part.Start, part.End, operatorToken, 0})
				}
			}
		}
		return true
	})
	return found
}

func kindOf(s types.Symbol) int {
	switch s := s.(type) {
	case *types.Class:
		kinds := map[string]int{"class": classToken, "interface": interfaceToken, "enum": enumToken, "record": structToken, "@interface": decoratorToken}
		return kinds[s.Keyword()]
	case *types.TypeVar:
		return typeParameterToken
	case *types.Method:
		return methodToken
	case *types.Field:
		if s.Flags.Has(types.Enum) {
			return enumMemberToken
		}
		return propertyToken
	case types.ArrayLength:
		return propertyToken
	case *types.Local:
		if s.Kind == types.Parameter {
			return parameterToken
		}
		return variableToken
	case *types.Label:
		return labelToken
	}
	return namespaceToken
}

func modifiersOf(n check.Name) (bits int) {
	flags, owner := model.FlagsOf(n.Symbol), model.OwnerOf(n.Symbol)
	kind := kindOf(n.Symbol)
	for bit, has := range [...]bool{
		n.Declaration != nil, flags.Has(types.Static), flags.Has(types.Final) && kind >= propertyToken,
		flags.Has(types.Abstract) && !flags.Has(types.Interface), flags.Has(types.Deprecated), owner != nil && owner.Package.IsPlatform,
	} {
		if has {
			bits |= 1 << bit
		}
	}
	return bits
}

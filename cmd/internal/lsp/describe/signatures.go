package describe

import (
	"encoding/json"
	"slices"
	"strings"

	"elvisc/check"
	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/position"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// Signatures returns the overloads of the innermost call in whose arguments pos is, or nil.
// It names their parameters by offsets if the client takes those, as their text may stand twice in a label.
func Signatures(v *model.View, pos source.Pos, byOffsets bool) *protocol.SignatureHelp {
	node := callAround(v, pos)
	call := v.Info.Call(node)
	if call == nil || call.Site == nil {
		return nil
	}
	worker, scope := v.Program.NewWorker(), v.Info.ScopeAt(pos)
	methods := slices.DeleteFunc(slices.Clone(call.Candidates), func(m *types.Method) bool { return m != call.Method && !worker.CanCall(scope, m) })
	if len(methods) == 0 {
		return nil
	}
	slices.SortStableFunc(methods, func(a, b *types.Method) int { return a.Arity - b.Arity })
	index := v.ArgumentIndex(node, pos)
	help := &protocol.SignatureHelp{ActiveSignature: likeliest(v.Program.Universe, call, methods, index)}
	for i, m := range methods {
		sig, names := types.MethodType(call.Site, m), ParamNames(v, m)
		shown := protocol.Signature{Label: simple.Method(m, sig, names), ActiveParameter: index}
		shown.Parameters = parametersIn(shown.Label, simple.Params(m, sig, names), v.Model.Encoding, byOffsets)
		if m.Flags.Has(types.Varargs) {
			shown.ActiveParameter = min(index, m.Arity-1)
		}
		if i == help.ActiveSignature {
			help.ActiveParameter = shown.ActiveParameter
			if text := Doc(v, m); text != "" {
				shown.Documentation = &protocol.Markup{Kind: "markdown", Value: text}
			}
		}
		help.Signatures = append(help.Signatures, shown)
	}
	return help
}

func parametersIn(label string, params []string, encoding position.Encoding, byOffsets bool) []protocol.Parameter {
	list, columns := make([]protocol.Parameter, len(params)), position.Of([]byte(label), encoding)
	start := source.Pos(strings.IndexByte(label, '(') + 1)
	for i, param := range params {
		at := columns.Range(start, start+source.Pos(len(param)))
		if list[i].Label, _ = json.Marshal(param); byOffsets { // neither can fail
			list[i].Label, _ = json.Marshal([2]int{at.Start.Character, at.End.Character})
		}
		start += source.Pos(len(param + ", "))
	}
	return list
}

// callAround returns the call of the nearest parenthesis that is open at pos, or nil. It does not leave a block.
func callAround(v *model.View, pos source.Pos) syntax.Node {
	depth := 0
	for _, token := range slices.Backward(v.TokensBefore(pos)) {
		switch text := v.Spelling(&token); {
		case text == ")" || text == "}":
			depth++
		case (text == "(" || text == "{") && depth > 0:
			depth--
		case depth == 0 && (text == "{" || text == ";"):
			return nil
		case text == "(":
			for _, n := range slices.Backward(v.Around(token.Start)) {
				if n.Where().End <= token.Start {
					continue
				}
				if _, isCall := model.ArgumentsOf(n); isCall {
					return n
				}
				break
			}
		}
	}
	return nil
}

// likeliest returns the index of the method that was chosen, or else of the first that takes most of the arguments so far.
func likeliest(u *types.Universe, call *check.Call, methods []*types.Method, index int) (best int) {
	bestScore := -1
	for i, m := range methods {
		params, score := types.MethodType(call.Site, m).Params, 0
		if index < len(params) || m.Flags.Has(types.Varargs) || index == 0 && len(call.Args) == 0 {
			score = 100
		}
		isComplete := true
		for j, arg := range call.Args {
			if arg == nil || arg.Info().Type == nil || types.IsErroneous(arg.Info().Type) {
				isComplete = false
			} else if j < len(params) && u.Loose(arg.Info().Type, types.Erase(params[j])) != types.Incompatible {
				score += 2
			}
		}
		if m == call.Method && isComplete {
			return i
		}
		if score > bestScore {
			best, bestScore = i, score
		}
	}
	return best
}

package declared

import (
	"slices"
	"strconv"
	"strings"

	"elvisc/check/types"
)

// A Term is what a clause of a @Contract says of an argument or of the outcome.
type Term uint8

// The terms. The last two are outcomes only.
const (
	Any Term = iota
	IsNull
	NotNull
	True
	False
	Fails
	Argument // the result is the argument Clause.Param
)

// A Clause says: if the arguments are as When has it, the outcome is Then.
type Clause struct {
	When  []Term
	Then  Term
	Param int
}

// parseContract reads "null, _ -> fail; !null, _ -> !null". It drops the clauses that it does not understand.
func parseContract(text string, arity int) (clauses []Clause) {
	for written := range strings.SplitSeq(text, ";") {
		when, then, ok := strings.Cut(written, "->")
		var c Clause
		for word := range strings.SplitSeq(when, ",") {
			if term, known := termOf(word); known && term != Fails {
				c.When = append(c.When, term)
			} else if strings.TrimSpace(when) != "" {
				ok = false
			}
		}
		if !ok || len(c.When) != arity && len(c.When) != 0 {
			continue
		}
		if c.Then, ok = termOf(then); !ok {
			n, err := strconv.Atoi(strings.TrimPrefix(strings.TrimSpace(then), "param"))
			if err != nil || n < 1 || n > arity {
				continue
			}
			c.Then, c.Param = Argument, n-1
		}
		clauses = append(clauses, c)
	}
	return clauses
}

func termOf(word string) (Term, bool) {
	switch strings.TrimSpace(word) {
	case "_":
		return Any, true
	case "null":
		return IsNull, true
	case "!null", "new", "this":
		return NotNull, true
	case "true":
		return True, true
	case "false":
		return False, true
	case "fail":
		return Fails, true
	}
	return Any, false
}

// clauseOn returns the contract that has one clause, about one argument.
func clauseOn(i int, when, then Term) []Clause {
	return []Clause{{When: append(make([]Term, i), when), Then: then}}
}

// conventionalContract returns the contract that the name of a library's static method promises.
// Such a contract only ever takes a warning away.
func conventionalContract(m *types.Method) []Clause {
	if !m.Flags.Has(types.Static) {
		return nil
	}
	sig := m.Signature()
	condition := slices.Index(sig.Params, types.Boolean)
	switch n := m.Name.String(); {
	case n == "fail":
		return []Clause{{Then: Fails}}
	case m.Arity == 0:
	case n == "assertNotNull" && m.Arity == 2 && m.Owner.String() == "Assert" && types.SameErasure(sig.Params[1], m.Owner.Header().Super):
		return clauseOn(1, IsNull, Fails) // the message comes first
	case slices.Contains([]string{"checkNotNull", "requireNonNull", "verifyNotNull", "assertNotNull", "notNull", "castToNonNull"}, n):
		return append(clauseOn(0, IsNull, Fails), Clause{Then: NotNull})
	case condition >= 0 && slices.Contains([]string{"checkArgument", "checkState", "verify", "assertTrue", "assumeTrue", "isTrue"}, n) && sig.Result == types.Void:
		return clauseOn(condition, False, Fails)
	case condition >= 0 && (n == "assertFalse" || n == "assumeFalse"):
		return clauseOn(condition, True, Fails)
	case m.Arity > 1 || sig.Result != types.Boolean:
	case slices.Contains([]string{"isEmpty", "isBlank", "isNullOrEmpty"}, n):
		return clauseOn(0, IsNull, True)
	case slices.Contains([]string{"isNotEmpty", "isNotBlank", "hasText", "hasLength"}, n):
		return clauseOn(0, IsNull, False)
	}
	return nil
}

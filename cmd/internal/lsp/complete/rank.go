package complete

import (
	"math"
	"slices"
	"strings"

	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/fuzzy"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/present"
)

// A candidate's score is the sum of these, as far as they apply.
const (
	expectedScore      = 3.0  // its type is the expected one
	sameNameScore      = 2.0  // it is named like the variable or parameter that it is for
	voidScore          = -6.0 // it has no value, where one is needed
	localScore         = 4.0
	fartherScore       = 0.2 // less for each local or class that lies between
	inScopeScore       = 1.0 // a simple name can mean the member
	ownScore           = 1.0 // the class itself declares it
	objectScore        = -1.0
	staticOnValueScore = -4.0
	deprecatedScore    = -4.0
	keywordScore       = 1.5
	nearClassScore     = 0.0  // the file has it in scope or names it
	farClassScore      = -5.0 // it is only in a package
	packageScore       = 1.0  // for each degree of that package's likelihood
	classAsValueScore  = -3.0 // a class, where code may as well go on with a variable
	abstractScore      = -2.0 // after new
	frequentScore      = 1.0  // for each doubling of its uses in the file
	nearbyScore        = 3.0  // for a use on the caret's line, and half for one halfLines away
	halfLines          = 20
)

// fitScores make the way in which a name fits count for more than all else.
var fitScores = [...]float64{fuzzy.Inside: -40, fuzzy.Humps: -20, fuzzy.OtherCase: -10, fuzzy.Prefix: 0, fuzzy.Exact: 3}

// A usage is how a file uses a name.
type usage struct {
	count    int
	distance int // in lines, of the use nearest to the caret
}

func (r *request) countUsage() map[string]usage {
	all := map[string]usage{}
	caret := r.Source.Line(r.pos)
	for _, n := range r.names {
		if _, isLocal := n.Symbol.(*types.Local); n.Declaration != nil || isLocal || len(r.Tree.Classes) == 0 || n.Start < r.Tree.Classes[0].Start {
			continue
		}
		word, distance := model.NameOf(n.Symbol), r.Source.Line(n.Start)-caret
		u := all[word]
		if distance = max(distance, -distance); u.count == 0 || distance < u.distance {
			u.distance = distance
		}
		u.count++
		all[word] = u
	}
	return all
}

func (r *request) usageScore(name string) float64 {
	u := r.usage[name]
	if u.count == 0 {
		return 0
	}
	return frequentScore*min(math.Log2(float64(1+u.count)), 3) + nearbyScore*halfLines/float64(halfLines+u.distance)
}

// scoreOf scores a variable or method by its name and by its type, which may be nil.
func (r *request) scoreOf(name string, t types.Type) float64 {
	score := r.usageScore(name)
	if t == types.Void && r.expected.isValue {
		score += voidScore
	} else if t != nil && r.expected.wants(r.Program.Universe, t) {
		score += expectedScore
	}
	if slices.ContainsFunc(r.expected.names, func(wanted string) bool {
		return len(wanted) > 2 && strings.EqualFold(strings.TrimPrefix(name, "get"), wanted)
	}) {
		score += sameNameScore
	}
	return score
}

func ownerScore(site types.Type, owner *types.Class) float64 {
	if present.IsObject(owner) {
		return objectScore
	} else if types.ClassOf(site) == owner {
		return ownScore
	}
	return 0
}

func flagScore(flags types.Flags) float64 {
	if flags.Has(types.Deprecated) {
		return deprecatedScore
	}
	return 0
}

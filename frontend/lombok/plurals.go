package lombok

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// The endings of English plurals, as trying words on @Singular shows them. A name is given its singular
// by the first that fits, in the order of the three lists. An ending without a singular has none that is certain.
// Some results are no English (caches gives cach), but they are the names that programs call.
const (
	// These fit only a whole word: myMen, but not specimen.
	wholeWords = "men:man women:woman mice:mouse lice:louse testes:testis crises:crisis leaves:leaf axes: news:"
	// These fit at the end of any word.
	irregularEndings = "quizzes:quiz matrices:matrix indices:index vertices:vertex statuses:status aliases:alias buses:bus " +
		"children:child octopodes:octopus minutiae:minutia movies:movie shoes:shoe series: species: alias: " +
		"analyses:analysis diagnoses:diagnosis prognoses:prognosis synopses:synopsis theses:thesis " +
		"hives:hive tives:tive moves:move saves:save axes:axe"
	// These need a letter before them.
	regularEndings = "lves:lf rves:rf ves: ies:y oes:o xes:x ches:ch shes:sh sses:ss ss: us: is:"
)

// singularOf returns the singular of a name, or "" if that is not certain.
func singularOf(plural string) string {
	for _, list := range []string{wholeWords, irregularEndings, regularEndings} {
		for rule := range strings.FieldsSeq(list) {
			ending, singular, _ := strings.Cut(rule, ":")
			start := len(plural) - len(ending)
			if start < 0 || !strings.EqualFold(plural[start:], ending) {
				continue
			}
			first, _ := utf8.DecodeRuneInString(plural[start:])
			if list == wholeWords && start > 0 && !unicode.IsUpper(first) || list == regularEndings && start == 0 {
				continue
			}
			if singular == "" {
				return ""
			} else if unicode.IsUpper(first) {
				singular = titleCase(singular)
			}
			return plural[:start] + singular
		}
	}
	if strings.HasSuffix(plural, "s") || strings.HasSuffix(plural, "S") {
		return plural[:len(plural)-1]
	}
	return ""
}

package lombok

import (
	"strings"
	"testing"
)

// The singulars are those that Lombok 1.18.46 gives; it refuses the words that have none here.
func TestSingulars(t *testing.T) {
	const pairs = `items:item URLs:URL cities:city myIes:myY ies:ie boxes:box xes:xe batches:batch caches:cach dishes:dish classes:class
		heroes:hero shoes:shoe movies:movie wolves:wolf scarves:scarf valves:valf leaves:leaf myLeaves:myLeaf sheaves: knives: drives:
		archives:archive natives:native moves:move autosaves:autosave men:man myMen:myMan specimen: myMice:myMouse prices:price
		grandchildren:grandchild myCHILDREN:myChild indices:index vertices:vertex appendices:appendice statuses:status bonuses:bonuse
		buses:bus aliases:alias alias: status: menus: apis: boss: news: qnews:qnew series: axes: taxes:taxe analyses:analysis
		hypotheses:hypothesis crises:crisis qcrises:qcrise databases:database quizzes:quiz buzzes:buzze data: people: us:u s:`
	for pair := range strings.FieldsSeq(pairs) {
		if plural, want, _ := strings.Cut(pair, ":"); singularOf(plural) != want {
			t.Errorf("the singular of %s is %q, want %q", plural, singularOf(plural), want)
		}
	}
}

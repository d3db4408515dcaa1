package nullness

import (
	"elvisc/check/nullness/augment"
	"elvisc/check/nullness/trie"
)

// A state is what is known at one point of a body. It is a value, and cheap to copy.
// The zero state is that of code which cannot be reached.
type state struct {
	live   bool
	tables [tableCount]trie.Map[*value]
}

var reachable = state{live: true}

// The tables of a state. Each leaves out the common case, so that most states are empty.
const (
	// localTable has the local variables that may be null.
	localTable = iota
	// stableTable has the paths of which more is known than their type says.
	stableTable
	// mutableTable has those of them that go through a field that is not final.
	mutableTable
	tableCount
)

// A key is the place of a local variable or a path in a state.
type key struct {
	table uint8
	id    int32
}

// present is the entry of a path that is not null, or that holds.
var present = &value{t: augment.Present}

// A change is a new entry for a key, which may be nil.
type change struct {
	key   key
	entry *value
}

func (s state) get(k key) *value { return s.tables[k.table].Get(k.id) }

func (s state) with(k key, entry *value) state {
	if s.live {
		s.tables[k.table] = s.tables[k.table].Set(k.id, entry)
	}
	return s
}

// knowing returns s with the knowledge that what k stands for is not null.
func (s state) knowing(k key) state {
	if k.table == localTable {
		return s.with(k, nil)
	}
	return s.with(k, present)
}

// doubt ranks the entries for k, from the one that says most.
func (k key) doubt(entry *value) int {
	switch {
	case entry != nil:
		return entry.doubt()
	case k.table == localTable:
		return notNull
	}
	return annotated + 1
}

// weakened returns the state in which each of changes may have been made.
func (s state) weakened(changes []change) state {
	for _, c := range changes {
		if c.key.doubt(c.entry) > c.key.doubt(s.get(c.key)) {
			s = s.with(c.key, c.entry)
		}
	}
	return s
}

// strengthened returns s with those of changes that say more than it does.
func (s state) strengthened(changes []change) state {
	for _, c := range changes {
		if c.key.doubt(c.entry) < c.key.doubt(s.get(c.key)) {
			s = s.with(c.key, c.entry)
		}
	}
	return s
}

// compare returns the entries of to that say more than those of s, and those that say less.
func (s state) compare(to state) (gains, losses []change) {
	if !s.live || !to.live {
		return nil, nil
	}
	for table := range uint8(tableCount) {
		trie.Differences(s.tables[table], to.tables[table], func(id int32, x, y *value) {
			switch k := (key{table, id}); {
			case k.doubt(y) < k.doubt(x):
				gains = append(gains, change{k, y})
			case k.doubt(y) > k.doubt(x):
				losses = append(losses, change{k, y})
			}
		})
	}
	return gains, losses
}

// later returns what still holds when a lambda or a local class that was created in s runs.
func (s state) later() state {
	s.tables[mutableTable] = trie.Map[*value]{}
	return s
}

// join returns what holds where two ways meet.
func join(a, b state) state {
	switch {
	case !b.live || a == b:
		return a
	case !a.live:
		return b
	}
	a.tables[localTable] = trie.Union(a.tables[localTable], b.tables[localTable], moreDoubtful)
	a.tables[stableTable] = trie.Intersection(a.tables[stableTable], b.tables[stableTable], moreDoubtful)
	a.tables[mutableTable] = trie.Intersection(a.tables[mutableTable], b.tables[mutableTable], moreDoubtful)
	return a
}

func moreDoubtful(x, y *value) *value {
	if x != y && y.doubt() > x.doubt() {
		return y
	}
	return x
}

// joinAll joins by halves, since neighbours differ least.
func joinAll(list []state) state {
	switch len(list) {
	case 0:
		return state{}
	case 1:
		return list[0]
	}
	return join(joinAll(list[:len(list)/2]), joinAll(list[len(list)/2:]))
}

// write records an assignment, which unlike a test can make a state say less.
func (w *walker) write(k key, entry *value) {
	if w.state = w.state.with(k, entry); w.body.tries.finallies > 0 && w.state.live {
		w.body.tries.writes = append(w.body.tries.writes, change{k, entry})
	}
}

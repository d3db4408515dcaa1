package identity

import "testing"

func TestAMapHasWhatWasSetLast(t *testing.T) {
	var m Map[int, int]
	keys := make([]int, 5000)
	for _, count := range []int{0, 10, len(keys), 3} {
		m.Clear()
		for i := range 2 * count {
			m.Set(&keys[i%count], i)
		}
		for i := range keys {
			want := 0
			if i < count {
				want = count + i
			}
			if got := m.Get(&keys[i]); got != want {
				t.Fatalf("key %d of %d has %d, not %d", i, count, got, want)
			}
		}
	}
}

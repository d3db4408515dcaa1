package name

import (
	"maps"
	"strconv"
	"strings"
	"testing"
)

func TestNamesKeepTheirText(t *testing.T) {
	names := map[string]Name{}
	for _, length := range []int{0, 1, longLength - 1, longLength, longLength + 1, blockSize - 8, blockSize - 7, 2, blockSize, 3 * blockSize, 3} {
		text := strings.Repeat("x", length)
		names[text] = Of(text)
	}
	for text, n := range names {
		if n.String() != text || Of(text) != n {
			t.Errorf("a name of %d bytes has %d now", len(text), len(n.String()))
		}
	}
}

func TestMapIsAsGos(t *testing.T) {
	var m Map[int]
	for _, size := range []int{0, 3, 1000, 5} {
		m.Clear()
		want := map[Name]int{}
		for i := range 2 * size {
			n := Of(strconv.Itoa(i % size)[1:]) // the empty name too
			want[n] = i
			m.Set(n, i)
		}
		if got := maps.Collect(m.All()); !maps.Equal(got, want) {
			t.Errorf("the entries are %v, not %v", got, want)
		}
		for _, n := range []Name{0, Of("1"), Of("99"), Of("absent")} {
			value, ok := want[n]
			if got, has := m.Lookup(n); got != value || has != ok || m.Get(n) != value {
				t.Errorf("%q gives %d, %v, not %d, %v", n, got, has, value, ok)
			}
		}
	}
}

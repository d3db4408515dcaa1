package slab

import (
	"slices"
	"testing"
)

func TestValuesAreDistinctAndZeroAfterReset(t *testing.T) {
	var s Slab[int]
	for range 3 {
		var taken [][]int
		for n := 1; n < 1500; n += 7 {
			values := s.Take(n)
			if slices.Max(values) != 0 {
				t.Fatalf("Take(%d) gave used values", n)
			}
			for i := range values {
				values[i] = n
			}
			taken = append(taken, values)
		}
		for _, values := range taken {
			if slices.Min(values) != len(values) || slices.Max(values) != len(values) {
				t.Fatalf("the %d values overlap others", len(values))
			}
		}
		s.Reset()
	}
}

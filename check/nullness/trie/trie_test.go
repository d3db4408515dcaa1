package trie

import (
	"maps"
	"math/rand/v2"
	"testing"
)

type plain = map[int32]int

func contents(m Map[int]) plain {
	all := plain{}
	Differences(Map[int]{}, m, func(key int32, _, value int) { all[key] = value })
	return all
}

func TestAMapAgreesWithGos(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	changed := func(m Map[int], model plain) (Map[int], plain) {
		model = maps.Clone(model)
		for range 40 {
			key, value := random.Int32N(100), random.IntN(4)
			if m, model[key] = m.Set(key, value), value; value == 0 {
				delete(model, key)
			}
		}
		return m, model
	}
	larger := func(x, y int) int { return max(x, y) }
	for range 50 {
		base, model := changed(Map[int]{}, plain{})
		a, inA := changed(base, model)
		b, inB := changed(base, model)
		union, intersection := plain{}, plain{}
		for key := range int32(100) {
			if a.Get(key) != inA[key] {
				t.Fatalf("key %d has %d, want %d", key, a.Get(key), inA[key])
			}
			if x, y := inA[key], inB[key]; x != 0 || y != 0 {
				if union[key] = max(x, y); x != 0 && y != 0 {
					intersection[key] = max(x, y)
				}
			}
		}
		for _, c := range []struct{ got, want plain }{
			{contents(base), model}, {contents(Union(a, b, larger)), union}, {contents(Intersection(a, b, larger)), intersection},
		} {
			if !maps.Equal(c.got, c.want) {
				t.Fatalf("got %v, want %v", c.got, c.want)
			}
		}
	}
}

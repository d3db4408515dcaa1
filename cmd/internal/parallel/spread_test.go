package parallel

import (
	"sync/atomic"
	"testing"
)

func TestSpreadRunsEachTaskOnce(t *testing.T) {
	for _, n := range []int{0, 1, 2, 500} {
		sizes, counts := make([]int, n), make([]atomic.Int32, n)
		for i := range sizes {
			sizes[i] = i * i % 97
		}
		p := Spread(sizes, 3, func() func(int) {
			return func(task int) {
				if counts[task].Add(1); task%100 == 7 {
					panic("fault")
				}
			}
		})
		if (p != nil) != (n > 7) || p != nil && p.Task != 7 {
			t.Errorf("%d tasks: the panic is %+v", n, p)
		}
		for i := range counts {
			if count := counts[i].Load(); count != 1 {
				t.Errorf("task %d of %d ran %d times", i, n, count)
			}
		}
	}
}

func TestALargeTaskStartsFirst(t *testing.T) {
	if first := divide([]int{1, 1, 1, 1, 1, 1, 1, 50}, 2)[0]; first != (run{7, 8, 50}) {
		t.Errorf("the first run is %v", first)
	}
}

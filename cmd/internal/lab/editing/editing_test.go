package main

import (
	"math/rand/v2"
	"strings"
	"testing"
)

// The sample is small, so that these take seconds; docs/language-server.md has the runs on real code.
func TestTrials(t *testing.T) {
	for _, variable := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(variable, t.TempDir())
	}
	for kind, count := range map[string]int{"complete": 150, "rename": 60, "soak": 1000} {
		t.Run(kind, func(t *testing.T) {
			var report strings.Builder
			run := &trial{count: count, random: rand.New(rand.NewPCG(1, 0)), out: &report, details: &report}
			if err := run.runInCopy(kind, "testdata/shop"); err != nil {
				t.Errorf("%v\n%s", err, &report)
			}
		})
	}
}

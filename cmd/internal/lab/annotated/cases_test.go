package annotated

import (
	"testing"
	"time"

	"elvisc/cmd/internal/conform"
	"elvisc/cmd/internal/fixture"
)

// TestCases runs testdata/ with a stand-in for Lombok's jar. TestCasesAreLomboks holds that they expect the right things.
func TestCases(t *testing.T) {
	standIn := fixture.Lombok(t)
	runCases(t, conform.InProcess, "-cp", standIn, "-processorpath", standIn, "-implicit:none")
}

func runCases(t *testing.T, compiler conform.Compiler, flags ...string) {
	cases, err := conform.Find("testdata")
	if err != nil {
		t.Fatal(err)
	}
	home := fixture.JDK(t)
	suite := conform.Suite{Compiler: compiler, Flags: flags, Java: home.Tool("java"), JDK: home.Feature, Workers: 2, Timeout: 2 * time.Minute}
	results, err := suite.Run(cases)
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range results {
		if r.Failure != nil {
			t.Errorf("%s: %v", r.Case.Path, r.Failure)
		}
	}
}

package conform

import (
	"encoding/xml"
	"fmt"
	"path/filepath"
	"strings"
)

func tally(results []Result) (passed, failed, skipped int) {
	for _, r := range results {
		switch {
		case r.Skipped != "":
			skipped++
		case r.Failure != nil:
			failed++
		default:
			passed++
		}
	}
	return passed, failed, skipped
}

// Summary describes each failure, and ends with the counts. It reports whether
// some case passed and none failed.
func Summary(results []Result) (text string, ok bool) {
	var b strings.Builder
	for _, r := range results {
		if r.Failure != nil {
			b.WriteString("FAIL " + r.Case.Path + "\n    " + strings.ReplaceAll(r.Failure.Error(), "\n", "\n    ") + "\n")
		}
	}
	passed, failed, skipped := tally(results)
	fmt.Fprintf(&b, "%d passed, %d failed", passed, failed)
	if skipped > 0 {
		fmt.Fprintf(&b, ", %d skipped", skipped)
	}
	return b.String() + "\n", failed == 0 && passed > 0
}

type junitSuite struct {
	XMLName  xml.Name    `xml:"testsuite"`
	Name     string      `xml:"name,attr"`
	Tests    int         `xml:"tests,attr"`
	Failures int         `xml:"failures,attr"`
	Skipped  int         `xml:"skipped,attr"`
	Cases    []junitCase `xml:"testcase"`
}

type junitCase struct {
	Class   string        `xml:"classname,attr"`
	Name    string        `xml:"name,attr"`
	Time    string        `xml:"time,attr"`
	Failure *junitMessage `xml:"failure"`
	Skipped *junitMessage `xml:"skipped"`
}

type junitMessage struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// JUnit returns the results as a JUnit XML report.
func JUnit(results []Result) ([]byte, error) {
	suite := junitSuite{Name: "elvisc-conform", Tests: len(results)}
	_, suite.Failures, suite.Skipped = tally(results)
	for _, r := range results {
		c := junitCase{
			Class: filepath.ToSlash(filepath.Dir(r.Case.Path)), Name: filepath.Base(r.Case.Path),
			Time: fmt.Sprintf("%.3f", r.Time.Seconds()),
		}
		if r.Skipped != "" {
			c.Skipped = &junitMessage{Message: r.Skipped}
		} else if r.Failure != nil {
			c.Failure = &junitMessage{firstLines(r.Failure.Error(), 1), r.Failure.Error()}
		}
		suite.Cases = append(suite.Cases, c)
	}
	text, err := xml.MarshalIndent(suite, "", "  ")
	return append(append([]byte(xml.Header), text...), '\n'), err
}

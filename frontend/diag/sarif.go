package diag

import (
	"net/url"
	"path/filepath"
	"strings"
)

// The part of SARIF 2.1.0 that elvisc writes.
type (
	sarifLog struct {
		Schema  string     `json:"$schema"`
		Version string     `json:"version"`
		Runs    []sarifRun `json:"runs"`
	}
	sarifRun struct {
		Tool struct {
			Driver sarifDriver `json:"driver"`
		} `json:"tool"`
		ColumnKind string        `json:"columnKind"`
		Results    []sarifResult `json:"results"`
	}
	sarifDriver struct {
		Name    string      `json:"name"`
		Version string      `json:"version,omitempty"`
		Rules   []sarifRule `json:"rules"`
	}
	sarifRule struct {
		ID               string    `json:"id"`
		ShortDescription sarifText `json:"shortDescription"`
	}
	sarifText struct {
		Text string `json:"text"`
	}
	sarifResult struct {
		RuleID    string          `json:"ruleId"`
		RuleIndex int             `json:"ruleIndex"`
		Level     string          `json:"level"`
		Message   sarifText       `json:"message"`
		Locations []sarifLocation `json:"locations,omitempty"`
	}
	sarifLocation struct {
		Physical struct {
			Artifact struct {
				URI string `json:"uri"`
			} `json:"artifactLocation"`
			Region *sarifRegion `json:"region,omitempty"`
		} `json:"physicalLocation"`
	}
	sarifRegion struct {
		StartLine   int `json:"startLine"`
		StartColumn int `json:"startColumn"`
		EndLine     int `json:"endLine"`
		EndColumn   int `json:"endColumn"`
	}
)

const sarifSchema = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"

func sarifReport(s *Selection, version string) sarifLog {
	run := sarifRun{ColumnKind: "utf16CodeUnits", Results: []sarifResult{}}
	driver := sarifDriver{Name: "elvisc", Version: version, Rules: []sarifRule{}}
	ruleIndex := map[*Code]int{}
	for _, d := range s.Diagnostics {
		if _, known := ruleIndex[d.Code]; !known {
			ruleIndex[d.Code] = len(driver.Rules)
			driver.Rules = append(driver.Rules, sarifRule{d.Code.ID, sarifText{strings.ReplaceAll(d.Code.ID, "-", " ")}})
		}
		result := sarifResult{
			RuleID: d.Code.ID, RuleIndex: ruleIndex[d.Code], Level: d.Code.Severity.String(),
			Message: sarifText{strings.Join(append([]string{d.Message}, d.Details...), "\n")},
		}
		if d.File != nil {
			var location sarifLocation
			location.Physical.Artifact.URI = fileURI(d.File.Path)
			if d.hasPosition() {
				e := d.extent()
				location.Physical.Region = &sarifRegion{e.Start.Line, e.Start.Column, e.End.Line, e.End.Column}
			}
			result.Locations = []sarifLocation{location}
		}
		run.Results = append(run.Results, result)
	}
	run.Tool.Driver = driver
	return sarifLog{sarifSchema, "2.1.0", []sarifRun{run}}
}

// fileURI returns a file: URI for an absolute path, and a relative reference for any other.
func fileURI(path string) string {
	uri := url.URL{Path: filepath.ToSlash(path)}
	if filepath.IsAbs(path) {
		uri.Scheme, uri.Path = "file", "/"+strings.TrimPrefix(uri.Path, "/")
	}
	return uri.String()
}

package lombok

import (
	"strconv"
	"strings"
)

// A Version is a release of Lombok: 1.18.46 is 1_018_046.
type Version int

// The releases that changed what is generated, by Lombok's changelog.
const (
	cascadingAccessors Version = 1_018_024
	// The changelog is silent on what this stands for. It is so in 1.18.46, and not in 1.18.24.
	settled         Version = 1_018_026
	knowsJakarta    Version = 1_018_028
	knowsJSpecify   Version = 1_018_032 // under its present package name
	marksGenerated  Version = 1_018_034 // and flags the use of onX
	keepsJacksonOff Version = 1_018_040 // off the accessors, unless they are fluent and @Jacksonized
	knowsJackson3   Version = 1_018_044

	// Newest is the latest release whose behaviour is known here.
	Newest Version = 1_018_046
)

// VersionIn returns the version that the manifest of Lombok's jar states, or else Newest.
func VersionIn(manifest string) Version {
	_, rest, _ := strings.Cut(manifest, "Lombok-Version:")
	line, _, _ := strings.Cut(rest, "\n")
	parts := strings.FieldsFunc(line, func(r rune) bool { return r < '0' || r > '9' })
	if len(parts) < 3 {
		return Newest
	}
	var v Version
	for _, part := range parts[:3] {
		n, _ := strconv.Atoi(part) // too many digits give the largest number
		v = v*1000 + Version(min(n, 999))
	}
	return v
}

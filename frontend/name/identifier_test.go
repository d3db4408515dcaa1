package name

import (
	"testing"
	"unicode"

	"elvisc/runtime/jdk"
)

// classOf gives a character the letter that testdata/Characters.java gives it.
func classOf(r rune) byte {
	switch {
	case IsStart(r):
		return 'S'
	case IsIgnorable(r):
		return 'I'
	case IsPart(r):
		return 'P'
	}
	return '-'
}

// TestEveryCharacterIsClassedAsInJava wants the very classes of JDK 25. Another
// JDK has another Unicode, so only the characters that both take are compared.
func TestEveryCharacterIsClassedAsInJava(t *testing.T) {
	home, err := jdk.Find()
	if err != nil {
		t.Fatal(err)
	}
	classes, err := home.Java("testdata/Characters.java").Output()
	if err != nil || len(classes) != unicode.MaxRune+1 {
		t.Fatalf("%d characters, %v", len(classes), err)
	}
	for r, want := range classes {
		got := classOf(rune(r))
		unknown := home.Feature < 25 && want == '-' || home.Feature > 25 && got == '-'
		if got != want && !unknown {
			t.Fatalf("U+%04X is %c, and in JDK %d it is %c", r, got, home.Feature, want)
		}
	}
}

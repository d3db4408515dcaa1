//go:build integration

package annotated

import (
	"bytes"
	"maps"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"elvisc/cmd/internal/fixture"
)

// compare reports the classes that differ in more than their layout.
func (c contest) compare() (total, identical int) {
	want, got := fixture.Tree(c, filepath.Join(c.dir, "want")), fixture.Tree(c, filepath.Join(c.dir, "got"))
	var doubtful []string
	for _, name := range slices.Sorted(maps.Keys(got)) {
		if theirs, ok := want[name]; !ok {
			c.Errorf("only elvisc makes %s", name)
		} else if theirs != got[name] {
			doubtful = append(doubtful, name)
		}
	}
	for name := range want {
		if _, ok := got[name]; !ok {
			c.Errorf("only javac makes %s", name)
		}
	}
	theirs, ours := c.listings("want", doubtful), c.listings("got", doubtful)
	for i, name := range doubtful {
		if !slices.Equal(theirs[i], ours[i]) {
			at := 0
			for at < min(len(theirs[i]), len(ours[i]))-1 && theirs[i][at] == ours[i][at] {
				at++
			}
			c.Errorf("%s differs:\n  javac:  %.300s\n  elvisc: %.300s", name, difference(theirs[i][at], ours[i][at]), difference(ours[i][at], theirs[i][at]))
		}
	}
	return len(want), len(want) - len(doubtful)
}

// difference returns the head of a member's listing, and what follows the part that it shares with another.
func difference(text, other string) string {
	i := 0
	for i < min(len(text), len(other)) && text[i] == other[i] {
		i++
	}
	head, _, _ := strings.Cut(text, ";")
	return head + " … " + text[max(i-30, 0):]
}

// layout matches what depends on the order of the constant pool, which Lombok changes when it
// takes calls out of a class: indices, the width of ldc, and so offsets and frames.
var layout = regexp.MustCompile(`(?m)#\d+(:#\d+)?|_w\b|^ +\d+: |(?:if\w*|goto|default:) +\d+|^ +\d+ +\d+ +\d+ |^ +\d+$|^ +(StackMapTable|frame_type|offset_delta|locals =|stack =).*`)

// listings returns what javap says of some classes: the header, each member, and each attribute of the class in sorted order.
func (c contest) listings(output string, names []string) [][]string {
	var all [][]string
	for batch := range slices.Chunk(names, 500) {
		javap := exec.Command(c.jdk.Tool("javap"), append([]string{"-J-XX:TieredStopAtLevel=1", "-p", "-v"}, batch...)...)
		javap.Dir = filepath.Join(c.dir, output)
		text, err := javap.Output()
		if err != nil {
			c.Fatalf("javap: %v", err)
		}
		if c.jdk.Feature < 25 { // javac 17 does not mark the parameters of a compact constructor
			text = bytes.ReplaceAll(text, []byte(" mandated"), nil)
		}
		for _, class := range strings.Split("\n"+string(text), "\nClassfile ")[1:] {
			header, rest, _ := strings.Cut(class[strings.Index(class, "checksum"):], "Constant pool:")
			_, header, _ = strings.Cut(header, "\n")
			_, rest, _ = strings.Cut(rest, "\n{")
			members, attributes, _ := strings.Cut(rest, "\n}")
			lines := strings.Split(attributes, "\n")
			parts := slices.Concat([]string{header}, strings.Split(members, "\n\n"), lines)
			for i, part := range parts {
				parts[i] = strings.Join(strings.Fields(layout.ReplaceAllStringFunc(attributesSorted(part), mnemonic)), " ")
			}
			slices.Sort(parts[len(parts)-len(lines):])
			all = append(all, slices.DeleteFunc(parts, func(s string) bool { return s == "" }))
		}
	}
	return all
}

var memberAttribute = regexp.MustCompile(`\n    [A-Z]`)

// attributesSorted returns the listing of a member with its attributes in order of their names.
func attributesSorted(member string) string {
	parts := strings.Split(memberAttribute.ReplaceAllString(member, "\x00$0"), "\x00")
	slices.Sort(parts[1:])
	return strings.Join(parts, "")
}

// mnemonic returns the instruction in a match of layout that is a jump, and else "".
func mnemonic(match string) string {
	if strings.HasPrefix(match, "if") || strings.HasPrefix(match, "goto") {
		return strings.Fields(match)[0]
	}
	return ""
}

//go:build integration

package annotated

import (
	"archive/zip"
	"bytes"
	"cmp"
	"flag"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"elvisc/cmd/internal/conform"
	"elvisc/cmd/internal/driver"
	"elvisc/cmd/internal/fixture"
	"elvisc/runtime/jdk"
)

var (
	classes = flag.Int("classes", 100, "how many classes to write")
	seed    = flag.Uint64("seed", 1, "the seed")
	keep    = flag.String("keep", "", "a folder to work in, which is left")
)

// lombokJar returns $LOMBOK, which must run on the JDK in use. Without that it returns
// Debian's jar, and makes JDK 17, the only one that it runs on, that of the test.
func lombokJar(t *testing.T) string {
	if jar := os.Getenv("LOMBOK"); jar != "" {
		return jar
	}
	if fixture.JDK(t).Feature != 17 {
		homes, _ := filepath.Glob("/usr/lib/jvm/java-17-openjdk-*") // the pattern is sound
		if len(homes) == 0 {
			t.Skip("it needs $LOMBOK, or JDK 17 for Debian's Lombok")
		}
		t.Setenv("JAVA_HOME", homes[0])
	}
	return "/usr/share/java/lombok.jar"
}

// TestCasesAreLomboks runs testdata/ with javac and Lombok.
func TestCasesAreLomboks(t *testing.T) {
	jar := lombokJar(t)
	runCases(t, conform.Command(fixture.JDK(t).Tool("javac")), "-cp", jar, "-processorpath", jar, "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC")
}

// A contest is the files that both compilers get.
type contest struct {
	*testing.T
	jdk      *jdk.JDK
	dir, jar string
}

// TestAgainstLombok holds that elvisc refuses the files that javac with Lombok refuses, and that
// the others give the same classes.
func TestAgainstLombok(t *testing.T) {
	path := lombokJar(t)
	c := contest{t, fixture.JDK(t), cmp.Or(*keep, t.TempDir()), path}
	jar, err := zip.OpenReader(c.jar)
	if err != nil {
		t.Fatal(err)
	}
	_, noLocked := fs.Stat(jar, "lombok/Locked.class")
	if err := jar.Close(); err != nil {
		t.Fatal(err)
	}
	var sources, shared []string
	for name, text := range Mixed(*seed, *classes, noLocked == nil) {
		if path := fixture.Write(t, filepath.Join(c.dir, "src"), name, text); strings.HasPrefix(name, "shared/") {
			shared = append(shared, path)
		} else if strings.HasSuffix(name, ".java") {
			sources = append(sources, path)
		}
	}
	slices.Sort(sources)

	for refused := c.javac(slices.Concat(shared, sources)); len(refused) > 0; refused = c.javac(slices.Concat(shared, sources)) {
		for path, message := range refused {
			// Before @Locked, Lombok had faults with generics that elvisc does not copy. It still has one; see docs/lombok.md.
			isLomboksFault := noLocked != nil || strings.Contains(message, ".Inner cannot be referenced from a static context")
			if ok, _ := c.elvisc("refused", append(slices.Clip(shared), path)); ok && isLomboksFault {
				t.Logf("only elvisc takes %s", message)
			} else if ok {
				t.Errorf("elvisc takes what javac refuses: %s", message)
			}
		}
		sources = slices.DeleteFunc(sources, func(path string) bool { return refused[path] != "" })
	}
	if len(sources) < *classes/2 {
		t.Fatalf("javac takes only %d of %d files", len(sources), *classes)
	}
	if ok, log := c.elvisc("got", slices.Concat(shared, sources)); !ok {
		t.Fatalf("elvisc refuses what javac takes:\n%s", log)
	}
	total, identical := c.compare()
	t.Logf("javac takes %d of %d files; of its %d classes, %d have elvisc's bytes", len(sources), *classes, total, identical)
}

// flags leaves out line numbers, which differ where Lombok moves code. Strings are
// joined inline, since javac 17 has another way of joining them dynamically than javac 25.
func (c contest) flags(output string) []string {
	flags := []string{"-d", filepath.Join(c.dir, output), "-cp", c.jar, "-processorpath", c.jar, "-g:none", "-parameters", "-nowarn", "-encoding", "UTF-8", "-Xmaxerrs", "100000"}
	if c.jdk.Feature < 25 {
		flags = append(flags, "-XDstringConcat=inline")
	}
	return flags
}

var errorLine = regexp.MustCompile(`(?m)^(.*\.java):\d+: error: .*`)

// javac compiles sources, and returns an error for each file that has one.
func (c contest) javac(sources []string) map[string]string {
	list := fixture.Write(c, c.dir, "sources", `"`+strings.Join(sources, "\"\n\"")+`"`)
	args := append(c.flags("want"), "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "@"+list)
	javac := exec.Command(c.jdk.Tool("javac"), args...)
	javac.Dir = c.dir // where it leaves its arguments if it crashes
	log, err := javac.CombinedOutput()
	refused := map[string]string{}
	for _, match := range errorLine.FindAllStringSubmatch(string(log), -1) {
		refused[match[1]] = cmp.Or(refused[match[1]], match[0])
	}
	if err != nil && len(refused) == 0 {
		c.Fatalf("javac: %v\n%s", err, log)
	}
	if err != nil {
		if err := os.RemoveAll(filepath.Join(c.dir, "want")); err != nil {
			c.Fatal(err)
		}
	}
	return refused
}

func (c contest) elvisc(output string, sources []string) (ok bool, log string) {
	var out bytes.Buffer
	status := driver.Run(append(c.flags(output), sources...), &out, &out).Status
	if status > 1 {
		c.Fatalf("elvisc ends with status %d:\n%s", status, &out)
	}
	return status == 0, out.String()
}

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

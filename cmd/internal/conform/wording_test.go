package conform

import (
	"encoding/binary"
	"flag"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"elvisc/cmd/internal/fixture"
)

var runLength = flag.Int("words", 7, "how many words in a row a string may not share with a message of javac's")

// sharedAtMost leaves room for the lines that scripts around a build look for.
const sharedAtMost = 5

// TestWordingIsOurOwn compares every string of the source, and every explanation,
// with the messages of the JDK's javac. It prints none of javac's.
func TestWordingIsOurOwn(t *testing.T) {
	theirs := map[string]bool{}
	for _, message := range javacMessages(t) {
		for _, run := range runsOfWords(message) {
			theirs[run] = true
		}
	}
	if len(theirs) < 1000 {
		t.Fatalf("only %d runs of words were found in javac's messages", len(theirs))
	}
	ours := sourceStrings(t)
	for _, e := range explanations(t) {
		ours[e.String()] = "the explanation of " + e.Code
	}
	shared := 0
	for text, place := range ours {
		for _, run := range runsOfWords(text) {
			if theirs[run] {
				shared++
				t.Logf("%s: %.120q", place, text)
				break
			}
		}
	}
	if shared > sharedAtMost {
		t.Errorf("%d strings share %d words in a row with a message of javac's", shared, *runLength)
	}
}

var (
	gapPattern  = regexp.MustCompile(`\{\d+\}|%[\dsdqvw]|'`)
	wordPattern = regexp.MustCompile(`[a-z\d]+`)
)

// runsOfWords ignores case, punctuation and the gaps for arguments.
func runsOfWords(text string) (runs []string) {
	words := wordPattern.FindAllString(gapPattern.ReplaceAllString(strings.ToLower(text), ""), -1)
	for i := 0; i+*runLength <= len(words); i++ {
		runs = append(runs, strings.Join(words[i:i+*runLength], " "))
	}
	return runs
}

// javacMessages returns the texts of the classes that the JDK makes of compiler.properties and javac.properties.
func javacMessages(t *testing.T) (messages []string) {
	system, err := fixture.JDK(t).System()
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = system.Close() }() // only read from
	module := system.Module("jdk.compiler")
	if module == nil {
		t.Skip("the JDK has no javac")
	}
	for _, name := range []string{"compiler.class", "javac.class"} {
		class, err := module.Find("com/sun/tools/javac/resources", name).Read()
		if err != nil {
			t.Fatal(err)
		}
		messages = append(messages, poolTexts(class)...)
	}
	return messages
}

// poolTexts returns the Utf8 constants of a class that has no long or double (JVMS 4.4).
func poolTexts(class []byte) (texts []string) {
	const tagUtf8, tagClass, tagString = 1, 7, 8
	count, rest := binary.BigEndian.Uint16(class[8:]), class[10:]
	for range count - 1 {
		switch rest[0] {
		case tagUtf8:
			end := 3 + int(binary.BigEndian.Uint16(rest[1:]))
			texts, rest = append(texts, string(rest[3:end])), rest[end:]
		case tagClass, tagString:
			rest = rest[3:]
		default:
			rest = rest[5:]
		}
	}
	return texts
}

// sourceStrings returns the place of each string in the Go files. The parts of a concatenation make one string.
func sourceStrings(t *testing.T) map[string]string {
	places, files := map[string]string{}, token.NewFileSet()
	err := filepath.WalkDir(repository, func(path string, d fs.DirEntry, err error) error {
		if err == nil && d.IsDir() && (d.Name() == ".git" || d.Name() == "node_modules" || path == filepath.Join(repository, "build")) {
			return fs.SkipDir
		}
		if err != nil || !strings.HasSuffix(path, ".go") {
			return err
		}
		file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		ast.Inspect(file, func(n ast.Node) bool {
			text := literalText(n)
			if strings.TrimSpace(text) == "" {
				return true
			}
			places[text] = files.Position(n.Pos()).String()
			return false
		})
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return places
}

// literalText returns the text of a string literal or of a concatenation, with a blank for what is not literal.
func literalText(n ast.Node) string {
	switch n := n.(type) {
	case *ast.BasicLit:
		if n.Kind == token.STRING {
			text, _ := strconv.Unquote(n.Value) // the file compiles
			return text
		}
	case *ast.BinaryExpr:
		if n.Op == token.ADD {
			return literalText(n.X) + literalText(n.Y)
		}
	}
	return " "
}

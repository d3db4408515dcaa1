package options

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"elvisc/frontend/source"
)

// ExpandFiles replaces each @file by the words in that file, which are not
// expanded in their turn. A word that begins @@ loses one @.
func ExpandFiles(args []string) ([]string, error) {
	words := make([]string, 0, len(args))
	for _, arg := range args {
		path, ok := strings.CutPrefix(arg, "@")
		switch {
		case !ok || path == "":
			words = append(words, arg)
		case path[0] == '@':
			words = append(words, path)
		default:
			inFile, err := readFile(path)
			if err != nil {
				return nil, err
			}
			words = append(words, inFile...)
		}
	}
	return words, nil
}

// readFile returns the words of an argument file. One that is not UTF-8 must name a
// file as it stands, since a path in another encoding would silently be another path.
func readFile(path string) ([]string, error) {
	file, err := source.Read(path, "")
	if errors.Is(err, fs.ErrNotExist) {
		return nil, &Error{StatusSystem, "file not found: " + path}
	} else if err != nil {
		return nil, &Error{StatusSystem, err.Error()}
	}
	words := splitFile(string(file.Text))
	for _, word := range words {
		if utf8.ValidString(word) {
			continue
		}
		if _, err := os.Stat(word); err != nil {
			return nil, &Error{StatusSystem, fmt.Sprintf("cannot read %s: %q is not UTF-8; save the argument file as UTF-8", path, word)}
		}
	}
	return words, nil
}

const blanks = " \t\f\r\n"

// splitFile returns the words of an argument file. White space parts them, and #
// begins a comment where a word could begin.
func splitFile(text string) []string {
	var words []string
	for {
		switch text = strings.TrimLeft(text, blanks); {
		case text == "":
			return words
		case text[0] == '#':
			end := strings.IndexAny(text, "\r\n")
			if end < 0 {
				return words
			}
			text = text[end:]
		default:
			var word string
			word, text = nextWord(text)
			words = append(words, word)
		}
	}
}

// nextWord reads a word, any part of which may be in quotes. Only there does a
// backslash escape a character or continue a line. A line's end closes a quote.
func nextWord(text string) (word, rest string) {
	var b strings.Builder
	var quote byte
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\n' || c == '\r' || quote == 0 && (c == ' ' || c == '\t' || c == '\f'):
			return b.String(), text[i:]
		case quote == 0 && (c == '"' || c == '\''):
			quote = c
		case quote != 0 && c == quote:
			quote = 0
		case quote != 0 && c == '\\' && i+1 < len(text):
			i++
			if text[i] == '\n' || text[i] == '\r' {
				i = len(text) - len(strings.TrimLeft(text[i:], blanks)) - 1
			} else if k := strings.IndexByte("nrtf", text[i]); k >= 0 {
				b.WriteByte("\n\r\t\f"[k])
			} else {
				b.WriteByte(text[i])
			}
		default:
			b.WriteByte(c)
		}
	}
	return b.String(), ""
}

// Quote returns word as one line of an argument file.
func Quote(word string) string {
	return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\r", `\r`).Replace(word) + "\"\n"
}

// splitVariable returns the words of JDK_JAVAC_OPTIONS, which has quotes but
// neither escapes nor comments.
func splitVariable(text string) ([]string, error) {
	var words []string
	for text = strings.TrimLeft(text, blanks); text != ""; text = strings.TrimLeft(text, blanks) {
		var b strings.Builder
		for text != "" && !strings.Contains(blanks, text[:1]) {
			part, rest, closed := text[:1], text[1:], true
			if part == `"` || part == "'" {
				part, rest, closed = strings.Cut(rest, part)
			}
			if !closed {
				return nil, Usage("unmatched quote in environment variable JDK_JAVAC_OPTIONS")
			}
			b.WriteString(part)
			text = rest
		}
		words = append(words, b.String())
	}
	return words, nil
}

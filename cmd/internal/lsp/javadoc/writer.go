package javadoc

import (
	"bytes"
	"strings"
	"unicode"
)

// special has the characters that can begin or end any markup within a line.
const special = "\\`*_[]<>&|~!#$"

// A writer makes Markdown in which a paragraph or item is one line, so that nothing in it can begin a block.
type writer struct{ out []byte }

func (w *writer) String() string { return strings.TrimSpace(string(w.out)) }

func (w *writer) endsIn(suffix string) bool { return bytes.HasSuffix(w.out, []byte(suffix)) }

// markup writes the writer's own markup.
func (w *writer) markup(text string) { w.out = append(w.out, text...) }

func (w *writer) atLineStart() bool { return len(w.out) == 0 || w.endsIn("\n") || w.endsIn("\n- ") }

// text writes plain text, with each run of white space as one space.
func (w *writer) text(text string) {
	for _, r := range text {
		switch {
		case unicode.IsSpace(r) || unicode.IsControl(r):
			if !w.atLineStart() && !w.endsIn(" ") {
				w.markup(" ")
			}
		case strings.ContainsRune(special, r) || w.atLineStart() && strings.ContainsRune("-+=", r) || r == '(' && w.endsIn("]"):
			w.markup(`\` + string(r))
		default:
			w.markup(string(r))
		}
	}
}

func (w *writer) paragraph() {
	if !w.endsIn("\n- ") {
		w.out = append(bytes.TrimRight(w.out, " \n"), "\n\n"...)
	}
}

func (w *writer) item() {
	if !w.endsIn("\n\n") {
		w.out = append(bytes.TrimRight(w.out, " \n"), '\n')
	}
	w.markup("- ")
}

func (w *writer) code(text string) {
	if w.endsIn("`") { // or the two would be one run of backticks
		w.markup(" ")
	}
	w.markup(Code(text))
}

func (w *writer) emphasis(text string, strong bool) {
	mark := "*"
	if strong {
		mark = "**"
	}
	if trimmed := strings.TrimSpace(text); trimmed != "" {
		w.markup(mark)
		w.text(trimmed)
		w.markup(mark)
	}
}

func (w *writer) block(code string) {
	code = strings.TrimRight(code, " \t\n")
	blank := code[:len(code)-len(strings.TrimLeft(code, " \t\n"))]
	if code = code[strings.LastIndexByte(blank, '\n')+1:]; code != "" {
		w.out = append(bytes.TrimRight(w.out, " \n"), "\n\n"+Block(code, "java")+"\n\n"...)
	}
}

// link writes a link if it leads to the web, and else only its label.
func (w *writer) link(label, address string) {
	isWeb := strings.HasPrefix(address, "https://") || strings.HasPrefix(address, "http://")
	isOdd := func(r rune) bool { return r <= ' ' || r > '~' || strings.ContainsRune("\\`<>[]()\"'|", r) }
	if !isWeb || strings.ContainsFunc(address, isOdd) {
		w.text(label)
		return
	}
	w.markup("[")
	w.text(label)
	w.markup("](" + address + ")")
}

// Code returns text as a code span on one line. Backticks in it become apostrophes, so that no reader can end it early.
func Code(text string) string {
	words := strings.FieldsFunc(strings.ReplaceAll(text, "`", "'"), func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	if len(words) == 0 {
		return ""
	}
	return "`" + strings.Join(words, " ") + "`"
}

// Block returns code as a fenced block that nothing in it can close.
func Block(code, language string) string {
	fence := "```"
	for strings.Contains(code, fence) {
		fence += fence
	}
	return fence + language + "\n" + code + "\n" + fence
}

// Unescape takes the escapes and fences out of this package's Markdown, for a client that shows it as it is.
func Unescape(markdown string) string {
	var plain strings.Builder
	fenced := false
	for line := range strings.Lines(markdown) {
		if strings.HasPrefix(line, "```") {
			fenced = !fenced
			continue
		}
		for i, inSpan := 0, false; i < len(line); i++ {
			if line[i] == '`' && !fenced {
				inSpan = !inSpan
				continue
			}
			if line[i] == '\\' && !fenced && !inSpan && i+1 < len(line) {
				i++
			} else if line[i] == '*' && !fenced && !inSpan {
				continue
			}
			plain.WriteByte(line[i])
		}
	}
	return plain.String()
}

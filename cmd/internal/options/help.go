package options

import "strings"

// Help is a set of pages of help.
type Help uint8

// The pages.
const (
	Standard Help = 1 << iota
	Extra
	LintKeys
)

// Text returns the pages.
func (h Help) Text() string {
	const column = 32
	var b strings.Builder
	line := func(head, text string) {
		if head = "  " + head; len(head) >= column {
			b.WriteString(head + "\n")
			head = ""
		}
		b.WriteString(head + strings.Repeat(" ", column-len(head)) + text + "\n")
	}
	if h&Standard != 0 {
		line("@<file>", "Read options and file names from a file")
	}
	for _, opt := range table {
		if opt.page&h == 0 {
			continue
		}
		head := strings.ReplaceAll(opt.spellings, " ", ", ")
		if opt.form == separate {
			head += " "
		}
		line(head+opt.value, opt.help)
	}
	if h&LintKeys != 0 {
		b.WriteString("The keys of -Xlint are all, none, and:\n")
		for key := range strings.FieldsSeq(operatorKeys + " " + namedKeys + " " + javacKeys) {
			state := "off"
			if oneOf(key, defaultKeys+" dep-ann") == nil {
				state = "on"
			}
			line(key, state+" by default")
		}
	}
	return b.String()
}

// Completions returns the documented options, as a shell should offer them.
func Completions() []string {
	var words []string
	for _, opt := range table {
		if opt.page == 0 {
			continue
		}
		for spelling := range strings.SplitSeq(opt.spellings, " ") {
			choices, listed := strings.CutPrefix(opt.value, "{")
			if !listed {
				words = append(words, spelling)
				continue
			}
			for choice := range strings.SplitSeq(strings.TrimSuffix(choices, "}"), ",") {
				words = append(words, spelling+choice)
			}
		}
	}
	return words
}

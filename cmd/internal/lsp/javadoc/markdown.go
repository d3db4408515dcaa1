// Package javadoc turns documentation comments into Markdown for an editor to show.
//
// A comment may come from any library, and an editor may act on Markdown: a link can run a command, and an image
// fetch an address. So no markup of a comment is passed on. Each piece is read, and written anew by a writer
// that escapes all text and makes links only to the web.
package javadoc

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"elvisc/check/doc"
	"elvisc/frontend/diag"
)

// A section is the main text of a comment, with no tag, or one block tag.
type section struct {
	tag, subject string // the subject is the name after @param or @throws
	text         string
	isMarkdown   bool
}

// Markdown converts the first of some comments. The others are those that it inherits from, the nearest first.
func Markdown(comments ...doc.Comment) string {
	if len(comments) == 0 {
		return ""
	}
	sections := sectionsOf(comments[0])
	for _, comment := range comments[1:] {
		sections = inherit(sections, sectionsOf(comment))
	}
	w := new(writer)
	w.section(sections[0])
	headings := []struct{ tags, heading string }{
		{"deprecated", diag.DocDeprecated}, {"apiNote", diag.DocAPINote}, {"implSpec", diag.DocImplSpec}, {"implNote", diag.DocImplNote},
		{"param", diag.DocParameters}, {"return", diag.DocReturns}, {"throws exception", diag.DocThrows}, {"since", diag.DocSince}, {"see", diag.DocSee},
	}
	for _, h := range headings {
		tagged := slices.DeleteFunc(slices.Clone(sections), func(s section) bool { return !slices.Contains(strings.Fields(h.tags), s.tag) })
		for i, s := range tagged {
			if i == 0 {
				w.paragraph()
				w.markup("**" + h.heading + ":** ")
			}
			if s.subject != "" || len(tagged) > 1 {
				w.item()
			}
			if s.subject != "" {
				w.code(s.subject)
				w.text(" ")
			}
			if s.tag == "see" && !strings.ContainsAny(s.text[:min(len(s.text), 1)], `<"`) {
				s.text = "{@link " + s.text + "}"
			}
			w.section(s)
		}
	}
	return w.String()
}

func (w *writer) section(s section) {
	if s.isMarkdown {
		w.markdown(s.text)
	} else {
		w.html(s.text)
	}
}

// sectionsOf splits a comment at each line that begins with @, outside inline tags and fenced code.
func sectionsOf(comment doc.Comment) []section {
	sections := []section{{isMarkdown: comment.Markdown}}
	depth, fenced := 0, false
	for line := range strings.Lines(comment.Text) {
		trimmed := strings.TrimSpace(line)
		if comment.Markdown && isFence(trimmed) {
			fenced = !fenced
		}
		if strings.HasPrefix(trimmed, "@") && depth == 0 && !fenced {
			s := section{isMarkdown: comment.Markdown}
			if s.tag, line = cutWord(trimmed[1:]); s.tag == "param" || s.tag == "throws" || s.tag == "exception" {
				s.subject, line = cutWord(line)
			}
			sections, line = append(sections, s), line+"\n"
		}
		for i := range len(line) {
			if line[i] == '{' && (depth > 0 || strings.HasPrefix(line[i:], "{@")) {
				depth++
			} else if line[i] == '}' && depth > 0 {
				depth--
			}
		}
		sections[len(sections)-1].text += line
	}
	return sections
}

var inheritDoc = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\{@inheritDoc[^}]*}`) })

// inherit fills in each {@inheritDoc}, and adds the parameters and the result if they are not described.
func inherit(own, inherited []section) []section {
	for _, from := range inherited {
		i := slices.IndexFunc(own, func(s section) bool { return s.tag == from.tag && s.subject == from.subject })
		switch {
		case i >= 0 && strings.TrimSpace(own[i].text) == "":
			own[i] = from
		case i >= 0 && inheritDoc().MatchString(own[i].text) && len(own[i].text) < 1<<16:
			own[i].text = inheritDoc().ReplaceAllLiteralString(own[i].text, from.text)
		case i < 0 && (from.tag == "param" || from.tag == "return"):
			own = append(own, from)
		}
	}
	return own
}

func cutWord(text string) (word, rest string) {
	text = strings.TrimSpace(text)
	if end := strings.IndexAny(text, " \t\n"); end >= 0 {
		return text[:end], strings.TrimLeft(text[end:], " \t")
	}
	return text, ""
}

func isFence(line string) bool {
	return strings.HasPrefix(line, "```") || strings.HasPrefix(line, "~~~")
}

// markdown writes the text of a /// comment: its paragraphs, lists, code, emphasis and links.
func (w *writer) markdown(text string) {
	var code []string
	fenced := false
	for line := range strings.Lines(text) {
		trimmed := strings.TrimSpace(line)
		switch {
		case isFence(trimmed):
			if fenced = !fenced; !fenced {
				w.block(strings.Join(code, ""))
				code = nil
			}
		case fenced:
			code = append(code, line)
		case trimmed == "":
			w.paragraph()
		case strings.HasPrefix(trimmed, "- ") || strings.HasPrefix(trimmed, "* "):
			w.item()
			w.markdownLine(trimmed[2:])
		default:
			w.markdownLine(strings.TrimLeft(trimmed, "#"))
		}
	}
	w.block(strings.Join(code, ""))
}

var markdownSpan = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile("`([^`]+)`" + `|\[([^\[\]]+)](?:\(([^()\s]*)\)|\[[^\[\]]*])?|\*\*?|\{@[^{}]*}`)
})

func (w *writer) markdownLine(line string) {
	for {
		at := markdownSpan().FindStringSubmatchIndex(line)
		if at == nil {
			w.text(line + " ")
			return
		}
		w.text(line[:at[0]])
		switch span := line[at[0]:at[1]]; {
		case at[2] >= 0:
			w.code(line[at[2]:at[3]])
		case at[6] >= 0:
			w.link(line[at[4]:at[5]], line[at[6]:at[7]])
		case at[4] >= 0:
			w.code(reference(line[at[4]:at[5]]))
		case span[0] == '*':
			w.markup(span)
		default:
			w.html(span)
		}
		line = line[at[1]:]
	}
}

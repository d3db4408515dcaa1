package javadoc

import (
	"html"
	"regexp"
	"strings"
	"sync"
)

var (
	htmlTag = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^(?s:<!--.*?-->)|^<(/?[a-zA-Z][a-zA-Z0-9]*)([^<>]*)>`)
	})
	address = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?i)href\s*=\s*["']([^"']*)`) })
)

// A piece is plain text, an HTML tag or an inline tag.
type piece struct {
	tag  string // as p, /p or @code; empty for text
	text string // the attributes of an HTML tag, and the content of an inline one
}

func piecesOf(text string) []piece {
	var pieces []piece
	for text != "" {
		end := 1 + strings.IndexAny(text[1:]+"<", "<{")
		next := piece{text: html.UnescapeString(text[:end])}
		if strings.HasPrefix(text, "{@") {
			end = closingBrace(text)
			next.tag, next.text = cutWord(text[1:end])
			end = min(end+1, len(text))
		} else if match := htmlTag().FindStringSubmatch(text); match != nil {
			end, next = len(match[0]), piece{strings.ToLower(match[1]), match[2]}
		}
		pieces, text = append(pieces, next), text[end:]
	}
	return pieces
}

// closingBrace returns the index of the brace that closes the one with which text begins, or else its length.
func closingBrace(text string) int {
	depth := 0
	for i := range len(text) {
		switch text[i] {
		case '{':
			depth++
		case '}':
			if depth--; depth == 0 {
				return i
			}
		}
	}
	return len(text)
}

// html writes the text of a traditional comment.
func (w *writer) html(text string) {
	for pieces := piecesOf(text); len(pieces) > 0; {
		p := pieces[0]
		pieces = pieces[1:]
		var content string
		switch p.tag {
		case "":
			w.text(p.text)
		case "pre":
			content, pieces = upTo("/pre", pieces)
			w.block(content)
		case "code", "tt", "kbd", "samp":
			content, pieces = upTo("/"+p.tag, pieces)
			w.code(content)
		case "a":
			if match := address().FindStringSubmatch(p.text); match != nil {
				content, pieces = upTo("/a", pieces)
				w.link(content, html.UnescapeString(match[1]))
			}
		case "b", "strong", "i", "em", "var", "cite":
			content, pieces = upTo("/"+p.tag, pieces)
			w.emphasis(content, p.tag == "b" || p.tag == "strong")
		case "h1", "h2", "h3", "h4", "h5", "h6", "caption":
			content, pieces = upTo("/"+p.tag, pieces)
			w.paragraph()
			w.emphasis(content, true)
			w.paragraph()
		case "p", "br", "blockquote", "/blockquote", "div", "ul", "/ul", "ol", "/ol", "dl", "/dl", "table", "/table", "hr":
			w.paragraph()
		case "li", "dt", "tr":
			w.item()
		case "sup":
			w.text("^")
		case "td", "th", "dd":
			w.text(" ")
		default:
			w.inlineTag(p)
		}
	}
}

// upTo returns the plain text of the pieces before a tag, and the pieces after that.
func upTo(tag string, pieces []piece) (string, []piece) {
	var text strings.Builder
	for i, p := range pieces {
		switch {
		case p.tag == tag:
			return text.String(), pieces[i+1:]
		case strings.HasPrefix(p.tag, "@link"):
			text.WriteString(linkLabel(p.text))
		case p.tag == "" || p.tag[0] == '@':
			text.WriteString(p.text)
		}
	}
	return text.String(), nil
}

func (w *writer) inlineTag(p piece) {
	switch p.tag {
	case "@code", "@value", "@systemProperty":
		w.code(p.text)
	case "@link":
		w.code(linkLabel(p.text))
	case "@linkplain":
		w.text(linkLabel(p.text))
	case "@snippet":
		_, code, _ := strings.Cut(p.text, "\n")
		w.block(code)
	case "@return":
		w.text("Returns ")
		w.html(strings.ReplaceAll(p.text, "{@return", "{@summary"))
		w.text(".")
	case "@inheritDoc", "@docRoot":
	default:
		if p.tag[0] == '@' {
			w.text(p.text)
		}
	}
}

// linkLabel returns the label of the content of a link tag, or else its reference.
func linkLabel(content string) string {
	content = strings.TrimSpace(content)
	target, label := cutWord(content)
	if end := strings.IndexByte(content, ')'); strings.Contains(target, "(") && end >= 0 {
		target, label = content[:end+1], content[end+1:]
	}
	if label = strings.TrimSpace(label); label == "" {
		return reference(target)
	}
	return strings.NewReplacer("{@code ", "", "}", "", "<code>", "", "</code>", "", "<em>", "", "</em>", "", "<i>", "", "</i>", "").Replace(label)
}

// reference writes List#size() as Java would.
func reference(target string) string {
	return strings.ReplaceAll(strings.TrimPrefix(target, "#"), "#", ".")
}

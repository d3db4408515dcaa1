package diag

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"elvisc/frontend/source"
)

// The longest source line, line of a message and quoted line of another place that are shown whole, in bytes.
const (
	maxSourceLine  = 400
	maxMessageLine = 2000
	maxQuote       = 100
)

const ellipsis = "..."

var severities = [...]struct{ name, label, color string }{
	Error:   {"error", "error:", "1;31"},
	Warning: {"warning", "warning:", "1;33"},
	Note:    {"note", "Note:", "1;36"},
}

func (s Severity) String() string { return severities[s].name }

// A page is text in javac's layout, which build tools and editors parse.
type page struct {
	strings.Builder
	color bool
}

func textReport(s *Selection, color bool) string {
	p := &page{color: color}
	for _, d := range s.Diagnostics {
		p.diagnostic(d)
	}
	p.count(s.Errors, "error")
	p.count(s.Warnings, "warning")
	p.omitted(s.Errors, s.OmittedErrors, "errors", "-Xmaxerrs")
	p.omitted(s.Warnings, s.OmittedWarnings, "warnings", "-Xmaxwarns")
	return p.String()
}

func (p *page) styled(style, text string) {
	if p.color {
		text = "\x1b[" + style + "m" + text + "\x1b[0m"
	}
	p.WriteString(text)
}

func (p *page) diagnostic(d *Diagnostic) {
	severity := severities[d.Code.Severity]
	if d.File != nil {
		place := Printable(d.File.Path) + ":"
		if d.hasPosition() {
			place += strconv.Itoa(d.File.Line(d.Pos)) + ":"
		}
		p.styled("1", place)
		p.WriteByte(' ')
	}
	p.styled(severity.color, severity.label)
	if d.Code.Severity == Warning && d.Code.Lint != "" {
		p.WriteString(" [" + d.Code.Lint + "]")
	}
	if !d.hasPosition() && !isRelayed(d.Code) {
		// Maven would take a second line for the start of the next message's file name.
		p.messageLine(" ", oneLine(append([]string{d.Message}, d.lines()...)))
		return
	}
	headline, rest, continued := strings.Cut(d.Message, "\n")
	p.messageLine(" ", headline)
	if d.hasPosition() {
		p.sourceLine(d, severity.color)
	}
	if continued {
		p.details(rest)
	}
	for _, detail := range d.Details {
		p.details(detail)
	}
	for _, r := range d.Related {
		p.messageLine("  ", r.describe(d.File))
	}
	p.details(d.Help)
}

// isRelayed reports whether the text is a processor's or a plugin's, whose lines are kept as they are.
func isRelayed(code *Code) bool {
	return code == ProcessorError || code == ProcessorWarning || code == ProcessorNote ||
		code == PluginError || code == PluginWarning || code == PluginNote
}

func oneLine(texts []string) string {
	var parts []string
	for line := range strings.Lines(strings.Join(texts, "\n")) {
		parts = append(parts, strings.TrimSpace(line))
	}
	return strings.Join(parts, "; ")
}

// describe names the place for a reader of a message about the file from, and
// quotes its line. It avoids the form File.java:12, which tools take for
// another message, and a final ^, which they take for the caret.
func (r Related) describe(from *source.File) string {
	start, end := r.File.LineAt(r.Pos)
	quote := strings.TrimSpace(string(r.File.Text[start:min(end, start+maxSourceLine)]))
	if len(quote) > maxQuote || strings.HasSuffix(quote, "^") {
		quote = strings.ToValidUTF8(quote[:min(len(quote), maxQuote)], "") + " " + ellipsis
	}
	line := strconv.Itoa(r.File.Line(r.Pos))
	if r.File == from {
		return relatedHere.With(r.What, line, quote)
	}
	return relatedElsewhere.With(r.What, line, r.File.Path, quote)
}

func (p *page) details(text string) {
	for line := range strings.Lines(text) {
		p.messageLine("  ", strings.TrimRight(line, "\r\n"))
	}
}

func (p *page) messageLine(indent, line string) {
	if len(line) > maxMessageLine {
		line = strings.ToValidUTF8(line[:maxMessageLine], "") + ellipsis
	}
	p.WriteString(indent + Printable(line) + "\n")
}

// sourceLine writes the line of d, or its part around the caret, and the caret under it.
func (p *page) sourceLine(d *Diagnostic, color string) {
	start, end := d.File.LineAt(d.Pos)
	if start == end {
		return
	}
	caret := min(d.Pos, end)
	before, after := d.File.Text[start:caret], d.File.Text[caret:end]
	var lead, trail string
	if end-start > maxSourceLine {
		const reach = maxSourceLine / 4
		if len(before) > reach {
			for before, lead = before[len(before)-reach:], ellipsis; len(before) > 0 && !utf8.RuneStart(before[0]); {
				before = before[1:]
			}
		}
		if n := reach; len(after) > reach {
			for n > 0 && !utf8.RuneStart(after[n]) {
				n--
			}
			after, trail = after[:n], ellipsis
		}
	}
	left := lead + Printable(string(before))
	p.WriteString(left + Printable(string(after)) + trail + "\n")
	for _, r := range left {
		if r == '\t' {
			p.WriteByte('\t')
		} else {
			p.WriteString("  "[:utf16.RuneLen(r)])
		}
	}
	p.styled(color, "^")
	p.WriteByte('\n')
}

func (p *page) count(n int, noun string) {
	if n > 1 {
		noun += "s"
	}
	if n > 0 {
		p.WriteString(strconv.Itoa(n) + " " + noun + "\n")
	}
}

func (p *page) omitted(shown, omitted int, plural, option string) {
	if omitted > 0 {
		p.WriteString(leftOut.With(strconv.Itoa(omitted), strconv.Itoa(shown+omitted), plural, option) + "\n")
	}
}

// Printable replaces what a terminal would act on and not show: control
// characters other than a tab, the controls of bidirectional text, and bytes
// that are not UTF-8.
func Printable(line string) string {
	return strings.Map(func(r rune) rune {
		if r != '\t' && (unicode.IsControl(r) || unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp)) {
			return unicode.ReplacementChar
		}
		return r
	}, line)
}

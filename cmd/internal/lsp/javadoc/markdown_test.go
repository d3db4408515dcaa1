package javadoc

import (
	"regexp"
	"strings"
	"testing"

	"elvisc/check/doc"
)

func TestCommentsBecomeMarkdown(t *testing.T) {
	for text, want := range map[string]string{
		"A {@code List<T>} of <i>some</i>\n  things &amp; more.<p>Next_one.": "A `List<T>` of *some* things \\& more.\n\nNext\\_one.",
		"See {@link Map#get(Object, int) get} and {@link #put}.":             "See `get` and `put`.",
		"<ul>\n<li>one\n<li><p>two</ul>":                                     "- one\n- two",
		"<pre> {@code\n@A int[] a = {1};\n}</pre>":                           "```java\n@A int[] a = {1};\n```",
		"{@snippet lang=java :\n  f();\n}":                                   "```java\n  f();\n```",
		"{@return the {@code size}}":                                         "Returns the `size`.",
		`<a href="https://example.org/a">the page</a>`:                       "[the page](https://example.org/a)",
		"Does.\n@throws E if\n  not\n@param <T> a type\n@see Other#f\n@author x": "Does.\n\n**Parameters:**\n- `<T>` a type\n\n" +
			"**Throws:**\n- `E` if not\n\n**See also:** `Other.f`",
	} {
		if got := Markdown(doc.Comment{Text: text}); got != want {
			t.Errorf("%q is %q, want %q", text, got, want)
		}
	}
	got := Markdown(doc.Comment{Markdown: true, Text: "A **bold** `x` and [List].\n\n- [a](https://example.org)\n```\n@B c\n```\n@return it"})
	if want := "A **bold** `x` and `List`.\n\n- [a](https://example.org)\n\n```java\n@B c\n```\n\n**Returns:** it"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	got = Markdown(doc.Comment{Text: "Own. {@inheritDoc}"}, doc.Comment{Text: "Theirs.\n@return all"})
	if want := "Own. Theirs.\n\n**Returns:** all"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

// inert matches the escapes, code spans and links to the web of one line, as CommonMark reads them.
var inert = regexp.MustCompile("\\\\[[:punct:]]|`[^`]+`|" + `\[(?:\\[[:punct:]]|[^\\\[\]<` + "`" + `])*]\(https?://[^\s()<>]*\)`)

// liveMarkup returns a line of Markdown in which a reader could find another link, an image or HTML.
func liveMarkup(markdown string) string {
	fence := ""
	for line := range strings.SplitSeq(markdown, "\n") {
		switch {
		case fence != "":
			if line == fence {
				fence = ""
			} else if strings.Contains(line, fence) {
				return line
			}
		case strings.HasPrefix(line, "```"):
			fence = strings.TrimSuffix(line, "java")
		case strings.ContainsAny(inert.ReplaceAllString(line, " "), "[]<!`~\r"):
			return line
		}
	}
	return ""
}

func FuzzACommentCannotRunACommand(f *testing.F) {
	const run = "command:workbench.action.reloadWindow"
	for _, text := range []string{
		"[x](" + run + ")", "<" + run + ">", `<a href="` + run + `">x</a>`, "[x]\n\n[x]: " + run, "![x](https://example.org/pixel)",
		`<img src="https://example.org/pixel">`, "{@code `} [x](" + run + ") {@code `}", "<pre>```\n[x](" + run + ")</pre>",
		"&#91;x&#93;(" + run + ")", "\\{@code [x](" + run + ")}", `<a href="https://a/) [x](` + run + `">x</a>`,
		`<a href="https://a">x](` + run + `) [</a>`, "{@link A [x](" + run + ")}", "@param [x](" + run + ") `", "~~~\n```\n[x](" + run + ")",
	} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, isMarkdown := range []bool{false, true} {
			if line := liveMarkup(Markdown(doc.Comment{Text: text, Markdown: isMarkdown})); line != "" {
				t.Errorf("%q gives %q", text, line)
			}
		}
	})
}

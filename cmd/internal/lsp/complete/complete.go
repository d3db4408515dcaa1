// Package complete proposes what may be typed at a caret. A file and an offset go in, and ranked items come out.
//
// The file is checked without the word at the caret, so that neither a half-typed name nor one that
// happens to be a keyword disturbs the parser. What is proposed depends on the token before that word.
package complete

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"elvisc/check"
	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/describe"
	"elvisc/cmd/internal/lsp/fuzzy"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// maxItems bounds a list. The client asks again for one that was cut.
const maxItems = 500

// Client says what the client can show.
type Client struct{ Snippets, LabelDetails bool }

// A List is the items for one caret, the likeliest first.
type List struct {
	protocol.CompletionList
	view    *model.View
	symbols []types.Symbol // of the items; nil for a keyword
}

// A request is one caret, in the text without the word at it.
type request struct {
	*model.View
	client   Client
	original *model.Text // with the word
	typed    string      // the word, up to the caret
	pos      source.Pos  // where the word starts
	removed  source.Pos  // its length
	worker   *check.Worker
	scope    check.Scope
	names    []check.Name // of the whole file
	expected expectation
	usage    map[string]usage

	candidates []candidate
	incomplete bool
}

// A candidate is a proposal that is yet to be ranked.
type candidate struct {
	name   string
	symbol types.Symbol
	score  float64
	// item makes the item, which is done only for those that are shown.
	item func() protocol.CompletionItem
}

// At returns the proposals for a caret in a file, which need not be parsed.
func At(m *model.Model, original *model.Text, at protocol.Position, client Client) (*List, error) {
	text, caret := original.Source.Text, original.Offset(at)
	start, end := model.WordAt(text, caret)
	list := &List{CompletionList: protocol.CompletionList{Items: []protocol.CompletionItem{}}}
	if !isInCode(original, start, caret) {
		return list, nil
	}
	if start == caret {
		end = caret // the word after a caret is another one
	}
	v, err := m.ViewAt(original.File, slices.Concat(text[:start], text[end:]), start)
	if err != nil || v.Info == nil {
		return list, err
	}
	r := &request{
		View: v, client: client, original: original, typed: string(text[start:caret]), pos: start, removed: end - start,
		worker: v.Program.NewWorker(), scope: v.Info.ScopeAt(start), names: v.Info.Names(),
	}
	r.usage = r.countUsage()
	r.propose()
	return r.list(), nil
}

// isInCode reports whether a word that starts at a place is outside comments and literals.
func isInCode(t *model.Text, start, caret source.Pos) bool {
	from, text := source.Pos(0), t.Source.Text
	if before := t.TokensBefore(caret); len(before) > 0 {
		last := before[len(before)-1]
		first := text[last.Start]
		isNumber := first >= '0' && first <= '9' || first == '.' && last.End-last.Start > 1
		isOpen := last.End-last.Start == 1 || text[last.End-1] != first
		if isNumber && last.End >= caret || (first == '"' || first == '\'') && (last.End > start || isOpen && last.End == start) {
			return false
		}
		from = min(last.End, start)
	}
	for gap := string(text[from:start]); ; {
		gap = strings.TrimLeft(gap, " \t\r\n\f")
		var end int
		switch {
		case strings.HasPrefix(gap, "//"):
			end = strings.IndexAny(gap, "\r\n")
		case strings.HasPrefix(gap, "/*"):
			if end = strings.Index(gap[2:], "*/"); end >= 0 {
				end += len("/**/")
			}
		default:
			return !strings.ContainsAny(gap, `"'`) // an unfinished literal may have no token
		}
		if end < 0 {
			return false
		}
		gap = gap[end:]
	}
}

// tokenBefore returns the nth token before pos, from 1, and its text. That is empty if there is none.
func (r *request) tokenBefore(pos source.Pos, n int) (syntax.Span, string) {
	before := r.TokensBefore(pos)
	if len(before) < n {
		return syntax.Span{}, ""
	}
	return before[len(before)-n], r.Spelling(&before[len(before)-n])
}

// holding returns the nodes that have a token, the outermost first.
func (r *request) holding(token syntax.Span) []syntax.Node {
	var path []syntax.Node
	syntax.InspectFile(r.Tree, func(n syntax.Node) bool {
		holds := n.Where().Start <= token.Start && token.End <= n.Where().End
		if holds {
			path = append(path, n)
		}
		return holds
	})
	return path
}

// isFollowedBy reports whether the word at the caret has one of some characters directly after it.
func (r *request) isFollowedBy(characters string) bool {
	return int(r.pos) < len(r.Source.Text) && strings.IndexByte(characters, r.Source.Text[r.pos]) >= 0
}

// add proposes a name, if it fits what is typed.
func (r *request) add(name string, symbol types.Symbol, score float64, item func() protocol.CompletionItem) {
	if fit := fuzzy.Match(r.typed, name); fit != fuzzy.None && name != "_" && !strings.HasPrefix(name, "<") {
		r.candidates = append(r.candidates, candidate{name, symbol, score + fitScores[fit], item})
	}
}

func (r *request) list() *List {
	slices.SortStableFunc(r.candidates, func(a, b candidate) int {
		return cmp.Or(cmp.Compare(b.score, a.score), cmp.Compare(len(a.name), len(b.name)), cmp.Compare(a.name, b.name))
	})
	shown := r.candidates[:min(len(r.candidates), maxItems)]
	l := &List{view: r.View}
	l.IsIncomplete, l.Items = r.incomplete || len(shown) < len(r.candidates), make([]protocol.CompletionItem, len(shown))
	word := r.original.Range(r.pos, r.pos+source.Pos(len(r.typed)))
	for i, c := range shown {
		item := c.item()
		item.Label, item.FilterText = cmp.Or(item.Label, c.name), c.name
		item.TextEdit, item.InsertText = &protocol.TextEdit{Range: word, NewText: cmp.Or(item.InsertText, c.name)}, ""
		item.SortText, item.Preselect = fmt.Sprintf("%04d", i), i == 0
		item.Deprecated = model.FlagsOf(c.symbol).Has(types.Deprecated)
		if !r.client.LabelDetails {
			item.LabelDetails = nil
		}
		l.Items[i], l.symbols = item, append(l.symbols, c.symbol)
	}
	return l
}

// editsElsewhere converts edits of the text without the word to those of the document.
func (r *request) editsElsewhere(edits []diag.Edit) []protocol.TextEdit {
	for i, e := range edits {
		if e.Start > r.pos {
			edits[i].Start, edits[i].End = e.Start+r.removed, e.End+r.removed
		}
	}
	return r.original.Edits(edits...)
}

// withCaret returns an item that inserts before and after, and leaves the caret between them if the client can.
func (r *request) withCaret(item protocol.CompletionItem, before, after string) protocol.CompletionItem {
	if item.InsertText = before + after; r.client.Snippets {
		escape := strings.NewReplacer(`\`, `\\`, "$", `\$`, "}", `\}`).Replace
		item.InsertText, item.InsertTextFormat = escape(before)+"$0"+escape(after), protocol.SnippetFormat
	}
	return item
}

// Documentation returns the declaration and the comment of the item at an index, as Markdown.
func (l *List) Documentation(index int) string {
	if index < 0 || index >= len(l.symbols) || l.symbols[index] == nil || !l.view.IsOpen() {
		return ""
	}
	return describe.Symbol(l.view, l.symbols[index], nil).Markdown()
}

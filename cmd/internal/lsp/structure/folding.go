package structure

import (
	"bytes"
	"slices"

	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// Folds returns what can be folded: braces, which keep their closing line, text blocks, the imports, comments and regions.
func Folds(t *model.Text) []protocol.FoldingRange {
	f := &folder{Text: t, folds: []protocol.FoldingRange{}}
	if imports := t.Tree.Imports; len(imports) > 0 {
		f.add(f.line(imports[0].Start), f.line(imports[len(imports)-1].End), "imports")
	}
	var open []int
	text, from := t.Source.Text, source.Pos(0)
	for _, token := range append(slices.Clip(t.Tokens()), syntax.Span{Start: source.Pos(len(text))}) {
		f.comments(from, token.Start)
		switch from = token.End; {
		case token.End == 0:
		case text[token.Start] == '{':
			open = append(open, f.line(token.Start))
		case text[token.Start] == '}' && len(open) > 0:
			f.add(open[len(open)-1], f.line(token.Start)-1, "")
			open = open[:len(open)-1]
		case text[token.Start] == '"':
			f.add(f.line(token.Start), f.line(token.End)-1, "")
		}
	}
	slices.SortStableFunc(f.folds, func(a, b protocol.FoldingRange) int { return a.StartLine - b.StartLine })
	return f.folds
}

type folder struct {
	*model.Text
	folds   []protocol.FoldingRange
	regions []int // the lines of those that are open
}

func (f *folder) line(pos source.Pos) int { return f.Source.Line(pos) - 1 }

func (f *folder) add(start, end int, kind string) {
	if end > start {
		f.folds = append(f.folds, protocol.FoldingRange{StartLine: start, EndLine: end, Kind: kind})
	}
}

// comments folds those between two tokens. Lines of // that follow one another are one.
func (f *folder) comments(start, end source.Pos) {
	first, last := -1, -1
	for _, comment := range f.Comments(start, end) {
		text, line := f.Source.Text[comment.Start:comment.End], f.line(comment.Start)
		switch word := bytes.TrimLeft(text, "/ #"); {
		case text[1] == '*':
			f.add(line, f.line(comment.End), "comment")
		case bytes.HasPrefix(word, []byte("region")):
			f.regions = append(f.regions, line)
		case bytes.HasPrefix(word, []byte("endregion")) && len(f.regions) > 0:
			f.add(f.regions[len(f.regions)-1], line, "region")
			f.regions = f.regions[:len(f.regions)-1]
		case first >= 0 && line == last+1:
			last = line
		default:
			f.add(first, last, "comment")
			first, last = line, line
		}
	}
	f.add(first, last, "comment")
}

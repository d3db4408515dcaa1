package lint

import (
	"strings"

	"elvisc/frontend/diag"
	"elvisc/frontend/parser"
	"elvisc/frontend/syntax"
)

// CheckLayout reports the wanted warnings about the text of a file that has no syntax error.
func CheckLayout(tree *syntax.File, lints diag.Lints, diags *diag.List) {
	if !ChecksLayout(lints) {
		return
	}
	comments, blocks := lints.Wants(diag.DanglingDocComment), lints.Wants(diag.TextBlockIndentation)
	layout := parser.LayoutOf(tree.Source)
	if comments {
		danglingComments(tree, layout.DocComments, diags)
	}
	for i := 0; blocks && i < len(layout.TextBlocks); i++ {
		textBlock(layout.TextBlocks[i], diags)
	}
}

// ChecksLayout reports whether CheckLayout has anything to do. It then needs whole trees.
func ChecksLayout(lints diag.Lints) bool {
	return lints.Wants(diag.DanglingDocComment) || lints.Wants(diag.TextBlockIndentation)
}

// textBlock reports white space of which the stripping (JLS 3.10.6) may make something else than was meant.
func textBlock(block parser.TextBlock, diags *diag.List) {
	var margins [][]rune // of the lines that decide the indentation
	for i, line := range block.Lines {
		if rest := strings.TrimLeftFunc(line, parser.IsWhitespace); rest != "" || i == len(block.Lines)-1 {
			margins = append(margins, []rune(line[:len(line)-len(rest)]))
		}
	}
	indent := len(margins[0])
	for _, margin := range margins {
		indent = min(indent, len(margin))
	}
	for _, margin := range margins {
		if string(margin[:indent]) != string(margins[0][:indent]) {
			diags.Report(diag.TextBlockIndentation, block.Start)
			break
		}
	}
	for _, line := range block.Lines {
		if chars := []rune(line); len(chars) > indent && parser.IsWhitespace(chars[len(chars)-1]) && !strings.HasSuffix(line, "\f") {
			diags.Report(diag.TextBlockTrailingSpace, block.Start)
			break
		}
	}
}

package parser

import (
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// Text returns the comment, which is one of file's, with its Unicode escapes translated (JLS 3.3).
func (c DocComment) Text(file *source.File) string {
	l := lexer{reporter: &reporter{diags: &diag.List{File: file}}}
	l.translateEscapes(file.Text[c.Start:c.End], 0)
	return string(l.src)
}

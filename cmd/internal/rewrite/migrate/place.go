package migrate

import (
	"elvisc/cmd/internal/rewrite"
	"elvisc/frontend/lang"
	"elvisc/frontend/source"
)

// At returns the edit for the null check of c that pos is in, if the command would rewrite it.
func At(c *rewrite.Class, mode lang.NullOps, pos source.Pos) (rewrite.Edit, bool) {
	f := &finder{Class: c, mode: mode, survey: new(survey)}
	for _, edit := range f.search(c.Tree) {
		if edit.Start <= pos && pos <= edit.End {
			return edit, true
		}
	}
	return rewrite.Edit{}, false
}

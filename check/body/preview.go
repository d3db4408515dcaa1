package body

import (
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// firstWithPrimitivePatterns is the first JDK whose library can run them.
const firstWithPrimitivePatterns = 23

// usePrimitivePatterns notes a use of that preview feature. Where it is not enabled, that is an error with the
// given code, of which a file shows the first; checking goes on as if it were.
func (c *checker) usePrimitivePatterns(pos source.Pos, refusal *diag.Code, args ...string) {
	if !c.Level.Preview || c.Level.Source < firstWithPrimitivePatterns {
		c.Report(refusal, pos, args...).Cause = diag.PrimitivePattern.ID
		return
	}
	c.Env.File.UsesPreview.Store(true)
	c.Report(diag.PreviewFeatureUse, pos)
}

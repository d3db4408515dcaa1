package driver

import (
	"elvisc/check"
	"elvisc/cmd/internal/output"
	"elvisc/desugar"
	"elvisc/frontend/diag"
)

// newLowerer returns the function with which one goroutine turns units into class files.
func (s *Session) newLowerer(program *check.Program) func(Unit, *diag.List) []output.File {
	o := s.Options
	config := &desugar.Config{
		Universe: program.Universe, Target: o.Target,
		Lines: o.Debug.Lines, Vars: o.Debug.Vars, SourceFile: o.Debug.Source,
		Parameters: o.Parameters, InlineConcat: o.StringConcat == "inline",
	}
	switch o.PackageInfo {
	case "always":
		config.PackageInfo = desugar.Always
	case "nonempty":
		config.PackageInfo = desugar.IfRetained
	}
	worker := desugar.NewWorker(config)
	return func(unit Unit, diags *diag.List) []output.File {
		var files []output.File
		for _, class := range worker.Lower(unit.Unit, diags) {
			files = append(files, s.classFile(unit, class.Name, class.Bytes))
		}
		return files
	}
}

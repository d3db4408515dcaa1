package diag

// Lombok. Each text is one of the phrases in phrases_lombok.go.
var (
	LombokUnsupported = &Code{ID: "lombok", Text: "%s", Help: "compile this code with javac, or expand it first with delombok"}
	LombokMisuse      = &Code{ID: "lombok-misuse", Text: "%s"}
	LombokWarning     = &Code{ID: "lombok-no-effect", Text: "%s", Severity: Warning}
	LombokConfig      = &Code{ID: "lombok-config", Text: "%s"}
	LombokForbidden   = &Code{ID: "lombok-forbidden", Text: "%s"}
	LombokDiscouraged = &Code{ID: "lombok-discouraged", Text: "%s", Severity: Warning}
)

package diag

// What the JDK's compiler reports while it analyses the code: for a plugin,
// for doclint, or for a processor that listens.
var (
	PluginError   = &Code{ID: "plugin-error", Text: "%s"}
	PluginWarning = &Code{ID: "plugin-warning", Text: "%s", Severity: Warning}
	PluginNote    = &Code{ID: "plugin-note", Text: "%s", Severity: Note}
)

// UnprocessedSources is given where javac gives its like, since -Werror counts it.
var UnprocessedSources = &Code{ID: "unprocessed-sources", Text: "the annotation processors were not given the sources that were found on a path", Severity: Warning,
	Help: "name those files too, or accept this with -implicit:class or -implicit:none"}

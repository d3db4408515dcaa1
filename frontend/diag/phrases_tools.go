package diag

// What goes wrong with files and tools.
const (
	NoLog         Phrase = "cannot write the diagnostics: %1"
	NotASystem    Phrase = "--system takes the home of a JDK, or none, and %1 is neither"
	PathAbsent           = "it does not exist"
	PathNoArchive        = "it is neither a folder nor an archive"
)

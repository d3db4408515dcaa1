package diag

// ClassFileLimit names a limit of the class file format that a class exceeds (JVMS 4.11).
var ClassFileLimit = &Code{ID: "class-file-limit", Text: "%s"}

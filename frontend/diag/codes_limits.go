package diag

// The limits of the class file format (JVMS 4.11).
var (
	CodeTooLarge      = &Code{ID: "code-too-large", Text: "code too large"}
	TooManyConstants  = &Code{ID: "too-many-constants", Text: "too many constants"}
	StringTooLong     = &Code{ID: "string-too-long", Text: "constant string too long"}
	TooManyParameters = &Code{ID: "too-many-parameters", Text: "too many parameters"}
	TooManyDimensions = &Code{ID: "too-many-dimensions", Text: "array type has too many dimensions"}
)

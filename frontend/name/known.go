package name

// Names that the language gives a meaning.
var (
	Init       = Of("<init>")
	Underscore = Of("_")
	Length     = Of("length")
	Clone      = Of("clone")
	GetClass   = Of("getClass")
	Value      = Of("value")
	Values     = Of("values")
	ValueOf    = Of("valueOf")
	ToString   = Of("toString")
	HashCode   = Of("hashCode")
	Equals     = Of("equals")
	Iterator   = Of("iterator")
	Close      = Of("close")
	Main       = Of("main")
	JavaLang   = Of("java.lang")
)

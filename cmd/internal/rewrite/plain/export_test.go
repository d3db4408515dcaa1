package plain

// IsLink is isLink, for the tests of the whole command.
var IsLink = isLink

// flags: -Xdoclint:all
// general: WARNING doclint-ignored
class Doclint {}

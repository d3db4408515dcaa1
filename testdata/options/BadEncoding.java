// flags: -encoding Klingon
// general: ERROR unsupported-encoding
class BadEncoding {}

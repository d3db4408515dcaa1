// flags: -source 11 -target 11
// general: WARNING platform-not-set
class SourceWithoutPlatform {}

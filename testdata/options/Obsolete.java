// flags: --release 8
// jdk: 21
// general: WARNING obsolete-release
class Obsolete {}

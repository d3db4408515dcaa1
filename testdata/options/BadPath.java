// flags: -Xlint:path -cp ${case}/absent.jar
// general: WARNING bad-path-element
class BadPath {}

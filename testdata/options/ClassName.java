// flags: ClassName
// general: ERROR class-names-without-processing
class ClassName {}

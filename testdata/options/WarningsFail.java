// flags: -Werror -Xlint:path -cp ${case}/absent.jar
// general: ERROR warnings-are-errors
class WarningsFail {}

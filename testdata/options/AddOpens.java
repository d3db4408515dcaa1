// flags: --add-opens java.base/java.lang=ALL-UNNAMED
// general: WARNING opens-option-ignored
class AddOpens {}

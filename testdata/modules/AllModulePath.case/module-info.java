// flags: --add-modules ALL-MODULE-PATH
// general: ERROR all-module-path-not-allowed
module m {}

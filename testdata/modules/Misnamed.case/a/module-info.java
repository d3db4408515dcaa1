// flags: --module-source-path ${case}
module b {} // ERROR module-name-mismatch

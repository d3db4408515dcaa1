// flags: --module-source-path ${case}/src
module a {}

// flags: --module-source-path ${case}
module a {
    requires b; // ERROR cyclic-modules
}

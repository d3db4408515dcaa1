// flags: --module-source-path ${case}
module a {
    exports p;
}

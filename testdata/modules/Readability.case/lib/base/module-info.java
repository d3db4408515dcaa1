// flags: --module-source-path ${case}/lib
module base {
    exports base.api;
    exports base.friends to middle;
}
